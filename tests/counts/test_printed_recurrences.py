import json
from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from hardinian.formats.formulas.printer import polynomial_text, recurrence_text
from hardinian.formats.recurrence_json import from_json, to_json
from hardinian.maths.paper import KAUERS_KOUTSCHAN
from hardinian.maths.recurrences.recurrence import Recurrence
from hardinian.support.errors import BadInput

CATALAN = Recurrence(((-2, -4), (2, 1)), 0)
STORED = {
    "format": 1,
    "order": 1,
    "degree": 1,
    "from": 0,
    "coefficients": [["-2", "-4"], ["2", "1"]],
}


def test_the_stored_form():
    assert to_json(CATALAN) == STORED
    assert from_json(STORED | {"comment": [1]}) == CATALAN


@pytest.mark.parametrize(
    "recurrence",
    [
        KAUERS_KOUTSCHAN,
        Recurrence(((1,), (), (-(10**9000), 3)), -4),
        Recurrence(((1,), (2,)), 3, (5, 1), 101),
    ],
    ids=["paper", "long", "free"],
)
def test_round_trip(recurrence):
    assert from_json(json.loads(json.dumps(to_json(recurrence)))) == recurrence


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 2}, "upgrade"),
        ({"format": True}, "format"),
        ({"order": 2}, "order"),
        ({"degree": 3}, "degree"),
        ({"from": "1"}, "from"),
        ({"from": 1.0}, "from"),
        ({"modulus": "1"}, "at least 2"),
        ({"coefficients": ["1", "2"]}, "one list for each shift"),
        ({"coefficients": [["0", "0"], ["0"]]}, "says nothing"),
        ({"coefficients": [["1", "1.5"], ["1"]]}, r"\[0\]\[1\]"),
        ({"coefficients": [["1", 1], ["1"]]}, "in a string"),
        ({"coefficients": [["1", "1" * 100_001], ["1"]]}, "limit"),
        ({"coefficients": [["1"] * 10_002, ["1"]]}, "limit"),
    ],
)
def test_malformed(change, cause):
    with pytest.raises(BadInput, match=cause):
        from_json(STORED | change)


VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-3, 3) | st.floats() | st.sampled_from(["1", "x", ""]),
    lambda inner: st.lists(inner, max_size=3),
    max_leaves=6,
)


@given(st.sampled_from([*STORED, "modulus", "free"]), VALUES)
def test_any_value_is_refused_or_read_faithfully(key, value):
    try:
        recurrence = from_json(STORED | {key: value})
    except BadInput as error:
        assert 0 < len(str(error)) < 150
    else:
        assert from_json(to_json(recurrence)) == recurrence


@given(st.lists(st.fractions(-3, 3, max_denominator=3) | st.just(Fraction(0)), max_size=5))
def test_sympy_reads_our_polynomials(coefficients):
    n = sympy.Symbol("n")
    expected = sum(sympy.Rational(c) * n**i for i, c in enumerate(coefficients))
    assert sympy.sympify(polynomial_text(coefficients, "n")) == expected


def test_notations():
    assert recurrence_text(CATALAN) == "(n + 2)*a(n+1) + (-4*n - 2)*a(n) = 0 for n>-1"
    assert recurrence_text(Recurrence(((0, 0, 3), (), (1,)), 2, modulus=7), "latex") == (
        r"\left(1\right) a(n+2) + \left(3 n^{2}\right) a(n) \equiv 0 \pmod{7} \quad (n \ge 2)"
    )
    n, a = sympy.Symbol("n"), sympy.Function("a")
    equation = sympy.sympify(recurrence_text(CATALAN, "sympy"))
    assert equation.subs(n, 3).subs({a(3): 5}) == sympy.Eq(5 * a(4) - 70, 0)
