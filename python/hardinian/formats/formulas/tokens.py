"""Cut a text into tokens, and step through them.

Each character is part of a token or of the layout between two: white space, and the LaTeX that
only sets spaces, sizes and fonts. A token has one spelling, so `≤`, `\\le` and `<=` are the same.
"""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...maths.trees import FormulaError
from ..text import Line, quoted

MAX_TOKENS = 1_000_000  # a recurrence of order 30 and degree 660, as for r = 5, has 123,000
MAX_NESTING = 60  # the parser and the algebra call themselves, and Python's stack is short

WIDE = 2
"""The `space` from which on a gap may part two things, as two blanks or a line end do."""

CLOSER = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉"}

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_GREEK += " varsigma sigma tau upsilon phi chi psi omega"
_SPELLINGS = {
    "-": "− ‐ ‑ ‒ – — ﹣",
    "*": r"× · ⋅ ∗ \cdot \times \ast",
    "/": r"÷ ∕ \div",
    "^": "**",
    "=": "==",
    ":=": r"≔ \coloneqq",
    "<=": r"≤ ⩽ \le \leq \leqslant",
    ">=": r"≥ ⩾ \ge \geq \geqslant",
    "!=": r"≠ \ne \neq <>",
    "<": r"\lt",
    ">": r"\gt",
    "~": r"∼ \sim",
    "->": r"→ \to \rightarrow",
    "...": r"… ⋯ \dots \ldots \cdots \dotsb \dotsc",
    "|": r"\vert \lvert \rvert",
    "oo": r"∞ \infty inf infinity Infinity",
    "pi": r"π \pi %pi",
    "e": "%e",
    "ℓ": r"\ell",
    **{x: rf"\mathbb{{{y}}} \mathbb{y} \{y}" for x, y in zip("ℕℤℚℝ", "NZQR", strict=True)},
    "sum": r"∑ Σ \Sigma \sum 'sum",
    "product": r"∏ Π \prod 'product",
    "gamma": r"Γ \Gamma",
    "for": r"∀ \forall /;",
    "in": r"∈ \in",
    "and": r"&& & ∧ \land",
    r"\frac": r"\dfrac \tfrac \cfrac",
    r"\binom": r"\dbinom \tbinom",
    **dict(zip("⌊⌋⌈⌉", (r"\lfloor", r"\rfloor", r"\lceil", r"\rceil"), strict=True)),
    **{name: "\\" + name for name in ("exp", "log", "ln", "max", "min")},
    **{name + h: f"\\{name}{h}" for name in ("sin", "cos", "tan") for h in ("", "h")},
}
_SPELLED = {"\\" + name: chr(code) for code, name in enumerate(_GREEK.split(), ord("α"))} | {
    other: token for token, others in _SPELLINGS.items() for other in others.split()
}

_IS_LATEX = re.compile(r"\\[A-Za-z]{2}|\\[\\,;!)\]]|,\\ |\$|\^\{|\{\}[_^]|\b[A-Za-z]_\{")
_LAYOUT = r"""
    (?<=\()(?:\\!)+(?=\s*(?:\\[dt]?binom|\\left\(|\\begin|\{))  # no layout: it counts multisets
  | \\(?:mathbb\ )?[NZQR](?![A-Za-z]) | !(?==\S)  # nor these, which only LaTeX has as tokens
  | (?P<wide> \\(?:q?quad|hfill)(?![A-Za-z]) | \\hspace\*?\{[\w. ]*\} | ~~+
      | \\(?:begin|end)\{(?:equation|(?:fl)?align(?:ed|at)?|gather(?:ed)?|multline|split|eqnarray
                           |(?:display|d)?math)\*?\}(?:(?<=at\}|t\*\})\{[0-9]\})? )
  | (?P<row> \\\\(?:\[[0-9.]+[a-z]{2}\])? | &(?!&) )
  | (?P<thin> \\[,;:\s\[\]()] | \\$ | \$ | ~(?=\\text|\\mbox|=) )
  | (?P<none> \\(?:left|right)\. | \\! | \{\}(?!_|\^.{1,12}C_)
      | \\(?:left|right|[Bb]igg?[lr]?|(?:no)?limits|(?:display|text)style|nonumber|notag
             |ds|boxed|mathop(?!\s*\{))(?![A-Za-z]) )
  | (?P<font> \\(?:text(?:rm|it|normal)?|mbox|math(?:rm|it|op)|operatorname)\s*\{
      | \{(?=\\left\([^{}()]*\\right\)\}) )
  | (?P<paren> \\paren\s*\{ ) |
"""
_TOKEN = r"""
    (?P<blank> [\s\u200b\u2060\ufeff]+ )
  | (?P<raised> [⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵏᵐʲ]+ ) | (?P<lowered> [₀-₉₊₋ₙₖₘᵢⱼ]+ )
  | (?P<series> \b(?i:(?:[eo]\.\ ?)?g\.\ ?f\b\.?) )
  | (?:Hypergeometric|(?:\{\})?_)?\{?[0-9]\}?F_?\{?[0-9]\}?(?=[(\[]|\\left)
  | [0-9]+(?:\.[0-9]+)? | A[0-9]{6}(?![0-9]) | [Ff]actorial2 | '(?:sum|product)\b | %(?:pi|e)\b
  | [A-Za-zÀ-ÖØ-öø-ɏ]+(?:_(?:factorial|number|rec|[Rr]eversion)\b)?
  | \\\[Formal[A-Z]\] | \\(?:begin|end|tag\*?|label|mathbb)\{[^{}]*\} | \\[A-Za-z]{2,} | \\[{}]
  | \.doit\(\) | \.\.\.? | \*\* | // | /; | [=<>:]= | (?<=\s)!= | !! | -> | <> | && | \S
"""
_SCANNERS = re.compile(_TOKEN, re.X), re.compile(_LAYOUT + _TOKEN, re.X)


