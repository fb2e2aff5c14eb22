"""The fields of OEIS entries, from the internal format, the search API's JSON or a page's text."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ..text import Line, without_comments

Fields = dict[str, list[Line]]
"""An entry's lines by their letter in the internal format. `I` holds the A-number, if there is
one, `S` all the terms, `ASIDE` the titles and comments of the file, and `STRAY` what else
belongs to no field."""

STRAY = "?"
ASIDE = "#"

_NAMES = [  # the letter, the key in JSON, and the heading on a page
    ("S", "data", "DATA"),
    ("N", "name", "NAME"),
    ("O", "offset", "OFFSET"),
    ("C", "comment", "COMMENTS"),
    ("D", "reference", "REFERENCES"),
    ("H", "link", "LINKS"),
    ("F", "formula", "FORMULA"),
    ("e", "example", "EXAMPLE"),
    ("p", "maple", "MAPLE"),
    ("t", "mathematica", "MATHEMATICA"),
    ("o", "program", "PROG"),
    ("Y", "xref", "CROSSREFS"),
    ("K", "keyword", "KEYWORD"),
    ("A", "author", "AUTHOR"),
    ("E", "ext", "EXTENSIONS"),
]
_KEYS = {key: tag for tag, key, _ in _NAMES}
_BOOKKEEPING = {"number", "id", "references", "revision", "time", "created"}
_HEADINGS = {heading: tag for tag, _, heading in _NAMES} | {"STATUS": ""}

_TAGGED = re.compile(r"%([A-Za-z])(?:\s+(A[0-9]{6}))?(?:\s+(.*))?")
_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"')
_HEADING = re.compile(rf"({'|'.join(_HEADINGS)})S?(?::?\s+(.*)|:?)")
_PAGE_TOP = re.compile(r"(A[0-9]{6})(?:\s+(?!- OEIS)([^\W\d].*?)(?:\t\s*\+?[0-9]+)*)?")
_PAGE_TERMS = re.compile(r"(-?[0-9]+(?:,\s*-?[0-9]+)++,?)\s*(?:\(list\b.*)?")
_PAGE_FRAME = ("(list;", "Sequence in context:", "Adjacent sequences:")
_WORD = re.compile(r"[^\W\d_]{2}")


def entry_fields(lines: Sequence[Line]) -> list[Fields]:
    """The fields of each entry that the lines hold; none if they have none of the three forms."""
    if any((match := _TAGGED.fullmatch(x.text)) and (match[1] == "S" or match[2]) for x in lines):
        return _internal(lines)
    if lines[0].text.lower().startswith(("<!doctype html", "<html")):
        raise lines[0].error("this is HTML; give the page's text, or its internal format")
    if any(re.search(r'"(?:data"\s*:\s*"|results"\s*:)', line.text) for line in lines):
        return list(_from_json(lines))
    tops = [index for index in range(len(lines)) if _terms_below(lines, index)]
    return [_page(lines[a:b]) for a, b in zip(tops, [*tops[1:], len(lines)], strict=False)]


def _internal(lines: Sequence[Line]) -> list[Fields]:
    entries: list[Fields] = [defaultdict(list)]
    tag = ""
    for line in lines:
        fields = entries[-1]
        if match := _TAGGED.fullmatch(line.text):
            tag, number = match[1], match[2]
            if number and fields["I"] and fields["I"][0].text != number:
                fields = defaultdict(list)
                entries.append(fields)
            if tag in "SO" and fields[tag]:
                raise line.error(f"a second entry starts here, or %{tag} stands twice")
            if number and not fields["I"]:
                fields["I"].append(line.holding(number))
            if tag != "I":
                fields[tag].append(line.holding(match[3] or ""))
        elif not tag or not without_comments([line]):
            fields[ASIDE].append(line.holding(line.text.lstrip("#%/")))
        else:  # the rest of a line that a mailer has wrapped, if it can be
            terms = tag in "STU" and not line.text.strip("-0123456789, \t")
            fields[tag if terms or tag in "NFCeYHDpto" else STRAY].append(line)
    for fields in entries:
        if not fields["S"] or (fields["U"] and not fields["T"]):
            missing = "T" if fields["S"] else "S"
            raise (fields["I"] or lines)[0].error(f"the entry has no %{missing} line with terms")
        fields["S"] += fields.pop("T", []) + fields.pop("U", [])
    return entries


def _from_json(lines: Sequence[Line]) -> Iterator[Fields]:
    """Each string becomes its position in a list of lines, so that its line is known."""
    lines = [line for line in lines if not line.text.startswith(("#", "```"))]
    strings: list[Line] = []

    def position(match: re.Match[str], line: Line) -> str:
        strings.append(line.holding(json.loads(match[0], strict=False)))
        return f'"{len(strings) - 1}"'

    numbered = []
    try:
        for line in lines:
            numbered.append(_STRING.sub(lambda match: position(match, line), line.text))  # noqa: B023
        document = json.loads("\n".join(numbered), parse_int=lambda digits: int(digits[:20]))
    except json.JSONDecodeError as error:
        place = len(numbered) if len(numbered) < len(lines) else error.lineno - 1
        raise lines[place].error(f"not valid JSON: {error.msg}") from None
    except RecursionError:
        raise lines[0].error("the JSON is nested too deeply") from None

    def members(value: object) -> list[tuple[Line, object]]:
        if not isinstance(value, dict):
            raise lines[0].error("the JSON is no result of an OEIS search")
        return [(strings[int(key)], member) for key, member in value.items()]

    if isinstance(document, dict):
        document = {key.text: value for key, value in members(document)}.get("results", [document])
    if not document or not isinstance(document, list):
        raise lines[0].error("the search has no results")
    for result in document:
        fields: Fields = defaultdict(list)
        for key, value in members(result):
            items = value if isinstance(value, list) else [value]
            if key.text == "number" and isinstance(value, int):
                fields["I"].append(key.holding(f"A{value:06}"))
            elif key.text not in _BOOKKEEPING and value is not None:
                fields[_KEYS.get(key.text, STRAY)] += [
                    strings[int(item)] if isinstance(item, str) else key for item in items
                ]
        if not fields["S"]:
            raise (fields["I"] or lines)[0].error('the result has no "data" with terms')
        yield fields


def _terms_below(lines: Sequence[Line], top: int) -> int:
    """Where the terms stand, if a page starts here: its A-number, its name, perhaps the count
    of references and a search's score, and a list with commas. Otherwise 0."""
    if not (match := _PAGE_TOP.fullmatch(lines[top].text)):
        return 0
    named = bool(match[2])
    for index, line in enumerate(lines[top + 1 : top + 8], top + 1):
        if _PAGE_TERMS.fullmatch(line.text):
            return index if named and (", " in line.text or line.text.count(",") > 1) else 0
        if _PAGE_TOP.fullmatch(line.text) or _HEADING.fullmatch(line.text):
            return 0
        if not (named and _is_count(line)):
            if not (_WORD.search(line.text) or "a(n)" in line.text):
                return 0
            named = True
    return 0


def _is_count(line: Line) -> bool:
    return line.text.removeprefix("+").isdecimal()


def _page(lines: Sequence[Line]) -> Fields:
    top, start = _PAGE_TOP.fullmatch(lines[0].text), _terms_below(lines, 0)
    assert top is not None
    fields: Fields = defaultdict(list, I=[lines[0].holding(top[1])])
    head = [lines[0].holding(top[2] or ""), *lines[1:start]]
    fields["N"] = [
        x for x in head if x.text and not (_is_count(x) or x.text.startswith("(Formerly "))
    ]
    tag = "S"
    for line in lines[start:]:
        text = line.text
        if heading := _HEADING.fullmatch(text):
            tag, text = _HEADINGS[heading[1]], heading[2] or ""
        if tag == "S":
            text = text.partition("(list")[0]
            tag = STRAY if _WORD.search(text) else tag
        if tag and text and not text.startswith(_PAGE_FRAME):
            fields[tag].append(line.holding(text))
            tag = STRAY if tag == "O" else tag
    return fields
