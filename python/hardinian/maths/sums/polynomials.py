"""Polynomials and rational functions in a formula, taken apart and put together with FLINT."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from itertools import compress
from math import gcd, prod

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from ...support.errors import BadInput
from ..linear import Linear, linear
from ..trees import (
    Expression,
    Node,
    combination,
    free_letters,
    nodes,
    number_tree,
    raised,
    times,
)

MAX_DEGREE = 200
"""For a polynomial that is multiplied out, and for those of the search in each variable."""
MAX_MONOMIALS = 2_000
"""For the same, since the degree alone allows millions of terms in six letters."""


def is_rational_function(tree: Expression) -> bool:
    """Whether it is built by arithmetic alone, with constant exponents."""
    return all(
        node.head in ("+", "*", "neg", "inverse")
        or (node.head == "^" and isinstance(node.arguments[1], int))
        for node in nodes(tree)
    )


def is_polynomial(tree: Expression) -> bool:
    """Whether it is a rational function that divides by numbers only."""
    divisors = (node for node in nodes(tree) if node.head == "inverse")
    return is_rational_function(tree) and not any(map(free_letters, divisors))


def ring_of(letters: Sequence[str]) -> fmpq_mpoly_ctx:
    """The polynomials in these letters. FLINT takes ASCII names only, so Greek ones are escaped."""
    return fmpq_mpoly_ctx.get([x.encode("unicode_escape").decode() for x in letters], "deglex")


def _letters(poly: fmpq_mpoly) -> list[str]:
    return [name.encode().decode("unicode_escape") for name in poly.context().names()]


def fraction(tree: Expression) -> tuple[fmpq_mpoly, fmpq_mpoly]:
    """A rational function's numerator and denominator. Nothing is cancelled, so no pole is lost."""
    letters = sorted(free_letters(tree), key=lambda letter: (letter != "n", letter))
    ring = ring_of(letters or ["n"])
    one = ring.constant(1)

    def parts(x: Expression) -> tuple[fmpq_mpoly, fmpq_mpoly]:
        if not isinstance(x, Node):
            return ring.gen(letters.index(x)) if isinstance(x, str) else one * x, one
        top, bottom = parts(x.arguments[0])
        match x.head, x.arguments[1:]:
            case "neg", _:
                return -top, bottom
            case "inverse", _:
                top, bottom = (bottom, top) if bottom.is_one() else (bottom * bottom, top * bottom)
            case "^", (int(exponent),):
                factors = [(top, bottom)] * exponent
                top, bottom = one, one
            case _, rest:
                factors = list(map(parts, rest))
        for p, q in factors if x.head != "inverse" else ():
            top, bottom = (top * q + p * bottom if x.head == "+" else top * p), bottom * q
            if max(top.total_degree(), bottom.total_degree()) > MAX_DEGREE:
                raise BadInput(f"a polynomial to factor is past the limit of degree {MAX_DEGREE}")
            if len(top) + len(bottom) > MAX_MONOMIALS:
                raise BadInput(f"a polynomial is past the limit of {MAX_MONOMIALS:,} terms")
        if bottom.is_zero():
            raise BadInput("it divides by zero")
        return (top / bottom, one) if bottom.is_constant() else (top, bottom)

    return parts(tree)


def expanded(poly: fmpq_mpoly) -> Expression:
    """The polynomial as a sum of monomials, from the highest degree down."""
    terms = []
    for exponents, c in sorted(
        poly.terms(), key=lambda term: (sum(term[0]), term[0]), reverse=True
    ):
        powers = zip(_letters(poly), map(int, exponents), strict=True)
        monomial = times(*(raised(x, e) for x, e in powers if e))
        terms.append((Fraction(int(c.p), int(c.q)), monomial))
    return combination(terms)


def coefficients(tree: Expression, letters: Collection[str]) -> list[Expression]:
    """The nonzero coefficients of a polynomial in these letters; they have the other letters."""
    poly, _ = fraction(tree)
    chosen = [letter in letters for letter in _letters(poly)]
    found: dict[tuple[int, ...], dict[tuple[int, ...], fmpq]] = {}
    for exponents, c in poly.terms():
        rest = tuple(0 if is_in else int(e) for e, is_in in zip(exponents, chosen, strict=True))
        found.setdefault(tuple(map(int, compress(exponents, chosen))), {})[rest] = c
    return [expanded(poly.context().from_dict(terms)) for terms in found.values()]


def factored(poly: fmpq_mpoly) -> list[Expression]:
    """The constant, unless it is 1, and the powers of irreducible factors, the short ones first."""
    constant, factors = poly.factor()
    factors = sorted(factors, key=lambda pair: (pair[0].total_degree(), pair[0].coeffs()[::-1]))
    powers = [raised(expanded(q), int(e)) for q, e in factors]
    return powers if constant == 1 else [number_tree(int(constant.p), int(constant.q)), *powers]


def in_one_form(tree: Expression) -> tuple[Sequence[int], Linear] | None:
    """A polynomial like 2*(n - k)^2 + 1 as its integer coefficients 1, 0, 2 and the form n - k."""
    poly, _ = fraction(tree)
    ring, degree = poly.context(), int(poly.total_degree())
    if degree < 1:
        return None
    # One derivative short of the degree leaves a multiple of the form, plus a constant.
    first = next(i for i, d in enumerate(poly.degrees()) if d > 0)
    derivative = poly
    for _ in range(degree - 1):
        derivative = derivative.derivative(first)
    if (form := linear(expanded(derivative))) is None or not form[_letters(poly)[first]]:
        return None
    slopes = [form[letter] / form[_letters(poly)[first]] for letter in _letters(poly)]
    whole = [int(c * prod(d.denominator for d in slopes)) for c in slopes]
    whole = [c // gcd(*whole) for c in whole]
    zero = ring.constant(0)
    inner = sum((c * x for c, x in zip(whole, ring.gens(), strict=True)), zero)
    along = [inner / whole[i] if i == first else zero for i in range(len(whole))]
    numbers = [
        poly[tuple(e * (i == first) for i in range(len(whole)))] / fmpq(whole[first]) ** e
        for e in range(degree + 1)
    ]
    if poly.compose(*along) != poly or any(c.q != 1 for c in numbers):
        return None
    return [int(c.p) for c in numbers], Linear.of(
        dict(zip(_letters(poly), map(Fraction, whole), strict=True))
    )
