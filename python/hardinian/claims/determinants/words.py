"""A claim about the determinants of a formula, in words."""

from ...formats.formulas.printer import condition_text, formula_text
from ...maths.determinants.families import SIZE, Family
from ...maths.sums.identities import Domain, Identity
from ...maths.sums.poles import demands
from ...maths.trees import Expression
from ...questions.words import brief, demand_text, point_text, range_text

_SHOWN = 6
"""So many determinants are printed where nothing is proved."""


def value_text(family: Family, formula: Expression) -> str:
    """The value with its conditions, as `--value` reads it."""
    others, first = family.letters.without_start()
    conditions = [f"n >= {first}"] * (first != 1) + list(map(condition_text, others.conditions))
    return " for ".join(filter(None, (formula_text(formula), " and ".join(conditions))))


def claim_text(family: Family, formula: Expression, needed: bool = True) -> str:
    """The equation, with all hypotheses of its theorem; those of the value only if `needed`."""
    letters = family.letters
    stated = formula if needed else 0
    text = f"det M = {formula_text(formula)} {range_text(Identity(stated, 0, Domain(letters)))}"
    entries = dict.fromkeys(
        map(demand_text, demands(family.entry, letters.rationals, family.cells))
    )
    return f"{text}, where the entries have values: {'; '.join(entries)}" if entries else text


def first_determinants(family: Family) -> str:
    """The first determinants, at one point if there are parameters."""
    *_, point = next(family.random_points()), *family.edge_points(1), *family.edge_points(_SHOWN)
    sizes = range(1, family.reach(point, _SHOWN) + 1)
    values = ", ".join(brief(family.determinant(n, point)) for n in sizes)
    place = f" at {point_text(point)}" if point else ""
    return f"the determinants for {SIZE} = 1..{len(sizes)}{place} are {values}"
