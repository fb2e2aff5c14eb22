"""The parser and the printer of formulas. The examples of docs/formulas.md are run here."""

import random
import re
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import pytest
import sympy

from hardinian.formats import recurrence_json
from hardinian.formats.formulas import conditions, tokens
from hardinian.formats.formulas.grammar import parse_formula
from hardinian.formats.formulas.printer import condition_text, formula_text, recurrence_summary
from hardinian.formats.formulas.recurrence_text import read_recurrence
from hardinian.formats.formulas.remarks import closing
from hardinian.formats.formulas.statement import opening, parse_statement, split_statements
from hardinian.maths.linear import Linear, linear
from hardinian.maths.recurrences import normal_form
from hardinian.maths.trees import (
    BINDERS,
    FUNCTIONS,
    FormulaError,
    Node,
    free_letters,
    substituted,
)
from hardinian.questions.from_sympy import as_statement

MANUAL = (Path(__file__).parents[2] / "docs" / "formulas.md").read_text("utf-8")


def statement_text(statement):
    """What the statement claims, without its labels and remarks."""
    text = {"": "", "ordinary": "G.f.: ", "exponential": "E.g.f.: "}[statement.series]
    if statement.unknown is not None:
        text += f"{formula_text(statement.unknown)} satisfies "
    text += f" {statement.relation} ".join(map(formula_text, statement.sides))
    if statement.conditions:
        text += " for " + " and ".join(map(condition_text, statement.conditions))
    values = [f"{formula_text(term)} = {value}" for term, value in statement.values]
    if values:
        text += ", with " * bool(statement.sides) + ", ".join(values)
    for place, (left, right) in enumerate(statement.definitions):
        sign = "is" if isinstance(right, Node) and right.head == "gf" else "="
        text += (
            f"{' and' if place else ', where'} {formula_text(left)} {sign} {formula_text(right)}"
        )
    return text


def rows(*header):
    """The cells of each row in the manual's tables with this header."""
    tables = re.findall(rf"^\| {' [|] '.join(header)} \|\n.*\n((?:\|.*\n)+)", MANUAL, re.M)
    assert tables
    return [line[2:-2].split(" | ") for table in tables for line in table.splitlines()]


def examples(*header):
    """Each piece of code in the first column, with those in the second."""
    coded = [[re.findall("`(.*?)`", x.replace(r"\|", "|")) for x in row] for row in rows(*header)]
    return [(text, results) for texts, results in coded for text in texts]


@pytest.mark.parametrize(("text", "printed"), examples("written", "read as"))
def test_notations_of_the_manual(text, printed):
    statement = parse_statement(text)
    assert [statement_text(statement)] == printed
    assert not statement.remarks
    assert replace(parse_statement(*printed), labels=()) == replace(statement, labels=())


@pytest.mark.parametrize(("text", "reported"), examples("written", "reported"))
def test_labels_and_remarks_of_the_manual(text, reported):
    statement = parse_statement(text)
    assert statement_text(statement) == "a(n) = n"
    assert [*statement.labels, *(remark.text for remark in statement.remarks)] == reported


@pytest.mark.parametrize(("text", "message"), examples("written", "the message has"))
def test_refusals_of_the_manual(text, message):
    with pytest.raises(FormulaError, match=re.escape(*message)):
        parse_statement(text)


@pytest.mark.parametrize(("text", "understood"), examples("in the file", "read as"))
def test_recurrences_of_the_manual(saved, text, understood):
    assert [recurrence_summary(read_recurrence(saved(text)))] == understood


def test_the_manual_has_the_limits_of_the_code():
    assert [int(row[1].replace(",", "")) for row in rows("what", "at most", "why")] == [
        tokens.MAX_TOKENS,
        tokens.MAX_NESTING,
        conditions.MAX_START,
        normal_form.MAX_EXPONENT,
        normal_form.MAX_DEGREE,
        normal_form.MAX_SHIFT,
        normal_form.MAX_BITS,
        normal_form.MAX_WORK,
    ]


def test_the_manual_has_the_limits_of_json():
    degree, digits = recurrence_json.MAX_DEGREE, recurrence_json.MAX_DIGITS
    assert f"the degree {degree:,} and numbers of {digits:,} digits" in MANUAL


