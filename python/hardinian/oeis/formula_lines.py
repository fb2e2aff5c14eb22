"""Split the lines of an entry into assertions, each with the sequence that it is about."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from ..formats.formulas.remarks import closing, has_limiting_word
from ..formats.formulas.statement import Statement, opening, parse_statement, split_statements
from ..formats.tables.brackets import outline
from ..formats.text import Line
from ..maths.counts.parts import Subject
from ..maths.limits import MAX_COLUMN_WORK
from ..maths.linear import Linear
from ..maths.trees import FormulaError, Node, free_letters
from .listed import Listed
from .matrix_lines import determinant_readings, from_one, hankel_equation

_SCOPE = re.compile(
    r"(?:(?:for|of|in) )?(?:the )?(?:(?:(?:column|row) (?:[kn] ?= ?)?|[kn] ?= ?)([0-9]{1,3})"
    r"|(?:main )?(diagonal)|(?:column|row)s?(?: [kn])?)(?: ?:|$|,(?= ?a\(n))",
    re.I,
)
_OTHER_R = re.compile(
    r'(?:for |with )?["“](within |n\+k-)([0-9]{1,3})["”] instead of ["“]\1([0-9]{1,3})["”]'
    r"(?: is|[,:])? (?=T\(n, ?k\))"
)
_LESS = {("block-within", "within "): 0, ("king-within", "within "): 0, ("block-corner", "n+k-"): 2}
"""How a family's name has its r, and by how much r is less than the number there."""
_DEGREE = re.compile(r"\[?polynomial of degree ([0-9]{1,4})\]?")
_OPENING = re.compile(r"\b(?:a\(n\)|expansion of|(?:[eo]\.)?g\.f)", re.I)
_MOST_OPENINGS = 4  # the rest of the name is parsed from each
_AHEAD = re.compile(r"^(?:Let|For|If|When|Assume|Suppose) |\b(?:following|below|offset)\b")
"""Words with one of these may bear on the lines below."""
_DATED = re.compile(r", [A-Z][a-z]{2} [0-9]{1,2} [0-9]{4}\]?$")

FORMULA = re.compile(r"\b[aT]\([^()]*[nk][^()]*\)[^=~]{0,30}[=~]|\b[Gg]\.f\.")
"""Finds what looks like a formula in n or k, even in a line that cannot be parsed."""


@dataclass(frozen=True)
class Assertion:
    """What a part of a line says, or why it cannot be read. Its a(n) is the sequence `part`.

    `tag` is the letter of its field. It is `eventual` if it only claims to hold from some n on.
    `preamble` has words before it that we did not read, and that may change what it says. A
    `degree` says that a(n) is a polynomial of that degree. If the words can be read in two ways,
    `otherwise` is the reading that is tried when the first is wrong.
    """

    line: Line
    tag: str
    part: Subject | Listed | None
    text: str
    reading: Statement | FormulaError
    conjectured: bool = False
    eventual: bool = False
    series: bool = False
    preamble: str = ""
    degree: int | None = None
    noun: str = "the formula"
    last_line: int | None = None
    otherwise: Statement | None = None


def reading(text: str) -> Statement | FormulaError:
    """The statement, or the reason why there is none."""
    try:
        return parse_statement(text)
    except FormulaError as error:
        return error


class Splitter:
    """Goes through one field. A heading says of the lines below it whether they are conjectures,
    and in a table's entry which column or diagonal they mean. Under a heading of a table that we
    cannot read, that sequence is None."""

    def __init__(self, whole: Subject | Listed, tag: str, is_table: bool) -> None:
        self.whole, self.tag, self.is_table = whole, tag, is_table
        self.heading: Subject | Listed | None = whole
        self.conjectured = False
        self.in_block = False  # between `(Start)` and `(End)`
        self.words = ""  # above this line, that we did not read and that may bear on it

    def assertions(self, line: Line) -> Iterator[Assertion]:
        self.in_block |= "(Start)" in line.text
        is_heading, part = line.text.endswith((":", "(Start)", " then")), self.heading
        pieces, words = split_statements(line.text), self.words
        ranges = [getattr(reading(x), "conditions", ()) if pieces[1:] else () for x in pieces]
        for place, piece in enumerate(pieces):
            labels, rest = opening(piece)
            text, series, conjectured = piece, labels.series, labels.conjectured
            while narrowed := self.narrowed(rest):
                part, text = narrowed
                labels, rest = opening(text)
                series, conjectured = series or labels.series, conjectured or labels.conjectured
            if not rest:
                self.heading = part
                self.conjectured |= conjectured
                continue
            inherited = self.conjectured and (self.in_block or not labels.labels)
            said = Assertion(line, self.tag, part, rest, reading(text), series=bool(series))
            said = _with_matrix(said)
            if degree := _DEGREE.match(rest):
                with_range = reading("a(n) = p" + rest[degree.end() :])
                said = replace(said, reading=with_range, degree=int(degree[1]))
            if isinstance(said.reading, Statement):
                conjectured |= said.reading.conjectured
                own = replace(said.reading, series=series)
                near = ranges[:place][::-1] + ([] if piece.endswith(".") else ranges[place:])
                if not (own.conditions or series) and (shared := _borrowed(near)):
                    said = replace(said, otherwise=replace(own, conditions=shared))
                said = replace(said, reading=own)
            yield replace(said, conjectured=conjectured or inherited, preamble=words)
            if isinstance(said.reading, FormulaError):
                lead = FORMULA.split(rest)[0].partition("=")[0].strip()
                words = lead if has_limiting_word(lead) else words
                is_ahead = words == lead and bool(_AHEAD.search(lead))
                if is_heading or (self.in_block and (is_ahead or self.tag == "C")):
                    self.words = words = rest
            if is_heading:
                self.conjectured |= conjectured
                self.heading = None if self.is_table else self.heading
        if "(End)" in line.text:
            self.heading, self.conjectured, self.in_block = self.whole, False, False
        if not (self.in_block or is_heading) and ("(End)" in line.text or closing(line.text)[1]):
            self.words, self.conjectured = "", False

    def narrowed(self, text: str) -> tuple[Subject, str] | None:
        """The part of the table that the text starts by naming, as `k=3:` does, and the rest."""
        if not isinstance(whole := self.whole, Subject):
            return None
        if match := _OTHER_R.match(text):  # "within 1" instead of "within 2"
            less = _LESS.get((whole.family, match[1]))
            if less is not None and int(match[3]) - less == whole.r and int(match[2]) >= less:
                return replace(whole.part("table"), r=int(match[2]) - less), text[match.end() :]
        if not (match := _SCOPE.match(text)):
            return None
        if not match[1]:
            return whole.part("diagonal" if match[2] else "table"), text[match.end() :]
        # Row n is column n, as the table is symmetric. Outside a table, `n=3:` names a term.
        is_term = whole.kind != "table" and text.lower().startswith(("n", "for n"))
        if is_term or not 1 <= int(match[1]) <= MAX_COLUMN_WORK:
            return None
        return whole.part("column", int(match[1])), text[match.end() :]


