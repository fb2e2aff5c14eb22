"""What `certify sum` reads in a text, which claim it asks of Lean, and what it refuses."""

import re
from importlib import import_module
from pathlib import Path

import pytest
import sympy

from direct_sums import AWKWARD, KNOWN, MATHAR, THIRDS, direct
from hardinian import BadInput, CouldNotCheck, Recurrence, StatedRecurrence, read_recurrence
from hardinian.certify import sum_equations
from hardinian.certify.sums import parse_sum, sum_claims, sum_sequence
from hardinian.formats.formulas.grammar import parse_formula
from hardinian.formats.formulas.printer import formula_text
from hardinian.maths.sums.values import value

ROW = "Sum_{k=0..n} binomial(n,k)"
SQUARES = "Sum_{k=0..n} binomial(n,k)^2"
MANUAL = (Path(__file__).parents[2] / "docs" / "sums.md").read_text("utf-8")


@pytest.fixture
def stated(tmp_path):
    def read(text):
        (tmp_path / "recurrence.txt").write_text(text)
        return read_recurrence(tmp_path / "recurrence.txt", offset=0)

    return read


def claims(text, recurrence=None):
    return sum_claims(parse_sum(text), recurrence)


def verdict(found):
    words = found.refutation or "; ".join(claim.words for claim in found.proved)
    return f"{words} | {found.read}"


def section(title):
    return MANUAL.partition(f"\n## {title}\n")[2].partition("\n## ")[0]


@pytest.mark.parametrize(
    "text",
    [
        "a(n) = Sum_{k = 0..n} C(n,k)^2/(k+1).",
        "Sum_{0<=k<=n} binomial(n,k)^2/(k+1)",
        "Sum(binomial(n, k)**2/(k + 1), (k, 0, n))",
        "Sum(binomial(n, k)**2/(k + 1), (k, 0, oo))",
        "sum(binomial(n,k)^2/(k+1), k=0..n)",
        "'sum(binomial(n,k)^2/(k+1), k, 0, n)",
        "Sum[Binomial[n, k]^2/(k + 1), {k, 0, n}]",
        "S = sum(k=0, n, binomial(n,k)^2/(k+1))",
        r"\sum\limits_{k \ge 0} \dbinom{n}{k}^2/(k+1)",
    ],
)
def test_notations(text):
    (side,) = parse_sum(text).sides
    assert formula_text(side) == "Sum_{k=0..n} binomial(n, k)^2/(k + 1)"


@pytest.mark.parametrize(
    "text", re.findall(r"`([^`]* = [^`]*)`", section("What a formula may have"))
)
def test_the_examples_of_the_manual_hold(text):
    assert claims(text).proved


def test_the_limits_of_the_manual_are_those_of_the_code():
    limits = {
        "letters": ("maths.sums.letters", "MAX_LETTERS"),
        "coefficient of a letter": ("maths.sums.summands", "MAX_SLOPE"),
        "constant term": ("maths.sums.summands", "MAX_OFFSET"),
        "constant exponent": ("maths.sums.summands", "MAX_EXPONENT"),
        "operands": ("maths.sums.summands", "MAX_OPERATIONS"),
        "period": ("maths.sums.sizes", "MAX_MODULUS"),
        "degree of a polynomial": ("maths.sums.sizes", "MAX_POLYNOMIAL_DEGREE"),
        "multiplied out": ("maths.sums.sizes", "MAX_TERMS"),
        "in one product": ("maths.sums.sizes", "MAX_FACTORS"),
        "neighbouring": ("maths.sums.sizes", "MAX_RATIO_DEGREE"),
        "order of your": ("certify.sum_recurrences", "MAX_ORDER"),
        "degree of your": ("certify.sum_recurrences", "MAX_DEGREE"),
        "order that": ("maths.sums.search.limits", "MAX_ORDER"),
        "degree that": ("maths.sums.search.limits", "MAX_DEGREE"),
        "inner sum": ("maths.sums.search.nested", "MAX_INNER_ORDER"),
        "written out": ("maths.sums.search.limits", "MAX_WRITTEN"),
        "factorial in a first": ("maths.sums.search.limits", "MAX_FACTORIAL"),
        "cases": ("maths.sums.search.limits", "MAX_CASES"),
        "monomials": ("certify.sum_recurrences", "MAX_MONOMIALS"),
        "digits": ("certify.sum_equations", "MAX_DIGITS"),
        "natural letter": ("certify.sum_equations", "MAX_N"),
        "operations": ("certify.sum_equations", "MAX_EVALUATED"),
    }
    rows = dict(re.findall(r"^\| ([^|]*) \| ([\d,]+) \|", section("Limits"), re.M))
    assert len(rows) == len(limits)
    for words, (module, name) in limits.items():
        (figure,) = (figure for what, figure in rows.items() if words in what)
        assert figure == f"{getattr(import_module(f'hardinian.{module}'), name):,}"