def test_the_tree_of_a_sum():
    half = Node("floor", (Node("*", ("n", Node("inverse", (2,)))),))
    summand = Node("*", (Node("binomial", ("n", "j")), Node("!", ("j",))))
    tree = parse_formula("Sum(binomial(n, j)*factorial(j), (j, 0, n//2)).doit()")
    assert tree == Node("sum", (summand, "j", 0, half))
    assert free_letters(tree) == {"n"}


@pytest.mark.parametrize(
    ("text", "bracketed"),
    [
        ("Sum_{k=0..n} k*n - n", "(sum(k=0,n,k*n)) - n"),
        ("Sum_{k=0..n} k + Sum_{k=1..n} k", "sum(k=0,n,k) + Sum[k, {k, n}]"),
        ("Sum_{j=0..n} j(j+1)", "sum(j*(j+1), j=0..n)"),
        ("Sum_{0<k<n/2} k", "Sum_{k=1..ceiling(n/2)-1} k"),
        (r"\sum^{m}_{j=0} (-1)^jx^j", "Sum_{j=0..m} (-1)^j*x^j"),
        (r"\sum_{k=0}^m (k+1)", "Sum_{k=0..m} (k+1)"),
        (r"1 - 3*n\2*n", "1 - (floor((3*n)/2)*n)"),
        ("-n//2", "floor((-n)/2)"),
        ("(3*n)!/n!^3", "factorial(3*n)/(factorial(n)^3)"),
        (r"\frac{n}{2} a_n + a_0", "(n/2)*a(n) + a(0)"),
        (r"\binom{n}{k}2^k", "C(n,k)*2^k"),
        ("Binomial[n, k] 2^k", "C(n,k)*2^k"),
        (r"\frac123^n", "(1/2)*3^n"),
        ("n^2k + 2^n(n+1)", "n^2*k + 2^n*(n+1)"),
        (r"Sum(k, (k,\ 0,\ n))", "Sum_{k=0..n} k"),
        ("Sum_{k=0..[sqrt(n)]} k", "Sum_{k=0..floor(sqrt(n))} k"),
        ("1 + [sqrt(5) + 1]^n", "1 + (sqrt(5) + 1)^n"),
        (r"\prod_{k=1}^n \frac{k}{n!}", "prod(k=1, n, k/n!)"),
        ("[1 - x/2]/[x/3]", "(1 - x/2)/(x/3)"),
    ],
)
def test_precedence(text, bracketed):
    assert parse_formula(text) == parse_formula(bracketed)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2*Sum_{k=0..n} n - 1 + C(n,k)", "after the end of its sum"),
        ("Sum[k, {k, 0, n}] // N", "did not expect 'N'"),
        ("Sum(k, (k, n))", "no upper bound"),
        ("Sum_{k=0} k", "two bounds"),
        ("Sum_{i+j+k=n} i", "two bounds"),
        ("Sum[k, {k, 0, n, 2}]", "did not expect ','"),
        ("sum(k, k=0..k)", "its own bounds"),
        (r"\begin{pmatrix} n & 1 \\ k & 2 \end{pmatrix}", "did not expect '&'"),
        (r"\begin{pmatrix} n \\ k \\ 1 \end{pmatrix}", "did not expect '1'"),
        (r"\left\{ n \atop k \right\}", "did not expect"),
        (r"a_n = \begin{cases} 1 \end{cases}", r"environment '\begin{cases}'"),
        (r"x = 1 \qquad y = 2", "a second '='"),
        (r"\lfloor x \rfloor = x, \quad x \in \mathbb{R}, x > 0", "must be integers"),
        ("floor(x) = x for all real x, x > 0", "must be integers"),
        (r"\left(\begin{gathered} n \\ k \end{gathered}\right)", "a line break"),
        (r"\left(\!\!{m \choose k}\!\!\right)", "did not expect"),
        (r"\sum \binom nk", "two bounds"),
        ("Stirling2(n, k)", "'Stirling2': no function"),
        ("(1+x)^2m", "a power like"),
        ("a(0) = 1/2, a(n) = 2*a(n-1)", "must be an integer"),
        ("(2) a(n) = 2*a(n-1) + (n-1)*a(n-2)", "a number in brackets"),
        *((f"{x} 2^n = f(n)", "a number in brackets") for x in ("(1.2)", "[3]", "(2a)", "(b)")),
        ("             n\na(n + 1) = ----- + a(n)\n           n + 2", "part of a fraction"),
        ("n + 1\n----- a(n) = a(n + 1)\nn + 2", "part of a fraction"),
        ("a(n) = n [n > 0]", "did not expect '>'"),
        ("a(n) = 2(yz + 1)", "did not expect 'yz'"),
        ("a(n) = n - phi. - _A. Name_, Jan 02 2020", "did not expect 'phi'"),
        ("a(n) = n mod 3", "did not expect 'mod'"),
        ("a(n) = n for n^2 > 3", "linear"),
        (r"a_n = n \quad \text{for } n \text{ square}", "did not expect 'square'"),
        ("a(n) >= n", "the range must be"),
        ("a(n) = n for n > 0, with a(n) = 0 for n < 0", "a second '='"),
        ("G.f.: C(x), where C(x) is the e.g.f. of A000108", "described in words"),
        ("G.f.: C(x), where C(x) is the g.f. of A000108 shifted", "described in words"),
        ("        n\na(n) = 2 *a(n-1)", "may be exponents"),
        ("⎛ 2    ⎞\n⎝n  + 1⎠⋅a(n + 1) = a(n)", "may be exponents"),
        ("n" + r"\2" * 1000, "nested"),
        ("Sum_{k=0..n} " * 1000, "nested"),
        ("Sum_{" + "k=0..n, " * 1000 + "k=0..n} k", "nested"),
        ("2" + r"\frac{" * 1000, "nested"),
        ("√" * 1000, "nested"),
        ("a_{" * 1000, "nested"),
        ("(x)_" * 1000, "nested"),
        ("(n > 0, " * 1000, "nested"),
        ("a(n) = n " + "with starting with " * 2000, "ends early"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(text, message):
    with pytest.raises(FormulaError, match=re.escape(message)):
        parse_statement(text)


@pytest.mark.parametrize(
    ("remark", "kind"),
    [
        (". - _Max Small_ and _A. Even_, Jan 02 2020", "credit"),
        (" [From J.-P. van Name, Jan 2 2009]", "credit"),
        (" (Thm. 2 in the paper)", "harmless"),
        (" (checked for n <= 100)", "harmless"),
        (" (verified with Maple for n up to 500)", "harmless"),
        (". - Ann Name", "harmless"),
        (", based on the above recurrence", "harmless"),
        (". - Al Name (al(AT)example.org), Jul 23 2004 [corrected by _Bo_]", "harmless"),
        (" (Vandermonde's identity)", "harmless"),
        (". - _Simon Plouffe_ in his 1992 dissertation", "harmless"),
        (". - _A. Name_, Jan 02 2020 [Corrected by _B. Name_, Jan 03 2020]", "harmless"),
        (". This conjecture is true (see the link)", "harmless"),
        (", on the second bisection", "unknown"),
        (". Bisection of A000045", "unknown"),
        (" (less one)", "unknown"),
        (" (from 3)", "unknown"),
        (" (verified for n <= 100, but false later)", "limiting"),
        (" (checked only for odd n)", "limiting"),
        (" as n -> oo", "limiting"),
        (", asymptotically", "limiting"),
        (", in absolute value", "limiting"),
        (" (approximately)", "limiting"),
        (". Except at n = 3", "limiting"),
        ("; G.f.: 1/(1-z)", "limiting"),
    ],
)
def test_kinds_of_remarks(remark, kind):
    statement = parse_statement("a(n) = -n" + remark)
    (found,) = statement.remarks
    assert statement_text(statement) == "a(n) = -n"
    assert (found.credit, found.limiting) == (kind == "credit", kind == "limiting")
    assert bool(statement.doubt) == (kind in ("unknown", "limiting"))


@pytest.mark.parametrize(
    "text",
    ["Asymptotically, a(n) {} 2^n", "a(n) {} c*2^n, where c = 0.56...", "a(n) {} n (n -> oo)"],
)
def test_an_equation_may_only_be_meant_in_the_limit(text):
    assert not parse_statement(text.format("~")).remarks
    with pytest.raises(FormulaError, match="may change the equation"):
        parse_statement(text.format("=")).require_unlimited()


@pytest.mark.parametrize(
    "label", ["(i)", "(A)", "(II)", "[3]", "(1-3)", "(3e)", "(3.1f)", "(A.1)", "(2.1.3)", "(**)"]
)
def test_a_label_is_no_factor(label):
    formula = r"\sum_{i=1}^n i = \binom{n+1}{2}"
    for text in (rf"{formula} \qquad {label}", rf"{label} \quad {formula}"):
        statement = parse_statement(text)
        assert (statement.sides, statement.labels) == (parse_statement(formula).sides, (label,))


@pytest.mark.parametrize(("text", "guess"), examples("written", "taken"))
def test_guesses_of_the_manual(text, guess):
    assert list(parse_statement(f"f(n) = {text}").guesses) == guess


@pytest.mark.parametrize(
    "text", ["0.5^n", "(-1)^{(n-k)}", "1 + -x", "n+-2", r"\sum_{k \ge m} \binom nk"]
)
def test_plain_notations_need_no_guess(text):
    assert not parse_statement(f"f(n) = {text}").guesses


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("-$a_n + 2a_{n-1} = 0$", "-a(n) + 2*a(n-1) = 0"),
        ("(2)(n+1) = f(n)", "2*(n + 1) = f(n)"),
        ("(2) a(n) - (n) a(n-1) = 0", "2*a(n) - n*a(n-1) = 0"),
        ("a*b*n = n  (a b)", "a*b*n = n*(a*b)"),
    ],
)
def test_what_only_looks_like_a_label_is_kept(text, printed):
    assert statement_text(parse_statement(text)) == printed


