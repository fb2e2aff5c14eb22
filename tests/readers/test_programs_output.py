"""What programs print and take. The Octave, PARI, Maxima and pandas texts are real output."""

import json
from fractions import Fraction

import pytest
import sympy

from hardinian.formats.formulas.printer import recurrence_summary
from hardinian.formats.formulas.recurrence_text import read_recurrence
from hardinian.formats.tables.matrix import matrix_summary, read_matrix
from hardinian.formats.tables.sequence import Terms, read_terms
from hardinian.support.errors import BadInput

MARKET = "%%MatrixMarket matrix "


def short(value):
    return str(value)[:40]


@pytest.mark.parametrize(
    ("text", "determinant"),
    [
        (MARKET + "coordinate integer general\n%\n2 2 2\n1 1 5\n2 2 7\n", 35),
        (MARKET + "array integer general\n%\n3 3\n2\n4\n7\n-1\n13\n8\n0\n-5\n120\n", 3715),
        ("%1 = [2, -1; 4, 13]\n", 30),
        ("matrix(ZZ, [[2, -1], [4, 13]])\n", 30),
        ("⎡2  -1   0 ⎤\n⎢          ⎥\n⎢4  13  -5 ⎥\n⎢          ⎥\n⎣7  8   120⎦\n", 3715),
        (",0,1,2\n0,2,-1,0\n1,4,13,-5\n2,7,8,120\n", 3715),
    ],
    ids=short,
)
def test_determinants(saved, text, determinant):
    assert sympy.Matrix(read_matrix(saved(text))).det() == determinant


