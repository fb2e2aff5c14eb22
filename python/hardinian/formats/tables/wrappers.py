"""Wrappers: text around a value that leaves the value as it is.

A wrapper is a name that the value is given, an ending, or a call with options. Each kind of value
lists the ones that it may have, and whatever is not listed stays in the text to be refused.
"""

import re
from dataclasses import dataclass

from ..text import Line, pass_over
from .brackets import GROUP, MAX_DEPTH, outline, split

_MODULE = r"(?:(?:np|numpy|sp|sym|sympy|smp|flint)\.|(?:LinearAlgebra|gfun):-)?"
_DISPLAYS = r"print|pprint|lprint|disp|show|Print|(?:Input|Output|Standard|Traditional)Form"
_TAIL = 200


def pass_over_name(name: Line) -> None:
    """Report what stands before a value, unless it only assigns it to a variable, as in `A =`."""
    if not (name.text[-1] in "=-" and name.text.rstrip(":=<- ").isidentifier()):
        pass_over("the label", [name])


@dataclass(frozen=True)
class Wrappers:
    """The wrappers of one kind of value, as patterns."""

    name: str
    calls: str
    options: str
    ending: str
    solvers: str = "(?!)"
    """The calls that a session answers with something other than the value."""

    def is_name(self, line: Line) -> bool:
        """Whether the line only names what follows, as `ans =` does."""
        return re.fullmatch(self.name, line.text) is not None

    def unwrap(self, value: Line) -> tuple[list[Line], str]:
        """The value without wrappers, and the name of the innermost call, if there is one.

        The value has several parts if that call has several arguments that are no options.
        """
        calls = rf"{_MODULE}({self.calls}|{_DISPLAYS})"
        ending = re.compile(
            rf"(?:[;:$]|(?<!\.)\.|(?<=[)\]}}]);\s*[A-Za-z]\w*|//\s*{calls}|{self.ending})\Z"
        )
        call = ""
        for _ in range(2 * MAX_DEPTH):
            if name := re.match(self.name, value.text):
                pass_over_name(value.holding(name[0]))
                value = value.part(name.end())
            elif end := ending.search(value.text, max(0, len(value.text) - _TAIL)):
                if end[0][0] == ";" and end[0][1:]:
                    pass_over("the command", [value.part(end.start() + 1)])
                value = value.part(0, end.start())
            elif match := re.fullmatch(rf"{calls}\s*({GROUP})", outline(value.text)):
                call, arguments = match[1], split(value.part(match.start(2) + 1, -1), ",")
                parts = [part for part in arguments if not re.fullmatch(self.options, part.text)]
                if len(parts) != 1:
                    return parts or arguments, call
                value = parts[0]
            else:
                break
        return [value], call