@pytest.mark.parametrize(
    "text",
    [
        "(2)a(n) = n",
        "(3) a(n) - (n-1)*a(n-1) = 0",
        r"(3)\sum_{k=0}^n \binom nk = 2^n",
        r"\sum_{m \le r} \binom nr \binom rm = 1",
    ],
)
def test_what_may_be_a_label_or_another_index_is_a_guess(text):
    assert parse_statement(text).guesses


def test_conjectures_are_told_by_a_label_or_a_remark():
    texts = "Empirical: a(n) = n", "a(n) = n (conjectured)", "Theorem: a(n) = n - _A. Guess_"
    assert [parse_statement(text).conjectured for text in texts] == [True, True, False]


def test_for_all_n_states_a_range():
    endings = "", " for all n", r", n \in \mathbb{N}", " for all natural numbers n and k"
    said = [parse_statement("T(n,k) = 1" + ending).universal for ending in endings]
    assert said == [set(), {"n"}, {"n"}, {"n", "k"}]


def test_a_range_may_go_beyond_the_natural_numbers():
    endings = "for all real n", "for all integers n", "where n is a natural number"
    said = [parse_statement(f"a(n) = 1, {ending}").unnatural for ending in endings]
    assert said == [{"n"}, {"n"}, set()]


def test_a_range_is_not_also_a_label():
    assert not parse_statement("a(n) = 1 for every positive integer n").labels


