"""What the check of a file found."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Literal

from ..claims.counts import ColumnFormula
from ..claims.formulas import Asymptotic, Binomial, GeneratingFunction, Identity, Symmetry
from ..formats.text import Line, excerpt
from ..maths.counts.equations import CountEquation
from ..maths.counts.parts import Subject
from ..maths.evaluation import Number
from ..maths.recurrences.stated import StatedRecurrence
from ..maths.trials import Resolved
from ..support.digits import number_text
from .listed import Definition, Listed

_SHOWN = 72
_UNCHECKED = {
    "not understood": "not understood and so not checked",
    "not checked": "not checked",
}


@dataclass(frozen=True)
class DiagonalRecurrence:
    """An equation that, times `scale`, is this recurrence of H_r(n,n)."""

    equation: CountEquation
    r: int
    stated: StatedRecurrence
    scale: int


@dataclass(frozen=True)
class Unproved:
    """A formula that holds as far as it was tried, and that no kind of certificate fits."""


Provable = (
    Identity
    | Symmetry
    | GeneratingFunction
    | DiagonalRecurrence
    | Asymptotic
    | Binomial
    | ColumnFormula
    | Unproved
    | Definition
    | Resolved
)
"""What Lean may prove of a line. The last two are for an entry that counts none of our arrays."""


@dataclass(frozen=True)
class Finding:
    """The outcome for some terms, or for the lines from `line` to `last_line`.

    `computed` is Python's word only. A line that is `not understood` seems to say something that
    we could check; one that is `not checked` is of a kind that we never do. `provable` is what Lean
    may be asked of it.
    """

    status: Literal["computed", "wrong", "not understood", "not checked"]
    message: str
    line: int | None = None
    text: str = ""
    index: int | None = None
    stated: Number | None = None
    true: Number | None = None
    last_line: int | None = None
    provable: Provable | None = field(default=None, compare=False, repr=False)

    def __str__(self) -> str:
        place = (
            f"line {self.line}: {excerpt(self.text.rstrip('.:'), _SHOWN)}: " if self.line else ""
        )
        return f"{self.status}: {place}{self.message}"

    def adding(self, note: str) -> "Finding":
        """The finding with a longer message."""
        return replace(self, message=self.message + note)

    def to_json(self) -> dict[str, object]:
        """The fields that are set; values are decimal strings."""
        shown = vars(replace(self, provable=None))
        document = {key: value for key, value in shown.items() if value not in (None, "")}
        values = {key: number_text(document[key]) for key in ("stated", "true") if key in document}
        return document | values


def right(line: Line, message: str, provable: Provable | None = None) -> Finding:
    """A line that agrees with the sequence."""
    return Finding("computed", message, line.number, line.text, provable=provable)


def wrong(line: Line, message: str) -> Finding:
    """A false line."""
    return Finding("wrong", message, line.number, line.text)


def not_understood(line: Line, cause: object) -> Finding:
    """A line that we could not read."""
    return Finding("not understood", str(cause), line.number, line.text)


def not_checked(line: Line, cause: str) -> Finding:
    """A line of a kind that we do not check."""
    return Finding("not checked", cause, line.number, line.text)


def wrong_value(
    name: str, index: int, stated: int, true: Number, line: Line | None = None
) -> Finding:
    """A term that the file states, and that is false."""
    message = (
        f"{name} is {number_text(stated)} in the file, but the true value is {number_text(true)}"
    )
    number, text = (line.number, line.text) if line else (None, "")
    return Finding("wrong", message, number, text, index, stated, true)


@dataclass
class Facts:
    """What Lean can be asked to confirm: terms `(n, k, value)`, and the formulas that hold.

    Each formula has its line. That of a wrong line is the formula from its true threshold on.
    """

    terms: list[tuple[int, int, int]] = field(default_factory=list)
    formulas: list[tuple[int, Provable]] = field(default_factory=list)


class _Report:
    """What the checks of all kinds of entries have in common."""

    number: str | None
    findings: list[Finding]

    @property
    def holds(self) -> bool:
        """Whether nothing is wrong in what was checked."""
        return all(finding.status != "wrong" for finding in self.findings)

    def _taken(self) -> tuple[str, dict[str, object]]:
        """What the file was taken to be and why, in words and as JSON."""
        raise NotImplementedError

    def lines(self, most_wrong: int = 20) -> list[str]:
        """The report for a person, with at most so many wrong terms."""
        lines = [f"Took {self.number or 'the file'} to be {self._taken()[0]}."]
        seen: Counter[str] = Counter()
        for finding in self.findings:
            seen[finding.status] += 1
            if finding.status != "wrong" or finding.line or seen["wrong"] <= most_wrong:
                lines.append(str(finding))
        rest = [f"{seen[status]} {words}" for status, words in _UNCHECKED.items() if seen[status]]
        summary = "Nothing is wrong in what was checked" if rest else "Nothing is wrong"
        if seen["wrong"]:
            summary = f"{seen['wrong']} wrong"
        if hidden := len(self.findings) + 1 - len(lines):
            summary += f" ({hidden} not shown; --json lists all)"
        return [*lines, "; ".join([summary, *rest]) + "."]

    def to_json(self) -> dict[str, object]:
        """The report for a program."""
        findings = [finding.to_json() for finding in self.findings]
        return {
            "number": self.number,
            **self._taken()[1],
            "holds": self.holds,
            "findings": findings,
        }


@dataclass(frozen=True)
class EntryCheck(_Report):
    """Which arrays a file was taken to count, what told us so, and the findings."""

    subject: Subject
    number: str | None
    identified_by: str
    findings: list[Finding]
    facts: Facts

    def _taken(self) -> tuple[str, dict[str, object]]:
        clue = "the options" if self.identified_by == "options" else f"its {self.identified_by}"
        fields = {key: vars(self.subject)[key] for key in ("family", "r", "kind", "k", "shift")}
        return f"{self.subject}, going by {clue}", fields | {"identified_by": self.identified_by}


@dataclass(frozen=True)
class SumEntryCheck(_Report):
    """The findings for an entry that counts none of our arrays.

    Its sequence is a sum or another formula of the entry, which is the `definition`. Without one,
    only its terms are known.
    """

    sequence: Listed
    number: str | None
    findings: list[Finding]
    facts: Facts

    @property
    def definition(self) -> Definition | None:
        """The formula that a(n) was taken to be."""
        return next(iter(self.sequence.definitions), None)

    @property
    def source(self) -> Line | None:
        """The line of the definition."""
        return self.definition.line if self.definition else None

    @property
    def formulas(self) -> list[tuple[int, Provable]]:
        """The formulas that hold as far as they were tried, each after its line."""
        return self.facts.formulas

    def _taken(self) -> tuple[str, dict[str, object]]:
        if not (definition := self.definition):
            words = "just its terms, as no formula that we can evaluate gives them"
            return words, {"kind": "terms", "identified_by": "terms"}
        clue = f"line {definition.line.number}"
        doubt = ", which is a conjecture" if definition.conjectured else ""
        fields: dict[str, object] = {"kind": definition.kind, "definition": definition.text}
        if definition.kind == "sum":
            fields["sum"] = definition.text
        fields |= {"conjectured": definition.conjectured, "identified_by": clue}
        return f"{definition.text}, going by {clue}{doubt}", fields
