"""An OEIS entry in any form that the site gives, a b-file, a list of terms or a table."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count, takewhile
from pathlib import Path

from ...maths.limits import MAX_TABLE
from ...support.errors import BadInput
from ..tables.cells import is_title, parse_row, require_titles
from ..tables.sequence import terms_in
from ..text import Line, lines_of, quoted, read_text, source_name, without_comments
from .fields import ASIDE, Fields, entry_fields
from .tables import TableCell, is_header, is_labelled, is_row, is_rule, table_cells

_MIRRORED = [(1, 2), (1, 3), (2, 3), (3, 3)]


@dataclass(frozen=True)
class Entry:
    """What a file says about one sequence. Lines come without their `%F A253217`."""

    start: Line
    offset: int
    terms: list[int]
    indexed: bool  # whether the file states its offset
    number: str | None = None
    name: str = ""
    fields: Fields = field(default_factory=dict)  # all but the terms, offset and A-number
    table: list[TableCell] = field(default_factory=list)  # if the file is a table in rows


def read_entries(source: str | Path) -> list[Entry]:
    """Read a file, or standard input for `-`. The result of a search may hold several entries."""
    text = read_text(source)
    if "".join(text[:1000].split()).startswith(('{"', '[{"')):
        text = text.translate(str.maketrans("“”＂", "'''"))  # lest they become JSON's own quotes
    lines = lines_of(source_name(source), text)
    return list(map(_from_fields, entry_fields(lines))) or [_plain(lines, Path(source).name)]


def read_entry(source: str | Path) -> Entry:
    """Read a file that holds just one sequence."""
    entry, *others = read_entries(source)
    if others:
        raise others[0].start.error("a second entry starts here; give one at a time")
    return entry


def _from_fields(fields: Fields) -> Entry:
    data, offsets, numbers = (fields.pop(tag, []) for tag in "SOI")
    terms = [term for line in without_comments(data) for term in parse_row(line)]
    if not terms:
        raise data[0].error("the entry has no terms")
    return Entry(
        (numbers or data)[0],
        _offset(offsets[0]) if offsets else 1,
        terms,
        bool(offsets),
        numbers[0].text if numbers else None,
        " ".join(line.text for line in fields.get("N", [])),
        dict(fields),
    )


def _offset(line: Line) -> int:
    match = re.fullmatch(r"(-?[0-9]{1,18})(?:\s*[,;\s]\s*[0-9]+)?(?:\s*#.*)?", line.text)
    if match is None:
        raise line.error(f"the offset must be like 1,4 and not {quoted(line.text)}")
    return int(match[1])


def _plain(lines: Sequence[Line], file_name: str) -> Entry:
    named = re.match(r"[ab]([0-9]{6})(?![0-9])", file_name, re.I) or re.match(
        r"#?\s*A([0-9]{6})\b(?!\()", lines[0].text
    )
    number = f"A{named[1]}" if named else None
    kept = without_comments(lines)
    comments = [line.holding(line.text.partition("#")[2]) for line in lines if "#" in line.text]
    asides = sorted([*takewhile(is_title, kept), *comments], key=lambda line: line.number)
    name, fields = " ".join(line.text for line in asides), {ASIDE: asides}
    if table := _table(kept):
        values = {(cell.n, cell.k): cell.value for cell in table}
        places = ((n, size - n) for size in count(2) for n in range(1, size))
        terms = [values[place] for place in takewhile(values.__contains__, places)]
        return Entry(lines[0], 1, terms, True, number, name, fields, table)
    found = terms_in(lines)
    offset = 1 if found.offset is None else found.offset
    indexed = found.offset is not None
    return Entry(lines[0], offset, found.integers(), indexed, number, name, fields)


def _table(lines: Sequence[Line]) -> list[TableCell]:
    """The cells, if the rows have labels, or mirror the columns as those of T(n,k) do."""
    if len(lines) > 3 * MAX_TABLE:
        return []
    block = [*takewhile(lambda x: is_row(x) or is_header(x) or is_rule(x), reversed(lines))][::-1]
    rows = [line for line in block if not is_rule(line)]
    titles = lines[: len(lines) - len(block)]
    if len(rows) < 2 or not all(map(is_title, titles)):
        return []
    if all(map(is_labelled, rows)) or (is_header(rows[0]) and not is_row(rows[0])):
        return table_cells(rows)
    wrapped = rows[0].text.endswith(",") and not rows[-1].text.endswith(",")
    with suppress(BadInput):
        cells = table_cells(rows)
        values = {(cell.n, cell.k): cell.value for cell in cells}
        mirrored = all(values.get((n, k), "none") == values.get((k, n)) for n, k in _MIRRORED)
        if mirrored and (not wrapped or rows[0].text.endswith("],")):
            require_titles(titles, 3)
            return cells
    return []
