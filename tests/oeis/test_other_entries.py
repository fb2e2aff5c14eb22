"""Entries that count none of our arrays. Their terms here come from Python's own arithmetic."""

import json
from math import comb, factorial

import pytest
from oeis_samples import DATA, entry_text, wrong
from sympy import Matrix

from hardinian import BadInput, SumEntryCheck, check_entry

FRANEL = "Sum_{k = 0..n} binomial(n,k)^3"
RECURRENCE = "(n+1)^2*a(n+1) = (7*n^2+7*n+2)*a(n) + 8*n^2*a(n-1)"
CUBES = [sum(comb(n, k) ** 3 for k in range(n + 1)) for n in range(12)]
CENTRAL = [comb(2 * n, n) for n in range(14)]
CATALAN = [comb(2 * n, n) // (n + 1) for n in range(14)]
FIBONACCI = [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233]
DERANGEMENTS = [
    sum((-1) ** k * factorial(n) // factorial(k) for k in range(n + 1)) for n in range(12)
]


def statuses(result):
    return {f.line: f.status for f in result.findings if f.line}


def test_a_whole_entry():
    result = check_entry(DATA / "sums" / "A105872.seq")
    first, second, *_ = result.lines()
    assert isinstance(result, SumEntryCheck)
    assert first.startswith("Took A105872 to be Sum_{k=0..floor(n/3)} binomial(2*n - 3*k, n),")
    assert second == "computed: the terms a(0) to a(24) are right"
    assert statuses(result) == {
        **dict.fromkeys((7, 8, 9), "computed"),
        10: "not understood",
        **dict.fromkeys((11, 12), "not checked"),
    }
    document = result.to_json()
    assert (document["kind"], document["identified_by"]) == ("sum", "line 5")
    assert document["sum"] in first


def test_a_misprint_is_listed(check):
    text = (DATA / "sums" / "A279013.seq").read_text("utf-8")
    assert statuses(check(text))[7] == "not understood"
    assert statuses(check(text.replace("(2*n7)", "(2*n-7)")))[7] == "computed"


@pytest.mark.parametrize(
    ("name", "formulas", "line"),
    [
        (f"The Franel number a(n) = {FRANEL}.", [], 2),
        (f"Franel numbers: {FRANEL}.", [], 2),
        (f"{FRANEL}.", [], 2),
        ("a(n) = Sum(binomial(n,k)^3, k=0..n).", [], 2),
        ("Franel numbers.", [f"{RECURRENCE}.", f"a(n) = {FRANEL}. - _A. Name_, Jan 01 2001"], 4),
        ("Franel numbers.", [f"Conjecture: a(n) = {FRANEL}.", f"a(n) = {FRANEL}."], 4),
        (
            "Franel numbers.",
            ["Conjectures: (Start)", f"a(n) = {FRANEL}. (End)", f"a(n) = {FRANEL}"],
            5,
        ),
        (f"Half of a(n) = 2*{FRANEL}.", [f"a(n) = {FRANEL}."], 3),
        ("Franel numbers.", ["a(n) = hypergeom([-n,-n,-n], [1,1], -1).", f"a(n) = {FRANEL}."], 4),
    ],
    ids=range(9),
)
def test_which_sum_is_the_definition(check, name, formulas, line):
    result = check(entry_text(CUBES[1:], name, *formulas, offset=1))
    assert result.source.number == line and result.holds


@pytest.mark.parametrize(
    ("terms", "text", "kind"),
    [
        (CATALAN, "a(n) = (2n)!/(n!*(n+1)!).", "closed form"),
        (CATALAN, "a(n+1) = binomial(2n+2,n)/(n+1).", "closed form"),
        (CATALAN, "a(n) = Product_{k=2..n} (n+k)/k.", "closed form"),
        (CATALAN, "a(n) = A000984(n)/(n+1).", "closed form"),
        (CATALAN, "a(n) = hypergeom([1-n,-n], [2], 1).", "closed form"),
        (CATALAN, "a(n) = 4^n*gamma(n+1/2)/(sqrt(Pi)*gamma(n+2)).", "closed form"),
        (FIBONACCI, "a(n) = ((1+sqrt(5))^n - (1-sqrt(5))^n)/(2^n*sqrt(5)).", "closed form"),
        (CATALAN, "a(n) = (1/n)*Sum_{k=1..n} binomial(n,k)*binomial(n,k-1).", "sum"),
        (CENTRAL, "a(n) = Sum_{k>=0} binomial(n,k)^2.", "sum"),
        (CATALAN, "Expansion of (1-sqrt(1-4*x))/(2*x).", "generating function"),
        (CATALAN, "G.f. A(x) satisfies A(x) = 1 + x*A(x)^2.", "generating function"),
        (CATALAN, "G.f.: 2/(1+S), where S = sqrt(1-4z).", "generating function"),
        (
            CENTRAL,
            "G.f.: 1/(1-2*x*C(x)), where C(x) is the g.f. of A000108.",
            "generating function",
        ),
        (DERANGEMENTS, "E.g.f.: exp(-x)/(1-x).", "generating function"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_a_formula_that_gives_the_terms_defines_them(check, terms, text, kind):
    for lines in ([text], ["Some numbers.", text]):
        result = check(entry_text(terms, *lines))
        assert result.holds and result.to_json()["kind"] == kind
    changed = [term + (n == 7) for n, term in enumerate(terms)]
    result = check(entry_text(changed, "Some numbers.", text))
    assert result.to_json()["kind"] == "terms" and not result.holds


def test_a_formula_that_disagrees_is_the_wrong_one_and_defines_nothing(check):
    name = "a(n) = Sum_{k=0..n} binomial(n,k)*3^k."
    result = check(entry_text([3**n for n in range(6)], name, "a(n) = 3*a(n-1)."))
    assert statuses(result) == {2: "wrong", 3: "computed"}
    assert wrong(result) == [(1, 4, 3)]


@pytest.mark.parametrize("name", ["Some numbers.", "a(n) = Sum_{k=0..n} binomial(n,k)^2."])
@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("%C Conjecture: a(n) = 7*a(n-1).", "wrong"),
        ("%e a(3) = 21.", "wrong"),
        ("%e G.f. = 1 + 2*x + 6*x^2 + 21*x^3 + ...", "wrong"),
        ("%F G.f.: -x. - _A. Name_, Jan 02 2020", "wrong"),
        ("%F E.g.f.: exp(2*x).", "wrong"),
        ("%H Index entries for linear recurrences, signature (4).", "wrong"),
        ("%F a(n) = (-1)^n*binomial(2*n,n), up to sign.", "not understood"),
        ("%F a(n) = A999999(n).", "not checked"),
        ("%C n*a(n) = (4*n-2)*a(n-1).", "computed"),
        ("%F a(n) = a(n-1)*(4*n-\n%F 2)/n.", "computed"),
        ("%F 10*n*a(n) = (4\n%F 0*n-20)*a(n-1).", "computed"),
        ("%F G.f.:\n%F 1/(1-2*x).", "wrong"),
        ("%o (PARI) a(n) = 7", "not checked"),
    ],
    ids=range(13),
)
def test_every_field_is_walked_with_or_without_a_definition(check, name, line, status):
    result = check(entry_text(CENTRAL, name, "a(2) = 6.") + line)
    assert [finding.status for finding in result.findings[2:]] == [status]


@pytest.mark.parametrize(
    ("formula", "status", "words"),
    [
        ("a(n) ~ 4^n/sqrt(Pi*n).", "computed", "fits"),
        ("a(n) ~ 0.5642*4^n/n^0.5.", "computed", "fits"),
        ("a(n) ~ 0.6*4.2^n/sqrt(n).", "wrong", "the growth is 4^n/n^0.5"),
        ("a(n) ~ 0.6*4^n/n.", "wrong", "like n^(0.5)"),
        ("a(n) ~ 0.58*4^n/sqrt(n).", "wrong", "tends to 0.97"),
        ("a(n) ~ (1 + 1/log(n))*4^n/sqrt(Pi*n).", "not checked", "do not settle"),
        ("a(n) ~ (1 + 9/sqrt(n))*4^n/sqrt(Pi*n).", "not checked", "do not settle"),
    ],
    ids=range(7),
)
def test_base_exponent_and_constant_are_compared_separately(check, formula, status, words):
    found = check(entry_text(CENTRAL, "a(n) = binomial(2*n,n).", formula)).findings[-1]
    assert found.status == status and words in found.message


@pytest.mark.parametrize(
    ("formula", "status", "words"),
    [
        ("Conjecture: a(n) = 2*a(n-1).", "computed", "n = 3..42; later n were not tried; no range"),
        ("Conjecture: a(n) = 2*a(n-1) for n > 0.", "wrong", "it only holds for n = 3.."),
        ("a(n) = 2*a(n-1).", "wrong", "it only holds for n = 3.."),
        ("Conjecture: a(n) = 2*a(n-1) + (-1)^n + 1.", "wrong", "it fails at n = 2"),
    ],
    ids=range(4),
)
def test_a_conjecture_without_a_range_is_meant_for_large_n(check, formula, status, words):
    terms = [1, 3, *(2**n for n in range(2, 9))]
    found = check(entry_text(terms, "G.f.: x + 1/(1-2*x).", formula)).findings[-1]
    assert found.status == status and words in found.message


def test_a_stated_range_is_not_narrowed_in_silence(check):
    result = check(entry_text(FIBONACCI, "Numbers.", "a(n) = a(n-1) + a(n-2) for n >= 0."))
    assert result.findings[-1].message == "for n < 2 it has terms before the first"
    result = check(entry_text(CENTRAL, "Numbers.", "a(n) = (4-2/n)*binomial(2n-2,n-1) for n >= 0."))
    assert result.findings[-1].message.startswith("at n = 0 the formula divides by zero")


def test_a_matter_of_convention_is_not_called_wrong(check):
    result = check(entry_text(FIBONACCI[1:], "a(n) = Sum_{k=0..2n} binomial(n-k,k).", "a(2) = 2."))
    assert result.holds and "negative upper argument" in result.findings[1].message


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["Numbers.", "a(n) = f(n)."], r"line 3: f\(...\) is not known"),
        (["Numbers.", "a(n) = 2*A999999(n)."], "line 3: it refers to A999999"),
        ([f"Numerators of {FRANEL}/7."], "no formula to try on its terms.* for it$"),
        (["Sum_{k=0..n} Stirling2(n,k)."], "line 2: did not expect 'Stirling2'"),
        (["Decimal expansion of 1/7."], "no formula to try on its terms"),
        (["Triangle.", "T(n,k) = binomial(n,k)."], "only checked for tables of our arrays"),
    ],
)
def test_a_refusal_gives_the_real_cause(check, lines, cause):
    with pytest.raises(BadInput, match=cause):
        check(entry_text(CUBES, *lines))


