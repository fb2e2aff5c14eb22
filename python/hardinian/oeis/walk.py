"""The one walk over an entry's fields, which turns each line into what there is to check of it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from ..formats.entries.entry import Entry
from ..formats.entries.fields import ASIDE
from ..formats.entries.tables import is_header, is_row, is_rule
from ..formats.formulas.remarks import words
from ..formats.tables.cells import is_prose
from ..formats.text import Line
from ..maths.counts.parts import Subject
from ..maths.trees import FormulaError
from .assertions import VALUE
from .blocks import explains
from .family import has_other_rules, named_subject
from .findings import Finding, not_checked, not_understood
from .formula_lines import FORMULA, Assertion, Splitter, formula_in_name, joined, reading
from .listed import Listed
from .references import references

_PROGRAMS = "pto"
_ABOUT_THE_ENTRY = "KAED"  # keywords, the author, extensions and books
_LINK = re.compile(r"</?a\b[^>]*>")
_SIGNATURE = re.compile(r"\b[Ss]ignature:? ?\(([^()]*)\)[. ]*")
_NO_CLAIM = re.compile(
    r"Table of n, ?a\(n\) for n ?= ?[-0-9]+ ?\.\. ?[0-9]+"
    r"|n,? a\(n\)|^\S+ ?= ?(?:the )?[Nn]umber[^;]*"
)
_PLACED = re.compile(
    r"(?i:column|row|diagonal)\b.{0,20} (?:of|in|is) A[0-9]{6}"
    r"|\b[aT]\([-0-9, ]+\) ?=|^A[0-9]{6}\(n\) ?="
)
"""Finds a cross-reference into a table, or what looks like the value of a term."""


@dataclass(frozen=True)
class Block:
    """Rows of numbers, and the line above them if that says what they are."""

    heading: Line | None
    rows: Sequence[Line]


Item = Assertion | Block | Finding
"""Something to check, or the finding for a line with nothing that can be."""


def walk(entry: Entry, whole: Subject | Listed) -> Iterator[Item]:
    """The items of all fields. `whole` is the entry's sequence, of whichever kind."""
    keywords = " ".join(line.text for line in entry.fields.get("K", []))
    is_table = whole.kind == "table" if isinstance(whole, Subject) else "tab" in keywords
    for tag, lines in entry.fields.items():
        splitter = Splitter(whole, tag, is_table)
        if tag in "FCe":
            yield from _text(lines, splitter)
            continue
        if tag == "N" and lines:
            lines = [lines[0].holding(entry.name)]
        for line in filter(lambda line: line.text, lines):
            if tag in _PROGRAMS:
                yield not_checked(line, "it is a program, and none is run")
            elif tag == "Y" and not (FORMULA.search(line.text) or VALUE.search(line.text)):
                yield from references(line, line.text, whole)
            elif tag in ("Y", "H", "N", ASIDE, *_ABOUT_THE_ENTRY):
                yield from _aside(line, splitter)
            else:
                yield not_understood(line, "it belongs to no field that we know")


def _text(lines: Sequence[Line], splitter: Splitter) -> Iterator[Item]:
    """Formulas, comments or examples: blocks of numbers under their headings, and other lines."""
    runs = [
        (is_block and not all(map(is_rule, run)), run)
        for is_block, group in groupby(lines, lambda x: is_row(x) or is_header(x) or is_rule(x))
        if (run := list(group))
    ]
    heading = None
    for index, (is_block, run) in enumerate(runs):
        if is_block:
            yield Block(heading, run)
            continue
        above_block = index + 1 < len(runs) and runs[index + 1][0]
        heading = run.pop() if above_block and explains(run[-1]) else None
        for line, last in joined([line for line in run if not is_rule(line)]):
            for assertion in splitter.assertions(line):
                is_formula = assertion.series or "a(" in assertion.text or "T(" in assertion.text
                found = [] if is_formula else references(line, assertion.text, splitter.whole)
                if any(isinstance(item, Assertion) for item in found):
                    yield from found
                else:
                    yield replace(assertion, last_line=last if last > line.number else None)


def _aside(line: Line, splitter: Splitter) -> Iterator[Item]:
    """A name, a link or the like is no claim, unless it has a formula, a value or a signature."""
    line, tag, whole = line.holding(_LINK.sub("", line.text)), splitter.tag, splitter.whole
    claim = _NO_CLAIM.sub("", line.text)
    if signature := _SIGNATURE.search(claim):
        yield _signature(line, signature[1].split(","), whole)
        for rest in filter(None, (claim[: signature.start()], claim[signature.end() :])):
            yield from _aside(line.holding(rest), splitter)
    elif tag == "N" and isinstance(whole, Listed) and (named := formula_in_name(line, whole)):
        yield from named
    elif tag == "N" and isinstance(whole, Subject) and has_other_rules(line.text):
        yield not_understood(line, "the name does not have this family's rules")
    elif tag in ("N", ASIDE) and named_subject(claim) and "=" not in claim.partition("down")[2]:
        return
    elif FORMULA.search(claim) or _PLACED.search(claim) or claim.startswith("Expansion of"):
        yield from _text([line], splitter)
    elif tag == "N" and ("_{" in claim[:9] or not is_prose(line)) and "n" in words(claim):
        text = f"a(n) = {claim}"
        yield Assertion(line, tag, whole, text, reading(text))
    elif "Empirical" in claim or "signature" in claim:
        yield not_checked(line, "its formula is not in the file")


def _signature(line: Line, numbers: list[str], whole: Subject | Listed) -> Assertion:
    """`(3,-3,1)` says that a(n) = 3*a(n-1) - 3*a(n-2) + a(n-3) from some n on."""
    text = "a(n) = " + " + ".join(f"({c})*a(n-{i})" for i, c in enumerate(numbers, 1))
    is_plain = all(number.strip().removeprefix("-").isdecimal() for number in numbers)
    said = reading(text) if is_plain else FormulaError("the signature must be like (3,-3,1)")
    return Assertion(line, "H", whole, text, said, eventual=True, noun="the signature")
