"""How far given terms bear a recurrence out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby, pairwise
from typing import Any

from flint import fmpq, fmpz, fmpz_mod_poly_ctx, fmpz_poly, nmod_poly

from ..recurrences.recurrence import Recurrence

Terms = Sequence[int | Fraction]

LEAST_CONFIRMED = 3
_SMALL = 2**16
_PRIME = 2**61 - 1  # residues tell quotients apart as well as the long numbers would
_TAILS = (4, 8, 16, 32)  # enough for a piece that obeys a recurrence of order 15
_NEAR = 10**9  # a root modulo a large prime that is this close to the terms is an integer root


@dataclass(frozen=True)
class Evidence:
    """The recurrence with the least `start` that the terms allow. It leaves out `skipped` terms
    other than 0, and passed `confirmed` equations that could have failed. The first `initial`
    terms determine the rest."""

    recurrence: Recurrence
    confirmed: int
    skipped: int
    initial: int


def weigh(
    recurrence: Recurrence, terms: Terms, offset: int, unseen: range, least: int
) -> Evidence | None:
    """The evidence of `terms = [a(offset), ...]`, whose equations at the places `unseen` had no
    part in finding the recurrence.

    An equation whose summands are all 0 confirms nothing. The result is None with fewer than
    `least` confirmations, and a late start needs more: one for every two terms skipped, or two for
    each if the terms are plain or regular in pieces, since the last piece may be all that obeys it.
    """
    modulus, order = recurrence.modulus, recurrence.order
    begin, confirmed, singular = 0, 0, -1
    for place, leading, summands in _equations(recurrence, terms, offset):
        if sum(summands) != 0:
            begin = place + 1
            break
        confirmed += place in unseen and any(summands)
        if singular < 0 and not leading:
            singular = place
    skipped = sum(map(bool, terms[:begin]))
    if confirmed < least + skipped // 2 or 3 * begin > 2 * len(terms):
        return None
    if confirmed < least + 2 * skipped and (
        _are_plain(terms[begin:], modulus)
        or any(
            _holds_in_pieces(x, terms, offset) for x in [recurrence, *_tail_rules(terms, modulus)]
        )
    ):
        return None
    recurrence = replace(recurrence, start=offset + begin)
    return Evidence(recurrence, confirmed, skipped, max(begin, singular + 1) + order)


def fits_steps(recurrence: Recurrence, terms: Terms, offset: int) -> bool:
    """Whether the roots of a recurrence over the integers fit several steps within the terms.

    At a root of the first coefficient, later terms do not lead back to earlier ones. If the last
    coefficient is 0 just before, earlier terms do not lead on either, and the sequence may jump.
    So a recurrence can fit each step of a staircase that it has seen, but none that is to come.
    A single step, perhaps with a run of roots, is no more than a late start. Nor is a root beside
    a term that is 0 a step: a factor like n - 4 of the sequence puts one there.
    """
    places = range(recurrence.start - offset, len(terms))
    seen = {offset + i for i in places if all(terms[i : i + recurrence.order + 1])}
    first, last = (
        {int(root) for root, _ in fmpz_poly(list(p)).roots() if int(root) in seen}
        for p in (recurrence.coefficients[0], recurrence.coefficients[-1])
    )
    steps = [n for n in first if n + 1 not in first]
    return len(steps) > 1 and any(0 <= n - m < recurrence.order for n in first for m in last)


def open_term(recurrence: Recurrence, first: int, prime: int) -> int | None:
    """The least index from `first` on whose term the recurrence does not determine, because its
    leading coefficient is 0 there. Modulo a small prime there is usually one, so we do not ask."""
    if prime < _NEAR**2:
        return None
    leading = nmod_poly([c % prime for c in recurrence.coefficients[-1]], prime)
    distances = [(int(root) + recurrence.order - first) % prime for root, _ in leading.roots()]
    return min((first + distance for distance in distances if distance < _NEAR), default=None)


def _equations(
    recurrence: Recurrence, terms: Terms, offset: int
) -> Iterator[tuple[int, Any, list[Any]]]:
    """Each equation's place, leading coefficient and summands, from the last to the first."""
    modulus = recurrence.modulus
    polynomials: list[tuple[int, Any]] = [
        (i, nmod_poly(list(p), modulus) if modulus else fmpz_poly(list(p)))
        for i, p in enumerate(recurrence.coefficients)
        if p
    ]
    values: Sequence[Any] = terms if modulus else [_exact(term) for term in terms]
    for place in reversed(range(len(terms) - recurrence.order)):
        factors = [(p(offset + place), values[place + i]) for i, p in polynomials]
        yield place, factors[-1][0], [coefficient * value for coefficient, value in factors]


def _holds_in_pieces(recurrence: Recurrence, terms: Terms, offset: int) -> bool:
    """Whether the recurrence fails, then holds at least twice in a row, and then fails again."""
    terms = _residues(terms, recurrence.modulus) if recurrence.modulus else terms
    equations = _equations(recurrence, terms[1:], offset + 1)  # a first term is often special
    passed = (sum(summands) == 0 for _, _, summands in equations if any(summands))
    runs = [sum(run) for _, run in groupby(passed)]  # a run of failures counts as 0
    return any(run > 1 for run in runs[1:-1])


def _tail_rules(terms: Terms, modulus: int | None) -> set[Recurrence]:
    """The recurrences with constant coefficients that the last few terms obey."""
    prime, rules = modulus or _PRIME, set()
    for size in _TAILS:
        tail = _residues(terms[-size:], prime)
        shortest = fmpz_mod_poly_ctx(prime).minpoly(tail).coeffs()
        if 2 * (len(shortest) - 1) < len(tail):
            rules.add(Recurrence(tuple((int(c),) for c in shortest), modulus=prime))
    return rules


def _are_plain(terms: Terms, modulus: int | None) -> bool:
    """Whether the terms are small, or say no more than small ones would, however large they are.

    That is so if most quotients or most differences of neighbours are repeats, as for 1000^b(n) or
    10^9 + b(n) with a staircase b. A constant one is no staircase, and is not counted as plain.
    """
    if all(isinstance(x, int) and min(abs(x), abs(x - (modulus or 0))) < _SMALL for x in terms):
        return True
    p = modulus or _PRIME
    residues = _residues(terms, p)
    quotients = {b * pow(a, p - 2, p) % p for a, b in pairwise(residues)}
    differences = {(b - a) % p for a, b in pairwise(residues)}
    return 1 < min(len(quotients), len(differences)) <= len(terms) // 2


def _residues(terms: Terms, prime: int) -> list[int]:
    return [x.numerator * pow(x.denominator, prime - 2, prime) % prime for x in terms]


def _exact(term: int | Fraction) -> fmpz | fmpq:
    return fmpz(term) if isinstance(term, int) else fmpq(term.numerator, term.denominator)
