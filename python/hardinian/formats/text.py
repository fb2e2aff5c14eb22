"""The one place where a user's bytes become numbered lines of text."""

import codecs
import logging
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from ..support.errors import BadInput

# A file is held in memory whole, and each of its lines costs some hundred bytes more.
MAX_BYTES = 128 * 2**20
MAX_LINES = 1_000_000

UNDECODED = "\ufffd"
"""Stands for a byte of a legacy code page: harmless in a comment, refused in data."""

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# Not NFKC, which would turn 2² into 22.
_PLAIN = {
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width ASCII
    **dict.fromkeys(map(ord, "\u2212\u2010\u2011\u2012\u2013\ufe63"), "-"),
    **dict.fromkeys(map(ord, "\xa0\u2002\u2003\u2007\u2009\u202f\u3000"), " "),
    **dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"), ""),
    **dict.fromkeys(map(ord, "\u2028\u2029"), "\n"),
    **dict.fromkeys(map(ord, "“”"), '"'),
    **dict.fromkeys(map(ord, "⎡⎢⎣⎛⎜⎝"), "["),
    **dict.fromkeys(map(ord, "⎤⎥⎦⎞⎟⎠"), "]"),
    **dict.fromkeys(map(ord, "…⋯⋮⋱"), "..."),
}
_COLOUR = re.compile(r"\x1b\[[0-9;]{0,20}m")
_GROUPING_SPACE = re.compile("(?<=[0-9])[\u2009\u202f](?=[0-9]{3}(?![0-9]))")
_COMMENT = re.compile(
    r"\#(?!N/A|DIV/0!|REF!|VALUE!|NUM!|NAME\?|NULL!)"  # a spreadsheet's error is no comment
    r"|^(?:%|```|~~~|sep=.$)|(?:^|(?<=[;\]])\s?)\\\\\s*[^\W\d]{2}"
    r"|(?<!\})(?<!\}\s)//(?!\s*[A-Z]\w*\s*(?:$|[;\[/=]))\s*[^\W\d]{2}|^//(?!\s*[A-Z]\w*$)"
    r"|(?<![0-9])(?:(?<!\))(?<!\)\s)%\s*[^\W\d]{2}|%\s*(?:[^\W\d]{2,}\s+\S|$))"
)
"""Mathematica's `// Transpose` and the remainder in `a(n-1) % prime` are no comments."""
_BLOCK_COMMENT = re.compile(r"\(\*(?:(?!\(\*).)*?\*\)|/\*(?:(?!/\*).)*?\*/")
_MOST_NOTES = 3

warn = logging.getLogger("hardinian").warning


@dataclass(frozen=True)
class Line:
    """Text without its margins, and the line and column where it starts. It may span lines."""

    source: str
    number: int
    text: str
    column: int = field(default=0, compare=False)

    def error(self, cause: object) -> BadInput:
        """The error to raise for this line."""
        return BadInput(f"{self.source}, line {self.number}: {cause}")

    def holding(self, text: str) -> "Line":
        """The same place with other text."""
        return Line(self.source, self.number, text.strip(), self.column)

    def parts(self, spans: Iterable[tuple[int, int]]) -> Iterator["Line"]:
        """These slices of the text, from left to right, each with its own place."""
        number, margin, seen = self.number, -self.column, 0
        for start, stop in spans:
            text = self.text[start:stop].lstrip()
            first = stop - len(text) if text else start
            if breaks := self.text.count("\n", seen, first):
                number, margin = number + breaks, self.text.rfind("\n", seen, first) + 1
            seen = first
            yield Line(self.source, number, text.rstrip(), first - margin)

    def part(self, start: int, stop: int | None = None) -> "Line":
        """One slice of the text, with its own place."""
        return next(self.parts([slice(start, stop).indices(len(self.text))[:2]]))

    def lines(self) -> list["Line"]:
        """The single lines of the text that are not blank."""
        return list(self.parts(match.span() for match in re.finditer(r"\S.*", self.text)))