@pytest.mark.parametrize("text", [*KNOWN, *AWKWARD])
def test_what_is_shown_as_read_is_the_same_sum(text):
    (side,) = parse_sum(text).sides
    assert value(parse_sum(formula_text(side)).sides[0], {"n": 12}) == direct(text, 13)[12]


def test_bounds_that_are_not_whole_are_rounded_inwards():
    (side,) = parse_sum("Sum_{k=n/3..n/2} k").sides
    assert [value(side, {"n": n}) for n in range(20)] == [
        sum(k for k in range(20) if n <= 3 * k and 2 * k <= n) for n in range(20)
    ]


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("hypergeom([-n/2,(1-n)/2],[2],4)", [1, 1, 2, 4, 9, 21, 51]),  # A001006
        ("hypergeom([-n,-n,-n],[1,1],-1)", [1, 2, 10, 56, 346, 2252]),  # A000172
        ("hypergeom([-n,n+1],[1],-1)", [1, 3, 13, 63, 321, 1683]),  # A001850
        ("n!!", [1, 1, 2, 3, 8, 15, 48]),  # A006882
        ("Lucas(n)", [2, 1, 3, 4, 7, 11]),  # A000032
        ("Product_{k=1..n} (4*k^2-1)", [1, 3, 45, 1575, 99225]),  # A079484
        ("FallingFactorial(2*n,n)", [1, 2, 12, 120, 1680]),  # A001813
        ("binomial(binomial(n,2),2)", [0, 0, 0, 3, 15, 45, 105]),  # A050534
    ],
)
def test_published_terms(text, terms):
    (side,) = parse_sum(text).sides
    assert [value(side, {"n": n}) for n in range(len(terms))] == terms


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{SQUARES} = binomial(2*n,n)", "for all n >= 0 | "),
        (f"{SQUARES} = binomial(2*n,n) + 0^n for n > 0", "for all n >= 1"),
        ("Eq(Sum(binomial(n, k)*2**30, (k, 0, n)), 2**(n + 30))", "for all n >= 0"),
        (f"{SQUARES} = binomial(2*n,n) + 0^n", "fails at n = 0: the sides are 1 and 2"),
        # The sides agree far beyond the order of their recurrence: its leading term has a root.
        (f"{ROW} = 2^n + binomial(n,40)", "fails at n = 40"),
        (f"{ROW} = Sum_{{k=0..35}} binomial(n,k)", "fails at n = 36"),
        (f"{ROW}*C(m,k) = C(n+m,m) + C(m,35)*C(n,20)", "fails at n = 20, m = 35"),
        (f"{ROW}*x^k = (1+x)^n + 3*x - 1", "fails at n = 0, x = 1/5"),
        (r"\sum_{k=0}^{n} \begin{pmatrix} n \\ k \end{pmatrix} = 2^n", "for all n >= 0"),
        (r"\sum_{k=0}^{n}\binom{n}{k} = 2^n \qquad (3)", "n >= 0 | passed over the label '(3)'"),
        (f"{ROW} = 2^n. - _A. Name_, Jan 02 2020", "| passed over the remark '_A. Name_"),
        ("Sum_{k=0..m} C(m,k) = 2^m", "for all m >= 0 | m is a natural number"),
        ("Sum_{n=0..m} C(m,n) = 2^m", "for all m >= 0"),
        (f"({ROW}) + k = 2^n + k", "(Sum_{j=0..n} binomial(n, j)) + k"),
        (f"{ROW} = Sum_{{j=0..n}} C(n,n-j) = 2^n + 1", "= 2^n + 1 fails at n = 0"),
        ("(x+y)^2 = x^2+y^2", "fails at x = 1/3, y = 1/5"),
        (r"\sum_k \binom{n-1}{k} = 2^{n-1}, n \ge 1", "Sum_{k=0..n - 1} binomial(n - 1, k) ="),
        (r"\sum_k \binom{x}{m+k}\binom{y}{n-k} = \binom{x+y}{m+n}", "Sum_{k=-m..n} "),
        (r"\sum_{k=0}^n \binom{n-k}{k} = F_{n+1}", "| took F(...) for Fibonacci"),
        (r"\sum_{k=0}^n C_k^2 C_n^k = 2^{n-2} C_n^2", "| took C_n^k for binomial(n, k)"),
        ("Sum_{k=2..n} 1 = n-1", "fails at n = 0: the sides are 0 and -1 | a last index is well"),
        (f"{ROW}*(-1)^k/(n-5) = 0 for all n", "fails at n = 0"),
        (f"{ROW}*x^k = (1+x)^n for all real x", "and all rational x | "),
        (f"{ROW}*(1+1/λ)^k", "λ*a(n+1) - (2*λ + 1)*a(n) = 0"),
        # A stated range is never narrowed; without one, the claim may start after its poles.
        (f"{ROW}*(-1)^k/(n-5) = 0 for n >= 0", "fails at n = 0"),
        (f"{ROW}*(-1)^k/(n-5) = 0 for n != 5", "fails at n = 0"),
        (f"{ROW}*(-1)^k/(n-5) = 0 for n > 0, n != 5", "for all n >= 1 with n != 5 |"),
        (f"{ROW}*(-1)^k/(n-5) = 0", "n >= 6 | it starts at n = 6, since 1/(n - 5) has a pole"),
        (f"{ROW}/(n-4) = 2^n/(n-4)", "for all n >= 0, where it has a value: n != 4"),
        (f"{ROW}*k/n = 2^(n-1)", "for all n >= 1 | it starts at n = 1"),
        ("Sum_{k=0..n} C(n-1,k) = 2^(n-1)", "for all n >= 1 | it starts at n = 1"),
        ("Sum_{k=0..n} C(n-1,k) = 2^(n-1) for n >= 0", "fails at n = 0: the sides are 1 and 1/2"),
        ("Sum_{k=0..n} C(n-1,k-1) = 2^(n-1)", "for all n >= 1"),
        ("Sum_{k=0..4} C(n,k) = 2^n for n <= 4", "for all n >= 0 with n <= 4"),
        ("C(n,k) = n!/(k!*(n-k)!)", "for all natural n, k, where it has a value: n >= k"),
        ("Sum_{k=0..n} x^k = (1-x^(n+1))/(1-x) for x != 1", "where it has a value: 1 - x != 0"),
        # Two negative arguments do not matter where another factor is 0.
        ("k*C(n,k) = n*C(n-1,k-1)", "for all natural n, k |"),
        ("C(n,m)*C(m,k) = C(n,k)*C(n-k,m-k)", "for all natural n, k, m |"),
    ],
)
def test_equations(text, words):
    found = claims(text)
    assert words in verdict(found)
    assert (found.refutation is not None) == ("fails" in words)


