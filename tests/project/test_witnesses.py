"""What Python finds for Lean, against sympy and against sums made directly."""

from math import comb, prod

import pytest
import sympy
from flint import fmpz_poly
from hypothesis import given
from hypothesis import strategies as st

from hardinian import BadInput, Recurrence, differential_operator, shipped_recurrence, terms
from hardinian.certify.counts import MAX_FAR, term_claim
from hardinian.certify.recurrences import recurrence_claim
from hardinian.claims.recurrences import CheckedRecurrence, ProvedRecurrence
from hardinian.claims.recurrences.diagonal_systems import FarTerm
from hardinian.maths import paper
from hardinian.maths.determinants.triangular import evaluate, first_minors
from hardinian.maths.recurrences import elimination
from hardinian.maths.recurrences.linearisation import linearise
from hardinian.maths.recurrences.recurrence import evaluate as polynomial_at
from hardinian.maths.recurrences.relations import Shifted, forms
from hardinian.maths.recurrences.stated import StatedRecurrence

ENTRIES = st.sampled_from([0, 0, 1, -1]) | st.integers(-(10**20), 10**20)
MATRICES = st.integers(1, 5).flatmap(
    lambda n: st.lists(st.lists(ENTRIES, min_size=n, max_size=n), min_size=n, max_size=n)
)


@given(MATRICES)
def test_determinants_and_their_witnesses(rows):
    matrix, n, found = sympy.Matrix(rows), len(rows), evaluate(rows)
    assert found.value == matrix.det(method="berkowitz")
    if found.value == 0:
        vector = sympy.Matrix([found.witness.kernel])
        assert any(vector) and not any(vector * matrix)
    else:
        left = list(range(n))
        order = [left.pop(place) for place in found.witness.pivots] + left
        factors = sympy.Matrix([[*row, *[0] * n][:n] for row in found.witness.factors])
        assert factors.is_lower and all(factors.diagonal())
        assert (factors * matrix[order, :]).is_upper
    table = first_minors(rows, range(n), range(n)).table
    assert table == tuple(tuple(matrix.minor(i, j) for i in range(n)) for j in range(n))


def value(form, sequences, n, k=0, p=0):
    def atom(a):
        return (
            sequences[a.sequence](n + a.s, k + a.t)
            if isinstance(a, Shifted)
            else {"k": k, "p": p}[a]
        )

    return sum(
        polynomial_at(coefficients, n) * prod(map(atom, atoms)) for atoms, coefficients in form
    )


def sequences_at(n):
    """The sequences of the systems, straight from their definitions."""
    pascal = sympy.Matrix(n + 1, n + 1, lambda u, v: comb(u + v, u))
    skew = sympy.Matrix(n + 1, n + 1, lambda u, v: paper.s(int(u), int(v)))
    skew -= skew.T
    x, k, d = sympy.Matrix([2**u for u in range(n + 1)]), pascal[:, n], skew[:, n]
    w, y, g = pascal * x, pascal * k, skew * k
    products = {"a": (k, x), "T": (k, k), "Q": (d, d), "Y": (k, y), "X": (d, y), "S": (y, y)}
    products |= {"J": (g, g), "U": (k, w), "W": (w, w), "Z": (w, pascal * d), "N": (g, pascal * w)}
    values = {name: int(f.dot(h)) for name, (f, h) in products.items()}
    values |= {f"H{r}": paper.sum_of_minors(r, n) if n > r else 0 for r in range(1, 6)}
    return values | {"p": 2**n, "c": comb(2 * n, n)}


def test_the_systems_hold_for_the_sums_themselves():
    table, system = [sequences_at(n) for n in range(10)], elimination.SYSTEMS[5]
    sequences = [lambda n, _, name=name: table[n][name] for name in elimination.NAMES]
    assert len(system.relations) == len(sequences)
    for form in forms(system.relations, len(sequences)):
        assert [value(form, sequences, n) for n in range(8)] == [0] * 8


def left_multiple(recurrence, left):
    """The product of operators: `left` lists its polynomials, one for each shift."""
    total = [fmpz_poly() for _ in range(recurrence.order + len(left))]
    for i, q in enumerate(left):
        for j, p in enumerate(recurrence.coefficients):
            total[i + j] += fmpz_poly(q) * fmpz_poly(list(p))(fmpz_poly([i, 1]))
    return Recurrence(tuple(tuple(map(int, p.coeffs())) for p in total))


@pytest.mark.parametrize("r", [1, 2, 3, 4])
def test_recurrences_and_their_left_multiples_are_proved(r):
    recurrence = shipped_recurrence(r)
    for stated in (recurrence, left_multiple(recurrence, [[3, -1], [], [7, 0, 2]])):
        assert isinstance(recurrence_claim("t", r, StatedRecurrence(stated)), ProvedRecurrence)


def test_only_true_recurrences_follow_from_the_system():
    assert linearise(1).implies(Recurrence(((0, -4), (0, 1)), free=(0, -1)))
    assert not linearise(1).implies(Recurrence(((-4,), (1,))))
    assert not linearise(3).implies(shipped_recurrence(2))
    first, *rest = shipped_recurrence(4).coefficients
    assert not linearise(4).implies(Recurrence(((first[0] + 1, *first[1:]), *rest)))


def test_a_true_recurrence_that_is_too_large_to_prove_is_checked_on_terms():
    large = left_multiple(shipped_recurrence(3), [[]] * 90 + [[1]])
    assert isinstance(recurrence_claim("t", 3, StatedRecurrence(large)), CheckedRecurrence)


def test_far_terms_have_a_limit():
    assert isinstance(term_claim(3, 1000, 1000), FarTerm)
    with pytest.raises(BadInput, match="past the limit"):
        term_claim(4, MAX_FAR[4] + 1, MAX_FAR[4] + 1)


def test_the_inverse_square_root_is_the_series_of_squared_binomials():
    """With R that series and Q the radicand, Q R^2 = 1 up to total degree 16."""
    x, y = sympy.symbols("x y")
    series = sympy.Poly(
        {(u, v): comb(u + v, u) ** 2 for u in range(17) for v in range(17 - u)}, x, y
    )
    product = series**2 * sympy.Poly(x**2 - 2 * x * (y + 1) + (y - 1) ** 2, x, y)
    assert {power: c for power, c in product.terms() if sum(power) <= 16} == {(0, 0): 1}


def test_the_operator_of_the_proved_recurrence_kills_the_generating_function():
    x, values = sympy.Symbol("x"), terms(2, 40)
    operator = differential_operator(paper.KAUERS_KOUTSCHAN, values[:5])
    series = sympy.Poly([*reversed(values), 0], x)
    total = sum(
        sympy.Poly(c[::-1] or [0], x) * series.diff((x, i))
        for i, c in enumerate(operator.coefficients)
    )
    assert not total.is_zero and min(power for (power,) in total.monoms()) > 25
