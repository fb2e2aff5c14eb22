"""Try an equation between the terms of sequences at the first places of its range."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from math import ceil

from .evaluation import CONVENTIONS, Evaluator, NoValue, Number, TooLarge
from .linear import Linear
from .recurrences.normal_form import MAX_SHIFT, Form
from .recurrences.stated import StatedRecurrence, stated_form
from .trees import Expression, FormulaError, Node, negative, nodes

TABLE_SAMPLE = 12
"""Up to this n and k an equation in both is tried, or twice as far if its range starts late."""

_FEWEST = 10  # places, for a sample that a limit cuts short
_GRID = range(1, 30)
_N, _K = Linear.of({"n": 1}), Linear.of({"k": 1})

Place = tuple[int, int]
"""An n and a k."""


class BeforeStart(FormulaError):
    """A formula asks for a term before the first."""


class OutOfReach(TooLarge):
    """A formula asks for a term that the file does not list, and that nothing else gives."""


@dataclass(frozen=True)
class Resolved:
    """An equation in counts and in the entry's own terms. `letters` is "", "n" or "nk".

    It is claimed for n from `first` to `last`, where none of the `bounds` on n and k is negative.
    `stated` is the first n that the line itself gives, by a range or by initial values. One that
    `is_eventual` only claims to hold from some n on.
    """

    left: Expression
    right: Expression
    letters: str
    first: int
    last: int | None = None
    bounds: tuple[Linear, ...] = ()
    stated: int | None = None
    is_eventual: bool = False

    @property
    def difference(self) -> Node:
        return Node("+", (self.left, negative(self.right)))

    def as_recurrence(self, form: Form, offset: int = 1) -> StatedRecurrence:
        """The equation as a recurrence, given the normal form of its difference."""
        return stated_form(form, [_N - self.first], offset)

    def has(self, n: int, k: int) -> bool:
        """Whether the place is in the range."""
        inside = n >= self.first and (self.last is None or n <= self.last)
        return inside and all(bound.at({"n": n, "k": k}) >= 0 for bound in self.bounds)


def has_terms(tree: Expression) -> bool:
    """Whether a resolved tree has a count, or a term of the entry."""
    return any(node.head in ("count", "a") for node in nodes(tree))


def starts(bounds: Sequence[Linear]) -> list[int]:
    """The least n of each bound on n alone that has one."""
    return [ceil(-bound.constant / bound["n"]) for bound in bounds if bound["n"] > 0]


def needed(bounds: Sequence[Linear]) -> tuple[Linear, ...]:
    """`k >= 1`, and those of the bounds that the others and `n, k >= 1` do not imply."""
    kept = [bound for bound in dict.fromkeys(bounds) if bound not in (_N - 1, _K - 1)]
    numbers = [x for bound in kept for x in (bound.constant, bound["n"], bound["k"])]
    for bound in reversed(kept) if all(abs(x) < len(_GRID) // 4 for x in numbers) else ():
        others = Resolved(0, 0, "nk", 1, bounds=tuple(b for b in kept if b != bound))
        alone = replace(others, bounds=(bound,))
        if all(alone.has(*place) or not others.has(*place) for place in product(_GRID, _GRID)):
            kept.remove(bound)
    return _K - 1, *kept


class Trial:
    """Tries an equation on `size` values of n. `value` gives the true value of a term."""

    def __init__(self, equation: Resolved, value: Callable[[Node], Number], size: int) -> None:
        self.equation, self.value, self.size = equation, value, size
        self.evaluate = Evaluator(self.lookup)
        self.skipped = 0
        self.used: set[Node] = set()
        self.changed: dict[Node, int] = {}

    def sample(self) -> tuple[list[Place], list[Place]]:
        """The places that were tried, and those of them at which the equation fails.

        Without a stated range, it starts at the first n at which both sides have a value, and
        after an n at which it fails with an empty sum.
        """
        equation = self.equation
        tried: list[Place] = []
        failed: list[Place] = []
        for place in filter(lambda place: equation.has(*place), self.places()):
            try:
                agrees = self.agrees(place)
            except BeforeStart:
                if tried and not failed and equation.letters == "n":
                    raise OutOfReach(f"at n = {place[0]} it has a term before the first") from None
                continue
            except TooLarge as error:
                enough = 1 if failed or isinstance(error, OutOfReach) else _FEWEST
                if len(tried) < enough or (equation.letters == "nk" and not failed):
                    raise
                break
            except NoValue as error:
                if not tried and self.starts_after(place):
                    continue
                if error.is_doubtful and failed:
                    break
                if error.is_doubtful:
                    raise FormulaError(f"at n = {place[0]} it {error}") from None
                agrees = False
            if not (agrees or tried) and self.evaluate.met_empty_sum and self.starts_after(place):
                continue
            tried.append(place)
            if not agrees:
                failed.append(place)
                if equation.letters != "n" or 2 * len(tried) > self.size:
                    break
        if not tried:
            raise FormulaError("it applies to none of the terms that were tried")
        return tried, failed

    def starts_after(self, place: Place) -> bool:
        """Move the start past this place, if it is early and no range was stated."""
        equation = self.equation
        if equation.letters != "n" or equation.stated is not None or self.skipped >= _FEWEST:
            return False
        self.equation, self.skipped = replace(equation, first=place[0] + 1), self.skipped + 1
        return True

    def places(self) -> list[Place]:
        equation = self.equation
        if equation.letters == "nk":
            size = TABLE_SAMPLE + min(
                TABLE_SAMPLE, int(max(-b.constant - 1 for b in equation.bounds))
            )
            return sorted(product(range(1, size + 1), range(1, size + 1)), key=max)
        count = self.size if equation.last is None else equation.last - equation.first + 1
        return [
            (equation.first + i, 0) for i in range(min(count, MAX_SHIFT) if equation.letters else 1)
        ]

    def lookup(self, term: Node) -> Number:
        self.used.add(term)
        return self.value(term) + self.changed.get(term, 0)

    def agrees(self, place: Place) -> bool:
        """Whether the sides are equal. If that is a matter of convention, they have no value."""
        evaluate, variables = self.evaluate, dict(zip("nk", place, strict=True))
        evaluate.met_negative_binomial = evaluate.met_empty_sum = False
        if not evaluate(self.equation.difference, variables):
            return True
        for convention in CONVENTIONS[1:] if evaluate.met_negative_binomial else ():
            if not Evaluator(self.lookup, convention)(self.equation.difference, variables):
                cause = "needs another convention for a binomial with a negative upper argument"
                raise NoValue(cause, is_doubtful=True)
        return False

    def sides(self, place: Place) -> tuple[Number, Number, tuple[Node, Number] | None]:
        """Both values. If they differ, also the term to blame and the value that would mend it."""
        variables = dict(zip("nk", place, strict=True))
        self.used.clear()
        self.evaluate.summands = 0
        left = self.evaluate(self.equation.left, variables)
        on_left = set(self.used)
        right = self.evaluate(self.equation.right, variables)
        suspects = on_left if len(on_left) == 1 else self.used
        term = max(suspects, key=lambda term: term.arguments[-2:], default=None)
        if left == right or not term or (change := self.solved_for(term, variables)) is None:
            return left, right, None
        return left, right, (term, self.value(term) + change)

    def solved_for(self, term: Node, variables: dict[str, int]) -> Fraction | None:
        """By how much this term would have to change, if the equation is linear in it."""
        gaps = []
        with suppress(FormulaError):
            for change in range(3):
                self.changed = {term: change}
                gaps.append(self.evaluate(self.equation.difference, variables))
        self.changed = {}
        if len(gaps) < 3 or gaps[0] == gaps[1] or gaps[0] + gaps[2] != 2 * gaps[1]:
            return None
        return Fraction(gaps[0], gaps[0] - gaps[1])
