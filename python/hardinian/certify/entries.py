"""A certificate for the terms and formulas of an OEIS entry."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

from ..claims.base import Finding, StatedClaim, Status
from ..claims.counts import ColumnFormula, Diagonal, Table, Term
from ..claims.formulas import (
    Asymptotic,
    Binomial,
    GeneratingFunction,
    Identity,
    Symmetry,
    WrittenRecurrence,
)
from ..claims.formulas.lean_text import syntax
from ..claims.recurrences import RefutedRecurrence
from ..maths.counts.charts import Evidence
from ..maths.counts.families import Counted
from ..maths.counts.methods import terms
from ..oeis.findings import DiagonalRecurrence, EntryCheck, Facts, Provable, SumEntryCheck
from ..support.errors import BadInput, CouldNotCheck, Rejected
from ..toolchain.checking import LeanOptions
from . import budget
from .counts import column_claim, require_column, require_counter, term_method
from .defined_entries import Defined, refutation
from .recurrences import recurrence_claim
from .verdicts import Verdict, certify, rejection_as_unchecked

MAX_STEPS = 300
"""For the first n of a formula about counts: the kernel tries each n before its pattern sets in."""
MAX_DEGREE = 40
"""For such a formula, multiplied out: the kernel's work grows with the square of the degree."""
_MAX_TERMS = 500  # each is a theorem of its own
_MAX_LENGTH = 20_000  # of a formula's tree, in characters: Lean elaborates that in seconds
_COMMAND = "oeis --certify"

LeftOut = dict[int, str]
"""The lines with a formula that holds but has no theorem, each with the cause."""


def certify_entry(
    entry: EntryCheck | SumEntryCheck, *, options: LeanOptions = LeanOptions()
) -> Verdict:
    """Have Lean prove the formulas of an entry, as `check_entry` found them, and check its counts.

    The theorem for line 7 is `line_7`. Terms past the kernel's limits stay computed, and the last
    finding says so. An entry with a wrong line raises `Rejected`.

    >>> verdict = certify_entry(hardinian.check_entry("examples/A253218.seq"))
    >>> [(finding.theorem, str(finding.status)) for finding in verdict.findings[-3:]]
    [('line_5', 'proved'), ('line_7', 'proved'), ('line_8', 'proved')]
    """
    if not entry.holds:
        raise Rejected("the file has errors, so there is nothing to certify")
    return certify_what_holds(entry, options)[0]


def certify_what_holds(
    entry: EntryCheck | SumEntryCheck, options: LeanOptions
) -> tuple[Verdict, LeftOut]:
    """Lean's verdict on the formulas as far as they hold, and those that Lean was not given."""
    limited = budget.is_limited(options)
    if isinstance(entry, SumEntryCheck):
        return _certify_defined(entry, options, limited)
    table, stated = entry.subject.table, entry.facts.terms if entry.holds else []
    reached = list(islice(_within_reach(table, stated, limited), _MAX_TERMS if limited else None))
    claims, left_out = _line_claims(entry.facts, partial(_count_claims, limited=limited))
    claims = _term_claims(table, reached, limited) + claims
    if not claims:
        raise BadInput("nothing in this file is within the limits of what Lean's kernel can check")
    failure = next((c.failure for c in claims if isinstance(c, RefutedRecurrence)), None)
    verdict = certify(claims, _COMMAND, options, failure)
    if beyond := len(stated) - len(reached):
        note = Finding(Status.COMPUTED, f"{beyond} more terms, which are past Lean's limits", "")
        verdict = replace(verdict, findings=(*verdict.findings, note))
    return verdict, left_out


def _certify_defined(
    entry: SumEntryCheck, options: LeanOptions, limited: bool
) -> tuple[Verdict, LeftOut]:
    """One certificate for all lines. If Lean cannot check that, the lines to blame are left out."""
    defined = Defined(entry, limited)

    def certified(claims: Sequence[StatedClaim]) -> Verdict:
        with rejection_as_unchecked():
            return certify([*defined.preamble, *claims], _COMMAND, options, refutation(claims))

    def checked_alone(name: str, line: int, formula: Provable) -> Sequence[StatedClaim]:
        certified(claims := defined.claims(name, line, formula))
        return claims

    claims, left_out = _line_claims(entry.facts, defined.claims)
    if not claims:
        try:
            claims = [*defined.found()]
        except (BadInput, CouldNotCheck) as error:
            causes = (f"line {line}: {cause}" for line, cause in left_out.items())
            raise type(error)(next(causes, str(error))) from None
    try:
        return certified(claims), left_out
    except CouldNotCheck:
        if len(claims) == 1 or not (retried := _line_claims(entry.facts, checked_alone))[0]:
            raise
    return certified(retried[0]), retried[1]


