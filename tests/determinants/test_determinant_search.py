"""From an entry to a value, a refutation or a refusal, without Lean."""

import random
import re
from fractions import Fraction
from pathlib import Path

import pytest
import sympy

from direct_determinants import KNOWN, determinants, values
from hardinian import BadInput, CouldNotCheck
from hardinian.certify import determinant_formulas
from hardinian.certify.determinant_formulas import determinant_claims
from hardinian.claims.determinants.formulas import ProvedDeterminant, RefutedDeterminant
from hardinian.claims.determinants.words import value_text
from hardinian.maths.determinants import evaluations, families, fitting, plans, shapes
from hardinian.questions.determinants import parse_determinant

MANUAL = (Path(__file__).parents[2] / "docs" / "determinants.md").read_text()
POINTS = (
    {"a": 0, "b": 2, "m": 0, "x": Fraction(-7, 3), "y": Fraction(1, 5)},
    {"a": 5, "b": 0, "m": 3, "x": Fraction(11, 2), "y": 4},
)
HILBERT, MACMAHON = "1/(i+j+1)", "binomial(a+b,a+i-j)"


def claim(entry, value=None, origin=0):
    (found,) = determinant_claims("t", parse_determinant(entry, value, origin))
    return found


def text_of(proved):
    return value_text(proved.equation.family, proved.value)


def assert_true(entry, proved, origin=0):
    """The proved value is FLINT's determinant, from the first size that it claims up to 12."""
    letters = proved.equation.family.letters
    sizes = range(letters.without_start()[1], 13)
    for point in POINTS if letters.all[1:] else POINTS[:1]:
        assert values(text_of(proved), sizes, point) == determinants(entry, sizes, point, origin)


@pytest.mark.parametrize("entry", KNOWN)
def test_a_known_value_is_proved(entry):
    proved = claim(entry, KNOWN[entry])
    assert isinstance(proved, ProvedDeterminant)
    assert proved.words.count("n >= 1") == 1
    assert_true(entry, proved)


@pytest.mark.parametrize(
    ("entry", "origin"),
    [
        *((entry, 0) for entry in KNOWN),
        ("1/(i+j-1)", 1),
        ("binomial(2*i,j)", 1),
        ("Catalan(i+j+3)", 0),
        ("Catalan(i+j+m)", 0),
        ("binomial(4,2+i-j)", 0),
        ("1/(x+i+j)", 0),
        ("1/(x+i-j)", 1),
        ("x^i*binomial(i+j,i)", 0),
        ("1/Catalan(i+j)", 0),
    ],
)
def test_a_found_value_is_true_and_is_read_back(entry, origin):
    found = claim(entry, origin=origin)
    assert "n >= 1" in found.words
    assert_true(entry, found, origin)
    assert claim(entry, text_of(found), origin).words == found.words


@pytest.mark.parametrize(
    ("entry", "value"),
    [
        (HILBERT, "(Product_{k=1..n-1} k!)^4/(Product_{k=1..2*n-1} k!)"),
        (HILBERT, "(Product_{k=0..n-1} k!)^3/(Product_{k=n..2*n-1} k!)"),
        (HILBERT, "(Product_{k=0..n-1} k!^2)/(Product_{i=1..n} Product_{j=1..n} (i+j-1))"),
        (MACMAHON, "Product_{i=1..a} Product_{j=1..b} (n+i+j-1)/(i+j-1)"),
        ("(i+j)!", "Product_{k=1..n-1} k^(2*(n-k))"),
        ("1/(i+j)!", "(-1)^binomial(n,2)*Product_{k=0..n-1} k!/(n+k-1)!"),
        ("1/(i+j)!", "(-1)^floor(n/2)*Product_{k=0..n-1} k!/(n+k-1)!"),
        ("binomial(i+j,i)/2^(i+j)", "2^(n-n^2)"),
        ("binomial(2*i,j)/2^i/4", "2^(-2*n)"),
        ("binomial(2*i,j)*8^i/1024", "2^(2*n^2-12*n)"),
        ("a!*binomial(i+j,i)", "a!^n"),
        ("binomial(2*i+2*j,i+j)", "2^(n-1) for n > 7"),
    ],
)
def test_other_forms_of_a_value(entry, value):
    proved = claim(entry, value)
    assert isinstance(proved, ProvedDeterminant)
    assert_true(entry, proved)


