"""Linear forms, such as 2*n - k + 1: the indices, bounds and conditions of formulas."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, prod

from .trees import Expression, Node, combination

_MAX_POWER_BITS = 10_000  # a larger power of a number is not worked out, so 9^9^9 takes no time

Rational = int | Fraction


@dataclass(frozen=True)
class Linear:
    """`constant` plus the sum of `coefficient * unknown` over the `terms`.

    An unknown is a letter, or a floor or ceiling that `linear` was asked to keep whole. The terms
    are sorted and have no coefficient 0, so equal forms compare equal: build them with `of`.

    >>> form = Linear.of({"n": 2, "k": -1}, 1)
    >>> form["k"], form.at({"n": 3, "k": 4}), (form - 1).integers("n", "k")
    (Fraction(-1, 1), Fraction(3, 1), (0, 2, -1))
    """

    terms: tuple[tuple[Expression, Fraction], ...] = ()
    constant: Fraction = Fraction(0)

    @staticmethod
    def of(coefficients: Mapping[str, Rational], constant: Rational = 0) -> "Linear":
        """The form with these coefficients of letters."""
        return _collected(coefficients.items(), constant)

    @property
    def unknowns(self) -> tuple[Expression, ...]:
        """The unknowns whose coefficient is not 0."""
        return tuple(unknown for unknown, _ in self.terms)

    def __getitem__(self, unknown: Expression) -> Fraction:
        return dict(self.terms).get(unknown, Fraction(0))

    def __add__(self, other: "Linear | Rational") -> "Linear":
        if isinstance(other, Linear):
            return _collected(self.terms + other.terms, self.constant + other.constant)
        return Linear(self.terms, self.constant + other)

    def __mul__(self, factor: Rational) -> "Linear":
        return _collected(((x, c * factor) for x, c in self.terms), self.constant * factor)

    def __neg__(self) -> "Linear":
        return self * -1

    def __sub__(self, other: "Linear | Rational") -> "Linear":
        return self + -other

    def substituted(self, values: Mapping[str, "Linear | Rational"]) -> "Linear":
        """The form with these numbers or forms for some of its letters."""
        kept = Linear(tuple(term for term in self.terms if term[0] not in values), self.constant)
        for letter, value in values.items():
            kept += value * self[letter]
        return kept

    def at(self, values: Mapping[str, Rational]) -> Fraction:
        """The value, given one for each letter."""
        return sum((c * values[str(letter)] for letter, c in self.terms), self.constant)

    def integers(self, *letters: str) -> tuple[int, ...] | None:
        """The constant and then these letters' coefficients; None if one of them is no integer,
        or if the form has another unknown."""
        numbers = self.constant, *(self[letter] for letter in letters)
        if set(self.unknowns) - set(letters) or any(c.denominator > 1 for c in numbers):
            return None
        return tuple(map(int, numbers))

    def tree(self) -> Expression:
        """The form as a formula, with its positive terms first."""
        parts = [*((c, unknown) for unknown, c in self.terms), (self.constant, 1)]
        return combination(sorted(parts, key=lambda part: part[0] < 0))


def linear(tree: Expression, *, floors: bool = False) -> Linear | None:
    """The tree as a linear form with rational coefficients, or None if it is not plainly one.

    With `floors`, the floor or ceiling of a linear form counts as one more unknown.
    """
    if not isinstance(tree, Node):
        return Linear.of({tree: 1}) if isinstance(tree, str) else Linear.of({}, tree)
    if tree.head not in ("+", "*", "neg", "inverse", "^", "floor", "ceiling"):
        return None
    parts = [part for x in tree.arguments if (part := linear(x, floors=floors)) is not None]
    if len(parts) < len(tree.arguments):
        return None
    numbers = [part.constant for part in parts if not part.terms]
    varying = [part for part in parts if part.terms]
    match tree.head, varying:
        case "+", _:
            terms = (term for part in parts for term in part.terms)
            return _collected(terms, sum(part.constant for part in parts))
        case "neg", _:
            return -parts[0]
        case "*", [] | [_]:
            return (varying[0] if varying else Linear.of({}, 1)) * prod(numbers)
        case "inverse" | "^", []:
            return _power(numbers[0], numbers[1] if tree.head == "^" else Fraction(-1))
        case "floor" | "ceiling", []:
            return Linear.of({}, numbers[0] // 1 if tree.head == "floor" else -(-numbers[0] // 1))
        case "floor" | "ceiling", [inner] if floors:
            return _collected([(Node(tree.head, (inner.tree(),)), 1)], 0)
    return None


def least(conditions: Iterable[Linear], letter: str) -> int | None:
    """The least integer at which no form in this letter alone is negative, if they set one."""
    lower = [c for c in conditions if c.unknowns == (letter,) and c[letter] > 0]
    return max((ceil(-c.constant / c[letter]) for c in lower), default=None)


def _power(base: Fraction, exponent: Fraction) -> Linear | None:
    bits = max(abs(base.numerator), base.denominator).bit_length() * (abs(exponent) - 1)
    if exponent.denominator > 1 or bits > _MAX_POWER_BITS or (not base and exponent < 0):
        return None
    return Linear.of({}, base ** int(exponent))


def _collected(terms: Iterable[tuple[Expression, Rational]], constant: Rational) -> Linear:
    total: defaultdict[Expression, Fraction] = defaultdict(Fraction)
    for unknown, coefficient in terms:
        total[unknown] += coefficient
    ordered = sorted(total.items(), key=lambda term: (isinstance(term[0], Node), str(term[0])))
    return Linear(tuple(term for term in ordered if term[1]), Fraction(constant))
