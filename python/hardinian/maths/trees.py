"""A formula as a tree: what the parser gives, the printer takes, and all algebra starts from."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ..support.digits import to_decimal
from ..support.errors import BadInput

# Definitions that use one another can double a tree each time, so its growth is limited.
MAX_DEPTH = 200
MAX_WIDTH = 20_000  # operations at one depth

ARITHMETIC = ("+", "*", "neg", "inverse", "^")
"""`a - b` is `+(a, neg(b))` and `a/b` is `*(a, inverse(b))`; `+` and `*` take many arguments."""

BINDERS = ("sum", "product")
"""Their arguments are the summand or factor, the index letter, and the first and last index."""

FUNCTIONS = {
    **dict.fromkeys(("Pi", "oo", "..."), 0),
    **dict.fromkeys(("!", "!!", "gamma", "Catalan", "Fibonacci", "Lucas", "harmonic"), 1),
    **dict.fromkeys(("floor", "ceiling", "abs", "sqrt", "exp", "log"), 1),
    **dict.fromkeys(("sin", "cos", "tan", "sinh", "cosh", "tanh"), 1),
    **dict.fromkeys(("arcsin", "arctan", "arcsinh", "arctanh", "reversion"), 1),
    **dict.fromkeys(("binomial", "rising", "falling", "max", "min", "decimal", "gf"), 2),
    "hypergeom": 3,
    **dict.fromkeys(BINDERS, 4),
}
"""The heads that are neither arithmetic nor sequences, with the number of their arguments.

