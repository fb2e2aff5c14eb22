"""From the tree of any formula to a *plain* one, which the rest of this package takes.

A plain formula has arithmetic, `floor`, finite sums and products, `binomial`, `!`, `!!`, `rising`,
`Catalan`, `Fibonacci` and `harmonic`. Bounds, exponents and the arguments that count something are
linear with whole coefficients; a constant exponent is a natural number; a divisor is a product; and
no index has the name of another letter. All else is rewritten, or refused with its cause.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from math import factorial
from string import ascii_lowercase

from ...support.errors import BadInput
from ..linear import Linear, linear
from ..trees import (
    INFINITY,
    Expression,
    Node,
    free_letters,
    is_sequence,
    joined,
    negative,
    nodes,
    number_tree,
    quotient,
    raised,
    substituted,
)
from .bounds import end_of
from .inequalities import Region, ceiling, denominator, floor, form_of, letters_of, tree_of
from .letters import Letters
from .poles import negative_tops
from .polynomials import (
    factored,
    fraction,
    in_one_form,
    is_polynomial,
    is_rational_function,
)

MAX_SLOPE = 12
"""For the coefficient of a letter in an argument or a bound, and for the divisor under a floor.

A slope s turns one factorial into s factors of the ratio of neighbouring terms."""
MAX_OFFSET = 200
"""For the constant term there, which delays the n from which on a proof is uniform."""
MAX_IN_DIVISOR = 10_000
"""For the coefficients of a linear form in a denominator, whose roots have to be passed."""
MAX_EXPONENT = 24
"""For a constant exponent, unless the base is a number. Powers are multiplied out."""
MAX_DIGITS = 60
"""For a number, so that its powers stay short."""
MAX_OPERATIONS = 400
"""For the operands of one side, all of which Lean's kernel walks through many times."""

_ARGUMENTS = {
    "!": "a factorial's argument",
    "!!": "a double factorial's argument",
    **{name: f"the argument of {name}" for name in ("Catalan", "Fibonacci", "harmonic")},
}


def plain(tree: Expression, letters: Letters) -> Expression:
    """The same formula, for these letters and conditions, as a plain one."""
    if _operands(tree) > MAX_OPERATIONS:
        raise BadInput(f"the formula is past the limit of {MAX_OPERATIONS} operations")
    for condition in letters.conditions:
        _require_small(Linear(condition.terms) * denominator(condition), "a condition")
    return _Scope(letters, letters.region).formula(tree)


def outside(cause: str) -> BadInput:
    """The refusal of a formula that is not in the class."""
    return BadInput(f"not a binomial sum that can be proved: {cause}")


