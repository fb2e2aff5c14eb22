"""The rows in which OEIS entries pad numbers with dots: `..0..1..2`."""

import re
from collections.abc import Sequence

from ..text import Line
from .cells import parse_row

_ROW = re.compile(r"(?=\.\.|\.-?[0-9]+\.|-?[0-9]+\.\.)\.*+-?[0-9]++(?:\.++-?[0-9]++)*+")


def is_dotted(line: Line) -> bool:
    """Whether the line is such a row; `.5` and `1.000` are not."""
    return _ROW.fullmatch(line.text) is not None


def untagged(line: Line) -> Line:
    """Such a row without the `%e A253217` that stands before it in an entry; else the line."""
    tag, *rest = line.text.split(maxsplit=2) if line.text[0] == "%" else [""]
    if tag in ("%e", "%C") and rest and rest[-1][0] == "." and (not rest[1:] or rest[0][0] == "A"):
        return line.holding(rest[-1])
    return line


def undotted(line: Line) -> Line:
    """Such a row with spaces for its dots; else the line."""
    return line.holding(line.text.replace(".", " ")) if is_dotted(line) else line


def dotted_row(line: Line) -> list[int]:
    """The numbers of the row."""
    return parse_row(undotted(line))


def count_side_by_side(lines: Sequence[Line]) -> int:
    """How many arrays the rows show: OEIS parts neighbours by extra dots, at even intervals."""
    cells = [re.findall(r"\.*-?[0-9]+", line.text) for line in lines]
    if len(set(map(len, cells[0]))) == 1:
        return 1
    padding = [[cell.count(".") for cell in row] for row in cells]
    gaps = [min(column) for column in zip(*padding, strict=False)]
    wide = [column for column, gap in enumerate(gaps) if column and gap >= min(gaps[:2]) + 2]
    if wide and wide == list(range(wide[0], len(gaps), wide[0])) and len(gaps) % wide[0] == 0:
        return len(wide) + 1
    return 1
