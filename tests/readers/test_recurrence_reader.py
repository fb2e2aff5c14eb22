import time
from pathlib import Path

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from hardinian.formats.entries.entry import read_entry
from hardinian.formats.formulas.printer import recurrence_text
from hardinian.formats.formulas.recurrence_text import read_recurrence
from hardinian.maths.recurrences.recurrence import Recurrence
from hardinian.maths.recurrences.stated import StatedRecurrence
from hardinian.support.errors import BadInput

DATA = Path(__file__).parents[1] / "data"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("recurrence") / "r.txt"

    def run(text):
        path.write_text(text, "utf-8")
        return read_recurrence(path)

    return run


def test_the_papers_recurrence_holds_on_the_oeis_terms():
    stated = read_recurrence(DATA / "kauers-koutschan.txt")
    recurrence, terms = stated.recurrence, read_entry(DATA / "A253217.seq").terms
    assert (recurrence.order, recurrence.degree, recurrence.start, stated.shift) == (5, 9, 1, 0)
    assert recurrence.coefficients[0][0] == 32 * 161046
    assert [recurrence.residual(n, terms[n - 1 : n + 5]) for n in range(1, 15)] == [0] * 14


@pytest.mark.parametrize(
    "text",
    [
        "n*a(n) = (4*n^2 - 2)*a(n-1) + 1 for n>2",
        "n a(n) = 2(2n^2-1)a(n-1) + 1, n >= 3.",
        "na(n) = (4n² − 2)·a(n−1) + 1 (n ≥ 3)",
        "a(n) = ((4*n**2 - 2)*a(n-1) + 1)/n if n > 2",
        "a[n] == (4 n - 2/n) a[n - 1] + 1/n for all n >= 3;",
        "For n > 2:\nn*f(n)\n  - (4*n^2 - 2)*f(n-1)\n  - 1 = 0",
        "%F A253217 Conjecture: n*a(n) = (4*n^2-2)*a(n-1) + 1 for n>2. - _A. Other_, Dec 09 2018",
        "%F A253217 Conjectures from _A. Other_, Dec 09 2018: (Start)\n"
        "%F A253217 n*a(n) = (4*n^2-2)*a(n-1) + 1 for n>2.\n%F A253217 (End)",
        "D-finite with recurrence n*a(n) +2*(-2*n^2+1)*a(n-1) -1=0, n>2. - A. Other, Jan 1 2020",
        "Recurrence for a(n), r = 2\nEmpirical: n*a(n) = (4*n^2 - 2)*a(n-1) + 1 for n>2",
        "$$ n \\cdot a_{n} = \\left(4n^{2} - 2\\right) a_{n-1} + 1, \\quad n \\geq 3 $$",
    ],
)
def test_ways_to_write_one_recurrence(read, text):
    # With n + 1 for n: (n + 1) a(n+1) - (4n^2 + 8n + 2) a(n) - 1 = 0 from n = 2 on.
    assert read(text) == StatedRecurrence(Recurrence(((-2, -8, -4), (1, 1)), 2, (-1,)), 1)


@pytest.mark.parametrize("style", ["oeis", "latex", "sympy"])
def test_what_guess_prints_reads_back(read, style):
    recurrence = Recurrence(((1, 0, -3), (), (0, 12)), 4, (-5, 1))
    assert read(recurrence_text(recurrence, style)) == StatedRecurrence(recurrence)


def test_default_start_gaps_and_initial_values(read):
    assert read("a(n+4) = a(n+2)") == StatedRecurrence(Recurrence(((-1,), (), (1,)), 1), -2)
    stated = read("a(1) = a(2) = 0, a(n) = a(n-1)/2 with a(3) = 8.")
    assert stated == StatedRecurrence(Recurrence(((-1,), (2,)), 3), 1, ((1, 0), (2, 0), (3, 8)))


polynomials = st.lists(st.integers(-99, 99), min_size=1, max_size=3).filter(lambda p: p[-1])