def test_sympy_objects_are_read_as_they_are():
    n, k, x, y = sympy.symbols("n k x y")
    left = sympy.Sum(sympy.binomial(x, k) * sympy.binomial(y, n - k), (k, 0, n))
    found = claims(sympy.Eq(left, sympy.binomial(x + y, n)))
    assert "for all n >= 0 and all rational x, y" in verdict(found)
    assert "fails at n = 1" in claims(sympy.Eq(left, sympy.binomial(x - y, n))).refutation
    assert claims(sympy.hyper([-n, -n], [1], 1)).recurrence == claims(SQUARES).recurrence
    assert claims(sympy.Eq(sympy.rf(x, n), sympy.Product(x + k, (k, 0, n - 1)))).proved


@pytest.mark.parametrize(
    ("text", "recurrence", "words"),
    [
        (THIRDS, MATHAR, "holds for all n >= 3"),
        (THIRDS, MATHAR.replace("+2*", "+3*"), "fails at n = 3"),
        (ROW, "a(n) = 3*a(n-1) - 2*a(n-2)", "holds for all n >= 2"),
        (f"{ROW} for n > 4", "a(n) = 2*a(n-1), a(0) = 1", "holds for all n >= 5"),
        ("Sum_{k=1..n} binomial(n,k)", "a(n+1) = 2*a(n) + 1", "holds for all n >= 0"),
        (ROW, "a(n) = 2*a(n-1), a(0) = 3", "fails at n = 0"),
        ("Sum_{k=m..n} C(n-m,k-m) for m <= n", "a(n) = 2*a(n-1)", "n >= 1 and n >= m + 1"),
        (f"{ROW} + C(0,n-5) for n != 5", "a(n) = 2*a(n-1)", "n >= 1 with n != 6 and n != 5"),
        ("Sum_{k=0..5} C(n,k) for n <= 5", "a(n) = 2*a(n-1)", "n >= 1 with n <= 5"),
        (f"{ROW}*k/n", "a(n) = 2*a(n-1)", "holds for all n >= 2"),
        (f"{ROW}*x^k*(1-x)^(n-k)", "a(n) = a(n-1), a(0) = 1", "n >= 1 and all rational x"),
        (f"{ROW}*x^k", "a(n) = 2*a(n-1)", "fails at n = 1, x = 1/3"),
    ],
)
def test_stated_recurrences(stated, text, recurrence, words):
    found = claims(text, stated(recurrence))
    assert words in (found.refutation or found.claims[1].words)
    assert (found.recurrence is None) == ("fails" in words)


