"""Integers as people write them, rows of such integers, and the titles above the rows."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from ...support.digits import from_decimal
from ..text import Line, excerpt, quoted
from .brackets import outline, split, unclosed

# A million digits or cells take seconds to read, and are far more than Lean could check.
MAX_DIGITS = 1_000_000
MAX_CELLS = 1_000_000
MAX_SIDE = 1000

TOO_LARGE = f"past the limit of {MAX_SIDE:,} rows and {MAX_SIDE:,} columns"
EXACT_FLOATS = 2**53
HINT = "; if the line is a title, put # before it"
SEPARATORS = ";,|"
NUMBER_CALL = re.compile(
    r"(?<![\w.])(-?)(?:(?:(?:np|numpy)\.(?:u?int[0-9]+|float64)|Integer|f?mpz)\(([-+.0-9e]+)\)"
    r"|(?:Rational|Fraction|f?mpq)\((-?[0-9]+), ?([0-9]+)\)|(?<=-)\(([0-9]+/[0-9]+)\))"
)
"""One number in brackets of its own: `np.int64(3)`, `Fraction(1, 2)` or `-(1/2)`."""

_AMBIGUOUS = " is ambiguous; write integers without digit grouping"
_FLOAT = re.compile(r"([+-]?[0-9]{1,20})(?:\.([0-9]{0,30}))?(?:[eE]([+-]?[0-9]{1,3}))?")
_GROUPED = re.compile(r"[+-]?[0-9]{1,3}(?:[.,' ][0-9]{3})+")
_COMMA_GROUPS = re.compile(r'"-?[0-9]+,[0-9,]+"|(?<![0-9])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])')
_TIGHT_COMMA = re.compile(r"[0-9],(?![0-9]{3}(?![0-9]))[-0-9]")

_NUMBER_LIKE = re.compile(
    r"[-+.]*[0-9][0-9.eE+'/]*|[-+]?(?:nan|inf|infinity|n/?a|null|none|true|false)|#\S+", re.I
)
_FIELD = re.compile(r'[^\s,;:"|&\[\]{}]+')
_WORD = re.compile(r"\b(?:[^\W\d_]{3,}+(?![(\[])|A[0-9]{6})")
_DATE = re.compile(
    r"\b(?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec)[a-z]*\.? [0-9]{1,2},? [0-9]{4}\b"
    r"|\b[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{2,4}(?:[ T][0-9:]{5,8})?\b"
)
_PARAMETERS = re.compile(r"\b[rnk] ?= ?[0-9]+\b")
_DATA = re.compile(
    r'(?<![\w.])[0-9][0-9./]*[\s,;|&"]+[-+]?[0-9]|(?<![\w.])[0-9]+,$'  # a row, or part of a list
    r"|\.\.-?[0-9]+\.\.|^\w[(\[][0-9].*="  # a row padded with dots, or a term
    r"|^[\[{(<\\$]|[\[{]\s*[\[{]|\w[(\[]\s*[\[{(<]|[\[{]-?[0-9.]+[\]}]|\\begin"  # brackets
    r"|(?<![-+*=])[-+*/^=@·×]$|^[\w.]+\s*:?=\s*\S"  # a factor, or an assignment
    r"|\b(?i:factor|scaled?|times|multipl\w+|divided|mod|modulo)\b.*[0-9]|[0-9] times\b"
)
_TITLE_LENGTH = 2000


Row = tuple[Line, list[str]]
"""Where a row stands, and its cells as text."""


class Grid(NamedTuple):
    """Cells in `rows` that the notation marks as such, or in mere lines, perhaps in brackets.

    `exact` is as in `parse_integer`. `labels` stood before the rows. `headless` says that a table
    without labels has no header either, and is None for every other notation.
    """

    rows: list[Row]
    kind: Literal["rows", "lines", "enclosed lines"]
    exact: int = 0
    labels: Sequence[str] = ()
    assumed: Sequence[str] = ()
    headless: bool | None = None

    def integer(self, cell: str, line: Line) -> int:
        """The integer in one of the cells."""
        return parse_integer(_bare(cell), line, self.exact)

    def rational(self, cell: str, line: Line) -> int | Fraction:
        """The number in a cell, which may be like `1/2`. It is a `Fraction` only if it must be."""
        top, _, bottom = map(str.strip, _bare(cell).partition("/"))
        if not (_is_digits(top.lstrip("+-")) and _is_digits(bottom)):
            return self.integer(cell, line)
        if not (denominator := parse_integer(bottom, line)):
            raise line.error(f"{quoted(cell)} divides by zero")
        value = Fraction(parse_integer(top, line), denominator)
        return value.numerator if value.denominator == 1 else value

    def assumptions(self) -> list[str]:
        """What the file leaves open, and how it was taken."""
        found = list(self.assumed)
        floats = (_bare(cell) for _, cells in self.rows for cell in cells if "e" in cell.lower())
        if short := next(filter(_lacks_units, floats), None):
            found.append(f"numbers like {short} are exact, though they may be rounded")
        pairs = (line.text for line, _ in self.rows if self.kind == "lines")
        if grouped := next(filter(None, map(_comma_groups, pairs)), None):
            found.append(f"the comma in {excerpt(grouped)} parts two numbers")
        return found


def assuming(assumptions: Sequence[str]) -> str:
    """The end of a `read:` line."""
    return f", assuming that {'; and that '.join(assumptions)}" if assumptions else ""


def parse_integer(cell: str, line: Line, exact: int = 0) -> int:
    """The integer in a cell. `12.0` and `1.2e1` pass; what may be rounded or grouped does not.

    `exact` is the size up to which this notation is known not to round or group its floats.
    """
    if _is_digits(digits := cell[cell.startswith(("+", "-")) :]):
        if len(digits) > MAX_DIGITS:
            raise line.error(f"a number is past the limit of {MAX_DIGITS:,} digits")
        return from_decimal(cell)
    if not cell:
        raise line.error("a cell is empty")
    match = _FLOAT.fullmatch(cell)
    if _GROUPED.fullmatch(cell) and not (exact and match):
        raise line.error(quoted(cell) + _AMBIGUOUS)
    if match:
        whole, fraction, exponent = match.groups("")
        places = len(fraction) - int(exponent or 0)
        value = int(whole + fraction) / Fraction(10) ** places
        if abs(value) >= (exact if places < 0 else EXACT_FLOATS):
            raise line.error(f"{quoted(cell)} may have been rounded; write all its digits")
        if value.denominator == 1:
            return value.numerator
    word = next(filter(is_name, cell[:_TITLE_LENGTH].split()), cell)
    raise line.error(f"{quoted(word)} is not an integer")


def row_of(line: Line, separators: str = SEPARATORS, signs: bool = False) -> Row:
    """The cells of a row. One kind of separator parts them, so `1,5;2` is never 1, 5, 2.

    With `signs`, `9  - 8` is 9 and -8, as Maxima prints them.
    """
    if not line.text:
        raise line.error("a row is empty")
    if separators == "&":
        return line, [cell.strip() for cell in line.text.split("&")]
    text = line.text.rstrip(",; \t")
    text = text[1:-1].strip() if text[:1] == text[-1:] == "|" else text
    top = outline(text)
    separator = next((mark for mark in separators if mark in top), None)
    if not separator and "\t" in text and any(map(_GROUPED.fullmatch, text.split("\t"))):
        separator = "\t"  # so that a spreadsheet's cell `1 234` is refused, and not split
    if top == text and not signs:
        cells = [cell.strip() for cell in text.split(separator, MAX_CELLS)]
    else:
        spaces = r"(?<!^-)(?<!  -)\s+|\s\s+" if signs else r"\s+"
        parts = split(line.holding(text), f"[{separator}]" if separator else spaces)
        cells = [part.text for part in parts]
    if len(cells) > MAX_CELLS:
        raise line.error(f"past the limit of {MAX_CELLS:,} numbers")
    while len(cells) > 1 and not _bare(cells[-1]):
        cells.pop()
    if separator == ",":
        require_ungrouped(line.holding((" " * (", " in top)).join(map(str.strip, top.split("\n")))))
    return line, cells or [""]


def parse_row(line: Line) -> list[int]:
    """The integers of a line."""
    return [parse_integer(_bare(cell), line) for cell in row_of(line)[1]]


def require_ungrouped(line: Line) -> None:
    """Refuse a number like 1,000, or like 1,234 where the other commas have a space or a quote."""
    signs = (",0", ", ", "\t", "\n", '"')
    if (grouped := _comma_groups(line.text)) and any(sign in line.text for sign in signs):
        place = line.part(line.text.find(grouped))
        raise place.error(quoted(grouped.strip('"')) + _AMBIGUOUS)


def _comma_groups(text: str) -> str:
    """Digits that commas may group, unless another comma shows that they part numbers."""
    match = _COMMA_GROUPS.search(text) if "," in text else None
    return match[0] if match and ('"' in match[0] or not _TIGHT_COMMA.search(text)) else ""


def _bare(cell: str) -> str:
    """The number that a cell spells in quotes, in a call, or with a space after its minus."""
    if cell.endswith(")") and (call := NUMBER_CALL.fullmatch(cell)):
        return call[1] + "/".join(filter(None, call.groups()[1:]))
    cell = cell[1:-1].strip() if cell[1:] and cell[0] == cell[-1] == '"' else cell
    return "-" + cell[1:].lstrip(" ") if cell.startswith("- ") else cell


def _is_digits(text: str) -> bool:
    return text.isascii() and text.isdigit()


def _lacks_units(cell: str) -> bool:
    """Whether the digits of a number like `1.235e+05` end before its units."""
    match = _FLOAT.fullmatch(cell)
    return match is not None and len(match[2] or "") < int(match[3] or 0)


def fields(line: Line) -> list[str]:
    """The words and numbers of a line, whatever parts them."""
    return _FIELD.findall(line.text)


def is_name(field: str) -> bool:
    """Whether this could head a column, as `x`, `c1` and `total` can, and `NaN` cannot."""
    return field.replace(".", "0").isidentifier() and not _NUMBER_LIKE.fullmatch(field)


def is_ruling(line: Line) -> bool:
    """Whether the line only draws a rule, as under a table's header."""
    return not line.text.strip("-=*_|:+ ") and len(line.text.replace(" ", "")) > 2


