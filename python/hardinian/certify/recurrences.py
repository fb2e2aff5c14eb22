"""Certificates for users' recurrences of a diagonal: proved, checked on terms, or refuted."""

from ..claims.base import StatedClaim
from ..claims.recurrences import CheckedRecurrence, ProvedRecurrence, RefutedRecurrence
from ..maths import limits
from ..maths.counts.methods import terms
from ..maths.recurrences.linearisation import LINEARISED, linearise
from ..maths.recurrences.recurrence import Recurrence
from ..maths.recurrences.stated import StatedRecurrence
from ..support.errors import BadInput, require_range
from ..toolchain.checking import LeanOptions
from . import budget
from .counts import term_claim
from .verdicts import Verdict, certify, wrong_value

DEFAULT_TO = 30
MAX_HORNER_WORK = 1_300_000_000
MAX_HORNER_DEGREE = 3000


def _provable(r: int, recurrence: Recurrence, limited: bool) -> bool:
    """Whether the recurrence follows from a proved system, by a check that fits into the kernel."""
    if r not in LINEARISED or recurrence.modulus:
        return False
    linear = linearise(r)
    small = max(recurrence.degree, len(recurrence.free) - 1) <= MAX_HORNER_DEGREE
    fits = not limited or (small and linear.work(recurrence) <= MAX_HORNER_WORK)
    return fits and linear.implies(recurrence)


def _reach(r: int, recurrence: Recurrence) -> int:
    """The last n at which the kernel can evaluate the recurrence."""
    n = 0
    while budget.diagonal_work(r, n + 1) <= budget.MAX_DIAGONAL_WORK:
        n += 1
    return n - recurrence.order


def recurrence_claim(
    name: str, r: int, stated: StatedRecurrence, to: int | None = None, limited: bool = True
) -> ProvedRecurrence | CheckedRecurrence | RefutedRecurrence:
    """The strongest claim that we can make of the recurrence."""
    recurrence, shift = stated.recurrence, stated.shift
    require_range("r", r, 0, limits.MAX_R)
    if recurrence.start < 1:
        raise BadInput(
            f"the recurrence starts at a({recurrence.start}), but the terms start at a(1)"
        )
    if not any(map(any, recurrence.coefficients)):
        raise BadInput("all coefficients of the recurrence are 0")
    if to is not None and to - shift < recurrence.start:
        raise BadInput(
            f"--to must be at least {recurrence.start + shift}, where the recurrence starts"
        )
    if _provable(r, recurrence, limited):
        return ProvedRecurrence(name, r, recurrence, shift)

    reach = _reach(r, recurrence)
    size = sum(map(len, recurrence.coefficients))
    most = min(reach, recurrence.start - 1 + budget.MAX_EVALUATED_COEFFICIENTS // size)
    if not limited:
        reach = most = max(reach, recurrence.start if to is None else to - shift)
    last = min(most, recurrence.start + DEFAULT_TO - 1) if to is None else to - shift
    if not recurrence.start <= last <= most:
        reached = f"up to n = {most + shift}" if most >= recurrence.start else "at no n"
        raise BadInput(
            f"past the limit: the embedded Lean can check this recurrence {reached}. {budget.LIFT}"
        )
    # Python looks as far as Lean could, so that a later failure is not passed as "checked".
    values = terms(r, reach + recurrence.order)
    for n in range(recurrence.start, (reach if to is None else last) + 1):
        if recurrence.residual(n, values[n - 1 : n + recurrence.order]):
            return RefutedRecurrence(name, r, recurrence, shift, n)
    return CheckedRecurrence(name, r, recurrence, shift, last)


def certify_recurrence(
    r: int,
    recurrence: Recurrence | StatedRecurrence,
    *,
    to: int | None = None,
    options: LeanOptions = LeanOptions(),
) -> Verdict:
    """Have Lean prove a recurrence of H_r(n,n) for all n, check it up to n = `to`, or refute it.

    >>> recurrence = Recurrence(((4,), (-5,), (1,)), start=1)  # 4 a(n) - 5 a(n+1) + a(n+2) = 0
    >>> certify_recurrence(1, recurrence).findings[0].statement
    'the recurrence for H_1(n,n) holds for all n >= 1'
    """
    stated = StatedRecurrence(recurrence) if isinstance(recurrence, Recurrence) else recurrence
    limited = budget.is_limited(options)
    claim = recurrence_claim("recurrence", r, stated, to, limited)
    refutation = claim.failure if isinstance(claim, RefutedRecurrence) else None
    claims: list[StatedClaim] = [claim]
    for n, value in dict(stated.initial).items():
        term = term_claim(r, n, n, limited=limited)
        claims.append(term)
        refutation = refutation or wrong_value(term, term.value, value)
    if refutation:
        stated.require_meant()
    return certify(claims, f"certify recurrence {r}", options, refutation)