@pytest.mark.parametrize(
    "text",
    [
        ">>> import numpy as np\n>>> A = np.array([[2, -1],\n...               [4, 13]])\n>>> A\n"
        "array([[ 2, -1],\n       [ 4, 13]])\n>>>",
        "In [1]: B = f(7)\n\nIn [2]: B.T\nOut[2]: \narray([[ 2., -1.],\n       [ 4., 13.]])",
        "In [3]: A = Matrix([[2, -1],\n   ...:             [4, 13]])",
        "import numpy as np\nA = np.array([[2, -1], [4, 13]], dtype=np.int64)\nprint(A)",
        "array([[ 2.0e+00, -1.0e+00],\n       [ 4.0e+00,  1.3e+01]])",
        "[[np.int64(2), np.int64(-1)], [np.int64(4), np.int64(13)]]",
        "[array([2, -1]), array([4, 13])]",
        "np.matrix('2 -1; 4 13')",
        "MutableDenseMatrix([[Integer(2), Integer(-1)], [Integer(4), Integer(13)]])",
        "Matrix(2, 2, [2, -1, 4, 13])",
        "sage: A = matrix(QQ, 2, [2, -1, 4, 13]); A\n[ 2 -1]\n[ 4 13]",
        "sage: matrix(ZZ, 2, 2, {(0, 0): 2, (0, 1): -1,\n....: (1, 0): 4, (1, 1): 13})",
        "? A = [2,-1;4,13]\n%1 = \n[2 -1]\n\n[4 13]\n\n? ",
        "(12:03) gp > A = [2,-1;4,13]; \\\\ the example",
        "\\pmatrix{\n 2&-1\\cr\n 4&13\\cr\n }",
        "(%i4) A;\n(%o4) matrix([2,-1],[4,13])",
        "> with(LinearAlgebra):\n> A := Matrix([[2, -1], [4, 13]]);\n"
        "          [2    -1]\n     A := [       ]\n          [4    13]",
        "Matrix(2,2,{(1, 1) = 2, (1, 2) = -1, (2, 1) = 4, (2, 2) = 13},datatype = anything,\n"
        "storage = rectangular,order = Fortran_order,shape = [])",
        "A := <<2, 4> | <-1, 13>>:",
        "<<2 | -1>, <4 | 13>>",
        "<2, -1; 4, 13>",
        "In[1]:= m = {{2, -1}, {4, 13}}\n\nOut[1]= {{2, -1}, \n \n>    {4, 1\\\n \n>    3}}",
        "Out[2]//MatrixForm= 2   -1\n\n                    4   13",
        "Out[2]//MatrixForm=\n(2\t-1\n4\t13\n\n)",
        ">> A = [2, -1; ...\n 4, 13]\n\nA =\n\n     2    -1\n     4    13\n\n>> ",
        "ans =\n\n  2×2 int32 matrix\n\n    2   -1\n    4   13",
        "octave:3> A\nA =\n\n Column 1:\n\n   2\n   4\n\n Column 2:\n\n  -1\n  13\n",
        ">> disp(A)\n     2    -1\n     4    13",
        "A = 2×2\n     2    -1\n     4    13",
        "ans = int32([2 -1;4 13])",
        "[[2 -1]; [4 13]]",
        "ans =\n\nCompressed Column Sparse (rows = 2, cols = 2, nnz = 4 [100%])\n\n"
        "  (1, 1) -> 2\n  (2, 1) -> 4\n  (1, 2) -> -1\n  (2, 2) -> 13",
        "# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n 2 -1\n 4 13",
        "   0   1\n0  2  -1\n1  4  13",
        "   a   b\n0  2  -1\n1  4  13",
        ",a,b\nfirst,2,-1\nsecond,4,13",
        "\t1\t2\n1\t2\t-1\n2\t4\t13",
        '"","V1","V2"\n"1",2,-1\n"2",4,13',
        '"V1" "V2"\n"1" 2 -1\n"2" 4 13',
        "|    |   0 |   1 |\n|---:|----:|----:|\n|  0 |   2 |  -1 |\n|  1 |   4 |  13 |",
        "n\\k | 1  2\n----+------\n  1 | 2 -1\n  2 | 4 13",
        "> 2 -1\n> 4 13",
        "Matrix: 2 -1\n4 13",
    ],
    ids=short,
)
def test_one_matrix(saved, text):
    assert read_matrix(saved(text)) == [[2, -1], [4, 13]]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            MARKET + "array real skew-symmetric\n3 3\n1\n2E1\n3",
            [[0, -1, -20], [1, 0, -3], [20, 3, 0]],
        ),
        (MARKET + "array integer symmetric\n2 2\n1\n2\n3", [[1, 2], [2, 3]]),
        (MARKET + "coordinate pattern symmetric\n2 2 2\n1 1\n2 1", [[1, 1], [1, 0]]),
        (MARKET + "coordinate real general\n1 2 1\n1 2 5.000", [[0, 5]]),
        ("array([[1.e+00, 2.e+03]])", [[1, 2000]]),
        ("Mat(5)", [[5]]),
        ("   My array\n0 1 1\n1 1 1\n2 2 2", [[0, 1, 1], [1, 1, 1], [2, 2, 2]]),
        ("r = 1\n0\n1", [[0], [1]]),
    ],
    ids=short,
)
def test_other_matrices(saved, text, rows):
    assert read_matrix(saved(text)) == rows


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A = 2 *\n2 -1 0\n4 13 -5\n7 8 120", "line 1: the factor '2 *'"),
        ("A =\n   1.0e+10 *\n   1.0000 0.0000\n 0.0000 2.0000", "line 2: the factor '1.0e+10 *'"),
        ("Common scale factor is 1000\n1 2\n3 4", "line 1"),
        ("A = 2\n1 2\n3 4", "ragged"),
        ("A^T =\n1 2\n3 4", "line 1"),
        ("A = -\n1 2\n3 4", "line 1"),
        ("first row 1 2\n3 4", "line 1: 'first' is not an integer; if the line is a title"),
        ("⎡1  2⎤\n⎢    ⎥", "a row is empty"),
        ("x2\n34", "'x2' is not an integer"),
        ("[a b]\n[1 2]", "'a' is not an integer"),
        ("-[[1, 2], [3, 4]]", "'-' stands outside"),
        ("Matrix[{{1, 2}, {3, 4}}] // Transpose", "stands outside"),
        ("{{1, 2}, {3, 4}}\n// Transpose", "stands outside"),
        ("[1 2; 3 4]'", "stands outside"),
        ("[1, 2; 3, 4]~", "stands outside"),
        ("[[1; 2], [3; 4]]", "nested too deeply"),
        ("np.array([1, 2, 3, 4]).reshape(2, 2)", "'reshape(2, 2)' stands outside"),
        ("np.array([[1, 2], [3, 4]], dtype=bool)", "'dtype=bool' may change"),
        ("matrix(GF(7), [[1, 2], [3, 4]])", "'GF(7)' may change"),
        ("Matrix([[1, 2], [3, 4]], shape = symmetric)", "may change"),
        ("matrix(c(1, 2, 3, 4), 2, 2)", "may change"),
        ("Matrix(3, 3, [[1, 2], [3, 4]])", "do not make a 3 x 3"),
        ("Matrix(2, 2, [])", "empty"),
        ("Matrix(3)", "does not list its entries"),
        ("[[1 2 ... 8 9]\n [1 2 ... 8 9]]", "left out"),
        ("[[1 2]\n ...\n [8 9]]", "line 2: '...'"),
        ("{{1, 2}, <<7>>, {8, 9}}", "left out"),
        ("1 2\n3 4\n...", "left out"),
        ("array([[1.23456789e+11, 1.00000000e+00]])", "may have been rounded"),
        ("   1.0000e+10   2.0000e+00", "may have been rounded"),
        (" Columns 3 and 4:\n 1 2\n 3 4", "column 1 must come next"),
        ("Columns 1 through 2\n 1 2\n 3 4\nColumn 3\n 5", "have 1 rows"),
        ("   (1,1)  5\n   (2,2)  7", "stands outside"),
        ("# name: S\n# type: sparse matrix\n1 1 1\n2 1 2\n2 2 3", "sparse matrix"),
        (">>> A = np.array([[1, 2], [3, 4]])\n>>> A[0, 0] = 5", "line 2: 'A[0, 0] = 5' follows"),
        ("%1 = [1, 2; 3, 4]\n%2 = [1, 2; 3, 5]", "line 2: this differs from the value on line 1"),
        (",5,7\n1,2,3\n4,5,6", "a cell is empty"),
        ("0 1\n0 1 1\n1 1 1", "ragged"),
        ("a  b\n0  2  -1\n1  4  13", "labels"),
        (MARKET + "coordinate integer general\n2 2 3\n1 1 5\n2 2 7", "calls for 3 entries"),
        (MARKET + "coordinate integer general\n2 2 2\n1 1 5\n1 1 7", "line 4: this entry is given"),
        (MARKET + "coordinate integer general\n2 2 1\n0 1 5", "outside the 2 x 2"),
        (MARKET + "coordinate integer general\n99999 99999 0", "past the limit"),
        (MARKET + "coordinate complex general\n1 1 1\n1 1 5 0", "expected a banner"),
        ("%%MatrixMarkt matrix coordinate integer general\n2 2 2\n1 1 5\n2 2 7", "a banner"),
    ],
    ids=short,
)
def test_matrices_that_are_refused(saved, text, message):
    with pytest.raises(BadInput) as caught:
        read_matrix(saved(text))
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("text", "offset"),
    [
        ("Out[1]= {0, 1, 5, 21, \n \n>    85}", None),
        ("In [2]: [f(n) for n in range(5)]\nOut[2]: \n[0,\n 1,\n 5,\n 21,\n 85]", None),
        ("? vector(5,n,(4^n-4)/12)\n%6 = [0, 1, 5, 21, 85]\ntime = 1 ms.", None),
        ("> seq(a(n), n=1..5);\n         0, 1, 5, 2\\\n   1, 85", None),
        ("%5 = [0, 1, 5, 21, 85]~", None),
        ("x = [0 1 5 ...\n 21 85]';", None),
        ("x =\n\n Columns 1 through 3:\n\n  0  1  5\n\n Columns 4 and 5:\n\n  21  85", None),
        ("[ 0  1\n  5 21\n 85]", None),
        ("Matrix([[0], [1], [5], [21], [85]])", None),
        ("vector(ZZ, 5, [0, 1, 5, 21, 85])", None),
        ("(0, 1, 5, 21, 85)", None),
        ("Vecsmall([0, 1, 5, 21, 85])", None),
        ("A002450 ,0,1,5,21,85,", None),
        ("Terms: 0, 1\n, 5, 21, 85, ...", None),
        ("0 1 5\n21 85", None),
        ("{{3, 0}, {4, 1}, {5, 5}, {6, 21}, {7, 85}}", 3),
        ("{1: 0, 2: 1, 3: 5, 4: 21, 5: 85}", 1),
        ("a(1) = 0, a(2) = 1, a(3) = 5,\na(4) = 21, a(5) = 85.", 1),
        ("0     0\n1     1\n2     5\n3    21\n4    85\ndtype: int64", 0),
        (",0\n0,0\n1,1\n2,5\n3,21\n4,85", 0),
    ],
    ids=short,
)
def test_one_list(saved, text, offset):
    assert read_terms(saved(text)) == Terms(offset, [0, 1, 5, 21, 85])


