"""Matrices in LaTeX, read token by token. A command that is not listed here is refused by name."""

import re

from ..text import Line, pass_over, quoted
from .cells import Grid, row_of
from .tables import table_of

_TOKEN = re.compile(
    r"(?P<begin>\\pmatrix\{|\\begin\{(?P<name>[pbBvV]?(?:small)?matrix\*?|array|tabular)\}"
    r"(?:\[[lcr]\])?(?:\{[lcr| ]+\})?)"
    r"|(?P<row>\\\\(?:\[[-0-9. ]*\\?[a-z]+\])?|\\cr\b)"
    r"|(?P<display>\\(?:begin|end)\{(?:equation|align|displaymath|center)\*?\})"
    r"|\\(?:begin|end)\{[^{}]*\}|\\phantom\{-\}|\\[A-Za-z]+|\\.|[-+0-9&][-+0-9& ]*|\S|\s+"
)
_FRAME = {*"$[]()|.,", *r"\left \right \det \[ \] \( \) \, \;".split(" ")}  # noqa: SIM905
_SPACES = {*"$~{}", r"\,", r"\;", r"\!", r"\phantom{-}"}
_TABLES = ("array", "tabular")
_RULES = {r"\hline": "---", r"\toprule": "---", r"\bottomrule": "---", r"\midrule": "|---|"}
"""The same rules in plain text. Like Markdown's rule, `\\midrule` ends a header."""


def opens_latex(line: Line) -> bool:
    """Whether a LaTeX matrix, or the display around one, starts on this line."""
    return line.text[0] in "\\$" or "\\begin{" in line.text or "\\pmatrix{" in line.text


def latex_grid(text: Line) -> Grid:
    """The rows of the one matrix in this text."""
    tokens = list(_TOKEN.finditer(text.text))
    places = list(text.parts(token.span() for token in tokens))
    first = next((i for i, token in enumerate(tokens) if token["begin"]), len(tokens))
    name = tokens[first]["name"] if tokens[first:] else ""
    end = f"\\end{{{name}}}" if name else "}"
    last = max((i for i in range(first, len(tokens)) if tokens[i][0] == end), default=len(tokens))
    named = max((i + 1 for i in range(first) if tokens[i][0] == "="), default=0)
    for i in [*range(named, first), *range(last + 1, len(tokens))]:
        if places[i].text and places[i].text not in _FRAME and not tokens[i]["display"]:
            raise places[i].error(f"{quoted(places[i].text)} stands outside the matrix")
    if last == len(tokens):
        raise places[-1].error(f"expected {end if name else 'a whole matrix'}")
    if named:
        pass_over("the name", [text.part(0, tokens[named - 1].end())])

    # In the brackets of a matrix, `\hline` parts blocks and ends no header.
    is_table = name in _TABLES and not any(x.text in ("(", "[", "|") for x in places[named:first])
    lines: list[Line] = []
    row: list[Line] = []
    for i in range(first + 1, last + 1):
        token, place = tokens[i], places[i]
        if token["row"] or i == last:
            lines += [row[0].holding("".join(part.text for part in row))] if row else []
            row = []
        elif token[0] in _RULES and not row:
            if is_table or (name in _TABLES and token[0] == r"\midrule"):
                lines.append(place.holding(_RULES[token[0]]))
        elif token[0] in _SPACES or not place.text:
            row += [Line(place.source, place.number, " ")] if row else []
        elif token[0][0] == "\\":
            raise place.error(f"the LaTeX command {quoted(token[0])} is not read in a matrix")
        else:
            row.append(Line(place.source, place.number, token[0]))
    if name in _TABLES:
        return table_of(lines, [], "&")._replace(kind="rows")
    return Grid([row_of(line, "&") for line in lines], "rows")
