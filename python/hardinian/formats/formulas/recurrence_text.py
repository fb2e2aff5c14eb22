"""Recurrences, as the JSON of `hardinian guess` or as text."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...maths.recurrences.stated import StatedRecurrence, stated_sides
from ...maths.trees import FormulaError, is_sequence
from ...support.errors import BadInput
from ..recurrence_json import read_json
from ..tables.cells import is_title
from ..tables.session import read_value
from ..tables.wrappers import Wrappers
from ..text import Line, comments_of, pass_over, quoted, read_lines, source_name
from .dialects import NAME, SOLVERS, RecurrenceParser
from .statement import SECOND_EQUATION, Statement
from .tokens import Cursor

_TAG_LENGTH = 30
_MARKS = ("#", "//", "%")
_RANGES = ("for all n >|>=", "for|if n >|>=", "n >|>=")
_CHANGES = ("even|odd|mod|modulo|only|unless|except|offset|starting|e.g.f.|egf", "from n")
_SIGNS = "<|<=|>|>=|!="
_LIMITS = (*_CHANGES, f"@ {_SIGNS}", f"{_SIGNS} #|n", "for|to|large n", "for large", "to sign")
"""Patterns for `Cursor.sees`. A comment, title or label with one may limit the recurrence."""
_WORDS = re.compile(r"(?!(?i:for|if|when|where|binomial)\b)(?:\w{1,3} )?[^\W\d]{3}")
_MEANING = re.compile(
    r"[-+*=]\s*[a-z][(\[]n|[a-z][(\[]n[^)\]]{0,9}[)\]]\s*[-+*=]|[)\]}] ?:?=|[<>≤≥^!]|\bSn\b"
    r"|_\{?n\}?\s*[-+*=]|[-+*=][^-+*=]{0,20}_\{?n\b"
)
"""What no title has, since it is part of a recurrence."""
_WRAPPERS = Wrappers(NAME.pattern, "", "", "", SOLVERS)


def read_recurrence(source: str | Path, offset: int = 1) -> StatedRecurrence:
    """Read one recurrence from a file, or from standard input for `-`.

    The first term of the sequence is a(`offset`). The result has the coefficients of a(n), a(n+1),
    ..., each a polynomial with its constant term first.

    >>> _ = Path("rule.txt").write_text("a(n+1) = (n+1)*a(n)")
    >>> read_recurrence("rule.txt").recurrence.coefficients
    ((-1, -1), (1,))
    """
    lines = [_ranged(line) for line in map(_untagged, read_lines(source)) if line.text]
    stated = read_value(lines, partial(_recurrence, offset=offset), _WRAPPERS, _is_title)
    if stated is None:
        raise BadInput(f"{source_name(source)} has no recurrence, such as a(n) = 4*a(n-1) + 1")
    unprompted = (line for line in lines if not (line.text[0] == "%" and line.text[1:2].isdigit()))
    return _doubted(stated, "comment", map(comments_of, unprompted))


def _untagged(line: Line) -> Line:
    """The line without a `%F A253217` before it. In `A002450 (n) = ...`, that is the sequence."""
    tag = Cursor(line.text[:_TAG_LENGTH])
    if tag.text.split()[0] == "%F":
        tag.index += 2
    index, end = tag.inside(1)
    is_side = ")" not in index and tag.peek(end + 1) == "="
    is_term = not tag.index and tag.sees("(", 1) and (is_side or line.text.count(tag.next) > 1)
    if len(tag.next) > 1 and is_sequence(tag.next) and not is_term:
        length = 1 + tag.sees(":", 1)
        tag.index += length if tag.token(length).space or not tag.peek(length) else 0
    pass_over("the tag", [line.holding(tag.since(0))] if tag.index else [])
    return line.part(tag.token(-1).stop) if tag.index else line


def _ranged(line: Line) -> Line:
    """The line with a comma for the `#` in `# for n > 2`, unless it has a range already."""
    words = Cursor(line.text if any(mark in line.text for mark in _MARKS) else "")
    while words.step() and not words.length(*_RANGES):
        if words.next in _MARKS:
            ahead = 1 + words.sees("valid|holds", 1)
            if words.length(*_RANGES, ahead=ahead):
                rest = line.text[words.token(ahead).start :]
                return line.holding(f"{line.text[: words.token().start]}, {rest}")
    return line


def _doubted(stated: StatedRecurrence, noun: str, texts: Iterable[str]) -> StatedRecurrence:
    """The recurrence, which is in doubt if one of these texts beside it may limit it."""
    for text in filter(None, () if stated.doubt else texts):
        if Cursor(text).has(*_LIMITS):
            return replace(stated, doubt=f"the {noun} {quoted(text)}")
    return stated


def _is_title(line: Line) -> bool:
    is_words = is_title(line) and _WORDS.match(line.text) and not _MEANING.search(line.text)
    return bool(is_words) and not Cursor(line.text).has(*_CHANGES)


def _recurrence(text: Line, titles: Sequence[Line], offset: int) -> StatedRecurrence:
    if re.match(r'\{\s*["}]', text.text):
        return StatedRecurrence(read_json(text))
    above, sign = titles[-1].text if titles else "", text.text[0]
    if above.endswith((")", "]", "}", "_n")) and (sign in "+*/=" or (sign == "-" and ":" in above)):
        raise titles[-1].error("this may be a title or start the equation; join it, or add a #")
    padded = " " * text.column + text.text  # so that its first line keeps its columns

    def place(position: int) -> Line:
        return text.part(min(max(position - text.column, 0), len(text.text) - 1))

    try:
        statement = RecurrenceParser(padded, offset).statement()
        stated = _stated(statement, offset)
    except FormulaError as error:
        raise place(error.position).error(error) from None
    pass_over("the label", [text.holding(label) for label in statement.labels])
    pass_over("the remark", [place(x.position).holding(x.text) for x in statement.remarks])
    named = (label for label in statement.labels if NAME.match(label))
    return _doubted(stated, "title", [*(title.text for title in titles), *named])


def _stated(statement: Statement, offset: int) -> StatedRecurrence:
    """The recurrence in a statement that has one equation, and no remark that may change it."""
    statement.require_unlimited()
    if not statement.sides or statement.series or statement.relation != "=":
        raise FormulaError("it has no equation in n")
    if len(statement.sides) > 2 or statement.definitions:
        raise FormulaError(SECOND_EQUATION)
    parts = statement.sides, statement.conditions, statement.values
    doubt = statement.doubt or next((f"taking {guess}" for guess in statement.guesses), "")
    return replace(stated_sides(*parts, offset, "n" in statement.universal), doubt=doubt)
