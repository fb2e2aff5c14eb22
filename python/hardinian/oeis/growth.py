"""Compare an asymptotic formula with the terms: its base, its exponent and its constant in turn."""

from ..claims.formulas import Asymptotic
from ..maths.evaluation import NoValue
from ..maths.growth import compare_growth, is_proved_form
from ..maths.trees import FormulaError, Node
from ..maths.trials import Resolved, has_terms
from .context import Context
from .findings import Finding, Unproved, not_checked, right, wrong
from .formula_lines import Assertion
from .listed import Listed

_POINTS = range(48, 109, 4)
_FEWEST_POINTS = 8


def check_growth(equation: Resolved, assertion: Assertion, context: Context) -> Finding:
    """The finding for `left ~ right`, and the library's theorem if it says just that."""
    if equation.letters != "n" or equation.last is not None:
        raise FormulaError("it is not an asymptotic formula in n alone")
    line, points = assertion.line, _points(equation, context)
    if len(points) < _FEWEST_POINTS:
        return not_checked(line, "there are too few terms to compare an asymptotic formula")
    try:
        fits, words = compare_growth(equation, points, context.value)
    except (ZeroDivisionError, NoValue):
        return not_checked(line, "a side of the asymptotic formula is 0 or has a pole at some n")
    if fits is None:
        return not_checked(line, "the terms do not settle this asymptotic formula")
    if not fits:
        return wrong(line, f"the ratio of the sides of the asymptotic formula {words}")
    message = f"the asymptotic formula fits: the ratio of its sides {words}, by extrapolation"
    match equation.left:
        case Node("count", (int(r), "n", "n")) if r in Asymptotic.ROWS:
            if is_proved_form(equation.right, r):
                return right(line, message, Asymptotic(r))
    return right(line, message, Unproved())


def _points(equation: Resolved, context: Context) -> list[int]:
    """The n at which the sides are compared, each with the n after it."""
    if isinstance(whole := context.whole, Listed) and not whole.definitions:
        return [*range(max(whole.last // 2, whole.offset, 1), whole.last)][-len(_POINTS) :]
    match equation.left:  # a column's terms are cheap, and settle the later the larger k is
        case Node("count", (_, int(), _) | (_, _, int())) if not has_terms(equation.right):
            return [1000 * n for n in _POINTS]
    return [*_POINTS]
