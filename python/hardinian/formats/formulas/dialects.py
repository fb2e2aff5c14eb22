"""The further productions by which programs state a recurrence: calls, sets, loops and cases."""

import re

from ...maths.trees import Expression, Node, joined, negative
from ...support.digits import from_decimal
from ..text import quoted
from .arithmetic import OPENERS
from .grammar import HEADS
from .remarks import SEPARATORS
from .statement import StatementParser, integers
from .tokens import CLOSER, is_letter

# With a plain `=`, a single letter or `a_n` may well be one side of the equation.
NAME = re.compile(
    r"(?![A-Za-z]_(?:[a-z]|[0-9]+)\b)[^\W\d]\w{0,40}\s*:=(?!\s*\w\s*->)"
    r"|(?![A-Za-z](?:_[a-z]|n|_?[0-9]+)?\s*=)[^\W\d]\w{0,40}\s*=(?!=)"
    r"|[A-Zefr][0-9]?\s*=(?!=)|[a-z]\s*=(?=\s*(?:Eq\(|\{))"
)
"""The name that a program gives to the whole recurrence."""

SOLVERS = "rsolve|RSolve|RecurrenceTable|LinearRecurrence|solve_rec"
"""The calls that a session answers with something other than the recurrence."""

_DISPLAYS = "print|pprint|lprint|disp|show|inputform|outputform|standardform|traditionalform"
_CALLS = "rsolve|rsolvevalue|recurrencetable|differenceroot|function|rectoproc|solve_rec"
_OPTIONS = (
    "@ (|[ n )|]",
    "@|remember|list|ogf",
    "' ogf '",
    "{ @ , n }",
    "{ n , $ }",
    "{ n , $ , $ }",
)
_ENDINGS = (
    *("table [ @ [ n ] , { n , $ } ]", "table [ @ [ n ] , { n , $ , $ } ]", "array [ @ , # ]"),
    *("seq ( @ ( n ) , n = # .. # )", "end|endfor", f"// {_DISPLAYS}"),
)
_INDICES = ("@", "@ _", "@ +|- #", "# +|- @", "- # + @")
_MAX_CASES = 99  # initial values from one condition like n < 3


