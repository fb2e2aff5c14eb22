"""Certificates for the determinants of a formula: a value for every size, proved or refuted."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..claims.determinants.equations import DeterminantEquation
from ..claims.determinants.formulas import ProvedDeterminant, RefutedDeterminant
from ..claims.determinants.sources import sources_of
from ..claims.determinants.words import claim_text, first_determinants, value_text
from ..formats.formulas.printer import condition_text, formula_text
from ..maths.determinants.evaluations import bits, value_or_none
from ..maths.determinants.families import LEAST_REACH, SIZE, Family
from ..maths.determinants.guessing import guessed_value
from ..maths.determinants.plans import Plan, most_expanded, plans
from ..maths.linear import Linear
from ..maths.sums.search import Counterexample, sum_witness
from ..maths.sums.syntax import Claim
from ..maths.sums.values import NoValue, Point, work
from ..questions.determinants import (
    DeterminantQuestion,
    parse_determinant,
    with_value,
)
from ..questions.words import brief, point_text
from ..support.errors import BadInput, CouldNotCheck, require_meant
from ..toolchain.checking import LeanOptions
from . import budget
from .sum_equations import MAX_DIGITS, MAX_EVALUATED
from .verdicts import Verdict, certify, rejection_as_unchecked

MAX_VALUE_BITS = 1_000_000
"""For a value that is compared with a determinant; Python multiplies it out in about a second."""
MAX_COMPARED = 48
"""Up to this size a value that is not proved is compared with the determinants."""
_COMPARED = 12
"""Up to this size that comes before the search, and at many values of the parameters."""


@dataclass(frozen=True)
class DeterminantVerdict(Verdict):
    """A verdict on the determinants of a formula, and what was `read`.

    `value` is the one that was given or found, as text that is read back to the same claim.
    """

    value: str = ""
    read: str = ""

    def to_json(self) -> dict[str, object]:
        return {**super().to_json(), "value": self.value, "read": self.read}


def certify_det_formula(
    entry: object, value: object = None, *, origin: int = 0, options: LeanOptions = LeanOptions()
) -> DeterminantVerdict:
    """Have Lean prove or refute a value of the n x n determinant with this entry, for all n.

    The entry is a formula in i and j, which count from `origin`, and the value one in n. Each is a
    text or an expression of SymPy. Without a value, one is found. What is outside the class raises
    `BadInput`, and what is neither proved nor refuted `CouldNotCheck`.

    >>> certify_det_formula("(i+j)!").value
    'Product_{k=0..n - 1} k!^2'
    >>> certify_det_formula("binomial(i+j,i)^2", "3^(n-1)").refutation
    'det M = 3^(n - 1) fails at n = 3: the determinant is 41, and the value 9'
    """
    question = parse_determinant(entry, value, origin)
    (claim,) = determinant_claims("determinant", question, budget.is_limited(options))
    refutation = claim.words if isinstance(claim, RefutedDeterminant) else None
    if refutation:
        require_meant(question.doubt, question.guesses)
    with rejection_as_unchecked():
        verdict = certify([claim], "certify det", options, refutation)
    family, read = claim.equation.family, question.read
    if family.letters != question.family.letters:
        read += f"; the formula starts late, and {first_determinants(family)} (computed)"
    text = value_text(family, claim.equation.formula)
    return DeterminantVerdict(**vars(verdict), value=text, read=read)


def determinant_claims(
    name: str, question: DeterminantQuestion, limited: bool = True
) -> list[ProvedDeterminant | RefutedDeterminant]:
    """The proof of the value, which is found if none is given; or the first size that fails."""
    try:
        return [_decided(name, question, limited)]
    except NoValue:
        raise CouldNotCheck("an entry has a pole at the values that were tried for it") from None


def _decided(
    name: str, question: DeterminantQuestion, limited: bool
) -> ProvedDeterminant | RefutedDeterminant:
    end = min(max(_COMPARED, question.first + 1), MAX_COMPARED) + 1
    if failure := _refuted(name, question, range(question.first, end), limited):
        return failure
    try:
        _require_reach(question.family)
        stated = _found(question) if question.value is None else question
        claim = _proved(name, stated, limited)
        if stated.may_add_poles and claim.sources is None and claim.equation.demands[1]:
            raise CouldNotCheck(
                f"it seems to be {value_text(stated.family, claim.value)}, but that form has poles "
                "which were not given; as the --value it is proved away from them"
            )
        return claim
    except CouldNotCheck as error:
        later = range(max(question.first, end), MAX_COMPARED + 1)
        if failure := _refuted(name, question, later, limited):
            return failure
        raise CouldNotCheck(
            f"no witness was found: {error}{_singular(question.family)}\n"
            f"{first_determinants(question.family)}. That was computed, and is no proof for all n"
        ) from None


def _require_reach(family: Family) -> None:
    if any(
        x.unknowns == (SIZE,) and x.at({SIZE: LEAST_REACH}) < 0 < -x[SIZE]
        for x in family.letters.conditions
    ):
        raise CouldNotCheck("the conditions leave only small n; `certify det FILE` checks one size")
    if (reach := family.reach(next(family.random_points()), LEAST_REACH)) < LEAST_REACH:
        raise CouldNotCheck(
            f"a guess needs the sizes up to {LEAST_REACH}, but after {reach} the entries are too "
            "large or the conditions fail"
        )


def _singular(family: Family) -> str:
    """Words for a late leading minor that is 0, which leaves the next cofactors open."""
    point = next(family.random_points())
    sizes = range(most_expanded(family) + 1, family.reach(point, _COMPARED) + 1)
    zero = next((n for n in sizes if not family.determinant(n, point)), None)
    return (
        f"; the leading minor of size {zero} is 0, and too large to be an exception" if zero else ""
    )


def _found(question: DeterminantQuestion) -> DeterminantQuestion:
    family = question.family
    if (guess := guessed_value(family)) is None:
        raise CouldNotCheck(_unfitted(family))
    at_zero = (value_or_none(guess.value, {**x, SIZE: 0}) for x in family.edge_points(0))
    if guess.first > max(question.first, 1) or (not question.first and set(at_zero) != {1}):
        family = replace(family, letters=family.letters.starting(guess.first))
    try:
        return with_value(replace(question, family=family, may_add_poles=True), guess.value)
    except BadInput as error:
        raise CouldNotCheck(f"it seems to be {formula_text(guess.value)}, but {error}") from None


def _unfitted(family: Family) -> str:
    """Why no value was found. A parameter that is 0 may be the only exception to one."""
    positive = [Linear.of({x: 1}, -1) for x in family.letters.naturals[1:]]
    narrower = replace(family, letters=family.letters.given(*positive))
    if positive and any(narrower.edge_points(LEAST_REACH)) and guessed_value(narrower):
        conditions = " and ".join(map(condition_text, positive))
        return f"a product of factorials fits the determinants only if 'for {conditions}' is added"
    return "no product of factorials fits the determinants"


def _compared(family: Family, sizes: range) -> Iterator[tuple[int, Point]]:
    """The sizes, each with points at which the conditions hold and its matrix is not too large."""
    generic = [next(family.random_points())] if family.parameters else []
    for n in sizes:
        edges = [point for point in family.edge_points(n) if family.claims(n, point)]
        for point in [*edges, *generic] if n <= _COMPARED else edges[:1] + edges[1:][-1:]:
            if family.claims(n, point) and family.reach(point, n) == n:
                yield n, point


def _refuted(
    name: str, question: DeterminantQuestion, sizes: range, limited: bool
) -> RefutedDeterminant | None:
    """The first of these sizes at which the value is seen to fail."""
    family, formula = question.family, question.value
    if formula is None:
        return None
    for n, point in _compared(family, sizes):
        place = {SIZE: n, **point}
        steps = work(formula, place, MAX_EVALUATED)
        if steps > MAX_EVALUATED or bits(formula, place) > MAX_VALUE_BITS:
            if n <= most_expanded(family) and point in family.edge_points(n):
                raise BadInput(f"at {point_text(place)} the value is past the limit on its size")
            continue
        true, stated = family.determinant(n, point), value_or_none(formula, place)
        if stated is None or stated == true:
            continue
        words = f"det M = {formula_text(formula)} fails at {point_text(place)}"
        words += f": the determinant is {brief(true)}, and the value {brief(stated)}"
        claim = RefutedDeterminant(
            name, words, DeterminantEquation(family, formula, True), n, point
        )
        if limited and n > 1 and budget.witness_work(claim.rows) > budget.MAX_WITNESS_WORK:
            raise CouldNotCheck(
                f"Python finds that {words}; but that matrix is too large for Lean. {budget.LIFT}"
            )
        return claim
    return None


def _proved(name: str, question: DeterminantQuestion, limited: bool) -> ProvedDeterminant:
    """The proof by the first plan for whose identities the search for sums has witnesses."""
    assert question.value is not None
    first, family = min(question.first, most_expanded(question.family)), question.family
    others = family.letters.without_start()[0]
    kept = replace(others, conditions=tuple(x for x in others.conditions if x[SIZE] <= 0))
    equation, cause = DeterminantEquation(family, question.value), None
    try:
        for plan in plans(replace(family, letters=kept.starting(first)), question.value, first):
            try:
                return _by_plan(name, equation, plan, limited)
            except (BadInput, CouldNotCheck) as error:
                cause = cause or f"a sum over its cofactors was not proved, since {error}"
            except Counterexample:
                cause = cause or "the guesses for its cofactors or its value fail at some size"
    except CouldNotCheck as error:
        cause = cause or str(error)
    raise CouldNotCheck(cause)


def _by_plan(
    name: str, equation: DeterminantEquation, plan: Plan, limited: bool
) -> ProvedDeterminant:
    data, letters = equation.plan_data(plan), equation.family.letters
    sizes = len(letters.naturals) + 1, len(letters.rationals)
    obligations = data.obligations(
        equation.condition.data, equation.entry.data, equation.value.data
    )
    claims = [Claim(*obligation, *sizes) for obligation in obligations]
    witnesses = tuple(sum_witness(claim, claims) for claim in claims)
    if limited and sum(witness.digits for witness in witnesses) > MAX_DIGITS:
        raise CouldNotCheck(f"it is past the limit of {MAX_DIGITS:,} digits. {budget.LIFT}")
    sources = sources_of(equation)
    words = claim_text(equation.family, equation.formula, needed=sources is None)
    return ProvedDeterminant(name, words, equation, data, witnesses, sources)
