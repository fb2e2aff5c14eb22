"""Each character of a matrix or a list is data, is reported, or has the file refused."""

import json
import logging
import random
import re

import pytest
from notations import LISTS, MATRICES
from test_damage import entries, same_numbers

from hardinian import BadInput, read_bfile, read_matrix
from hardinian.formats.tables import matrix
from hardinian.formats.tables.matrix import read_described
from hardinian.formats.tables.sequence import Terms, read_terms

ARRAY, SQUARE = [[0, 1, 1], [1, 1, 1]], [[5, 2, 6], [0, 1, 8], [1, 5, 9]]
TERMS = [0, 0, 1, 19, 268]
MARKET = "%%MatrixMarket matrix "
TABULAR = "\\begin{tabular}{rrr}\n\\toprule\n%s\\midrule\n%s\\bottomrule\n\\end{tabular}"


def short(value):
    return str(getattr(value, "__name__", value))[:30]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("|   0 |   1 |   2 |\n|--:|--:|--:|\n|   0 |   1 |   1 |\n|   1 |   1 |   1 |", ARRAY),
        ("| 2019 | 2020 | 2021 |\n|---|---|---|\n| 0 | 1 | 1 |\n| 1 | 1 | 1 |", ARRAY),
        ("7 | 8 | 9\n--|--|--\n0 | 1 | 1\n1 | 1 | 1", ARRAY),
        (TABULAR % ("", "0 & 1 & 1 \\\\\n1 & 1 & 1 \\\\\n"), ARRAY),
        (TABULAR % ("0 & 1 & 2 \\\\\n", "0 & 1 & 1 \\\\\n1 & 1 & 1 \\\\\n"), ARRAY),
        (TABULAR % ("a & b & c \\\\\n", "0 & 1 & 1 \\\\\n1 & 1 & 1 \\\\\n"), ARRAY),
        (TABULAR % (" & 0 & 1 & 2 \\\\\n", "0 & 0 & 1 & 1 \\\\\n1 & 1 & 1 & 1 \\\\\n"), ARRAY),
        (",a,b,c\n17,0,1,1\n4,1,1,1", ARRAY),
        ("    a  b  c\n17  0  1  1\n4   1  1  1", ARRAY),
        ('"1" 5 2 6\n"2" 0 1 8\n"3" 1 5 9', SQUARE),
        ('"x",5,2,6\n"y",0,1,8\n"z",1,5,9', SQUARE),
        ("     [,1] [,2] [,3]\n[1,]  5  2  6\n[2,]  0  1  8\n[3,]  1  5  9", SQUARE),
        ("> m\n  [,1] [,2] [,3]\nx  5  2  6\ny  0  1  8\nz  1  5  9", SQUARE),
        ("     a b c\n[1,] 5 2 6\n[2,] 0 1 8\n[3,] 1 5 9", SQUARE),
        ("   [,1] [,2]\n[1,] 0 1\n[2,] 1 1\n   [,3]\n[1,] 1\n[2,] 1", ARRAY),
        ('"7","8","9"\n0,1,1\n1,1,1', ARRAY),
        ('"7" "8" "9"\n"4" 0 1 1\n"6" 1 1 1', ARRAY),
        (",a,b,c\n0E+00,0,1,1\n-1,1,1,1", ARRAY),
        ("|   | 7 | 8 | 9 |\n|--|--|--|--|\n| 3 | 0 | 1 | 1 |\n| 8 | 1 | 1 | 1 |", ARRAY),
        (TABULAR % (" & 0 & 1 & 2 \\\\\n", "3 & 0 & 1 & 1 \\\\\n8 & 1 & 1 & 1 \\\\\n"), ARRAY),
        ("+---+\n| 7 |\n+===+\n| 5 |\n+---+\n| 9 |\n+---+", [[5], [9]]),
        ("| a |\n|---|\n| 5 |\n|---|\n| 9 |\n|---|\n| 7 |", [[5], [9], [7]]),
        (",c0\n0,7", [[7]]),
        ("| c0 |\n|---:|\n|  7 |", [[7]]),
        ("   [ 9  - 8 ]\n   [        ]\n   [ 9   9  ]", [[9, -8], [9, 9]]),
        ("       [ - 9  - 8 ]\n(%o1)  [          ]\n       [ - 9   9  ]", [[-9, -8], [-9, 9]]),
        ("(%o2)   [ 9  - 8 ]", [[9, -8]]),
        ("matrix([9, - 8], [9, 9])", [[9, -8], [9, 9]]),
        ("array([[1.235e+03, 2.000e+00]])", [[1235, 2]]),
        ("[[0, 1, 2], [1, 1, 2], [2, 2, 2]]", [[0, 1, 2], [1, 1, 2], [2, 2, 2]]),
    ],
    ids=short,
)
def test_what_the_file_marks_needs_no_assumption(saved, text, rows):
    found, read = read_described(saved(text))
    assert (found, "assuming" in read) == (rows, False)


