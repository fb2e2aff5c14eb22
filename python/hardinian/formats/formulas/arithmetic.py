r"""The grammar of arithmetic. Text becomes a tree here, and is never run.

sum     = product {("+" | "-") product} ["+" "..."]
product = signed {("*" | "/" | "//" | "\") signed | power}
signed  = {"+" | "-"} power
power   = atom ["!" | "!!"] ["^" signed]
atom    = number | letter | term | "(" sum ")" ["_" script] | "|" sum "|" | named
term    = letter ("(" sum {"," sum} ")" | "_" script)
"""

from abc import ABC, abstractmethod
from itertools import pairwise

from ...maths.linear import linear
from ...maths.trees import (
    DOTS,
    Expression,
    Node,
    free_letters,
    is_sequence,
    joined,
    negative,
    nodes,
    quotient,
)
from ...support.digits import from_decimal
from ..tables.cells import MAX_DIGITS
from .tokens import CLOSER, WIDE, Cursor, is_letter, is_number

OPENERS = ("(", "[", "{")

_OPERATORS = {"+", "-", "*", "/", "^", "!", "=", "<", "<=", ">", ">=", *OPENERS, *CLOSER.values()}
_SHORT_WORDS = "an and any as at be but by for if in is it mod no not of on or so the to up"
_LONGEST_PRODUCT = 4  # of letters without a sign between them; anything longer is a word