@pytest.mark.parametrize(("entry", "first"), [("i+j", 3), ("(i+j)^2", 4), ("Fibonacci(i+j)", 3)])
def test_matrices_of_small_rank_are_singular_from_some_size_on(entry, first):
    assert text_of(claim(entry)) == f"0 for n >= {first}"
    sizes = determinants(entry, range(first - 1, 13), {})
    assert [n for n, d in sizes.items() if d] == [first - 1]


@pytest.mark.parametrize(
    ("entry", "value", "place"),
    [
        ("binomial(i+j,i)^2", "3^(n-1)", "n = 3: the determinant is 41, and the value 9"),
        ("binomial(i+j,i)", "1 + binomial(n,14)", "n = 14:"),
        ("binomial(2*i+2*j,i+j)", "2^(n-1) for n >= 0", "n = 0:"),
        ("binomial(2*i+2*j,i+j)", "2^n for n > 4", "n = 5:"),
        ("binomial(i+j,i)", "2 for n > 12", "n = 13:"),
        (MACMAHON, KNOWN[MACMAHON].replace("(b+k)!", "(b+k+1)!"), "n = 1, a = 0, b = 1:"),
        ("a!*binomial(i+j,i)", "(1+binomial(a,4))*a!^n for a <= 5", "n = 1, a = 4:"),
        ("binomial(x+i+j,j)", "x^(n-1)", "n = 2, x = 1/101:"),
        ("binomial(a+i+j,j)", "2 for n >= a+20", "n = 20, a = 0:"),
    ],
)
def test_a_false_value_fails_at_its_first_size(entry, value, place):
    refuted = claim(entry, value)
    assert isinstance(refuted, RefutedDeterminant)
    assert f"fails at {place}" in refuted.words


@pytest.mark.parametrize(
    ("entry", "value", "shown"),
    [
        ("binomial(i+j,i)^2", None, "are 1, 3, 41, 2841,"),
        ("binomial(3*i+3*j,i+j)/(2*i+2*j+1)", None, "are 1, 2, 11, 170,"),
        ("binomial(3*i+3*j,i+j)/(2*i+2*j+1)", KNOWN["binomial(i+j,2*i-j)"], "fits its cofactors"),
        ("binomial(i+j,i)", "2 for n > 60", "where the value fails"),
        ("binomial(i+j,i)^2", "41 for n = 3", "only small n"),
        ("(i+j)!/(i+j+m)!", None, "only if 'for m >= 1' is added"),
        ("binomial(i,j-1)", "0", "the leading minor of size 6 is 0"),
        ("(12*i+12*j+200)!^8", None, "the entries are too large"),
        ("binomial(i+j,i)", "1 + binomial(n,100)", "are 1, 1, 1,"),
        (
            MACMAHON,
            "Product_{i=1..a} Product_{j=1..b} Product_{k=1..n} (i+j+k-1)/(i+j+k-2)",
            "nested too deeply",
        ),
    ],
)
def test_without_a_witness_nothing_is_claimed(entry, value, shown):
    with pytest.raises(CouldNotCheck, match="is no proof") as caught:
        claim(entry, value)
    assert shown in str(caught.value)


@pytest.mark.parametrize(
    ("entry", "value", "cause"),
    [
        ("1/(i+j)", None, "1/(i + j) has a pole at i = 0, j = 0"),
        ("1/(i-2*j+7)", "1", "has a pole at i = 1, j = 4"),
        ("(i-j)!", None, "(i - j)! has a pole at i = 0, j = 1"),
        ("binomial(i-j-1,j-i-1)", None, "two negative arguments"),
        ("1", "1/(n-2)", "in the value, 1/(n - 2) has a pole at n = 2"),
        ("binomial(n+i,j)", None, "the entry has the size n"),
        ("abs(i-j)", None, "in the entry: outside the class: it has 'abs'"),
        ("i+j for i < 3", None, "a condition has i or j"),
        ("1", "j!", "the value has the index 'j'"),
        ("1", "2^(n^3)", "no polynomial of degree 2"),
        ("1", "2^(n^2/2)", "whole values"),
        ("1", "Product_{k=1..200} (12*k+200)!^24", "past the limit"),
        ("i = j", None, "the entry is an equation"),
        ("i+", None, "in the entry:"),
        ("1", " ", "the value is empty"),
        (1.5, None, "not float"),
    ],
)
def test_bad_input_is_refused_with_its_cause(entry, value, cause):
    with pytest.raises(BadInput) as caught:
        claim(entry, value)
    assert cause in str(caught.value)


