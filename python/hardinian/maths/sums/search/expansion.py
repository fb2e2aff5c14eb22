"""From a formula to a list of pieces with the same sum, on a domain.

This follows `Formula.pieces` in lean/Hardinian/Sums/, down to the order of the result. Where the
checker would fail for want of a sign or of a residue, we raise `Undecided` or `Fractional`.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from flint import fmpq_mpoly

from ....support.errors import BadInput
from ..sizes import MAX_MODULUS
from ..syntax import Syntax
from .domains import Domain, Fractional, Undecided, quotient
from .forms import (
    MAX_DEPTH,
    NULL,
    OUTER,
    PLACES,
    UNIT,
    Form,
    Substitution,
    as_form,
    number,
    variable,
)
from .limits import COUNTED, Stuck, multiplied
from .nonzero import require_nonzero
from .terms import Factor, Factorial, Falling, Piece, Power, Range, atom, over

Product = tuple[fmpq_mpoly, ...]
"""A polynomial, by the factors that its spelling has."""


class Scope(NamedTuple):
    """The form that each variable of a formula stands for, and the numerator of each rational."""

    integers: tuple[Form, ...]
    numerators: tuple[Form, ...]
    denominator: int

    def at(self, values: Substitution) -> "Scope":
        integers, numerators = (tuple(x.at(values) for x in part) for part in self[:2])
        return Scope(integers, numerators, self.denominator)


class Expansion(NamedTuple):
    """Where a formula stands. `free` is the place for the index of its next sum."""

    scope: Scope
    domain: Domain
    free: int = OUTER

    def polys(self, index: Syntax) -> Product:
        match index.head, index.arguments:
            case "add" | "sub", (a, b):
                left, right = _value(self.polys(a)), _value(self.polys(b))
                return (left + right if index.head == "add" else left - right,)
            case "mul", (a, b):
                return self.polys(a) + self.polys(b)
            case "neg", (a,):
                return (-UNIT, *self.polys(a))
            case "pow", (a, e):
                return tuple(self.polys(a) * e)
        return (self.linear(index).poly,)

    def linear(self, index: Syntax) -> Form:
        match index.head, index.arguments:
            case "var", (i,):
                return self.scope.integers[int(i)]
            case "num", (c,):
                return number(c)
            case "add", (a, b):
                return self.linear(a).add(self.linear(b))
            case "sub", (a, b):
                return self.linear(a).sub(self.linear(b))
            case "floor", (a, d):
                return quotient(self.linear(a), d)
            case "mod", (a, d):
                return self.linear(a).sub(quotient(self.linear(a), d).scale(d))
            case "toNat", (a,):
                return self.linear(a)
        return _affine(_value(self.polys(index)))

    def natural(self, index: Syntax) -> Form:
        """The form of an index that is evaluated in `Nat`, where nothing may go below 0."""
        if index.head in ("add", "mul", "sub", "floor"):
            for part in index.arguments[: 1 if index.head == "floor" else 2]:
                self.natural(part)
        x = self.linear(index)
        if index.head not in ("num", "add", "mul", "floor"):
            self.require(x)
        return x

    def require(self, x: Form) -> None:
        if not self.domain.holds(x):
            raise Stuck("an argument that must be a natural number is negative")

    def truth(self, condition: Syntax) -> bool:
        match condition.head, condition.arguments:
            case "le" | "lt", (a, b):
                gap = self.linear(b).sub(self.linear(a))
                return self.domain.holds(gap.plus(-(condition.head == "lt")))
            case "eq", (a, b):
                gap = self.linear(b).sub(self.linear(a))
                if self.domain.avoids(gap):
                    return False
                return self.domain.holds(gap) and self.domain.holds(gap.scale(-1))
            case "not", (c,):
                return not self.truth(c)
            case "and" | "or", (c, d):
                first = self.truth(c)
                return self.truth(d) if first == (condition.head == "and") else first
        return True

    def pieces(self, f: Syntax) -> list[Piece]:
        match f.head, f.arguments:
            case "add", (g, h):
                return _merged(self.pieces(g) + self.pieces(h))
            case "sub", (g, h):
                return _merged(self.pieces(g) + [p.scaled(-UNIT) for p in self.pieces(h)])
            case "mul", (g, h):
                return self._times(self.pieces(g), self.pieces(h))
            case "div", (g, h):
                return self._times(self.pieces(g), [self._inverse(self.pieces(h))])
            case "neg", (g,):
                return [p.scaled(-UNIT) for p in self.pieces(g)]
            case "pow", (g, e) if e.head == "num":
                return self._repeated(self.pieces(g), e.arguments[0])
            case "pow" | "zpow", (g, e):
                exponent = self.natural(e) if f.head == "pow" else self.linear(e)
                return self._raised(self.pieces(g), exponent)
            case "sum" | "ratSum", (bounds, g):
                return self._sum(self._range(bounds), g)
            case "ratProduct", (bounds, g):
                return [self._product(self._range(bounds), g)]
            case "assign", (i, a, g):
                integers = (
                    *self.scope.integers[:i],
                    self.natural(a),
                    *self.scope.integers[i + 1 :],
                )
                return self._replace(scope=self.scope._replace(integers=integers)).pieces(g)
            case "ite", (c, g, h):
                return self.pieces(g if self.truth(c) else h)
        return [self._leaf(f)]

    def _leaf(self, f: Syntax) -> Piece:
        match f.head, f.arguments:
            case "polynomial", (a,):
                return Piece(self.polys(a))
            case "horner", (q, a):
                x, total = self.linear(a).poly, NULL
                for c in reversed(q):
                    total = total * x + c
                return Piece((total,))
            case "parameter", (j,):
                return Piece((self.scope.numerators[j].poly,), (over(self.scope.denominator),))
            case "choose", (a, b):
                return _chosen(self.natural(a), self.natural(b))
            case "chooseInt", (a, b):
                return _chosen(self.natural(a), self.linear(b))
            case "binomial", (top, b):
                numerator, denominator = self._fraction(self.pieces(top))
                step, y = _affine(_value(denominator)), self.linear(b)
                falling = Falling(True, step.constant, _affine(_value(numerator)), y)
                return Piece((), (falling, Factorial(False, 1, y), Power(step, y.scale(-1))))
            case "factorial", (a,):
                return Piece((), (Factorial(True, 1, self.natural(a)),))
            case "doubleFactorial", (a,):
                self.require(self.linear(a).plus(1))
                return Piece((), (Factorial(True, 2, self.linear(a)),))
            case "fibonacci", (a,):
                last, k = self.natural(a).plus(-1), _index(self.free)
                return _chosen(last.sub(k), k).summed(Range(number(0), last))
        raise ValueError(f"{f.head} is no formula")

    def _range(self, bounds: Syntax) -> Range:
        if bounds.head == "range":
            return Range(number(0), self.natural(bounds.arguments[0]).plus(-1))
        lo, hi = map(self.linear, bounds.arguments)
        doubtful = bounds.head == "naturals" and not self.domain.implies(lo)
        if doubtful and self.domain.holds(hi.sub(lo)):
            self.require(lo)
        return Range(lo, hi)

    def _within(self, bounds: Range, modulus: int = 1, residue: int = 0) -> "Expansion | None":
        """The inside of a range that is not empty. The formula's index is in a residue class."""
        if self.domain.implies(bounds.length.scale(-1)) or not self.domain.holds(bounds.length):
            return None
        index = _index(self.free).scale(modulus).plus(residue)
        scope = self.scope._replace(integers=(index, *self.scope.integers))
        return Expansion(scope, self.domain.within(self.free, *bounds), self.free + 1)

    def _sum(self, bounds: Range, f: Syntax, modulus: int = 1) -> list[Piece]:
        """A sum, split into residue classes of its index if that stands under a floor."""
        pieces: list[Piece] = []
        for r in range(modulus):
            ends = bounds.lo.plus(modulus - 1 - r), bounds.hi.plus(-r)
            members = Range(*(quotient(x, modulus) for x in ends))
            if inner := self._within(members, modulus, r):
                try:
                    with self._projected(members):
                        pieces += [p.summed(members) for p in inner.pieces(f)]
                except Fractional as question:
                    if question.place != self.free:
                        raise
                    if modulus * question.modulus > MAX_MODULUS:
                        raise BadInput(
                            f"the period of its floors is past the limit of {MAX_MODULUS}"
                        ) from None
                    return self._sum(bounds, f, modulus * question.modulus)
        return pieces

    def _product(self, bounds: Range, f: Syntax) -> Piece:
        if not (inner := self._within(bounds)):
            return Piece()
        try:
            with self._projected(bounds):
                above, below = inner._fraction(inner.pieces(f))
        except Fractional as question:
            if question.place != self.free:
                raise
            raise Stuck("the index of a product stands under a floor") from None
        tops, bottoms = (_products(polys, self.free, bounds) for polys in (above, below))
        return Piece((), (*tops, *(factor.inverse() for factor in bottoms)))

    @contextmanager
    def _projected(self, bounds: Range) -> Iterator[None]:
        """Turn a question about the index into one about the ends of its range."""
        try:
            yield
        except Undecided as question:
            for end in bounds:
                self.domain.holds(question.form.at({self.free: end}))
            raise Stuck("a sign that matters changes inside the range of a sum") from None

    def _times(self, ps: Sequence[Piece], qs: Sequence[Piece]) -> list[Piece]:
        products = []
        for p in ps:
            for q in qs:
                places = range(self.free, self.free + len(q.ranges) if p.ranges else 0)
                inner = q.at({i: _index(i + len(p.ranges)) for i in places}) if places else q
                ranges = p.ranges + inner.ranges
                products.append(Piece(p.polys + inner.polys, p.factors + inner.factors, ranges))
        return products

    def _repeated(self, ps: Sequence[Piece], count: int) -> list[Piece]:
        product = [Piece()]
        for _ in range(count):
            product = self._times(product, ps)
        return product

    def _fraction(self, ps: Sequence[Piece]) -> tuple[Product, Product]:
        """A rational function, as its numerator and a denominator that is nowhere 0."""
        if not all(map(_is_rational, ps)):
            raise Stuck("a divisor or the base of a power is no rational function")
        numerator, denominator = _quotient(ps)
        for poly in denominator:
            require_nonzero(self.domain, poly)
        return numerator, denominator

    def _inverse(self, ps: Sequence[Piece]) -> Piece:
        if len(ps) == 1 and not ps[0].ranges:
            above, factors = ps[0].polys, ps[0].factors
        else:
            above, below = self._fraction(ps)
            factors = _powers(below, number(-1))
        return Piece((), (*_powers(above, number(-1)), *(f.inverse() for f in factors)))

    def _raised(self, ps: Sequence[Piece], e: Form) -> list[Piece]:
        if e.varies or all(map(_is_rational, ps)):
            above, below = self._fraction(ps)
            return [Piece((), _powers(above, e) + _powers(below, e.scale(-1)))]
        return self._repeated(ps if e.constant >= 0 else [self._inverse(ps)], abs(e.constant))


