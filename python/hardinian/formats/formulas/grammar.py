r"""The grammar of a formula: arithmetic with functions, sums and products.

named  = "Pi" | "oo" | function "(" sum {"," sum} ")" | command argument {argument} | binder
binder = word "_{" ranges "}" product | word "(" ranges "," sum ")" | word "(" sum "," ranges ")"
range  = letter ("=" | ",") sum (".." | ",") sum | [sum "<="] letter ["<=" sum]
"""

from collections.abc import Sequence

from ...maths.linear import linear
from ...maths.trees import (
    BINDERS,
    FUNCTIONS,
    INFINITY,
    Expression,
    Node,
    free_letters,
    negative,
    nodes,
    quotient,
    substituted,
)
from .arithmetic import OPENERS, Arithmetic
from .tokens import CLOSER, is_letter

COMPARISONS = ("<", "<=", ">", ">=")

_SYNONYMS = {
    "binomial": "binom comb choose nchoosek",
    "sum": "add summation",
    "product": "prod mul",
    "!": "factorial",
    "!!": "factorial2 doublefactorial double_factorial",
    "rising": "rf risingfactorial rising_factorial pochhammer",
    "falling": "ff fallingfactorial falling_factorial factorialpower",
    "Catalan": "catalannumber catalan_number",
    "Fibonacci": "fib",
    "Lucas": "lucasl",
    "harmonic": "harmonicnumber harmonic_number",
    "hypergeom": "hyper hypergeometric hypergeometricpfq",
    "ceiling": "ceil",
    "log": "ln",
    "reversion": "revert reverse serreverse series_reversion",
    **{f"arc{name}": f"a{name}" for name in ("sin", "tan", "sinh", "tanh")},
    "/": "rational fraction",
    "//": "quotient",
    "iquo": "iquo",
    "cbrt": "cbrt",
    "sqrt": "√",
}
HEADS = {head.lower(): head for head in FUNCTIONS.keys() - {"decimal", "gf"} if head.isalpha()}
"""The head of the tree for each name of a function, in lower case."""
HEADS |= {name: head for head, names in _SYNONYMS.items() for name in names.split()}

_COMMANDS = (r"\frac", r"\binom", r"\sqrt", r"\begin{pmatrix}")
_COLUMNS = (r"( \begin{matrix}", r"( \begin{smallmatrix}", r"( \begin{array} { $ }")
_BEFORE_C = "{ } ^|_"  # as in {}^nC_k
_NEEDS_BOUNDS = "a sum needs an index with two bounds, like k=0..n"

Range = tuple[str, Expression, Expression]


def parse_formula(text: str) -> Expression:
    """The tree of a formula that has no `=`, and nothing around it.

    >>> parse_formula(r"\\binom{n}{k} 2^k") == parse_formula("C(n,k)*2^k")
    True
    """
    parser = Grammar(text)
    tree = parser.sum()
    if parser.next:
        raise parser.unexpected()
    return tree


