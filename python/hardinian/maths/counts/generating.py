"""Generating functions of counts, as the equations in n that Lean's checker of formulas decides."""

from collections.abc import Iterator
from fractions import Fraction

from flint import fmpz_poly

from ..recurrences.normal_form import Form, normal_form
from ..trees import Expression, FormulaError, Node, joined, polynomial_tree, quotient, times

_MAX_DEGREE = 100  # of a polynomial that multiplies exp(c*x); Lean's checker stops well before
_NOT_EXPONENTIAL = "it is not a sum of polynomials times exp(c*x)"


def exponential(tree: Expression, variable: str) -> tuple[Expression, int]:
    """For a sum of polynomials times exp(c*x), the coefficient of x^n/n! and its first n."""
    form = normal_form(_with_powers(tree, variable), variable)
    parts = list(_exponential_parts(form))
    total = joined("+", [_coefficient_tree(c, p) for c, p in parts if c])
    return _over(total, int(form.denominator[0])), max(
        (len(p) for c, p in parts if not c), default=0
    )


def _with_powers(tree: Expression, variable: str) -> Expression:
    """The normal form knows powers of numbers, so exp(c*x) goes into it as 2^(c*x)."""
    match tree:
        case Node("exp", (exponent,)) | Node("^", ("e", exponent)):
            if (normal_form(exponent, variable).polynomial() or (1,))[0] == 0:
                return Node("^", (2, exponent))
        case Node("^", (_, exponent)) if not isinstance(exponent, int):
            pass
        case Node(head, parts):
            return Node(head, tuple(_with_powers(part, variable) for part in parts))
        case _:
            return tree
    raise FormulaError(_NOT_EXPONENTIAL)


def _exponential_parts(form: Form) -> Iterator[tuple[int, list[int]]]:
    """Each c, with the polynomial that multiplies exp(c*x)."""
    for power, polynomial in form.parts.items():
        if (
            not isinstance(power, Fraction)
            or form.denominator.degree()
            or len(polynomial) > _MAX_DEGREE
        ):
            raise FormulaError(_NOT_EXPONENTIAL)
        c = power.numerator.bit_length() - power.denominator.bit_length()
        yield c, list(map(int, polynomial.coeffs()))


def _coefficient_tree(c: int, polynomial: list[int]) -> Expression:
    """The x^j exp(c*x) has n(n-1)...(n-j+1) c^(n-j) for its coefficient of x^n/n!."""
    degree = len(polynomial) - 1
    total, falling = fmpz_poly(), fmpz_poly([1])
    for j, q in enumerate(polynomial):
        total += falling * q * c ** (degree - j)
        falling *= fmpz_poly([-j, 1])
    power = 1 if c == 1 else Node("^", (c, "n"))
    return _over(times(polynomial_tree(map(int, total.coeffs())), power), c**degree)


def _over(tree: Expression, below: int) -> Expression:
    return tree if below == 1 else quotient(tree, below)
