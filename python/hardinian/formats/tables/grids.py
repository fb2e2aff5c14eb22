"""From the text of one value to its rows: what matrices and lists of terms have in common."""

import re
from collections.abc import Sequence

from ..text import Line, quoted
from .brackets import BRACKET, GROUP, inside, outline, require_balanced, split
from .cells import NUMBER_CALL, Grid, Row, is_title, row_of
from .dotted import count_side_by_side, is_dotted, undotted
from .latex import latex_grid, opens_latex
from .tables import COLUMNS, R_INDEX, side_by_side, table_of
from .wrappers import Wrappers

WRAPPERS = Wrappers(
    name=r"[^\W\d][\w.]{0,40}(?:\(n\)|\[n\]|(?:\(\w+\)|\[\w+\])(?= ?:?= ?[\[{A-Z]))?"
    r"\s*(?::?=(?!=)|<-)(?: [0-9]+×[0-9]+(?: \w+){0,3}(?![^\n]))?"
    r"|(?:[^\W\d]\w{0,40}|[^\W\d]{1,20}(?: [^\W\d]{1,20}){1,5}) ?:(?![-=])",
    calls=r"(?:as|nd)?array|Array|[Mm]atrix|(?:Immutable|Mutable)(?:Dense|Sparse)?Matrix|Mat"
    r"|fmpz_mat|[Vv]ector(?:\[(?:row|column)\])?|Vec|Vecsmall|Col|[Ll]ist|tuple|Sequence"
    r"|(?:u?int64|int32)(?!\([-+0-9]+\))|double|sym|MatrixForm|TableForm|Grid|Column",
    options=r"ZZ|QQ|int|float|object|Integers\(\)|IntegerRing\(\)|(?:ring|base_ring) ?= ?[ZQ]{2}"
    r"|dtype ?= ?['\"]?(?:np\.|numpy\.)?(?:u?int[0-9]*|float(?:64)?|object)['\"]?"
    r"|datatype ?= ?(?:anything|integer(?:\[[48]\])?)|storage ?= ?(?:rectangular|sparse)"
    r"|order ?= ?(?:Fortran|C)_order|shape ?= ?\[\]|(?:sparse|immutable) ?= ?(?:True|False)",
    ending=r"\.tolist\(\)",
)

_NUMPY_DIGITS = 10**9
"""Of the programs that print in brackets, NumPy rounds soonest: to nine digits."""
_MATLAB_LITERAL = re.compile(r"(?:\w+\s*=\s*\[|\[(?=[^;]*+;))[^\[\]]*+\]\S?\s*;?")
_CUT = re.compile(r"(?<![.0-9])\.\.\.(?![.0-9])|\[\+\+\+\]|<< ?[0-9]+ ?>>(?=[,}])|\\[cvdl]dots")
_FACTOR = re.compile(r"[^\[{\n]{1,40}?\s?[*·×](?=\s*[\[{]|\s*\w+[(\[]|[ \t]*\n)")
_ITEM = re.compile(rf"(?P<name>(?<=\n) *\w+ :?= (?=\[))|[\w.]*+{GROUP}|[^\s,;\[{{(]+|[^\s,;]")
"""A row in its brackets, or stray text. Maple puts the matrix's name beside the middle row."""


def is_heading(line: Line) -> bool:
    """Whether the line is a title, and not the head of a block of columns."""
    return is_title(line) and not COLUMNS.fullmatch(line.text)


def unwrap_numbers(value: Line, wrappers: Wrappers = WRAPPERS) -> tuple[list[Line], str]:
    """The value without its wrappers. Output that a program has shortened is refused."""
    if "...\n" in value.text and _MATLAB_LITERAL.fullmatch(value.text):  # the row goes on below
        value = value.holding(" ".join(map(str.strip, value.text.split("...\n"))))
    if cut := _CUT.search(value.text):
        raise value.part(cut.start()).error(
            f"{quoted(cut[0])} is not an integer: something was left out; print all of it"
        )
    if opens_latex(value.part(0, value.text.find("\n") + 1 or None)):
        return [value], ""
    require_balanced(value)
    parts, call = wrappers.unwrap(value)
    if factor := _FACTOR.match(parts[0].text):
        raise parts[0].error(f"the factor {quoted(factor[0])} is not read; multiply it out in full")
    return parts, call


