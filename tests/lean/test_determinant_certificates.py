"""Determinants of every size in Lean: what it accepts, and what it rejects once changed."""

import json
from dataclasses import replace

import pytest

from direct_determinants import KNOWN
from hardinian.certify.determinant_formulas import determinant_claims
from hardinian.claims.determinants.obligations import number
from hardinian.claims.rendering import render
from hardinian.maths.sums.syntax import syntax
from hardinian.questions.determinants import parse_determinant
from hardinian.toolchain.outcomes import State

pytestmark = pytest.mark.lean

COMMITTED = ("binomial(i+j,i)", "1/(i+j+1)", "binomial(i+j,2*i-j)", "binomial(a+b,a+i-j)")
QUESTIONS = [
    *((entry, value) for entry, value in KNOWN.items() if entry not in COMMITTED),
    ("1/(x+i+j)", None, 1),
    ("binomial(i+j,i)", "x/x"),
    ("1/(i+j+1)", "(Product_{k=0..n-1} k!)^3/(Product_{k=n..2*n-1} k!)"),
    ("(i+j)^2", "0 for n > 3"),
    ("binomial(i+j,i)^2", "3^(n-1)"),
    ("1/(x+i+j)", "1/x for n > 2", 1),
    ("i+j", "1 for n > 2"),
]


def claim(*question, name="t"):
    (found,) = determinant_claims(name, parse_determinant(*question))
    return found


def source(*claims):
    return render(claims, "A test", "pytest")


def test_lean_accepts_each_kind_of_claim(judge):
    claims = [claim(*question, name=f"t{i}") for i, question in enumerate(QUESTIONS)]
    outcome = judge({"all": source(*claims)})["all"]
    assert outcome.state == State.ACCEPTED, outcome.reasons
    assert {each.name for each in claims} <= set(outcome.theorems)


def test_lean_rejects_a_changed_certificate(judge):
    """Each change is made in the statement and in its data alike, so the checker has to see it."""
    good = claim("binomial(2*i+2*j,i+j)", "2^(n-1)")
    equation, plan = good.equation, good.plan

    def stating(entry="binomial(2*i+2*j,i+j)", value="2^(n-1)"):
        question = parse_determinant(entry, value)
        return replace(equation, family=question.family, formula=question.value)

    doubled = syntax("mul", number(2), plan.cofactor)
    unsigned = claim("binomial(i+j,i)", "1").plan.cofactor
    from_zero = stating(value="2^(n-1) for n >= 0")
    refuted = claim("binomial(i+j,i)^2", "3^(n-1)")
    sources = {
        "entry": replace(good, equation=stating(entry="binomial(2*i+2*j+2,i+j+1)")),
        "value": replace(good, equation=stating(value="3^(n-1)")),
        "multiple of the cofactor": replace(good, plan=plan._replace(cofactor=doubled)),
        "another cofactor": replace(good, plan=plan._replace(cofactor=unsigned)),
        "first size of the theorem": replace(good, equation=from_zero),
        "first size of the plan": replace(good, equation=from_zero, plan=plan._replace(first=0)),
        "no early size": replace(good, plan=plan._replace(first=2, early=())),
        "dropped proof": replace(good, witnesses=good.witnesses[:-1]),
        "refutation of a true size": replace(refuted, size=2),
    }
    outcomes = judge({"good": source(good)} | {key: source(x) for key, x in sources.items()})
    assert outcomes.pop("good").state == State.ACCEPTED
    assert {key: x.state for key, x in outcomes.items()} == dict.fromkeys(sources, State.REJECTED)


def test_the_command_finds_hilbert_s_determinant(cli, tmp_path):
    saved = tmp_path / "Hilbert.lean"
    result = cli("certify", "det", "--entry", "1/(i+j-1)", "--from", 1, "-o", saved, "--json")
    assert result.returncode == 0, result.stderr
    answer = json.loads(result.stdout)
    assert answer["value"] == "Product_{k=0..n - 1} k!^4/((2*k)!*(2*k + 1)!)"
    assert answer["read"] == "M(i,j) = 1/(i + j - 1) for i, j = 1..n"
    assert "ratDet n (fromOne fun i j => 1 / (i + j - 1 : Int))" in saved.read_text()


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["--entry", "binomial(i+j,i)^2", "--value", "3^(n-1)"], 1, "refuted: det M = 3^(n - 1)"),
        (["--entry", "binomial(i+j,i)^2"], 3, "1, 3, 41, 2841"),
        (["--entry", "1/(i-j)"], 2, "has a pole at i = 0, j = 0"),
        (["--entry", "binomial(i+j,i)", "--value", "2 (less one)"], 2, "may limit it"),
        (["--entry", "1", "--from", 2], 2, "count from 0 or from 1"),
        ([], 2, "give either a FILE"),
        (["-", "--entry", "1"], 2, "give either a FILE"),
        (["-", "--from", 1], 2, "--from goes with --entry"),
        (["-", "--value", "n!"], 2, "--value takes an integer"),
    ],
)
def test_exit_codes(cli, arguments, code, words):
    result = cli("certify", "det", *arguments, stdin="1 2\n3 4\n")
    assert result.returncode == code
    assert words in (result.stdout if code == 1 else result.stderr)
