"""Check an equation: on a sample, and then for all n and k where that can be decided."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ..claims.formulas import Binomial, Identity, Symmetry
from ..claims.formulas.lean_text import scope
from ..formats.formulas.printer import formula_text
from ..maths.counts.charts import decide
from ..maths.counts.equations import Inexpressible
from ..maths.counts.parts import Subject
from ..maths.counts.rewriting import decidable_forms, first_places, linear_form
from ..maths.evaluation import Evaluator, NoValue
from ..maths.linear import Linear, linear
from ..maths.matrices import Determinant
from ..maths.trees import Expression, FormulaError, Node, nodes, substituted
from ..maths.trials import BeforeStart, OutOfReach, Place, Resolved, Trial, has_terms
from ..support.digits import number_text
from .context import Context
from .findings import DiagonalRecurrence, Finding, Provable, Unproved, not_checked, right, wrong
from .formula_lines import Assertion
from .listed import Definition, Listed

SAMPLE = 100
"""How many n a formula for counts is tried on, if it cannot be decided for all."""
LISTED_SAMPLE = 40
"""The same for other entries, whose terms may take a sum each. All listed terms are tried too."""

_SETTLED = 4  # a formula that fails early must then hold so often, and more often than it failed


def sample_size(whole: Subject | Listed) -> int:
    """On how many n a formula is tried."""
    return max(LISTED_SAMPLE, len(whole.terms)) if isinstance(whole, Listed) else SAMPLE


class EquationCheck(Trial):
    """The check of one equation of an assertion, on `size` values of n if that is given."""

    def __init__(
        self, equation: Resolved, assertion: Assertion, context: Context, size: int = 0
    ) -> None:
        super().__init__(equation, context.value, max(size, sample_size(context.whole)))
        self.assertion, self.context = assertion, context
        self.line, self.noun = assertion.line, assertion.noun

    def run(self) -> Finding:
        """The finding, with what Lean needs to prove the equation where it holds."""
        tried, failed = self.sample()
        if failed:
            return self.failing(tried, failed)
        equation, sampled = self.equation, _sampled(self.equation, tried)
        sequence, form = linear_form(equation)
        poles = sorted(int(root) for root, _ in form.denominator.roots()) if form else []
        if failure := self.first_failure((n, 0) for n in poles):
            return failure
        if isinstance(self.context.whole, Listed):
            return self.holds(sampled, self.as_definition(tried[-1][0]) or equation)
        if known := Binomial.of(equation.left, equation.right):
            return self.holds("for all n, k >= 1", known)
        provable: DiagonalRecurrence | Unproved = Unproved()
        for written, scale in decidable_forms(equation, sequence, form):
            with suppress(Inexpressible):
                proof = Symmetry.of(written) or Identity(
                    written, decide(written, self.context.table)
                )
                if isinstance(proof, Symmetry) or not proof.evidence.failing:
                    return self.holds(f"for {scope(written)}", proof)
                failure = self.first_failure(first_places(proof.evidence.failing, written.planar))
                return failure or self.holds(sampled, Unproved())
            if form and sequence and sequence == Subject(sequence.r) and provable == Unproved():
                with suppress(FormulaError):
                    stated = equation.as_recurrence(form)
                    provable = DiagonalRecurrence(written, sequence.r, stated, scale)
        return self.holds(sampled, provable)

    def holds(self, scope: str, provable: Provable) -> Finding:
        subject = "" if self.noun == "the formula" else f"{self.noun} "
        return right(self.line, f"{subject}holds {scope}", provable)

    def failing(self, tried: list[Place], failed: list[Place]) -> Finding:
        """The finding for an equation that fails, with its true threshold if it has one."""
        equation, is_eventual = self.equation, self.equation.is_eventual
        failure, last = self.failure(failed[0]), failed[-1][0]
        assert failure is not None
        if equation.letters != "n" or equation.last is not None:
            return failure
        later = len(tried) - 1 - tried.index(failed[-1])
        if later >= max(_SETTLED, len(tried) - later):
            rest = replace(equation, first=last + 1, stated=last + 1)
            finding = EquationCheck(rest, self.assertion, self.context).run()
            if finding.status == "wrong":
                return replace(finding, provable=None) if is_eventual else failure
            if is_eventual:
                return finding.adding(f"; no range is given, and it fails at n = {last}")
            note = f": it only holds {finding.message.partition('holds ')[2]}"
            return replace(failure.adding(note), provable=finding.provable)
        if is_eventual and len(failed) + later == len(tried) and (later or len(tried) == 1):
            cause = f"it fails at n = {last}, and there are too few terms to try it for large n"
            return not_checked(self.line, cause)
        if is_eventual and len(failed) > 1:
            return failure.adding(f": it fails at n = {last} too")
        return failure

    def as_definition(self, tried: int) -> Definition | None:
        """The equation as a definition, if it gives a(n + c) by a formula without terms."""
        equation, assertion = self.equation, self.assertion
        match equation.left:
            case Node("a", (index,)) if (form := linear(index)) and form["n"] == 1:
                if has_terms(equation.right) or equation.last is not None:
                    return None
                shift = int(form.constant)
                tree = substituted(equation.right, {"n": Linear.of({"n": 1}, -shift).tree()})
                evaluate = Evaluator()
                heads = {node.head for node in nodes(tree)}
                return Definition(
                    "determinant" if "det" in heads else "sum" if "sum" in heads else "closed form",
                    tree,
                    _text(tree),
                    equation.first + shift,
                    self.line,
                    assertion.conjectured,
                    tried + shift,
                    lambda n: evaluate(tree, {"n": n}),
                )
        return None

    def first_failure(self, places: Iterable[Place]) -> Finding | None:
        with suppress(BeforeStart, OutOfReach):
            inside = (place for place in places if self.equation.has(*place))
            return next(filter(None, map(self.failure, inside)), None)
        return None

    def failure(self, place: Place) -> Finding | None:
        """What is wrong at this n and k, if anything."""
        equation, line = self.equation, self.line
        at = ", ".join(f"{x} = {value}" for x, value in zip(equation.letters, place, strict=False))
        at = f"at {at} " if at else ""
        try:
            left, other, blamed = self.sides(place)
        except NoValue as error:
            return replace(wrong(line, f"{at}{self.noun} {error}"), index=place[0])
        if left == other:
            return None
        message = f"{at}the left side is {number_text(left)}, the right {number_text(other)}"
        if Determinant.of(equation.left):
            message = f"{at}{self.noun} is {number_text(left)}, and not {number_text(other)}"
        elif blamed:
            return self.context.mismatch(line, self.noun, *blamed)
        return replace(wrong(line, message), index=place[0])


def _text(tree: Expression) -> str:
    if not (matrix := Determinant.of(tree)):
        return formula_text(tree)
    entry, first, last = map(formula_text, (matrix.entry, matrix.first, matrix.last))
    return f"det({entry}) for {matrix.row}, {matrix.column} = {first}..{last}"


def _sampled(equation: Resolved, tried: list[Place]) -> str:
    """How far a sample went."""
    if equation.letters == "nk":
        return f"for n, k <= {max(tried[-1])}; larger ones were not tried"
    if not equation.letters:
        return "for these terms"
    later = "; later n were not tried" if equation.has(tried[-1][0] + 1, 0) else ""
    return f"for n = {tried[0][0]}..{tried[-1][0]}{later}"
