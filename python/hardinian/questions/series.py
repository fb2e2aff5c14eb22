"""What a user asks about a power series: one series, or whether two are equal."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from ..formats.formulas.grammar import parse_formula
from ..formats.formulas.printer import formula_text, polynomial_text
from ..formats.formulas.statement import Statement
from ..formats.text import quoted
from ..maths.definitions import name_of
from ..maths.series.coefficients import sequence
from ..maths.series.naming import MAX_KNOWN, Names, with_products, with_terms
from ..maths.series.terms import Term
from ..maths.series.translation import Definition, NoSolution, Reading, names, readings
from ..maths.trees import Expression, FormulaError
from ..support.digits import number_text

KNOWN_SERIES = {
    "A000045": "x/(1-x-x^2)",
    "A000108": "(1-sqrt(1-4*x))/(2*x)",
    "A000957": "(1-sqrt(1-4*x))/(3-sqrt(1-4*x))",
    "A000984": "1/sqrt(1-4*x)",
    "A001003": "(1+x-sqrt(1-6*x+x^2))/(4*x)",
    "A001006": "(1-x-sqrt(1-2*x-3*x^2))/(2*x^2)",
    "A001764": "1+x*A^3",
    "A001850": "1/sqrt(1-6*x+x^2)",
    "A002293": "1+x*A^4",
    "A002294": "1+x*A^5",
    "A002426": "1/sqrt(1-2*x-3*x^2)",
    "A004148": "1+x*A+x^2*A*(A-1)",
    "A005043": "(1+x-sqrt(1-2*x-3*x^2))/(2*x*(1+x))",
    "A006013": "1+2*x*A^2-x^2*A^3",
    "A006318": "(1-x-sqrt(1-6*x+x^2))/(2*x)",
    "A027307": "1+x*A^2+x*A^3",
}
"""The ordinary generating functions that a formula may cite by A-number; each is an `A = ...`."""


@dataclass(frozen=True)
class SeriesQuestion:
    """One series, or several that are claimed to be equal, with notes on how they were read.

    With `egf`, the sequence is n! times the coefficients.
    """

    sides: tuple[Term, ...]
    egf: bool = False
    variable: str = "x"
    notes: tuple[str, ...] = ()

    def terms(self, count: int, side: int = 0) -> list[Fraction]:
        """a(0), ..., a(count - 1)."""
        return sequence(self.sides[side], count, self.egf)

    @property
    def text(self) -> str:
        """The series as the theorem has them, with what each name stands for."""
        named = {t.name: t for side in self.sides for t in side.inner_first() if t.name}
        defined = [self._definition(term) for term in reversed(named.values())]
        if len(self.sides) == 1 and self.sides[0].name:
            main = defined.pop(0)
        else:
            main = " = ".join(formula_text(side.tree(self.variable)) for side in self.sides)
        return f"{main}, where {' and '.join(defined)}" if defined else main

    def _definition(self, term: Term) -> str:
        if term.head != "solution":
            return f"{term.name} = {formula_text(term.tree(self.variable, spelled=True))}"
        left, right = (formula_text(part.tree(self.variable, term.name)) for part in term.parts)
        start = ", ".join(map(number_text, term.first))
        return f"{left} = {right}" + (f" ({term.name} starts {start})" if start else "")


def series_question(
    statement: Statement, egf: bool = False, terms: Mapping[int, int] | None = None
) -> SeriesQuestion:
    """The series of a statement. If an equation has several solutions, `terms` may choose one.

    They are also the values of any a(0), a(1), ... in the formula. It raises `NoSolution` if no
    solution fits, and `FormulaError` or `BadInput` for all else.

    >>> from hardinian.formats.formulas.statement import parse_statement
    >>> [int(a) for a in series_question(parse_statement("A = 1 + x*A^3")).terms(5)]
    [1, 1, 3, 12, 55]
    """
    statement.require_unlimited()
    if statement.conditions or statement.relation != "=" or not statement.sides:
        raise FormulaError("give a series or an equation, such as 'A = 1 + x*A^3', with no range")
    if egf and statement.series == "ordinary":
        raise FormulaError("it is labelled as an ordinary generating function, not an e.g.f.")
    egf = egf or statement.series == "exponential"
    question = Names(_plain(statement, terms or {}), egf, _cited, formula_text)
    found = readings(question.sides, question.variable, question.definitions, formula_text)
    fitting = [reading for reading in found if _fits(reading, question.stated, egf)]
    if len(fitting) > 1 and terms:
        fitting = [reading for reading in fitting if _fits(reading, terms, egf)]
    if not fitting:
        cause = "no solution of the equation has" if found[0].chosen else "the series does not have"
        raise NoSolution(f"{cause} these first terms")
    if len(fitting) > 1 and not terms:
        raise FormulaError(_ask_for_terms(fitting, question.variable))
    notes = [f"passed over the remark {quoted(r.text)}" for r in statement.remarks if not r.credit]
    notes += [f"{name} is defined but not used" for name in question.unused]
    if fitting[0].regrouped:
        notes.insert(0, "its parts were regrouped, so that each is a power series")
    return SeriesQuestion(fitting[0].terms, egf, question.variable, tuple(notes))


def _plain(statement: Statement, terms: Mapping[int, int]) -> Statement:
    """The statement without the products and terms that look like values of a series."""
    bare = {left for left, _ in statement.definitions if isinstance(left, str)}
    statement = _rewritten(statement, lambda tree: with_products(tree, bare))
    given = {int(str(x.arguments[0])): value for x, value in statement.values if x.head == "a"}
    filled = _rewritten(statement, lambda tree: with_terms(tree, {**terms, **given}))
    is_series = any(name_of(left) == "a" for left, _ in filled.definitions)
    return statement if is_series or any("a" in names(x) for x in filled.sides) else filled


def _rewritten(statement: Statement, change: Callable[[Expression], Expression]) -> Statement:
    definitions = tuple((left, change(right)) for left, right in statement.definitions)
    return replace(statement, sides=tuple(map(change, statement.sides)), definitions=definitions)


def _cited(number: str) -> Definition:
    if number not in KNOWN_SERIES:
        raise FormulaError(f"the generating function of {number} is not known here")
    tree = parse_formula(KNOWN_SERIES[number].replace("A", f"{number}(x)"))
    return Definition(number, "x", (number, tree) if number in names(tree) else (tree,))


def _fits(reading: Reading, terms: Mapping[int, int | Fraction], egf: bool) -> bool:
    early = {n: value for n, value in terms.items() if 0 <= n <= MAX_KNOWN}
    values = sequence(reading.terms[0], max(early, default=-1) + 1, egf)
    return all(values[n] == value for n, value in early.items())


def _ask_for_terms(rivals: Sequence[Reading], variable: str) -> str:
    """The first terms that tell apart the solutions of the first equation that has several."""
    choices = zip(*(reading.chosen for reading in rivals), strict=False)
    solutions = next(found for terms in choices if len(found := list(dict.fromkeys(terms))) > 1)
    name, count = solutions[0].name, max(len(term.first) for term in solutions)

    def start(term: Term) -> str:
        if count == 1:
            return f"'{name}(0) = {number_text(term.first[0])}'"
        return (
            f"'{name} = {polynomial_text(sequence(term, count), variable)} + O({variable}^{count})'"
        )

    each = " or ".join(map(start, solutions))
    return f"the equation for {name} has several solutions; add its first terms: {each}"
