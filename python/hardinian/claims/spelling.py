"""How values are spelled in Lean. These are the templates' filters; all input is numbers."""

import textwrap
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeVar

from ..formats.formulas.printer import polynomial_text
from ..maths.determinants.triangular import FirstMinors, Witness
from ..maths.recurrences.linearisation import Product, Row
from ..maths.recurrences.programs import Nested, Rule
from ..maths.recurrences.relations import Atom, Combination, Form, Shifted
from ..support.digits import to_decimal

_WIDTH = 100
_PLAIN = 4
"""A longer list in a witness is packed into one numeral; see `Basic/Packed.lean`."""
_LONGEST_NUMERAL = 10_000
"""In digits; Lean reads a numeral in quadratic time."""
_LONGEST_LIST = 32
"""Lean cuts a longer list into `let`s, in which it is far slower to find the members' type."""
_MOST_READABLE = 1000
"""A recurrence with more coefficients is packed."""
_RUN = 10
"""So many neighbouring coefficients share one numeral, and with it one width."""

Data = int | Sequence["Data"]
T = TypeVar("T")


def listed(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def data(value: Data) -> str:
    """An integer, or nested lists of integers."""
    if isinstance(value, int):
        return to_decimal(value)
    # Without the type, Lean takes three times as long over each minus sign.
    signed = len(value) > _PLAIN and any(isinstance(x, int) and x < 0 for x in value)
    return f"({listed(map(data, value))} : List Int)" if signed else listed(map(data, value))


def wrap(text: str, indent: int = 4) -> str:
    """Break a term into indented lines."""
    margin = " " * indent
    return textwrap.fill(
        text,
        _WIDTH,
        initial_indent=margin,
        subsequent_indent=margin + "  ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def lines(items: Iterable[str], indent: int = 4) -> str:
    """A list with each member on lines of its own."""
    return "[\n" + ",\n".join(wrap(item, indent) for item in items) + "]"


def _joined(members: Sequence[T], spell: Callable[[Sequence[T]], str]) -> str:
    """A list; a long one is joined from pieces."""
    if len(members) <= _LONGEST_LIST:
        return spell(members)
    starts = range(0, len(members), _LONGEST_LIST)
    pieces = [spell(members[start : start + _LONGEST_LIST]) for start in starts]
    return f"(List.flatten {_joined(pieces, listed)})"


def matrix(rows: Sequence[Sequence[int]], indent: int = 4) -> str:
    """Rows of integers, each on lines of its own."""
    return _joined([_joined(row, data) for row in rows], lambda piece: lines(piece, indent))


def _blocks(values: Sequence[int], count: int) -> str | None:
    """The arguments of `unpack` or `unpackTriangle`, unless the numeral would be too long."""
    width = len(to_decimal(2 * max(map(abs, values), default=0)))
    if width * len(values) > _LONGEST_NUMERAL:
        return None
    blocks = (to_decimal(value + 10**width // 2).zfill(width) for value in reversed(values))
    return f"{width} {count} {''.join(blocks).lstrip('0') or 0}"


def packed(values: Sequence[int]) -> str:
    blocks = _blocks(values, len(values)) if len(values) > _PLAIN else None
    return f"(unpack {blocks})" if blocks else _joined(values, data)


def _run(values: Sequence[int]) -> str:
    """Like `packed`, for long values: hexadecimal is shorter, and `nat_lit` is read faster."""
    width = len(to_decimal(2 * max(map(abs, values))))
    numeral = sum((value + 10**width // 2) * 10 ** (width * i) for i, value in enumerate(values))
    return f"unpack {width} {len(values)} (nat_lit {numeral:#x})"


def polynomials(value: Sequence[Sequence[int]]) -> str:
    """The coefficients of a recurrence."""
    if sum(map(len, value)) <= _MOST_READABLE:
        return lines(map(data, value), 2)
    runs = (",\n    ".join(_run(p[i : i + _RUN]) for i in range(0, len(p), _RUN)) for p in value)
    return "[\n" + ",\n".join(f"  List.flatten [\n    {text}]" for text in runs) + "]"


def witness(value: Witness) -> str:
    if value.kernel:
        return f".singular {packed(value.kernel)}"
    blocks = _blocks([entry for row in value.factors for entry in row], len(value.factors))
    if blocks:
        factors = f"(unpackTriangle {blocks})"
    else:
        factors = _joined([packed(row) for row in value.factors], listed)
    return f".regular {_joined(value.pivots, data)} {factors}"


def column_witnesses(value: FirstMinors) -> str:
    each = [_joined([witness(minor) for minor in column], listed) for column in value.witnesses]
    return _joined(each + [packed(column) for column in value.cofactors], lines)


def _atom(atom: Atom) -> str:
    if isinstance(atom, Shifted):
        return f".term {atom.sequence} {atom.s} {atom.t}"
    return {"k": ".k", "p": ".var 0"}[atom]


def _products(value: Form) -> list[str]:
    return [f"({listed(map(_atom, atoms))}, {packed(polynomial)})" for atoms, polynomial in value]


def form(value: Form) -> str:
    """An `Expr`."""
    return f".of {listed(_products(value))}"


def combination(value: Combination) -> str:
    """A `Combination`."""
    uses = (f"⟨{use.relation}, {use.s}, {use.t}, {form(m)}⟩" for use, m in value.multipliers)
    return f"⟨{form(value.denominator)}, {lines(uses)}⟩"


def product(value: Product) -> str:
    """An `Expr`."""
    return form(((value, (1,)),))


def sparse_row(value: Row) -> str:
    """A row of a `LinearSystem`."""
    return listed(f"({k}, {packed(entry)})" for k, entry in value)


_AS_DATA = {
    "number": "(.number {})", "index": ".index", "old": "(.old {})", "new": "(.new {})",
    "add": "(.add {} {})", "mul": "(.mul {} {})",
}  # fmt: skip
_AS_FUNCTION = {
    "number": "{}", "index": "_n", "old": "(nth _old {})", "new": "(nth _new {})",
    "add": "(Nat.add {} {})", "mul": "(Nat.mul {} {})",
}  # fmt: skip


def _fraction(value: Rule, patterns: Mapping[str, str]) -> str:
    def spell(nested: Nested) -> str:
        if isinstance(nested, int):
            return patterns["number"].format(nested)
        text = patterns[nested.variable.kind].format(nested.variable.place)
        if nested.factor != 1:
            # Without GMP, a power of 2 costs little as the second factor.
            text = patterns["mul"].format(spell(nested.factor), text)
        return patterns["add"].format(text, spell(nested.rest)) if nested.rest else text

    return f"⟨{spell(value.denominator)}, {spell(value.plus)}, {spell(value.minus)}⟩"


def rule(value: Rule) -> str:
    """A `Program.Rule`."""
    return f"⟨{_fraction(value, _AS_DATA)}, {value.relation}, .atom ({_atom(value.term)})⟩"


def step(value: Rule) -> str:
    """A `Program.Step`."""
    return f"fun _n _old _new => {_fraction(value, _AS_FUNCTION)}"


def polynomial(coefficients: Sequence[int], variable: str = "n") -> str:
    """In Lean's arithmetic, highest power first."""
    return polynomial_text(coefficients, variable, "lean")


FILTERS = (
    listed, data, wrap, lines, matrix, witness, column_witnesses, form, combination, polynomial,
    packed, polynomials, product, sparse_row, rule, step,
)  # fmt: skip
