"""The claims for an entry whose sequence is given by formulas of its own.

Each theorem is about one of the entry's definitions, and its words say which. That is the best one
for which a proof is found.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from ..claims.base import StatedClaim
from ..claims.determinants.formulas import ProvedDeterminant, RefutedDeterminant
from ..claims.series import EvaluatedSeries, ProvedSeries, SeriesSequence
from ..claims.series.agreement import Agreement
from ..claims.sums import EvaluatedSum, ProvedSum, SumSequence
from ..formats.formulas.printer import formula_text
from ..maths.linear import Linear, linear
from ..maths.matrices import Determinant
from ..maths.recurrences.normal_form import normal_form
from ..maths.recurrences.stated import StatedRecurrence
from ..maths.sums.identities import Identity
from ..maths.trees import (
    Expression,
    FormulaError,
    Node,
    negative,
    nodes,
    substituted,
    with_definition,
)
from ..maths.trials import Resolved
from ..oeis.findings import Provable, SumEntryCheck
from ..oeis.listed import Definition
from ..questions.determinants import determinant_question
from ..questions.series import SeriesQuestion
from ..questions.sums import read_sequence
from ..support.errors import BadInput, CouldNotCheck
from . import budget, series, sum_recurrences, sums
from .agreements import agreement_claims
from .determinant_formulas import determinant_claims
from .sum_equations import Equation

MAX_COMMON_DIGITS = 50_000
"""For the witness by which a sum agrees with a series. A double sum's may be far longer, and would
keep the entry's other lines waiting for a minute."""
_OURS = "a recurrence that is ours and not the entry's: "

_Determinants = ProvedDeterminant | RefutedDeterminant
Worded = ProvedSum | EvaluatedSum | ProvedSeries | EvaluatedSeries | Agreement | _Determinants
"""A claim that says in its `words` what its theorem does."""


