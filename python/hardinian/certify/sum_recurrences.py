"""Recurrences of a sum: one that a user states, or one that we find."""

from collections.abc import Sequence
from dataclasses import replace

from flint import fmpq_mpoly

from ..claims.sums import EvaluatedSum, ProvedSum, SumSequence, Theorem
from ..maths.recurrences.recurrence import Polynomial, Recurrence
from ..maths.recurrences.stated import StatedRecurrence
from ..maths.sums.identities import Identity, recurrence_side
from ..maths.sums.polynomials import ring_of
from ..maths.sums.search import recurrence_of
from ..support.errors import BadInput, CouldNotCheck
from .sum_equations import Equation

MAX_ORDER = 20
"""For a user's recurrence; each of its terms is one more copy of the sum to telescope."""
MAX_DEGREE = 100
"""For its coefficients, which multiply every polynomial of the witness."""
MAX_MONOMIALS = 120
"""For the factored coefficients of a recurrence with parameters, which the theorem spells out."""
_RESTARTS = 8
"""So many times the start of a found recurrence moves past a value at which it fails."""


def stated_equation(
    name: str, sequence: SumSequence, stated: StatedRecurrence, limited: bool
) -> Equation:
    """A user's recurrence, from its start or that of the sequence, whichever is later."""
    recurrence = stated.recurrence
    if recurrence.modulus:
        raise BadInput("a recurrence modulo a number cannot be proved for a sum")
    if not any(map(any, recurrence.coefficients)):
        raise BadInput("all coefficients of the recurrence are 0")
    if recurrence.order > MAX_ORDER or recurrence.degree > MAX_DEGREE:
        raise BadInput(f"a recurrence may have at most order {MAX_ORDER} and degree {MAX_DEGREE}")
    ring = ring_of(sequence.domain.letters.all[:1])
    *coefficients, free = (
        ring.from_dict({(e,): c for e, c in enumerate(q)})
        for q in (*recurrence.coefficients, recurrence.free)
    )
    identity = _identity(sequence, coefficients, free, max(recurrence.start, 0))
    return Equation(name, identity, limited, sequence, recurrence, stated.shift, "the recurrence")


def recurrence_claim(
    name: str, sequence: SumSequence, stated: StatedRecurrence, limited: bool
) -> ProvedSum | EvaluatedSum:
    """The verdict on a recurrence from where the sequence has values; its stated terms aside."""
    return stated_equation(name, sequence, stated, limited).decided()


def found_recurrence(name: str, sequence: SumSequence, limited: bool) -> ProvedSum:
    """A recurrence of the sequence, from the first value of its variable from which on it holds."""
    letters = sequence.domain.letters
    alone = Identity(sequence.formula, 0, sequence.domain)
    Equation(name, alone, limited).require_early_start()
    found = recurrence_of(Theorem(alone).claim)
    ring = ring_of(letters.all)
    size = len(letters.all)
    coefficients = [ring.from_dict({e[:size]: c for e, c in q.terms()}) for q in found]
    written = sum(len(factor) for q in coefficients if q for factor, _ in q.factor()[1])
    if size > 1 and written > MAX_MONOMIALS:
        raise BadInput(f"its recurrence is past the limit of {MAX_MONOMIALS} monomials")
    equation = Equation(name, _identity(sequence, coefficients), limited, sequence)
    equation = equation.starting(equation.identity.domain.first)
    for _ in range(_RESTARTS):
        if equation.identity.domain.is_void:
            break
        claim = equation.decided()
        if isinstance(claim, ProvedSum):
            return replace(
                claim,
                recurrence=_in_one_letter(coefficients, claim),
                coefficients=tuple(coefficients),
            )
        equation = equation.starting(_past_failures(equation, claim))
    raise CouldNotCheck("the recurrence that was found has exceptions without end")


def _past_failures(equation: Equation, failure: EvaluatedSum | None) -> int:
    """The value of the variable after a run of failures, with the other letters as in the first."""
    assert failure is not None
    n, naturals = equation.identity.letters.variable, equation.identity.letters.naturals
    while failure:
        point = {letter: int(failure.point[letter]) for letter in naturals}
        later = [point | {n: point[n] + step} for step in range(12, 0, -1)]
        failure = equation.failure(later)
    return point[n] + 1


def _identity(
    sequence: SumSequence,
    coefficients: Sequence[fmpq_mpoly],
    free: fmpq_mpoly | None = None,
    start: int = 0,
) -> Identity:
    left = recurrence_side(coefficients, sequence.domain.letters.variable, free)
    domain = sequence.domain.for_terms(len(coefficients) - 1).starting(start)
    if domain.is_void:
        raise BadInput("its conditions leave no place for all the terms of the recurrence")
    return Identity(left, 0, domain, sequence.formula)


def _in_one_letter(coefficients: Sequence[fmpq_mpoly], claim: ProvedSum) -> Recurrence | None:
    """The recurrence as `guess` would give it, if the sum has no parameter."""
    if len(claim.theorem.identity.letters.all) > 1:
        return None

    def listed(q: fmpq_mpoly) -> Polynomial:
        return tuple(int(q[(e,)]) for e in range(int(q.total_degree()) + 1))

    return Recurrence(tuple(map(listed, coefficients)), claim.start)
