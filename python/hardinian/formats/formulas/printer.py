"""Formulas as text, in the notation of OEIS. The parser reads each back as the same tree.

Polynomials and recurrences can also have the signs of LaTeX, SymPy or Lean.
"""

from collections.abc import Iterable, Sequence
from itertools import count
from typing import Literal

from ...maths.linear import Linear, Rational, linear
from ...maths.recurrences.recurrence import Polynomial, Recurrence
from ...maths.recurrences.stated import StatedRecurrence
from ...maths.trees import (
    BINDERS,
    Expression,
    Node,
    decimal_text,
    free_letters,
    is_sequence,
    joined,
    nodes,
    polynomial_tree,
    raised,
    times,
)
from ...support.digits import to_decimal
from .grammar import may_end_early

Style = Literal["oeis", "latex", "sympy", "lean"]

_SIGNS = {  # of a product, a power and brackets
    "oeis": ("*", "{}^{}", "({})"),
    "latex": (" ", "{}^{{{}}}", r"\left({}\right)"),
    "sympy": ("*", "{}**{}", "({})"),
    "lean": (" * ", "{} ^ {}", "({})"),
}
_SUM, _PRODUCT, _SIGNED, _POWER, _FACTORIAL, _ATOM = range(6)
"""How tightly a text binds. It needs brackets where a tighter one is expected."""

_SHOWN_DIGITS = 2000  # a longer recurrence would bury the verdict
_NAMES = {"rising": "RisingFactorial", "falling": "FallingFactorial"}


def formula_text(tree: Expression, style: Style = "oeis") -> str:
    """The formula, with no more brackets than it needs.

    >>> from hardinian.formats.formulas.grammar import parse_formula
    >>> formula_text(parse_formula(r"\\sum_{0 \\le k < n} \\frac{1}{k+1} {2k \\choose k}"))
    'Sum_{k=0..n - 1} (1/(k + 1))*binomial(2*k, k)'
    """
    letters = {x for node in nodes(tree) for x in node.arguments if isinstance(x, str)}
    return _Printer({"n", "k", "x", *filter(str.islower, letters)}, style).text(tree)


def polynomial_text(coefficients: Iterable[Rational], variable: str, style: Style = "oeis") -> str:
    """The polynomial with these coefficients (constant first), from its highest power down."""
    return formula_text(polynomial_tree(coefficients, variable), style)


def condition_text(form: Linear) -> str:
    """The condition that the form is not negative, such as `n >= m + 1` or `k <= 5`."""
    positive = Linear(tuple(term for term in form.terms if term[1] > 0))
    if not positive.terms:
        return f"{formula_text((-Linear(form.terms)).tree())} <= {form.constant}"
    return f"{formula_text(positive.tree())} >= {formula_text((positive - form).tree())}"


def recurrence_text(recurrence: Recurrence, style: Style = "oeis", lowest: int = 0) -> str:
    """The recurrence as one equation in a(n + lowest) and on, with the n for which it holds."""
    terms = (Node("a", (Linear.of({"n": 1}, i).tree(),)) for i in count(lowest))
    parts = [*zip(recurrence.coefficients, terms, strict=False)][::-1]
    left = formula_text(_multiples([*parts, (recurrence.free, 1)], "n"), style)
    modulus, start = recurrence.modulus, recurrence.start
    if style == "sympy":
        return f"Eq({f'Mod({left}, {modulus})' if modulus else left}, 0)  # for n >= {start}"
    if style == "latex":
        right = rf"\equiv 0 \pmod{{{modulus}}}" if modulus else "= 0"
        return rf"{left} {right} \quad (n \ge {start})"
    return f"{left} = 0{f' (mod {modulus})' if modulus else ''} for n>{start - 1}"