def test_sympys_assumptions_and_backward_sums():
    k, m = sympy.symbols("k m")
    n, odd = sympy.Symbol("n", positive=True, integer=True), sympy.Symbol("n", odd=True)
    row = sympy.Sum((-1) ** k * sympy.binomial(n, k), (k, 0, n))
    assert "for all n >= 1" in verdict(claims(sympy.Eq(row, 0, evaluate=False)))
    with pytest.raises(BadInput, match="is odd"):
        claims(sympy.Eq(row.subs(n, odd), 1, evaluate=False))
    with pytest.raises(BadInput, match="unlike SymPy"):
        claims(sympy.Eq(sympy.Sum(1, (k, m, n)), n - m + 1))


def test_all_integers_are_more_than_the_theorem_has():
    assert "n is a natural" in claims(f"{ROW} = 2^n for all integers n").shortfall
    assert "m is a natural" in claims("C(m,k) = C(m,m-k) for all real m").shortfall
    for words in ("integers n >= 0", "nonnegative integers n", "positive integers n"):
        assert not claims(f"{ROW} = 2^n for all {words}").shortfall


def test_the_range_of_a_recurrence_is_not_narrowed(stated):
    with pytest.raises(BadInput, match="pole at n = 0, within the stated range"):
        claims(f"{ROW}*k/n", stated("a(n) = 2*a(n-1) for n >= 1"))


def test_initial_values_do_not_narrow_a_recurrence_for_all_n(stated):
    odd, rule = "Sum_{k=0..n} C(n,2*k+1)", "a(n+1) = 2*a(n){}, a(0) = 0, a(1) = 1"
    assert "for all n >= 1" in verdict(claims(odd, stated(rule.format(""))))
    assert "fails at n = 0" in verdict(claims(odd, stated(rule.format(" for all n"))))


