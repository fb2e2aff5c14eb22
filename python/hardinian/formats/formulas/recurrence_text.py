"""Recurrences, as the JSON of `hardinian guess` or as text."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...maths.recurrences.normal_form import Form, normal_form, operator_form
from ...maths.recurrences.recurrence import Recurrence
from ...maths.recurrences.stated import StatedRecurrence as StatedRecurrence
from ...maths.recurrences.stated import stated_form
from ...maths.trees import (
    Expression,
    FormulaError,
    Node,
    free_letters,
    is_sequence,
    negative,
    nodes,
    with_definition,
)
from ...support.digits import to_decimal
from ...support.errors import BadInput
from ..recurrence_json import FIELDS, from_json
from ..tables.cells import is_title, parse_integer
from ..tables.session import read_value
from ..tables.wrappers import Wrappers
from ..text import Line, pass_over, quoted, read_lines, source_name, uncommented
from .dialects import NAME, SOLVERS, RecurrenceParser
from .printer import recurrence_text
from .statement import NO_EQUATION, SECOND_EQUATION, Statement
from .tokens import Cursor

_TAG_LENGTH = 30
_MARKS = ("#", "//", "%")
_RANGES = ("for all n >|>=", "for|if n >|>=", "n >|>=")
_LIMITS = "< <= > >= != even odd mod modulo only unless except offset starting large sign e.g.f."
"""A comment, title or label with one of these tokens may limit the recurrence."""
_WORDS = re.compile(r"(?!(?i:for|if|when|where|binomial)\b)(?:\w{1,3} )?[^\W\d]{3}")
_MEANING = re.compile(
    r"[-+*=]\s*[a-z][(\[]n|[a-z][(\[]n[^)\]]{0,9}[)\]]\s*[-+*=]|[)\]}] ?:?=|[<>≤≥^!]|\bSn\b"
    r"|(?i:\b(?:even|odd|mod|modulo|only|unless|except|offset|starting|from n|e\.?g\.?f)\b)"
)
"""What no title has, since it is part of a recurrence or limits one."""
_WRAPPERS = Wrappers(NAME.pattern, "", "", "", SOLVERS)
_SHOWN_DIGITS = 2000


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
    comments = (x.text.replace(uncommented(x).text, "", 1).strip() for x in unprompted)
    return _doubted(stated, "comment", comments)


def recurrence_summary(stated: StatedRecurrence) -> str:
    """What was read, with the file's own n. Of a long recurrence, only the shape."""
    recurrence, shift = stated.recurrence, stated.shift
    polynomials = (*recurrence.coefficients, recurrence.free)
    if sum(c.bit_length() // 3 + 1 for p in polynomials for c in p) > _SHOWN_DIGITS:
        text = (
            f"a recurrence of order {recurrence.order} and degree {recurrence.degree}"
            f" for n>{recurrence.start + shift - 1}"
        )
    else:
        text = recurrence_text(stated.own_recurrence(), lowest=-shift)
    values = ", ".join(f"a({n}) = {to_decimal(value)}" for n, value in stated.initial)
    return f"{text}, with {values}" if values else text


def to_recurrence(statement: Statement, form: Form, offset: int = 1) -> StatedRecurrence:
    """The statement as a recurrence, given the normal form of its left side minus the right."""
    if any(len(term.arguments) > 1 for term, _ in statement.values):
        raise FormulaError("an initial value must be like a(1) = 5")
    initial = tuple((int(str(term.arguments[0])), value) for term, value in statement.values)
    is_universal = "n" in statement.universal  # then initial values do not move the start
    stated = stated_form(form, statement.conditions, () if is_universal else initial, offset)
    return replace(
        stated, initial=initial, ranged=stated.ranged or is_universal, doubt=statement.doubt
    )


def _untagged(line: Line) -> Line:
    """The line without a `%F A253217` before it. In `A002450 (n) = ...`, that is the sequence."""
    tag = Cursor(line.text[:_TAG_LENGTH])
    if tag.text.split()[0] == "%F":
        tag.index += 2
    if len(tag.next) > 1 and is_sequence(tag.next) and not tag.sees("( n ) =", 1):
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
        tokens = {token.text.lower() for token in Cursor(text).tokens}
        if tokens.intersection(_LIMITS.split()) or "from n" in text:
            return replace(stated, doubt=f"the {noun} {quoted(text)}")
    return stated


def _is_title(line: Line) -> bool:
    return is_title(line) and bool(_WORDS.match(line.text)) and not _MEANING.search(line.text)


def _recurrence(text: Line, titles: Sequence[Line], offset: int) -> StatedRecurrence:
    if re.match(r'\{\s*["}]', text.text):
        return StatedRecurrence(_from_json(text))
    padded = " " * text.column + text.text  # so that its first line keeps its columns

    def place(position: int) -> Line:
        return text.part(min(max(position - text.column, 0), len(text.text) - 1))

    try:
        statement = RecurrenceParser(padded, offset).statement()
        statement.require_unlimited()
        stated = _from_program(statement, offset)
    except FormulaError as error:
        raise place(error.position).error(error) from None
    pass_over("the label", [text.holding(label) for label in statement.labels])
    pass_over("the remark", [place(x.position).holding(x.text) for x in statement.remarks])
    named = (label for label in statement.labels if NAME.match(label))
    return _doubted(stated, "title", [*(title.text for title in titles), *named])


def _difference(statement: Statement) -> Expression:
    """The left side minus the right; a bare formula is taken to be 0."""
    if not statement.sides or statement.series or statement.relation != "=":
        raise FormulaError("it has no equation in n")
    if len(statement.sides) > 2 or statement.definitions:
        raise FormulaError(SECOND_EQUATION)
    left, *right = statement.sides
    return Node("+", (left, *map(negative, right)))


def _from_program(statement: Statement, offset: int) -> StatedRecurrence:
    """A file may also have a bare formula that is 0, or a polynomial in a shift operator."""
    tree = _difference(statement)
    terms = {node for node in nodes(tree) if is_sequence(node.head)}
    shifts = terms | free_letters(tree) - {"n"}
    bare = len(statement.sides) == 1 or (shifts == {"Sn"} and statement.sides[1] == 0)
    if bare and len(shifts) == 1 and shifts <= {"S", "Sn", "N", "E", Node("S", ("n",))}:
        form = operator_form(with_definition(tree, shifts.pop(), "S"))
    else:
        form = normal_form(tree)
        name = min((term.head for term in terms), default="")
        if name and (others := {term.head for term, _ in statement.values} - {name}):
            raise FormulaError(f"it has two sequences, {name} and {min(others)}")
    if bare and (len(form.shifts) < 2 or form.shifts[-1] < 0):  # one side of an equation
        raise FormulaError(NO_EQUATION)
    stated = to_recurrence(statement, form, offset)
    values = dict(stated.initial)
    for n, value in stated.initial:
        if n < offset:
            raise FormulaError(f"it gives a({n}), but the terms start at a({offset})")
        if values[n] != value:
            raise FormulaError(f"it gives two values for a({n})")
    return stated


def _from_json(text: Line) -> Recurrence:
    def unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
        if len(members := dict(pairs)) < len(pairs):
            raise text.error("the JSON has a key twice")
        return members

    try:
        document = json.loads(
            text.text,
            parse_int=lambda digits: parse_integer(digits, text),
            object_pairs_hook=unique,
        )
    except json.JSONDecodeError as error:
        raise text.part(error.pos).error(f"not valid JSON: {error.msg}") from None
    except RecursionError:
        raise text.error("the JSON is nested too deeply") from None
    try:
        recurrence = from_json(document)
    except BadInput as error:
        raise BadInput(f"{text.source}: {error}") from None
    if unused := [key for key in document if key not in FIELDS]:
        pass_over("the fields", [text.holding(", ".join(unused))])
    return recurrence
