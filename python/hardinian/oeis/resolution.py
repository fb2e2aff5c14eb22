"""Replace the sequences that a formula names by what they stand for, and work out its range."""

from collections.abc import Sequence
from math import floor

from ..formats.formulas.grammar import parse_formula
from ..formats.formulas.statement import Statement
from ..maths.cited import CITED
from ..maths.counts.equations import count_node
from ..maths.counts.parts import Subject
from ..maths.linear import Linear, linear
from ..maths.trees import (
    BINDERS,
    Expression,
    FormulaError,
    Node,
    free_letters,
    is_sequence,
    nodes,
    substituted,
)
from ..maths.trials import OutOfReach, Resolved, has_terms, needed, starts
from .family import HARDINS, OLDER
from .listed import Listed

_N = Linear.of({"n": 1})
UNCLEAR = "it is not clear which sequence, column or diagonal it is about"


class Foreign(FormulaError):
    """A formula has terms of a sequence that we do not know."""


def term_of(part: Subject | Listed, index: Expression) -> Node:
    """The tree of the sequence's a(index)."""
    if isinstance(part, Listed):
        return Node("a", (index,))
    if part.kind == "table" and not (isinstance(index, int) and index >= 1):
        raise FormulaError(UNCLEAR)
    return part.term(index)


def resolve(
    statement: Statement, other: int, part: Subject | Listed | None, whole: Subject | Listed
) -> Resolved:
    """The equation of the first side with an `other`. Its a(n) is a `part` of the whole entry."""
    sides: Sequence[Expression] = statement.sides[0], statement.sides[other]
    conditions = list(statement.conditions)
    binds = any(x.head in BINDERS and x.arguments[1] == "k" for s in sides for x in nodes(s))
    named = free_letters(sides[0]) | {str(x) for c in conditions for x in c.unknowns}
    renaming: dict[str, str | int] = {}
    if len(named) == 1 and "n" not in free_letters(sides[1]):  # as in T(1,k) = k - 1
        if named == {"p"}:
            raise FormulaError("'p' may stand for a prime")
        renaming = {min(named): "n"}
    elif isinstance(part, Subject) and part.k and part != whole and not binds:  # under `k=3:`
        renaming = {"k": part.k}
    sides = [substituted(side, {"e": Node("exp", (1,)), **renaming}) for side in sides]
    forms = {old: _N if isinstance(new, str) else new for old, new in renaming.items()}
    conditions = [condition.substituted(forms) for condition in conditions]
    letters = {str(x) for c in conditions for x in c.unknowns}.union(*map(free_letters, sides))
    names = _Names(part, whole, planar="k" in letters)
    left, right = map(names.resolved, sides)
    if unknown := letters - ({"n", "k"} if isinstance(whole, Subject) else {"n"}):
        raise FormulaError(f"'{min(unknown)}' is not known here")
    if not (has_terms(left) or has_terms(right)):
        raise FormulaError("it is not a formula for a(n) or T(n,k)")
    if names.planar:
        return Resolved(left, right, "nk", 1, bounds=needed([*conditions, *names.domain]))
    given = (term.arguments[0] for term, _ in statement.values if term.head == "a")
    after_values = [i + 1 - names.highest for i in given if isinstance(i, int)]
    stated = max(starts(conditions) or after_values, default=None)
    lowest = starts(names.domain) + ([] if starts(conditions) else [part.offset if part else 1])
    first = max(min(0, whole.offset), *lowest, *([] if stated is None else [stated]))
    if any(c["n"] < 0 for c in names.domain) and all(c["n"] > 0 for c in conditions):
        raise OutOfReach("for large n it has terms before the first")
    lasts = (floor(c.constant / -c["n"]) for c in [*conditions, *names.domain] if c["n"] < 0)
    in_n = "n" if any(map(free_letters, sides)) else ""
    return Resolved(left, right, in_n, first, min(lasts, default=None), stated=stated)


class _Names:
    """Resolves terms, and notes the bounds under which they exist."""

    def __init__(
        self, part: Subject | Listed | None, whole: Subject | Listed, planar: bool
    ) -> None:
        self.part, self.whole, self.planar = part, whole, planar
        self.domain: list[Linear] = []
        self.shifts: list[int] = []

    @property
    def highest(self) -> int:
        """The greatest i of an a(n+i)."""
        return max(self.shifts, default=0)

    def resolved(self, tree: Expression, in_sum: bool = False) -> Expression:
        if not isinstance(tree, Node):
            return tree
        parts = tuple(self.resolved(x, in_sum or tree.head in BINDERS) for x in tree.arguments)
        if not is_sequence(tree.head):
            return Node(tree.head, parts)
        term, offset = self.term(tree.head, parts)
        for index in filter(None, map(linear, () if in_sum else parts)):
            if index.terms:
                self.domain.append(index - offset)
            elif index.constant < offset:
                start = f"the indices start at {offset}"
                raise FormulaError(f"it has {tree.head} at {index.constant}, but {start}")
            if tree.head == "a" and index["n"] == 1:
                self.shifts.append(int(index.constant))
        return term

    def term(self, name: str, indices: tuple[Expression, ...]) -> tuple[Expression, int]:
        """What a term stands for, and the least index of its sequence."""
        part, whole = self.part, self.whole
        if isinstance(whole, Listed) and name == whole.number:
            part = whole
        elif len(indices) == 1 and (name in OLDER or name in CITED):
            tree = parse_formula(CITED.get(name) or OLDER[name][1])
            offset = OLDER[name][0].offset if name in OLDER else 0
            return substituted(tree, {"n": indices[0]}), offset
        elif name in HARDINS:
            part = HARDINS[name]
        elif len(name) > 1:
            raise Foreign(f"it refers to {name}, whose terms are not known here")
        elif name == "T" and isinstance(table := part or whole, Subject) and len(indices) == 2:
            part = table.part("table")
        elif name in ("a", "T") and len(indices) == 2 and isinstance(whole, Listed):
            raise FormulaError("a formula in two indices is only checked for tables of our arrays")
        elif name != "a":
            raise FormulaError(f"{name}(...) is not known here")
        if part is None:
            raise FormulaError(UNCLEAR)
        is_cell = len(indices) == 2 or (len(indices) == 1 and name == "a" and self.planar)
        if isinstance(part, Subject) and part.kind == "table" and is_cell:
            return count_node(part.table, *(*indices, "k")[:2]), 1
        if len(indices) != 1:
            raise FormulaError(f"{name} takes one index")
        return term_of(part, indices[0]), part.offset