def test_a_known_number_is_never_taken_for_a_sum(check):
    text = "%S A253218 1,2,4,8,16\n%F A253218 a(n) = Sum_{k=0..n} binomial(n,k).\n%O A253218 0,2"
    with pytest.raises(BadInput, match="by its A-number the file is column 3"):
        check(text)
    assert not check(text.replace("0,2", "1,2")).holds


def test_arrays_with_other_rules_have_their_recurrences_tried(check):
    name = "Number of n X 2 binary arrays with no two adjacent ones."
    text = entry_text(
        [3, 7, 17, 41, 99, 239], name, "Empirical: a(n) = 2*a(n-1) + a(n-2).", offset=1
    )
    assert statuses(check(text)) == {3: "computed"}
    assert not check(text.replace("239", "240")).holds


def test_no_b_file_is_written_for_a_sum(cli, tmp_path):
    result = cli("oeis", DATA / "sums" / "A105872.seq", "--bfile", tmp_path / "b.txt", "--to", 5)
    assert result.returncode == 2 and not list(tmp_path.iterdir())


def test_several_files_and_folders_end_with_the_worst_outcome(cli, tmp_path):
    (tmp_path / "deep").mkdir()
    (tmp_path / "deep" / "good.seq").write_text(entry_text(CUBES, FRANEL, RECURRENCE))
    (tmp_path / "notes.md").write_text("Not an entry.")
    (tmp_path / "empty.seq").write_text("")
    result = cli("oeis", tmp_path, DATA / "A253218.seq")
    assert result.returncode == 2
    assert result.stdout.endswith("3 entries: 2 hold, 1 bad input.\n")
    result = cli("oeis", tmp_path, "-", "--json", stdin=entry_text(CUBES, FRANEL, "a(3) = 55."))
    document = json.loads(result.stdout)
    assert result.returncode == 1
    assert [entry["holds"] for entry in document["entries"]] == [True, False]
    assert [entry["file"] for entry in document["not_checked"]] == [str(tmp_path / "empty.seq")]


