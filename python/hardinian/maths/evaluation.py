"""The value of a formula's tree at given integers: exact if it is rational, else to many digits."""

import math
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any

import mpmath
from flint import fmpq, fmpq_mat, fmpz

from .matrices import Determinant
from .trees import BINDERS, INFINITY, Expression, FormulaError, Node, is_sequence, negative

MAX_SUMMANDS = 60_000
"""For all the sums of one formula, at all the n that are tried: they take a few seconds."""
MAX_EXPONENT = 10_000
MAX_BITS = 100_000
"""For one value; with `MAX_EXPONENT` it keeps 9^9^9 from filling the memory."""

_DIGITS = 600  # of a formula with roots or the like, whose value must lie close to an integer
_CLOSE = 50  # digits
_MAX_REAL_EXPONENT = 10**7
_FACTORS = 128  # so many factors of a binomial coefficient count as one more summand
_LAST_ZEROS = 24  # an endless sum is taken to have ended once so many summands are 0

Number = int | Fraction
Real = Any  # a number of mpmath, which has no type annotations
CONVENTIONS = ("polynomial", "zero", "symmetric")
"""What binomial(u, v) is for a negative u. As a `polynomial` in u it is 0 for a negative v; where
it is `symmetric`, it is binomial(u, u - v) there, as in Maple and Mathematica."""


class TooLarge(FormulaError):
    """A value, or the work for it, is past a limit."""


class NoValue(FormulaError):
    """The formula has a pole. That `is_doubtful` in a summand, which may be meant to drop out."""

    def __init__(self, cause: str, *, is_doubtful: bool = False) -> None:
        super().__init__(cause)
        self.is_doubtful = is_doubtful


class _NotRational(FormulaError):
    """The tree cannot be evaluated exactly."""


