"""Claims about formulas that hold for all n, stated as an OEIS entry writes them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import lcm
from typing import ClassVar

from ...formats.formulas.printer import polynomial_text
from ...maths.counts.charts import Evidence
from ...maths.counts.columns import Column
from ...maths.counts.equations import CountEquation, count_node, table_in
from ...maths.counts.families import Counted, Family
from ...maths.trees import Expression, Node, negative
from ..base import Finding, StatedClaim, Status
from ..counts import lean_count, lean_family
from ..spelling import data, listed
from .lean_text import in_words, lean_table, proposition, scope, syntax

_CHECKER = ("Hardinian.Formulas.Checker",)


def _columns(columns: Iterable[Column]) -> str:
    """A list of `Column`."""

    def one(column: Column) -> str:
        below = lcm(*(c.denominator for c in column.coefficients))
        above = [int(c * below) for c in column.coefficients]
        table = lean_table(Counted(column.r, column.family))
        return f"⟨{table}, {column.k}, {column.start}, {data(below)}, {data(above)}⟩"

    return listed(map(one, columns))


@dataclass(frozen=True)
class _Written:
    """A claim whose theorem shows the equation as the entry writes it."""

    equation: CountEquation

    @property
    def proposition(self) -> str:
        return proposition(self.equation)

    @property
    def syntax(self) -> str:
        return syntax(self.equation)


@dataclass(frozen=True)
class Identity(_Written):
    """An equation that the checker proves on its charts."""

    evidence: Evidence
    name: str = "formula"
    template: ClassVar[str] = "formulas/identity"
    imports: ClassVar[Sequence[str]] = _CHECKER

    @property
    def columns(self) -> str:
        return _columns(self.evidence.columns.values())

    def findings(self) -> list[Finding]:
        return [Finding(Status.PROVED, in_words(self.equation), self.name)]


@dataclass(frozen=True)
class Symmetry(_Written):
    """An equation whose sides are counts with their indices swapped."""

    table: str
    name: str = "formula"
    template: ClassVar[str] = "formulas/symmetry"
    imports: ClassVar[Sequence[str]] = _CHECKER

    @classmethod
    def of(cls, equation: CountEquation) -> "Symmetry | None":
        match equation.left:
            case Node("count", (table, i, j)) if equation.right == Node("count", (table, j, i)):
                return cls(equation, lean_table(table_in(table)))
        return None

    def findings(self) -> list[Finding]:
        return [Finding(Status.PROVED, in_words(self.equation), self.name)]


@dataclass(frozen=True)
class Binomial:
    """Hardin's formula for a table in city blocks with r = 1, which the library proves."""

    family: Family
    less: int
    name: str = "formula"
    template: ClassVar[str] = "formulas/binomial"
    imports: ClassVar[Sequence[str]] = ("Hardinian.Families.One",)

    @classmethod
    def of(cls, left: Expression, right: Expression) -> "Binomial | None":
        """The claim, if the parser's trees are just its sides."""
        for known in (cls("block-within", 1), cls("block-corner", 2)):
            if [left, right] == [count_node(Counted(1, known.family), "n", "k"), known.right]:
                return known
        return None

    @property
    def right(self) -> Expression:
        return Node("+", (Node("binomial", (Node("+", ("n", "k")), "k")), negative(self.less)))

    @property
    def word(self) -> str:
        return lean_family(self.family)

    def findings(self) -> list[Finding]:
        words = f"{Counted(1, self.family)}(n,k) = binomial(n+k,k) - {self.less} for all n, k >= 1"
        return [Finding(Status.PROVED, words, self.name)]


@dataclass(frozen=True)
class WrittenRecurrence(_Written):
    """An equation that, times `scale`, is a recurrence of the diagonal of r.

    `proved` shows the recurrence from n = 1 on, and the equation starts at its n = `start`.
    """

    r: int
    proved: StatedClaim
    start: int
    scale: int
    name: str = "formula"
    template: ClassVar[str] = "formulas/written_recurrence"

    @property
    def imports(self) -> list[str]:
        return [*_CHECKER, *self.proved.imports]

    def findings(self) -> list[Finding]:
        words = f"the recurrence for H_{self.r}(n,n) holds for {scope(self.equation)}"
        return [Finding(Status.PROVED, words, self.name)]


@dataclass(frozen=True)
class GeneratingFunction:
    """The sum of table(n + shift, k) x^n over n >= `offset` is `top / bottom`; without a k, that of
    the diagonal. The evidence is for the recurrence that the denominator gives."""

    table: Counted
    k: int | None
    shift: int
    offset: int
    top: Sequence[int]
    bottom: Sequence[int]
    evidence: Evidence
    name: str = "formula"
    template: ClassVar[str] = "formulas/generating_function"
    imports: ClassVar[Sequence[str]] = ("Hardinian.Formulas.Series",)

    @property
    def columns(self) -> str:
        return _columns(self.evidence.columns.values())

    @property
    def count(self) -> str:
        return f"{lean_count(self.table.family)} {self.table.r}"

    @property
    def lean_table(self) -> str:
        return lean_table(self.table)

    def findings(self) -> list[Finding]:
        row = f"n+{self.shift}" if self.shift else "n"
        top, bottom = (polynomial_text(p, "x") for p in (self.top, self.bottom))
        words = f"Sum_{{n>={self.offset}}} {self.table}({row},{self.k or row})*x^n"
        return [Finding(Status.PROVED, f"{words} = ({top})/({bottom})", self.name)]


@dataclass(frozen=True)
class Asymptotic:
    """The row of the paper's table for r, which the library proves with C(2n,n) in place of pi."""

    r: int
    name: str = "formula"
    template: ClassVar[str] = "formulas/asymptotic"
    imports: ClassVar[Sequence[str]] = ("Hardinian.Asymptotics.Table",)
    ROWS: ClassVar[dict[int, tuple[str, str, str]]] = {
        1: ("one", "12", "4 ^ n"),
        2: ("two", "324", "choose (2 * n) n ^ 2"),
        3: ("three", "78732 * n ^ 2", "4 ^ n * choose (2 * n) n ^ 2"),
        4: ("four", "3 ^ 16 * n ^ 4", "4 * choose (2 * n) n ^ 4"),
        5: ("five", "3 ^ 23 * n ^ 8", "16 * 4 ^ n * choose (2 * n) n ^ 4"),
    }

    @property
    def word(self) -> str:
        return self.ROWS[self.r][0]

    @property
    def sides(self) -> tuple[str, str]:
        """The factor of H, and the other side."""
        return self.ROWS[self.r][1:]

    def findings(self) -> list[Finding]:
        left, right = (
            side.replace("choose (2 * n) n", "binomial(2*n,n)").replace(" ", "")
            for side in self.sides
        )
        words = f"{left}*H_{self.r}(n,n) ~ {right}"
        if "binomial" in right:
            words += "; the step from there to Pi, by Wallis's formula, is outside Lean"
        return [Finding(Status.PROVED, words, self.name)]
