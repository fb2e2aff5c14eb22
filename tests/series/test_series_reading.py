"""Text becomes the series that it means, or is refused with its cause."""

import re
from fractions import Fraction
from math import comb
from pathlib import Path

import pytest
import sympy

from expanded_series import CATALAN, EXPONENTIAL, NESTED, ORDINARY, expanded
from hardinian import BadInput
from hardinian.certify.series import series_claims
from hardinian.maths.series.finding import rational_function
from hardinian.maths.series.translation import NoSolution
from hardinian.questions.from_sympy import as_statement
from hardinian.questions.series import KNOWN_SERIES, series_question

MANUAL = (Path(__file__).parents[2] / "docs" / "series.md").read_text("utf-8")


def catalan(n):
    return comb(2 * n, n) // (n + 1)


def fuss(m, r, n):
    """The coefficient of x^n in B^r, where B = 1 + x*B^m."""
    return Fraction(r * comb(m * n + r, n), m * n + r)


def read(text, **options):
    return series_question(as_statement(text), **options)


@pytest.mark.parametrize("text", ORDINARY + EXPONENTIAL)
def test_the_terms_are_those_of_sympy(text):
    egf = text in EXPONENTIAL
    assert read(text, egf=egf).terms(7) == expanded(text, 7, egf)


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("A = 1 + x*A^3", lambda n: fuss(3, 1, n)),
        ("A(x) = 1/(1 - x*A(x)^2)", lambda n: fuss(3, 1, n)),
        ("x*A^2 - A + 1 = 0", catalan),
        ("T = 1 + w*T^2", catalan),
        ("G.f. y(x) satisfies: x*y^2 = y - 1", catalan),
        ("A - A^2 = x, A(0) = 0", lambda n: n and catalan(n - 1)),
        ("A - A^2 = x, a(1) = -1", lambda n: -catalan(n - 1) if n else 1),
        ("A^2*(1-A)^2 = x^2, A = x + O(x^2)", lambda n: n and catalan(n - 1)),
        ("y^2, where y - 1 = x*y^3", lambda n: fuss(3, 2, n)),
        ("z*C^3, where C is the g.f. of A000108", lambda n: n and fuss(2, 3, n - 1)),
        ("g(-t^2), where g(x) = 1 + x*g(x)^2", lambda n: (1, 0, -1, 0)[n % 4] * catalan(n // 2)),
        ("G(2*x), where G - G^2 = x, G = x + ...", lambda n: n and 2**n * catalan(n - 1)),
        ("Series_Reversion(x/(1+x)^3)", lambda n: n and fuss(3, 3, n - 1)),
        (
            "sqrt((1-sqrt(1-4*x))/2)/sqrt(x)",
            lambda n: Fraction(comb(4 * n, 2 * n), 4**n * (2 * n + 1)),
        ),
        ("c(1-x), where c = 1/(1-x)^2", lambda n: 1),
        ("c(1-x)^2, where c = 1/(1-x)^4", lambda n: n + 1),
        ("x*c(1+x), where c(x) = 1/(1-x)", lambda n: -(n == 0)),
        (
            "S(x), S(x) the g.f. of the large Schroeder numbers A006318",
            lambda n: CITED["A006318"](n),
        ),
        ("E.g.f.: e^(2*x)", lambda n: 2**n),
    ],
)
def test_equations_names_and_compositions(text, term):
    assert read(text).terms(12) == [term(n) for n in range(12)]


def test_a_name_stands_for_its_formula():
    assert read(NESTED).terms(7) == expanded(NESTED.partition(",")[0].replace("c", CATALAN), 7)


def test_a_sympy_expression_is_read():
    x = sympy.Symbol("x")
    assert read(1 / sympy.sqrt(1 - 4 * x)).terms(9) == [comb(2 * n, n) for n in range(9)]


def test_the_terms_of_an_entry_choose_the_solution():
    assert read("A - A^2 = x", terms={0: 1, 1: -1}).terms(3) == [1, -1, -1]
    with pytest.raises(NoSolution):
        read("A - A^2 = x", terms={0: 2})


def test_a_formula_may_use_the_first_terms():
    text = "G.f.: f(z) = (1-sqrt(1-4*z*(a(0)-z*a(0)^2+z*a(1)+(k+l)*z^2/(1-z)+k*z^2/(1-z)^2)))/(2*z)"
    question = read(f"{text} (k=1, l=-1).", terms={0: 1, 1: 2})
    assert question.terms(7) == [1, 2, 5, 16, 55, 203, 791]  # A176828


CITED = {
    "A000045": lambda n: sum(comb(n - 1 - k, k) for k in range(n)),
    "A000108": catalan,
    "A000957": lambda n: (0, 1, 0, 1, 2, 6, 18, 57, 186)[n],
    "A000984": lambda n: comb(2 * n, n),
    "A001003": lambda n: sum(comb(n + k, 2 * k) * catalan(k) for k in range(n + 1)) // 2 or 1,
    "A001006": lambda n: sum(comb(n, 2 * k) * catalan(k) for k in range(n + 1)),
    "A001764": lambda n: fuss(3, 1, n),
    "A001850": lambda n: sum(comb(n, k) * comb(n + k, k) for k in range(n + 1)),
    "A002293": lambda n: fuss(4, 1, n),
    "A002294": lambda n: fuss(5, 1, n),
    "A002426": lambda n: sum(comb(n, 2 * k) * comb(2 * k, k) for k in range(n + 1)),
    "A004148": lambda n: (1, 1, 1, 2, 4, 8, 17, 37, 82)[n],
    "A005043": lambda n: sum((-1) ** (n - k) * comb(n, k) * catalan(k) for k in range(n + 1)),
    "A006013": lambda n: fuss(3, 2, n),
    "A006318": lambda n: sum(comb(n + k, 2 * k) * catalan(k) for k in range(n + 1)),
    "A027307": lambda n: sum(comb(n, k) * _paths(n, k) for k in range(n + 1)),
}