class Grammar(Arithmetic):
    """The productions above."""

    def is_name(self, ahead: int = 0) -> bool:
        if (token := self.peek(ahead)).lower() in ("(", "{", "series"):
            return self.length(*_COLUMNS, _BEFORE_C, "series reversion", ahead=ahead) > 0
        return token.lower() in HEADS or token in _COMMANDS or bool(_orders(token))

    def named(self) -> Expression:
        self.deepen()
        self.match("series")
        tree = self.function() if self.next.lower() in HEADS else self.typeset()
        self.depth -= 1
        return tree

    def function(self) -> Expression:
        head = HEADS[self.step().lower()]
        if head in BINDERS:
            return self.binder(head)
        if head == "hypergeom":
            closer = CLOSER[self.expect(*OPENERS)]
            upper, _, lower, _ = self.row(), self.expect(","), self.row(), self.expect(",")
            return Node(head, (upper, lower, *self.listed(closer, 1)))
        if head == "reversion" and self.take("of"):
            return Node(head, (self.sum(),))
        if head == "cbrt":
            return Node("^", (*self.bracketed(1), quotient(1, 3)))
        if not (count := FUNCTIONS.get(head, 2)):
            return Node(head, ())
        if (head == "log" or self.peek(-1) == "√") and self.next not in OPENERS:
            return self.unbracketed(head)
        arguments = self.bracketed(count)
        if head in FUNCTIONS:
            return Node(head, arguments)
        return quotient(*arguments) if head == "/" else self.rounded(head, *arguments)

    def unbracketed(self, head: str) -> Node:
        """`log n` or `√n`, where nothing may follow that could belong to the argument."""
        argument = self.script()
        if self.next in ("^", "!", "!!") or (self.at_factor() and self.goes_on()):
            raise self.error(f"it is not clear where the argument of {head} ends; add brackets")
        return Node(head, (argument,))

    def row(self) -> Node:
        """A list of a hypergeometric function's parameters."""
        closer, items = CLOSER[self.expect(*OPENERS)], []
        self.open += 1
        while not self.take(closer):
            items.append(self.sum())
            if self.next != closer:
                self.expect(",")
        self.open -= 1
        return Node("list", tuple(items))

    def typeset(self) -> Expression:
        """What LaTeX and Unicode have signs for, and 2F1(a, b; c; z)."""
        if column := self.match(*_COLUMNS, r"\begin{pmatrix}"):
            self.open += 1
            top = self.listed("\\\\", 1)
            bottom = self.sum()
            self.open -= 1
            self.take("\\\\")
            self.expect(column[column[0] == "("].replace("begin", "end"))
            if column[0] == "(":
                self.expect(")")
            return Node("binomial", (*top, bottom))
        if self.match(_BEFORE_C):
            size, _, _ = self.script(), self.expect("C"), self.expect("_")
            return Node("binomial", (size, self.script()))
        if self.next not in _COMMANDS and not _orders(self.next):
            raise self.unexpected()
        command = self.step()
        if orders := _orders(command):
            closer, upper, lower = CLOSER[self.expect(*OPENERS)], *orders
            items = []
            for place in range(1, upper + lower + 1):
                items.append(self.sum())
                self.expect(",", *";" * (place in (upper, upper + lower)))
            lists = Node("list", tuple(items[:upper])), Node("list", tuple(items[upper:]))
            return Node("hypergeom", (*lists, *self.listed(closer, 1)))
        if command == r"\sqrt":
            degree = self.bracketed(1) if self.next == "[" else ()
            radicand = self.argument()
            return (
                Node("^", (radicand, quotient(1, *degree))) if degree else Node("sqrt", (radicand,))
            )
        pair = self.argument(), self.argument()
        return quotient(*pair) if command == r"\frac" else Node("binomial", pair)

    def binder(self, head: str) -> Expression:
        """A sum or a product, over one range or several."""
        if (
            self.next in OPENERS
            and not self.sees("@ =|<|<=|>|>=", 1)
            and not self.sees("# <|<=", 1)
        ):
            body, ranges = self.body_first()
        else:
            body, ranges = self.ranges_first(head)
        for letter, first, last in reversed(ranges):
            self.deepen()
            if letter in free_letters(first) | free_letters(last):
                raise self.error(f"the index '{letter}' stands in its own bounds")
            if any(node.head == letter for node in nodes(body)):
                raise self.error(f"{letter}(...) is ambiguous; write {letter}*(...)")
            body = Node(head, (body, letter, first, last))
        self.depth -= len(ranges)
        return body

    def body_first(self) -> tuple[Expression, list[Range]]:
        """The notation of SymPy, Maple, Maxima and Mathematica. The outer range comes first."""
        closer, ranges = CLOSER[self.step()], list[Range]()
        (body,) = self.listed(",", 1)
        while not ranges or self.take(","):
            inner = CLOSER.get(self.take(*OPENERS), "")
            if self.sees("@") and self.peek(1) in (closer, inner):  # an indefinite sum
                raise self.error(_NEEDS_BOUNDS)
            letter, first, last = self.range()
            if last is None:
                if (inner, closer) != ("}", "]"):
                    raise self.error("the sum has no upper bound")
                first, last = 1, first  # Mathematica's {k, n}
            ranges.append((letter, first, last))
            if not inner:
                break
            self.expect(inner)
        self.expect(closer)
        self.take(".doit()")
        return body, ranges if closer == "]" else ranges[::-1]

    def ranges_first(self, head: str) -> tuple[Expression, list[Range]]:
        """The notation of OEIS, LaTeX and PARI."""
        upper = self.script() if self.take("^") else None
        subscript, enclosed, ranges = self.take("_"), False, list[Range]()
        pair = self.match("{ @ + @ =") if subscript else []
        if pair:  # two natural numbers with this sum
            ranges.append((pair[1], 0, self.listed("}", 1)[0]))
        elif subscript and is_letter(self.next):
            ranges.append((self.step(), negative(INFINITY), INFINITY))
        elif self.next not in OPENERS:
            raise self.error(_NEEDS_BOUNDS)
        else:
            closer, found = CLOSER[self.expect(*OPENERS)], [self.range()]
            while self.sees(", @ =") and self.step():
                found.append(self.range())
            if subscript and self.next == ",":
                raise self.error("a condition on the index of a sum is not understood")
            enclosed = self.expect(closer, ",") == ","
            for letter, first, last in found:
                if last is None:
                    last, upper = self.upper_bound(letter) if self.take("^") else upper, None
                if last is None:
                    raise self.error(_NEEDS_BOUNDS)
                ranges.append((letter, first, last))
        if upper is not None:
            raise self.error(_NEEDS_BOUNDS)
        letters = [letter for letter, _, _ in ranges] + pair[3:4]
        self.indices += letters
        if self.peek(-2) == "^" and self.runs_on():
            raise self.error("an upper bound like ^n-1 or ^2n is ambiguous; add braces")
        body = self.listed(closer, 1)[0] if enclosed else self.product()
        del self.indices[-len(letters) :]
        if not enclosed:
            self.unclosed += letters
            if head == "product" and may_end_early(self.factors, set(letters)):
                raise self.error("it is not clear where the product ends; add brackets")
        if pair:
            if pair[3] in {pair[1], *free_letters(ranges[0][2])}:
                raise self.error(_NEEDS_BOUNDS)
            body = substituted(body, {pair[3]: Node("+", (ranges[0][2], negative(pair[1])))})
        return body, ranges

    def upper_bound(self, index: str) -> Expression:
        """What stands above the sign of a sum, which may name the index again: `^{k=n}`."""
        is_named = self.peek(1) == index and self.match("{ @ =")
        outer, self.in_range = self.in_range, True
        bound = self.listed("}", 1)[0] if is_named else self.script()
        self.in_range = outer
        return bound

    def range(self) -> tuple[str, Expression, Expression | None]:
        """An index with its first and last value; the last is None if only `k=0` stands there."""
        outer, self.in_range = self.in_range, True
        self.open += 1
        last: Expression | None
        if start := self.match("@ =|,"):
            letter, first = start[0], self.sum()
            last = self.sum() if self.match(", ... ,", "..|...|,") else None
        elif start := self.match("@ in ℤ|ℕ"):
            letter, first, last = start[0], 0 if "ℕ" in start else negative(INFINITY), INFINITY
        else:
            letter, first, last = self.between()
        self.open -= 1
        self.in_range = outer
        return letter, first, last

    def between(self) -> Range:
        """`0 <= k < n`, `k >= 0`, or `k` alone."""
        parts, signs = [self.sum()], list[str]()
        while len(signs) < 2 and (sign := self.take(*COMPARISONS)):
            signs.append(sign)
            parts.append(self.sum())
        place = int(len(signs) == 2 or (len(signs) == 1 and not isinstance(parts[0], str)))
        letter = parts.pop(place)
        if not isinstance(letter, str) or len({sign[0] for sign in signs}) > 1:
            raise self.error(_NEEDS_BOUNDS)
        is_rival = len(parts) == 1 and isinstance(parts[0], str) and parts[0] != "n"
        if is_rival and (letter not in "ijk" or str(parts[0]) in "ijk"):
            self.guesses.append(f"{letter} and not {parts[0]} for the index of a sum")
        bounds: list[Expression] = [negative(INFINITY), INFINITY]
        for i, (sign, bound) in enumerate(zip(signs, parts, strict=True)):
            is_last = (sign[0] == "<") == (i >= place)
            bounds[is_last] = bound if "=" in sign else _within(bound, is_last)
        return letter, bounds[0], bounds[1]