`oo` is infinity, and `...` the omitted end of `1 + x + ...`. `rising(x, k)` is x(x+1)...(x+k-1)
and `falling(x, k)` is x(x-1)...(x-k+1). `decimal(125, 2)` is 1.25. `gf(A000108(), x)` is that
entry's generating function at x. `reversion` is the inverse of a series under composition. The
first two arguments of `hypergeom` have the head `list`.
"""


class FormulaError(BadInput):
    """A formula that we cannot read; `position` is the place in its text, where we know it."""

    def __init__(self, cause: str, position: int = 0) -> None:
        super().__init__(cause)
        self.position = position


@dataclass(frozen=True)
class Node:
    """An operation. Its head is in `ARITHMETIC` or `FUNCTIONS`, or is the name of a sequence."""

    head: str
    arguments: tuple["Expression", ...]


Expression = int | str | Node
"""A natural number, a letter or an operation."""

INFINITY = Node("oo", ())
DOTS = Node("...", ())


def is_sequence(head: str) -> bool:
    """Whether a node with this head is a term like a(n), T(n,k) or A002450(n), or like A(x)."""
    is_number = len(head) == 7 and head[0] == "A" and head[1:].isdigit()
    return is_number or (len(head) == 1 and head.isalpha())


def negative(tree: Expression) -> Node:
    """The tree of `-tree`."""
    return Node("neg", (tree,))


def quotient(top: Expression, bottom: Expression) -> Node:
    """The tree of `top/bottom`."""
    return Node("*", (top, Node("inverse", (bottom,))))


def joined(head: str, parts: Sequence[Expression]) -> Expression:
    """The sum (`+`) or the product (`*`) of any number of parts."""
    if not parts:
        return 0 if head == "+" else 1
    return parts[0] if len(parts) == 1 else Node(head, tuple(parts))


def number_tree(numerator: int, denominator: int = 1) -> Expression:
    """A rational number of either sign, as the parser would give it."""
    top = negative(-numerator) if numerator < 0 else numerator
    return top if denominator == 1 else quotient(top, denominator)


def times(*factors: Expression) -> Expression:
    """The product, without factors of 1."""
    return joined("*", [factor for factor in factors if factor != 1])


def raised(base: Expression, exponent: int) -> Expression:
    """The power, or the base itself for the exponent 1."""
    return base if exponent == 1 else Node("^", (base, exponent))


def combination(parts: Iterable[tuple[int | Fraction, Expression]]) -> Expression:
    """The sum of these multiples as a person writes it, such as `-2*x + y - 1/2`."""
    terms: list[Expression] = []
    for c, x in (part for part in parts if part[0]):
        size = number_tree(abs(c.numerator), c.denominator)
        factors = x.arguments if isinstance(x, Node) and x.head == "*" else (x,)
        if c > 0 or terms:
            terms.append(times(size, *factors) if c > 0 else negative(times(size, *factors)))
        elif x == 1:
            terms.append(number_tree(c.numerator, c.denominator))
        else:  # the minus sign of a first term belongs to its first factor
            first, *rest = (factor for factor in (size, *factors) if factor != 1)
            terms.append(times(negative(first), *rest))
    return joined("+", terms)


def polynomial_tree(coefficients: Iterable[int | Fraction], variable: str = "n") -> Expression:
    """The polynomial from its highest power down, given its constant term first."""
    parts = [(c, raised(variable, e) if e else 1) for e, c in enumerate(coefficients)]
    return combination(reversed(parts))


def decimal_text(digits: int, places: int) -> str:
    """The number that the arguments of a `decimal` stand for."""
    text = to_decimal(digits).zfill(places + 1)
    return f"{text[:-places]}.{text[-places:]}"


def nodes(tree: Expression) -> Iterator[Node]:
    """Every operation in the tree, outer ones first."""
    if isinstance(tree, Node):
        yield tree
        for argument in tree.arguments:
            yield from nodes(argument)


def mapped(tree: Expression, change: Callable[[Node], Expression]) -> Expression:
    """The tree with each operation changed, inner ones first."""
    if not isinstance(tree, Node):
        return tree
    return change(Node(tree.head, tuple(mapped(part, change) for part in tree.arguments)))


def free_letters(tree: Expression) -> set[str]:
    """The letters of the tree, but for those that are the index of a sum or a product."""
    if not isinstance(tree, Node):
        return {tree} if isinstance(tree, str) else set()
    letters = list(map(free_letters, tree.arguments))
    if tree.head in BINDERS:
        return letters[0] - letters[1] | letters[2] | letters[3]
    return set().union(*letters)


def substituted(tree: Expression, values: Mapping[str, Expression]) -> Expression:
    """The tree with these values for its free letters, all at once.

    An index gets another letter where it would be confused with a letter of a value.
    """
    if not isinstance(tree, Node):
        return values.get(tree, tree) if isinstance(tree, str) else tree
    if tree.head not in BINDERS:
        return Node(tree.head, tuple(substituted(part, values) for part in tree.arguments))
    body, index, *bounds = tree.arguments
    bounds = [substituted(bound, values) for bound in bounds]
    inner = {letter: values.get(letter, letter) for letter in free_letters(body) - {str(index)}}
    taken = set().union(*map(free_letters, (*inner.values(), *bounds)))
    taken |= {node.head for node in nodes(body)}
    fresh = next(x for x in (str(index), *"jilmpqrstuvwhgdcbαβγδλμνρτ") if x not in taken)
    return Node(tree.head, (substituted(body, {**inner, str(index): fresh}), fresh, *bounds))


def with_definition(tree: Expression, left: Expression, right: Expression) -> Expression:
    """The tree with `right` for each use of `left`, which is a letter or a function like C(x).

    A function's name alone, such as C, stands for its value at its own letters.
    """
    if not isinstance(left, Node):
        return _modest(substituted(tree, {str(left): right}))

    def applied(part: Node) -> Expression:
        if part.head != left.head or len(part.arguments) != len(left.arguments):
            return part
        values = dict(zip(map(str, left.arguments), part.arguments, strict=True))
        return _modest(substituted(right, values))

    return with_definition(mapped(tree, applied), left.head, right)


def _modest(tree: Expression) -> Expression:
    level = [tree]
    for _ in range(MAX_DEPTH):
        level = [x for part in level if isinstance(part, Node) for x in part.arguments]
        if len(level) > MAX_WIDTH:
            break
    if level:
        raise FormulaError("with its definitions put in, the formula is past the limit on its size")
    return tree
