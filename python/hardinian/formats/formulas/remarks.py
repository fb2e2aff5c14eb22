"""The grammar of the words around a formula: labels before it, remarks and credits after it."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from ...maths.trees import Expression
from .arithmetic import OPENERS
from .conditions import Conditions
from .grammar import HEADS
from .tokens import WIDE, is_letter, is_number

Series = Literal["", "ordinary", "exponential"]

SEPARATORS = (",", ";", ".", "..", ":")
RANGE_WORDS = ("for", "if", "when", "whenever")
LEADS = (*RANGE_WORDS, "where", "with", "and", "thereafter")
"""The words that start a clause."""

CONJECTURE_WORDS = """empirical empirically conjecture conjectures conjectured conjectural guess
    conjecturally apparently appears seems guessed unproved unproven probably possibly"""
_LIMITING_WORDS = """even odd prime primes mod modulo if iff unless except excepting excluding only
    when whenever where otherwise instead large small eventually plus minus times not false wrong
    incorrect apart but without offset shifted fail fails after starting beyond holds valid rounded
    up upto sign signs signed unsigned absolute magnitude approximately approx roughly nearest
    ignoring omitting provided assuming until divided multiplied doubled halved negated reversed
    prepended alternating factor almost sometimes usually positive negative nonzero squared
    asymptotic asymptotics asymptotically"""
_SOURCE_WORDS = """see cf by from in of to the a an and his her their s et al due this is it was has
    been also above below link links reference references ref paper article book thesis dissertation
    preprint comment formula identity recurrence theorem thm lemma corollary cor proposition prop
    section sec chapter equation eq eqn p pp page table proof proved proven true correct corrected
    edited added simplified derived found obtained follows known well classical binomial based on"""

FURTHER = "also|equivalently|hence|thus|therefore"
_LABELS = (  # patterns for `Cursor.sees`
    "empirical|empirically|conjecture|conjectures|conjectured|conjectural|conjecturally|apparently",
    "recurrence|recurrences relation|equation",
    "recurrence|recurrences|linear|homogeneous|formula|formulas|formulae|explicit|proved|theorem",
    "lemma|corollary|identity|symmetry|asymptotic|asymptotics|asymptotically",
    FURTHER,
    *("d|p - finite|recursive", "with recurrence|linear|conjectured", "of|and order|degree #"),
    *("it appears|seems|follows that", "it is known|conjectured that", "to be", "closed form"),
    *("by symmetry", "in general", "we have", "note that", "satisfies the equation|recurrence"),
    *("satisfies the functional|algebraic equation", "satisfies"),
)
_EXPONENTIAL = ("e.g.f.", "the e.g.f.", "exponential generating function|functions")
_ORDINARY = (
    "g.f.",
    "the g.f.",
    "expansion of",
    "expand",
    "ordinary|the generating function|functions",
)
_NUMERALS = ("*", "^", "ii", "iii", "iv", "vi")

_DATE = r"[A-Z][a-z]{2,8}\.?\ [0-9]{1,2},?\ [0-9]{4}"
_WORD = r"(?:[A-ZÀ-Þ][^\W\d_]*+(?:(?:'|\.?-)[^\W\d_]++)*+\.?|v[ao]n|de[rn]?|d[aiu]|l[ae])"
_ADDRESS = r"\ \(\S+\(AT\)[\w.-]+\)"
_NAME = rf"(?:_[^\W\d_][^_=]{{0,60}}_|{_WORD}(?:\ ?{_WORD}){{0,5}}+)(?:{_ADDRESS})?"
_NAMES = rf"{_NAME}(?:(?:,|,?\ and)\ (?!{_DATE}){_NAME}){{0,5}}"
_CREDIT = re.compile(  # as OEIS signs a contribution: after "by", with a date, or in underscores
    rf"""(?:[A-Za-z]+ed\ )?(?:[Ff]rom|[Bb]y)\ (?=\S\S){_NAMES}(?:,?\ {_DATE}|(?<=_)|(?=[.\s]*$))
    | {_NAMES}(?:,?\ {_DATE}|(?<=_))""",
    re.X,
)
_SIGNED = re.compile(rf"{_WORD}\ {_WORD}|{_CREDIT.pattern}", re.X)
_MATHEMATICS = re.compile(
    r"[=<>~≤≥≠^]|\.[0-9]+(?:\.\.\.|…|\\[lc]?dots)|\\[gln]eq?\b|\b[nkx]\b|\b[a-zT]\(|\.f\.:"
)
_TESTED = re.compile(r"\b(?:verified|checked|tested|confirmed)\b[^;\[\]()]*", re.I)


@dataclass(frozen=True)
class Remark:
    """Words beside a formula, and their place in its text.

    A condition like `x != 1` is a limiting remark too, which has its two sides in `unequal`.
    """

    text: str
    position: int
    unequal: tuple[Expression, ...] = ()

    @property
    def credit(self) -> bool:
        """Whether it only says who contributed the formula, and when."""
        return _CREDIT.fullmatch(self.text.strip("[]()")) is not None

    @property
    def limiting(self) -> bool:
        """Whether it is likely to change what the formula says, as "up to sign" is."""
        text = self._claim
        return bool(self.unequal or _MATHEMATICS.search(text)) or has_limiting_word(text)

    @property
    def harmless(self) -> bool:
        """Whether it is known to leave the formula as it is: it gives a source or a status.

        After "see" any words may follow. Otherwise each must be known, or be a name.
        """
        said, known = (
            re.findall(r"[^\W_]+", self._claim),
            words(f"{_SOURCE_WORDS} {CONJECTURE_WORDS}"),
        )
        if self.limiting or not said or said[0].lower() in ("see", "cf"):
            return not self.limiting
        starts_sentence = self.text[0] not in "([_" and not _SIGNED.match(self.text)
        for before, word in pairwise(["", *said]):
            is_name = word[0].isupper() and (bool(before) or not starts_sentence)
            is_index = len(word) < 4 and before.lower() in ("", "from", "to", "by", "on")
            if not (word.lower() in known or is_name or (word.isdigit() and not is_index)):
                return False
        return True

    @property
    def _claim(self) -> str:
        """What it says beyond who contributed the formula, and how far that was tested."""
        limits = words(_LIMITING_WORDS) - {"up", "until"}
        rest = _TESTED.sub(lambda x: x[0] if limits & words(x[0]) else " ", self.text)
        return "" if self.credit else re.sub(_ADDRESS, "", rest)


def words(text: str) -> set[str]:
    """The words of a label or remark, in lower case."""
    return set("".join(x if x.isalpha() else " " for x in text.lower()).split())


def has_limiting_word(text: str) -> bool:
    """Whether it has a word such as "odd" or "except", which may limit a formula beside it."""
    return bool(words(_LIMITING_WORDS) & words(text))


def closing(text: str) -> tuple[str, tuple[Remark, ...]]:
    """Any text without the credit and the `(End)` that it ends with, and that credit."""
    body = text.rstrip(". ").removesuffix("(End)").rstrip(". ")
    before, dash, last = body.rpartition(" - ")
    remark = Remark(last, len(before + dash))
    return (before, (remark,)) if dash and remark.credit else (body, ())


class Remarks(Conditions):
    """Productions that add to `labels` and `remarks`. Each says whether it took any tokens."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.stated = False  # whether the formula itself has been read
        self.series: Series = ""
        self.labels: list[str] = []
        self.limits: list[str] = []  # those of the labels that are like "as n -> oo"
        self.remarks: list[Remark] = []

    def label(self) -> bool:
        """Take an equation's number, or before the formula a label or a credit."""
        first = self.index
        if length := self.at_mark() or self.at_number():
            self.index += length
            if "oo" in (self.peek(-1), self.peek(-2)):
                self.limits.append(self.since(first))
        elif self.stated:
            return False
        elif credit := _CREDIT.match(self.text, self.token(self.next == "-").start):
            return self.remark(credit.start(), credit.end())
        elif self.match(*_EXPONENTIAL):
            self.series = "exponential"
        elif self.match(*_ORDINARY, "generating function|functions"):
            self.series = self.series or "ordinary"
        elif not (self.match(*_LABELS) or (self.series and self.take("is", "="))):
            return False
        self.labels.append(self.since(first))
        return True

    def at_mark(self) -> int:
        """The number of tokens of a label that may stand anywhere, if one is next."""
        if self.next.startswith(("\\tag", "\\label", "\\eqno")):
            return self.length(r"\tag #", r"\eqno { ( $ ) }") or 1
        bullet = 0 if self.index else self.length("-|*", "# .|)")
        gap = self.layout(bullet) if bullet else ""
        if gap[:1].isspace() and gap.lstrip().startswith(("$", "\\(", "\\[")):  # before a formula
            return bullet
        return self.length(
            "( start|end )", "in powers of @", "as|for @ -> oo", "( @ -> oo )", "@ -> oo"
        )

    def number_length(self) -> int:
        """The number of tokens of what looks like an equation's number: (3), [3], (2.1a) or (i).

        A letter in it must occur nowhere else, unless the whole stands apart.
        """
        length = next((i + 1 for i in range(2, 7) if self.peek(i) in (")", "]")), 0)
        if self.next not in ("(", "[") or not length:
            return 0
        first, *rest = parts = [self.peek(i) for i in range(1, length - 1)]
        is_apart = max(self.token().space, self.token(length).space) >= WIDE
        letters = [x for x in parts if x not in "nkx" and is_letter(x)]
        usual = "abcde" if rest else first
        marks = {".", "'", *(x for x in letters if self.is_lone(x) or (is_apart and x in usual))}
        if not rest:
            return length * (first[0].isdigit() or first in marks or first.lower() in _NUMERALS)
        digits = [x for x in parts if x[0].isdigit()]
        is_part = bool(digits) and marks.union(digits).issuperset(parts)
        return length * (is_part or self.sees("( # - # )"))

    def is_lone(self, letter: str) -> bool:
        """Whether the letter occurs just once, and so is hardly a variable."""
        return sum(token.text == letter for token in self.tokens) == 1

    def at_number(self) -> int:
        """The `number_length`, if a stop or a wide gap shows that this is no factor."""
        after = self.token(length := self.number_length())
        if after.text.lower() in ("", *SEPARATORS, *LEADS):
            return length if self.index or after.text else 0
        is_apart = after.space >= WIDE or (self.index and self.token().space >= WIDE)
        return length if is_apart and after.text not in ("+", "-", "*", "/", "^", "=") else 0

    def at_credit(self) -> bool:
        """Whether the next minus sign is the dash before a credit, or before a name's initial."""
        dashes = self.length("- -", "-")
        if self.sees("@ .", dashes) and self.at_prose(dashes) and self.is_lone(self.peek(dashes)):
            return True
        return _CREDIT.match(self.text, self.token(dashes).start) is not None

    def at_prose(self, ahead: int = 0) -> bool:
        """Whether words start there: a name, or a word with no place in a formula or a range."""
        word, after = self.peek(ahead), self.token(ahead + 1)
        if word == "_":
            return after.text.isalpha()
        if word.isupper() and self.sees("@ .", ahead):
            return self.peek(ahead + 2)[:1].isupper()
        if len(word) < 2 or not word.replace(".", "").isalpha() or word.lower() in LEADS:
            return False
        if word.lower() in HEADS:
            return after.text.isalpha() and len(after.text) > 1 and word != "pi"
        is_operand = after.text in ("+", "*", "/", "^", "!") or self.sees("- #|@", ahead + 1)
        is_called = not after.space and (after.text in (*OPENERS, "_") or is_number(after.text))
        is_operand = is_operand and not (word.istitle() and len(word) > 2)
        return not (is_operand or is_called or self.at_letter(ahead))

    def last_remark(self) -> bool:
        """Take words and a credit after the formula, which go on to the end of the text."""
        dashes = self.length("- -", "-")
        if not (self.at_prose(dashes) or self.at_credit()):
            return False
        start = self.token(dashes).start
        before, credits = closing(self.text[start:])
        self.remark(start, start + len(before))
        for credit in credits:
            self.remark(start + credit.position, start + credit.position + len(credit.text))
        return True

    def remark(self, start: int, stop: int) -> bool:
        """Take the tokens up to this place in the text."""
        self.remarks.append(Remark(self.text[start:stop].rstrip(" \n.,;:"), start))
        while self.next and self.token().start < stop:
            self.step()
        return True
