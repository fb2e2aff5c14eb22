"""Certificates for power series: a recurrence of the coefficients, or an equation of two series."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from ..claims.base import StatedClaim
from ..claims.series import EvaluatedSeries, ProvedSeries, SeriesSequence
from ..claims.series.lean_terms import LeftSide
from ..formats.formulas.printer import formula_text, recurrence_summary
from ..formats.recurrence_json import to_json
from ..maths.recurrences.recurrence import Recurrence
from ..maths.recurrences.stated import StatedRecurrence
from ..maths.series.coefficients import sequence as first_terms
from ..maths.series.finding import recurrence_of, whole
from ..maths.series.terms import Term
from ..maths.series.tower import OutsideClass
from ..maths.series.witnesses import Generator, Residuals, tower_of
from ..questions.from_sympy import as_statement
from ..questions.series import SeriesQuestion, series_question
from ..support.digits import number_text
from ..support.errors import BadInput, CouldNotCheck, require_meant
from ..toolchain.checking import LeanOptions
from . import budget
from .verdicts import Verdict, certify, rejection_as_unchecked

MAX_ORDER = 100
MAX_DEGREE = 40
"""For a recurrence; the certificate differentiates the series once for each degree."""
MAX_DIGITS = 250_000
"""For the witness, which Lean has to read and to multiply out."""
MAX_PRODUCTS = 200_000
"""For the products of two coefficients by which Lean's kernel confirms the first terms."""
MAX_N = 1000
"""For the last term that is worked out."""
_TRIED = 24
"""At so many n a claim is tried before the search for its proof."""
_ALL_ZERO = Recurrence(((1,),), 0)


@dataclass(frozen=True)
class SeriesVerdict(Verdict):
    """A verdict on a series, with the recurrence if one was proved, and what was `read`."""

    recurrence: Recurrence | None = None
    read: str = ""

    def to_json(self) -> dict[str, object]:
        proved = self.recurrence and to_json(self.recurrence)
        return super().to_json() | {"recurrence": proved, "read": self.read}


def certify_series(
    formula: object,
    recurrence: Recurrence | StatedRecurrence | None = None,
    *,
    egf: bool = False,
    options: LeanOptions = LeanOptions(),
) -> SeriesVerdict:
    """Have Lean prove or refute a recurrence of a series' coefficients, or that two are equal.

    The `formula` is text or a SymPy expression. Without a `recurrence`, one is found. With `egf`,
    the sequence is n! times the coefficients.

    >>> verdict = certify_series("A = 1 + x*A^2")
    >>> verdict.findings[0].statement
    '(n + 2)*a(n+1) - 2*(2*n + 1)*a(n) = 0 for all n >= 0'
    """
    statement = as_statement(formula)
    question = series_question(statement, egf)
    stated = StatedRecurrence(recurrence) if isinstance(recurrence, Recurrence) else recurrence
    claims = series_claims(question, stated, budget.is_limited(options))
    failed = [c.words for c in claims if isinstance(c, EvaluatedSeries) and not c.equal]
    if failed:
        require_meant(statement.doubt, statement.guesses)
    if failed and stated:
        stated.require_meant()
    with rejection_as_unchecked():
        verdict = certify(claims, "certify series", options, failed[0] if failed else None)
    asked = [f for c in claims if not isinstance(c, SeriesSequence) for f in c.findings()]
    verdict = replace(verdict, findings=tuple(dict.fromkeys([*asked, *verdict.findings])))
    proved = [c.recurrence for c in claims if isinstance(c, ProvedSeries) and not c.other]
    found = proved[0] if proved and not failed else None
    return SeriesVerdict(**vars(verdict), recurrence=found, read=_read(question, stated))


def _read(question: SeriesQuestion, stated: StatedRecurrence | None) -> str:
    power = f"{question.variable}^n{'/n!' if question.egf else ''}"
    start = "" if question.sides[1:] else f"a(n) is the coefficient of {power} in "
    summary = [recurrence_summary(stated)] if stated else []
    return "; ".join([start + question.text, *question.notes, *summary])


