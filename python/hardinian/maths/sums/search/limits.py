"""Where the search stops. Each limit counts work, not time, so that all machines agree."""

from collections.abc import Sequence
from math import comb, prod

from flint import fmpq_mpoly

from ....support.errors import BadInput, CouldNotCheck
from ..polynomials import MAX_DEGREE
from .forms import PLACES, UNIT

MAX_ORDER = 12
"""For a recurrence. The largest power of a binomial coefficient that Lean can check needs 5."""
DEEP_ORDER = 2
"""For a recurrence of sums three deep, under which their summands must cancel."""
MAX_MONOMIALS = 12_000_000
"""For the monomials that elimination goes through, which takes a few seconds."""
MAX_PRODUCTS = 50_000_000
"""For the pairs of monomials that it multiplies, which take as long with several letters."""
MAX_EXPANDED = 500_000
"""For the monomials of a product times its factors; a class of terms has many such products."""
MAX_WRITTEN = 1_000
"""For the terms of a sum that is written out, where its letters have become numbers."""
MAX_FACTORIAL = 10_000
"""For the factors of a factorial that is evaluated there."""
MAX_CASES = 1_000
"""For the cases that the search looks at. Each takes Python a few milliseconds."""


class Stuck(CouldNotCheck):
    """This way of proving a goal fails, but another may still work."""


COUNTED = "Fibonacci and harmonic count as sums, and a product of sums as nested"


def require_small(what: str, value: int, limit: int) -> None:
    if abs(value) > limit:
        raise BadInput(f"its proof needs {what} past the limit of {limit:,}")


def no_recurrence(depth: int) -> BadInput:
    """The refusal of sums of this depth for which no order was enough."""
    if depth > 2:
        return BadInput(
            f"a sum three deep is past the limit, unless only its outer bounds vary; {COUNTED}"
        )
    return BadInput(f"its recurrence is past the limit of order {MAX_ORDER}")


def require_degree(value: int) -> None:
    if value > MAX_DEGREE:
        raise BadInput(f"its certificate is past the limit of degree {MAX_DEGREE}")


def multiplied(powers: Sequence[tuple[fmpq_mpoly, int]]) -> fmpq_mpoly:
    """The product of these powers of polynomials, unless it could be too large."""
    varying = [(q, e) for q, e in powers if e and len(q) > 1]
    if prod(len(q) ** e for q, e in varying) * len(varying) > MAX_EXPANDED:
        degrees = [sum(e * int(q.degrees()[i]) for q, e in varying) for i in PLACES]
        total, letters = sum(e * int(q.total_degree()) for q, e in varying), sum(map(bool, degrees))
        monomials = min(prod(d + 1 for d in degrees), comb(total + letters, letters))
        if monomials * len(varying) > MAX_EXPANDED:
            raise BadInput("a polynomial in its certificate is past the limit of size")
    return prod((q if e == 1 else q**e for q, e in powers if e), start=UNIT)


class Budget:
    """The work that one search has done."""

    def __init__(self) -> None:
        self.monomials = self.products = self.cases = 0

    def count_case(self) -> None:
        self.cases += 1
        if self.cases > MAX_CASES:
            raise BadInput(f"the search for its proof is past the limit of {MAX_CASES:,} cases")

    def count_products(self, polys: Sequence[fmpq_mpoly], other: fmpq_mpoly) -> None:
        """Account for multiplying these polynomials by another, or for finding common factors."""
        size = sum(map(len, polys))
        self.monomials += size
        self.products += size * len(other)
        require_degree(max(int(max(q.degrees())) for q in polys))
        if self.monomials > MAX_MONOMIALS or self.products > MAX_PRODUCTS:
            raise BadInput("the search for its recurrence is past the limit of size")
