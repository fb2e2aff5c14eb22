"""What fits into the embedded Lean's 2 GB, in which the kernel keeps all that it evaluates."""

from math import comb

from ..errors import BadInput

MAX_COUNTER_WORK = 150_000
MAX_DIAGONAL_WORK = 2_200_000_000
MAX_MATRIX = 50
MAX_MATRIX_DIGITS = 3000
"""For the size of the matrix times the digits of its longest entry."""
MAX_SINGULAR_WORK = 250_000
MAX_ARRAY_CELLS = 3600
MAX_EVALUATED_COEFFICIENTS = 150_000
"""For the coefficients of a recurrence times the values of n at which it is checked."""
MAX_PROVED_ORDER = 20
MAX_PROVED_DEGREE = 80


def counter_work(r: int, k: int, n: int | None = None) -> int:
    """About the steps of the counter for n >= k, or for a whole column."""
    states = (r + 1) * k**r
    if n is not None:
        states = min(states, sum(comb(n - 1, j) for j in range(min(r, n - 1) + 1)))
    return int(k * states) + r * r


def diagonal_work(r: int, n: int) -> int:
    """About the memory of Berkowitz's recursion up to n: its long numbers, then its steps."""
    return max(r, 2) ** 2 * n**4 + 6000 * r * n**2 + 2000 * r**3 * n


def require_work(what: str, work: int, limit: int) -> None:
    if work > limit:
        raise BadInput(
            f"{what} is past the limit of what Lean's kernel can check; see docs/commands.md"
        )