@pytest.mark.parametrize(
    ("text", "rows", "assumed"),
    [
        ("array([[1.235e+05, 2.000e+00]])", [[123500, 2]], "1.235e+05 are exact, though they may"),
        (MARKET + "array real general\n2 1\n3.000e+00\n7.654E+06", [[3], [7654000]], "rounded"),
        ("[[np.float64(1.2e+03)]]", [[1200]], "rounded"),
        ("0,1,2\n0,1,1\n1,1,1", [[0, 1, 2], *ARRAY], "the first row, which counts up, is no"),
        ("1 5 2\n2 0 1\n3 1 5", [[1, 5, 2], [2, 0, 1], [3, 1, 5]], "holds no labels"),
        ("0  1  2\n-  -  -\n0  1  1\n1  1  1", ARRAY, "line 1, above a rule, is a header"),
        ("0 1 1\n1 1 1\n-----\n1 2 2", [*ARRAY, [1, 2, 2]], "rule on line 3 sets off no"),
        ("\\begin{array}{c}7\\\\ \\hline 8\\\\ 9\\end{array}", [[7], [8], [9]], "sets off no"),
        ("| a |\n|---|\n| 5 |\n|---|\n| 9 |", [[5], [9]], "sets off no"),
        ('"5",2\n"0",7', [[5, 2], [0, 7]], "in quotes, holds no labels"),
        ("1,234\n5,678", [[1, 234], [5, 678]], "the comma in 1,234 parts two numbers"),
    ],
    ids=short,
)
def test_the_read_line_says_what_was_assumed(saved, caplog, text, rows, assumed):
    found, read = read_described(saved(text))
    assert found == rows
    assert assumed in read.partition(", assuming that ")[2]
    assert read_matrix(saved(text)) == rows
    assert assumed in caplog.text


@pytest.mark.parametrize("text", ["1 2\n3 4", "a,b,c\n1,2,3\n5,2,6", "0 1 2", "[0 1 2]\n[5 2 6]"])
def test_entries_that_cannot_be_labels_need_no_assumption(saved, text):
    assert "assuming" not in read_described(saved(text))[1]


@pytest.mark.parametrize(
    ("text", "values", "doubted"),
    [
        ("0\n1\n2\n5", [0, 1, 2, 5], True),  # pandas: Series.to_csv(index=False)
        ("0,1\n1,7\n2,9", [1, 7, 9], True),  # the same for a frame of indices and terms
        ("0 1\n1 7\n2 9", [1, 7, 9], False),
        ("terms\n0\n1\n2\n5", [0, 1, 2, 5], False),
        ("0, 1, 2,\n5, 14", [0, 1, 2, 5, 14], False),
        ("1\n2\n5", [1, 2, 5], False),
        ("N,A(N)\n0,1\n1,7", [1, 7], False),
        (",0\n0,363", [363], False),
        (",0\n3,7\n4,9", [7, 9], False),
        ("a,index\n7,0\n9,1", [7, 9], False),
        ("n,index\n1,3\n2,4", [3, 4], False),
    ],
    ids=short,
)
def test_a_first_term_that_may_be_a_header(saved, text, values, doubted):
    terms = read_terms(saved(text))
    assert (terms.values, "is no header" in str(terms)) == (values, doubted)


@pytest.mark.parametrize("top", [[1, 2, 3], [0, 1, 2], [1, 0, 0]])
def test_a_rule_within_the_brackets_of_a_matrix_parts_blocks(saved, top):
    rows = " & ".join(map(str, top)) + r" \\ \hline 4 & 5 & 6 \\ 7 & 8 & 10"
    found, read = read_described(saved(r"\left(\begin{array}{c|cc}" + rows + r"\end{array}\right)"))
    assert (found, "the rule" in read) == ([top, [4, 5, 6], [7, 8, 10]], False)


def test_assumptions_reach_the_verdict_and_its_json(cli, saved, caplog):
    array, powers = "array([[0.e+00, 1.e+03]])", f"[{', '.join(f'1.e+0{e}' for e in range(9))}]"
    assert "may be rounded" in cli("array", "check", "-", "-r", 1, stdin=array).stdout
    for command, text in (("array check - -r 1", array), ("guess --file -", powers)):
        result = cli(*command.split(), "--json", stdin=text)
        assert "may be rounded" in json.loads(result.stdout)["read"]
    assert read_bfile(saved("[[1, 1.2e+03], [2, 5]]")).terms == [1200, 5]
    assert "may be rounded" in caplog.text


@pytest.mark.parametrize(
    ("text", "offset"),
    [
        ("[1]     0     0     1    19   268", None),
        ("> a\n[1]   0   0   1\n[4]  19 268", None),
        ("     0\n0    0\n1    0\n2    1\n3   19\n4  268", 0),
        ("|   0 |\n|----:|\n| 0 |\n| 0 |\n| 1 |\n| 19 |\n| 268 |", None),
        ("|  | 0 |\n|--|--|\n| 1 | 0 |\n| 2 | 0 |\n| 3 | 1 |\n| 4 | 19 |\n| 5 | 268 |", 1),
        (",n,a\n0,3,0\n1,4,0\n2,5,1\n3,6,19\n4,7,268", 3),
        ("(%o1)   [0, 0, 1, 19, 268]", None),
    ],
    ids=short,
)
def test_headers_and_indices_are_no_terms(saved, text, offset):
    assert read_terms(saved(text)) == Terms(offset, TERMS)