@pytest.mark.parametrize(
    "text",
    [
        "0 1/1\n1 -1/2\n2 1/3",
        "{1, -(1/2), 1/3}",
        "[Fraction(1, 1), Fraction(-1, 2), Fraction(1, 3)]",
        "ans =\n\n   1   -1/2   1/3",
    ],
)
def test_rational_terms(saved, text):
    terms = read_terms(saved(text))
    assert terms.values == [1, Fraction(-1, 2), Fraction(1, 3)]
    assert type(terms.values[0]) is int
    assert str(terms).endswith(": 1, -1/2, 1/3")
    with pytest.raises(BadInput, match="'-1/2' is not an integer"):
        terms.integers()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("array([0, 1, 2, ..., 1997, 1998, 1999], shape=(2000,))", "left out"),
        ("[0 1 2 ...\n 7 8 9]", "left out"),
        ("[4/3, 16/3, 104857[+++]", "left out"),
        ("[0, 1, 5, 2\n1, 85]", "end each with a comma"),
        ("1 0 7\n2 1 8\n3 5 9", "no b-file"),
        ("1 2 3 4\n0 1 5 21", "no b-file"),
        ("1\n19\n3,568\n47,698", "line 3: '3,568' is ambiguous"),
        ("[[1, 2, 3], [4, 5, 6]]", "a matrix, not a list"),
        ("Terms 0,\n1, 5", "line 1"),
        ("a(1) = 0\nb(2) = 1", "one sequence"),
        ("1, 1/0", "divides by zero"),
        ("2 * [0, 1, 5]", "the factor"),
        ("x = 1:30", "not an integer"),
        ("  1         1\n1, -, 3\n   2", "line"),
    ],
    ids=short,
)
def test_lists_that_are_refused(saved, text, message):
    with pytest.raises(BadInput) as caught:
        read_terms(saved(text))
    assert message in str(caught.value)