class Token(NamedTuple):
    """A token in its one spelling, its place in the text, and the width of the gap before it."""

    text: str
    start: int
    stop: int
    space: int


def is_number(token: str) -> bool:
    """Whether the token is a natural number."""
    return token.isascii() and token.isdigit()


def is_letter(token: str) -> bool:
    """Whether the token is one Latin or Greek letter."""
    return len(token) == 1 and token.isalpha() and (token.isascii() or token in _SPELLED.values())


_BEFORE_TIES = (",", ".", "for", "all", "if", "and")  # here a `~` of LaTeX is surely a space
_KINDS = {"#": is_number, "@": is_letter, "$": str.isalnum}


def tokenize(text: str, latex: bool) -> Iterator[Token]:
    """The tokens of any text. What we do not know is a token too, for the parser to refuse."""
    space, last, matrices, is_equation = 0, "", 0, False
    braces: list[str] = []  # what each open brace stands for; nothing if it belongs to a font
    for match in _SCANNERS[latex].finditer(text):
        kind, found = match.lastgroup, match[0]
        is_tie = last in _BEFORE_TIES or (is_equation and not space)
        spelled = [_SPELLED.get(found.replace(" ", ""), found)]
        if kind in ("font", "paren") or found == "{":
            is_font = kind == "font" and last not in ("^", "_")
            braces.append("" if is_font else "(" if kind == "paren" else "{")
            spelled = [*braces[-1]]
        elif found == "}" and braces:
            spelled = [CLOSER[brace] for brace in braces.pop()]
        elif kind == "row" and matrices:
            spelled = [found[:2]]
        elif kind in ("raised", "lowered"):
            plain = tokenize(unicodedata.normalize("NFKC", found), False)
            spelled = ["^" if kind == "raised" else "_", "{", *(x.text for x in plain), "}"]
        elif kind == "series":
            spelled = ["e.g.f." if found[0] in "Ee" else "g.f."]
        elif kind or (found == "~" and latex and is_tie):
            widths = {"blank": len(found) + (found in "\n\t"), "wide": WIDE, "row": WIDE, "none": 0}
            space, spelled = space + widths.get(kind or "", 1), []
        elif found.startswith("\\["):  # Mathematica's \[FormalN]
            spelled = [found[-2].lower()]
        matrices += (found.startswith("\\begin") - found.startswith("\\end")) * (kind is None)
        for last in spelled:
            yield Token(last, *match.span(), space)
            space, is_equation = 0, is_equation or last == "="


