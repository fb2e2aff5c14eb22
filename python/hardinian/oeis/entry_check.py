"""Check everything that an entry, a b-file or a list of terms says, or list it as not checked.

First it is decided what the sequence is: a count of arrays, a formula of the entry, or just its
terms. Then the same walk over the fields serves all three.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ..formats.entries.entry import Entry, read_entry
from ..maths.counts.families import Family
from ..maths.counts.parts import Kind, Subject
from ..maths.counts.recognition import Hint
from ..maths.trees import FormulaError, nodes
from ..questions.series import SeriesQuestion
from ..questions.sums import read_sequence
from ..support.digits import number_text
from ..support.errors import BadInput
from ..support.progress import Progress, silent
from .assertions import check_assertion, check_words
from .blocks import check_block, check_table
from .context import Context
from .findings import EntryCheck, Finding, SumEntryCheck, wrong, wrong_value
from .formula_lines import Assertion
from .identify import identify, other_family, why_unidentified
from .listed import Definition, Listed
from .walk import Block, Item, walk

_FEWEST_TERMS = 3  # that a formula must give to be a definition, unless the entry has fewer
_KINDS = {"determinant": 0, "sum": 1}  # these are rather what an entry is about than other formulas


def check_entry(
    source: str | Path,
    *,
    r: int | None = None,
    kind: Kind | None = None,
    k: int | None = None,
    family: Family | None = None,
    progress: Progress = silent,
) -> EntryCheck | SumEntryCheck:
    """Check an OEIS entry, a b-file or a list of terms, without Lean.

    If the file does not show which arrays it counts, `r`, `kind`, `k` and `family` say so. Any
    other entry is checked against a formula of its own, or against its terms.

    >>> check = check_entry("examples/A253218.seq")
    >>> check.holds, str(check.subject)
    (True, 'column 3 of r = 2')
    >>> check.findings[1].message
    'holds for all n >= 5'
    """
    hint = Hint(r, kind or ("column" if k is not None else None), k, family)
    return compare(read_entry(source), hint, progress)


def compare(entry: Entry, hint: Hint, progress: Progress = silent) -> EntryCheck | SumEntryCheck:
    """The check of an entry that has been read. One of which nothing can be checked is refused."""
    if entry.table and hint.kind is None:
        hint = replace(hint, kind="table")
    arrays = identify(entry, hint)
    listed = Listed(entry.number, entry.offset, entry.terms)
    if not (arrays and (arrays.certain or hint != Hint())):
        listed.definitions = _definitions(entry, listed)
    whole = arrays.subject if arrays and not listed.definitions else listed
    context = Context(whole, progress)
    if isinstance(whole, Subject):
        findings = _check_counts(entry, whole, context)
    else:
        findings = list(_term_findings(listed))
    findings += sorted(_check_items(walk(entry, whole), context), key=lambda f: f.line or 0)
    context.facts.terms = list(dict.fromkeys(context.facts.terms))
    context.facts.formulas.sort(key=lambda formula: formula[0])
    if arrays and isinstance(whole, Subject):
        return EntryCheck(whole, entry.number, arrays.clue, findings, context.facts)
    if not any(finding.status in ("computed", "wrong") for finding in findings):
        raise BadInput(_refusal(entry, findings))
    return SumEntryCheck(listed, entry.number, findings, context.facts)


def _definitions(entry: Entry, listed: Listed) -> list[Definition]:
    """The formulas in the name and among the formulas that give the terms, the best one first.

    That is one which is no conjecture, then one which Lean can take, then by its kind and line.
    """
    context = Context(listed, silent)
    enough = listed.last + 1 - min(_FEWEST_TERMS, len(listed.terms))
    found = [
        x.provable
        for item in walk(entry, listed)
        if isinstance(item, Assertion) and item.tag in "NF"
        for x in check_assertion(item, context)
        if x.status == "computed" and isinstance(x.provable, Definition)
        if x.provable.first <= enough
    ]
    return sorted(
        found, key=lambda x: (x.conjectured, not _is_provable(x), _rank(x), x.line.number)
    )


def _rank(definition: Definition) -> int:
    """A sum of sums comes last, since its certificates are by far the largest."""
    formula = definition.formula
    sums = () if isinstance(formula, SeriesQuestion) else nodes(formula)
    is_nested = any(sum(x.head == "sum" for x in nodes(s)) > 1 for s in sums if s.head == "sum")
    return 3 if is_nested and definition.kind == "sum" else _KINDS.get(definition.kind, 2)


def _is_provable(definition: Definition) -> bool:
    """Whether a formula in n is in the class of `certify sum`. Others are taken on trust here."""
    if isinstance(definition.formula, SeriesQuestion) or definition.kind == "determinant":
        return True
    try:
        read_sequence(definition.formula, max(0, definition.first))
    except BadInput:
        return False
    return True


def _check_items(items: Iterable[Item], context: Context) -> Iterator[Finding]:
    """The findings. What Lean may prove goes into the facts; the definition is no claim."""
    taken = context.whole.definitions[:1] if isinstance(context.whole, Listed) else []
    for item in items:
        if isinstance(item, Finding):
            yield item
        elif isinstance(item, Block):
            yield from check_block(item.heading, item.rows, context)
            if heading := item.heading:
                words = Assertion(heading, "e", context.whole, heading.text, FormulaError("words"))
                yield from check_words(words, context)[:-1]
        else:
            for finding in check_assertion(item, context):
                if finding.provable in taken and finding.status == "computed":
                    continue
                if finding.provable:
                    context.facts.formulas.append((item.line.number, finding.provable))
                finding = replace(finding, last_line=item.last_line, provable=None)
                yield finding if item.conjectured else _blaming(finding, context.whole)


def _blaming(finding: Finding, whole: Subject | Listed) -> Finding:
    """Past the listed terms, it is a conjectured definition that is wrong, and not another line."""
    if isinstance(whole, Subject) or finding.index is None or finding.index <= whole.last:
        return finding
    if not whole.definitions or not (definition := whole.definitions[0]).conjectured:
        return finding
    index, stated, true = finding.index, finding.true, finding.stated
    cause = f"at n = {index} it disagrees with line {finding.line}"
    if stated is not None and true is not None:
        cause += f": it gives {number_text(stated)}, and not {number_text(true)}"
    return replace(wrong(definition.line, cause), index=index, stated=stated, true=true)


def _check_counts(entry: Entry, subject: Subject, context: Context) -> list[Finding]:
    """Compare the terms with the counts of arrays."""
    if entry.table and subject.kind == "table":
        return check_table(entry.table, subject, context)
    first = entry.offset if entry.indexed else subject.offset
    last = first + len(entry.terms) - 1
    mistakes = []
    pairs = zip(entry.terms, context.table(subject.table).terms(subject, first, last), strict=True)
    for index, (stated, true) in enumerate(pairs, first):
        n, k = subject.cell(index)
        context.facts.terms.append((n, k, stated))
        if stated != true:
            name = f"a({index}) = T({n},{k})" if subject.kind == "table" else f"a({index})"
            mistakes.append(wrong_value(name, index, stated, true))
    return mistakes or [Finding("computed", f"the terms a({first}) to a({last}) are right")]


def _term_findings(listed: Listed) -> Iterator[Finding]:
    """Which of the terms the definition was found to give."""
    if not listed.definitions:
        yield Finding("not checked", "the terms: no formula that we can evaluate defines them")
        return
    definition = listed.definitions[0]
    first = max(min(other.first for other in listed.definitions), listed.offset)
    last = min(definition.tried, listed.last)
    yield Finding("computed", f"the terms a({first}) to a({last}) are right")
    if first > listed.offset:
        cause = f"the {definition.kind} only applies from n = {first} on"
        yield Finding("not checked", f"the terms up to a({first - 1}): {cause}")
    if last < listed.last:
        yield Finding("not checked", f"the terms after a({last}): they are past a limit")


def _refusal(entry: Entry, findings: list[Finding]) -> str:
    """Why nothing could be checked: what stopped the first formula, or that there is none."""
    if cause := other_family(entry):
        return f"{cause}, and it has no formula that can be tried on its terms"
    unread = [finding for finding in findings if finding.line]
    for finding in sorted(unread, key=lambda finding: finding.status != "not understood"):
        if finding.status == "not understood" or "=" in finding.text:
            return f"nothing in it can be checked: line {finding.line}: {finding.message}"
    cause = why_unidentified(entry, Hint())
    if entry.fields.get("N"):
        hint = f": {cause}" if entry.offset > 0 else ""  # no offset is at fault in a named entry
        return f"it has no formula to try on its terms, and no arrays are known for it{hint}"
    return cause