def _paths(n, k):
    return Fraction(comb(2 * n + k + 1, n), 2 * n + k + 1)


@pytest.mark.parametrize("number", KNOWN_SERIES)
def test_the_cited_series_have_their_known_terms(number):
    assert read(f"{number}(x)").terms(9) == [CITED[number](n) for n in range(9)]
    assert number in MANUAL


@pytest.mark.parametrize(
    ("text", "terms"), re.findall(r"^\| `(.+)` \| ([-\d/, ]+) \|", MANUAL, re.M)
)
def test_the_examples_of_the_manual_start_as_it_says(text, terms):
    shown = list(map(Fraction, terms.split(",")))
    assert read(text).terms(len(shown)) == shown


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sqrt(x)", "fractional powers"),
        ("1/x", "pole at 0"),
        ("sqrt(2-x)", "irrational"),
        ("exp(1+x)", "irrational"),
        ("1 + sqrt(2)*x", "irrational"),
        ("sqrt(x-1)", "negative number"),
        ("(x-1)^(1/3)", "if the real root is meant"),
        ("x/c(1+x)^2, where c = 1/(1-x)", "ambiguous"),
        ("1/(1-x) = 1 + x + O(x^2)", "leave the series open"),
        ("A = 1 + x*A^2 = 1 + x + ...", "leave the series open"),
        ("log(2+x)", "starts with 1"),
        ("exp(1/x)", "no power series"),
        ("1/(sqrt(1-x)^2-1+x)", "divides by 0"),
        ("exp(exp(x)-1)", "nests exp or log"),
        ("1/(2-exp(x))", "division by a sum with exp or log"),
        ("A = 1 + x*exp(x)*A^2", "equation with exp or log"),
        ("G(0)/2, where G(k) = 1 + x/G(k+1)", "continued fraction"),
        ("cosh(sqrt(3)*x)", "takes exp of what is no power series"),
        ("sin(x)", "outside the class"),
        ("(1+x)^x", "exponent must be a rational number"),
        ("1/(1-k*x)", "k is not defined"),
        ("A = 1 + x*A(x^2)", "not polynomial"),
        ("A = x*exp(A)", "not polynomial"),
        ("A = 1 + x*B^2", "not defined"),
        ("f, where f = 1 + x*g and g = 1 + x*f^2", "by one another"),
        ("A^2 = x", "no power series over the rationals solves"),
        ("A = 1 + x*A^2, a(2) = 3", "has these first terms"),
        ("1/(1-x), a(2) = 3", "does not have these first terms"),
        ("A^2 = 1 + x, a(0) = 1, A(0) = -1", "two values"),
        ("A - A^2 = x", r"'A\(0\) = 0' or 'A\(0\) = 1'"),
        ("A^2 = x^2*(1+A)", r"'A = -x \+ O\(x\^2\)' or 'A = x \+ O\(x\^2\)'"),
        ("g^2, where g^2 = 1 + x*g", "several solutions"),
        ("(A-1-x*A^2)^2 = 0", "repeated factor"),
        ("A = A", "every series"),
        ("Series_Reversion(x^2)", "starts with a multiple"),
        ("A999999(x)", "not known"),
        ("1/(1-x) for n > 2", "no range"),
        ("1/(1-x) = 1 + x/(1-x) = 2", "one equation"),
        ("(1+x)^1000000", "limit"),
        ("((2^1000)^1000)^1000", "limit"),
        ("(1+x)^(1/1000)", "limit"),
        ("A = 1 + x*A^25", "limit"),
        ("1/(1-x^1500)", "limit"),
        (" + ".join(f"sqrt(1+{k}*x)" for k in range(1, 9)), "limit"),
        ("sqrt(1+x*sqrt(1+x*(1+x*(1+3*x+x^7)^(1/3))^(1/2)) + x^5)", "limit"),
    ],
)
def test_refusals_name_their_cause(text, cause):
    with pytest.raises(BadInput, match=cause):
        series_claims(read(text))


def test_what_was_changed_or_passed_over_is_said():
    assert read(CATALAN).notes == ()
    regrouped = read("1/(2*x) - sqrt(1-4*x)/(2*x)")
    assert regrouped.text == "(1 - sqrt(1 - 4*x))/(2*x)"
    assert "regrouped" in regrouped.notes[0]
    assert read("1/(1-x), where c = 1 + x").notes == ("c is defined but not used",)


def test_a_rational_function_comes_in_lowest_terms():
    assert rational_function(read("(x^2-1)/(2*x-2)/(1-x/3)").sides[0]) == ([3, 3], [6, -2])
    assert rational_function(read(CATALAN).sides[0]) is None