@dataclass(frozen=True)
class _Scope:
    """A place in a formula: the indices around it, and what is known of them and the letters."""

    letters: Letters
    known: Region
    indices: tuple[str, ...] = ()

    def formula(self, tree: Expression) -> Expression:
        if isinstance(tree, int):
            if abs(tree) >= 10**MAX_DIGITS:
                raise BadInput(f"a number is past the limit of {MAX_DIGITS} digits")
            return number_tree(tree)
        if isinstance(tree, str):
            if tree not in self.letters.all + self.indices:
                raise outside(f"the letter '{tree}' is not known")
            return tree
        match tree.head, tree.arguments:
            case "+" | "neg", parts:
                return Node(tree.head, tuple(map(self.formula, parts)))
            case "*", (first, *rest):
                return Node("*", (self.formula(first), *map(self.factor, rest)))
            case "inverse", _:
                return Node("*", (1, self.factor(tree)))
            case "^", (base, exponent):
                return self.power(base, exponent)
            case "floor" | "ceiling", (inner,):
                form = self.form(inner, f"the argument of {tree.head}")
                rounded = floor(form) if tree.head == "floor" else ceiling(form)
                return self.checked(rounded, "a floor")
            case "binomial", (top, int(k)) if linear(top, floors=True) is None:
                return self.falling_product(top, k)
            case "binomial" | "rising", (top, count):
                what = "a lower argument" if tree.head == "binomial" else "a number of factors"
                return Node(tree.head, (self.top(top), self.whole(count, what)))
            case head, (argument,) if head in _ARGUMENTS:
                return Node(head, (self.whole(argument, _ARGUMENTS[head]),))
            case "sum" | "product", _:
                return self.binder(tree)
            case "hypergeom", (Node("list", uppers), Node("list", lowers), z):
                return self.series(uppers, lowers, z)
        return self.formula(self.defined(tree))

    def factor(self, tree: Expression) -> Expression:
        """A later factor of a product, which is the only place for an `inverse`."""
        if isinstance(tree, Node) and tree.head == "inverse":
            return Node("inverse", (self.divisor(self.formula(tree.arguments[0])),))
        return self.formula(tree)

    def falling_product(self, top: Expression, k: int) -> Expression:
        """A binomial coefficient like binomial(n^2, 2), as the polynomial that it is."""
        if not 0 < k <= MAX_EXPONENT:
            raise outside("an upper argument is not linear")
        top = self.formula(top)
        if k * _operands(top) > MAX_OPERATIONS:
            raise BadInput(f"the formula is past the limit of {MAX_OPERATIONS} operations")
        factors = [Node("+", (top, negative(i))) if i else top for i in range(k)]
        return quotient(joined("*", factors), factorial(k))

    def defined(self, tree: Node) -> Expression:
        """What a further function stands for."""
        match tree.head, tree.arguments:
            case "decimal", (int(digits), int(places)):
                return number_tree(*Fraction(digits, 10**places).as_integer_ratio())
            case "gamma", (x,):
                return Node("!", (tree_of(self.form(x, "the argument of gamma") - 1),))
            case "falling", (x, count):
                lowest = self.form(x, "an upper argument") - self.form(count, "a number of factors")
                return Node("rising", (tree_of(lowest + 1), count))
            case "Lucas", (x,):
                later = Node("Fibonacci", (tree_of(self.form(x, "the argument of Lucas") + 1),))
                return Node("+", (Node("*", (2, later)), negative(Node("Fibonacci", (x,)))))
            case "oo", _:
                raise outside("infinity may only be a bound of a sum")
            case "...", _:
                raise outside("it has '...'; write the terms as a sum with an index")
        raise outside(f"it has {'the sequence ' * is_sequence(tree.head)}'{tree.head}'")

    def power(self, base: Expression, exponent: Expression) -> Expression:
        base, form = self.formula(base), self.form(exponent, "an exponent")
        if not form.terms:
            if form.constant.denominator != 1:
                raise outside("an exponent is not a whole number")
            most = MAX_OFFSET if isinstance(base, int) else MAX_EXPONENT
            if abs(e := int(form.constant)) > most:
                raise BadInput(f"an exponent is past the limit of {most}")
            is_number = is_rational_function(base) and not free_letters(base)
            if is_number and linear(raised(base, abs(e))) is None:
                raise BadInput("a power of a number is past the limit of about 3,000 digits")
            return raised(base, e) if e >= 0 else quotient(1, raised(self.divisor(base), -e))
        if not is_rational_function(base):
            raise outside("a power with a letter in its exponent needs a rational function as base")
        if both := sorted(free_letters(base) & {*self.indices, *letters_of(form)}):
            raise outside(f"a power with a letter in its exponent has '{both[0]}' in its base")
        return Node("^", (self.product(base), self.whole(exponent, "an exponent")))

    def divisor(self, tree: Expression) -> Expression:
        """A plain formula as a product whose zeros can be told."""
        match tree:
            case Node("*" | "neg", parts):
                return Node(tree.head, tuple(map(self.divisor, parts)))
            case Node("^", (base, exponent)):
                return Node("^", (self.divisor(base), exponent))
            case Node("sum" | "Fibonacci" | "harmonic"):
                raise outside(f"it divides by {'a sum' if tree.head == 'sum' else tree.head}")
            case Node("+") if linear(tree, floors=True) is None:
                if not is_rational_function(tree):
                    raise outside("a sum in a denominator must be a polynomial")
                if (product := self.product(tree)) != tree:
                    return self.divisor(product)
                if free_letters(tree).isdisjoint(self.letters.rationals) and not in_one_form(tree):
                    raise outside("a factor of a denominator is no polynomial in one linear form")
            case _ if linear(tree) == Linear():
                raise BadInput("it divides by zero")
            case _ if (form := linear(tree, floors=True)) and form.unknowns:
                _require_small(form * denominator(form), "a denominator", MAX_IN_DIVISOR)
        return tree

    def product(self, tree: Expression) -> Expression:
        """A rational function as a product of irreducible factors; what is one stays as it is."""
        match tree:
            case Node("*" | "neg" | "inverse", parts):
                return Node(tree.head, tuple(map(self.product, parts)))
            case Node("^", (base, exponent)):
                return Node("^", (self.product(base), exponent))
            case Node("+") if linear(tree, floors=True) is None:
                above, under = map(factored, fraction(tree))
                if len(above) == 1 and isinstance(above[0], Node) and above[0].head == "+":
                    above = [tree] if is_polynomial(tree) else above
                top = joined("*", above)
                return quotient(top, self.divisor(joined("*", under))) if under else top
        return tree

    def form(self, tree: Expression, what: str) -> Linear:
        if (form := linear(self.formula(tree), floors=True)) is None:
            raise outside(f"{what} is not linear")
        return form

    def whole(self, tree: Expression, what: str) -> Expression:
        """An argument that is a whole number, as it was typed unless that has a fraction."""
        if denominator(form := self.form(tree, what)) != 1:
            raise outside(f"{what} has a coefficient that is no integer")
        if rational := sorted(letters_of(form) & set(self.letters.rationals)):
            raise outside(f"{what} has the rational letter '{rational[0]}'")
        canonical, typed = self.checked(form, what), self.formula(tree)
        is_simple = all(node.head in ("+", "*", "neg") for node in nodes(typed))
        return typed if is_simple and form.terms else canonical

    def top(self, tree: Expression) -> Expression:
        """The upper argument of a binomial coefficient, or the start of a rising factorial."""
        form = self.form(tree, "an upper argument")
        if denominator(form) == 1 and letters_of(form).isdisjoint(self.letters.rationals):
            return self.whole(tree, "an upper argument")
        self.checked(form, "an upper argument")
        if any(form[index].denominator != 1 for index in self.indices):
            raise outside("the index has a fraction as its coefficient in an upper argument")
        if denominator(form) > MAX_SLOPE:
            raise BadInput(f"a denominator in an upper argument is past the limit of {MAX_SLOPE}")
        return self.formula(tree)

    def checked(self, form: Linear, what: str) -> Expression:
        _require_small(form, what)
        for unknown in form.unknowns:
            if isinstance(unknown, Node):
                inner = form_of(unknown.arguments[0])
                if denominator(inner) > MAX_SLOPE:
                    raise BadInput(f"the divisor under a floor is past the limit of {MAX_SLOPE}")
                self.checked(inner * denominator(inner), "a floor")
        return tree_of(form)

    def fresh(self, wish: str, body: Expression) -> str:
        taken = {*self.letters.all, *self.indices}
        if wish not in taken:
            return wish
        taken |= {x for node in nodes(body) for x in node.arguments if isinstance(x, str)}
        return next(letter for letter in "kjil" + ascii_lowercase if letter not in taken)

    def binder(self, tree: Node, strict: bool = True) -> Expression:
        typed, letter, first, last = tree.arguments
        index = self.fresh(str(letter), typed)
        typed, k = substituted(typed, {str(letter): index}), Linear.of({index: 1})
        lows, highs = self.ends(first, -1), self.ends(last, 1)
        inner = replace(self, indices=(*self.indices, index))
        starts = tuple(k - low for low in lows)
        within = (*self.known, *starts, *(high - k for high in highs))
        body = replace(inner, known=within).formula(typed)
        if tree.head == "product":
            if len(lows) != 1 or len(highs) != 1:
                raise outside("a product needs one first and one last index")
            body = inner.linear_factors(body)

        def end(stated: list[Linear], direction: int, known: Region) -> Linear:
            if len(stated) == 1:
                return stated[0]
            rationals, known = self.letters.rationals, (*self.known, *known)
            found = end_of(body, index, stated, direction, rationals, known, strict)
            if found is None:
                tops = negative_tops(body, rationals, known)
                raise _endless(bool(stated), direction, strict, bool(tops))
            return found

        high = end(highs, 1, starts)
        low = end(lows, -1, (high - k,))
        bounds = (self.bound(*pair) for pair in ((first, low), (last, high)))
        return Node(tree.head, (body, index, *bounds))

    def bound(self, typed: Expression, form: Linear) -> Expression:
        return self.whole(typed if linear(typed) == form else tree_of(form), "a bound")

    def ends(self, bound: Expression, direction: int) -> list[Linear]:
        """The forms at the nearest of which a sum stops. A fraction is rounded inwards."""
        if bound == (INFINITY if direction > 0 else negative(INFINITY)):
            return []
        if isinstance(bound, Node) and bound.head == ("min" if direction > 0 else "max"):
            return [end for part in bound.arguments for end in self.ends(part, direction)]
        form = self.form(bound, "a bound")
        return [floor(form) if direction > 0 else ceiling(form)]

    def linear_factors(self, body: Expression) -> Expression:
        """The factor of a `product`, as a product or quotient of linear forms."""
        if is_rational_function(body):
            body = self.product(body)
            if all(linear(node) is not None for node in nodes(body) if node.head == "+"):
                return body
        raise outside("the factors of a product must be linear, or quotients of linear ones")

    def series(
        self, uppers: tuple[Expression, ...], lowers: tuple[Expression, ...], z: Expression
    ) -> Expression:
        """A hypergeometric series as the sum of its terms, up to the last that need not be 0."""
        k = self.fresh("k", Node("list", (*uppers, *lowers, z)))
        above = [Node("rising", (a, k)) for a in uppers]
        under = joined("*", [*(Node("rising", (b, k)) for b in lowers), Node("!", (k,))])
        powers = [] if z == 1 else [Node("^", (z, k))]
        term = Node("*", (joined("*", above + powers), Node("inverse", (under,))))
        return self.binder(Node("sum", (term, k, 0, INFINITY)), strict=False)


def _operands(tree: Expression) -> int:
    return sum(len(node.arguments) for node in nodes(tree))


def _endless(has_ends: bool, direction: int, is_sum: bool, has_negative_top: bool) -> BadInput:
    if not is_sum:
        return outside(
            "hypergeom does not terminate for all values of its letters; "
            "an upper parameter must be 0 or a negative integer"
        )
    if has_ends:
        return outside("min or max may be a bound only if the summand is 0 between its arguments")
    return outside(
        "the sum is infinite: its summand is not plainly 0, with no pole in any factor, for all "
        + ("large indices; give the last one" if direction > 0 else "low indices; give the first")
        + (". A negative upper argument does not make a coefficient 0" if has_negative_top else "")
    )


def _require_small(form: Linear, what: str, limit: int | None = None) -> None:
    slopes = [(c, limit or MAX_SLOPE) for _, c in form.terms]
    for c, most in (*slopes, (form.constant, limit or MAX_OFFSET)):
        if abs(c) > most:
            size = abs(c) if abs(c) < 10**MAX_DIGITS else "of many digits"
            raise BadInput(f"{what} has the number {size}, which is past the limit of {most}")
