"""A formula with all that is said around it. Every token ends up in one part of the result.

statement  = {label} clause {separator clause} [remark]
clause     = relation | values | ["for"] condition | definition | number | "(" (clause | remark) ")"
relation   = sum {("=" | "~") sum} | "Eq(" sum "," sum ")"
values     = term "=" {term "="} integer
definition = "where" (letter | term) ("=" sum | "is the g.f. of" A-number)
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, Literal

from ...maths.definitions import Definition, has_first_terms, name_of, names_in, put_in
from ...maths.linear import Linear, least
from ...maths.trees import Expression, FormulaError, Node, is_sequence, nodes
from ..text import quoted
from .grammar import COMPARISONS
from .remarks import (
    CONJECTURE_WORDS,
    FURTHER,
    LEADS,
    RANGE_WORDS,
    SEPARATORS,
    Remark,
    Remarks,
    Series,
    words,
)
from .tokens import CLOSER, WIDE, is_letter, is_number, require_one_level

# Patterns for `Cursor.sees`.
_VALUE_WORDS = ("starting with", "initial value|values|condition|conditions")
_VALUES = ("@ (|[ # )|] =", "@ _ # =", "@ _ { # } =")
_NAMES = ("@ = @ ( @ )", "@ ( @ )", "@")
_DEFINED_BY = ("satisfies the equation", "satisfies|satisfying", ", defined|given by")

_SETS = {  # the natural numbers, and whether each starts at 1
    **dict.fromkeys(("in ℕ _ 0", "in ℕ _ { 0 }", "in ℤ _ { >= 0 }"), False),
    **dict.fromkeys(("in ℕ|ℤ ^|_ +", "in ℕ|ℤ ^|_ { + }", "in ℕ|ℤ _ { > 0 }"), True),
    **{"in ℕ ^ { * }": True, "in ℕ ^ *": True, "in ℕ": False},
}

_IS_NUMBER = "@ is a|an|any"

NO_EQUATION = "it is not an equation: there is no '='"
SECOND_EQUATION = "there is a second '='; give one equation"
_SERIES = {"g.f.", "function"}
_SERIES_WORDS = (
    "is the a of for g.f. generating function numbers number sequence ( ) , large little small "
    "Schroeder Schröder Fine Riordan Delannoy Fibonacci central binomial trinomial coefficients"
)
_IS_CATALAN = [f"{f} is|are a|the Catalan number|numbers" for f in ("@ ( )", "@ ( @ )")]
_KNOWN_SERIES = {"Catalan": "A000108", "Motzkin": "A001006"}


@dataclass(frozen=True)
class Statement:
    """The `sides` are equal, or asymptotically so, wherever no form of `conditions` is negative.

    One side is a bare formula; there is none if the text only has values or words. `values` are
    initial values like a(0) = 1, and `definitions` the two sides of each `where S = ...`. If a
    label calls it a generating function, `series` says of which kind, and `unknown` is the A(x) of
    "A(x) satisfies". `labels` has the labels and equation numbers as they were typed.
    `universal` has the letters of "for all n" and the like, which states a range without a start.
    Those in `unnatural` were said to be any integers, rationals or reals. `guesses` say what a
    notation with two meanings was taken for.
    """

    sides: tuple[Expression, ...] = ()
    relation: Literal["=", "~"] = "="
    conditions: tuple[Linear, ...] = ()
    values: tuple[tuple[Node, int], ...] = ()
    definitions: tuple[Definition, ...] = ()
    series: Series = ""
    unknown: Expression | None = None
    labels: tuple[str, ...] = ()
    remarks: tuple[Remark, ...] = ()
    universal: frozenset[str] = field(default=frozenset(), compare=False)
    unnatural: frozenset[str] = field(default=frozenset(), compare=False)
    guesses: tuple[str, ...] = field(default=(), compare=False)

    @property
    def conjectured(self) -> bool:
        """Whether a label or a remark marks it as a conjecture."""
        said = " ".join((*self.labels, *(x.text for x in self.remarks if not x.credit)))
        return bool(words(CONJECTURE_WORDS) & words(said))

    def start(self, letter: str = "n") -> int | None:
        """The least value that the conditions on this letter alone allow, if they set one."""
        return least(self.conditions, letter)

    @property
    def doubt(self) -> str:
        """The first remark that is not known to be harmless, named for a message; else nothing.

        With one, a formula that fails is not refuted, since it may not be what was claimed.
        """
        return next((f"the remark {quoted(x.text)}" for x in self.remarks if not x.harmless), "")

    def require_unlimited(self) -> None:
        """Refuse a statement with a remark that may change it."""
        for remark in self.remarks:
            if remark.limiting:
                cause = f"the remark {quoted(remark.text)} may change the equation"
                raise FormulaError(cause, remark.position)

    def expanded(self) -> "Statement":
        """The statement with its definitions put in; implicit ones and first terms stay."""
        sides, kept = put_in(self.sides, self.definitions)
        return replace(self, sides=sides, definitions=kept)


def parse_statement(text: str) -> Statement:
    """Read all of the text, or raise `FormulaError`.

    >>> said = parse_statement("Conjecture: a(n) = 2*a(n-1) for n > 2. - _A. Name_, Jan 02 2020")
    >>> len(said.sides), said.start(), said.conjectured, said.remarks[0].credit
    (2, 3, True, True)
    """
    return StatementParser(text).statement()


def opening(text: str) -> tuple[Statement, str]:
    """The labels and credits that any text starts with, and the rest of it."""
    parser = StatementParser(text)
    while parser.take(*SEPARATORS) or parser.label():
        pass
    return parser.result(), text[parser.token(-1).stop if parser.index else 0 :].strip()


def split_statements(text: str) -> list[str]:
    """Cut a line between its formulas. Values and a range stay with the formula after them."""
    parser, cuts, depth, stated = StatementParser(text), [0], 0, False
    while parser.next:
        after_stop = parser.peek(-1) in (".", ";") or parser.sees("<|<=|>|>=|= #|@ ,", -3)
        if not depth and _at_formula(
            parser, parser.length(f"{FURTHER} ,", f"{FURTHER}|and|thereafter")
        ):
            if stated and after_stop and parser.token().space:
                cuts.append(parser.token().start)
            stated = True
        depth = max(0, depth + (parser.next in CLOSER) - (parser.step() in CLOSER.values()))
    return [text[start:stop].strip() for start, stop in pairwise([*cuts, len(text)])]


def _at_formula(parser: "StatementParser", ahead: int) -> bool:
    """Whether `G.f.` or the like of `a(n) =` starts there."""
    if parser.peek(ahead) in ("a", "T") and parser.peek(ahead + 1) == "(":
        direct, end = parser.inside(ahead + 1)
        return bool({"n", "k"} & {*direct}) and parser.peek(end + 1) in ("=", "~")
    return parser.peek(ahead) in ("g.f.", "e.g.f.")


class StatementParser(Remarks):
    """The productions above. Each adds what it has read to `said` or to one of the lists."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.said = Statement()
        self.values: list[tuple[Node, int]] = []
        self.definitions: list[Definition] = []
        self.typed_definitions: list[tuple[Definition, Remark]] = []
        self.place: Literal["left", "right", "value", "range"] = "left"  # in the present clause
        self.dense: set[Expression] = set()  # the letters that stand for rationals or reals
        self.gap = 0  # the last token that a wide gap parts from the factor before it

    def statement(self) -> Statement:
        require_one_level(self.text)
        self.clauses("")
        if self.conditions and not self.stated:
            raise self.error(NO_EQUATION)
        if any(self.dense.intersection(form.unknowns) for form in self.conditions):
            raise self.error("the letters of a range must be integers")
        if self.said.sides[1:] and not self.series:  # for a series, its own reader says so
            self.set_aside_unused()
        if self.said.relation == "=" and self.said.sides[1:]:  # it may only be meant in the limit
            loose = [x for x in self.labels if "asymptotic" in x.lower() or x in self.limits]
            self.labels = [x for x in self.labels if x not in loose]
            self.remarks += [Remark(x, self.text.find(x)) for x in loose + self.inexact]
        return self.result()

    def set_aside_unused(self) -> None:
        """A definition of a name that stands nowhere else is a claim of its own: a remark."""
        for pair, remark in self.typed_definitions:
            others = (tree for other in self.definitions if other is not pair for tree in other)
            name, used = name_of(pair[0]), names_in(Node("+", (*self.said.sides, *others)))
            if is_sequence(name) and name not in used:
                self.definitions.remove(pair)
                self.remarks.append(remark)

    def result(self) -> Statement:
        lists = "conditions", "values", "definitions", "labels", "remarks"
        parts: dict[str, Any] = {name: tuple(getattr(self, name)) for name in lists}
        is_exact = self.said.relation == "="  # else a decimal base is usual
        guesses = tuple(dict.fromkeys(x for x in self.guesses if is_exact or "decimal" not in x))
        return replace(self.said, series=self.series, guesses=guesses, **parts)

    def clauses(self, closer: str) -> None:
        """Clauses up to this closing bracket, or to the end."""
        self.deepen()
        while self.next and self.next != closer:
            self.place = "left"
            if self.take(*SEPARATORS) or self.label() or self.aside():
                continue
            self.clause()
            ends = self.next.lower() in ("", closer, *SEPARATORS, *LEADS) or self.at_number()
            if not (ends or self.sees("is|are the") or self.at_aside()):
                raise self.unexpected()
        if closer:
            self.expect(closer)
        self.depth -= 1

    def at_aside(self) -> bool:
        """Whether a label, a remark or another clause starts here, with no comma before it."""
        token, before = self.token(), self.peek(-1)
        is_short = self.place in ("value", "range")  # these end at a wide gap
        if token.text in ("+", "-"):
            return token.text == "-" and (self.at_credit() or (is_short and "\n" in self.layout()))
        if is_short and token.space >= WIDE:
            return True
        if self.at_mark() or self.length(*_VALUE_WORDS) or self.at_bracketed_aside():
            return True
        if not token.space:
            return False
        if self.at_number() and self.place != "left":
            if token.space < WIDE and self.place != "range":
                raise self.error("a number in brackets at the end is ambiguous; write * or a comma")
            return True
        if self.place == "range":  # the formula may follow without a comma
            return token.text not in self.variables and (self.at_letter() or self.is_name())
        if (self.place != "left" or token.space >= WIDE) and self.length(*_VALUES):
            return True
        if token.space < WIDE:
            return (before in (")", "]") or is_number(before)) and self.sees("n|k >|>=")
        self.gap = self.index
        ahead = next(i for i in range(9) if i == 8 or not self.sees("@|#|+|-|*", i))
        return (ahead > 0 and self.peek(ahead) in (*COMPARISONS, "!=", "in")) or self.at_span()

    def at_span(self) -> bool:
        """Whether a range such as `k = 0..n` or `n, k >= 1` is next, without its `for`."""
        return bool(self.length("@ = # ..|...", "@ = # , #|...", "@ , @ <|<=|>|>=|=|in", "@ in"))

    def at_bracketed_aside(self) -> bool:
        """Whether a bracket with words or clauses is next. [n > 0] is none, but a factor 0 or 1."""
        if self.next not in ("(", "["):
            return False
        if self.at_prose(1) or self.peek(1).lower() in LEADS:
            return True
        is_call = self.peek(-1).isalnum() and not self.token().space
        signs = {"=", "!=", "in", *COMPARISONS}
        return self.next == "(" and not is_call and bool(signs.intersection(self.inside()[0]))

    def aside(self) -> bool:
        """Take a remark, or clauses in brackets, if that is next."""
        if self.next == "{" and "=" in self.inside()[0]:  # a whole equation as a group of LaTeX
            self.clauses(CLOSER[self.step()])
            return True
        bracketed = self.at_bracketed_aside()
        has_values = self.length(*_VALUE_WORDS, ahead=bracketed)
        if not bracketed:
            return bool(self.stated or self.values) and not has_values and self.last_remark()
        last = self.token(self.inside()[1])
        if self.at_prose(1) and last.text and not has_values:
            return self.remark(self.token().start, last.stop)
        self.clauses(CLOSER[self.step()])
        return True

    def clause(self) -> None:
        first, lead = self.index, ""
        while taken := self.match(*_VALUE_WORDS, "|".join(LEADS)):
            lead = taken[-1].lower()
        if lead == "thereafter":  # a formula starts past its initial values anyway
            self.remarks += [] if self.values else [Remark(lead, self.token(-1).start)]
            if self.next in ("", *SEPARATORS):
                return
        if lead and lead not in RANGE_WORDS and self.label():
            return
        if self.values and self.sees(", ...", -1) and not self.peek(1):
            self.labels.append(self.step())
            return
        if lead not in ("", *RANGE_WORDS):
            self.take(":", ",")
        is_led = lead in RANGE_WORDS or (lead == "and" and self.next == "all")
        if (is_led and not self.length(*_VALUES)) or self.at_span() or self.at_kind():
            self.quantified(first)
        elif not (self.stated and self.described()):
            self.relation(lead)

    def quantified(self, first: int) -> None:
        """What follows `for`: a condition, or words like `all n` and `every positive integer n`."""
        self.place = "range"
        self.match("all|any|every|each")
        named = self.match(_IS_NUMBER)[:1] if self.at_kind() else []
        sign = self.match("positive|nonnegative", "non - negative")
        whole = self.match("integer|integers", "natural number|numbers", "natural")
        dense = self.match("real|rational number|numbers", "real|rational")
        if self.at_prose() or (sign and (dense or not (named or is_letter(self.next)))):
            found = f"{quoted(self.since(first))} before {quoted(self.next)}"
            raise self.error(f"did not expect {found}; the range must be like 'for n > 2'")
        left: list[Expression] = [*named] or [*self.shared_letters(), self.sum()]
        if dense or self.sees("in ℚ|ℝ"):
            self.dense.update(left)
        known = len(self.conditions)
        if sign:
            self.compare(left, ">" if sign[0].lower() == "positive" else ">=", [0])
        elif name := next(filter(self.match, _SETS), ""):
            self.compare(left if _SETS[name] else [], ">", [0])
        elif self.match("in ℤ|ℚ|ℝ|Z") or dense or whole[:1] in (["integer"], ["integers"]):
            self.said = replace(self.said, unnatural=self.said.unnatural | {*map(str, left)})
        if self.next == "!=":
            self.inequality(first, left)
        elif self.next in ("=", *COMPARISONS) or not all(isinstance(x, str) for x in left):
            self.condition(left)
        elif len(self.conditions) == known:
            self.labels.append(self.since(first))
            self.said = replace(self.said, universal=self.said.universal | {*map(str, left)})
        if self.at_prose() and not self.length(*_VALUE_WORDS, "end|endfor"):  # for n odd
            raise self.error(f"{self.unexpected()}; the range must be like 'for n > 2'")

    def at_kind(self) -> bool:
        """Whether words like `n is a positive integer` are next."""
        return self.sees(f"{_IS_NUMBER} positive|nonnegative|non|integer|natural|real|rational")

    def inequality(self, first: int, left: list[Expression]) -> None:
        self.step()
        right, start = self.sum(), self.tokens[first].start
        self.remarks += [Remark(self.since(first), start, (x, right)) for x in left]

    def sides(self) -> tuple[list[Expression], list[str]]:
        """Formulas with `=` or `~` between them, and these signs."""
        if self.match("eq (", "sympy|sp|sym . eq ("):
            self.place = "right"
            return list(self.listed(")", 2)), ["="]
        sides: list[Expression] = [self.sum()]
        signs: list[str] = []
        while sign := self.take("=", ":=", "~"):
            if signs and self.gap:  # two equations side by side, and no chain
                raise FormulaError(SECOND_EQUATION, self.tokens[self.gap].start)
            is_value = _values([sides[0], 0], [sign]) and self.length("#", "- #")
            self.place, self.gap = "value" if is_value else "right", 0
            signs.append(sign[-1])
            sides.append(self.sum())
        return sides, signs

    def relation(self, lead: str) -> None:
        """A clause that starts with a formula. What it is shows when that has been read."""
        first = self.index
        self.doubt_number()
        if length := self.length(*(f"{name} satisfies" for name in _NAMES)):
            name = self.peek(length - 5) if length > 2 else self.next
            unknown = Node(name, (self.peek(length - 3),)) if length > 2 else name
            self.said = replace(self.said, unknown=unknown)
            self.index += length - 1
            self.label()
            self.take(":")
        sides, signs = self.sides()
        if not signs and self.next == "!=":
            self.inequality(first, sides)
        elif not signs and self.next in COMPARISONS:
            self.place = "range"
            self.condition(sides)
        elif values := _values(sides, signs):
            self.require_small(max(abs(int(str(i))) for term, _ in values for i in term.arguments))
            self.values += values
        elif not self.stated:
            if "~" in signs and len(signs) > 1:
                raise self.error("it has '~' and a second sign; give one relation")
            self.said = replace(
                self.said, sides=tuple(sides), relation="~" if "~" in signs else "="
            )
            self.stated = True
        elif signs and "~" not in signs and self.may_define(sides[0], sides[1], lead):
            self.definitions.append((sides[0], sides[1]))
            typed = Remark(self.since(first), self.tokens[first].start)
            if len(sides) > 2:
                self.remarks.append(typed)
            else:
                self.typed_definitions.append((self.definitions[-1], typed))
            if self.length("is|are", ", the", "the") and (length := self.description(0)):
                self.remark(self.token(self.next == ",").start, self.token(length - 1).stop)
        else:
            self.index = first
            if not signs:
                raise self.unexpected()
            is_value = any(_values([x[0], 0], []) for x in (sides, self.said.sides))
            raise self.error("an initial value must be an integer" if is_value else SECOND_EQUATION)

    def doubt_number(self) -> None:
        """A factor like the first in `(2) a(n)` may as well be the equation's number.

        It is refused, unless it touches the next or has brackets like other coefficients of a 0.
        """
        after = self.token(length := 0 if self.sees("( 1 )") else self.number_length())
        is_factor = after.text in CLOSER or after.text.lstrip("\\")[:1].isalnum()
        if not (length and is_factor) or self.text[: self.token().start].endswith("\\left"):
            return
        is_zero = self.text.partition("=")[2].strip("= ")[:1] in "0"
        if after.space and not (is_zero and ("+ (" in self.text or "- (" in self.text)):
            raise self.error("a number in brackets at the start is ambiguous; write * or a colon")
        self.guesses.append("a number in brackets for a factor")

    def may_define(self, left: Expression, right: Expression, lead: str) -> bool:
        """Whether a further equation is about another name than the sequence, and not a second
        definition. Without `where`, that name must be in use. First terms may always be given."""
        main, name = self.said.sides, name_of(left)
        used = names_in(Node("+", (*main, *(right for _, right in self.definitions))))
        sequences = {"a", "T"} if main[1:] and "T" in names_in(main[0]) else {"a"}
        if any(node.head in sequences for node in nodes(left)):
            return False
        if has_first_terms(left, right):
            return name in used
        is_tested = lead == "where" and name in names_in(Node("+", main[1:]))  # c = 1 + x*c^2
        defining = (*self.definitions, () if is_tested else main)
        if is_letter(name) and name in [name_of(x[0]) for x in defining if x[1:]]:
            return False
        is_led = lead in ("where", "with") or (lead == "and" and bool(self.definitions))
        return is_led or (is_letter(name) and name in used - {"n", "T"})

    def described(self) -> bool:
        """Take `C(x) is the g.f. of A000108`, or `g = g(z) satisfies` with its equation."""
        if not self.series and (taken := self.match(*_IS_CATALAN)):
            self.definitions.append((Node(taken[0], ("n",)), Node("Catalan", ("n",))))
            return True
        first, ahead = self.index, self.length(*_NAMES)
        ahead += self.sees("= the|g.f.", ahead)
        if not ahead or not self.sees("is|the|g.f.|satisfies", ahead):
            return False
        length = self.description(ahead)
        if verb := self.length(*_DEFINED_BY, ahead=length):
            self.index += length + verb
            self.labels.append(self.since(first))
            self.take(":")
            left, *right = self.sides()[0]
            if len(right) != 1:
                raise self.error("expected one equation")
            self.definitions.append((left, right[0]))
            return True
        said = {_KNOWN_SERIES.get(x, x) for x in map(self.peek, range(ahead, length))}
        entry = min(others := said - set(_SERIES_WORDS.split()), default="")
        if len(others) != 1 or len(entry) < 7 or not is_sequence(entry) or not said & _SERIES:
            raise self.error(f"{quoted(self.next)} is described in words; give its formula")
        name, used = self.next, names_in(Node("+", self.said.sides))
        called = next((i for i in range(ahead) if self.peek(i) == "("), 0)
        letter = self.peek(called + 1) if called else min(used & {*"xzt"} - {name}, default="x")
        left = Node(name, (letter,)) if called else name
        self.definitions.append((left, Node("gf", (Node(entry, ()), letter))))
        self.index += length
        return True

    def description(self, ahead: int) -> int:
        """How far the words about a name go from there: to the next name, equation or stop."""
        ends = *_DEFINED_BY, ", where|with|for|and", "and|, @ =|(|is", ".|;", "- _"
        while self.peek(ahead) and not self.length(*ends, ahead=ahead):
            ahead += 1
        return ahead


def _values(sides: list[Expression], signs: list[str]) -> list[tuple[Node, int]]:
    """The initial values that the sides give, if that is all they do."""
    values = []
    for term in sides[:-1]:
        if not isinstance(term, Node) or not is_letter(term.head) or "~" in signs:
            return []
        *indices, value = numbers = integers([*term.arguments, sides[-1]]) or [0]
        if len(numbers) == 1:
            return []
        values.append((Node(term.head, tuple(indices)), value))
    return values


def integers(trees: Sequence[Expression]) -> list[int]:
    """The trees as integers; none unless each is a number or the negative of one."""
    numbers = []
    for tree in trees:
        match tree:
            case int(number) | Node("neg", (int(number),)):
                numbers.append(number if isinstance(tree, int) else -number)
    return numbers if len(numbers) == len(trees) else []
