"""Guessing from too few terms, after Kauers and Koutschan, *Guessing with Little Data* (2022).

With more unknowns than equations there are always solutions, but those of no meaning have long
coefficients. So we reduce the lattice of the solutions modulo a prime, and test its shortest vector
on the exact terms, the last of which it has not seen.
"""

from functools import reduce

from flint import fmpz_mat, fmpz_mod_ctx, fmpz_mod_mat, fmpz_poly

from ...support.progress import Progress
from ..recurrences.recurrence import Recurrence
from .confirming import LEAST_CONFIRMED, Evidence, fits_steps, weigh
from .sources import Listed

_PRIMES = (2**31 - 1, 2**61 - 1, 2**89 - 1)  # one finds coefficients up to half as long
_ORDERS = (1, 2, 3, 5, 8)  # a recurrence also shows at a higher order, through its multiples
_LEAST_BITS = 4  # for each unknown; shorter terms say too little
_MOST_DEGREE = 20
_MOST_UNKNOWNS = 72  # the time grows with their fourth power
_UNKNOWNS_PER_EQUATION = 2.5


def short_recurrence(
    source: Listed, order: int, degree: int, most: int, progress: Progress
) -> tuple[Evidence, int] | None:
    """The recurrence of the least order found from at most `most` terms, and how many it used."""

    seen = range(len(source.terms))[:-LEAST_CONFIRMED][-most:]

    def attempt(order: int) -> tuple[Evidence, int] | None:
        places = range(max(seen.start, 1), seen.stop - order)  # a first term is often special
        unknowns = min(_MOST_UNKNOWNS, int(_UNKNOWNS_PER_EQUATION * len(places)))
        width = min(degree + 1, _MOST_DEGREE + 1, unknowns // (order + 1))
        if order < 1 or not 0 < len(places) < (order + 1) * width:
            return None
        progress(f"reducing a lattice for order {order}, degree {width - 1}", 0, 0)
        recurrence = _shortest(source, places, order, width)
        if recurrence is None:
            return None
        unseen = range(seen.stop - recurrence.order, len(source.terms))
        evidence = weigh(recurrence, source.terms, source.offset, unseen, LEAST_CONFIRMED)
        if evidence is None or fits_steps(evidence.recurrence, source.terms, source.offset):
            return None
        return evidence, len(seen)

    failed = 0
    for tried in sorted({min(order, each) for each in _ORDERS}):
        if found := attempt(tried):
            while (lower := found[0].recurrence.order - 1) > failed and (better := attempt(lower)):
                found = better
            return found
        failed = tried
    return None


def _shortest(source: Listed, places: range, order: int, width: int) -> Recurrence | None:
    """The shortest solution of these equations, if it is shorter than the terms themselves."""
    size = (order + 1) * width
    explained = sum((term.numerator * term.denominator).bit_length() for term in source.terms)
    enough = (prime for prime in _PRIMES if prime.bit_length() * len(places) >= 1.5 * explained)
    prime = next(enough, _PRIMES[-1])
    if explained < _LEAST_BITS * size or not source.has_residues(prime):
        return None
    terms = source.residues(len(source.terms), prime)
    centre = 1 + order // 2  # coefficients tend to be least as polynomials in the middle index
    equations = [
        [terms[t + i] * (t + centre) ** d for i in range(order + 1) for d in range(width)]
        for t in places
    ]
    echelon, rank = fmpz_mod_mat(equations, fmpz_mod_ctx(prime)).rref()
    rows = [list(map(int, row)) for row in echelon.tolist()[:rank]]
    solved = {row.index(1): row for row in rows}
    basis = [[prime * (j == column) for j in range(size)] for column in solved]
    basis += [
        [-solved[j][column] if j in solved else int(j == column) for j in range(size)]
        for column in range(size)
        if column not in solved
    ]
    vector = fmpz_mat(basis).lll(False, 0.75).tolist()[0]
    if sum(entry.bit_length() for entry in vector) >= explained:
        return None
    polynomials = [fmpz_poly(vector[i : i + width]) for i in range(0, size, width)]
    used = [i for i, p in enumerate(polynomials) if p]
    variable = fmpz_poly([centre - source.offset - used[0], 1])
    polynomials = [p(variable) for p in polynomials[used[0] : used[-1] + 1]]
    common = reduce(fmpz_poly.gcd, polynomials, fmpz_poly([]))
    common *= -1 if polynomials[-1].leading_coefficient() < 0 else 1
    return Recurrence(tuple(tuple(map(int, (p // common).coeffs())) for p in polynomials))
