"""An identity between sums in words: its equation, its letters, and where it is claimed."""

from collections.abc import Sequence

from ..formats.formulas.printer import formula_text
from ..maths.linear import Linear, Rational
from ..maths.sums.identities import TERM, Identity, term
from ..maths.sums.inequalities import Region, below, denominator, floor, form_of, sides_of, tree_of
from ..maths.sums.letters import Letters
from ..maths.sums.poles import Place, Trouble, demands
from ..maths.sums.values import Point
from ..maths.trees import Node, free_letters, mapped, nodes, substituted
from ..support.digits import number_text

_LONGEST_NUMBER = 60


def listed(words: Sequence[str]) -> str:
    """Such as `a, b and c`."""
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def equation_text(identity: Identity, name: str = "a") -> str:
    """Both sides, where the sequence has this name."""

    def named(tree: Node) -> Node:
        return Node(name, tree.arguments) if tree.head == TERM else tree

    return " = ".join(formula_text(mapped(x, named)) for x in (identity.left, identity.right))


def letters_text(letters: Letters) -> str:
    """Which letters are natural and which rational."""
    kinds = (
        (() if letters.idle else letters.naturals, "is a natural number", "are natural numbers"),
        (letters.rationals, "is any rational number", "are any rational numbers"),
    )
    return ", and ".join(
        f"{listed(names)} {many if names[1:] else one}" for names, one, many in kinds if names
    )


def range_text(identity: Identity, shift: int = 0) -> str:
    """For which values an identity is claimed, with all hypotheses of its theorem.

    The user's variable is ours plus `shift`.
    """
    domain = identity.domain.starting(0).shifted(-shift) if shift else identity.domain
    letters = domain.letters
    earlier = {letters.variable: term(letters.variable, -shift).arguments[0]}
    others, start = letters.without_start()
    starts = [f"{letters.variable} >= {start or 0}"]
    conditions = [_at_least(form) for form in others.conditions if sides_of(form)[1] != Linear()]
    conditions += [gap_text(gap) for gap in domain.gaps if gap in letters.excluded]
    if letters.naturals[1:]:
        conditions = starts + conditions if start else conditions
        starts = [f"natural {', '.join(letters.naturals)}"]
    text = f"for all {starts[0]}" + (f" with {listed(conditions)}" if conditions else "")
    if letters.rationals:
        text = "for" if letters.idle else f"{text} and"
        text += f" all rational {', '.join(letters.rationals)}"
    elif letters.idle:
        text = ""
    needs = [gap_text(gap) for gap in domain.gaps if gap not in letters.excluded]
    needs += dict.fromkeys(
        demand_text(place)
        for side in identity.written_out
        for place in demands(substituted(side, earlier), letters.rationals, domain.region)
    )
    return f"{text}, where it has a value: {'; '.join(needs)}" if needs else text


def gap_text(gap: Region) -> str:
    """That a point is outside the region."""
    if len(gap) == 2 and gap[0] == -gap[1]:
        form = gap[0] if gap[0].terms[0][1] > 0 else gap[1]
        return " != ".join(formula_text(tree_of(side)) for side in sides_of(form))
    return " or ".join(map(_negative_text, gap))


def _negative_text(form: Linear) -> str:
    for unknown in form.unknowns:
        if isinstance(unknown, Node):
            inner = form_of(unknown.arguments[0])
            if form == floor(inner) - inner:
                divisor = denominator(inner)
                return f"{divisor} does not divide {formula_text(tree_of(inner * divisor))}"
    return _at_least(below(form))


def _at_least(form: Linear) -> str:
    more, less = sides_of(form)
    if not more.terms:
        return f"{formula_text(tree_of(less))} <= {formula_text(tree_of(more))}"
    return f"{formula_text(tree_of(more))} >= {formula_text(tree_of(less))}"


def demand_text(place: Place) -> str:
    """What a division or a power asks of the rational letters."""
    base, *exponent = place.tree.arguments
    text = " or ".join(
        [f"{formula_text(base)} != 0", *(f"{formula_text(e)} >= 0" for e in exponent)]
    )
    ranges = (map(formula_text, binder.arguments[1:]) for binder in place.binders)
    return text + "".join(" for {} = {}..{}".format(*each) for each in ranges)


def trouble_text(trouble: Trouble, letters: Letters) -> str:
    """What is the matter, and the first values at which it is."""
    point = trouble.point(letters.naturals) or {}
    indices = {x.arguments[1] for x in nodes(trouble.tree) if x.head == "product"}
    shown = {*letters.shown, *free_letters(trouble.tree), *indices}
    place = point_text({x: c for x, c in point.items() if x in shown})
    return f"{formula_text(trouble.tree)} {trouble.cause}" + (f" at {place}" if place else "")


def point_text(point: Point) -> str:
    """Such as `n = 3, x = 1/2`."""
    return ", ".join(f"{letter} = {brief(value)}" for letter, value in point.items())


def brief(value: Rational) -> str:
    """A number, or the two ends of a long one."""
    text = number_text(value)
    return text if len(text) <= _LONGEST_NUMBER else f"{text[:20]}...{text[-20:]}"