def _borrowed(ranges: Sequence[Sequence[Linear]]) -> tuple[Linear, ...]:
    """The nearest of the neighbours' ranges of n; or the n after it, if it has an end."""
    near = next((x for x in ranges if x and all(c.unknowns == ("n",) for c in x)), ())
    return tuple(-c - 1 for c in near if c["n"] < 0) or tuple(near)


def _with_matrix(said: Assertion) -> Assertion:
    """The assertion as an equation, if it speaks of a determinant or of the Hankel transform."""
    try:
        if readings := determinant_readings(said.text):
            otherwise = readings[1] if readings[1:] else None
            return replace(said, reading=readings[0], otherwise=otherwise, noun="the determinant")
        if said.part and (equation := hankel_equation(said.text, said.part.offset)):
            is_endless = all(condition["n"] > 0 for condition in equation.conditions)
            later = from_one(equation) if said.part.offset == 1 and is_endless else None
            return replace(said, reading=equation, otherwise=later, noun="the Hankel transform")
    except FormulaError as error:
        return replace(said, reading=error, noun="the determinant")
    return said


def formula_in_name(line: Line, whole: Listed) -> list[Assertion]:
    """The formula of a name, which may stand after some words, and may lack its `a(n) =`.

    If those words state something themselves, they come first, as an assertion that is not read.
    """
    text = line.text
    words = Assertion(line, "N", whole, text, FormulaError("it is in words"))
    if (matrix := _with_matrix(words)) != words:
        return [matrix]
    if (pieces := split_statements(text))[1:] and isinstance(reading(pieces[0]), Statement):
        return []  # a run of formulas, as in any field
    openings = (x.start() for x in islice(_OPENING.finditer(text), _MOST_OPENINGS))
    for start in sorted({0, text.find(":") + 1, *openings}):
        if isinstance(said := reading(text[start:]), FormulaError) or not said.sides:
            continue
        if len(said.sides) == 1:
            letters = free_letters(said.sides[0])
            if not (letters if said.series else letters == {"n"} and "a(" not in text[start:]):
                continue
            said = said if said.series else replace(said, sides=(Node("a", ("n",)), *said.sides))
        before = text[:start].strip()
        found = Assertion(line, "N", whole, text[start:], said, said.conjectured)
        found = replace(found, series=bool(said.series), preamble=before)
        is_claim = "=" in before or FORMULA.search(before)
        return [replace(words, text=before), found] if is_claim else [found]
    return []


def joined(lines: Sequence[Line]) -> list[tuple[Line, int]]:
    """Mend formulas that were broken across lines. Each line comes with the number of the last one
    that went into it."""
    mended: list[tuple[Line, int]] = []
    for line in lines:
        before = mended[-1][0] if mended else line.holding("")
        if (gap := _gap(before.text, line.text)) is None:
            mended.append((line, line.number))
        else:
            text = before.text.removesuffix("\\") + gap + line.text
            mended[-1] = before.holding(text), line.number
    return mended


def _gap(above: str, below: str) -> str | None:
    """What joins two lines of one formula, which is nothing inside a number; else None."""
    if not below or not any(mark in above.lower() for mark in ("a(", "t(", "g.f", "expansion of")):
        return None
    if above.endswith((".", ";", ":")):
        labels, rest = opening(above)
        return " " if labels.series and not rest else None
    if _DATED.search(above) or (below[0].isupper() and opening(below)[0].labels):
        return None  # even if brackets are open, as a continued fraction leaves them
    is_open = above.count("(") > above.count(")") and not FORMULA.match(below)
    in_number = above.removesuffix("\\")[-1:].isdigit() and below[0].isdigit()
    if in_number and (is_open or above.endswith("\\") or "=" not in above or "=" not in below):
        return ""
    is_credit = not opening(below)[1] or below[1:].strip()[:2].istitle()
    is_second = below[0] != "=" and all("=" in outline(x) for x in (above, below))
    is_signed = below[0] in "+-*/=" and not (is_credit or is_second)
    goes_on = below.startswith(("for n", "for k", "where ", ")")) or is_signed
    return " " if is_open or goes_on or above[-1] in "+-*/=^" else None