def joined(lines: Sequence[Line]) -> Line:
    """One text for these lines, in which each keeps its place."""
    pieces = [lines[0].text]
    for above, line in pairwise(lines):
        pieces += ["\n" * (line.number - above.number), " " * line.column, line.text]
    return lines[0].holding("".join(pieces))


def pass_over(what: str, lines: Sequence[Line]) -> None:
    """Warn that this text is not read. Unless logging is set up, that goes to standard error."""
    for line in lines[:_MOST_NOTES]:
        warn("%s", line.error(f"passed over {what} '{excerpt(line.text, 70)}'"))
    if more := lines[_MOST_NOTES:]:
        warn("%s: passed over %d more, up to line %d", more[0].source, len(more), more[-1].number)


def excerpt(text: str, width: int = 40) -> str:
    """A short piece of a user's text that is safe to print on a terminal."""
    short = text if len(text) <= width else text[: width - 3] + "..."
    return "".join(letter if letter.isprintable() else " " for letter in short)


def quoted(text: str) -> str:
    """An excerpt for a message, with a hint if the encoding is to blame."""
    hint = " (it has a byte that is not UTF-8)" if UNDECODED in text else ""
    return f"'{excerpt(text)}'{hint}"


def source_name(source: str | Path) -> str:
    """What messages call the source."""
    return "standard input" if str(source) == "-" else excerpt(str(source), 200)


def read_text(source: str | Path) -> str:
    """The decoded text of a file, or of standard input for `-`, with plain line ends."""
    name = source_name(source)
    text = _decode(_read_bytes(source, name), name)
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_lines(source: str | Path) -> list[Line]:
    """The lines of a file, or of standard input for `-`; there is at least one."""
    return lines_of(source_name(source), read_text(source))


def lines_of(name: str, text: str) -> list[Line]:
    """The lines of what `read_text` gave for the source of this name; there is at least one."""
    text = _COLOUR.sub("", text)
    if not text.isascii():
        text = _GROUPING_SPACE.sub("'", text).translate(_PLAIN)
    text = text.removesuffix("\x1a")
    if text.count("\n") > MAX_LINES:
        raise BadInput(f"{name} is past the limit of {MAX_LINES:,} lines")
    lines = Line(name, 1, text).lines()
    if not lines:
        raise BadInput(f"{name} is empty")
    return lines


def uncommented(line: Line) -> Line:
    """The line without its comments. Nothing is left of a code fence or of bare separators."""
    text = line.text
    if "*)" in text or "*/" in text:
        text = _BLOCK_COMMENT.sub(" ", text).strip()
    if any(mark in text for mark in "#%/\\`~=") and (comment := _COMMENT.search(text)):
        text = text[: comment.start()]
    text = text if text.strip(',;" \t') else ""
    return line if text == line.text else line.holding(text)


def comments_of(line: Line) -> str:
    """What `uncommented` takes off the line."""
    rest = _BLOCK_COMMENT.sub(" ", line.text).strip().removeprefix(uncommented(line).text)
    return " ".join([*_BLOCK_COMMENT.findall(line.text), rest]).strip()


def without_comments(lines: Iterable[Line]) -> list[Line]:
    """What `uncommented` leaves of the lines."""
    return [line for line in map(uncommented, lines) if line.text]


def _read_bytes(source: str | Path, name: str) -> bytes:
    try:
        if str(source) != "-":
            with Path(source).open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        elif sys.stdin is None:
            raise BadInput("standard input is closed")
        else:
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
    except OSError as error:
        raise BadInput(f"cannot read {name}: {error.strerror}") from error
    if len(data) > MAX_BYTES:
        raise BadInput(f"{name} is past the limit of {MAX_BYTES // 2**20} MB")
    return data


def _decode(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), "utf-8")
    head = data[:4096]
    if encoding == "utf-8" and head.count(0) > len(head) // 4:  # UTF-16 without its mark
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    text = data.decode(encoding, "replace")
    if "\0" in text or data.startswith((b"PK\3\4", b"\x1f\x8b", b"%PDF", b"{\\rtf")):
        raise BadInput(f"{name} is not a plain text file; unpack it, or save it as text or CSV")
    return text