def series_claims(
    question: SeriesQuestion, stated: StatedRecurrence | None = None, limited: bool = True
) -> list[StatedClaim]:
    """The definitions, and then the proof or the refutation."""
    if len(question.sides) > 2:
        raise BadInput("give one equation, between two series")
    sides = zip("ab", question.sides, strict=False)
    first, *others = (SeriesSequence(name, side, question.egf) for name, side in sides)
    if others and stated:
        raise BadInput("a recurrence goes with one series, not with an equation of two")
    if others:
        return [first, *others, *identity_claims("identity", first, others[0], limited)]
    if stated:
        return [first, *recurrence_claims("recurrence", first, stated, limited)]
    return [first, found_recurrence("recurrence", first, limited)]


def found_recurrence(name: str, sequence: SeriesSequence, limited: bool) -> ProvedSeries:
    """A recurrence of the sequence, from the first n from which on it holds."""
    with _in_class():
        recurrence = Recurrence(recurrence_of(sequence.term, sequence.egf), 0)
    _require_size(recurrence, "its recurrence")
    start = threshold(sequence, recurrence)
    assert start is not None
    words = f"{formula_text(LeftSide(sequence.name, recurrence.coefficients).tree)} = 0"
    return _Question(sequence, None, replace(recurrence, start=start), limited).proved(name, words)


def shared_recurrence(
    name: str, sequence: SeriesSequence, recurrence: Recurrence, limited: bool
) -> ProvedSeries:
    """A recurrence that holds from its start, with the terms that the first step needs."""
    known = recurrence.start + recurrence.order
    return _Question(sequence, None, recurrence, limited).proved(name, "the recurrence", known)


def threshold(sequence: SeriesSequence, recurrence: Recurrence) -> int | None:
    """The least n >= 0 from which on the recurrence holds; None if it fails infinitely often."""
    _require_size(recurrence, "the recurrence")
    return _Question(sequence, None, recurrence, False).threshold()


def recurrence_claims(
    name: str,
    sequence: SeriesSequence,
    stated: StatedRecurrence,
    limited: bool,
    start: int | None = None,
) -> Iterator[ProvedSeries | EvaluatedSeries]:
    """The verdict on a recurrence, and then on its stated terms. `start` counts in the user's n.

    If it fails only finitely often, its refutation is followed by its proof from the true start.
    """
    recurrence, shift = stated.recurrence, stated.shift
    _require_size(recurrence, "the recurrence")
    first = max(recurrence.start, 0, 0 if start is None else start - shift)
    question = _Question(sequence, None, replace(recurrence, start=first), limited, shift)
    failure = question.first_failure()
    if failure is None:
        yield question.proved(name, "the recurrence holds")
    else:
        yield question.refuted(name, f"the recurrence fails at n = {failure + shift}", failure)
        with suppress(BadInput, CouldNotCheck):  # the refutation stands without it
            if (true := question.threshold()) is not None:
                later = replace(question, recurrence=replace(recurrence, start=true))
                suffix = str(true + shift).replace("-", "minus_")
                yield later.proved(f"{name}_from_{suffix}", "the recurrence holds")
    for n, value in dict(stated.initial).items():
        if n < 0:
            raise BadInput(f"a({n}) is given, but the series starts at n = 0")
        tower = _tower(sequence.term, n + 1, limited)
        equal = first_terms(sequence.term, n + 1, sequence.egf)[n] == value
        words = f"a({n}) {'=' if equal else 'is not'} {_brief(value)}"
        left = LeftSide(sequence.name, _ALL_ZERO.coefficients)
        yield EvaluatedSeries(f"{name}_at_{n}", words, sequence, None, left, n, value, equal, tower)


def identity_claims(
    name: str, left: SeriesSequence, right: SeriesSequence, limited: bool
) -> Iterator[ProvedSeries | EvaluatedSeries]:
    """The proof that the two series are equal, or else the first coefficients that differ."""
    if left.egf != right.egf:
        raise BadInput("an ordinary generating function cannot be compared with an exponential one")
    question = _Question(left, right, _ALL_ZERO, limited)
    if (n := question.first_failure()) is None:
        yield question.proved(name, "the two series are equal")
    else:
        values = " and ".join(_brief(first_terms(side.term, n + 1)[n]) for side in (left, right))
        yield question.refuted(name, f"the coefficients of x^{n} differ: they are {values}", n)