FORWARD = "(1)*a(n+2) + (-5)*a(n+1) + (4)*a(n) = 0 for n>0"
BACKWARD = "(1)*a(n) + (-5)*a(n-1) + (4)*a(n-2) = 0 for n>2"
FIRST_ORDER = "(1)*a(n) + (-4)*a(n-1) + (-1) = 0 for n>1, with a(1) = 0"
VALUES = ", with a(1) = 0, a(2) = 1"


@pytest.mark.parametrize(
    ("text", "understood"),
    [
        ("[{a(n+2)-5*a(n+1)+4*a(n), a(1) = 0, a(2) = 1}, ogf]", FORWARD + VALUES),
        ("RecurrenceTable[{a[n] == 4 a[n - 1] + 1, a[1] == 0}, a, {n, 1, 20}]", FIRST_ORDER),
        ("Sn^2 - 5*Sn + 4", FORWARD),
        ("sage: A.<Sn> = OreAlgebra(ZZ['n'])\nsage: L = (Sn - 1)*(Sn - 4)", FORWARD),
        ("Out[4]= {S[n]^2 - 5 S[n] + 4}", FORWARD),
        ("S_n = 4*n", "(1)*a(n) + (-4*n) = 0 for n>0"),
        ("In[1]:= LinearRecurrence[{5, -4}, {0, 1}, 3]\nOut[1]= {0, 1, 5}", BACKWARD + VALUES),
        ("a[n] == 1/2 (a[n - 1] + 1)", "(2)*a(n) + (-1)*a(n-1) + (-1) = 0 for n>1"),
        ("a := n -> 5*a(n-1) - 4*a(n-2);", BACKWARD),
        ("N^2 - 5*N + 4", FORWARD),
        ("(n + 2)*Sn - 4*n - 2", "(n + 2)*a(n+1) + (-4*n - 2)*a(n) = 0 for n>0"),
        ("4*a(n) - 5*a(n + 1) + a(n + 2)", FORWARD),
        (">>> rsolve(y(n+2) - 5*y(n+1) + 4*y(n), y(n), {y(1): 0, y(2): 1})", FORWARD + VALUES),
        ("eq = Eq(a(n), 5*a(n - 1) - 4*a(n - 2))", BACKWARD),
        ("rsolve(Eq(a(n), 4*a(n-1) + 1), a(n), {a(1): 0})", FIRST_ORDER),
        ("> rec := {u(k) = 4*u(k-1) + 1,\n> u(1) = 0}:", FIRST_ORDER),
        ("rsolve({f(n) = 4*f(n-1) + 1, f(1) = 0}, f(n));", FIRST_ORDER),
        ("In[1]:= RSolve[x[n] == 4 x[n - 1] + 1 && x[1] == 0, x[n], n]", FIRST_ORDER),
        ("a[1] = 0; a[n_] := a[n] = 4 a[n - 1] + 1; Array[a, 20]", FIRST_ORDER),
        ("LinearRecurrence[{5, -4}, {0, 1}, 30]", BACKWARD + VALUES),
        (
            "DifferenceRoot[Function[{\\[FormalY], \\[FormalN]}, {4 \\[FormalY][\\[FormalN]] -\n"
            " 5 \\[FormalY][1 + \\[FormalN]] + \\[FormalY][2 + \\[FormalN]] == 0,\n"
            " \\[FormalY][1] == 0, \\[FormalY][2] == 1}]][n]",
            FORWARD + VALUES,
        ),
        ("? a(n) = if(n < 2, 0, 4*a(n-1) + 1)", FIRST_ORDER),
        ("a(1) = 0;\nfor n = 2:20\n  a(n) = 4*a(n-1) + 1;\nend", FIRST_ORDER),
        ("$a_n = 4a_{n-1} + 1, \\quad a_1 = 0$", FIRST_ORDER),
        ("diag(n) = 5*diag(n-1) - 4*diag(n-2)", BACKWARD),
        ("a(n) = a(n-1)  # for n > 7", "(1)*a(n) + (-1)*a(n-1) = 0 for n>7"),
        ("n*a(n) = a(n-1) +\n1", "(n)*a(n) + (-1)*a(n-1) + (-1) = 0 for n>1"),
    ],
    ids=short,
)
def test_recurrences(saved, text, understood):
    stated = read_recurrence(saved(text))
    assert recurrence_summary(stated) == understood
    assert read_recurrence(saved(understood)) == stated


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[{a(n+1) - a(n), a(1) = 1}, egf]", "with egf"),
        ("{a(n+1) - a(n), a(0) = 1}", "it gives a(0)"),
        ("a(n) = a(n-1), a(1) = 0, a(1) = 1", "two values for a(1)"),
        ("a(n) = a(n-1), b(1) = 0", "two sequences"),
        ("{a(n+1) - a(n), a(n+2) - a(n)}", "line 1"),
        ("Sn*n - 4", "n after the shift"),
        ("(Sn + 1)^9999", "past the limit"),
        ("            2\na(n + 1) = n ⋅a(n) + 1", "line 1: '2' may be exponents"),
        ("a(n + 1) = a(n) +\n 2\nn  a(n - 1)", "line 2: '2' may be exponents"),
        ("an = 4*a(n+1) + a(n)", "line 1"),
        ("Modulo seven\na(n) = a(n-1)", "line 1"),
        ("Only for even n\na(n) = a(n-1)", "line 1"),
        ("a(n) = a(n-1) \\ n", "'floor' has no place"),
        ("a(n) = a(n-1) % prime", "line 1"),
        ("a(n) = if(n % 2, 0, a(n-1))", "expected a definition"),
        ("{" * 5000 + "}" * 5000, "nested past the limit"),
    ],
    ids=short,
)
def test_recurrences_that_are_refused(saved, text, message):
    with pytest.raises(BadInput) as caught:
        read_recurrence(saved(text))
    assert message in str(caught.value)