def _orders(token: str) -> tuple[int, int] | None:
    """The numbers p and q, if the token is a hypergeometric function's name like 2F1."""
    digits = [int(x) for x in token if x.isdigit()] if "F" in token and token[0] != "\\" else []
    return (digits[0], digits[1]) if len(digits) == 2 else None


def _within(bound: Expression, is_last: bool) -> Expression:
    """The last integer below the bound, or the first above it."""
    if bound in (INFINITY, negative(INFINITY)):
        return bound
    if (form := linear(bound)) and form.integers(*map(str, form.unknowns)):
        return (form + (-1 if is_last else 1)).tree()
    rounded = Node("ceiling" if is_last else "floor", (bound,))
    return Node("+", (rounded, negative(1) if is_last else 1))


def may_end_early(factors: Sequence[Expression], indices: set[str]) -> bool:
    """Whether a later factor without these indices may be meant to stand outside their product.

    That is likely for another sum or product, and for a last factor like n! or 2^n.
    """
    for place, factor in enumerate(factors[1:], 2):
        heads = {x.head for x in nodes(factor) if x.head != "^" or free_letters(x.arguments[1])}
        outer = {*BINDERS, "!", "^", "binomial"} if place == len(factors) else {*BINDERS}
        if heads & outer and not indices & free_letters(factor):
            return True
    return False