def recurrence_summary(stated: StatedRecurrence) -> str:
    """What was read, with the file's own n. Of a long recurrence, only the shape."""
    recurrence, shift = stated.recurrence, stated.shift
    polynomials = (*recurrence.coefficients, recurrence.free)
    if sum(c.bit_length() // 3 + 1 for p in polynomials for c in p) > _SHOWN_DIGITS:
        text = (
            f"a recurrence of order {recurrence.order} and degree {recurrence.degree}"
            f" for n>{recurrence.start + shift - 1}"
        )
    else:
        text = recurrence_text(stated.own_recurrence(), lowest=-shift)
    values = ", ".join(f"a({n}) = {to_decimal(value)}" for n, value in stated.initial)
    return f"{text}, with {values}" if values else text


def operator_text(coefficients: Sequence[Polynomial]) -> str:
    """A differential operator in x, where Dx is d/dx."""
    parts = [(p, raised("Dx", k) if k else 1) for k, p in enumerate(coefficients)]
    return formula_text(_multiples(parts[::-1], "x"))


def _multiples(parts: Sequence[tuple[Polynomial, Expression]], variable: str) -> Expression:
    """The sum of these multiples, with each polynomial in brackets."""
    grouped = ((Node("()", (polynomial_tree(p, variable),)), x) for p, x in parts if any(p))
    return joined("+", [times(*pair) for pair in grouped])


class _Printer:
    def __init__(self, variables: set[str], style: Style) -> None:
        self.variables = variables
        self.times, self.power, self.brackets = _SIGNS[style]

    def text(self, tree: Expression, least: int = _SUM) -> str:
        text, level = (tree, _ATOM) if isinstance(tree, str) else self.operation(tree)
        return text if level >= least else self.brackets.format(text)

    def operation(self, tree: int | Node) -> tuple[str, int]:
        if isinstance(tree, int):
            return to_decimal(tree), _SUM if tree < 0 else _ATOM
        match tree.head, tree.arguments:
            case "()", (x,):
                return self.brackets.format(self.text(x)), _ATOM
            case "+", terms:
                return self.sum(terms), _SUM
            case "*", factors:
                return self.product(factors), _PRODUCT
            case "neg", (x,):
                return "-" + self.text(x, _POWER), _SIGNED
            case "inverse", (x,):
                return "1/" + self.text(x, _POWER), _PRODUCT
            case "^", (base, exponent):
                upper = self.text(exponent, _ATOM)
                upper = f"({upper})" if upper[1:2] == "_" else upper  # x^a_n would be x_n^a
                return self.power.format(self.text(base, _FACTORIAL), upper), _POWER
            case "!" | "!!", (x,):
                return self.text(x, _ATOM) + tree.head, _FACTORIAL
            case "sum" | "product", (body, letter, first, last):
                bounds = f"{letter}={self.text(first)}..{self.text(last)}"
                summand = self.body(tree.head, body, letter)
                return f"{tree.head.title()}_{{{bounds}}} {summand}", _SUM
            case "decimal", (int(digits), int(places)):
                return decimal_text(digits, places), _ATOM
            case "gf", (Node(entry, _), x):
                at = "" if isinstance(x, str) else f" at {self.text(x, _ATOM)}"
                return f"the g.f. of {entry}{at}", _SUM
        listed = ", ".join(
            self.text(x).replace(" ", "") if is_sequence(tree.head) and linear(x) else self.text(x)
            for x in tree.arguments
        )
        if tree.head == "list":
            return f"[{listed}]", _ATOM
        if tree.head in self.variables | free_letters(tree):  # x(k) would be a product
            return f"{tree.head}_{{{listed}}}", _ATOM
        return _NAMES.get(tree.head, tree.head) + (f"({listed})" if listed else ""), _ATOM

    def body(self, head: str, body: Expression, index: Expression) -> str:
        """A summand or a product's factor; it goes on to the next `+` or `-`."""
        if _has_head(body, *BINDERS):
            return self.text(body)
        factors = body.arguments if isinstance(body, Node) and body.head == "*" else ()
        is_unclear = head == "product" and may_end_early(factors, {str(index)})
        return self.text(body, _ATOM if is_unclear else _PRODUCT)

    def sum(self, terms: tuple[Expression, ...]) -> str:
        pieces = []
        for place, term in enumerate(terms):
            minus = place > 0 and isinstance(term, Node) and term.head == "neg"
            part = term.arguments[0] if minus and isinstance(term, Node) else term
            least = _PRODUCT
            if _has_head(part, *BINDERS):  # its index may not seem to go on in a later term
                indices = {node.arguments[1] for node in nodes(part) if node.head in BINDERS}
                later = terms[place + 1 : place + 2]  # nor may a plain term seem part of it
                is_plain = any(not {*BINDERS} & {x.head for x in nodes(y)} for y in later)
                goes_on = is_plain or indices & free_letters(Node("+", terms[place:]))
                least = _ATOM if goes_on else _SUM
            pieces += [" - " if minus else " + ", self.text(part, least)]
        return "".join(pieces[1:])

    def product(self, factors: tuple[Expression, ...]) -> str:
        pieces = [self.text(factors[0], _SIGNED)]
        for factor in factors[1:]:
            if isinstance(factor, Node) and factor.head == "inverse":
                pieces += ["/", self.text(factor.arguments[0], _POWER)]
            else:
                pieces += [self.times, self.text(factor, _POWER)]
        return "".join(pieces)


def _has_head(tree: Expression, *heads: str) -> bool:
    return isinstance(tree, Node) and tree.head in heads