class Cursor:
    """A place in the tokens of a text, with the steps that every production is made of."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.latex = bool(_IS_LATEX.search(text))
        self.tokens = list(islice(tokenize(text, self.latex), MAX_TOKENS + 1))
        if len(self.tokens) > MAX_TOKENS:
            raise FormulaError(f"the formula is past the limit of {MAX_TOKENS:,} symbols")
        self.index = 0
        self.depth = 0

    def token(self, ahead: int = 0) -> Token:
        """The next token, or one so many places from it; past either end its text is empty."""
        if 0 <= (place := self.index + ahead) < len(self.tokens):
            return self.tokens[place]
        return Token("", len(self.text), len(self.text), 0)

    def peek(self, ahead: int) -> str:
        return self.token(ahead).text

    @property
    def next(self) -> str:
        return self.token().text

    def layout(self, ahead: int = 0) -> str:
        """What stands before the next token, or before one so many places from it."""
        return self.text[self.token(ahead - 1).stop : self.token(ahead).start]

    def step(self) -> str:
        self.index += 1
        return self.peek(-1)

    def take(self, *choices: str) -> str:
        return self.step() if self.next in choices else ""

    def expect(self, *choices: str) -> str:
        if token := self.take(*choices):
            return token
        raise self.unexpected() if self.next else self.error(f"a '{choices[0]}' is missing")

    def sees(self, pattern: str, ahead: int = 0) -> bool:
        """Whether the next tokens are those of the pattern, which has blanks between them.

        Case is ignored. `#` stands for a number, `@` for a letter, `$` for either or for a word,
        and `a|b` for a choice.
        """
        for place, wanted in enumerate(pattern.split(), ahead):
            token = self.peek(place)
            if not any(
                _KINDS[x](token) if x in _KINDS else x in (token, token.lower())
                for x in wanted.split("|")
            ):
                return False
        return True

    def length(self, *patterns: str, ahead: int = 0) -> int:
        """The number of tokens in the first pattern that `sees` them; 0 if none does."""
        return next((len(x.split()) for x in patterns if self.sees(x, ahead)), 0)

    def has(self, *patterns: str) -> bool:
        """Whether one of the patterns stands anywhere in the rest of the text."""
        return any(self.length(*patterns, ahead=i) for i in range(len(self.tokens) - self.index))

    def match(self, *patterns: str) -> list[str]:
        """Take the tokens of the first pattern that `sees` them; none if no pattern does."""
        return [self.step() for _ in range(self.length(*patterns))]

    def inside(self, ahead: int = 0) -> tuple[list[str], int]:
        """The tokens directly in the bracket that opens there, and how far ahead it closes."""
        direct, depth = list[str](), 0
        for place in range(self.index + ahead, len(self.tokens)):
            token = self.tokens[place].text
            depth += (token in CLOSER) - (token in ")]}⌋⌉")
            if depth <= 0:
                return direct[1:], place - self.index
            if depth == 1:
                direct.append(token)
        return direct[1:], len(self.tokens) - self.index

    def split(self) -> None:
        """Make the first character of the next token a token of its own."""
        text, start, stop, space = self.token()
        parts = Token(text[0], start, start + 1, space), Token(text[1:], start + 1, stop, 0)
        self.tokens[self.index : self.index + 1] = parts

    def since(self, index: int) -> str:
        """The text as it was typed, from the token with this index to the last one taken."""
        return self.text[self.token(index - self.index).start : self.token(-1).stop]

    def deepen(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise self.error(f"the formula is nested past the limit of {MAX_NESTING}")

    def error(self, cause: str) -> FormulaError:
        return FormulaError(cause, self.token().start)

    def unexpected(self) -> FormulaError:
        token, start, stop, _ = self.token()
        typed = quoted(self.text[start:stop])
        if token[:1] == "\\" and token[1:2].isalpha():
            kind = "environment" if token.startswith(("\\begin{", "\\end{")) else "command"
            return self.error(f"the LaTeX {kind} {typed} is not known here")
        last, bracket = (self.token(self.sees("#", 1) + i) for i in (0, 1))
        if len(token) > 1 and token.isalpha() and bracket.text == "(" and not bracket.space:
            typed = quoted(self.text[start : last.stop])
            return self.error(f"did not expect {typed}: no function of that name is known")
        return self.error(f"did not expect {typed}" if token else "it ends early")


def require_one_level(text: str) -> None:
    """Refuse pretty printing, which puts exponents and numerators on lines of their own.

    Such a line has only digits or a rule, or each of its signs stands over a gap or a rule.
    """
    lines = Line("", 0, text).lines() if "\n" in text else []
    for i, line in enumerate(lines if len(lines) > 1 else ()):
        before = lines[i - 1].text if i else " "
        below = lines[i + 1] if i + 1 < len(lines) else line.holding("=")
        marks = {at: x for at, x in enumerate(line.text, line.column) if x not in " []⎛⎞"}
        joins = before[-1] in "+-*/^=,([{" and below.text[0] in "+-*/=,)]}" and line.text.isdigit()
        is_rule = "---" in line.text or "───" in line.text
        under = " " * below.column + below.text
        is_raised = below.column < min(marks, default=0) <= len(under)
        is_raised &= not any(under[at : at + 1].strip(" -") for at in marks)
        is_raised &= "=" not in line.text and below.text[0] not in "\\$"
        if is_rule or is_raised or (is_number("".join(marks.values())) and not joins):
            raise FormulaError(
                f"{quoted(line.text)} may be exponents or part of a fraction; print the formula "
                "on one level, as print, lprint or InputForm do",
                sum(len(x) + 1 for x in text.split("\n")[: line.number]) + line.column,
            )
