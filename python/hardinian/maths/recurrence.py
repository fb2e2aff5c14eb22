"""Linear recurrences with polynomial coefficients."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

Polynomial = tuple[int, ...]
"""Integer coefficients, constant term first."""


def evaluate(polynomial: Sequence[int], n: int) -> int:
    """The value of the polynomial at `n`."""
    value = 0
    for coefficient in reversed(polynomial):
        value = value * n + coefficient
    return value


@dataclass(frozen=True)
class Recurrence:
    """`sum(p_i(n) * a(n+i)) + free(n) = 0` for every `n >= start`, perhaps modulo a prime."""

    coefficients: tuple[Polynomial, ...]
    start: int = 1
    free: Polynomial = ()
    modulus: int | None = None

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1

    @property
    def degree(self) -> int:
        return max(map(len, self.coefficients)) - 1

    def residual(self, n: int, window: Sequence[int]) -> int:
        """The left side at `n`, given `window = [a(n), ..., a(n + order)]`."""
        pairs = zip(self.coefficients, window, strict=True)
        total = evaluate(self.free, n) + sum(evaluate(p, n) * term for p, term in pairs)
        return total % self.modulus if self.modulus else total

    def extend(self, known: Sequence[int], offset: int = 1) -> Iterator[int]:
        """Yield `known = [a(offset), ...]`, then without end the integers that must follow."""
        first = offset + len(known) - self.order
        if self.modulus or first < max(self.start, offset):
            raise ValueError("these terms do not determine the next")
        yield from known
        window = [*known[first - offset :], 0]
        for n in count(first):
            term, rest = divmod(-self.residual(n, window), evaluate(self.coefficients[-1], n))
            if rest:
                raise ArithmeticError(f"the recurrence gives no integer at n = {n}")
            yield term
            window = [*window[:-1], term, 0][1:]