@pytest.mark.parametrize(
    ("name", "first"),
    [
        ("Determinant of the n X n matrix M(i,j) = binomial(2*i+2*j,i+j), 0 <= i,j <= n-1.", 0),
        ("Determinant of the n X n matrix M(i,j) = binomial(2*i+2*j,i+j).", 0),
        ("Determinant of n X n matrix whose (i,j)-th entry is C(2i+2j-4,i+j-2).", 1),
        ("a(n) = determinant of the n X n matrix M with M[i,j] = C(2i+2j-4,i+j-2).", 1),
        ("a(n+1) is the determinant of the (n+1) X (n+1) matrix m(i, j) = C(2i+2j,i+j).", 0),
        ("Determinant of the symmetric n X n Hankel matrix M(i,j) = C(2i+2j,i+j).", 0),
    ],
    ids=range(6),
)
def test_a_determinant_defines_the_terms(check, name, first):
    terms = [int(Matrix(n, n, lambda i, j: CENTRAL[i + j]).det()) for n in range(1, 8)]
    result = check(entry_text(terms, name, "a(n) = 2^(n-1).", offset=1))
    assert result.to_json()["kind"] == "determinant"
    assert f"for i, j = {first}.." in result.lines()[0]
    assert result.findings[-1].message.startswith("holds for n = 1..40")
    assert not check(entry_text([*terms, 129], name, offset=1)).holds


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("The Hankel transform is 2^n. - _A. Name_, Jan 02 2020", "computed", "n = 0..39"),
        ("Hankel transform of this sequence is A000079.", "computed", "n = 0..39"),
        ("The Hankel transform is 1, 2, 4, 8, ...", "computed", "n = 0..3"),
        (
            "The Hankel transform is [1, 2, 4, 9, ...].",
            "wrong",
            "at n = 3 the Hankel transform is 8",
        ),
        ("Hankel transform is [1,2,4,...]. - _A. Name_, Jan 02 2020", "computed", "n = 0..2"),
        ("The Hankel transform is 2^(n-1).", "wrong", "at n = 0"),
        ("The Hankel transform is A999999.", "not checked", "A999999"),
        ("The Hankel transform of the odd terms is 3^n.", "not checked", "words"),
    ],
    ids=range(8),
)
def test_the_hankel_transform_is_tried(check, line, status, words):
    found = check(entry_text(CENTRAL, "a(n) = binomial(2*n,n).") + f"%C {line}").findings[-1]
    assert found.status == status and words in found.message


