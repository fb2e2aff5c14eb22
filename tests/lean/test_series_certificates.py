"""Lean accepts what we write about power series, and rejects it after one small change."""

import json
from contextlib import suppress
from dataclasses import replace

import pytest

from expanded_series import CATALAN, EXPONENTIAL, MOTZKIN, NESTED, ORDINARY, random_series
from hardinian import BadInput, Recurrence, StatedRecurrence, certify_series
from hardinian.certify.agreements import agreement_claims
from hardinian.certify.series import series_claims
from hardinian.certify.sums import sum_sequence
from hardinian.claims.rendering import render
from hardinian.claims.series import ProvedSeries
from hardinian.formats.formulas.grammar import parse_formula
from hardinian.questions.from_sympy import as_statement
from hardinian.questions.series import series_question
from hardinian.toolchain.outcomes import State

pytestmark = pytest.mark.lean

CATALAN_RULE = Recurrence(((-2, -4), (2, 1)), 0)
EQUATIONS = [
    "A = 1 + x*A^3",
    "x*A^2 - A + 1 = 0",
    "A^2 = x^2*(1+A), a(1) = -1",
    "4*A^2 = 1 + x, A(0) = -1/2",
    "A^3 = 1 + x*A",
    "(A-1)^3 - x^2*(A-1) = x^4, a(1) = 1",
    "(A-1-x)*(A^2-2) = 0",
    "g(x/(1-x)), where g(x) = 1 + x*g(x)^2",
    "A = 1 + x*A^2*sqrt(1+x)",
    NESTED,
    "exp(x)^2 = exp(2*x)",
    "log(1-x^2) = log(1-x) + log(1+x)",
    "exp(log(1-x)/2) = sqrt(1-x)",
    "C = 1 + x*C^2, where C is the g.f. of A000108",
    "sqrt(1-4*x) = 1 - 2*x - 2*x^2",
    "x",
]
STATED = [
    (CATALAN, StatedRecurrence(Recurrence(((-2, -4), (-4, -3), (3, 1)), 0))),
    (CATALAN, StatedRecurrence(Recurrence(((2, 4), (4, 3), (-3, -1)), 7), 2, ((3, 5), (4, -1)))),
    (f"{CATALAN} + x^5", StatedRecurrence(CATALAN_RULE)),
    ("x/(1-x)^3", StatedRecurrence(Recurrence(((-1,), (1,)), 0, free=(-1, -1)))),
    ("E.g.f.: exp(x)/(1-x)", StatedRecurrence(Recurrence(((1, 1), (-1,)), 0, free=(1,)))),
    ("E.g.f.: exp(x)^2/exp(3*x) + x^2", StatedRecurrence(Recurrence(((1,), (1,), (0,)), 0))),
    ("E.g.f.: exp(exp(x)-1)", StatedRecurrence(Recurrence(((-1, -1), (1,)), 0))),
]
AGREEING = [
    (MOTZKIN, "Sum_{k=0..floor(n/2)} binomial(n,2*k)*binomial(2*k,k)/(k+1)"),
    ("1/sqrt(1-6*x+x^2)", "Sum_{k=0..n} binomial(n,k)*binomial(n+k,k)"),
    ("E.g.f.: exp(-x)/(1-x)", "Sum_{k=0..n} (-1)^(n-k)*binomial(n,k)*k!"),
    ("A = 1 + x*A^3", "binomial(3*n,n-1)/n"),
]


def claims(text, stated=None):
    return series_claims(series_question(as_statement(text)), stated)


def source(found):
    return render(found, "A test", "pytest")


def agreement(text, formula):
    series, summed = claims(text)[0], sum_sequence("s", parse_formula(formula), 0)
    return [series, summed, *agreement_claims("same", series, summed, True)]


def assert_accepted(judge, batches):
    """Several claims share a module, each in a namespace."""
    marker, sources = "open List (range)\n", {}
    for start in range(0, len(batches), 8):
        group = batches[start : start + 8]
        head = source([claim for found in group for claim in found]).partition(marker)[0]
        bodies = (source(found).partition(marker)[2] for found in group)
        text = "".join(
            f"namespace S{i}\n{body}\nend S{i}\n" for i, body in enumerate(bodies, start)
        )
        sources[f"from {start}"] = head + marker + text
    for key, outcome in judge(sources).items():
        assert outcome.state == State.ACCEPTED, (key, outcome.reasons)


def test_series_of_every_kind_are_proved(judge):
    texts = [*ORDINARY, *(f"E.g.f.: {text}" for text in EXPONENTIAL), *EQUATIONS]
    assert_accepted(judge, [claims(text) for text in texts])


def test_stated_recurrences_are_proved_or_refuted(judge):
    batches = [claims(*case) for case in STATED]
    verdicts = [[isinstance(c, ProvedSeries) or c.equal for c in found[1:]] for found in batches]
    assert verdicts == [
        [True], [True, True, False], [False, True], [True], [True], [False, True], [False],
    ]  # fmt: skip
    assert_accepted(judge, batches)