def is_prose(line: Line) -> bool:
    """Whether the line has a word in it."""
    return any(is_name(word) for word in _WORD.findall(line.text[:_TITLE_LENGTH]))


def is_title(line: Line) -> bool:
    """Whether the line is words or names, with no row, bracket, factor or assignment in it."""
    if is_ruling(line) or len(line.text) > _TITLE_LENGTH:
        return is_ruling(line)
    text = _PARAMETERS.sub("name", _DATE.sub("date", line.text))
    if _DATA.search(text) or unclosed(text):
        return False
    names = _FIELD.findall(re.sub(r"(?<=\w)\([a-zN, ]+\)", "", text))  # a(n) is a name
    return is_prose(line.holding(text)) or (all(map(is_name, names)) and bool(names))


def require_titles(titles: Sequence[Line], width: int) -> None:
    """Refuse a title that may as well be a damaged row of `width` numbers."""
    for line, below in zip(titles, [*titles[1:], None], strict=False):
        cells = _FIELD.findall(_PARAMETERS.sub("name", line.text))
        numeric = [bool(_NUMBER_LIKE.fullmatch(cell)) for cell in cells]
        words = [cell for cell, number in zip(cells, numeric, strict=True) if not number]
        if is_ruling(line) or len(cells) < width or (below and is_ruling(below)):
            continue
        if any(numeric):
            like_a_row = len(words) < max(2, sum(numeric)) or (width == 1 and numeric[-1])
            like_a_row |= numeric[0] and width in (1, len(cells)) and cells[1:2] != ["x"]
        else:
            like_a_row = not (cells[1:] or sum(map(str.isalpha, cells[0])) > 1 or is_prose(line))
        if like_a_row:
            raise line.error(f"{quoted((words or cells)[0])} is not an integer{HINT}")