@pytest.mark.parametrize(
    ("reader", "text", "message"),
    [
        (read_matrix, "\\begin{matrix}1 & \\sqrt{4}\\end{matrix}", "command '\\sqrt'"),
        (read_matrix, "\\begin{matrix}1 \\\\[2] 3\\end{matrix}", "not an integer"),
        (read_matrix, "\\begin{cases}1 & 2\\end{cases}", "'\\begin{cases}'"),
        (read_matrix, "\\begin{pmatrix}1\\end{pmatrix}^{-1}", "'^' stands outside"),
        (read_matrix, "\\begin{pmatrix}1\\end{bmatrix}", "expected \\end{pmatrix}"),
        (read_matrix, "   [,1] [,2]\n[1,] 0 1\n[3,] 1 1", "expected the index [2,]"),
        (read_matrix, "   [,1] [,3]\n[1,] 0 1", "in order"),
        (read_matrix, "[9 - 8]", "'-' is not an integer"),
        (read_matrix, "[ 9  - 8; 1  - 2]", "'-' is not an integer"),
        (read_matrix, "9  - 8\n1  - 2", "'-' is not an integer"),
        (read_terms, "[1] 0 0 1\n[5] 19 268", "expected the index [4]"),
        (read_terms, "n,a(n)\n,0\n2,0\n3,1", "a cell is empty"),
        (read_terms, "n,a(n)\nn/a,0\n2,0\n3,1", "'n/a' is not an integer"),
        (read_terms, "[1, 5; 2, 7]~", "transposed"),
    ],
    ids=short,
)
def test_refusals_name_their_cause(saved, reader, text, message):
    with pytest.raises(BadInput) as caught:
        reader(saved(text))
    assert message in str(caught.value)


@pytest.mark.parametrize("row", ["1 2", "1,2", "[1, 2],", "[1 2]", "| 1 | 2 |"])
def test_too_many_rows_are_refused_before_the_file_is_parsed(saved, monkeypatch, row):
    assert len(read_matrix(saved(f"{row}\n" * 1000))) == 1000
    monkeypatch.delattr(matrix, "lines_of")
    with pytest.raises(BadInput, match="line 1001: past the limit of 1,000 rows"):
        read_matrix(saved(f"{row}\n" * 300_000))


TOKENS = [
    *["7", "-3", "2*", "^T", "^{-1}", "/2", "1e3", "!", "-", "...", "&", "|", "=", "(3)", "[4]"],
    *["mod", "Transpose", "mod 7", "\\cdot", "\\sqrt{2}", "\\foo", "\\begin{foo}", "½", "²", "√"],
]


@pytest.mark.parametrize(
    ("kind", "notation"), [*(("matrix", x) for x in MATRICES), *(("list", x) for x in LISTS)]
)
def test_an_inserted_token_is_refused_reported_or_read(saved, caplog, kind, notation):
    rng = random.Random(notation)
    write = (MATRICES if kind == "matrix" else LISTS)[notation]
    value = [entries(4, rng) for _ in range(3)] if kind == "matrix" else entries(9, rng)
    text = write(value)
    places = [match.start() for match in re.finditer(r"[\w.]+|\S|\n|\Z", text)]
    for token in TOKENS:
        for place in rng.sample(places, 4):
            changed = f"{text[:place]} {token} {text[place:]}"
            caplog.clear()
            try:
                with caplog.at_level(logging.WARNING):
                    path = saved(changed)
                    other = read_matrix(path) if kind == "matrix" else read_terms(path).values
            except BadInput:
                continue
            if other == value and any(token in x.partition("passed")[2] for x in caplog.messages):
                continue
            spelled = other != value and same_numbers(changed, other, write, notation)
            layout = other == value and token in ("|", "...", "-", "=")
            variable = other == value and changed.partition(token)[2].lstrip().startswith("=")
            assert spelled or layout or variable, f"{changed}\nis read as {other}"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 234\t5\n2 345\t6", "'1 234' is ambiguous"),
        ("\\begin{pmatrix} 5 \\\\ --- \\\\ 7 \\end{pmatrix}", "'---' is not an integer"),
        ("[1, 2]\nB := [3, 4]\nC := [5, 6]", "stands outside the rows"),
        ("[Col([5, 2]), Col([0, 7])]", "is a column"),
    ],
    ids=short,
)
def test_what_only_looks_like_rows_is_refused(saved, text, cause):
    with pytest.raises(BadInput, match=cause):
        read_described(saved(text))


def test_two_terms_beside_a_label_are_no_index_and_term(saved):
    assert read_terms(saved("   0  1\na  3  5")) == Terms(None, [3, 5])