@dataclass(frozen=True)
class _Question:
    """Whether the sequence, or its difference from `other`, obeys the recurrence.

    The user's n is ours plus `shift`.
    """

    sequence: SeriesSequence
    other: SeriesSequence | None
    recurrence: Recurrence
    limited: bool
    shift: int = 0

    @property
    def residuals(self) -> Residuals:
        term = self.sequence.term - self.other.term if self.other else self.sequence.term
        egf = self.sequence.egf and not self.other
        rows = self.recurrence.coefficients
        order = max(i for i, row in enumerate(rows) if any(row))  # as Lean counts it
        return _residuals(term, egf, rows[: order + 1], self.recurrence.free)

    def threshold(self) -> int | None:
        with _in_class():
            _require_reach(self.residuals.horizon)
            return self.residuals.threshold()

    def first_failure(self) -> int | None:
        """The first n in the range of the recurrence at which it fails, if there is one."""
        start = stop = self.recurrence.start
        if start < MAX_N and (early := self.residuals.failures(range(start, start + _TRIED))):
            return early[0]
        if (true := self.threshold()) is not None and true <= start:
            return None
        while True:
            _require_reach(stop)
            stop += max(stop // 2, _TRIED)
            if late := self.residuals.failures(range(start, stop)):
                return late[0]

    def proved(self, name: str, words: str, known: int = 0) -> ProvedSeries:
        true = self.threshold()
        assert true is not None
        witness = self.residuals.witness(true, known)
        if self.limited and witness.digits > MAX_DIGITS:
            raise BadInput(
                f"its certificate is past the limit of {MAX_DIGITS:,} digits. {budget.LIFT}"
            )
        _require_evaluable(witness.tower, self.limited)
        if not self.other:
            words += f" for all n >= {self.recurrence.start + self.shift}"
        return ProvedSeries(name, words, self.sequence, self.other, self.recurrence, true, witness)

    def refuted(self, name: str, words: str, n: int) -> EvaluatedSeries:
        left = LeftSide(self.sequence.name, self.recurrence.coefficients, self.recurrence.free)
        tower = _tower(self.residuals.term, n + self.recurrence.order + 1, self.limited)
        return EvaluatedSeries(name, words, self.sequence, self.other, left, n, 0, False, tower)


_residuals = lru_cache(maxsize=16)(Residuals)


@contextmanager
def _in_class() -> Iterator[None]:
    try:
        yield
    except OutsideClass as error:
        part = formula_text(error.term.tree(spelled=error.term.head != "solution"))
        raise BadInput(
            f"{part} is outside the class: {error}, and the coefficients of "
            "such a series need not obey any recurrence"
        ) from None


def _require_size(recurrence: Recurrence, noun: str) -> None:
    if recurrence.modulus:
        raise BadInput("a recurrence modulo a number cannot be proved for a series")
    if not any(map(any, recurrence.coefficients)):
        raise BadInput("all coefficients of the recurrence are 0")
    if (
        recurrence.order > MAX_ORDER
        or max(recurrence.degree, len(recurrence.free) - 1) > MAX_DEGREE
    ):
        raise BadInput(f"{noun} is past the limit of order {MAX_ORDER} and degree {MAX_DEGREE}")


def _require_reach(n: int) -> None:
    if n > MAX_N:
        raise CouldNotCheck(f"it takes terms past n = {MAX_N:,}, which are not worked out")


def _tower(term: Term, count: int, limited: bool) -> tuple[Generator, ...]:
    """The tower that confirms so many coefficients."""
    _require_reach(count)
    tower = tower_of([whole(term)], {whole(term): count})
    _require_evaluable(tower, limited)
    return tower


def _require_evaluable(tower: tuple[Generator, ...], limited: bool) -> None:
    if limited and sum(generator.products for generator in tower) > MAX_PRODUCTS:
        last = max(generator.precision for generator in tower)
        raise CouldNotCheck(
            f"it takes {last} coefficients, which is more than Lean's kernel can confirm. "
            + budget.LIFT
        )


def _brief(value: Fraction | int) -> str:
    text = number_text(value)
    return text if len(text) <= 60 else f"{text[:20]}...{text[-20:]}"
