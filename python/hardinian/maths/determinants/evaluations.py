"""The formulas that may be the value of a determinant.

They are products and quotients of three kinds of parts: *closed* ones, which are plain formulas of
the class for sums; products over an index, whose factor is again such a formula; and powers with an
exponent of degree 2 at most. Such an exponent is written so that it is plainly a natural number.
"""

from dataclasses import replace
from fractions import Fraction
from math import lcm, log2

from flint import fmpq_mpoly

from ...support.errors import BadInput
from ..linear import Linear
from ..sums.inequalities import Region, form_of, implies
from ..sums.letters import Letters
from ..sums.polynomials import expanded, factored, fraction, is_polynomial
from ..sums.sizes import require_size
from ..sums.summands import MAX_EXPONENT, MAX_OFFSET, MAX_OPERATIONS, plain
from ..sums.values import NoValue, Point, value
from ..sums.zeros import steps
from ..trees import (
    BINDERS,
    Expression,
    Node,
    free_letters,
    joined,
    negative,
    nodes,
    quotient,
    raised,
    substituted,
)

MAX_DEPTH = 3
"""For products inside one another, as in MacMahon's triple product."""


def is_closed(tree: Expression, letters: Letters) -> bool:
    """Whether the formula is in the class for sums."""
    try:
        plain(tree, letters)
    except BadInput:
        return False
    return True


def inside(product: Node, letters: Letters) -> Letters:
    """The letters and conditions within a product."""
    naturals = (*letters.naturals, str(product.arguments[1]))
    return replace(letters, naturals=naturals).given(*steps(product))


def evaluation(tree: Expression, letters: Letters) -> Expression:
    """The same formula in the form described above, or a refusal with its cause."""
    if sum(len(node.arguments) for node in nodes(tree)) > MAX_OPERATIONS:
        raise BadInput(f"the formula is past the limit of {MAX_OPERATIONS} operations")
    return _read(tree, letters, 0)


def _read(tree: Expression, letters: Letters, depth: int) -> Expression:
    try:
        closed = plain(tree, letters)
    except BadInput as refusal:
        return _opened(tree, letters, depth, refusal)
    require_size(closed)
    return closed


def _opened(tree: Expression, letters: Letters, depth: int, refusal: BadInput) -> Expression:
    """A formula that is not closed."""

    def factor(part: Expression) -> Expression:
        if not isinstance(part, Node) or part.head != "inverse":
            return _read(part, letters, depth)
        (divisor,) = part.arguments
        if not is_closed(divisor, letters):
            return Node("inverse", (_read(divisor, letters, depth),))
        require_size(whole := plain(quotient(1, divisor), letters))
        assert isinstance(whole, Node)
        return whole.arguments[1]

    match tree:
        case Node("*", (Node("inverse"), *_)) | Node("inverse"):
            parts = tree.arguments if tree.head == "*" else (tree,)
            return Node("*", (1, *map(factor, parts)))
        case Node("*", parts):
            return Node("*", tuple(map(factor, parts)))
        case Node("neg", (part,)):
            return Node("*", (negative(1), factor(part)))
        case Node("^", (base, exponent)) if not free_letters(exponent):
            e = Fraction(value(plain(exponent, letters), {}))
            if e.denominator > 1 or abs(e) > MAX_EXPONENT or is_closed(base, letters):
                raise refusal
            power = raised(_read(base, letters, depth), abs(int(e)))
            return power if e >= 0 else quotient(1, power)
        case Node("^", (base, exponent)):
            return _power(_read(base, letters, depth), exponent, letters)
        case Node("product", (body, str(index), first, last)) if index not in letters.all:
            if depth >= MAX_DEPTH:
                raise BadInput(f"products are nested past the limit of depth {MAX_DEPTH}")
            frame = plain(Node("product", (1, index, first, last)), letters)
            assert isinstance(frame, Node)
            if not implies((*letters.region, *steps(frame)), Linear.of({index: 1})):
                raise BadInput("the index of a product of factorials must not be negative")
            body = _read(body, inside(frame, letters), depth + 1)
            return Node("product", (body, *frame.arguments[1:]))
        case Node("product", (body, str(index), *ends)):
            taken = {*letters.all, *(x for node in nodes(body) for x in node.arguments)}
            fresh = next(x for x in "klmrstuvwpqgh" if x not in taken)
            renamed = Node("product", (substituted(body, {index: fresh}), fresh, *ends))
            return _read(renamed, letters, depth)
    raise refusal


