"""A formula for the determinant, guessed from the first ones.

The *pivot* p(k) is the determinant of size k + 1 over that of size k. If p(k + 1)/p(k) is a
rational function, then p(k) is a product of factorials. The determinant is the pivots' product.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from math import prod

from ..linear import Linear, Rational
from ..sums.letters import Letters
from ..sums.values import NoValue, Point, value
from ..trees import Expression, Node, joined, number_tree, raised, substituted
from .cofactors import SETTLED
from .families import COLUMN, ROW, SIZE, Family
from .fitting import Sample, fitted
from .products import formula_of, with_ratio
from .terms import NoTerm, Term, quotient_of, term_of

_TESTED = 3
"""A guess is compared with the determinants up to so many sizes after `SETTLED`."""


@dataclass(frozen=True)
class Guess:
    """A value for all sizes from `first` on. `pivot` is its ratio at n and at n - 1."""

    value: Expression
    first: int
    pivot: Expression


def guessed_value(family: Family) -> Guess | None:
    """The formula that holds from the earliest size, if the determinants are a product."""
    point = next(family.random_points())
    if not any(family.determinant(n, point) for n in range(SETTLED, family.reach(point, 12) + 1)):
        return _tested(family, 0, 0)
    k = next(x for x in "kmlrst" if x not in family.parameters)
    if not (ratio := fitted(family, (k,), partial(_ratios, family, k))):
        return None
    guesses = []
    for start in range(SETTLED):
        try:
            guess = _from(family, with_ratio(ratio, k), k, start)
        except NoTerm:
            continue
        if guess and guess.first == 1:
            return guess
        guesses += [guess] if guess else []
    return min(guesses, key=lambda guess: guess.first, default=None)


def _ratios(family: Family, k: str, point: Point, size: int) -> Iterator[Sample]:
    d = [family.determinant(n, point) for n in range(size + 1)]
    for i in range(SETTLED - 1, size - 1):
        if d[i] and d[i + 1]:
            yield {k: i}, d[i + 2] * d[i] / d[i + 1] ** 2


def _from(family: Family, shape: Term, k: str, start: int) -> Guess | None:
    """The guess in which the pivots from `start` on are a multiple of `shape`."""
    before, after = _determinant(family, start), _determinant(family, start + 1)
    pivot = (shape / shape.at(k, Linear.of({}, start)) * after / before).reduced()
    letters = family.letters
    inner = replace(letters, naturals=(*letters.naturals, k)).given(Linear.of({k: 1}, -start))
    if pivot.factorials or any(exponent.unknowns != (k,) for exponent in pivot.powers.values()):
        last = Linear.of({SIZE: 1}, -1).tree()
        whole: Expression = Node("product", (formula_of(pivot, inner), k, start, last))
        factor = formula_of(before, letters)
        whole = whole if factor == 1 else Node("*", (factor, whole))
    else:
        whole = _closed(pivot, k, start, before, letters)
    later = pivot.at(k, Linear.of({SIZE: 1}, -1))
    return _tested(family, whole, formula_of(later, letters.starting(start + 1)))


def _closed(pivot: Term, k: str, start: int, before: Term, letters: Letters) -> Expression:
    """The product of pivots without factorials, where powers get a quadratic exponent."""
    rest = with_ratio(pivot.rational_part.at(k, Linear.of({SIZE: 1})), SIZE)
    rest *= before / rest.at(SIZE, Linear.of({}, start))
    slopes = {base: int(exponent[k]) for base, exponent in pivot.powers.items()}
    next_row = Term(powers={base: Linear.of({SIZE: e}) for base, e in slopes.items()})
    is_next = len((rest / next_row).powers) < len(rest.powers)
    rest, other = (rest / next_row, 1) if is_next else (rest, -1)
    triangle = Node("*", (SIZE, Linear.of({SIZE: 1}, other).tree(), Node("inverse", (2,))))
    powers = []
    for sign in (1, -1):
        bases = {base: sign * e for base, e in slopes.items() if sign * e > 0}
        number = prod(base**e for base, e in bases.items() if isinstance(base, int))
        others = [raised(base, e) for base, e in bases.items() if not isinstance(base, int)]
        if bases:
            base = joined("*", [number_tree(number), *others][number == 1 :])
            powers.append((Node("^", (base, triangle)), sign))
            rest /= term_of(base) ** (sign * start * (start - 1) // 2)
    plain = formula_of(rest, letters.starting(max(start, 1)))
    return quotient_of(1, [*powers, (plain, 1)])


def _determinant(family: Family, n: int) -> Term:
    """The determinant of one size, as a rational function times a power of an entry."""
    if not family.parameters or not n:
        return Term(family.determinant(n))
    for row, column in ((0, 0), (0, 1), (1, 0), (1, 1)):
        place = {ROW: row + family.origin, COLUMN: column + family.origin}
        if family.at(row, column, next(family.random_points())):
            scale = term_of(substituted(family.entry, place)).reduced()
            if found := fitted(family, (), partial(_scaled, family, n, (row, column))):
                return found * scale**n
            break
    raise NoTerm


def _scaled(
    family: Family, n: int, cell: tuple[int, int], point: Point, _: int
) -> Iterator[Sample]:
    if scale := Fraction(family.at(*cell, point)):
        yield {}, family.determinant(n, point) / scale**n


def _tested(family: Family, formula: Expression, pivot: Expression) -> Guess | None:
    """The guess, from the size on which it has the right values at the edges and elsewhere."""

    def holds(n: int, point: Point) -> bool:
        try:
            stated: Rational = value(formula, {**point, SIZE: n})
        except NoValue:
            return False
        return stated == family.determinant(n, point)

    generic = next(family.random_points())
    for n in range(family.reach(generic, SETTLED + _TESTED), 0, -1):
        if not all(holds(n, point) for point in (generic, *family.edge_points(n))):
            return Guess(formula, n + 1, pivot) if n < SETTLED else None
    return Guess(formula, 1, pivot)
