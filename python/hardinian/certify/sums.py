"""Certificates for users' binomial sums: a recurrence or an identity, proved or refuted."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ..claims.base import StatedClaim
from ..claims.sums import EvaluatedSum, ProvedSum, SumSequence
from ..formats.formulas.printer import formula_text, recurrence_summary
from ..formats.recurrence_json import to_json
from ..maths.linear import Linear
from ..maths.recurrences.recurrence import Recurrence
from ..maths.recurrences.stated import StatedRecurrence
from ..maths.sums.identities import Domain, Identity, term
from ..maths.sums.letters import Letters
from ..maths.sums.polynomials import expanded
from ..maths.trees import Expression, number_tree
from ..questions.sums import (
    Defined,
    SumQuestion,
    parse_sum,
    read_sequence,
    where_defined,
)
from ..questions.words import brief
from ..support.errors import BadInput, CouldNotCheck, require_meant
from ..toolchain.checking import LeanOptions
from . import budget
from .sum_equations import Equation
from .sum_recurrences import found_recurrence, stated_equation
from .verdicts import Verdict, certify, rejection_as_unchecked

_BACKWARDS = (
    "a last index is well below its first there, and we take no terms, unlike SymPy and Maple"
)


@dataclass(frozen=True)
class SumVerdict(Verdict):
    """A verdict on a sum, and what was `read`.

    If a recurrence of a sum in one letter was proved, it is `recurrence`. If one was found, also
    for a sum with parameters, `coefficients` has those of a(n), a(n+1), ... as text.
    """

    recurrence: Recurrence | None = None
    read: str = ""
    coefficients: tuple[str, ...] = ()

    def to_json(self) -> dict[str, object]:
        return {
            **super().to_json(),
            "recurrence": self.recurrence and to_json(self.recurrence),
            "read": self.read,
            "coefficients": list(self.coefficients) or None,
        }


@dataclass(frozen=True)
class SumClaims:
    """What to ask of Lean, and what it means once Lean agrees.

    If the claims are narrower than the question, `shortfall` says why.
    """

    claims: tuple[StatedClaim, ...]
    read: str
    shortfall: str = ""

    @property
    def failure(self) -> EvaluatedSum | None:
        return next((c for c in self.claims if isinstance(c, EvaluatedSum) and not c.equal), None)

    @property
    def refutation(self) -> str | None:
        return self.failure.words if self.failure else None

    @property
    def proved(self) -> list[ProvedSum]:
        """The claims for all values, unless another is refuted."""
        return [] if self.refutation else [c for c in self.claims if isinstance(c, ProvedSum)]

    @property
    def recurrence(self) -> Recurrence | None:
        return next((claim.recurrence for claim in self.proved), None)

    def certified(self, command: str, options: LeanOptions) -> SumVerdict:
        """Lean's verdict. If it rejects our witness, that says nothing about the claim."""
        with rejection_as_unchecked():
            verdict = certify(self.claims, command, options, self.refutation)
        if self.shortfall and not self.refutation:
            narrower = "; ".join(claim.words for claim in self.proved)
            raise CouldNotCheck(f"{self.shortfall}. Lean proved only a narrower claim: {narrower}")
        texts = (formula_text(expanded(q)) for claim in self.proved for q in claim.coefficients)
        return SumVerdict(
            **vars(verdict), recurrence=self.recurrence, read=self.read, coefficients=tuple(texts)
        )


def certify_sum(
    formula: object,
    recurrence: Recurrence | StatedRecurrence | None = None,
    *,
    options: LeanOptions = LeanOptions(),
) -> SumVerdict:
    """Have Lean prove or refute an equation of binomial sums, or a recurrence of one sum.

    The formula is a text, or an expression or equation of SymPy. For a sum alone and without a
    `recurrence`, one is found. What is outside the class raises `BadInput`, and what is neither
    proved nor refuted `CouldNotCheck`.

    >>> verdict = certify_sum("Sum_{k=0..n} C(x,k)*C(y,n-k) = C(x+y,n)")
    >>> verdict.holds, verdict.read
    (True, 'n is a natural number, and x and y are any rational numbers')
    >>> certify_sum("Sum_{k=0..n} C(n,k)^2").recurrence.coefficients
    ((-2, -4), (1, 1))
    """
    stated = StatedRecurrence(recurrence) if isinstance(recurrence, Recurrence) else recurrence
    claims = sum_claims(parse_sum(formula), stated, budget.is_limited(options))
    return claims.certified("certify sum", options)


def sum_claims(
    question: SumQuestion, stated: StatedRecurrence | None = None, limited: bool = True
) -> SumClaims:
    """The proof or the refutation. A range goes with the claim, so with the n of `stated`."""
    if len(question.sides) == 1:
        found = _stated(question, stated, limited) if stated else _found(question, limited)
    elif stated:
        raise BadInput("a recurrence goes with one sum, not with an equation")
    else:
        found = _chain(question, limited)
    if found.refutation and stated:
        stated.require_meant()
    if found.refutation:
        require_meant(question.doubt, question.guesses)
    notes = [found.read, *question.notes]
    if found.failure and found.failure.has_backward_sum:
        if question.is_sympy:
            raise BadInput(f"{found.refutation}, but {_BACKWARDS}")
        notes.append(_BACKWARDS)
    read = "; ".join(filter(None, notes))
    return replace(found, read=read, shortfall=found.shortfall or question.shortfall)


