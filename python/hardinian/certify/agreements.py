"""The proof that a sum gives the terms of a generating function, by a common recurrence."""

from dataclasses import replace

from flint import fmpz_poly

from ..claims.series import SeriesSequence
from ..claims.series.agreement import Agreement
from ..claims.sums import ProvedSum, SumSequence
from ..maths.recurrences.stated import StatedRecurrence
from ..maths.series.coefficients import sequence
from ..maths.series.witnesses import rise
from ..maths.sums.values import value
from ..support.errors import BadInput, CouldNotCheck
from .series import shared_recurrence, threshold
from .sum_recurrences import found_recurrence, recurrence_claim

MAX_COMPARED = 60
"""For the early terms, which Lean's kernel sums by the definitions."""


def agreement_claims(
    name: str, series: SeriesSequence, summed: SumSequence, limited: bool
) -> tuple[ProvedSum, Agreement]:
    """A recurrence of the sum, and that the sum has the series' terms wherever it has values.

    If they differ, it raises `BadInput` with the first n at which they do.
    """
    known = found_recurrence(f"{name}_recurrence", summed, limited)
    if known.recurrence is None or any(len(gap) > 1 for gap in summed.domain.gaps):
        raise BadInput("the sum must have a value for each n from its first, and no other letter")
    recurrence = known.recurrence
    if recurrence.coefficients[-1][-1] < 0:
        negated = tuple(tuple(-c for c in p) for p in recurrence.coefficients)
        recurrence = replace(recurrence, coefficients=negated)
        claim = recurrence_claim(known.name, summed, StatedRecurrence(recurrence), limited)
        assert isinstance(claim, ProvedSum)
        known = claim
    lead = recurrence.coefficients[-1]
    roots = [int(root) + 1 for root, _ in fmpz_poly(list(lead)).roots()]
    true = threshold(series, recurrence)
    start = max(recurrence.start, summed.first, true or 0, *roots)
    stop = MAX_COMPARED if true is None else min(start + recurrence.order, MAX_COMPARED)
    terms, letter = sequence(series.term, stop, series.egf), summed.domain.letters.variable
    for n in range(summed.first, stop):
        if value(summed.formula, {letter: n}) != terms[n]:
            raise BadInput(f"the sum and the generating function differ at n = {n}")
    if true is None or start + recurrence.order > stop:
        raise CouldNotCheck(f"it takes more than {MAX_COMPARED} terms of the sum to compare it")
    shared = shared_recurrence(name, series, replace(recurrence, start=start), limited)
    words = f"the sum and the generating function agree for all n >= {summed.first}"
    return known, Agreement(name, words, summed, known, shared, start, rise(lead, start))
