"""Bring an equation between counts into the forms that the charts can decide."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from ..recurrences.normal_form import Form, Term, normal_form
from ..trees import Expression, FormulaError, Node, nodes, polynomial_tree, times
from ..trials import TABLE_SAMPLE, Place, Resolved
from .charts import Chart
from .equations import CountEquation, Inexpressible, table_in
from .parts import Subject

_SEARCHED = 600  # values of u, on a chart where the sides differ


def first_places(chart: Chart, planar: bool) -> Iterator[Place]:
    """The first places of a chart."""
    (c, a, b), (d, e, f) = chart
    sizes = (2 * TABLE_SAMPLE, 2 * TABLE_SAMPLE) if planar else (_SEARCHED, 1)
    for u, v in product(*map(range, sizes)):
        yield c + a * u + b * v, d + e * u + f * v


def linear_form(equation: Resolved) -> tuple[Subject | None, Form | None]:
    """The column or diagonal in whose terms the equation is linear, and its normal form."""
    terms = [node.arguments for node in nodes(equation.difference) if node.head == "count"]
    sequences = {(t, None if i == j else i if isinstance(i, int) else j) for t, i, j in terms}

    def in_a(tree: Expression) -> Expression:
        match tree:
            case Node("count", (_, i, j)):
                return Node("a", (j if isinstance(i, int) else i,))
            case Node(head, parts):
                return Node(head, tuple(map(in_a, parts)))
        return tree

    match equation.letters, [*sequences]:
        case "n", [(table, int() | None as k)]:
            with suppress(FormulaError):
                form = normal_form(in_a(equation.difference))
                r, family = table_in(table)
                return Subject(r, "column" if k else "diagonal", k, family=family), form
    return None, None


def decidable_forms(
    equation: Resolved, sequence: Subject | None, form: Form | None
) -> Iterator[tuple[CountEquation, int]]:
    """The equation as written, then multiplied out; each with its factor to the form's top."""
    if not equation.letters or equation.last is not None:
        return
    with suppress(Inexpressible):
        scale = int(form.denominator[0]) if form else 1
        yield (
            CountEquation.of(equation.left, equation.right, equation.first, *equation.bounds),
            scale,
        )
    if sequence and form:
        parts = []
        for factor, polynomial in form.parts.items():
            if isinstance(factor, Term):
                last: Expression = sequence.term(Node("+", ("n", factor.shift)))
            elif factor.denominator == 1:
                last = 1 if factor == 1 else Node("^", (factor.numerator, "n"))
            else:
                return
            parts.append(times(polynomial_tree(map(int, polynomial.coeffs())), last))
        with suppress(Inexpressible):
            yield CountEquation.of(Node("+", tuple(parts) or (0,)), 0, equation.first), 1
