"""What a user asks about the determinants of a formula: the entry, and perhaps a value."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from fractions import Fraction

from ..formats.formulas.printer import condition_text, formula_text
from ..maths.determinants.evaluations import evaluation
from ..maths.determinants.families import COLUMN, ROW, SIZE, Family
from ..maths.linear import Linear
from ..maths.sums.inequalities import Region, below, letters_of
from ..maths.sums.letters import Letters, letters_in
from ..maths.sums.poles import Trouble, disputes, poles
from ..maths.sums.sizes import require_size
from ..maths.sums.summands import plain
from ..maths.trees import Expression, Node, free_letters, nodes
from ..support.digits import number_text
from ..support.errors import BadInput
from .sums import Typed, read_sides
from .words import letters_text, listed, point_text


@dataclass(frozen=True)
class DeterminantQuestion:
    """The matrices, and the `value` that is claimed for their determinants, if one is.

    The family's conditions are the user's, the first size, and those that give the entries values.
    `notes` say what was read besides, and `guesses` what a letter like C(n) was taken for.
    `doubt` names a remark that may limit the claim. With `may_add_poles`, the value is in a form
    of ours, which may have poles that the user did not write.
    """

    family: Family
    value: Expression | None = None
    notes: tuple[str, ...] = ()
    guesses: tuple[str, ...] = ()
    doubt: str = ""
    may_add_poles: bool = False

    @property
    def first(self) -> int:
        """The least size of the claim."""
        return self.family.letters.without_start()[1] or 0

    @property
    def read(self) -> str:
        """What was understood, for a person."""
        family = self.family
        last = "n" if family.origin else "n - 1"
        matrix = f"M(i,j) = {formula_text(family.entry)} for i, j = {family.origin}..{last}"
        letters = [letters_text(family.letters)] if family.parameters else []
        return "; ".join((matrix, *letters, *self.notes))


def parse_determinant(entry: object, value: object = None, origin: int = 0) -> DeterminantQuestion:
    """Read an entry and a value, from text or from SymPy. Conditions may follow either."""
    typed = [_typed("entry", entry), *([] if value is None else [_typed("value", value)])]
    conditions = [form for part in typed for form in part.conditions]
    stated = None if value is None else typed[1].sides[0]
    question = determinant_question(typed[0].sides[0], stated, origin, conditions)
    notes = dict.fromkeys(note for part in typed for note in part.notes)
    guesses = dict.fromkeys(guess for part in typed for guess in part.guesses)
    doubt = next((part.doubt for part in typed if part.doubt), "")
    return replace(question, notes=(*question.notes, *notes), guesses=tuple(guesses), doubt=doubt)


def _typed(name: str, formula: object) -> Typed:
    if isinstance(formula, str) and not formula.strip():
        raise BadInput(f"the {name} is empty")
    with _about(name):
        typed = read_sides(number_text(formula) if isinstance(formula, int | Fraction) else formula)
    if len(typed.sides) > 1:
        raise BadInput(f"the {name} is an equation; give one formula")
    return typed


def determinant_question(
    entry: Expression,
    value: Expression | None = None,
    origin: int = 0,
    conditions: Sequence[Linear] = (),
) -> DeterminantQuestion:
    """The question about these trees, or a refusal with its cause."""
    if origin not in (0, 1):
        raise BadInput("rows and columns count from 0 or from 1")
    if SIZE in free_letters(entry):
        raise BadInput(
            "the entry has the size n; write another letter for it, which then may be any number"
        )
    if {ROW, COLUMN} & letters_of(*conditions):
        raise BadInput("a condition has i or j; they count from 0, or from 1 with --from 1")
    if stray := sorted({ROW, COLUMN} & free_letters(value or 0)):
        raise BadInput(f"the value has the index '{stray[0]}' outside a product over it")
    cells = Node("sum", (Node("sum", (entry, COLUMN, 0, SIZE)), ROW, 0, SIZE))
    letters = letters_in([cells, value or 0], conditions)
    start = letters.without_start()[1]
    if start is not None and start < 0:
        raise BadInput("n starts at 0 at the earliest")
    letters = letters.starting(1 if start is None else start)
    with _about("entry"):
        indexed = replace(letters, naturals=(*letters.naturals, ROW, COLUMN))
        entry = plain(entry, replace(indexed, conditions=Family(0, letters, origin).cells))
        require_size(entry)
    needed = _entry_conditions(Family(entry, letters, origin))
    notes: tuple[str, ...] = (
        (f"the entries have values for {listed([*map(condition_text, needed)])}",) if needed else ()
    )
    question = DeterminantQuestion(Family(entry, letters.given(*needed), origin), notes=notes)
    if value is None:
        return question
    question = with_value(question, value)
    if formula_text(question.value or 0) != formula_text(value):
        notes += (f"the value {formula_text(value)} is written as shown",)
    return replace(question, notes=notes)


def with_value(question: DeterminantQuestion, value: Expression) -> DeterminantQuestion:
    """The question with this value, which must have one itself for all natural letters."""
    letters = question.family.letters
    with _about("value"):
        typed, value = value, evaluation(value, letters)
    is_split = _rational_powers(value, letters) > _rational_powers(typed, letters)
    for trouble in _troubles(value, letters, letters.region):
        if place := trouble.point(letters.naturals):
            words = _trouble_text(trouble, place, letters.naturals)
            raise BadInput(f"in the value, {words}; exclude that with 'for'")
    return replace(question, value=value, may_add_poles=question.may_add_poles or is_split)


def _rational_powers(tree: Expression, letters: Letters) -> int:
    """How many powers have a rational letter in their base, and any letter in their exponent."""
    powers = (node.arguments for node in nodes(tree) if node.head == "^")
    return sum(bool(free_letters(x) & {*letters.rationals} and free_letters(e)) for x, e in powers)


def _entry_conditions(family: Family) -> Region:
    """The conditions on the parameters that give all entries values. Other poles are refused."""
    letters, needed = family.letters, []
    for trouble in _troubles(family.entry, letters, family.cells):
        if (place := trouble.point(letters.naturals)) is None:
            continue
        gap = trouble.gap(letters.naturals, letters.region)
        if len(gap) != 1 or letters_of(*gap) <= {SIZE}:
            del place[SIZE]
            raise BadInput(f"in the entry, {_trouble_text(trouble, place, (ROW, COLUMN))}")
        needed.append(below(gap[0]))
    return tuple(dict.fromkeys(needed))


def _troubles(tree: Expression, letters: Letters, known: Region) -> list[Trouble]:
    return poles(tree, letters.rationals, known) + disputes(tree, letters.rationals, known)


def _trouble_text(trouble: Trouble, place: dict[str, int], always: Sequence[str]) -> str:
    shown = [x for x in (*always, *sorted(free_letters(trouble.tree))) if x in place]
    where = point_text({x: place[x] for x in shown})
    return f"{formula_text(trouble.tree)} {trouble.cause} at {where}"


@contextmanager
def _about(name: str) -> Iterator[None]:
    """Say in which of the two formulas the fault lies."""
    try:
        yield
    except BadInput as error:
        cause = str(error).replace("not a binomial sum that can be proved", "outside the class")
        raise BadInput(f"in the {name}: {cause}") from None