class RecurrenceParser(StatementParser):
    """Reads the sequence as a and its variable as n. `offset` is the first term's index."""

    def __init__(self, text: str, offset: int) -> None:
        super().__init__(text)
        self.offset = offset
        self.frames = 0  # the number of calls and lists around the next token
        terms = {term for i in range(len(self.tokens)) if (term := self.term_at(i))}
        texts = [token.text for token in self.tokens]
        shifts = [x[1] for x in texts if len(x) == 2 and x[0] == "S" and x[1].islower()]
        variable = "n" if {"n", "Sn"} & {*texts} else min([x for _, x in terms] or shifts or "n")
        names = {{"na": "a", "nf": "f"}.get(x, x) for x, letter in terms if letter == variable}
        names = {name for name in names if name.lower() not in HEADS} or names
        name = names.pop() if len(names) == 1 else ""
        for i, token in enumerate(self.tokens):
            if token.text in (variable, f"S{variable}"):
                self.tokens[i] = token._replace(text=token.text[:-1] + "n")
            elif token.text == name and len(name) > 1 and self.peek(i + 1) in (*OPENERS, "_", ":="):
                self.tokens[i] = token._replace(text="a")
        self.letters, self.called, self.variables = self.survey()
        self.variables -= {name}

    def term_at(self, ahead: int) -> tuple[str, str] | None:
        """The name and the variable of a term like u(k+1), if one starts there."""
        name, start = self.peek(ahead), ahead + 1 + (self.peek(ahead + 1) == "_")
        if self.peek(ahead + 1) not in (*OPENERS, "_") or not name.isalpha():
            return None
        length = self.length(*(f"(|[|{{ {index} )|]|}}" for index in _INDICES), ahead=start)
        index = map(self.peek, range(start, start + (length or start - ahead - 1)))
        letter = next(filter(is_letter, index), name)
        return None if letter == name else (name, letter)

    def is_name(self, ahead: int = 0) -> bool:
        return self.peek(ahead) in ("Sn", "Subscript") or super().is_name(ahead)

    def named(self) -> Expression:
        return "Sn" if self.take("Sn") or self.match("subscript [ s , n ]") else super().named()

    def at_aside(self) -> bool:
        return self.sees(f"// {_DISPLAYS}") or self.sees("end|endfor") or super().at_aside()

    def label(self) -> bool:
        return self.frame() or super().label()

    def frame(self) -> bool:
        """Take what a program puts around the equation and its values, if that is next."""
        if self.sees("egf|lgdegf|lgdogf|revegf|revogf", self.next == "'"):
            kind = self.peek(self.next == "'")
            raise self.error(f"with {kind}, this is no recurrence of the terms themselves")
        if not self.stated and (name := NAME.match(self.text, self.token().start)):
            first = self.index
            while self.token().start < name.end():
                self.step()
            if self.sees("#") and "\n" in self.layout(1) and self.peek(1) not in "+-*/":
                self.step()  # a line like `order = 2`
            self.labels.append(self.since(first))
        elif self.frames and (length := self.option()):
            self.index += length
        elif self.match("sympy|sp|sym|smp .", "gfun : -") or self.match(
            f"{_CALLS}|{_DISPLAYS} (|["
        ):
            if self.peek(-1) in OPENERS:
                self.enclosed(CLOSER[self.peek(-1)])
                self.match("[ n ]")
        elif self.next in ("[", "{") and self.is_list():
            self.enclosed(CLOSER[self.step()])
        elif loop := self.match("for n = # : $", "for n in range ( # ,"):
            self.compare(["n"], ">=", [from_decimal(loop[3 if "=" in loop else 5])])
            if "range" in loop:
                self.listed(")", 1)
        elif self.peek(-1) == ";" and self.next.isalpha() and not self.peek(1) and self.stated:
            if not self.sees("end|endfor") and self.text.count(self.next) < 2:
                return self.remark(self.token().start, self.token().stop)
            self.labels.append(self.step())  # the end of a loop, or its name, to show it
        else:
            return bool(self.stated and self.match(*_ENDINGS))
        return True

    def option(self) -> int:
        """The number of tokens of an argument that only names the sequence or asks for output."""
        lengths = (self.length(f"{option} ,|)|]") for option in _OPTIONS)
        return max(max(lengths) - 1, 0) if self.peek(-1) in (",", "[") else 0

    def is_list(self) -> bool:
        after = self.peek(self.inside()[1] + 1)
        return after in ("", "//", *SEPARATORS, ")", "]", "}") and not self.at_prose(1)

    def enclosed(self, closer: str) -> None:
        self.frames += 1
        self.clauses(closer)
        self.frames -= 1

    def sides(self) -> tuple[list[Expression], list[str]]:
        name, self.place = self.next, "right"
        if self.match("linearrecurrence ["):
            return [Node("a", ("n",)), self.linear_recurrence()], ["="]
        if self.sees("@ ( # ) : #|-"):  # SymPy's {a(1): 0}
            return [self.atom(), self.step() and self.sum()], ["="]
        if self.match("@ := n ->", "@ [ n _ ] :=|=", "@ [ n _ integer ] :=|="):
            self.match(f"{name} [ n ] =")
        elif not (self.sees("@ (|[ n )|] =|:= if|`") and self.match("@ (|[ n )|] =|:=")):
            self.place = "left"
            return super().sides()
        return [Node(name, ("n",)), self.cases(name)], ["="]

    def linear_recurrence(self) -> Expression:
        """The right side that `LinearRecurrence[{5, -4}, {0, 1}, 20]` states."""
        coefficients, _, first, _ = self.row(), self.expect(","), self.row(), self.expect(",")
        if not self.match("$ ]", "{ $ } ]", "{ $ , $ } ]"):
            self.listed("]", 1)
        if not (values := integers(first.arguments)):
            raise self.error("expected LinearRecurrence[{coefficients}, {first terms}, length]")
        self.values += [(Node("a", (n,)), value) for n, value in enumerate(values, self.offset)]
        terms = (Node("a", (Node("+", ("n", negative(i + 1))),)) for i in range(len(self.tokens)))
        return joined("+", [Node("*", x) for x in zip(coefficients.arguments, terms, strict=False)])

    def cases(self, name: str) -> Expression:
        """The last branch of `if(n < 3, value, ...)`. Each other one has a number or n."""
        if not (opening := self.match("if (|[", "` if ` (")):
            return self.sum()
        self.deepen()
        condition = self.match("n <|<=|= # ,")
        if not condition or from_decimal(condition[2]) > _MAX_CASES:
            raise self.error("expected a definition like a(n) = if(n < 3, 1, ...)")
        first, last = self.index, int(condition[2]) - (condition[1] == "<")
        (value,) = self.listed(",", 1)
        if value != "n" and not integers([value]):
            typed = quoted(self.since(first)[:-1])
            raise self.error(f"list the first terms like a(1) = 0, not as {typed}")
        known, rest = len(self.values), self.cases(name)
        self.expect(CLOSER[opening[-1]])
        self.depth -= 1
        indices = range(last if condition[1] == "=" else min(self.offset, last), last + 1)
        given = {Node(name, (n,)): n if value == "n" else integers([value])[0] for n in indices}
        self.values[known:] = [x for x in self.values[known:] if x[0] not in given]  # outer wins
        self.values += given.items()
        return rest