def test_random_series_are_proved_with_the_terms_of_sympy(judge):
    """Lean confirms the fifth term as well, so its words mean what SymPy's do."""
    batches = []
    for text, egf, terms in random_series(seed=3, number=20, count=5):
        with suppress(BadInput):
            labelled = f"E.g.f.: {text}" if egf else text
            top, bottom = terms[4].as_integer_ratio()
            found = claims(labelled)
            if found[-1].witness.digits > 2000:  # Lean would take long over it
                continue
            stated = StatedRecurrence(Recurrence(((bottom,),), 4, free=(-top,)))
            refuted = claims(labelled, stated)[1]
            if not isinstance(refuted, ProvedSeries):
                found.append(replace(refuted, name="fifth", n=4, equal=True))
            batches.append(found)
    assert len(batches) >= 10
    assert_accepted(judge, batches)


def test_a_sum_and_a_series_agree(judge):
    assert_accepted(judge, [agreement(*case) for case in AGREEING])
    with pytest.raises(BadInput, match="differ at n = 3"):
        agreement("1/(1-2*x) + x^3", "Sum_{k=0..n} binomial(n,k)")


def test_one_change_is_rejected(judge):
    def changed(found, **changes):
        return source([*found[:-1], replace(found[-1], **changes)])

    def edited(found, *changes):
        text = source(found)
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return text

    catalan, late, root = claims(CATALAN), claims("A - A^2 = x, A(0) = 0"), claims("sqrt(1-4*x)")
    witness = root[-1].witness
    other = tuple(replace(g, numerators=tuple(-c for c in g.numerators)) for g in witness.tower)
    early = replace(late[-1].recurrence, start=0)
    hidden = claims("exp(x)^2 = exp(2*x)")
    sources = {
        "a coefficient": changed(catalan, recurrence=Recurrence(((-2, -4), (3, 1)), 0)),
        "the statement alone": edited(catalan, ("(n + 2) * a", "(n + 3) * a")),
        "the series": edited(catalan, ("4 * X", "5 * X"), ("(.num 4) .x", "(.num 5) .x")),
        "the sign of the root": edited(
            catalan, ("1 - sqrt", "1 + sqrt"), ("(.sub (.num 1) a_", "(.add (.num 1) a_")
        ),
        "the branch of a root": changed(root, witness=replace(witness, tower=other)),
        "the branch of an equation": edited(
            late, ("solution [0]", "solution [1]"), ("With [0]", "With [1]")
        ),
        "no branch": edited(late, ("solution [0]", "solution []"), ("With [0]", "With []")),
        "the start": changed(late, recurrence=early, threshold=0),
        "the start of the witness": changed(
            late, recurrence=early, threshold=0, witness=replace(late[-1].witness, start=0)
        ),
        "an e.g.f.": edited(catalan, ("A.coeff", "A.egfCoeff"), ("false a_term", "true a_term")),
        "a multiple": edited(
            hidden,
            ("exp X ^ 2", "2 * exp X ^ 2"),
            ("(.pow a_part1 2)", "(.mul (.num 2) (.pow a_part1 2))"),
        ),
        "the first n of a sum": edited(
            agreement(*AGREEING[-1]), ("(h : 1 ≤ n) : s n", "(h : 0 ≤ n) : s n")
        ),
    }
    outcomes = judge(sources)
    assert {key: o.state for key, o in outcomes.items()} == dict.fromkeys(sources, State.REJECTED)


def test_an_equation_comes_with_existence_and_uniqueness():
    verdict = certify_series("A = 1 + x*A^3")
    assert [finding.theorem for finding in verdict.findings] == ["recurrence", "A_unique"]
    assert "(F : PowerSeries) :\n    F = 1 + X * F ^ 3 ↔ F = A :=" in verdict.certificate


def test_a_claim_with_a_remark_that_may_limit_it_is_not_refuted():
    with pytest.raises(BadInput, match="less one"):
        certify_series("1/(1-x) = x/(1-x) (less one)")


def test_the_command(cli, tmp_path):
    saved = tmp_path / "derangements.lean"
    result = cli("certify", "series", "exp(-x)/(1-x)", "--egf", "--json", "-o", saved)
    assert result.returncode == 0, result.stderr
    stored = json.dumps(json.loads(result.stdout)["recurrence"])
    assert "exp (-X) / (1 - X)" in saved.read_text("utf-8")
    again = ("certify", "series", "exp(-x)/(1-x)", "--recurrence", "-")
    assert cli(*again, "--egf", stdin=stored).stdout.startswith("proved: ")
    wrong = cli(*again, stdin=stored)
    assert (wrong.returncode, wrong.stdout.split(":")[0]) == (1, "refuted")
    refused = cli("certify", "series", "-1/x")
    assert (refused.returncode, refused.stdout) == (2, "")
