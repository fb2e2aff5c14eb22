"""Rectangles of integers, in whichever notation the file uses."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from ...support.digits import to_decimal
from ...support.errors import BadInput
from ..text import Line, excerpt, lines_of, pass_over, quoted, read_text, source_name, warn
from .brackets import inside, unclosed
from .cells import MAX_SIDE, TOO_LARGE, Grid, assuming, require_titles
from .dotted import untagged
from .grids import WRAPPERS, grid_of, is_heading, joined_at_commas, rows_of, unwrap_numbers
from .session import read_value
from .sparse import from_entries, is_market, market_grid, octave_grid, placed_entries
from .tables import unmarked_header, unmarked_labels

Matrix = list[list[int]]

SHOWN_CELLS = 100  # a larger matrix would bury the verdict
_SHOWN_LENGTH = 600


@dataclass(frozen=True)
class _Reading:
    matrix: Matrix
    assumed: list[str] = field(compare=False)


def read_matrix(source: str | Path) -> Matrix:
    r"""Read a matrix of integers from a file, or from standard input for `-`.

    docs/formats.md lists the notations; anything else raises `BadInput`. Text that is passed over
    and whatever has to be assumed are warnings of the logger `hardinian`.

    >>> _ = Path("matrix.txt").write_text("     [,1] [,2]\n[1,]    5    2\n[2,]    0    1\n")
    >>> read_matrix("matrix.txt")
    [[5, 2], [0, 1]]
    """
    reading = _read(source)
    if reading.assumed:
        warn("%s%s", source_name(source), assuming(reading.assumed))
    return reading.matrix


def read_described(source: str | Path, noun: str = "matrix") -> tuple[Matrix, str]:
    """The matrix in a file, and the text of the verdict's `read:` line."""
    reading = _read(source)
    return reading.matrix, matrix_summary(reading.matrix, noun) + assuming(reading.assumed)


def matrix_summary(matrix: Sequence[Sequence[int]], noun: str = "matrix") -> str:
    """The size of a matrix, and its entries if they are few."""
    size = f"the {len(matrix)} x {len(matrix[0])} {noun}"
    if len(matrix) * len(matrix[0]) <= SHOWN_CELLS:
        rows = ", ".join(f"[{', '.join(map(to_decimal, row))}]" for row in matrix)
        if len(rows) <= _SHOWN_LENGTH:
            return f"{size} [{rows}]"
    first, last = (excerpt(to_decimal(entry)) for entry in (matrix[0][0], matrix[-1][-1]))
    return f"{size} with {first} at the top left and {last} at the bottom right"


def _read(source: str | Path) -> _Reading:
    name, text = source_name(source), read_text(source)
    if "matrixmarket" not in text.lower():
        _require_few_rows(name, text)
    lines = list(map(untagged, lines_of(name, text)))
    banner = next(filter(is_market, lines), None)
    lines = [line for line in lines if line is not banner]
    reading = read_value(lines, partial(_matrix, banner), WRAPPERS, is_heading)
    if not reading or not reading.matrix:
        raise BadInput(f"{name} has no rows of integers")
    return reading


def _require_few_rows(name: str, text: str) -> None:
    """Refuse a run of far too many lines that each start a row, before the slower full reading."""
    run: list[int] = []
    depth, going_on = 0, "\\begin" in text
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        starts_row = line[:1] in "[{" or not (depth or going_on)
        if line.startswith(("[,", "↪")) or line[:1].isalpha():
            run = []
        elif starts_row and line.lstrip("[{|+- ")[:1].isdigit():
            run.append(number)
        if len(run) > MAX_SIDE + 1:  # one of them may be a header
            raise Line(name, run[MAX_SIDE], "").error(TOO_LARGE)
        depth += unclosed(line)
        going_on = going_on or line.endswith("\\")


def _matrix(banner: Line | None, text: Line, titles: Sequence[Line]) -> _Reading:
    grid = market_grid(banner, text) if banner else octave_grid(text, titles)
    if grid is None:
        (*sizes, entries), call = unwrap_numbers(text)
        grid = _from_arguments(sizes, entries, call) if sizes else grid_of(entries, call, titles)
    matrix: Matrix = []
    for line, cells in joined_at_commas(grid.rows) if grid.kind == "enclosed lines" else grid.rows:
        if len(cells) > MAX_SIDE or len(matrix) == MAX_SIDE:
            raise line.error(TOO_LARGE)
        matrix.append([grid.integer(cell, line) for cell in cells])
        if len(cells) != len(matrix[0]):
            raise line.error(
                f"the rows are ragged: this one has length {len(cells)}, the first {len(matrix[0])}"
            )
    if grid.labels:
        pass_over("the labels of the rows", [grid.rows[0][0].holding(", ".join(grid.labels))])
    elif matrix and (grid.kind == "lines" or banner):
        require_titles(titles, len(matrix[0]))
    return _Reading(matrix, grid.assumptions() + unmarked_header(grid) + unmarked_labels(grid))


def _from_arguments(sizes: Sequence[Line], entries: Line, call: str) -> Grid:
    """`matrix(2, 2, entries)`, with the entries in rows, in one list or by place; or the rows."""
    if call == "matrix" and all(map(inside, [*sizes, entries])):  # Maxima
        return Grid([row for part in [*sizes, entries] for row in rows_of(part)], "rows")
    for size in sizes:
        if not (size.text.isdecimal() and size.text[:10] == size.text.lstrip("0")) or sizes[2:]:
            stray = entries if inside(size) else size
            raise stray.error(f"the argument {quoted(stray.text)} may change the matrix")
    height, width = int(sizes[0].text), int(sizes[-1].text)
    if entries.text[:1] == "{" and (placed := inside(entries)) and placed.text[:1] in "(":
        return from_entries(entries, height, width, placed_entries(placed))
    grid = grid_of(entries, call)
    if grid.kind != "rows":
        cells = [cell for _, row in grid.rows for cell in row]
        if len(sizes) == 1 and call == "matrix":  # Sage works out the width
            width = max(1, len(cells) // height)
        rows = [(entries, cells[i : i + width]) for i in range(0, len(cells), width)]
        grid = grid._replace(rows=rows, kind="rows")
    if len(grid.rows) != height or len(grid.rows[0][1]) != width:
        raise entries.error(f"these entries do not make a {height} x {width} matrix")
    return grid
