"""Lean proves the lines of entries whose sequence is a formula of their own."""

import json
from math import comb
from pathlib import Path

import pytest

from hardinian import BadInput, LeanOptions, check_entry
from hardinian.certify.entries import certify_what_holds

pytestmark = pytest.mark.lean

DATA = Path(__file__).parents[1] / "data" / "sums"
FRANEL = "Sum_{k = 0..n} binomial(n,k)^3"
CUBES = [sum(comb(n, k) ** 3 for k in range(n + 1)) for n in range(12)]


@pytest.fixture
def entry(tmp_path):
    """An entry whose name is line 2, and whose formulas follow."""

    def write(terms, name, *formulas, offset=0):
        lines = [f"%S {','.join(map(str, terms))}", f"%N {name}", *(f"%F {x}" for x in formulas)]
        (tmp_path / "entry.seq").write_text("\n".join([*lines, f"%O {offset},2"]))
        return tmp_path / "entry.seq"

    return write


def theorems(path):
    verdict, _ = certify_what_holds(check_entry(path), LeanOptions())
    return {f.theorem: f"{f.status}: {f.statement}" for f in verdict.findings}


def test_a_proved_line_names_the_definition():
    said = theorems(DATA / "A105872.seq")["line_8"]
    assert said.startswith("proved: line 8: the recurrence holds for all n >= 3, where a(n) = Sum")
    assert said.endswith("is the sum in line 5")


def test_a_conjectured_definition_is_called_one(entry):
    formulas = "Conjecture: a(n) = Sum_{k=0..n} binomial(n,k).", "Conjecture: a(n) = 2*a(n-1)."
    said = theorems(entry([1, 2, 4, 8, 16], "Regions of a disc.", *formulas))
    assert list(said) == ["line_4"]
    assert said["line_4"].endswith("the sum in line 3, which is itself a conjecture")


def test_a_recurrence_that_we_found_is_called_ours(entry):
    assert "ours and not the entry's" in theorems(entry(CUBES, FRANEL))["recurrence"]


def test_the_true_threshold_is_proved_with_or_without_a_range(entry):
    formulas = "Conjecture: a(n) = 2*a(n-1).", "Conjecture: a(n) = 2*a(n-1) for n > 0."
    path = entry([1, *(2**n for n in range(9))], "a(n) = Sum_{k=0..n} binomial(n,2*k).", *formulas)
    assert [f.line for f in check_entry(path).findings if f.status == "wrong"] == [4]
    assert all("holds for all n >= 2," in theorems(path)[name] for name in ("line_3", "line_4"))


def test_a_definition_outside_the_class_is_refused_with_the_cause(entry):
    terms = [sum(k**k for k in range(n + 1)) for n in range(8)]
    with pytest.raises(BadInput, match=r"with the sum in line 2 for a\(n\): .*exponent"):
        theorems(entry(terms, "a(n) = Sum_{k=0..n} k^k."))


def test_lean_refutes_what_only_holds_on_the_sample(cli, entry):
    recurrence = "(n+1)^2*a(n+1) = (7*n^2+7*n+2)*a(n) + 8*n^2*a(n-1)"
    strehl = "a(n) = Sum_{k=0..n} C(n,k)^2*C(2*k,n)"
    path = entry(CUBES, FRANEL, recurrence, strehl, f"{strehl} + binomial(n,45)")
    result = cli("oeis", path, "--certify", "--json")
    lean = json.loads(result.stdout)["lean"]
    assert result.returncode == 1 and "fails at n = 45" in lean["refutation"]
    assert [(f["theorem"], f["status"]) for f in lean["findings"]] == [
        ("line_3", "proved"),
        ("line_4", "proved"),
        ("line_5", "checked"),
    ]


CATALAN = [comb(2 * n, n) // (n + 1) for n in range(14)]
CATALANS = "Conjecture: D-finite with recurrence (n+1)*a(n) +2*(-2*n+1)*a(n-1)=0."


@pytest.mark.parametrize(
    ("terms", "definition", "recurrence", "first"),
    [
        (CATALAN, "G.f. A(x) satisfies A(x) = 1 + x*A(x)^2.", CATALANS, 1),
        ([2, *CATALAN[1:]], "Expansion of 1 + c(x), c(x) the g.f. of A000108.", CATALANS, 2),
        (CATALAN, "a(n) = (2n)!/(n!*(n+1)!).", CATALANS, 1),
        ([1, 0, 1, 2, 9, 44, 265], "E.g.f.: exp(-x)/(1-x).", "a(n) = (n-1)*(a(n-1) + a(n-2)).", 2),
    ],
    ids=range(4),
)
def test_series_and_closed_forms_define_sequences(entry, terms, definition, recurrence, first):
    said = theorems(entry(terms, definition, recurrence))["line_3"]
    assert said.startswith(f"proved: line 3: the recurrence holds for all n >= {first}, where")


def test_a_sum_and_a_generating_function_agree():
    assert theorems(DATA / "A105872.seq")["line_7"].startswith("proved: line 7: ")


def test_a_late_failure_of_a_conjecture_only_moves_its_threshold(entry):
    lines = "G.f.: x^60 + 1/(1-2*x).", "Conjecture: a(n) = 2*a(n-1).", "a(n) = 2*a(n-1)."
    said = theorems(entry([2**n for n in range(9)], *lines))
    assert "holds for all n >= 62" in said["line_3"]
    assert "fails at n = 60" in said["line_4"]


def test_an_equation_with_a_term_that_is_no_polynomial(entry):
    terms = [sum(comb(2 * k, k) for k in range(n + 1)) for n in range(9)]
    path = entry(terms, "Sum_{k=0..n} C(2k,k).", "a(n) = a(n-1) + binomial(2*n,n).")
    assert "a(n-1) + binomial(2*n, n) for all n >= 1" in theorems(path)["line_3"]


def test_a_determinant_is_proved_equal_to_its_conjectured_value(entry):
    name = "Determinant of the n X n matrix M(i,j) = binomial(2*i+2*j,i+j), 0 <= i,j <= n-1."
    terms = [2**n for n in range(8)]
    said = theorems(entry(terms, name, "Conjecture: a(n) = 2^(n-1).", offset=1))["line_3"]
    assert said.startswith("proved: line 3: det M = 2^(n - 1) for all n >= 1")
    assert said.endswith("is the determinant in line 2")
    assert "ours and not the entry's" in theorems(entry(terms, name, offset=1))["determinant"]


def test_the_hankel_transform_of_a_closed_form_is_proved(entry):
    lines = "The Hankel transform is A000012.", "The Hankel transform is 1, 1, 1, ..."
    said = theorems(entry(CATALAN, "a(n) = binomial(2*n,n)/(n+1).", *lines))
    assert all(said[f"line_{n}"].startswith(f"proved: line {n}: det M = 1 for") for n in (3, 4))