class Defined:
    """Makes the claims about one entry."""

    def __init__(self, entry: SumEntryCheck, limited: bool) -> None:
        self.definitions, self.offset = entry.sequence.definitions, entry.sequence.offset
        self.limited = limited
        self.sequences: dict[Definition, SumSequence | SeriesSequence] = {}
        self.used: dict[Definition, None] = {}
        if not self.definitions:
            unread = (f for f in entry.findings if f.status == "not understood")
            causes = (f"; line {f.line} was not understood: {f.message}" for f in unread)
            lack = "no formula of the entry gives its terms, so Lean has nothing to take for a(n)"
            raise BadInput(lack + next(causes, ""))

    @property
    def preamble(self) -> list[StatedClaim]:
        """The Lean definitions that the claims so far need."""
        return [self.sequences[x] for x in self.used if x in self.sequences]

    def claims(self, name: str, line: int, formula: Provable) -> list[Worded]:
        """The proof of a line, or its refutation."""
        if isinstance(formula, Definition):
            return self.agreement(name, f"line {line}: ", formula)
        if isinstance(formula, Resolved) and Determinant.of(formula.left):
            return self.by_any(f"line {line}: ", lambda x: self.hankel(name, x, formula))
        if not isinstance(formula, Resolved) or not formula.letters or formula.last is not None:
            raise BadInput("it is an asymptotic formula, or only speaks of a few n")
        try:
            stated = formula.as_recurrence(normal_form(formula.difference), self.offset)
        except FormulaError:
            return self.by_any(f"line {line}: ", lambda x: self.equation(name, x, formula))
        start = stated.recurrence.start
        whole_range_first = sorted(self.definitions, key=lambda x: (x.conjectured, x.first > start))
        return self.by_any(
            f"line {line}: ",
            lambda x: self.recurrence(name, x, stated, formula.is_eventual),
            whole_range_first,
        )

    def found(self) -> list[Worded]:
        """A recurrence or a determinant's value that we find, if there is nothing else to prove."""
        if (best := self.definitions[0]).kind == "determinant":
            claims = self.determinant("determinant", best.formula, None, best.first)
            return _described(claims, "a value that is ours and not the entry's: ", best)

        def find(definition: Definition) -> list[Worded]:
            if isinstance(sequence := self.sequence(definition), SeriesSequence):
                return [series.found_recurrence("recurrence", sequence, self.limited)]
            return [sum_recurrences.found_recurrence("recurrence", sequence, self.limited)]

        return self.by_any(_OURS, find)

    def by_any(
        self,
        opening: str,
        prove: Callable[[Definition], list[Worded]],
        definitions: Sequence[Definition] = (),
    ) -> list[Worded]:
        """The claims for the first definition that gives any; else the first one's error."""
        errors = []
        for definition in definitions or self.definitions:
            try:
                claims = prove(definition)
            except (BadInput, CouldNotCheck) as error:
                errors.append(type(error)(f"with {definition.place} for a(n): {error}"))
                continue
            self.used[definition] = None
            return _described(
                claims,
                opening,
                definition,
                self.sequences[definition].name if definition in self.sequences else "a",
            )
        raise errors[0]

    def sequence(self, definition: Definition) -> SumSequence | SeriesSequence:
        """The definition in Lean. The best one is `a`, and the others have a number too."""
        if definition not in self.sequences:
            name = "a" if definition == self.definitions[0] else f"a{len(self.sequences) + 1}"
            if isinstance(formula := definition.formula, SeriesQuestion):
                self.sequences[definition] = SeriesSequence(name, formula.sides[0], formula.egf)
            else:
                self.sequences[definition] = sums.sum_sequence(
                    name, formula, max(0, definition.first)
                )
        return self.sequences[definition]

    def recurrence(
        self, name: str, definition: Definition, stated: StatedRecurrence, is_eventual: bool
    ) -> list[Worded]:
        if isinstance(sequence := self.sequence(definition), SumSequence):
            claim = sum_recurrences.recurrence_claim(name, sequence, stated, self.limited)
            if sequence.first > stated.recurrence.start:
                note = f" (not for the n before, as the formula starts at n = {sequence.first})"
                claim = replace(claim, words=claim.words + note)
            return [claim]
        if is_eventual:
            start = max(stated.recurrence.start, series.threshold(sequence, stated.recurrence) or 0)
            stated = replace(stated, recurrence=replace(stated.recurrence, start=start))
        return [*series.recurrence_claims(name, sequence, stated, self.limited)]

    def equation(self, name: str, definition: Definition, equation: Resolved) -> list[Worded]:
        """An equation that is no recurrence with polynomials, with the formula put in for a(n)."""
        if isinstance(definition.formula, SeriesQuestion):
            raise BadInput("it is no linear recurrence with polynomial coefficients")
        start = max(0, equation.first)
        for term in (node for node in nodes(equation.difference) if node.head == "a"):
            index = linear(term.arguments[0])
            if not index or index.unknowns != ("n",) or index["n"] < 0:
                raise BadInput("an index of a(...) is not like 2*n + 1")
            start = max(start, -((index.constant - definition.first) // index["n"]))
        tree = with_definition(equation.difference, Node("a", ("n",)), definition.formula)
        difference, domain = read_sequence(tree, start)
        title = f"{formula_text(equation.left)} = {formula_text(equation.right)}"
        return [
            Equation(name, Identity(difference, 0, domain), self.limited, title=title).decided()
        ]

    def hankel(self, name: str, definition: Definition, equation: Resolved) -> list[Worded]:
        """The Hankel transform of a formula. For a list of its first terms, a formula is found."""
        if isinstance(definition.formula, SeriesQuestion) or definition.first > self.offset:
            raise BadInput("a Hankel transform needs a closed form for all terms")
        tree = with_definition(equation.left, Node("a", ("n",)), definition.formula)
        return self.determinant(
            name, tree, None if equation.last is not None else equation.right, equation.first
        )

    def determinant(
        self, name: str, tree: object, value: Expression | SeriesQuestion | None, start: int
    ) -> list[Worded]:
        """That a determinant has the value from n = `start` on. The theorem's n is its size."""
        matrix = Determinant.of(tree)
        if not matrix or isinstance(value, SeriesQuestion) or Determinant.of(value):
            raise BadInput("a determinant is only proved equal to a closed form or a product")
        n, span = Linear.of({"n": 1}), linear(Node("+", (matrix.last, negative(matrix.first))))
        assert span is not None
        assert isinstance(matrix.first, int)
        more_rows = int(span.constant) + 1
        entry = substituted(matrix.entry, {matrix.row: "i", matrix.column: "j"})
        value = None if value is None else substituted(value, {"n": (n - more_rows).tree()})
        question = determinant_question(entry, value, matrix.first, [n - max(0, start + more_rows)])
        note = f" (M has n rows, and {question.read})"
        claims = determinant_claims(name, question, self.limited)
        return [replace(claim, words=claim.words + note) for claim in claims]

    def agreement(self, name: str, opening: str, other: Definition) -> list[Worded]:
        """That another formula gives the same sequence as the best."""
        best = self.definitions[0]
        if "determinant" in (best.kind, other.kind):
            matrix, value = (best, other) if best.kind == "determinant" else (other, best)
            start = max(best.first, other.first)
            return _described(
                self.determinant(name, matrix.formula, value.formula, start), opening, best
            )
        first = self.sequence(best)
        claims: list[Worded]
        if isinstance(first, SumSequence) and not isinstance(other.formula, SeriesQuestion):
            claims = [sums.identity_claim(name, first, other.formula, other.first, self.limited)]
            self.used[best] = None
            return _described(claims, opening, best)
        helpers: list[Worded] = []
        second = self.sequence(other)
        if isinstance(first, SeriesSequence) and isinstance(second, SeriesSequence):
            if any(best.value(n) != other.value(n) for n in range(self.offset)):
                raise BadInput("the two series differ before the entry's first term")
            claims = [*series.identity_claims(name, first, second, self.limited)]
        else:
            summed, expanded = (best, other) if isinstance(first, SumSequence) else (other, best)
            pair = self.sequence(expanded), self.sequence(summed)
            assert isinstance(pair[0], SeriesSequence) and isinstance(pair[1], SumSequence)
            common, agreed = agreement_claims(name, pair[0], pair[1], self.limited)
            budget.require_room(
                "the common recurrence", common.witness.digits, MAX_COMMON_DIGITS, self.limited
            )
            helpers = _described([common], _OURS, summed, pair[1].name)
            claims = [replace(agreed, words=agreed.words.replace("the sum", f"the {summed.kind}"))]
        self.used |= dict.fromkeys([best, other])
        return helpers + _described(claims, opening, best)


def refutation(claims: Iterable[StatedClaim]) -> str | None:
    """The words of the first claim that refutes a line."""
    for claim in claims:
        is_unequal = isinstance(claim, EvaluatedSum | EvaluatedSeries) and not claim.equal
        if isinstance(claim, Worded) and (is_unequal or isinstance(claim, RefutedDeterminant)):
            return claim.words
    return None


def _described(
    claims: Iterable[Worded], opening: str, definition: Definition, name: str = "a"
) -> list[Worded]:
    """The claims, with words that name their line and the formula that was taken for a(n)."""
    taken = f", where {name}(n) = {definition.text} is {definition.place}"
    return [replace(claim, words=opening + claim.words + taken) for claim in claims]