@pytest.mark.parametrize(
    ("ending", "is_short"),
    [
        ("for all integers n <= 5", True),
        (r", n \in \mathbb{Z}", True),
        ("for integers n > 2", False),
    ],
)
def test_integers_are_covered_only_where_they_are_natural(ending, is_short):
    assert bool(claims(f"{ROW} = 2^n {ending}").shortfall) == is_short


def test_a_proved_claim_reads_back():
    (claim,) = claims("Sum_{k=m..n} C(n,k)*C(k,m)*x^k = C(n,m)*x^m*(1+x)^(n-m) for n >= m").proved
    assert "natural n, m" in claim.words and "rational x" in claim.words
    words = claim.words.partition(", where")[0]
    assert claims(words).proved[0].words == claim.words


def test_the_printed_recurrence_can_be_read_again(stated):
    found = claims(THIRDS)
    assert stated(found.claims[1].words).recurrence == found.recurrence


def test_a_late_start_is_explained():
    assert "starts at n = 10, since (n - k)! has a pole at n = 9" in claims(list(KNOWN)[-1]).read


def test_a_sequence_starts_after_its_poles_and_disputed_values():
    texts = "Sum_{k=0..n} C(n-1,n-k)", "Sum_{k=0..n} C(n-1,k-1)", "1/(n-3)"
    assert [sum_sequence("a", parse_formula(text)).first for text in texts] == [0, 1, 4]


