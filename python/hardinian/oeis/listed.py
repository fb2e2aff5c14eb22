"""The sequence of an entry that counts none of our arrays: its terms, and formulas for them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from ..formats.text import Line
from ..maths.evaluation import Number
from ..maths.trees import Expression, FormulaError
from ..maths.trials import BeforeStart, OutOfReach
from ..questions.series import SeriesQuestion


@dataclass(frozen=True)
class Definition:
    """A formula that gives a(n) outright from n = `first` on, and agrees up to n = `tried`.

    `formula` is a tree in n, or a power series. `text` is how we print it.
    """

    kind: Literal["sum", "closed form", "generating function", "determinant"]
    formula: Expression | SeriesQuestion
    text: str
    first: int
    line: Line
    conjectured: bool
    tried: int = field(compare=False)
    value: Callable[[int], Number] = field(compare=False)

    @property
    def place(self) -> str:
        """Such as `the sum in line 3, which is itself a conjecture`."""
        doubt = ", which is itself a conjecture" if self.conjectured else ""
        return f"the {self.kind} in line {self.line.number}{doubt}"


@dataclass(eq=False)
class Listed:
    """The `terms` from a(`offset`) on. The first of the `definitions`, if any, continues them."""

    number: str | None
    offset: int
    terms: list[int]
    definitions: list[Definition] = field(default_factory=list)

    @property
    def last(self) -> int:
        """The index of the last term."""
        return self.offset + len(self.terms) - 1

    def value(self, n: int) -> Number:
        """The term a(n)."""
        if n < self.offset:
            raise BeforeStart(f"it needs a({n}), but the terms start at a({self.offset})")
        if n <= self.last:
            return self.terms[n - self.offset]
        if not self.definitions:
            raise OutOfReach(f"it needs a({n}), but the terms end at a({self.last})")
        try:
            return self.definitions[0].value(n)
        except FormulaError as error:
            raise OutOfReach(f"it needs a({n}), where the definition fails: {error}") from None
