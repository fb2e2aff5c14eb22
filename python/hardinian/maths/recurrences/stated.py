"""From an equation in a(n), a(n-1) and so on to a recurrence with the n at which it starts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from flint import fmpz_poly

from ...support.errors import require_meant
from ..linear import Linear, least
from ..trees import (
    Expression,
    FormulaError,
    Node,
    free_letters,
    is_sequence,
    negative,
    nodes,
    with_definition,
)
from .normal_form import FREE, Form, Term, normal_form, operator_form, shifted
from .recurrence import Polynomial, Recurrence


@dataclass(frozen=True)
class StatedRecurrence:
    """A recurrence whose lowest term is a(n), and how the file had put it.

    The file's n is the recurrence's n plus `shift`. `initial` holds the pairs `(n, a(n))` that
    the file gave besides; the recurrence does not imply them. `ranged` says that it stated the
    first n. `doubt` names words beside it that may limit it, so that a failure refutes nothing.
    """

    recurrence: Recurrence
    shift: int = 0
    initial: tuple[tuple[int, int], ...] = ()
    ranged: bool = field(default=False, compare=False)
    doubt: str = field(default="", compare=False)

    def own_recurrence(self) -> Recurrence:
        """The recurrence in the file's n, where its lowest term is a(n - `shift`)."""
        recurrence = self.recurrence
        polynomials = (*recurrence.coefficients, recurrence.free)
        *coefficients, free = (_moved(fmpz_poly(list(p)), -self.shift) for p in polynomials)
        start = recurrence.start + self.shift
        return Recurrence(tuple(coefficients), start, free, recurrence.modulus)

    def require_meant(self) -> None:
        """Call this before a refutation: it is refused if the recurrence may not be the claim."""
        require_meant(self.doubt, subject="the recurrence")


def stated_sides(
    sides: Sequence[Expression],
    conditions: Sequence[Linear],
    values: Sequence[tuple[Node, int]],
    offset: int,
    for_all: bool,
) -> StatedRecurrence:
    """The recurrence in an equation, in a bare formula that is 0, or in a shift operator.

    If it is claimed `for_all` n, the initial `values` do not move its start.
    """
    tree = Node("+", (sides[0], *map(negative, sides[1:])))
    terms = {node for node in nodes(tree) if is_sequence(node.head)}
    shifts = terms | free_letters(tree) - {"n"}
    bare = len(sides) == 1 or (shifts == {"Sn"} and sides[1] == 0)
    if bare and len(shifts) == 1 and shifts <= {"S", "Sn", "N", "E", Node("S", ("n",))}:
        form = operator_form(with_definition(tree, shifts.pop(), "S"))
    else:
        form = normal_form(tree)
        name = min((term.head for term in terms), default="")
        if name and (others := {term.head for term, _ in values} - {name}):
            raise FormulaError(f"it has two sequences, {name} and {min(others)}")
    if bare and (len(form.shifts) < 2 or form.shifts[-1] < 0):  # one side of an equation
        raise FormulaError("it is not an equation: there is no '='")
    if any(len(term.arguments) > 1 for term, _ in values):
        raise FormulaError("an initial value must be like a(1) = 5")
    initial = tuple((int(str(term.arguments[0])), value) for term, value in values)
    stated = stated_form(form, conditions, offset, [] if for_all else [n for n, _ in initial])
    last = dict(initial)
    for n, value in initial:
        if n < offset:
            raise FormulaError(f"it gives a({n}), but the terms start at a({offset})")
        if last[n] != value:
            raise FormulaError(f"it gives two values for a({n})")
    return replace(stated, initial=initial, ranged=stated.ranged or for_all)


def stated_form(
    form: Form, conditions: Sequence[Linear], offset: int, given: Sequence[int] = ()
) -> StatedRecurrence:
    """The recurrence that the form is 0, for a sequence that starts at a(`offset`).

    Without a range, it starts where all its terms exist and the highest is past those `given`.
    """
    if not (shifts := form.shifts):
        raise FormulaError("it says nothing of a(n): there is no term with a nonzero coefficient")
    if any(not isinstance(factor, Term) and factor != FREE for factor in form.parts):
        raise FormulaError("it has n in an exponent; a recurrence may only have polynomials in n")
    for condition in conditions:
        if others := set(condition.unknowns) - {"n"}:
            raise FormulaError(f"'{min(map(str, others))}' is not known; the variable is n")
        if condition["n"] < 0:
            raise FormulaError("the range must be like 'for n > 2', without a last n")
    lowest, highest = shifts[0], shifts[-1]
    if (first := least(conditions, "n")) is None:
        first = max([offset - lowest, *(n + 1 - highest for n in given)])
    if first + lowest < offset:
        raise FormulaError(
            f"at n = {first} it needs a({first + lowest}), but the terms start at a({offset}); "
            f"write 'for n >= {offset - lowest}'"
        )
    poles = [int(root) for root, _ in form.denominator.roots() if root >= first]
    if poles:
        raise FormulaError(f"it divides by zero at n = {max(poles)}; write 'for n > {max(poles)}'")
    polynomials = {factor: _moved(p, -lowest) for factor, p in form.parts.items()}
    coefficients = tuple(polynomials.get(Term(i), ()) for i in range(lowest, highest + 1))
    recurrence = Recurrence(coefficients, first + lowest, polynomials.get(FREE, ()))
    return StatedRecurrence(recurrence, -lowest, ranged=bool(conditions))


def _moved(polynomial: fmpz_poly, shift: int) -> Polynomial:
    return tuple(map(int, shifted(polynomial, shift).coeffs()))