@given(st.lists(polynomials, min_size=1, max_size=3), polynomials, st.integers(-3, 3))
def test_what_sympy_prints_reads_back(read, coefficients, free, shift):
    n, a = sympy.Symbol("n"), sympy.Function("a")

    def moved(polynomial):
        return sum(c * (n - shift) ** e for e, c in enumerate(polynomial))

    left = sum(sympy.expand(moved(p)) * a(n - shift + i) for i, p in enumerate(coefficients))
    expected = Recurrence(tuple(map(tuple, coefficients)), 7 - shift, tuple(free))
    text = f"{left} = {-moved(free)} for n > 6"
    assert read(text) == StatedRecurrence(expected, shift)
    assert read(text.replace("**", "^").replace("*", " ")) == StatedRecurrence(expected, shift)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a(n) - a(n) = 0", "says nothing"),
        ("0*a(n) + 0*a(n+1) = 0", "says nothing"),
        ("⎛ 2    ⎞\n⎝n  + 1⎠⋅a(n + 1) = a(n)", "line 1: '[ 2    ]' may be exponents"),
        ("            n\na(n + 1) = 2 ⋅a(n)", "line 1: 'n' may be exponents"),
        ("a(n) = a(n-1), up to sign", "may change the equation"),
        ("a(n) = a(n-1) for n != 4", "may change the equation"),
        ("Sn = 2", "'Sn' is not known"),
        ("a(n) = a(n-1)^2", "not linear"),
        ("a(n) = 1/a(n-1)", "divides by something"),
        ("a(2n) = a(n)", "an index must be n plus"),
        ("a(n) = b(n-1)", "two sequences"),
        ("a(n) = a(n-1) + 4^n", "n in an exponent"),
        ("a(n) = a(n-1)/2n", "ambiguous"),
        ("a(n) = 1 000*a(n-1)", "did not expect '000'"),
        ("a(n) = 0.5*a(n-1)", "did not expect '0.5'"),
        ("a(n) = a(n-1) // 2", "'floor' has no place"),
        ("a(n) = a(n-1) % 2", "did not expect '%'"),
        ("a(n) = a(n-1)/(n-3)", "divides by zero at n = 3; write 'for n > 3'"),
        ("a(n) = a(n-1)/0", "divides by zero"),
        ("a(n) = a(n-2) for n > 1", "at n = 2 it needs a(0)"),
        ("a(n) = a(n-1) for n > 1 and n < 9", "the range must be"),
        ("a(n) = a(n-1) for even n", "did not expect 'for'"),
        ("For even n:\na(n) = a(n-1)", "line 1"),
        ("a(n) =\n a(n-1) +\n", "line 2: it ends early"),
        ("a(n) = (a(n-1)\n + 1", "line 2: a ')' is missing"),
        ("a(n) = a(n-1)\na(n) = a(n-2)", "line 2: there is a second '='"),
        ("5*a(n-1) - 4*a(n-2)", "there is no '='"),
        ("a(n) = __import__('os').getpid()", "did not expect '_'"),
        ("a(n) = " + "(" * 10_000 + "1" + ")" * 10_000, "nested past the limit"),
        ("a(n) = 9^9^9^9*a(n-1)", "exponent is past the limit"),
        ("a(n) = ((9^9999)^9999)^9999", "past the limit on its size"),
        ("a(n) = (n+1)^4000*(n+2)^4000", "degree is past the limit"),
        ("a(n) = " + "+".join(["(n+9)^4000"] * 1000), "past the limit on its size"),
        ("a(n) = (2^n+3^n+5^n)^9999", "past the limit on its size"),
        ("a(n) = a(n-1000000)", "shift is past the limit"),
        ("a(n) = a(n-1) for n > 99999999999", "past the limit"),
        ('{"format": 1,\n"order" 1}', "line 2: not valid JSON"),
        ('{"from": 1, "from": 2}', "a key twice"),
        ('{"a": ' + "[" * 100_000, "JSON"),
        ('{"format":1,"order":0,"degree":0,"from":1,"coefficients":[["0"]]}', "says nothing"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals_are_quick_and_name_the_cause(read, text, message):
    started = time.process_time()
    with pytest.raises(BadInput) as caught:
        read(text)
    assert message in str(caught.value)
    assert time.process_time() - started < 3


@pytest.mark.parametrize("mark", ["# for", "// valid for", "%"])
def test_a_comment_may_give_the_range(read, mark):
    assert read(f"a(n) = 2*a(n-1) {mark} n > 4") == read("a(n) = 2*a(n-1) for n > 4")


@pytest.mark.parametrize("tag", ["%F A002450", "A002450:", "A002450", "%F"])
def test_a_tag_is_reported(read, caplog, tag):
    assert read(f"{tag} (n)*a(n) = a(n-1)") == read("n*a(n) = a(n-1)")
    assert f"passed over the tag '{tag}'" in caplog.text


@pytest.mark.parametrize("above", ["A253026", "%F", "order = 2", "r = 2", "Numbers M_n"])
def test_a_line_above_is_reported_and_no_factor(read, caplog, above):
    assert read(f"{above}\na(n) = 4*a(n-1) + 1") == read("a(n) = 4*a(n-1) + 1")
    assert f"'{above}'" in caplog.text


@pytest.mark.parametrize("term", ["a_{n+2} - a_{n+1}", "a_{n+1}", "5 a_{n+1} - a_n"])
def test_the_first_line_of_an_equation_is_no_title(read, term):
    assert read(f"Recurrence: {term}\n+ 4 a_{{n-1}} = 1") == read(f"{term} + 4 a_{{n-1}} = 1")


@pytest.mark.parametrize("text", ["Recurrence: a(n)\n- 2*a(n-1) = 1", "Rule a_n\n+ a_{n-1} = 1"])
def test_a_title_that_ends_in_a_term_may_start_the_equation(read, text):
    with pytest.raises(BadInput, match="line 1: this may be a title or start the equation"):
        read(text)


def test_a_title_may_limit_the_recurrence(read):
    assert "the title" in read("Then for $n \\geq 5$ we have\n$$a_n = 2a_{n-1} + 1$$").doubt
    assert not read("Then we have\n$$a_n = 2a_{n-1} + 1$$").doubt


def test_sympys_latex_reads_back(read):
    n, b = sympy.Symbol("n"), sympy.Function("b")
    equation = sympy.Eq(b(n + 1), (4 * n + 2) * b(n) / (n + 2))
    assert read(sympy.latex(equation)) == read("(n+2)*a(n+1) = (4*n+2)*a(n)")


def test_an_a_number_may_name_the_sequence(read):
    assert read("A002450 (n) = 4*A002450 (n-1) + 1") == read("a(n) = 4*a(n-1) + 1")
    assert read("A000079 (n+1) = 2*A000079(n)") == read("a(n+1) = 2*a(n)")
    assert read("A000079 ((n+1)) = 2*A000079(n)") == read("a(n+1) = 2*a(n)")
    assert read("A000079 (a(n+1) - 2*a(n)) = 0") == read("a(n+1) = 2*a(n)")


@pytest.mark.parametrize(
    "words",
    [
        " (less one)",
        "  # for odd n",
        "\n# holds from n = 3",
        " (* for n >= 5 *)",
        " for n > 1 # n > 5",
        " # for n = 5, 6, ...",
        " # From n = 5",
        " # valid for indices >= 5",
        " # large n",
        r" \quad (n+1)",
    ],
)
def test_words_that_may_limit_a_recurrence_prevent_its_refutation(saved, words):
    with pytest.raises(BadInput, match="may limit it"):
        read_recurrence(saved("a(n) = 2*a(n-1)" + words)).require_meant()


@pytest.mark.parametrize(
    "text",
    [
        "a(n) = 2*a(n-1) (conjectured)  # doubling",
        "rec := a(n) = 2*a(n-1); rec",
        "a(n) = 2*a(n-1) # taken from notes, see <a.txt>",
        "a(n) = 2*a(n-1) (* rule *) + 1 for n > 2",
    ],
)
def test_harmless_words_do_not(saved, text):
    assert not read_recurrence(saved(text)).doubt