class Arithmetic(Cursor, ABC):
    """The productions above, but for `named`."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.open = 0  # the number of brackets around the next token
        self.indices: list[str] = []  # of the sums around the next token
        self.unclosed: list[str] = []  # the indices of the sums that no bracket has ended
        self.factors: list[Expression] = []  # of the last product, as they were written
        self.inexact: list[str] = []  # the decimals that end in dots
        self.guesses: list[str] = []  # the notations that may mean something else
        self.in_range = False
        self.letters, self.called, self.variables = self.survey()
        texts = {token.text for token in self.tokens}
        self.mathematica = "[" in texts and ("==" in text or bool(texts & {"Sum", "Binomial"}))

    def survey(self) -> tuple[set[str], set[str], set[str]]:
        """The letters that stand alone, those that name a function or sequence, and the variables.

        A variable multiplies a bracket after it. Beside n, k and x, a lower-case letter is one if
        it stands alone somewhere, and is nowhere defined or used as in g(z) or g(n+1) = 0.
        """
        alone, called, defined = {"n", "k", "x"}, {"a", "f"}, set()
        for i, token in enumerate(self.tokens):
            if self.latex and len(token.text) == 2 and self.sees("$ ^", i):  # as in ar^k
                alone.update(filter(str.islower, token.text))
            if not is_letter(letter := token.text):
                continue
            before, after = self.peek(i - 1), self.peek(i + 1)
            if after in (*OPENERS, "_"):
                called.add(letter)
                starts = before in ("", ",", ";", ":", "where", "with", "and")
                if self.sees("(|[ @|# )|]", i + 1) or (
                    starts and self.sees("( @ +|- # ) =", i + 1)
                ):
                    defined.add(letter)
            elif {before, after} & _OPERATORS and not self.sees("- @ . @", i - 1):
                alone.add(letter)
            if after in ("=", ":=", "is") and before not in (*_OPERATORS, ","):
                defined.add(letter)
        return alone, called, {"n", "k", "x"} | set(filter(str.islower, alone - defined))

    @abstractmethod
    def is_name(self, ahead: int = 0) -> bool:
        """Whether the next token starts a function, a constant, a sum or a product."""

    @abstractmethod
    def named(self) -> Expression:
        """Read what `is_name` has seen."""

    def at_aside(self) -> bool:
        """Whether the formula ends here, though the next token could continue it."""
        return False

    def goes_on(self) -> bool:
        return self.open > 0 or not self.at_aside()

    def sum(self) -> Expression:
        outer = len(self.unclosed)
        terms = [self.product()]
        while self.next in ("+", "-") and self.goes_on():
            sign, ended = self.step(), set(self.unclosed[outer:]) - set(self.indices)
            if self.match("... +|- ...", "..."):
                if self.next in ("+", "-") and self.goes_on():
                    raise self.error("dots leave out terms; write them as a sum with an index")
                terms.append(DOTS)
                break
            if sign == self.next == "-" and self.after_break("\n"):
                raise self.error("a minus sign on both sides of a line break is ambiguous")
            term = self.product()
            if ended and (stray := ended & free_letters(term)):
                raise self.error(
                    f"'{min(stray)}' stands after the end of its sum, which is ambiguous; "
                    "put the summand in brackets"
                )
            terms.append(negative(term) if sign == "-" else term)
        del self.unclosed[outer:]
        return joined("+", terms)

    def product(self) -> Expression:
        depth, operator = self.depth, ""
        factors = [self.signed()]
        while True:
            if self.at_factor() and self.goes_on():
                # Mathematica prints a half of x as `1/2 x`.
                half = self.mathematica and self.sees("/ #", -2) and self.token().space
                if operator not in ("", "*") and not half:
                    raise self.error(
                        f"a product without * after {operator} is ambiguous; add brackets"
                    )
                factors.append(self.juxtaposed())
                operator = ""
            elif operator := self.take("*", "/"):
                factor = self.signed()
                factors.append(factor if operator == "*" else Node("inverse", (factor,)))
            elif self.next in ("//", "\\") and self.goes_on():
                operator = self.step()
                if self.mathematica and self.next == "N":
                    raise self.unexpected()
                self.deepen()
                factors = [self.rounded(operator, joined("*", factors), self.signed())]
            else:
                self.depth, self.factors = depth, factors
                return joined("*", factors)

    def juxtaposed(self) -> Expression:
        """A factor without a `*`. After a gap, it may be an equation's number or a column's row."""
        is_row, is_parted = self.open and self.after_break(), self.after_break("quad", "\\h")
        factor = self.power()
        if is_row or (is_parted and not free_letters(factor)):
            raise self.error("a line break or wide gap is ambiguous; write * or a comma")
        self.guesses += ["a line break or wide gap for a product"] if is_parted else []
        return factor

    def after_break(self, *gaps: str) -> bool:
        r"""Whether LaTeX's `\\` or one of these gaps stands before the next token."""
        return self.token().space >= WIDE and any(x in self.layout() for x in ("\\\\", *gaps))

    def at_factor(self) -> bool:
        """Whether a factor follows without a `*`. A number is one only where it cannot be the
        rest of a number or a name: as a base, or after a brace of LaTeX."""
        token, before = self.token(), self.peek(-1)
        if not is_number(token.text):
            return token.text in CLOSER or self.at_letter() or self.is_name()
        if is_number(before) and self.peek(-2) != "^" and len(token.text) == 3:
            return False
        if is_letter(before) and not (token.space or self.latex):
            return False
        return self.peek(1) == "^" or (self.latex and before == "}" and token.space < WIDE)

    def at_letter(self, ahead: int = 0) -> bool:
        """Whether the next token is a letter, an A-number, or known letters as in `2zg`."""
        word = self.peek(ahead)
        if len(word) == 1 or not word.isalpha():
            return is_letter(word) or (len(word) > 1 and is_sequence(word))
        if (
            len(word) > _LONGEST_PRODUCT
            or word.lower() in _SHORT_WORDS.split()
            or self.is_name(ahead)
        ):
            return False
        is_operand = self.open or self.sees("+|-|=|#", ahead - 1)
        if self.latex and is_operand and len(word) == 2 and word.isascii() and word.islower():
            return True  # as TeX sets it
        last = (
            self.called | self.variables
            if self.peek(ahead + 1) in (*OPENERS, "_")
            else self.letters
        )
        return word[-1] in last and set(word[:-1]) <= self.letters

    def rounded(self, operator: str, top: Expression, bottom: Expression) -> Node:
        """PARI and Maple round some negative quotients up, so those may not pass as a floor."""
        signed = {"//": (), "\\": (bottom,), "iquo": (top, bottom)}[operator]
        if any(node.head == "neg" for part in signed for node in nodes(part)):
            raise self.error(f"'{operator}' is not the floor for negative numbers; write floor()")
        return Node("floor", (quotient(top, bottom),))

    def signed(self) -> Expression:
        self.deepen()
        minus = False
        while sign := self.take("+", "-"):
            minus ^= sign == "-"
            is_signed_number = is_number(self.next) and not self.token().space  # as programs print
            if self.sees("+ -", -2) and not (self.token(-1).space or is_signed_number):
                self.guesses.append("+- for a minus sign")
        tree = self.power()
        self.depth -= 1
        return negative(tree) if minus else tree

    def power(self) -> Expression:
        if self.peek(1) == "^" and self.sees("@") and self.peek(self.inside(2)[1] + 1) == "_":
            name, upper = self.match("@ ^")[0], self.script()  # a^2_n is a_n^2
            return Node("^", (self.term(name), upper))
        base = self.atom()
        if mark := self.take("!", "!!"):
            base = Node(mark, (base,))
        if not self.take("^"):
            return base
        if line := self.match(r"{ \overline|\underline"):
            count = self.argument()
            self.expect("}")
            return Node("rising" if line[1] == r"\overline" else "falling", (base, count))
        is_named = is_sequence(base.head) if isinstance(base, Node) else isinstance(base, str)
        if is_named and self.sees("{ ( @|# ) }"):
            raise self.error("a superscript in brackets, as in H_n^{(2)}, may be no power")
        if self.sees("{ (") and self.peek(self.inside(1)[1] + 1) == "}" and free_letters(base):
            self.guesses.append("a superscript in brackets for a power")
        exponent = self.signed()
        if self.may_be_in_exponent(base):
            raise self.error("a power like 2^2n is ambiguous; add brackets")
        return Node("^", (base, exponent))

    def may_be_in_exponent(self, base: Expression) -> bool:
        """Whether the next letter may belong to the exponent just read, as in 2^2n or 2^nk.

        It does not in n^2k or z^2g, nor in LaTeX's x^ky.
        """
        letter, last, counters = self.next[:1], self.peek(-1), {"n", "k", *self.indices}
        if not self.at_letter() or (letter not in self.variables and self.peek(1) in OPENERS):
            return False
        if not is_number(last):
            return is_letter(last) and not (self.latex or self.token().space)
        if self.token().space:
            return isinstance(base, int) and letter in self.variables and self.goes_on()
        letters = free_letters(base)
        if not letters or self.peek(-2) == "-":
            return self.peek(1) != "_" and self.next not in ("na", "nf")
        return letter in {*counters, "m"} and not letters & counters

    def atom(self) -> Expression:
        if self.is_name():
            return self.named()
        if self.next[:1].isascii() and self.next[:1].isdigit():
            return self.number()
        if self.next in CLOSER:
            return self.group()
        if self.take("|"):
            return Node("abs", self.listed("|", 1))
        if not self.at_letter():
            raise self.unexpected()
        if len(self.next) > 1 and self.next.isalpha():
            self.split()
        return self.term(self.step())

    def number(self) -> Expression:
        whole, _, places = self.next.partition(".")
        if len(self.next) > MAX_DIGITS:
            raise self.error(f"a number is past the limit of {MAX_DIGITS:,} digits")
        self.step()
        if not places:
            return from_decimal(whole)
        if self.next == "^" and whole not in "01" and places[0] != "0":  # older texts write 3.2^n
            self.guesses.append(f"{self.peek(-1)} for a decimal and not a product")
        if self.take("..."):
            self.inexact.append(self.since(self.index - 2))
        return Node("decimal", (from_decimal(whole + places), len(places)))

    def group(self) -> Expression:
        """A formula in brackets. Square ones may mean a floor or a coefficient as well."""
        before, opening = self.peek(-1), self.step()
        self.open += 1
        tree = self.sum()
        if opening == "{" and (infix := self.take(r"\choose", r"\over")):
            lower = self.sum()
            tree = quotient(tree, lower) if infix == r"\over" else Node("binomial", (tree, lower))
        self.open -= 1
        if opening == "[" and self.next in ("=", "<", "<=", ">", ">="):
            raise self.error(f"{self.unexpected()}: a condition as a factor is not understood")
        self.expect(CLOSER[opening])
        if opening == "(" and self.take("_"):
            self.guesses.append("(x)_n for the rising factorial")
            return Node("rising", (tree, self.script()))
        if opening == "[" and _is_monomial(tree) and (self.at_factor() or self.next[:1].isalnum()):
            raise self.error("the coefficient of a power, as in [x^n], is not understood")
        is_needless = before in ("=", "+", "..") and not (
            self.next in ("*", "/", "^", "!") or (self.at_factor() and self.goes_on())
        )
        if opening == "[" and _may_be_floor(tree, is_needless):
            if self.in_range:
                opening = "⌊"
            elif self.next == "^" and not linear(tree):  # as in [n(n+1)/2]^2
                self.guesses.append("[ ] for brackets and not the floor")
            else:
                raise self.error("a quotient in [ ] is ambiguous; write floor( ) or ( )")
        return (
            tree if opening in OPENERS else Node("floor" if opening == "⌊" else "ceiling", (tree,))
        )

    def term(self, name: str) -> Expression:
        if self.take("_"):
            is_bare = self.next not in OPENERS
            arguments = (self.script(),) if is_bare else self.bracketed()
            if is_bare and self.runs_on() and not (self.latex or "_(" in self.text):
                raise self.error("a subscript like a_n-1 is ambiguous; add brackets")
        elif name in self.variables or name in self.indices or self.multiplies_itself(name):
            return name
        elif self.next in OPENERS[: 2 if self.latex else 3] and self.goes_on():
            arguments = self.bracketed()
        elif len(name) > 1:
            raise self.error(f"{name} needs an index, as in {name}(n)")
        else:
            return name
        return Node("binomial" if name == "C" and len(arguments) == 2 else name, arguments)

    def multiplies_itself(self, name: str) -> bool:
        """Whether the letter stands alone in the bracket after it, as in g(g - 1)."""
        direct = self.inside()[0] if self.next in OPENERS else []
        return any(x == name and y not in ")]}_" for x, y in pairwise([*direct, "end"]))

    def script(self) -> Expression:
        """A subscript or a sum's upper bound: one letter, number or name, or a bracket."""
        if self.next.isalpha() and len(self.next) > 1 and not self.is_name():
            if not self.at_letter() and not self.latex:
                raise self.unexpected()
            self.split()
        self.deepen()
        tree = self.step() if is_letter(self.next) else self.atom()
        self.depth -= 1
        return tree

    def runs_on(self) -> bool:
        """Whether the script just read may have been meant to go on, as in a_n-1 or a_2n."""
        if self.token().space:
            return False
        if is_number(self.peek(-1)):
            return self.next == "n"
        return is_letter(self.peek(-1)) and self.sees("+|- #") and not self.token(1).space

    def argument(self) -> Expression:
        r"""An argument of a LaTeX command. Without braces it is one character: \frac12 is 1/2."""
        if is_number(self.next) and len(self.next) > 1:
            self.split()
        return self.script()

    def bracketed(self, count: int | None = None) -> tuple[Expression, ...]:
        return self.listed(CLOSER[self.expect(*OPENERS)], count)

    def listed(self, closer: str, count: int | None = None) -> tuple[Expression, ...]:
        """So many formulas, or any number of them, with commas between, and the closing bracket."""
        self.open += 1
        items = [self.sum()]
        while len(items) < count if count else self.next == ",":
            self.expect(",")
            items.append(self.sum())
        self.open -= 1
        self.expect(closer)
        return tuple(items)


def _is_monomial(tree: Expression) -> bool:
    match tree:
        case Node("^", (str(letter), _)):
            return letter not in "nk"
        case Node("*", factors):
            return all(map(_is_monomial, factors))
    return tree in ("x", "z", "t")


def _may_be_floor(tree: Expression, is_needless: bool) -> bool:
    """Whether older texts would mean the floor by [tree]. In a series they would not.

    If the brackets are not needed for grouping, any fraction or root inside makes that likely.
    """
    if free_letters(tree) & {"x", "z", "t"}:
        return False
    if is_needless and {"inverse", "sqrt", "log", "decimal", "Pi"} & {x.head for x in nodes(tree)}:
        return True
    factors = tree.arguments if isinstance(tree, Node) and tree.head == "*" else ()
    if any(isinstance(part, Node) and part.head == "inverse" for part in factors):
        return True
    form = linear(tree)
    return form is not None and form.integers(*map(str, form.unknowns)) is None
