"""The tables that entries print: rows of numbers, perhaps with labels, a header and rules."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from ..tables.cells import parse_integer
from ..tables.dotted import undotted
from ..text import Line

_CORNER = r"[.\s|]*(?:n\s*[\\/]\s*k|\\\s*k|k)"
_HEADER = re.compile(rf"(?:{_CORNER}\s*[|:=]?|[.\s]*\|(?!.*\|)|,)((?:[\s.,;|\[\]]|k ?=|[0-9])+)")
_LABELLED = re.compile(
    r"[.\s]*(?:(?:[Rr]ow |n ?= ?)?([0-9]{1,4})[.\s]*[|:](?!.*\|)|\[([0-9]+)\])(.*)"
)
_PUNCTUATION = str.maketrans(",;|[]{}", " " * 7)


@dataclass(frozen=True)
class TableCell:
    """A number in row n and column k, and the line that has it."""

    n: int
    k: int
    value: int
    line: Line


def is_rule(line: Line) -> bool:
    """Whether the line only parts rows, or says that they go on."""
    return not line.text.strip("-=_+|.:\\ \t") or line.text in ("etc", "etc.")


def is_header(line: Line) -> bool:
    """Whether the line numbers the columns, like `n\\k | 1 2 3`."""
    return bool(_columns(line))


def is_labelled(line: Line) -> bool:
    """Whether the line is a row of several numbers that starts with its own, like `3 | 1 1 19`."""
    label, cells = _row(line)
    return label is not None and len(cells) > 1 and is_row(line)


def is_row(line: Line) -> bool:
    """Whether the line may be a row of a table or of an array."""
    return "".join(_row(line)[1]).replace(".", "").replace("-", "").isdecimal()


def table_cells(lines: Sequence[Line]) -> list[TableCell]:
    """The numbers of a table without its rules. Without labels, rows and columns count from 1."""
    columns, cells = _columns(lines[0]), []
    rows = [(line, *_row(line)) for line in (lines[1:] if columns else lines)]
    labelled = any(label is not None for _, label, _ in rows)
    for n, (line, label, texts) in enumerate(rows, 1):
        values = [parse_integer(text, line) for text in texts]
        if labelled and label is None:
            raise line.error("this row has no label, but others have")
        if not values:
            raise line.error("this row has no numbers")
        if not labelled and columns and len(rows[0][2]) == len(columns) + 1:
            label = values.pop(0)
        if columns and len(values) > len(columns):
            raise line.error("this row is longer than the header")
        places = zip(columns or count(1), values, strict=False)
        cells += [TableCell(n if label is None else label, k, value, line) for k, value in places]
    if not cells or min(min(cell.n, cell.k) for cell in cells) < 1:
        raise lines[0].error("the table has no numbers, or does not count its rows from 1")
    return cells


def _columns(line: Line) -> list[int]:
    """The numbers of the columns, if the line is a header."""
    header = _HEADER.fullmatch(line.text)
    return list(map(int, re.findall("[0-9]{1,9}", header[1]))) if header else []


def _row(line: Line) -> tuple[int | None, list[str]]:
    """The label of a row, if it has one, and its cells as text."""
    match = _LABELLED.fullmatch(line.text)
    text = (match[3] if match else line.text).rstrip(".").removesuffix("etc").rstrip(".,;| \t]}")
    cells = undotted(line.holding(text)).text.translate(_PUNCTUATION).split()
    return int(match[1] or match[2]) if match else None, cells