def test_sympy_assumptions_are_read():
    def read(**assumptions):
        return as_statement(2 ** sympy.Symbol("n", **assumptions))

    assert read(positive=True, integer=True).start() == 1
    assert read(nonnegative=True, integer=True) == read()
    read(positive=True).require_unlimited()
    assert read(positive=True).doubt
    with pytest.raises(FormulaError, match="odd"):
        read(odd=True).require_unlimited()


def test_a_display_may_be_indented():
    text = "\\[\n     a_n \\sim 4^{n-1} \\qquad (n\\to\\infty)\n   \\]"
    assert statement_text(parse_statement(text)) == "a(n) ~ 4^(n - 1)"


def test_parts_of_a_line():
    line = "a(0) = 1; for n > 0, a(n) = T(n,1). G.f.: -x. - _A. Name_, Jan 02 2020"
    first, second = split_statements(line)
    assert first == "a(0) = 1; for n > 0, a(n) = T(n,1)."
    labels, rest = opening(second)
    assert (labels.series, closing(rest)[0]) == ("ordinary", "-x.")


def test_a_consequence_is_a_formula_of_its_own():
    assert split_statements("a(n) = n. Hence a(n) = 1.") == ["a(n) = n.", "Hence a(n) = 1."]


def test_definitions_are_put_in():
    text = "c(x^2)*S + g, where S = 1 - u and u = 2*x and c(z) = 1/(z + u) and g = 1 + u*g"
    expanded = statement_text(parse_statement(text).expanded())
    assert expanded == "(1/(x^2 + 2*x))*(1 - 2*x) + g, where g = 1 + (2*x)*g"


