"""What a user asks about binomial sums: a sum alone or an equation, and for which values."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..formats.formulas.printer import formula_text
from ..formats.formulas.remarks import words
from ..formats.formulas.statement import Statement
from ..formats.text import quoted
from ..maths.linear import Linear
from ..maths.sums.identities import Domain
from ..maths.sums.inequalities import Region, implies, letters_of
from ..maths.sums.letters import Letters, letters_in
from ..maths.sums.poles import FAR, Trouble, disputes, negative_tops, poles
from ..maths.sums.sizes import require_size
from ..maths.sums.summands import plain
from ..maths.trees import Expression, Node, free_letters, is_sequence, mapped, nodes
from ..support.errors import BadInput
from .from_sympy import as_statement
from .words import gap_text, letters_text, trouble_text

MAX_LENGTH = 10_000
"""In characters; no formula within the other limits is nearly as long."""

_CUSTOMARY = {"F": "Fibonacci", "L": "Lucas", "H": "harmonic", "C": "Catalan"}
"""What textbooks mean by F_n and the like."""


@dataclass(frozen=True)
class SumQuestion:
    """One plain formula, or several that are claimed to be equal.

    `notes` say what was read besides, and `guesses` what a letter like F_n was taken for.
    `doubt` names a remark that may limit the claim. `shortfall` says why the user asked for more
    than these letters cover.
    """

    sides: tuple[Expression, ...]
    letters: Letters
    notes: tuple[str, ...] = ()
    guesses: tuple[str, ...] = ()
    doubt: str = ""
    shortfall: str = ""
    is_sympy: bool = False


@dataclass(frozen=True)
class Defined:
    """Where formulas have a value. `objection` says why that is not all that was asked for.

    A formula in one letter, given with no range, may be meant from a `later` start, which the
    `note` explains: after its last pole, and its last negative upper argument.
    """

    domain: Domain
    objection: str = ""
    later: int = 0
    note: str = ""


class Typed(NamedTuple):
    """The sides and conditions as they were typed, with the other fields of `SumQuestion`."""

    sides: tuple[Expression, ...]
    conditions: Region
    notes: tuple[str, ...]
    guesses: tuple[str, ...]
    doubt: str


def parse_sum(formula: object) -> SumQuestion:
    """Read a sum or an equation from text or from SymPy."""
    statement = _statement(formula)
    rest = replace(statement, remarks=tuple(x for x in statement.remarks if not x.unequal))
    sides, conditions, notes, guesses, doubt = _typed(rest)
    letters = _with_ranges(letters_in(sides, conditions), statement)
    for remark in statement.remarks:
        if remark.unequal:
            letters = letters.avoiding(*remark.unequal)
            if not free_letters(Node("+", remark.unequal)).isdisjoint(letters.rationals):
                notes += (f"the theorem needs {quoted(remark.text)} only for its sides to exist",)
    question = question_of(sides, letters)
    return replace(
        question,
        notes=question.notes + notes,
        guesses=guesses + _constants(letters),
        doubt=doubt,
        shortfall=_shortfall(letters, statement),
        is_sympy=not isinstance(formula, str),
    )


def read_sides(formula: object) -> Typed:
    """Read a formula or an equation, without a name like `a(n) =` that stands first."""
    return _typed(_statement(formula))


def _statement(formula: object) -> Statement:
    if isinstance(formula, str) and len(formula) > MAX_LENGTH:
        raise BadInput(f"the formula is past the limit of {MAX_LENGTH:,} characters")
    is_blank = isinstance(formula, str) and not formula.strip()
    return Statement() if is_blank else as_statement(formula).expanded()


def _typed(statement: Statement) -> Typed:
    _require_identity(statement)
    sides = statement.sides[1:] if _has_name(statement.sides) else statement.sides
    is_sub_and_super = any(map(_is_binomial_power, nodes(Node("+", sides))))
    sides = tuple(mapped(side, _as_binomial) for side in sides) if is_sub_and_super else sides
    used = {x.head for side in sides for x in nodes(side) if len(x.arguments) == 1}
    guesses = tuple(f"{x}(...) for {name}" for x, name in _CUSTOMARY.items() if x in used)
    if is_sub_and_super:
        guesses += ("C_n^k for binomial(n, k)",)
    notes = (
        *(f"took {guess}" for guess in guesses),
        *(
            f"{'saw the range' if _is_range(label) else 'passed over the label'} {quoted(label)}"
            for label in statement.labels
        ),
        *(f"passed over the remark {quoted(remark.text)}" for remark in statement.remarks),
    )
    sides = tuple(mapped(side, _spelled_out) for side in sides)
    return Typed(sides, statement.conditions, notes, guesses + statement.guesses, statement.doubt)


def _is_range(label: str) -> bool:
    """Whether a label is like `for all n`."""
    return not words(label).isdisjoint(("for", "forall", "in")) or "∈" in label


def _with_ranges(letters: Letters, statement: Statement) -> Letters:
    """The letters with the condition n >= 0 for each `for all n`, which is a stated range."""
    stated = [x for x in letters.naturals if x in statement.universal and x in letters.shown]
    return letters.given(*(Linear.of({x: 1}) for x in stated if statement.start(x) is None))


def _shortfall(letters: Letters, statement: Statement) -> str:
    """Why a theorem about these letters says less than the statement, if it does."""
    wider = (x for x in letters.naturals if x in statement.unnatural and x in letters.shown)
    letter = next((x for x in wider if not implies(statement.conditions, Linear.of({x: 1}))), "")
    return letter and f"{letter} is a natural number here, but it is claimed for other numbers too"


def _constants(letters: Letters) -> tuple[str, ...]:
    """The rational letters that may be meant as constants. After d, the letter e is a parameter."""
    suspects = "iIEφ" if "d" in letters.all else "iIEeφ"
    return tuple(f"{x} for any rational number" for x in letters.rationals if x in suspects)


def question_of(sides: Sequence[Expression], letters: Letters) -> SumQuestion:
    """The question about these trees, or a refusal if one is outside the class or too large."""
    read = tuple(plain(side, letters) for side in sides)
    for side in read:
        require_size(side)
    notes = [letters_text(letters)] if letters.shown not in ((), ("n",)) else []
    if any(node.head in ("oo", "min", "max") for side in sides for node in nodes(side)):
        notes.append("a sum has the bounds shown, beyond which its summand is 0")
    return SumQuestion(read, letters, tuple(notes))


def read_sequence(tree: Expression, start: int) -> tuple[Expression, Domain]:
    """A formula in n as a plain one, and the n from `start` on that are after its last pole."""
    letters = Letters().starting(start)
    (side,) = question_of([tree], letters).sides
    defined = where_defined([side], letters)
    gaps = [Trouble(side, "", (*letters.region, *gap)) for gap in defined.domain.gaps]
    later, _ = _after(gaps, letters)
    if later > FAR:
        raise BadInput(defined.objection)
    return side, Domain(letters.starting(later))


def _require_identity(statement: Statement) -> None:
    statement.require_unlimited()
    if not statement.sides:
        raise BadInput("give a sum, such as 'Sum_{k=0..n} binomial(n,k)^3'")
    if statement.relation != "=":
        raise BadInput("an asymptotic formula is no identity")
    if statement.series or statement.unknown is not None:
        raise BadInput("it is a generating function, which `certify series` takes")
    if statement.values:
        raise BadInput("only conditions such as 'for n > 2' may follow the formula, and no values")
    for letter in sorted(letters_of(*statement.conditions)):
        if (statement.start(letter) or 0) < 0:
            raise BadInput(f"{letter} starts at 0 at the earliest")
    for left, _ in statement.definitions:
        raise BadInput(f"the definition of {formula_text(left)} refers to itself")


def _has_name(sides: Sequence[Expression]) -> bool:
    """Whether the first side only names the others, as a(n) and S do."""
    first, rest = sides[0], Node("+", tuple(sides[1:]))
    if not isinstance(first, Node):
        return bool(sides[1:]) and str(first).isupper() and first not in free_letters(rest)
    if not sides[1:] or not is_sequence(first.head) or first.head in {x.head for x in nodes(rest)}:
        return False
    if not all(isinstance(argument, str) for argument in first.arguments):
        return False
    if first.head in _CUSTOMARY and len(first.arguments) == 1:
        letter = first.arguments[0]
        raise BadInput(
            f"{formula_text(first)} is ambiguous; write {_CUSTOMARY[first.head]}({letter}) for "
            f"those numbers, or a({letter}) to name the sum"
        )
    return True


def _is_binomial_power(tree: Node) -> bool:
    """Whether it is C_n^k with a letter above, which cannot be a power of a Catalan number."""
    match tree:
        case Node("^", (Node("C", (_,)), exponent)):
            return bool(free_letters(exponent))
    return False


def _as_binomial(tree: Node) -> Node:
    match tree:
        case Node("^", (Node("C", (top,)), bottom)):
            return Node("binomial", (top, bottom))
    return tree


def _spelled_out(tree: Node) -> Node:
    is_term = len(tree.arguments) == 1
    return Node(_CUSTOMARY.get(tree.head, tree.head), tree.arguments) if is_term else tree


def where_defined(sides: Sequence[Expression], letters: Letters) -> Defined:
    """Where plain formulas have a value, and one on which programs agree.

    It is refused if a pole depends on one letter alone, and occurs for infinitely many values.
    """
    whole, known = Node("+", tuple(sides)), letters.region
    singular = poles(whole, letters.rationals, known)
    gaps = [trouble.gap(letters.naturals, known) for trouble in singular]
    objections = []
    for trouble, gap in zip(singular, gaps, strict=True):
        matter = letters_of(*gap) or {letters.variable}
        if len(matter) == 1 and trouble.last(*matter) == FAR:
            cause = trouble_text(trouble, letters)
            likewise = f", and likewise for infinitely many {matter.pop()}"
            raise BadInput(cause if letters.idle else cause + likewise)
        is_stated = matter <= letters_of(*letters.conditions, *(x for x, _ in letters.excluded))
        is_excluded = Domain(letters.given(*gap), letters.excluded).is_void
        if is_stated and not is_excluded and trouble.point(letters.naturals):
            objections.append(f"{trouble_text(trouble, letters)}, within the stated range")
    domain = Domain(letters).without([*letters.excluded, *gaps])
    if domain.is_void:
        causes = "".join(f"; {trouble_text(trouble, letters)}" for trouble in singular[:1])
        raise BadInput(f"it has no value anywhere in its range{causes}")
    disputed = [
        x for x in disputes(whole, letters.rationals, domain.region) if x.point(letters.all)
    ]
    for trouble in disputed:
        gap = trouble.gap(letters.naturals, known)
        advice = f"; it does not occur for {gap_text(gap)}" if gap else ""
        objections.append(
            f"{trouble_text(trouble, letters)}, and programs disagree on that{advice}"
        )
        domain = domain.without([gap])
    defined = Defined(domain, next(iter(objections), ""))
    if len(letters.all) > 1 or letters.conditions or letters.unequal:
        return defined
    tops = negative_tops(whole, (), known)
    later, note = _after(singular + tops, letters)
    if later > FAR:
        return defined
    return Defined(domain.starting(later) if disputed else domain, "", later, note)


def _after(troubles: Sequence[Trouble], letters: Letters) -> tuple[int, str]:
    """The value of the only letter after the last of the troubles, and words for that one."""
    n = letters.variable
    lasts = [(last, x) for x in troubles if (last := x.last(n)) is not None]
    if not lasts:
        return 0, ""
    last, trouble = max(lasts, key=lambda pair: pair[0])
    cause = "" if last == FAR else trouble_text(trouble.at(n, last), letters)
    return last + 1, f"it starts at {n} = {last + 1}, since {cause}"
