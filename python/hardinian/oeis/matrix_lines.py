"""Read the lines that speak of a determinant or of the Hankel transform as equations."""

import re
from dataclasses import replace

from ..formats.formulas.grammar import parse_formula
from ..formats.formulas.remarks import closing
from ..formats.formulas.statement import Statement, parse_statement
from ..maths.linear import Linear, linear
from ..maths.matrices import Determinant
from ..maths.trees import FormulaError, Node

_DETERMINANT = re.compile(
    r"""(?:(?P<term>a\([^()]*\))\s?(?:=|is|equals)\s)? (?:the\s)? determinant\sof\s(?:the\s|an?\s)?
    (?:symmetric\s)? (?P<size>n|\(n\s?[-+]\s?[0-9]\))\s?[X×]\s?(?P=size)\s
    (?:(?:symmetric|square|integer|Hankel|Toeplitz|Hilbert|Cauchy|Pascal|Vandermonde)\s)?matrix
    (?:\s[A-Z](?:_n|\(n\))?(?=[,:]?\s))? [,:]?\s
    (?:(?:defined|given)\s(?:by|as):?\s|with\s(?:entries\s|elements\s)?|where\s|whose\s)?
    (?:[A-Z]_?[(\[{]i,\s?j[)\]}]\s?=
      |(?:\(i,\s?j\)(?:-?th)?[-\s](?:entry|element)|(?:entry|element)\s(?:at\s)?\(i,\s?j\))
       (?:\s(?:is|equals|equal\sto|=))?)""",
    re.I | re.X,
)
_HANKEL = re.compile(
    r"(?:the |its )?Hankel transform(?: of (?:this sequence|a\(n\)))?(?: is(?: given by)?:?|:| =) ",
    re.I,
)
_LISTED = re.compile(r"[\[{(]?(-?[0-9]+(?:, ?-?[0-9]+)+),? ?\.*[\]})]?")


def determinant_readings(text: str) -> list[Statement]:
    """The equation for `Determinant of the n X n matrix M(i,j) = ...`, if the text is like that.

    Unless it gives their range, the indices start at 1, and in a second reading at 0.
    """
    if not (match := _DETERMINANT.match(text)):
        return []
    said = parse_statement("M = " + text[match.end() :]).expanded()
    term, size = parse_formula(match["term"] or "a(n)"), linear(parse_formula(match["size"]))
    assert size is not None
    on_n = tuple(condition for condition in said.conditions if condition.unknowns == ("n",))
    readings = []
    for first in (1, 0):
        letters = [Linear.of({letter: 1}) for letter in "ij"]
        spans = [*(x - first for x in letters), *(size + first - 1 - x for x in letters)]
        if all(condition in (*on_n, *spans) for condition in said.conditions):
            matrix = Determinant(said.sides[1], first, (size + first - 1).tree())
            readings.append(replace(said, sides=(term, matrix.tree()), conditions=on_n))
    if len(said.sides) > 2 or not readings:
        raise FormulaError("the matrix needs one formula, with i and j from 0 or from 1")
    return readings


def hankel_equation(text: str, offset: int) -> Statement | None:
    """The equation for `The Hankel transform is ...` with a formula, an A-number or a list.

    The transform's term n, from n = 0 on, is the determinant of the first terms in n + 1 rows.
    """
    if not (match := _HANKEL.match(text)):
        return None
    n, index = Linear.of({"n": 1}), Linear.of({"i": 1, "j": 1}, offset).tree()
    transform = Determinant(Node("a", (index,)), 0, "n").tree()
    rest = closing(text[match.end() :])[0].removesuffix(".")
    if listed := _LISTED.fullmatch(rest):
        values = tuple(map(parse_formula, listed[1].split(",")))
        member = Node("member", ("n", *values))
        return Statement((transform, member), conditions=(n, -n + (len(values) - 1)))
    if len(rest) == len("A000012") and rest[0] == "A":
        rest += "(n)"
    said = parse_statement("h = " + rest)
    return replace(said, sides=(transform, *said.sides[1:]), conditions=(n, *said.conditions))


def from_one(hankel: Statement) -> Statement:
    """The same equation where the transform's term n has n rows, as with an offset of 1."""
    matrix, rows = Determinant.of(hankel.sides[0]), Linear.of({"n": 1}, -1)
    assert matrix is not None
    sides = replace(matrix, last=rows.tree()).tree(), *hankel.sides[1:]
    return replace(hankel, sides=sides, conditions=(rows, *hankel.conditions[1:]))