def test_the_hankel_transform_may_count_from_an_offset_of_1(check):
    text = entry_text(CENTRAL, "a(n) = binomial(2*n-2,n-1).", offset=1)
    found = check(text + "%C The Hankel transform is 2^(n-1).").findings[-1]
    assert found.status == "computed" and "for n = 1.." in found.message


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["a(0) = 1, a(5) = 32, a(n) = 2^n + binomial(3,n)."], ["computed", "not understood"]),
        (["a(n) = a(-n)."], ["not checked"]),
        (["a(n) = 2^n + Sum_{k=0..n-3} a(k-1)."], ["not checked"]),
        (["G.f. = 1 + 2*x + 4*x^2 + O(x^6)."], ["wrong"]),
        (["If n is even:", "a(n) = (-2)^n."], ["not checked", "not understood"]),
        (
            ["In words:", "a(n) = 2^n. - _A. Name_", "a(n) = 7."],
            ["not checked", "computed", "wrong"],
        ),
        (["For n > 0, a(n) = 2*a(n-1); a(n) = 2^n - 0^n."], ["computed", "computed"]),
        (["a(n) = Sum_{k=1..n} 2*binomial(n-1,k-1)."], ["computed"]),
        (["a(n) = Sum_{k=1..n} 2*binomial(n-1,k-1) for n >= 0."], ["wrong"]),
        (["a(-1) = 0, a(0) = 1, a(n) = 2*a(n-1)."], ["not checked", "computed"]),
        (["We find a(3) = 2 times 4."], ["not checked"]),
        (["a(n) = 2^n", "-a(n) + 2*a(n-1) = 0"], ["computed", "computed"]),
        (["a(n) = 2^n, with n = 7*n."], ["not understood"]),
        (["Conjecture:", "a(n) = 2^n - 0^n.", "Theorem: a(n) = 2^n - 0^n."], ["computed", "wrong"]),
        (["a(3) = 9 because there are nine."], ["wrong", "not checked"]),
        (["a(3) = 9, because 4 + 5 = 9."], ["wrong", "not checked"]),
        (["Compare the Fibonacci numbers, where a(5) = 5."], ["not checked"]),
        (["This sequence has a(5) = 5."], ["wrong", "not checked"]),
        (["a(n) = 2.2^(n-1) for n > 0."], ["not understood"]),
        (["a(n) = 0.5^n for n > 0."], ["wrong"]),
        (["a(n) = 2^n + binomial(0,n). a(n) = 2*a(n-1) for n > 0."], ["wrong", "computed"]),
        (["a(n) = 2^n + binomial(4,n); a(n) = 2*a(n-1) for n > 0."], ["wrong", "computed"]),
        (["a(n) = 2^n", "-a(n)+2*a(n-1)=0"], ["computed", "computed"]),
        (["G.f.: 1/(1-x) + x/(1-x)^2 + x^2/(1-x)^3 + ..."], ["not understood"]),
        (["With offset 1, a(n) = 2^(n-1). G.f.: x/(1-2*x)."], ["not understood"] * 2),
        (
            ["(Start)", "These assume an offset of 1.", "a(n) = 2^(n-1). (End)"],
            ["not checked", "not understood"],
        ),
        (["If n is odd then", "a(n) = -(-2)^n."], ["not checked", "not understood"]),
        (["a(p) = p*2^p/p + (p-2)!."], ["not understood"]),
        (["a(n) = 2*a(n-1) for all n in Z."], ["computed"]),
        (["a(n) = 1 for n = 0; a(n) = 3^n."], ["computed", "wrong"]),
        (["a(n) = n + 1 for n < 2; a(n) = 2^n + binomial(1,n)."], ["computed", "computed"]),
        (["a(n) = 2^n + 0^n thereafter."], ["not understood"]),
        (["There are 9 such numbers, so a(3) = 9."], ["wrong", "not checked"]),
        (
            ["(Start)", "A transform starting with 1.", "a(n) = 3^n. (End)"],
            ["not checked", "wrong"],
        ),
        (["a(n) ~ (1 + (-1)^n)*2^n."], ["not checked"]),
        (["(Start)", "Let n be even.", "a(n) = (-2)^n. (End)"], ["not checked", "not understood"]),
        (["Another version begins a(0) = 0."], ["not checked"]),
        (["a(0) = 1, a(n) = 2^n + 0^n for all n."], ["computed", "not understood"]),
        (
            ["(Start)", "In the following, n is even.", "a(n) = (-2)^n. (End)"],
            ["not checked", "not understood"],
        ),
        ([r"(2)\sum_{k=0}^n \binom{n}{k} ~ a(n)"], ["not understood"]),
    ],
    ids=range(40),
)
def test_what_a_line_leaves_open_is_neither_passed_nor_called_wrong(check, lines, expected):
    result = check(entry_text([2**n for n in range(9)], "a(n) = 2^n.", *lines))
    assert [finding.status for finding in result.findings[1:]] == expected


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("a(1) = 7; thereafter a(n) = 2^n.", "wrong"),
        ("G.f.: 1/(1-3*x); a(n) = 2^n.", "wrong"),
        ("With a(1) = 7 but in words: a(n) = 2^n.", "wrong"),
        ("a(n) = number of subsets; a(n) = 3^n.", "not understood"),
        ("Expand 1/(1-3*x).", "wrong"),
        ("G.f.: 1/(1-3*x), signature (2).", "wrong"),
    ],
    ids=range(6),
)
def test_no_part_of_a_name_is_dropped(check, name, status):
    result = check(entry_text([2**n for n in range(9)], name, "a(n) = 2^n."))
    assert status in {finding.status for finding in result.findings if finding.line == 2}


