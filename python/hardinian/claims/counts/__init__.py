"""Claims about counts: single terms, tables, diagonals and columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import lcm
from typing import ClassVar, Self

from ...formats.formulas.printer import polynomial_text
from ...maths.counts.columns import Column, column
from ...maths.counts.families import Counted, Family
from ...support.digits import to_decimal
from ..base import Finding, Status, name_part

_SIBLINGS = "Hardinian.Families.Counter"


def lean_family(family: Family) -> str:
    """The family's name in Lean's namespace `Family`."""
    return re.sub("-(.)", lambda match: match[1].upper(), family)


def lean_count(family: Family) -> str:
    """The Lean function of r, n and k that counts the family."""
    return "H" if family == "hardinian" else f"Family.{lean_family(family)}.count"


class _OfFamily:
    """How a claim about any family spells it."""

    r: int
    family: Family

    @property
    def sibling(self) -> str | None:
        """The family in Lean, unless its count is `H`, which has a quicker counter of its own."""
        return None if self.family == "hardinian" else f"Family.{lean_family(self.family)}"

    @property
    def count(self) -> str:
        return f"{lean_count(self.family)} {self.r}"

    @property
    def stem(self) -> str:
        """The start of its theorems' names."""
        return f"{lean_family(self.family) if self.sibling else 'H'}_{self.r}"

    def term_name(self, n: int, k: int) -> str:
        return f"{self.stem}_{name_part(n)}_{name_part(k)}"

    def term_finding(self, n: int, k: int, value: int) -> Finding:
        term = f"{Counted(self.r, self.family)}({to_decimal(n)},{to_decimal(k)})"
        return Finding(Status.CHECKED, f"{term} = {to_decimal(value)}", self.term_name(n, k))


def is_term(finding: Finding) -> bool:
    """Whether the finding is a single count."""
    return re.fullmatch(r"(?:H|[a-z]+[A-Z][a-z]+)_\d+_[\dx]+_[\dx]+", finding.theorem) is not None


@dataclass(frozen=True)
class Term(_OfFamily):
    """One value. `method` is `count`, `formula`, `diagonal`, `zero`, `one`, `empty` or `column`;
    the last needs the `ColumnFormula` of min(n, k) before it. The siblings have only the first and
    the last."""

    r: int
    n: int
    k: int
    value: int
    method: str
    family: Family = "hardinian"
    template: ClassVar[str] = "counts/term"

    @property
    def name(self) -> str:
        return self.term_name(self.n, self.k)

    @property
    def imports(self) -> list[str]:
        module = {
            "count": "Counter.Count",
            "formula": "Rectangle.Checker",
            "column": "Counter.Columns",
            "diagonal": "Square.Diagonal",
            "empty": "Square.CharPoly",
        }.get(self.method, "Arrays.ClosedForms")
        return [_SIBLINGS if self.sibling else f"Hardinian.{module}"]

    def findings(self) -> list[Finding]:
        return [self.term_finding(self.n, self.k, self.value)]


@dataclass(frozen=True)
class Table(_OfFamily):
    """Values `(n, k, value)` that one run of the counter checks together."""

    r: int
    terms: Sequence[tuple[int, int, int]]
    family: Family = "hardinian"
    template: ClassVar[str] = "counts/table"

    @property
    def name(self) -> str:
        """A certificate may have one table of a sibling for each width."""
        return f"table{self.r}" + (f"_{min(self.terms[0][:2])}" if self.sibling else "")

    @property
    def imports(self) -> list[str]:
        return [_SIBLINGS if self.sibling else "Hardinian.Counter.Count"]

    def findings(self) -> list[Finding]:
        return [self.term_finding(*term) for term in self.terms]


@dataclass(frozen=True)
class Diagonal(_OfFamily):
    """`values` are H_r(n,n) for n = 1, 2, ..."""

    r: int
    values: Sequence[int]
    family: Family = field(default="hardinian", init=False)
    template: ClassVar[str] = "counts/diagonal"
    imports: ClassVar[Sequence[str]] = ("Hardinian.Square.Diagonal",)

    def findings(self) -> list[Finding]:
        return [self.term_finding(n, n, value) for n, value in enumerate(self.values, 1)]


@dataclass(frozen=True)
class ColumnFormula(_OfFamily):
    """Column k is a polynomial for n >= `start`; if `sharp`, it is not at `start - 1`."""

    r: int
    k: int
    coefficients: Sequence[Fraction]
    start: int
    sharp: bool
    family: Family = "hardinian"
    label: str | None = None
    """The theorem's name, if not the usual one."""
    by_formula: bool = False
    """Whether the formula for rectangles checks it, in place of the counter."""
    template: ClassVar[str] = "counts/column"

    @classmethod
    def of(cls, r: int, k: int, family: Family = "hardinian") -> Self:
        """The column's polynomial, from its exact threshold."""
        return cls.exact(column(r, k, family=family))

    @classmethod
    def exact(cls, found: Column) -> Self:
        """The same, for a column that is at hand."""
        return cls(found.r, found.k, found.coefficients, found.start, found.start > 1, found.family)

    @property
    def imports(self) -> list[str]:
        folder = "Rectangle" if self.by_formula else "Counter"
        return [_SIBLINGS if self.sibling else f"Hardinian.{folder}.Columns"]

    @property
    def name(self) -> str:
        return self.label or f"{self.stem}_column_{self.k}"

    @property
    def denominator(self) -> int:
        return lcm(*(c.denominator for c in self.coefficients))

    @property
    def numerator(self) -> list[int]:
        return [int(c * self.denominator) for c in self.coefficients]

    def findings(self) -> list[Finding]:
        formula = polynomial_text(self.numerator, "n")
        if self.denominator != 1:
            formula = f"({formula})/{self.denominator}"
        counted = Counted(self.r, self.family)
        statement = f"{counted}(n,{self.k}) = {formula} for all n >= {self.start}"
        found = [Finding(Status.PROVED, statement, self.name)]
        if self.sharp:
            statement = f"the formula fails at n = {self.start - 1}, so its threshold is exact"
            found.append(Finding(Status.CHECKED, statement, f"{self.name}_sharp"))
        return found


@dataclass(frozen=True)
class Array:
    """The array is Hardinian for r, or it is not."""

    r: int
    rows: Sequence[Sequence[int]]
    valid: bool
    template: ClassVar[str] = "counts/array"
    imports: ClassVar[Sequence[str]] = ("Hardinian.Arrays.Check",)

    def findings(self) -> list[Finding]:
        shape = f"{len(self.rows)} x {len(self.rows[0])}"
        statement = (
            f"this {shape} array is {'' if self.valid else 'not '}Hardinian for r = {self.r}"
        )
        return [Finding(Status.CHECKED, statement, "array")]