def formula_claims(entry: EntryCheck, limited: bool = True) -> list[StatedClaim]:
    """The claims for those formulas about counts that hold and are within the kernel's limits."""
    return _line_claims(entry.facts, partial(_count_claims, limited=limited))[0]


def _line_claims(
    facts: Facts, claims_for: Callable[[str, int, Provable], Iterable[StatedClaim]]
) -> tuple[list[StatedClaim], LeftOut]:
    claims: list[StatedClaim] = []
    left_out: LeftOut = {}
    seen: Counter[int] = Counter()
    for line, provable in facts.formulas:
        seen[line] += 1
        name = f"line_{line}_{seen[line]}" if seen[line] > 1 else f"line_{line}"
        try:
            claims += [*claims_for(name, line, provable)]
        except (BadInput, CouldNotCheck) as error:
            left_out.setdefault(line, str(error))
    return claims, left_out


def _within_reach(
    table: Counted, stated: Iterable[tuple[int, int, int]], limited: bool
) -> Iterator[Term]:
    r, family = table
    for n, k, value in stated:
        with suppress(BadInput):
            yield Term(r, n, k, value, term_method(r, n, k, family, limited=limited), family)


def _term_claims(table: Counted, stated: list[Term], limited: bool) -> list[StatedClaim]:
    """One run of each counter serves all of its terms; a sibling's has those of one width."""
    r, family = table
    columns = {min(term.n, term.k) for term in stated if term.method == "column"}
    claims: list[StatedClaim] = [column_claim(r, k, family, limited) for k in sorted(columns)]
    last = max((term.n for term in stated if term.method == "diagonal"), default=0)
    if last:
        given = {term.n: term.value for term in stated if term.n == term.k}
        claims.append(Diagonal(r, [given.get(n, v) for n, v in enumerate(terms(r, last), 1)]))
    rest = [term for term in stated if not term.n == term.k <= last]
    runs: dict[int, list[tuple[int, int, int]]] = {}
    for term in filter(lambda term: term.method == "count", rest):
        width = min(term.n, term.k) if term.sibling else 0
        runs.setdefault(width, []).append((term.n, term.k, term.value))
    claims += [Table(r, counted, family) for counted in runs.values()]
    return claims + [term for term in rest if term.method != "count"]


def _count_claims(name: str, _: int, provable: Provable, limited: bool) -> list[StatedClaim]:
    return [_formula_claim(name, provable, limited)]


def _formula_claim(name: str, provable: Provable, limited: bool) -> StatedClaim:
    """The claim; `BadInput` if it is past the kernel's limits."""
    if isinstance(provable, Identity | DiagonalRecurrence):
        budget.require_work("the formula", len(syntax(provable.equation)), _MAX_LENGTH)
    if isinstance(provable, Identity | GeneratingFunction):
        _require_small(provable.evidence, limited)
    if isinstance(provable, GeneratingFunction):
        side = provable.k or provable.evidence.steps + len(provable.bottom) + provable.shift
        require_column(provable.table.r, side, provable.table.family, limited)
    if isinstance(provable, ColumnFormula):
        require_column(provable.r, provable.k, provable.family, limited)
        return replace(provable, label=name)
    if isinstance(provable, Identity | Symmetry | GeneratingFunction | Asymptotic | Binomial):
        return replace(provable, name=name)
    if not isinstance(provable, DiagonalRecurrence):
        raise BadInput("no kind of certificate fits it")
    equation, r, stated = provable.equation, provable.r, provable.stated
    budget.require_work("the first n", equation.first, MAX_STEPS)
    claim = recurrence_claim(f"{name}_expanded", r, stated, limited=limited)
    if claim.findings()[0].status != Status.PROVED:
        return recurrence_claim(name, r, stated, limited=limited)
    return WrittenRecurrence(equation, r, claim, stated.recurrence.start, provable.scale, name)


def _require_small(evidence: Evidence, limited: bool) -> None:
    budget.require_work("the first n", evidence.steps, MAX_STEPS)
    budget.require_work("the degree", evidence.degree, MAX_DEGREE)
    for (r, family), k in evidence.columns:
        require_column(r, k, family, limited)
    for (r, family), n, k in evidence.counted:
        budget.require_work("an index", n, 2 * MAX_STEPS)
        require_counter("a term", r, k, n, family, limited)
