"""Tables with a row on each line, and the headers, labels and rules that are no entries."""

import re
from collections.abc import Sequence

from ..text import Line, pass_over, quoted
from .cells import SEPARATORS, Grid, Row, fields, is_name, is_prose, is_ruling, row_of

COLUMNS = re.compile(
    r"Columns? ([0-9]{1,9})(?: (?:through|and|to) ([0-9]{1,9}))?:?"
    r"|\[,([0-9]{1,9})\](?:\s+\[,([0-9]{1,9})\])*"
)
"""The head of a block of columns, as MATLAB, Octave and R print it."""
R_INDEX = re.compile(r"\[1,?\][ \t]+[^\s\[,;]")
"""The start of a matrix or a vector in R, which prints an index before each line."""

_INDEX_NAMES = ("index", "idx", "id", "row", "unnamed: 0")
_CORNER = re.compile(
    rf'[|"\s]*(?:\w ?[\\/] ?\w|(?i:{"|".join(_INDEX_NAMES)}))(?![^\s",;|:&])'
    r'|(?=(?:"")?[,;&]|""\s|\|\s*\||\|[^|]*$)'
)
"""A header's first cell, if it is empty or says that labels stand below it."""
_LABEL = re.compile(r'[|"\s]*([^\s",;|:&]++)"?\s*+[,;|:&]?(?=.*[0-9])')
_LEAST_DIGITS = 3  # a shorter row or column, like 1 2, often counts up by chance
_MOST_DIGITS = 19  # a longer number is no index


def table_of(lines: Sequence[Line], titles: Sequence[Line], separators: str = SEPARATORS) -> Grid:
    """The rows in these lines. The header may be the first of them, or the last of the titles."""
    rules = {i: line for i, line in enumerate(lines) if is_ruling(line)}
    body = [line for i, line in enumerate(lines) if i not in rules]
    if not body:
        return Grid([], "lines")
    if COLUMNS.fullmatch(body[0].text):
        return _blocks(body)
    if R_INDEX.match(body[0].text):
        return _from_r([row_of(line) for line in body])
    top, bottom = lines.index(body[0]), max(i for i in range(len(lines)) if i not in rules)
    inner = {i: rule for i, rule in rules.items() if top < i < bottom}
    title = next((line for line in reversed(titles) if not is_ruling(line)), None)

    # A rule below the first line can end a header only if no like rule parts two other lines.
    rule = inner[top + 1].text if top + 1 in inner else ""
    others = [x.text for i, x in inner.items() if i != top + 1] + [x.text for x in titles[1:]]
    ruled = bool(rule) and rule not in others
    marked = ruled and (("|" in rule and "+" not in rule) or rule.startswith("+="))
    # Below a header like `n,a(n)`, the line `,0` is a row that lacks a cell, and no second header.
    headed = title and title.text.count(",") == len(fields(body[-1])) - 1 == len(fields(title)) - 1
    if (marked or not headed) and (grid := _labelled(body[0], body[1:], separators, marked)):
        pass_over("the header", body[:1])
        return grid
    if title and (grid := _labelled(title, body, separators)):
        return grid

    assumed, names = [], fields(body[0])
    if marked or (ruled and all(map(is_name, names))):
        title, body, inner = body[0], body[1:], {}
    elif ruled and _counts_like_header(names) and len(body) > 2:
        assumed.append(f"line {body[0].number}, above a rule, is a header")
        title, body, inner = body[0], body[1:], {}
    if 0 < len(inner) < max(2, len(body) - 1):
        assumed.append(f"the rule on line {inner[min(inner)].number} sets off no header or total")
    rows = [row_of(line, separators) for line in body]
    if rows[1:] and all(map(_quoted, rows[0][1])) and not any(_quoted(x[-1]) for _, x in rows[1:]):
        title, rows = body[0], rows[1:]
    if title and title not in titles:
        pass_over("the header", [title])
    header, width = fields(title) if title else [], len(rows[0][1])
    first, last = ([cells[place].strip('"') for _, cells in rows] for place in (0, -1))
    if _only_quoted(rows, 0) and (title or _are_usual(first)):
        return Grid([(line, cells[1:]) for line, cells in rows], "lines", 0, first, assumed)
    if len(header) == width > 1 and header[-1].lower() in _INDEX_NAMES and header[:-1] != ["n"]:
        if _are_usual(last):
            return Grid([(line, cells[:-1]) for line, cells in rows], "lines", 0, last, assumed)
        assumed.append(f"the last column, named {header[-1]}, holds no labels")
    if title and len(header) == width - 1 > 1 and not is_prose(title):
        assumed.append(f"the first column, which line {title.number} leaves out, holds no labels")
    spaced = title is not None and all(mark not in title.text for mark in ",;|&\t")
    is_caption = spaced and "," in rows[0][0].text  # a header would have the commas too
    return Grid(rows, "lines", assumed=assumed, headless=len(header) != width or is_caption)


def unmarked_header(grid: Grid) -> list[str]:
    """The assumption in taking a table's first row for entries though it looks like a header."""
    if grid.headless and grid.rows[1:] and _counts_like_header(row := grid.rows[0][1]):
        return [f"the first row, {'which counts up' if row[1:] else 'a lone 0'}, is no header"]
    return []


def unmarked_labels(grid: Grid) -> list[str]:
    """The assumptions in taking a table's outer columns for entries if they look like labels."""
    if grid.headless is None or not grid.rows[0][1][1:]:
        return []
    found = []
    for side, place in (("first", 0), ("last", -1)):
        if _only_quoted(grid.rows, place):
            found.append(f"the {side} column, in quotes, holds no labels")
        elif _counts_far([cells[place] for _, cells in grid.rows]):
            found.append(f"the {side} column, which counts up, holds no labels")
    return found