class Evaluator:
    """Evaluates trees. `lookup` gives the value of a term such as a(3), or of a count.

    >>> Evaluator()(Node("sum", (Node("binomial", ("n", "k")), "k", 0, "n")), {"n": 5})
    32
    """

    def __init__(
        self, lookup: Callable[[Node], Number] | None = None, convention: str = CONVENTIONS[0]
    ) -> None:
        self.lookup = lookup
        self.summands = 0
        self.convention = convention
        self.met_negative_binomial = self.met_empty_sum = False

    def __call__(self, tree: Expression, variables: Mapping[str, int]) -> Number:
        """The value. An irrational formula, such as Binet's, is rounded to 50 decimal places."""
        try:
            return self.exact(tree, variables)
        except _NotRational:
            mp = mpmath.mp.clone()
            mp.dps = _DIGITS
            value = self.real(tree, variables, mp)
            if abs(value) > 10 ** (_DIGITS - 2 * _CLOSE):
                raise TooLarge("a value is too large for a formula that is not rational") from None
            return _plain(Fraction(int(mp.nint(value * 10**_CLOSE)), 10**_CLOSE))

    def exact(self, tree: Expression, variables: Mapping[str, int]) -> Number:
        if isinstance(tree, int):
            return tree
        if isinstance(tree, str):
            if tree not in variables:
                raise FormulaError(f"'{tree}' is not known here")
            return variables[tree]
        head, parts = tree.head, tree.arguments
        if head in BINDERS:
            return _combined("+" if head == "sum" else "*", self.members(tree, variables))
        if head in ("+", "*"):
            return _combined(head, [self.exact(part, variables) for part in parts])
        if head == "inverse":
            return self.reciprocal(parts[0], variables)
        if head == "det" and (matrix := Determinant.of(tree)):
            return self.determinant(matrix, variables)
        if head == "hypergeom":
            upper, lower = ([self.exact(x, variables) for x in _listed(part)] for part in parts[:2])
            return self.hypergeometric(upper, lower, self.exact(parts[2], variables))
        if self.lookup and (head == "count" or is_sequence(head)):
            table = parts[:1] if head == "count" else ()
            indices = (_integer(self.exact(x, variables)) for x in parts[len(table) :])
            return self.lookup(Node(head, (*table, *indices)))
        values = [self.exact(part, variables) for part in parts]
        if head == "binomial":
            return self.binomial(*values)
        if head not in _EXACT:
            raise _NotRational(f"it has {head}, which cannot be evaluated here")
        return _plain(_EXACT[head](*values))

    def members(self, tree: Node, variables: Mapping[str, int]) -> list[Number]:
        """The summands or factors. An endless sum is followed well past 4n, and must be 0 there."""
        body, letter, first, last = tree.arguments
        reach = 4 * max(map(abs, variables.values()), default=0) + 2 * _LAST_ZEROS
        endless = first == negative(INFINITY), last == INFINITY
        low = -reach if endless[0] else math.ceil(self.exact(first, variables))
        high = max(low, 0) + reach if endless[1] else math.floor(self.exact(last, variables))
        self.spend(high - low + 1)
        self.met_empty_sum |= high < low and tree.head == "sum"
        try:
            values = [self.exact(body, {**variables, str(letter): i}) for i in range(low, high + 1)]
        except NoValue as error:
            error.is_doubtful = True
            raise
        ends = values[: _LAST_ZEROS * endless[0]] + values[::-1][: _LAST_ZEROS * endless[1]]
        if any(ends) or (ends and tree.head == "product"):
            raise FormulaError(f"it has an infinite {tree.head}")
        return values

    def determinant(self, matrix: Determinant, variables: Mapping[str, int]) -> Number:
        first, last = (_integer(self.exact(x, variables)) for x in (matrix.first, matrix.last))
        if (size := last - first + 1) < 0:
            raise NoValue("has a matrix of negative size")
        self.spend(size**2)
        self.met_empty_sum |= not size  # authors pass over the empty matrix likewise
        indices = range(first, last + 1)
        places = ({**variables, matrix.row: i, matrix.column: j} for i in indices for j in indices)
        entries = [self.exact(matrix.entry, place) for place in places]
        if size * max(map(_bits, entries), default=0) > MAX_BITS:
            raise TooLarge(f"a value is past the limit of {MAX_BITS:,} bits")
        value = fmpq_mat(size, size, [fmpq(x.numerator, x.denominator) for x in entries]).det()
        return _plain(Fraction(int(value.numerator), int(value.denominator)))

    def spend(self, summands: int) -> None:
        self.summands += max(0, summands)
        if self.summands > MAX_SUMMANDS:
            raise TooLarge(f"its sums are past the limit of {MAX_SUMMANDS:,} summands")

    def reciprocal(self, tree: Expression, variables: Mapping[str, int]) -> Number:
        """One over the tree, where one over the factorial of a negative integer is 0."""
        match tree:
            case Node("*", factors):
                return _combined("*", [self.reciprocal(factor, variables) for factor in factors])
            case Node("!", (x,)) if isinstance(m := self.exact(x, variables), int) and m < 0:
                return 0
        return _power(self.exact(tree, variables), -1)

    def binomial(self, top: Number, bottom: Number) -> Number:
        if not isinstance(bottom, int):
            raise FormulaError("the lower argument of a binomial coefficient is not an integer")
        if isinstance(top, int) and top >= 0:
            if not 0 <= bottom <= top:
                return 0
            _require_small(factors := min(bottom, top - bottom), top)
            self.spend(factors // _FACTORS)
            return math.comb(top, bottom)
        if isinstance(top, int):
            self.met_negative_binomial = True
            if self.convention == "zero":
                return 0
            if self.convention == "symmetric" and bottom < 0:
                bottom = top - bottom
        return 0 if bottom < 0 else _plain(Fraction(_run(top, bottom, -1), math.factorial(bottom)))

    def hypergeometric(self, upper: list[Number], lower: list[Number], z: Number) -> Number:
        """The series, which an upper parameter that is 0 or a negative integer must end."""
        lengths = [-x for x in upper if isinstance(x, int) and x <= 0]
        if not lengths:
            raise FormulaError("its hypergeometric series does not end")
        self.spend(min(lengths))
        terms: list[Number] = [1]
        for k in range(min(lengths)):
            below = math.prod(x + k for x in (1, *lower))
            terms.append(_combined("*", [terms[-1], z, *(x + k for x in upper), _power(below, -1)]))
        return _combined("+", terms)

    def real(self, tree: Expression, variables: Mapping[str, int], mp: Any) -> Real:
        """The value in the precision of `mp`, a context of mpmath."""
        if not isinstance(tree, Node) or tree.head not in _REAL:
            value = self.exact(tree, variables)
            return mp.mpf(value.numerator) / value.denominator
        parts = [self.real(part, variables, mp) for part in tree.arguments]
        if tree.head in _STEEP and abs(parts[-1]) > _MAX_REAL_EXPONENT:
            raise TooLarge(f"an exponent or the like is past the limit of {_MAX_REAL_EXPONENT:,}")
        if tree.head in ("floor", "ceiling") and abs(parts[0] - mp.nint(parts[0])) < 0.1**_CLOSE:
            return mp.nint(parts[0])
        operation = _REAL[tree.head]
        try:
            result = (
                getattr(mp, operation)(*parts) if isinstance(operation, str) else operation(*parts)
            )
        except (ValueError, ZeroDivisionError):
            raise NoValue("divides by zero") from None
        if not isinstance(result, mp.mpf) or not mp.isfinite(result):
            raise FormulaError("it has no real value")
        return result


def _listed(tree: Expression) -> tuple[Expression, ...]:
    return tree.arguments if isinstance(tree, Node) and tree.head == "list" else (tree,)


def _plain(value: Number) -> Number:
    """An integer as an `int`, with which arithmetic is many times faster."""
    return value.numerator if value.denominator == 1 else value


def _bits(value: Number) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def _combined(head: str, values: Iterable[Number]) -> Number:
    total: Number = 0 if head == "+" else 1
    for value in values:
        total = total + value if head == "+" else total * value
        if _bits(total) > MAX_BITS:
            raise TooLarge(f"a value is past the limit of {MAX_BITS:,} bits")
    return _plain(total)


def _require_small(factors: int, size: Number) -> None:
    """Refuse a product of so many factors of about this size."""
    if abs(factors) > MAX_EXPONENT:
        raise TooLarge(f"an exponent or the like is past the limit of {MAX_EXPONENT:,}")
    if abs(factors) * _bits(size) > MAX_BITS:
        raise TooLarge(f"a value is past the limit of {MAX_BITS:,} bits")


def _integer(value: Number) -> int:
    if not isinstance(value, int):
        raise _NotRational("an index or an exponent is not an integer")
    return value


def _power(base: Number, exponent: Number) -> Number:
    times = _integer(exponent)
    if base in (1, -1):
        return base if times % 2 else 1
    _require_small(times, base)
    if times < 0 and not base:
        raise NoValue("divides by zero")
    return base**times if times >= 0 else _plain(Fraction(base) ** times)


def _run(start: Number, length: Number, step: int) -> Number:
    """The product of `length` factors from `start` on."""
    factors = _integer(length)
    _require_small(factors, max(start, -start) + abs(factors))
    if factors < 0:
        return _power(_run(start - step, -factors, -step), -1)
    return math.prod(start + i * step for i in range(factors))


def _factorial(value: Number) -> int:
    if _integer(value) < 0:
        raise NoValue("has the factorial of a negative number")
    _require_small(int(value), value)
    return math.factorial(int(value))


def _fibonacci(value: Number) -> int:
    n = _integer(value)
    _require_small(n, 1)
    return int(fmpz.fib_ui(fmpz(abs(n)))) * (-1 if n < 0 and n % 2 == 0 else 1)


def _harmonic(value: Number) -> Number:
    _factorial(value)  # which has the same domain, and the limit
    return sum(Fraction(1, i + 1) for i in range(int(value)))


_EXACT: dict[str, Callable[..., Number]] = {
    "neg": lambda x: -x,
    "^": _power,
    "abs": abs,
    "max": max,
    "min": min,
    "floor": math.floor,
    "ceiling": math.ceil,
    "member": lambda place, *values: values[place],
    "decimal": lambda digits, places: Fraction(digits, 10**places),
    "!": _factorial,
    "!!": lambda n: _run(n, (_integer(n) + 1) // 2, -2),
    "gamma": lambda x: _factorial(x - 1),
    "rising": lambda x, k: _run(x, k, 1),
    "falling": lambda x, k: _run(x, k, -1),
    "Catalan": lambda n: _factorial(2 * n) // (_factorial(n) * _factorial(n + 1)),
    "Fibonacci": _fibonacci,
    "Lucas": lambda n: _fibonacci(n - 1) + _fibonacci(n + 1),
    "harmonic": _harmonic,
}
_REAL: dict[str, str | Callable[..., Real]] = {
    "+": lambda *parts: sum(parts),
    "*": lambda *parts: math.prod(parts),
    "neg": lambda x: -x,
    "inverse": lambda x: 1 / x,
    "abs": abs,
    "^": "power",
    "!": "factorial",
    "Pi": "pi",
    "ceiling": "ceil",
    **{name: name for name in ("floor", "sqrt", "exp", "log", "gamma", "binomial")},
    **{name: name for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
}
"""Each operation on real numbers, or its name in mpmath."""
_STEEP = ("^", "exp", "!", "gamma", "binomial", "sin", "cos", "tan", "sinh", "cosh", "tanh")
