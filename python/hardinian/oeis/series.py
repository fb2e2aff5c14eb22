"""Check a generating function: on its first coefficients, and for counts then for all n."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache

from ..claims.formulas import GeneratingFunction, Identity
from ..formats.formulas.statement import Statement
from ..maths.counts.generating import exponential
from ..maths.counts.parts import Subject
from ..maths.evaluation import Number, TooLarge
from ..maths.series.finding import rational_function
from ..maths.series.translation import NoSolution
from ..maths.trees import (
    DOTS,
    Expression,
    FormulaError,
    Node,
    combination,
    free_letters,
    joined,
    nodes,
)
from ..maths.trials import OutOfReach, Resolved
from ..questions.series import SeriesQuestion, series_question
from .context import Context
from .findings import Finding, Unproved, right, wrong
from .formula_lines import Assertion
from .formulas import EquationCheck, sample_size
from .listed import Definition, Listed
from .resolution import UNCLEAR, term_of

MAX_COEFFICIENTS = 1024
"""So far a series is expanded at most, which takes FLINT about a second for a nested root."""
_CHOOSING = 12  # terms, which choose among the solutions of an equation


def check_series(assertion: Assertion, statement: Statement, context: Context) -> list[Finding]:
    """A finding for each side that is a formula. One that ends in dots only gives some terms."""
    part, line = assertion.part, assertion.line
    if part is None or (isinstance(part, Subject) and part.kind == "table"):
        raise FormulaError(UNCLEAR)
    if part.offset < 0:
        raise FormulaError("the terms start before a(0), so they form no power series")
    shown, order = _without_dots(statement.sides[-1]) if statement.sides else (None, 0)
    sides = statement.sides if shown is None else (*statement.sides[:-1], shown)
    known = {}
    with suppress(TooLarge):
        for n in range(part.offset, part.offset + _CHOOSING):
            known[n] = int(context.value(term_of(part, n)))
    try:
        question = series_question(replace(statement, sides=sides, remarks=()), terms=known)
    except NoSolution as error:
        return [wrong(line, str(error))]
    check = _SeriesCheck(replace(assertion, noun="the generating function"), part, context)
    *formulas, last = (replace(question, sides=(side,)) for side in question.sides)
    findings = list(map(check.whole, formulas))
    return [*findings, check.whole(last) if shown is None else check.start(last, order)]


def _without_dots(tree: Expression) -> tuple[Expression | None, int]:
    """The terms before `+ ...` or `+ O(x^5)`, if the tree ends so, and that 5."""
    match tree:
        case Node("+", (*shown, Node("O", (Node("^", (str(), int(order))),)))):
            return joined("+", shown), min(order, MAX_COEFFICIENTS)
        case Node("+", (*shown, Node() as last)) if last == DOTS or last.head == "O":
            inner = (node for part in shown for node in nodes(part))
            if any(x.head not in ("+", "*", "neg", "^") and free_letters(x) for x in inner):
                raise FormulaError("the terms before its dots are no polynomial")
            return joined("+", shown), 0
    return None, 0


class _SeriesCheck:
    """Compares series with one sequence, or with a column or diagonal of a table."""

    def __init__(self, assertion: Assertion, part: Subject | Listed, context: Context) -> None:
        self.assertion, self.part, self.context = assertion, part, context
        self.line, self.noun = assertion.line, assertion.noun

    def start(self, series: SeriesQuestion, order: int) -> Finding:
        """The finding for the first terms of the series, written out as a polynomial."""
        shown = series.terms(min(int(series.sides[0].bulk) + 1, MAX_COEFFICIENTS))
        count = order or max((n + 1 for n, c in enumerate(shown) if c), default=0)
        failure, last = self.compare(series.terms(count))
        return failure or right(self.line, f"holds for n = {self.part.offset}..{last}")

    def whole(self, series: SeriesQuestion) -> Finding:
        part = self.part
        count = min(part.offset + sample_size(self.context.whole), MAX_COEFFICIENTS)
        failure, last = self.compare(series.terms(count))
        if failure:
            return failure
        sampled = f"holds for n = {part.offset}..{last}; later n were not tried"
        if isinstance(part, Listed):
            if any(series.terms(min(part.offset, count))):
                sampled += f"; it also has terms before a({part.offset})"
            return right(self.line, sampled, self.definition(series, last))
        with suppress(FormulaError):
            if finding := self.decided(series, part):
                return finding
        return right(self.line, sampled, Unproved())

    def compare(self, coefficients: Sequence[Number]) -> tuple[Finding | None, int]:
        """The first coefficient that is not the term, and the last n that was compared.

        Many entries leave out the a(0) of their series, so only for counts must that be 0.
        """
        part = self.part
        for n, stated in enumerate(coefficients[: part.offset]):
            if stated and isinstance(part, Subject):
                message = f"{self.noun} gives {stated} for a({n}), before the first term"
                return replace(wrong(self.line, message), index=n, stated=stated, true=0), n
        if len(coefficients) <= part.offset:
            raise FormulaError("it ends before the first term")
        for n, stated in enumerate(coefficients[part.offset :], part.offset):
            try:
                true = self.context.value(term := term_of(part, n))
            except TooLarge:
                return None, n - 1
            if stated != true:
                return self.context.mismatch(self.line, self.noun, term, stated, part), n
        return None, len(coefficients) - 1

    def definition(self, series: SeriesQuestion, tried: int) -> Definition:
        terms = cache(series.terms)

        def value(n: int) -> Number:
            if n >= MAX_COEFFICIENTS:
                raise OutOfReach(f"a series is only expanded up to x^{MAX_COEFFICIENTS - 1}")
            term = terms(1 << n.bit_length())[n]
            return term.numerator if term.denominator == 1 else term

        name = series.sides[0].name
        shown = f"{name}, where {series.text.replace(', where', ' and')}" if name else series.text
        text = f"{'n!*' if series.egf else ''}[{series.variable}^n] {shown}"
        first, conjectured = self.part.offset, self.assertion.conjectured
        return Definition(
            "generating function", series, text, first, self.line, conjectured, tried, value
        )

    def decided(self, series: SeriesQuestion, part: Subject) -> Finding | None:
        """The finding for all n, if an equation continues the series from its first coefficients.

        For a sum of polynomials times exp(c*x), that is the formula of its coefficients. For a
        rational function, it is the denominator's recurrence.
        """
        quotient = None if series.egf else rational_function(series.sides[0])
        if quotient:
            top, bottom = quotient
            first = max(part.offset, len(top) - len(bottom))
            shifts = (Node("+", ("n", len(bottom) - i)) for i in range(len(bottom)))
            left = combination(zip(bottom, map(part.term, shifts), strict=True))
            equation, last = Resolved(left, 0, "n", first, stated=first), first + len(bottom)
        elif series.egf:
            formula, last = exponential(series.sides[0].tree("x", spelled=True), "x")
            last = max(last, part.offset)
            equation = Resolved(part.term("n"), formula, "n", last, stated=last)
        else:
            return None
        failure, compared = self.compare(series.terms(last + 1))
        finding = EquationCheck(equation, self.assertion, self.context).run()
        if failure or finding.status == "wrong":
            return failure or replace(finding, provable=None)
        if compared < last or not isinstance(proof := finding.provable, Identity):
            return None
        place = part.table, part.k, part.shift, part.offset
        claim = GeneratingFunction(*place, *quotient, proof.evidence) if quotient else proof
        return right(self.line, f"holds for all n >= {part.offset}", claim)