def test_a_narrower_claim_is_marked_as_such(monkeypatch):
    search = sum_equations.sum_witness

    def only_with_a_condition(claim):
        if claim.condition.head == "always":
            raise CouldNotCheck("no proof was found")
        return search(claim)

    monkeypatch.setattr(sum_equations, "sum_witness", only_with_a_condition)
    found = claims("Sum_{k=0..n} C(k,m) = C(n+1,m+1)")
    assert found.shortfall == "no proof was found"
    assert "with n >= 1 and m >= 1" in verdict(found)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{ROW}/(k-3)", r"1/\(k - 3\) has a pole at n = 3, k = 3"),
        (f"{ROW}*x^k/(k-3)", "likewise for infinitely many n"),
        (f"{ROW}/(n-2*k+1)", "has a pole at n = 1, k = 1"),
        (f"{ROW}*(-1)^k/(n-5) = 0 for n >= 1", "pole at n = 5, within the stated range"),
        ("C(x,k) = x/k*C(x-1,k-1) for k >= 0", "pole at k = 0, within the stated range"),
        ("(n-m)!*(m-n-1)! = 5", "no value anywhere"),
        (
            "C(n,k) = C(n-1,k) + C(n-1,k-1)",
            r"binomial\(n - 1, k - 1\) .* n = 0, k = 0, .*for n >= 1 or k >= 1",
        ),
        ("Sum_{k=0..n} C(-n,k-1)", "at n = 1, k = 0, and programs disagree"),
        ("Sum_{k=0..n} 1/(n-2*k)!", "has a pole at n = 1, k = 1"),
        ("Sum_{k=0..n} 1/binomial(n,2*k)", "has a pole"),
        (f"{ROW}*(-3/4)^k = 2^-2n", "ambiguous"),
        ("Sum_{k=0..n} k^n", "has 'k' in its base"),
        ("Sum_{k=0..n} 2^(k^2)", "not linear"),
        ("Sum_{k=0..n} binomial(n*k,k)", "not linear"),
        ("Sum_{k=0..n^2} k", "not linear"),
        ("Sum_{k=0..n} binomial(n,k/2)", "no integer"),
        ("Sum_{k=0..n} 1/(n^2+k^2+1)", "one linear form"),
        ("Sum_{k=0..n} 1/(2^k+1)", "must be a polynomial"),
        ("Sum_{k=0..n} sqrt(k)", "sqrt"),
        ("Sum_{k=0..n} A000108(k)", "sequence 'A000108'"),
        ("Sum_{k>=0} x^k = 1/(1-x)", "infinite"),
        ("Sum_{k>=0} C(n-k,k)", "negative upper argument"),
        (r"\sum_k \binom{n}{k}/(k+1)", "low indices"),
        ("Sum_{k=0..min(m,n)} k", "min or max"),
        ("hypergeom([1,1],[2],x)", "does not terminate"),
        ("Product_{k=1..n} (k^2+1)", "must be linear"),
        ("Sum_{k=0..n} Sum_{j=0..k} Sum_{i=0..j} C(n,k)*C(k,j)*C(j,i)", "three deep"),
        (f"1/({ROW})", "divides by a sum"),
        ("Sum_{k=0..n} 1/0", "divides by zero"),
        (f"{ROW} for n < 5", "without a last n"),
        (f"{ROW} for n >= -1", "starts at 0"),
        (f"{ROW} = 2^n for k >= 1", "the index 'k'"),
        (f"{ROW} = 2^n for n > 3 and n < 2", "no natural numbers"),
        (f"{ROW} = 2^n (up to sign)", "may change"),
        (f"{ROW} = 2^n + 1 (less one)", "may limit it"),
        (f"{ROW}*(-1)^k/(n-5) = 0 for all n > 0", "within the stated range"),
        (f"{ROW}*k/n = 2^(n-1) for all n", "within the stated range"),
        (f"{ROW}*p^k*(1-p)^(n-k) = 1 for 0 < p < 1", "natural number below 2"),
        ("(1+i)^4 = -4", "false with i for any rational"),
        ("(x)_n = n!*C(x,n)", "rising factorial"),
        (f"{ROW}*C(m,k) for m = n", "no place for all the terms"),
        ("Sum_{k=0..n} 1/(k*x+n) = 0*x for n = 0", "no value anywhere"),
        (f"H_n = {ROW}", "ambiguous"),
        (f"{ROW} = F(n)", "false with F"),
        (f"{ROW} ~ 2^n", "asymptotic"),
        ("", "give a sum"),
        ("__import__('os').system('true')", "."),
        (f"{ROW}*(a+b+c+d+f)", "limit of 5"),
        (f"{ROW}^13", "ratio of neighbouring terms is past the limit"),
        (f"{ROW}^11", "past the limit"),
        (f"{ROW}^1000000", "past the limit"),
        ("Sum_{k=0..n} ((k^20)^20)^20", "past the limit"),
        ("Sum_{k=0..n} (((2^20)^20)^20)^20", "past the limit"),
        ("Sum_{k=0..n} (2^k+3^k)^20", "past the limit"),
        ("Sum_{k=0..1000*n} k", "past the limit"),
        ("C(n,m) = 0 for m > 1000*n", "past the limit"),
        ("Sum_{k=floor(n/7)..floor(n/5)} k", "past the limit"),
        ("Sum_{k=0..n} ((n+k+200)!^12 + (n+k)!^12)", "past the limit"),
        ("1+" * 3000 + "1", "past the limit"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(BadInput, match=cause):
        claims(text)


@pytest.mark.parametrize(
    ("text", "recurrence", "cause"),
    [
        (f"{ROW} = 2^n", Recurrence(((-2,), (1,))), "not with an equation"),
        (ROW, Recurrence(((-2,), (1,)), modulus=7), "modulo"),
        (ROW, Recurrence(((0,), (0,))), "are 0"),
        (ROW, Recurrence(((1,),) * 30), "at most order"),
    ],
)
def test_refused_recurrences(text, recurrence, cause):
    with pytest.raises(BadInput, match=cause):
        claims(text, StatedRecurrence(recurrence))


@pytest.mark.parametrize("equation", [f"{SQUARES} = binomial(2*n,n)", f"{ROW}*x^k = (1+x)^n", ROW])
def test_values_out_of_reach_leave_the_claim_open(equation):
    with pytest.raises(CouldNotCheck, match="n = 5000"):
        claims(f"{equation} for n >= 5000")


def test_a_large_number_may_be_a_denominator():
    found = sum_claims(parse_sum("Sum_{k=0..n} C(n,k)/534901 = 2^n/534901"))
    assert found.proved[0].words.endswith("= 2^n/534901 for all n >= 0")