def test_a_pole_at_the_tried_point_is_no_crash():
    with pytest.raises(CouldNotCheck, match="values that were tried"):
        claim("1/(101*x-1)", "1")


def test_the_only_hypotheses_are_the_conditions_and_that_the_entries_have_values():
    cauchy = ["1 ≤ n", "∀ i j : Nat, i < n ∧ j < n → x + i + j ≠ 0"]
    for value in (None, "Product_{k=0..n-1} 1/((x+2*k)*binomial(x+2*k-1,k)^2)"):
        assert list(claim("1/(x+i+j)", value).hypotheses) == cauchy
    assert list(claim("binomial(x+i+j,j)").hypotheses) == ["1 ≤ n"]
    assert list(claim("(a+i+j-1)!").hypotheses) == ["1 ≤ n", "1 ≤ a"]


def test_a_pole_that_only_the_value_has_is_stated():
    proved = claim("binomial(x+i+j,j)", "x/x")
    assert list(proved.hypotheses) == ["1 ≤ n", "x ≠ 0"]
    assert proved.words.endswith("where it has a value: x != 0")


@pytest.mark.parametrize(
    ("entry", "value"),
    [("binomial(x+i+j,2*i-j)", None), ("x^i*binomial(i+j,i)", "x^((n-1)*(n-2)/2)*x^(n-1)")],
)
def test_a_pole_that_the_user_did_not_write_never_narrows_a_claim(entry, value):
    with pytest.raises(CouldNotCheck, match="poles which were not given") as caught:
        claim(entry, value)
    shown = re.search("it seems to be (.+), but that form", str(caught.value))[1]
    assert "where it has a value" in claim(entry, shown).words


def test_sympy_expressions_are_taken_as_they_are():
    i, j, k, n = sympy.symbols("i j k n")
    value = sympy.Product(sympy.factorial(k) ** 2, (k, 0, n - 1))
    assert_true("(i+j)!", claim(sympy.factorial(i + j), value))
    assert isinstance(claim(sympy.factorial(i + j), 2 * value), RefutedDeterminant)
    assert claim(sympy.binomial(i + j, i), 1).words == "det M = 1 for all n >= 1"


def random_entry(draw):
    def form(*slopes):
        return f"{draw.choice(slopes)}*i + {draw.choice(slopes)}*j + {draw.randrange(3)}"

    factors = (
        f"binomial({form(1, 1, 2)}, {draw.choice(['i', 'j', 'i+j', '2*i-j', 'i-j+1'])})",
        f"({form(0, 1, 1, 2)})!",
        f"1/({form(1, 1, 2)} + 1)",
        f"1/({form(0, 1, 1)})!",
        f"Catalan({form(1)})",
        f"({draw.choice([-2, -1, 3])})^({form(0, 1)})",
        f"({form(-1, 0, 1)} - 1)",
    )
    return "*".join(draw.sample(factors, draw.choice([1, 1, 2])))


def test_random_entries_give_a_true_value_or_a_clear_refusal():
    draw, proved = random.Random(21), 0
    for entry in (random_entry(draw) for _ in range(60)):
        origin = draw.randrange(2)
        try:
            found = claim(entry, origin=origin)
        except CouldNotCheck as error:
            assert re.match("no witness was found: .+\nthe determinants for n = 1", str(error))
        else:
            assert_true(entry, found, origin)
            proved += 1
    assert proved >= 30


def test_the_manual_s_examples_are_proved():
    rows = re.findall(r"^\| .+ \| `(.+)` \| `(.+)` \|$", MANUAL, re.MULTILINE)
    assert len(rows) >= 8
    for entry, value in rows:
        assert isinstance(claim(entry, value), ProvedDeterminant), entry


@pytest.mark.parametrize(
    "words",
    [
        f"the sizes up to {families.MAX_SIZE}",
        f"degree {fitting.MAX_DEGREE}",
        f"{fitting.MAX_UNKNOWNS:,} coefficients",
        f"size {plans.MAX_EXPANDED}, or {plans.MAX_EXPANDED_WITH_PARAMETERS} with parameters",
        f"up to n = {determinant_formulas.MAX_COMPARED}",
        f"{determinant_formulas.MAX_VALUE_BITS:,} bits",
        f"{evaluations.MAX_DEPTH} deep",
        f"{shapes.MAX_ADDED} factors",
    ],
)
def test_the_manual_has_the_code_s_limits(words):
    assert words in " ".join(MANUAL.split())
