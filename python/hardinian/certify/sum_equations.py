"""One identity between sums, decided: its proof, or a point at which it fails."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import accumulate, islice, permutations, takewhile

from ..claims.sums import EvaluatedSum, ProvedSum, SumSequence, Theorem
from ..maths.linear import Linear
from ..maths.recurrences.recurrence import Recurrence
from ..maths.sums.identities import Domain, Identity
from ..maths.sums.inequalities import Region, implies
from ..maths.sums.search import Counterexample, Witness, sum_witness
from ..maths.sums.values import Point, work
from ..questions.words import brief, equation_text, point_text, range_text
from ..support.errors import BadInput, CouldNotCheck
from . import budget

MAX_DIGITS = 250_000
"""For the witness; with 240,000 digits the embedded Lean takes half a minute."""
MAX_EVALUATED = 20_000
"""For the operations in the summands that Lean's kernel evaluates, at all early points together."""
MAX_N = 400
"""For a natural letter at such a point, since the kernel recurses as deep."""
_TRIED_FIRST = 6
"""At so many points an identity is tried before the search; at more only if that gives no proof."""
_TRIED_WORK = 200_000
"""For the operations at all of those further points, which take Python about a second."""
_NARROWER = 4
"""So many narrower claims are tried when there is no proof of the whole."""