def test_definitions_may_not_blow_up():
    letters = "bcdghijlmpqrsuvwyABDFGHIJKLM"
    steps = (f"{x} = {y}*{y}*{y}" for x, y in pairwise(letters))
    with pytest.raises(FormulaError, match="past the limit"):
        parse_statement("b, where " + " and ".join(steps)).expanded()


def test_substitution_keeps_an_index_apart():
    tree = substituted(parse_formula("Sum_{k=0..n} k*x"), {"x": "k", "k": 5})
    assert formula_text(tree) == "Sum_{j=0..n} j*k"


def test_linear_forms():
    form = linear(parse_formula("2*(n - m/4) - 3^2 + floor(7/2)"))
    assert form * 2 == Linear.of({"n": 4, "m": -1}, -12)
    assert linear(form.tree()) == form
    assert form.substituted({"m": Linear.of({"n": 4})}) == Linear.of({}, -6)
    assert [linear(parse_formula(x)) for x in ("n*k", "1/n", "1/0", "9^9^9", "n//2")] == [None] * 5


def random_tree(rng, depth):
    """A tree such as the parser gives."""
    if not depth or rng.random() < 0.15:
        return rng.choice([0, 1, 2, 17, *"nkxmjzeAα", Node("Pi", ()), Node("decimal", (50, 3))])

    def parts(count):
        return tuple(random_tree(rng, depth - 1) for _ in range(count))

    functions = sorted(FUNCTIONS.keys() - {"...", "decimal", "gf"})
    head = rng.choice([*"++**^", "neg", *BINDERS, rng.choice("azxT"), rng.choice(functions)])
    if head == "*":
        first, *rest = parts(rng.randint(2, 3))
        return Node(head, (first, *(rng.choice([x, Node("inverse", (x,))]) for x in rest)))
    if head in BINDERS:
        body, *bounds = parts(3)
        free = [x for x in "kjil" if not any(x in free_letters(bound) for bound in bounds)]
        return Node(head, (body, free[0], *bounds))
    if head == "hypergeom":
        return Node(head, (Node("list", parts(2)), Node("list", parts(0)), *parts(1)))
    return Node(head, parts({**FUNCTIONS, "+": rng.randint(2, 3), "^": 2, "T": 2}.get(head, 1)))


def test_what_is_printed_reads_back():
    rng = random.Random(1)
    for _ in range(1500):
        tree = random_tree(rng, 4)
        text = formula_text(tree)
        assert parse_formula(text) == tree, text
        assert parse_statement(f"y = {text}").sides == ("y", tree), text


def test_a_subscripted_exponent_keeps_its_brackets():
    assert formula_text(parse_formula("x^{x_k}")) == "x^(x_{k})"


def test_sympy_objects_are_walked():
    n, k, x = sympy.symbols("n k x")
    total = sympy.Sum(sympy.binomial(n, k) * x**k / (k + 1), (k, 0, sympy.oo))
    cases = {
        sympy.Eq(total, sympy.Function("a")(n)): "Sum_{k=0..oo} x^k*binomial(n, k)/(1 + k) = a(n)",
        sympy.Product(sympy.rf(x, k), (k, 1, n)): "Product_{k=1..n} RisingFactorial(x, k)",
        sympy.Rational(-3, 4) ** n / sympy.sqrt(x): "(-3/4)^n/sqrt(x)",
        sympy.hyper([-n], [2], x): "hypergeom([-n], [2], x)",
        sympy.factorial2(n) ** -2: "1/n!!^2",
        sympy.E: "exp(1)",
    }
    assert [statement_text(as_statement(item)) for item in cases] == list(cases.values())


@pytest.mark.parametrize(
    ("item", "message"),
    [
        (sympy.Symbol("n+1"), "not one letter"),
        (sympy.Symbol("n") + sympy.Symbol("n", integer=True), "the same name"),
        (sympy.Function("binomial")(1, 2), "'binomial' is not known"),
        (sympy.harmonic(sympy.Symbol("n"), 2), "with 2 arguments"),
        (sympy.Float(0.5), "'Float'"),
        (sympy.Catalan, "'Catalan'"),
        (sympy.Eq(1, 1), "evaluate=False"),
        (b"n", "not bytes"),
    ],
    ids=str,
)
def test_sympy_objects_that_are_refused(item, message):
    with pytest.raises(FormulaError, match=message):
        as_statement(item)