def test_a_sequence_may_start_at_zero(saved):
    stated = read_recurrence(saved("{a(n+1) - 2*a(n), a(0) = 1}"), 0)
    assert (stated.recurrence.start, stated.initial) == (0, ((0, 1),))


def test_all_that_is_passed_over_is_told(saved, caplog):
    read_matrix(saved("My table\n>>> df.T  # once more\n,a,b\n0,1,2\n1,3,4"))
    assert sorted(message.partition(", ")[2] for message in caplog.messages) == [
        "line 1: passed over the title 'My table'",
        "line 2: passed over the command 'df.T'",
        "line 2: passed over the comment '# once more'",
        "line 3: passed over the title ',a,b'",
        "line 4: passed over the labels of the rows '0, 1'",
    ]
    caplog.clear()
    read_matrix(saved("Out[1]= {{1, 2}, {3, 4}}"))
    assert not caplog.messages
    read_recurrence(saved("a(n) = 4*a(n-1) + 1. - _A. Other_, Dec 09 2018"))
    assert "passed over the remark '_A. Other_, Dec 09 2018'" in caplog.text


def test_the_verdict_shows_what_was_read(cli):
    text = "From the notebook\nOut[2]//MatrixForm= 0   1   1\n\n   1   1   1\n\n   1   1   1\n"
    read = "the 3 x 3 array [[0, 1, 1], [1, 1, 1], [1, 1, 1]]"
    result = cli("array", "check", "-", "-r", 1, stdin=text)
    assert result.stdout == f"computed: this 3 x 3 array is Hardinian for r = 1\nread: {read}\n"
    assert result.stderr == "standard input, line 1: passed over the title 'From the notebook'\n"
    result = cli("array", "check", "-", "-r", 1, "--json", stdin=text)
    assert json.loads(result.stdout)["read"] == read


def test_large_values_are_summed_up(saved):
    assert matrix_summary([[*range(i, i + 20)] for i in range(11)]) == (
        "the 11 x 20 matrix with 0 at the top left and 29 at the bottom right"
    )
    assert recurrence_summary(read_recurrence(saved("a(n) = (n+7)^200*a(n-2)"))) == (
        "a recurrence of order 2 and degree 200 for n>2"
    )
