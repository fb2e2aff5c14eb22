"""The terms of a sequence: a list in any notation, or a b-file with its indices."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from itertools import pairwise
from pathlib import Path

from ...support.digits import number_text
from ...support.errors import BadInput
from ..text import Line, excerpt, pass_over, quoted, read_lines, warn
from .brackets import inside
from .cells import Grid, assuming, is_name, require_titles, require_ungrouped
from .grids import WRAPPERS, grid_of, is_heading, unwrap_numbers
from .session import read_value
from .tables import unmarked_header

MAX_INDEX = 10**18  # an index fits a machine word

_WRAPPERS = replace(
    WRAPPERS,
    name=WRAPPERS.name + r"|A[0-9]{6}\b\s*,?(?=\s*[-0-9.])",
    ending=WRAPPERS.ending + r"|(?<=\])(?:~|\.?')",  # a list is the same when transposed
)
_SPELLED = re.compile(
    r"(?:([A-Za-z])[(\[]\s*(-?[0-9]+)\s*[)\]]\s*:?==?|(-?[0-9]+)(?:: | ?->))[ \t]*"
    r"([^\s,;]+?)\.?(?:[,;]\s*|[ \t]*\n\s*|\Z)"
)
_AND_SO_ON = re.compile(r"(?:,\s*)?\.\.\.(?=\W{0,9}\Z)")
_LATE_COMMA = re.compile(r"(?<=[0-9])(\n\s*+),")
_SHOWN_TERMS = 5


@dataclass(frozen=True)
class Terms:
    """Consecutive terms. `offset` is the index of the first, if the file gives indices."""

    offset: int | None
    values: list[int | Fraction]
    assumed: Sequence[str] = field(default=(), compare=False)

    def integers(self) -> list[int]:
        """The values; `BadInput` if one is a fraction."""
        for value in self.values:
            if not isinstance(value, int):
                raise BadInput(f"the term {quoted(number_text(value))} is not an integer")
        return list(map(int, self.values))

    def __str__(self) -> str:
        values, start = self.values, "" if self.offset is None else f" from n = {self.offset}"
        shown = [excerpt(number_text(value)) for value in values[:_SHOWN_TERMS]]
        shown += ["..."] * (len(values) > _SHOWN_TERMS + 1)
        shown += [excerpt(number_text(value)) for value in values[_SHOWN_TERMS:][-1:]]
        count = f"{len(values):,} term{'s' if values[1:] else ''}"
        return f"{count}{start}: {', '.join(shown)}{assuming(self.assumed)}"


def read_terms(source: str | Path) -> Terms:
    """Read a list of terms or a b-file, from a file or from standard input for `-`."""
    return terms_in(read_lines(source), quiet=True)


def terms_in(lines: Sequence[Line], *, indexed: bool = False, quiet: bool = False) -> Terms:
    """The terms in these lines. With `indexed`, each must have its index.

    What has to be assumed is a warning, unless the caller is `quiet` and shows it itself.
    """
    terms = read_value(lines, partial(_terms, indexed=indexed), _WRAPPERS, is_heading)
    if terms is None or not terms.values:
        what = "lines of the form 'n a(n)'" if indexed else "terms"
        raise BadInput(f"{lines[0].source} has no {what}")
    if terms.assumed and not quiet:
        warn("%s%s", lines[0].source, assuming(terms.assumed))
    return terms


def _terms(text: Line, titles: Sequence[Line], indexed: bool) -> Terms:
    if and_so_on := _AND_SO_ON.search(text.text, max(0, len(text.text) - 200)):
        text = text.holding(text.text[: and_so_on.start()] + text.text[and_so_on.end() :])
    spelled = _spelled(text)
    grid = spelled or _grid(text, titles)
    if not (rows := grid.rows):
        return Terms(None, [])
    if grid.labels and len(rows[0][1]) == 1 and not is_name(grid.labels[0]):
        for (_, cells), label in zip(rows, grid.labels, strict=True):
            cells.insert(0, label)
        indexed = True
    elif grid.labels:
        pass_over("the labels of the rows", [rows[0][0].holding(", ".join(grid.labels))])
    indexed = indexed or spelled is not None or _has_indices(grid)
    if indexed and text.text.rstrip(");.:").endswith(("~", "'")):
        raise text.error("this is a transposed matrix, not a list of terms")
    terms = _indexed(grid) if indexed else _listed(grid, text)
    if grid.kind == "lines" and not grid.labels:
        require_titles(titles, min(3, len(rows[0][1])))
    # The first line of a wrapped list is no header, and nor is the `0 1` that starts many b-files.
    is_table = len(rows) == len(terms.values) and rows[0][0].text != "0 1"
    return replace(terms, assumed=grid.assumptions() + (unmarked_header(grid) if is_table else []))


def _spelled(text: Line) -> Grid | None:
    """Terms like `a(4) = 19`, `4: 19` or `4 -> 19`."""
    text = inside(text) or text
    matches, position = [], 0
    while match := _SPELLED.match(text.text, position):
        matches.append(match)
        position = match.end()
    if not matches:
        return None
    if position < len(text.text) or len({match[1] for match in matches}) > 1:
        rest = text.part(position if position < len(text.text) else 0)
        raise rest.error(f"expected terms of one sequence like a(4) = 19, not {quoted(rest.text)}")
    places = text.parts(match.span() for match in matches)
    return Grid([(x, [m[2] or m[3], m[4]]) for x, m in zip(places, matches, strict=True)], "rows")


def _grid(text: Line, titles: Sequence[Line]) -> Grid:
    text = text.holding(_LATE_COMMA.sub(r",\1", text.text))
    (*sizes, value), call = unwrap_numbers(text, _WRAPPERS)
    grid = grid_of(value, call, titles)
    if sizes and [size.text for size in sizes] != [str(sum(len(row) for _, row in grid.rows))]:
        stray = value if inside(sizes[0]) else sizes[0]
        raise stray.error(f"the argument {quoted(stray.text)} may change the list")
    return grid


def _has_indices(grid: Grid) -> bool:
    rows = grid.rows
    if len(rows) == 1 or grid.kind == "enclosed lines":
        is_pair = len(rows[0][1]) == 2 and "," not in rows[0][0].text
        return grid.kind == "lines" and is_pair and not grid.labels
    wrapped = rows[0][0].text.endswith(",") and not rows[-1][0].text.endswith(",")
    return 2 * sum(len(cells) == 2 for _, cells in rows) > len(rows) and not wrapped


def _indexed(grid: Grid) -> Terms:
    offset = 0
    values: list[int | Fraction] = []
    for line, cells in grid.rows:
        numbers = [grid.rational(cell, line) for cell in cells]
        if len(numbers) != 2:
            raise line.error(f"expected two numbers, n and a(n), but found {len(numbers)}")
        if abs(index := grid.integer(cells[0], line)) > MAX_INDEX:
            raise line.error(f"the index is past the limit of {MAX_INDEX:,}")
        offset = offset if values else index
        if index != offset + len(values):
            raise line.error(f"the index is {index}, but {offset + len(values)} comes next")
        values.append(numbers[1])
    return Terms(offset, values)


def _listed(grid: Grid, text: Line) -> Terms:
    rows = grid.rows
    values = [grid.rational(cell, line) for line, cells in rows for cell in cells]
    ends = [line.text[-1] for line, _ in rows]
    open_ended = rows[1:] and grid.kind == "lines" and ({*ends} == {","} or {*ends[:-1]} == {";"})
    if len(values) > len(rows) > 1:
        if grid.kind == "rows":
            raise text.error("this is a matrix, not a list of terms")
        require_ungrouped(text)
        if line := _doubtful_break(grid, values):
            raise line.error(
                "these lines are no b-file; if they are one list, end each with a comma"
            )
    elif open_ended and all(after == before + 1 for before, after in pairwise(values)):
        raise text.error(
            "these may be indices beside an empty column; if not, put them on one line"
        )
    return Terms(None, values)


def _doubtful_break(grid: Grid, values: Sequence[int | Fraction]) -> Line | None:
    """A line that may be a table's row and not part of a list, or may end within a number."""
    rows, widths = grid.rows, [len(cells) for _, cells in grid.rows]
    if any("," in line.text or ";" in line.text for line, _ in rows):
        return next((line for line, _ in rows[:-1] if line.text[-1] not in ",;"), None)
    table = 2 * widths.count(widths[0]) > len(rows) and widths[-1] >= widths[0]
    doubtful = table or min(widths[:-1]) < 3 or values[widths[0]] == values[0] + 1
    return rows[0][0] if doubtful and grid.kind == "lines" else None
