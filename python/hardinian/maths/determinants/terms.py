"""Hypergeometric terms in a form in which they multiply and cancel.

A *term* is a product of a number, irreducible polynomials, factorials and powers. Its factorials
are formal: their arguments are any linear forms, and only the rule x! = x*(x-1)! is used. So a
formula that comes from here is a guess, to be tested on numbers.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from math import factorial
from typing import TypeVar

from flint import fmpq_mpoly, fmpz

from ..linear import Linear, Rational, linear
from ..sums.inequalities import letters_of
from ..sums.polynomials import expanded, fraction, is_rational_function
from ..trees import Expression, Node, free_letters, joined, negative, raised, substituted

_Key = TypeVar("_Key")
_SMALL_PRIMES = 1000
"""So many primes are divided out of the base of a power."""


class NoTerm(Exception):
    """The formula is not a hypergeometric term, or not one that we can write."""


@dataclass(frozen=True)
class Term:
    """`number` times each of the polynomials, factorials and bases, raised to its exponent.

    A base is a polynomial, a prime or -1, and its exponent is a linear form without a constant.
    """

    number: Fraction = Fraction(1)
    polynomials: Mapping[Expression, int] = field(default_factory=dict)
    factorials: Mapping[Linear, int] = field(default_factory=dict)
    powers: Mapping[Expression, Linear] = field(default_factory=dict)

    def __mul__(self, other: "Term") -> "Term":
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = powers.get(base, Linear()) + exponent
        if -1 in powers:
            powers[-1] = Linear.of({str(x): c % 2 for x, c in powers[-1].terms})
        return Term(
            self.number * other.number,
            _added(self.polynomials, other.polynomials),
            _added(self.factorials, other.factorials),
            {base: exponent for base, exponent in powers.items() if exponent.terms},
        )

    def __pow__(self, e: int) -> "Term":
        if e < 0 and not self.number:
            raise NoTerm
        return Term() * Term(
            self.number**e,
            {x: c * e for x, c in self.polynomials.items()},
            {x: c * e for x, c in self.factorials.items()},
            {x: c * e for x, c in self.powers.items()},
        )

    def __truediv__(self, other: "Term") -> "Term":
        return self * other**-1

    @property
    def rational_part(self) -> "Term":
        return Term(self.number, self.polynomials)

    def raised(self, exponent: Linear) -> "Term":
        """The power of a rational function, with a whole linear form as its exponent."""
        if self.factorials or self.powers or not self.number:
            raise NoTerm
        bases = _added(self.polynomials, _primes(self.number))
        powers = {base: Linear(exponent.terms) * e for base, e in bases.items()}
        return self ** int(exponent.constant) * Term(powers=powers)

    def at(self, letter: str, place: Linear) -> "Term":
        """The term with a form in place of a letter."""
        values = {letter: place.tree()}
        parts = [term_of(substituted(x, values)) ** e for x, e in self.polynomials.items()]
        parts += [
            _factorial(x.substituted({letter: place})) ** e for x, e in self.factorials.items()
        ]
        parts += [
            term_of(substituted(base, values)).raised(exponent.substituted({letter: place}))
            for base, exponent in self.powers.items()
        ]
        return multiplied(parts) * Term(self.number)

    def reduced(self) -> "Term":
        """The same with the constant of each factorial from 0 to below 1, so that they cancel."""
        parts = [Term(self.number, self.polynomials, {}, self.powers)]
        for x, e in self.factorials.items():
            steps = int(x.constant // 1)
            low = x - steps
            above = (term_of((low + i).tree()) for i in range(1, steps + 1))
            below = (term_of((low - i).tree()) ** -1 for i in range(-steps))
            parts.append(multiplied([_factorial(low), *above, *below]) ** e)
        return multiplied(parts)

    def rational_function(self) -> Expression:
        """The term as a formula, if it is a rational function."""
        whole = self.reduced()
        if whole.factorials or whole.powers:
            raise NoTerm
        return quotient_of(whole.number, whole.polynomials.items())


def multiplied(terms: Iterable[Term]) -> Term:
    return reduce(Term.__mul__, terms, Term())


def quotient_of(number: Rational, powers: Iterable[tuple[Expression, int]]) -> Expression:
    """The product of a number and of these powers, as a formula with one division at most."""
    if not number:
        return 0
    pairs = [(abs(number.numerator), 1), (number.denominator, -1), *powers]
    above = [raised(x, e) for x, e in pairs if e > 0 and x != 1] or [1]
    below = [raised(x, -e) for x, e in pairs if e < 0 and x != 1]
    above[0] = negative(above[0]) if number < 0 else above[0]
    return joined("*", [*above, Node("inverse", (joined("*", below),))] if below else above)


def polynomial_term(poly: fmpq_mpoly) -> Term:
    """A polynomial by its irreducible factors."""
    number, factors = fraction(expanded(poly))[0].factor()
    return Term(Fraction(int(number.p), int(number.q)), {expanded(q): int(e) for q, e in factors})


def term_of(tree: Expression) -> Term:
    """A plain formula as a term.

    >>> central = Node("binomial", (Node("*", (2, "n")), "n"))
    >>> (term_of(Node("Catalan", ("n",))) / term_of(central)).reduced().polynomials
    {Node(head='+', arguments=('n', 1)): -1}
    """
    match tree:
        case int():
            return Term(Fraction(tree))
        case str():
            return Term(polynomials={tree: 1})
        case Node("*", parts):
            return multiplied(map(term_of, parts))
        case Node("neg", (part,)):
            return Term(Fraction(-1)) * term_of(part)
        case Node("inverse", (part,)):
            return term_of(part) ** -1
        case Node("^", (base, int(exponent))):
            return term_of(base) ** exponent
        case Node("^", (base, exponent)):
            return term_of(base).reduced().raised(_form(exponent))
        case Node("+") if is_rational_function(tree):
            above, below = map(polynomial_term, fraction(tree))
            return above / below
        case Node("+", parts):
            first, *others = (x for x in map(term_of, parts) if x.number)
            return first * term_of(
                Node("+", (1, *((x / first).rational_function() for x in others)))
            )
        case Node("product", (factor, str(index), first, last)):
            return _product(term_of(factor).reduced(), index, _form(first), _form(last))
    assert isinstance(tree, Node)
    return _function(tree.head, [_form(argument) for argument in tree.arguments])


def _function(head: str, arguments: list[Linear]) -> Term:
    match head, arguments:
        case "!", [x]:
            return _factorial(x)
        case "binomial", [x, y]:
            return _factorial(x) / _factorial(y) / _factorial(x - y)
        case "rising", [x, y]:
            return _factorial(x + y - 1) / _factorial(x - 1)
        case "Catalan", [x]:
            return _factorial(x * 2) / _factorial(x) / _factorial(x + 1)
        case "!!", [x] if all(c % 2 == 0 for _, c in x.terms):
            half = x * Fraction(1, 2)
            low = Linear.of({}, -(half.constant % 1))
            return Term(Fraction(2)).raised(half - low) * _factorial(half) / _factorial(low)
    raise NoTerm


def _product(factor: Term, index: str, first: Linear, last: Linear) -> Term:
    """The product of a rational function with linear factors."""
    if factor.factorials or factor.powers:
        raise NoTerm
    count = last - first + 1
    parts = [Term(factor.number).raised(count)]
    for x, e in factor.polynomials.items():
        if index not in free_letters(x):
            parts.append(term_of(x).raised(count) ** e)
            continue
        slope = _form(x)[index]
        ends = (_form(x).substituted({index: end}) * (1 / slope) for end in (last, first - 1))
        high, low = map(_factorial, ends)
        parts.append((Term(slope).raised(count) * high / low) ** e)
    return multiplied(parts)


def _factorial(x: Linear) -> Term:
    if letters_of(x) or x.constant.denominator > 1:
        return Term(factorials={x: 1})
    if x.constant < 0:
        raise NoTerm
    return Term(Fraction(factorial(int(x.constant))))


def _form(tree: Expression) -> Linear:
    if (form := linear(tree)) is None:
        raise NoTerm
    return form


def _primes(number: Fraction) -> dict[Expression, int]:
    found: dict[Expression, int] = {-1: 1} if number < 0 else {}
    for part, sign in ((abs(number.numerator), 1), (number.denominator, -1)):
        found |= {int(p): sign * int(e) for p, e in fmpz(part).factor(_SMALL_PRIMES)}
    return found


def _added(first: Mapping[_Key, int], second: Mapping[_Key, int]) -> dict[_Key, int]:
    total = Counter(first)
    total.update(second)
    return {key: e for key, e in total.items() if e}