def sum_sequence(name: str, tree: Expression, start: int = 0) -> SumSequence:
    """A formula in n as a sequence, from `start` on and after its last pole."""
    return SumSequence(name, *read_sequence(tree, start))


def identity_claim(
    name: str, sequence: SumSequence, tree: Expression, start: int, limited: bool
) -> ProvedSum | EvaluatedSum:
    """The verdict on a(n) = tree, from `start` on and after the last pole of either side."""
    formula, domain = read_sequence(tree, max(start, sequence.first))
    identity = Identity(term("n"), formula, domain, sequence.formula)
    return Equation(name, identity, limited, sequence).decided()


def _chain(question: SumQuestion, limited: bool) -> SumClaims:
    """The verdicts on each two neighbouring sides, up to the first that is refuted."""
    parts = []
    for place, sides in enumerate(pairwise(question.sides), 1):
        defined = where_defined(sides, question.letters)
        name = "identity" if place == 1 else f"identity_{place}"
        parts.append(_decided(Equation(name, Identity(*sides, defined.domain), limited), defined))
        if parts[-1].refutation:
            return parts[-1]
    notes = dict.fromkeys(part.read for part in parts if part.read)
    shortfall = next((part.shortfall for part in parts if part.shortfall), "")
    return SumClaims(tuple(c for part in parts for c in part.claims), "; ".join(notes), shortfall)


def _decided(equation: Equation, defined: Defined) -> SumClaims:
    """The verdict on an equation, given where its sums have a value."""
    if defined.objection:
        if failure := equation.early_failure():
            return SumClaims((failure,), "")
        raise BadInput(defined.objection)
    equation, note = _started(equation, defined)
    try:
        return SumClaims((equation.decided(),), note)
    except (BadInput, CouldNotCheck) as error:
        if equation.identity.domain.first < defined.later:
            return SumClaims((equation.starting(defined.later).decided(),), defined.note)
        if isinstance(error, CouldNotCheck) and (claim := equation.narrower()):
            return SumClaims((claim,), note, str(error))
        raise


def _started(equation: Equation, defined: Defined) -> tuple[Equation, str]:
    """An equation in one letter with its start spelled out, and the reason for a late one."""
    domain, letters = equation.identity.domain, equation.identity.letters
    if len(letters.all) > 1:
        return equation, ""
    early = range(defined.later - 1, -1, -1)
    failure = equation.failure({letters.variable: n} for n in early)
    first = defined.later if failure else domain.first
    note = defined.note if first == defined.later else ""
    if failure:
        note += f", and is false at {letters.variable} = {failure.point[letters.variable]}"
    return equation.starting(first), note


def _sequence(side: Expression, domain: Domain) -> tuple[SumSequence, str]:
    """The sequence under a name that is none of its letters, and its definition in words."""
    name = next(name for name in "aSTUVW" if name not in domain.letters.all)
    words = f"{name}({domain.letters.variable}) = {formula_text(side)}"
    return SumSequence(name, side, domain), words


def _found(question: SumQuestion, limited: bool) -> SumClaims:
    defined = where_defined(question.sides, question.letters)
    if defined.objection:
        raise BadInput(defined.objection)
    domain = defined.domain.starting(defined.later) if defined.later else defined.domain
    if domain.has_last:
        raise BadInput(
            f"a recurrence needs a range like 'for n > 2', without a last {domain.letters.variable}"
        )
    sequence, words = _sequence(question.sides[0], domain)
    claim = found_recurrence("recurrence", sequence, limited)
    return SumClaims((sequence, claim), "; ".join(filter(None, (words, defined.note))))


def _stated(question: SumQuestion, stated: StatedRecurrence, limited: bool) -> SumClaims:
    (side,), letters = question.sides, question.letters
    unranged, start = letters.without_start()
    if start is not None or stated.ranged:
        first = max(stated.recurrence.start, 0, (start or 0) - stated.shift)
        stated = replace(stated, recurrence=replace(stated.recurrence, start=first))
        letters = unranged.starting(first)
    defined = where_defined([side], letters)
    domain = defined.domain.starting(defined.later) if defined.later else defined.domain
    sequence, words = _sequence(side, domain)
    equation = stated_equation("recurrence", sequence, stated, limited)
    found = _decided(equation, Defined(domain, defined.objection))
    values = _initial_values(side, unranged, stated, limited)
    read = "; ".join(filter(None, (words, defined.note, recurrence_summary(stated))))
    return SumClaims((sequence, *found.claims, *values), read, found.shortfall)


def _initial_values(
    side: Expression, letters: Letters, stated: StatedRecurrence, limited: bool
) -> Iterator[ProvedSum | EvaluatedSum]:
    for n, value in dict(stated.initial).items():
        gap = Linear.of({letters.variable: 1}, -n)
        defined = where_defined([side], letters.given(gap, -gap))
        if defined.objection or n < 0:
            raise BadInput(f"a({n}) is given, but {defined.objection or 'the sum starts at 0'}")
        identity = Identity(side, number_tree(value), defined.domain)
        equation = Equation(f"recurrence_at_{n}", identity, limited, title=f"a(n) = {brief(value)}")
        yield equation.decided() if letters.all[1:] else equation.evaluated({letters.variable: n})