def test_past_the_terms_a_conjecture_convicts_no_other_line(check):
    regions = [sum(comb(n, k) for k in range(5)) for n in range(6)]
    formula = "a(n) = 1 + floor((n^4 - 2*n^3 + 11*n^2 + 14*n)/24)."
    for other in (formula, f"a(5) = {regions[5]}."):
        result = check(entry_text(regions[:5], "Regions.", "Conjecture: a(n) = 2^n.", other))
        assert [(f.line, f.index) for f in result.findings if f.status == "wrong"] == [(3, 5)]


def catalan_entry(*lines):
    terms = ",".join(map(str, CATALAN))
    return f"%S A999999 {terms}\n%O A999999 0,3\n" + "".join(f"%F A999999 {x}\n" for x in lines)


@pytest.mark.parametrize(
    ("credit", "label"), [(". - _A. Name_, Aug 10 2009", ""), ("", "Conjecture: ")]
)
def test_open_brackets_do_not_swallow_the_next_line(check, credit, label):
    fraction = f"G.f.: 1/(1-x/(1-x/(1-... (continued fraction){credit}"
    result = check(catalan_entry(fraction, f"{label}(n+1)*a(n) = (4*n-2)*a(n-1) for n > 0."))
    assert statuses(result)[4] == "computed"


def test_a_generating_function_comes_before_a_sum_of_sums(check):
    nested = "a(n) = Sum_{k=0..n} Sum_{j=0..n} binomial(n,k)^2/(n+1)^2."
    result = check(catalan_entry(nested, "G.f.: (1-sqrt(1-4*x))/(2*x)."))
    assert statuses(result)[3] == "computed"
    assert result.to_json()["identified_by"] == "line 4"