def _power(base: Expression, exponent: Expression, letters: Letters) -> Expression:
    """A power whose exponent is a polynomial with whole values."""
    poly = _exponent(exponent)
    if (natural := _natural(poly, letters.region)) is not None:
        return Node("^", (base, natural))
    if (natural := _natural(-poly, letters.region)) is not None:
        return quotient(1, Node("^", (base, natural)))
    # Half of x*(x + 1) is a natural number, and what is left has whole coefficients.
    ring = poly.context()
    parts = {1: ring.constant(0), -1: ring.constant(0)}
    for x in ring.gens():
        c = poly[(x * x).monoms()[0]]
        parts[1 if c > 0 else -1] += abs(c) * x * (x + 1)
    for monomial, c in (poly - parts[1] + parts[-1]).terms():
        parts[1 if c > 0 else -1] += ring.from_dict({monomial: abs(c)})
    above, below = (_natural(parts[sign], letters.region) for sign in (1, -1))
    assert above is not None and below is not None
    return quotient(Node("^", (base, above)) if above else 1, Node("^", (base, below)))


def _exponent(tree: Expression) -> fmpq_mpoly:
    def written(x: Expression) -> Expression:
        match x:
            case Node("binomial", (top, 2)):
                return Node("*", (top, Node("+", (top, negative(1))), Node("inverse", (2,))))
            case Node("^", (_, int(e))) if e > 2:
                return Node("too high", ())
            case Node(head, arguments):
                return Node(head, tuple(map(written, arguments)))
        return x

    tree = written(tree.arguments[0] if isinstance(tree, Node) and tree.head == "floor" else tree)
    if not is_polynomial(tree) or (poly := fraction(tree)[0]).total_degree() > 2:
        raise BadInput("an exponent is no polynomial of degree 2 at most")
    if max(map(abs, poly.coeffs()), default=0) > MAX_OFFSET:
        raise BadInput(f"an exponent has a number past the limit of {MAX_OFFSET}")
    rest = poly - sum(poly[(x * x).monoms()[0]] * x * (x + 1) for x in poly.context().gens())
    if any(c.q > 1 for c in (*rest.coeffs(), *(2 * poly).coeffs())):
        raise BadInput("an exponent is not a polynomial with whole values")
    return poly


def _natural(poly: fmpq_mpoly, known: Region) -> Expression | None:
    """The polynomial as a product of parts that are never negative, over 2 if it has halves."""
    divisor = lcm(*(int(c.q) for c in poly.coeffs()))
    whole = poly * divisor
    if whole.total_degree() < 2:
        form = form_of(expanded(whole))
        return form.tree() if implies(known, form) else None
    number, factors = whole.factor()
    parts = []
    for factor in (x for x, e in factors for _ in range(e) if x.total_degree() == 1):
        sign = 1 if implies(known, form_of(expanded(factor))) else -1
        number *= sign
        parts.append(form_of(expanded(factor * sign)))
    if parts and number > 0 and all(implies(known, part) for part in parts):
        top = [*factored(whole.context().constant(number)), *(part.tree() for part in parts)]
    elif all(c > 0 for c in whole.coeffs()):
        top = [_without_powers(expanded(whole))]
    else:
        return None
    return joined("*", top if divisor == 1 else [*top, Node("inverse", (divisor,))])


def _without_powers(tree: Expression) -> Expression:
    match tree:
        case Node("^", (base, 2)):
            return Node("*", (base, base))
        case Node(head, arguments):
            return Node(head, tuple(map(_without_powers, arguments)))
    return tree


def halved(exponent: Expression) -> tuple[Expression, int]:
    """The numerator and the divisor of an exponent."""
    match exponent:
        case Node("*", (*parts, Node("inverse", (int(divisor),)))):
            return joined("*", parts), divisor
    return exponent, 1


def bits(tree: Expression, point: Point) -> float:
    """About the length of the value, or more, found without computing it."""
    match tree:
        case Node("^", (base, exponent)):
            return bits(base, point) * max(abs(int(value(exponent, point))), 1)
        case Node(head, (body, str(index), first, last)) if head in BINDERS:
            low, high = int(value(first, point)), int(value(last, point))
            most = max(bits(body, {**point, index: k}) for k in (low, max(low, high)))
            return most * max(high + 1 - low, 1) if head == "product" else most
        case Node("+" | "*" | "neg" | "inverse", parts):
            return sum(bits(part, point) for part in parts)
        case Node(_, arguments):
            size = sum(abs(int(value(argument, point))) for argument in arguments) + 2
            return float(size) * log2(size)
    x = Fraction(value(tree, point))
    return log2(abs(x.numerator) * x.denominator + 1)


def value_or_none(tree: Expression, point: Point) -> Fraction | None:
    """The value at the point, if there is one."""
    try:
        return Fraction(value(tree, point))
    except NoValue:
        return None