def side_by_side(blocks: Sequence[tuple[Line, list[Row]]]) -> list[Row]:
    """The rows of blocks of columns, each block with the line that heads it."""
    first = blocks[0][1]
    for line, rows in blocks:
        if len(rows) != len(first) or not rows:
            raise line.error(f"these columns have {len(rows)} rows, the first ones {len(first)}")
    return [
        (line, [cell for _, rows in blocks for cell in rows[i][1]])
        for i, (line, _) in enumerate(first)
    ]


def _labelled(
    header: Line, lines: Sequence[Line], separators: str, marked: bool = False
) -> Grid | None:
    """The rows below the header, if it shows that each starts with a label.

    Unless a rule has `marked` it as a header, it must not look like a row that lacks a cell.
    """
    corner = _CORNER.match(header.text)
    columns = fields(header.part(corner.end()) if corner else header)
    named = bool(columns) and (marked or all(map(is_name, columns)))
    if not (named or _are_usual(columns)):
        return None
    if all(len(fields(line)) != len(columns) + 1 for line in lines[:2]):
        return None
    matches = [match for line in lines if (match := _LABEL.match(line.text))]
    labels = [match[1] for match in matches]
    indented = header.column > max(line.column for line in lines)
    flush = all(x.column + len(x.text) == header.column + len(header.text) for x in lines)
    tabbed = "\t" in lines[0].text and ("\t" in header.text or len(columns) == 1)
    in_quotes = header.text[0] == lines[0].text[0] == '"' and lines[0].text[-1] != '"'
    if len(matches) < len(lines) or not (
        _are_usual(labels) or (corner and corner[0]) or (named and (corner or flush))
    ):
        return None
    if not (corner or in_quotes or (indented and (flush or tabbed))):
        if len(lines) > 1 and len(columns) > 1 and named and not is_prose(header):
            raise header.error("if the first column holds labels, head it 'index'; else name it")
        return None
    rests = (x.holding(x.text[m.end() :].rstrip("|")) for x, m in zip(lines, matches, strict=True))
    return Grid([row_of(rest, separators) for rest in rests], "lines", labels=labels)


def _blocks(lines: Sequence[Line]) -> Grid:
    """A wide matrix that is printed some columns at a time. In R each row has a label."""
    blocks: list[tuple[Line, list[Row]]] = []
    last = width = 0
    labels: Sequence[str] = ()
    for line in lines:
        if head := COLUMNS.fullmatch(line.text):
            ends = [int(number) for number in head.groups() if number]
            if ends[0] != last + 1 or (head[3] and _count_start(fields(line)) != last + 1):
                raise line.error(f"column {last + 1} must come next, and the others in order")
            width, last = ends[-1] - last, ends[-1]
            blocks.append((line, []))
        else:
            blocks[-1][1].append(row_of(line))
            columns = len(blocks[-1][1][-1][1]) - (blocks[-1][0].text[0] == "[")
            if columns != width:
                raise line.error(f"this row has {columns} numbers, but its block {width} columns")
    for line, rows in blocks:
        if line.text[0] == "[" and rows:
            labels = _from_r(rows).labels
    return Grid(side_by_side(blocks), "rows", labels=labels)


def _from_r(rows: list[Row]) -> Grid:
    """Take off the first cell of each row: a name, `[i,]` in a matrix, or `[i]` in a vector."""
    labels, place = [cells.pop(0) for _, cells in rows], 1
    vector = labels[0] == "[1]"
    for (line, cells), label in zip(rows, labels, strict=True):
        expected = f"[{place}]" if vector else f"[{place},]"
        if "[" in labels[0] + label and label != expected:
            raise line.error(f"expected the index {expected}, not {quoted(label)}")
        place += len(cells) if vector else 1
    if vector:
        return Grid([(rows[0][0], [cell for _, cells in rows for cell in cells])], "rows")
    return Grid(rows, "rows", labels=() if "[" in labels[0] else labels)


def _count_start(cells: Sequence[str]) -> int | None:
    """The first number, if the cells count up by one."""
    numbers = [cell.strip('"').removesuffix(".0") for cell in cells]
    if (
        not numbers
        or len(numbers[0]) > _MOST_DIGITS
        or not numbers[0].removeprefix("-").isdecimal()
    ):
        return None
    start = int(numbers[0])
    return start if all(x == str(i) for i, x in enumerate(numbers, start)) else None


def _counts_far(cells: Sequence[str]) -> bool:
    """Whether the cells count up for too long to do so by chance."""
    start = _count_start(cells) if cells[1:] else None
    return start is not None and len(str(abs(start))) * len(cells) >= _LEAST_DIGITS


def _counts_like_header(cells: Sequence[str]) -> bool:
    """Whether the row counts up: far, or from 0 as pandas heads even a single column."""
    return _counts_far(cells) or _count_start(cells) == 0


def _are_usual(labels: Sequence[str]) -> bool:
    """Whether these are names, or count up, as the labels that programs make up do."""
    if (start := _count_start(labels)) is not None:
        return len(labels) > 1 or start in (0, 1)
    return bool(labels) and all(map(is_name, labels))


def _only_quoted(rows: Sequence[Row], place: int) -> bool:
    """Whether one column of several is in quotes, and no other cell is."""
    return all(x[1:] and _quoted(x[place]) and sum(map(_quoted, x)) == 1 for _, x in rows)


def _quoted(cell: str) -> bool:
    """Whether the cell is in quotes, as R writes names but not numbers."""
    return len(cell) > 1 and cell[0] == cell[-1] == '"'
