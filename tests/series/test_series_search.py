"""The recurrences and thresholds that Python finds, against terms that it had no part in."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from expanded_series import CATALAN, DEPENDENT, MOTZKIN, random_series, residual
from hardinian import BadInput, CouldNotCheck, Recurrence, StatedRecurrence
from hardinian.certify import agreements, series
from hardinian.claims.series import SeriesSequence
from hardinian.maths import paper
from hardinian.maths.counts.methods import terms
from hardinian.maths.recurrences.differential import differential_operator
from hardinian.maths.series import branches, finding, tower
from hardinian.maths.series import terms as series_terms
from hardinian.questions.from_sympy import as_statement
from hardinian.questions.series import series_question

ROOT = Path(__file__).parents[2]
CATALAN_RULE = Recurrence(((-2, -4), (2, 1)), 0)


def claims(text, recurrence=None, **stated):
    question = series_question(as_statement(text))
    return series.series_claims(question, recurrence and StatedRecurrence(recurrence, **stated))


def sequence(text):
    question = series_question(as_statement(text))
    return SeriesSequence("a", question.sides[0], question.egf)


@pytest.mark.parametrize(
    ("text", "coefficients"),
    [
        (CATALAN, CATALAN_RULE.coefficients),
        ("x*A^2 - A + 1 = 0", CATALAN_RULE.coefficients),
        (MOTZKIN, ((-3, -3), (-5, -2), (4, 1))),
        ("A = 1 + x*A^3", ((-6, -27, -27), (6, 10, 4))),
        (DEPENDENT, ((1,),)),
        ("sqrt(2-2*x+2*sqrt(1-2*x)) - sqrt(1-2*x) - 1", ((1,),)),
        ("E.g.f.: exp(-x)/(1-x)", ((-1, -1), (-1, -1), (1,))),
        ("E.g.f.: exp(x+x^2/2)", ((-1, -1), (-1,), (1,))),
        ("E.g.f.: -log(1-x)/(1-x)", ((1, 2, 1), (-3, -2), (1,))),
        ("E.g.f.: exp(1-sqrt(1-2*x))", ((-1,), (-1, -2), (1,))),
    ],
)
def test_the_classical_recurrences_are_found(text, coefficients):
    assert claims(text)[-1].recurrence == Recurrence(coefficients, 0)


def test_random_series_give_a_true_recurrence_or_a_refusal():
    found = 0
    for text, egf, values in random_series(seed=1, number=60, count=40):
        labelled = f"E.g.f.: {text}" if egf else text
        assert series_question(as_statement(labelled)).terms(40) == values, text
        try:
            recurrence = claims(labelled)[-1].recurrence
        except BadInput as error:
            assert re.search("outside the class|past the limit", str(error)), text
            continue
        found += 1
        tried = range(40 - recurrence.order)
        failing = [n for n in tried if residual(recurrence, values, n)]
        assert max(failing, default=-1) + 1 == recurrence.start or not tried, text
    assert found >= 50


@pytest.mark.parametrize(
    ("text", "recurrence", "expected"),
    [
        (CATALAN, CATALAN_RULE, 0),
        (f"{CATALAN} + x^40", CATALAN_RULE, 41),
        (f"{CATALAN} + x^40/(1-x)", CATALAN_RULE, None),
        ("x^3/(1-x)", Recurrence(((1,),), 0, free=(-1,)), 3),
        ("E.g.f.: exp(x)^2/exp(3*x) + x^5", Recurrence(((1,), (1,)), 0), 6),
        ("E.g.f.: exp(x) + x^50*exp(2*x)", Recurrence(((-1,), (1,)), 0), None),
        ("log(1-x^2) - log(1+x) - log(1-x) + x^2", Recurrence(((1,),), 0), 3),
    ],
)
def test_the_true_threshold(text, recurrence, expected):
    assert series.threshold(sequence(text), recurrence) == expected


def test_a_late_failure_is_found_and_followed_by_the_true_range():
    _, refuted, proved = claims(f"{CATALAN} + x^40", CATALAN_RULE, shift=1)
    assert (refuted.words, refuted.equal) == ("the recurrence fails at n = 40", False)
    assert proved.words == "the recurrence holds for all n >= 42"


def test_a_true_start_below_zero_gives_a_name_that_lean_can_read():
    proved = claims("1 + 1/(1-2*x)", Recurrence(((-2,), (1,)), 0), shift=-4)[-1]
    assert proved.name == "recurrence_from_minus_3"


def test_a_failure_before_the_range_does_not_count():
    assert claims(f"{CATALAN} + x^40", replace(CATALAN_RULE, start=50))[-1].threshold == 41


def test_a_failure_out_of_reach_is_not_called_a_refutation():
    with pytest.raises(CouldNotCheck, match="past n = 1,000"):
        claims("1/(1-x) + x^1500", Recurrence(((-1,), (1,)), 0))


@pytest.mark.parametrize(
    ("recurrence", "cause"),
    [
        (Recurrence(((0,), (0,))), "all coefficients"),
        (Recurrence(((1,), (1,)), modulus=7), "modulo"),
        (Recurrence(((1,),) * 102), "limit"),
    ],
)
def test_recurrences_that_are_refused(recurrence, cause):
    with pytest.raises(BadInput, match=cause):
        claims(CATALAN, recurrence)


def test_the_proved_differential_equation_is_the_one_that_guess_prints():
    source = (ROOT / "lean/Hardinian/Recurrence/TwoEquation.lean").read_text("utf-8")
    rows = re.findall(r"\[([-\d,\s]+)\]", source.partition("theorem")[0])
    operator = differential_operator(paper.KAUERS_KOUTSCHAN, terms(2, 10))
    assert tuple(tuple(map(int, row.split(","))) for row in rows) == operator.coefficients


def test_the_manual_has_the_limits_of_the_code():
    table = (ROOT / "docs/series.md").read_text("utf-8").partition("## Limits")[2]
    shown = re.findall(r"^\| [^|]+ \| ([\d, and]+) \|", table, re.M)
    assert shown == [
        f"{series_terms.MAX_PARTS:,} and {series_terms.MAX_DEPTH}",
        f"{series_terms.MAX_BULK:,}",
        f"{tower.MAX_GENERATORS}",
        f"{branches.MAX_DEGREE}",
        f"{branches.MAX_SHARED}",
        f"{finding.MAX_DERIVATIVES}",
        f"{series.MAX_ORDER} and {series.MAX_DEGREE}",
        f"{series.MAX_DIGITS:,}",
        f"{series.MAX_N:,}",
        f"{series.MAX_PRODUCTS:,}",
        f"{agreements.MAX_COMPARED}",
    ]