@dataclass(frozen=True)
class Equation:
    """An identity that is to be the theorem `name`. `limited` holds it to the embedded Lean's size.

    If it is a user's `recurrence`, the user's n is ours plus `shift`. A `title` replaces its text.
    """

    name: str
    identity: Identity
    limited: bool
    sequence: SumSequence | None = None
    recurrence: Recurrence | None = None
    shift: int = 0
    title: str = ""

    @property
    def words(self) -> str:
        if self.title:
            return self.title
        return equation_text(self.identity, self.sequence.name if self.sequence else "")

    def starting(self, first: int) -> "Equation":
        return replace(self, identity=self.identity.starting(first))

    def decided(self) -> ProvedSum | EvaluatedSum:
        """The proof for the whole domain, or else a point that fails: for one letter, the first."""
        first_points = list(islice(self.identity.domain.samples(), _TRIED_FIRST))
        if failure := self.failure(first_points):
            return failure
        try:
            return self._searched()
        except (BadInput, CouldNotCheck):
            if failure := self.early_failure():
                return failure
            raise

    def require_early_start(self) -> None:
        """Give up before any search if the domain begins beyond what Lean can evaluate."""
        corner = list(islice(self.identity.domain.samples(), 1))
        if not self._in_reach(corner, limited=False):
            self._require_reach(corner)

    def _searched(self) -> ProvedSum | EvaluatedSum:
        self.require_early_start()
        theorem = Theorem(self.identity, self.sequence)
        try:
            witness = sum_witness(theorem.claim)
        except Counterexample as found:
            suspects = [self._named(point.naturals) for point in found.points]
            return self.early_failure() or self._refuted(suspects)
        early = [self._named(point.naturals) for point in witness.evaluated]
        if failure := self.failure(early):
            return failure
        self._require_reach(early)
        return self._proved(theorem, witness)

    def early_failure(self) -> EvaluatedSum | None:
        """The first failure among the first points."""
        points = list(self.identity.domain.samples())
        totals = accumulate(map(self._work, points))
        affordable = takewhile(
            lambda pair: pair[1] <= _TRIED_WORK, zip(points, totals, strict=True)
        )
        return self.failure(point for point, _ in affordable)

    def failure(self, points: Iterable[Point], thorough: bool = False) -> EvaluatedSum | None:
        """The first of these values of the naturals that fails, and that Lean could evaluate."""
        for naturals in points:
            if naturals in self.identity.domain and self._in_reach([naturals], self.limited):
                found = self.identity.sides_at(naturals, thorough)
                if found and found[1] != found[2]:
                    return self.evaluated(naturals)
        return None

    def evaluated(self, naturals: Point) -> EvaluatedSum:
        """The sides at a point of the domain."""
        self._require_reach([naturals])
        found = self.identity.sides_at(naturals, thorough=True)
        assert found is not None
        point, left, right = found
        letters = self.identity.letters
        shown = {x: point[x] + self.shift * (x == letters.variable) for x in letters.shown}
        words = f"{self.words} {'holds' if left == right else 'fails'}"
        words += f" at {point_text(shown)}" if shown else ""
        if left != right and not self.recurrence:
            words += f": the sides are {brief(left)} and {brief(right)}"
        theorem = Theorem(self.identity, self.sequence)
        return EvaluatedSum(self.name, words, theorem, point, left == right)

    def narrower(self) -> ProvedSum | None:
        """The proof under one more condition, if a likely one helps."""
        domain = self.identity.domain
        likely = [
            forms for forms in _likely(domain) if not all(implies(domain.region, x) for x in forms)
        ]
        for forms in likely[:_NARROWER]:
            smaller = Domain(domain.letters.given(*forms)).without(domain.gaps)
            if next(smaller.samples(), None) is not None:
                with suppress(BadInput, CouldNotCheck):
                    claim = replace(self, identity=replace(self.identity, domain=smaller)).decided()
                    if isinstance(claim, ProvedSum):
                        return claim
        return None

    def _named(self, naturals: Iterable[int]) -> dict[str, int]:
        return dict(zip(self.identity.letters.naturals, naturals, strict=True))

    def _refuted(self, suspects: list[dict[str, int]]) -> EvaluatedSum:
        """The search has found the identity false at one of these points at least."""
        n, *others = self.identity.letters.naturals
        last = 0 if others else min(max(point[n] for point in suspects), MAX_N)
        earlier = ({n: value} for value in range(self.identity.domain.first, last))
        if failure := self.failure(earlier) or self.failure(suspects, thorough=True):
            return failure
        self._require_reach(suspects[-1:])
        raise CouldNotCheck(f"it seems false at {point_text(suspects[-1])}, but that was not shown")

    def _proved(self, theorem: Theorem, witness: Witness) -> ProvedSum:
        if self.limited and witness.digits > MAX_DIGITS:
            raise BadInput(
                f"its certificate is past the limit of {MAX_DIGITS:,} digits. {budget.LIFT}"
            )
        verb = " holds" if self.recurrence else ""
        words = f"{self.words}{verb} {range_text(self.identity, self.shift)}".rstrip()
        recurrence = self.recurrence and replace(self.recurrence, start=self.identity.domain.first)
        return ProvedSum(self.name, words, theorem, witness, recurrence)

    def _in_reach(self, points: Sequence[Point], limited: bool) -> bool:
        if any(n > MAX_N for point in points for n in point.values()):
            return False
        inside = (point for point in points if point in self.identity.domain)
        return not limited or sum(map(self._work, inside)) <= MAX_EVALUATED

    def _work(self, point: Point) -> int:
        return sum(work(side, point, MAX_EVALUATED) for side in self.identity.written_out)

    def _require_reach(self, points: Sequence[Point]) -> None:
        if not self._in_reach(points, self.limited):
            lift = f". {budget.LIFT}" if self._in_reach(points, limited=False) else ""
            raise CouldNotCheck(
                f"it takes the values up to {point_text(points[-1])}, which is more than Lean's "
                f"kernel can sum{lift}"
            )


def _likely(domain: Domain) -> Iterator[Region]:
    """Conditions that spare a proof its edge cases: letters are positive, or in some order."""
    letters = [Linear.of({letter: 1}) for letter in domain.letters.naturals]
    if len(letters) > 1:
        yield tuple(letter - 1 for letter in letters)
        yield from ((larger - smaller,) for larger, smaller in permutations(letters, 2))
    elif domain.letters.rationals:
        yield (letters[0] - domain.first - 1,)