def grid_of(value: Line, call: str = "", titles: Sequence[Line] = ()) -> Grid:
    """The rows of a value without wrappers; `call` is the name of the one that held it."""
    text = value.text
    if call and text[1:] and text[0] == text[-1] in "'\"":  # np.matrix("1 2; 3 4")
        return _flat(value.part(1, -1))
    if text and opens_latex(value):
        return latex_grid(value)
    if text.startswith("<"):
        return Grid(_angles(value.holding(text.replace("<", "[").replace(">", "]"))), "rows")
    if _is_flat(value) or text.startswith("[,1]") or R_INDEX.match(text):
        if call not in ("", "Mat"):  # Matrix(3) is full of zeros
            raise value.error(f"{call}({quoted(text)}) does not list its entries")
        lines = value.lines()
        if not lines or not all(map(is_dotted, lines)):
            return table_of(lines, titles)
        if (count := count_side_by_side(lines)) > 1:
            raise value.error(f"{count} arrays stand side by side; keep one of them")
        return Grid([row_of(undotted(line)) for line in lines], "lines")
    while (body := inside(value)) is not None:
        if _is_flat(body):
            return _flat(body, signs=value.text[1] == " " and ";" not in text)
        deeper = inside(body)
        if deeper is None or (value.text[0] != "(" and _is_flat(deeper)):
            return Grid(rows_of(body), "rows", _NUMPY_DIGITS)
        value = body
    return Grid(rows_of(value, drawn=True), "rows")


def rows_of(body: Line, drawn: bool = False) -> list[Row]:
    """The rows, each in its own brackets, that make up this text.

    If they are `drawn` one below the other, empty brackets may stand between them as spacing.
    """
    matches = list(_ITEM.finditer(outline(body.text)))
    names = [match for match in matches if match["name"]]
    if drawn and len(names) == 1 and names[0] is not matches[-2]:  # else each row is a value
        matches.remove(names[0])
    rows = []
    for item in body.parts(match.span() for match in matches):
        (bare, *others), call = WRAPPERS.unwrap(item) if item.text[0].isalpha() else ([item], "")
        if call in ("Vector", "Vector[column]", "Col"):
            raise item.error(f"{call}(...) is a column, not a row; write the rows as lists")
        if (row := inside(bare)) is None or others:
            stray = item.text.lstrip(".") or item.text
            raise item.error(f"{quoted(stray)} stands outside the rows, and may change them")
        rows.append((row, drawn and bare.text[1] == " "))
    for row, _ in rows:
        if not _is_flat(row) or ";" in row.text.rstrip(";"):
            raise row.error("the lists are nested too deeply for one matrix")
    last = rows[-1][0].number if rows else 0
    return [row_of(x, signs=wide) for x, wide in rows if x.text or not wide or x.number == last]


def joined_at_commas(rows: Sequence[Row]) -> list[Row]:
    """In brackets, a row goes on past a line that ends with a comma."""
    result: list[Row] = []
    for i, (line, cells) in enumerate(rows):
        if i and rows[i - 1][0].text.endswith(","):
            result[-1][1].extend(cells)
        else:
            result.append((line, list(cells)))
    return result


def _is_flat(value: Line) -> bool:
    """Whether the only brackets are those of single numbers, such as `Fraction(1, 2)`."""
    calls = sum(1 for _ in NUMBER_CALL.finditer(value.text)) if "(" in value.text else 0
    return len(BRACKET.findall(value.text)) == 2 * calls


def _flat(body: Line, signs: bool = False) -> Grid:
    """What one pair of brackets holds: rows that semicolons part, or else lines."""
    parts = [part for part in split(body, ";") if part.text] or [body]
    lines = [[row_of(line, signs=signs) for line in part.lines() or [part]] for part in parts]
    if len(lines) == 1:
        return Grid(lines[0], "enclosed lines", _NUMPY_DIGITS)
    return Grid([row for part in lines for row in joined_at_commas(part)], "rows", _NUMPY_DIGITS)


def _angles(value: Line) -> list[Row]:
    """Maple's `<<1, 3> | <2, 4>>`: commas stack and bars set side by side, unless `;` ends rows."""
    require_balanced(value)
    if (body := inside(value)) is None:
        return [(value, [value.text])]
    if ";" in body.text:
        return [row_of(row) for row in split(body, ";")]
    if len(columns := split(body, r"\|")) > 1:
        return side_by_side([(column, _angles(column)) for column in columns])
    return [row for part in split(body, ",") for row in _angles(part)]