def _index(place: int) -> Form:
    if place not in PLACES:
        raise BadInput(
            f"sums and products are nested past the limit of depth {MAX_DEPTH}; {COUNTED}"
        )
    return variable(place)


def _value(polys: Product) -> fmpq_mpoly:
    return polys[0] if len(polys) == 1 else multiplied([(q, 1) for q in polys])


def _affine(poly: fmpq_mpoly) -> Form:
    if poly.total_degree() > 1:
        raise Stuck("an argument is not linear")
    return as_form(poly)


def _chosen(x: Form, y: Form) -> Piece:
    return Piece((), (Factorial(True, 1, x), Factorial(False, 1, y), Factorial(False, 1, x.sub(y))))


def _powers(polys: Product, exponent: Form) -> tuple[Factor, ...]:
    return tuple(Power(atom(poly), exponent) for poly in polys or (UNIT,))


def _is_rational(p: Piece) -> bool:
    return not p.ranges and all(isinstance(f, Power) and not f.exponent.varies for f in p.factors)


def _quotient(ps: Sequence[Piece]) -> tuple[Product, Product]:
    """Rational pieces over the product of their denominators, which is not reduced."""
    if not ps:
        return (NULL,), ()
    powers = [(f.base.poly, f.exponent.constant) for f in ps[0].factors if isinstance(f, Power)]
    above = ps[0].polys + tuple(poly for poly, e in powers for _ in range(e))
    below = tuple(poly for poly, e in powers for _ in range(-e))
    if len(ps) == 1:
        return above, below
    top, bottom = _quotient(ps[1:])
    return (_value(above + bottom) + _value(top + below),), below + bottom


def _merged(ps: list[Piece]) -> list[Piece]:
    """Polynomials over constants become one term."""
    if not all(map(_is_rational, ps)):
        return ps
    above, below = _quotient(ps)
    if not all(poly and poly.is_constant() for poly in below):
        return ps
    denominator = as_form(_value(below)).constant
    return [Piece(above, () if denominator == 1 else (over(denominator),))]


def _products(polys: Product, place: int, bounds: Range) -> Iterator[Factor]:
    """The products of linear polynomials over the range of an index."""
    for x in map(_affine, polys):
        last = x.at({place: bounds.hi})
        if x[place] < 0:
            yield Power(number(-1), bounds.length)
            yield Falling(True, -x[place], last.scale(-1), bounds.length)
        elif x[place]:
            yield Falling(True, x[place], last, bounds.length)
        else:
            yield Power(x, bounds.length)
