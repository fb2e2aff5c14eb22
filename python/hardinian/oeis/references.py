"""Read cross-references such as "Column 3 of A253223" as equations."""

import re
from collections.abc import Iterator

from ..formats.formulas.remarks import closing
from ..formats.text import Line, quoted
from ..maths.counts.parts import Subject
from .family import KNOWN
from .findings import Finding, not_checked
from .formula_lines import Assertion, reading
from .listed import Listed

NUMBER = re.compile(r"\bA[0-9]{6}\b")

_PART = (
    r"(?:[Tt]he )?(?:(?:(?:[Cc]olumn|[Rr]ow) (?:[kn] ?= ?)?|k ?= ?)(?P<k>[1-9][0-9]?)"
    r"|(?P<nth>[Ff]irst|[Ss]econd|[Tt]hird|[Ff]ourth|[Ff]ifth|[Ss]ixth|[Ss]eventh) (?:column|row)"
    r"|(?:[Mm]ain )?[Dd]iagonal)"
)
_ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh"]
_ENTRY = r"(?P<entry>A[0-9]{6})(?P<index>\([-+ 0-9n]+\))?"
_VERB = r"(?: (?:is|are|gives?):?|:| =) "
_OF = re.compile(
    rf"(?:This (?:sequence )?is |Equals |Also,? )?{_PART} (?:of|in) "
    rf"(?:(?:the )?(?:table|array|triangle) (?:in )?)?{_ENTRY}"
)
_IS = re.compile(rf"{_PART}{_VERB}{_ENTRY}")
_TAGGED = re.compile(rf"{_ENTRY} \({_PART}\)")
_SEVERAL = re.compile(
    rf"(?:[Cc]olumns|[Rr]ows) (?:[kn] ?= ?)?([0-9]{{1,3}}) ?(?:-|\.\.|to) ?([0-9]{{1,3}}){_VERB}"
    r"((?:A[0-9]{6}(?:\([-+ 0-9n]+\))?(?:, (?:and )?| and )?)+)"
)


def references(line: Line, text: str, whole: Subject | Listed) -> list[Assertion | Finding]:
    """The clauses that place one entry in another, as equations, and a finding for the others.

    A bare list of entries outside the families says nothing, and gets no finding.
    """
    found: list[Assertion | Finding] = []
    rest = []
    for clause in _clauses(closing(text)[0]):
        if (match := _OF.fullmatch(clause)) and not match["index"]:
            k = _column(match)
            row = f"n+{whole.shift}" if isinstance(whole, Subject) and whole.shift else "n"
            subject, equation = whole, f"a(n) = {match['entry']}({row},{k or row})"
        elif (match := _IS.fullmatch(clause) or _TAGGED.fullmatch(clause)) and (
            isinstance(whole, Subject) and (whole.kind == "table" or match.re is _IS)
        ):
            k, other = _column(match), KNOWN.get(match["entry"])
            subject = whole.part("column" if k else "diagonal", k)
            shift = other.shift if other and other.table == whole.table else 0
            index = match["index"] or (f"(n-{shift})" if shift else "(n)")
            equation = f"a(n) = {match['entry']}{index}"
        else:
            rest.append(clause)
            continue
        found.append(Assertion(line, "F", subject, equation, reading(equation)))
    rest = [clause for clause in rest if not NUMBER.fullmatch(clause) or clause in KNOWN]
    cause = f"{quoted(', '.join(rest))} is a cross-reference in words"
    if all(map(NUMBER.fullmatch, rest)):
        cause = f"it only points to {', '.join(rest)}"
    return [*found, not_checked(line, cause)] if rest else found


def _clauses(text: str) -> Iterator[str]:
    """A clause ends at a stop, or at a comma outside brackets. A run of columns is spelled out."""
    for sentence in re.split(r"(?<!Cf)[.;](?:\s+|$)", text):
        if several := _SEVERAL.fullmatch(sentence):
            ks = range(int(several[1]), int(several[2]) + 1)
            entries = re.findall(r"A[0-9]{6}(?:\(.*?\))?", several[3])
            if len(ks) == len(entries):
                yield from (f"column {k} is {e}" for k, e in zip(ks, entries, strict=True))
                continue
        clauses = re.split(r",\s+(?![^()]*\))", re.sub(r"^(?:Cf\.|See also)\s*", "", sentence))
        # Words after a comma may qualify what stands before it.
        if all(NUMBER.search(clause) for clause in clauses):
            yield from (clause.removeprefix("and ") for clause in clauses)
        elif sentence:
            yield sentence


def _column(match: re.Match[str]) -> int | None:
    if match["nth"]:
        return _ORDINALS.index(match["nth"].lower()) + 1
    return int(match["k"]) if match["k"] else None
