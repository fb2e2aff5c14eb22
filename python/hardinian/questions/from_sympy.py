"""SymPy's expressions as trees. They are told by their classes' names, so SymPy is not imported."""

from dataclasses import replace
from typing import Any

from ..formats.formulas.grammar import HEADS
from ..formats.formulas.remarks import Remark
from ..formats.formulas.statement import Statement, parse_statement
from ..formats.formulas.tokens import MAX_NESTING, is_letter
from ..formats.text import quoted
from ..maths.linear import Linear
from ..maths.trees import (
    FUNCTIONS,
    INFINITY,
    Expression,
    FormulaError,
    Node,
    is_sequence,
    joined,
    negative,
    number_tree,
    quotient,
)

_CONSTANTS = {
    "Exp1": Node("exp", (1,)),
    "Infinity": INFINITY,
    "NegativeInfinity": negative(INFINITY),
}


def as_statement(formula: object) -> Statement:
    """The statement of a text, or of an expression or equation of SymPy.

    >>> as_statement("a(n) = n!").sides[1]
    Node(head='!', arguments=('n',))
    """
    if isinstance(formula, str):
        return parse_statement(formula)
    if not any(str(kind.__module__).startswith("sympy.") for kind in type(formula).__mro__):
        raise FormulaError(
            f"a formula is a text or a SymPy expression, not {type(formula).__name__}"
        )
    item: Any = formula
    if type(item).__name__ in ("BooleanTrue", "BooleanFalse"):
        raise FormulaError(f"SymPy has made the equation {item}; give Eq(..., evaluate=False)")
    sides = item.args if type(item).__name__ == "Equality" else (item,)
    trees = tuple(_tree(side, 0) for side in sides)
    symbols = item.atoms(*{type(x) for x in item.atoms() if x.is_Symbol})
    if len({x.name for x in symbols if x.is_Symbol}) < sum(x.is_Symbol for x in symbols):
        raise FormulaError("two different symbols have the same name")
    return _assuming(Statement(trees), sorted(item.free_symbols, key=str))


def _assuming(statement: Statement, symbols: list[Any]) -> Statement:
    """A positive integer gives a range, but for a matrix's i and j. Other assumptions that exclude
    some natural numbers give a remark."""
    conditions, remarks = [], []
    for symbol in symbols:
        kinds = ("odd", "even", "prime", "composite", "negative", "nonpositive", "nonzero")
        found = [kind for kind in kinds if getattr(symbol, f"is_{kind}")]
        if found == ["nonzero"] and symbol.is_positive and symbol.is_integer:
            conditions += [] if symbol.name in "ij" else [Linear.of({symbol.name: 1}, -1)]
        elif found:
            said = "differs from 0" if found == ["nonzero"] else f"is {found[0]}"
            remarks.append(Remark(f"a symbol {said}", 0))
    return replace(statement, conditions=tuple(conditions), remarks=tuple(remarks))


def _tree(item: Any, depth: int) -> Expression:
    kind = type(item).__name__
    if depth > MAX_NESTING:
        raise FormulaError(f"the formula is nested past the limit of {MAX_NESTING}")
    if getattr(item, "is_Rational", False):
        return number_tree(int(item.p), int(item.q))
    if getattr(item, "is_Symbol", False):
        if not is_letter(item.name):
            raise FormulaError(f"the symbol {quoted(item.name)} is not one letter")
        return str(item.name)
    if kind in _CONSTANTS:
        return _CONSTANTS[kind]
    parts = [_tree(part, depth + 1) for part in getattr(item, "args", ())]
    head = HEADS.get(kind.lower(), "")
    match kind, parts:
        case "Add", _:
            return Node("+", tuple(parts))
        case "Mul", [Node("neg", (1,)), *factors]:
            return negative(_product(factors))
        case "Mul", _:
            return _product(parts)
        case "Pow", [base, exponent]:
            return _power(base, exponent)
        case "Tuple" | "TupleArg", _:
            return Node("list", tuple(parts))
        case "Sum" | "Product", [body, *ranges]:
            for each in ranges:
                assert isinstance(each, Node)
                body = Node(head, (body, *each.arguments))
            return body
    if type(type(item)).__name__ == "UndefinedFunction":
        if is_sequence(kind):
            return Node(kind, tuple(parts))
    elif FUNCTIONS.get(head) == len(parts):
        return Node(head, tuple(parts))
    raise FormulaError(f"SymPy's {quoted(kind)} is not known with {len(parts)} arguments")


def _power(base: Expression, exponent: Expression) -> Expression:
    """SymPy writes a divisor as a negative power, and a square root as the power 1/2."""
    match exponent:
        case Node("neg", (int(size),)):
            return _product([Node("inverse", (_power(base, size),))])
        case Node("*", (Node("neg", (1,)), Node("inverse", (2,)))):
            return quotient(1, Node("sqrt", (base,)))
        case Node("*", (1, Node("inverse", (2,)))):
            return Node("sqrt", (base,))
    return base if exponent == 1 else Node("^", (base, exponent))


def _product(parts: list[Expression]) -> Expression:
    """One product, with its divisors last."""
    flat = [
        x for p in parts for x in (p.arguments if isinstance(p, Node) and p.head == "*" else [p])
    ]
    below = [x for x in flat if isinstance(x, Node) and x.head == "inverse"]
    return joined("*", ([x for x in flat if x not in below and x != 1] or [1]) + below)
