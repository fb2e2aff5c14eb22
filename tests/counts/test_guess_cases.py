"""Sequences on which guessers go wrong: sparse, periodic, gapped, rational, or too short.

Some are from issues 51 and 56 of ore_algebra, and from R. H. Hardin on the SeqFan list (2011).
"""

import json
from fractions import Fraction
from itertools import accumulate, islice
from math import comb, factorial, isqrt
from random import Random

import pytest
from flint import fmpz

from hardinian import BadInput, Recurrence, differential_operator, guess
from hardinian.maths.counts.diagonal import chain_terms
from hardinian.maths.guessing.sources import Listed
from hardinian.maths.modular import large_primes
from hardinian.maths.paper import KAUERS_KOUTSCHAN

BELL = [int(fmpz.bell_number(n)) for n in range(60)]
PARTITIONS = [int(fmpz(n).partitions_p()) for n in range(60)]
CATALAN = [comb(2 * n, n) // (n + 1) for n in range(300)]


def continued(result, length):
    return list(islice(result.recurrence.extend(result.initial, result.offset), length))


def constants(by_shift):
    return tuple((by_shift[i],) if i in by_shift else () for i in range(max(by_shift) + 1))


def spread(terms, step):
    return [entry for term in terms for entry in [term] + [0] * (step - 1)]


def staircase(step, length):
    return list(accumulate(k // step + 1 for k in range(length)))


def bfile(terms, offset=0):
    return "".join(f"{n} {term}\n" for n, term in enumerate(terms, offset))


def test_a_sparse_recurrence_beats_an_accident():
    result = guess(staircase(27, 150), offset=0)
    assert result.recurrence == Recurrence(constants({0: -1, 1: 2, 2: -1, 27: 1, 28: -2, 29: 1}), 0)
    assert continued(result, 600) == staircase(27, 600)


def test_an_accident_is_no_answer_even_without_a_rival():
    assert guess(staircase(27, 150), offset=0, order=20) is None
    assert guess(staircase(60, 150), offset=0) is None


@pytest.mark.parametrize("bounds", [{}, {"order": 31, "degree": 0}])
def test_a_long_period(bounds):
    result = guess([int(n % 31 == 0) for n in range(400)], offset=0, **bounds)
    assert result.recurrence == Recurrence(constants({0: -1, 31: 1}), 0)
    assert result.confirmed == 11  # 13 ones make 12 equations that are not 0 = 0, and one is used


@pytest.mark.parametrize("length", [200, 300])
def test_a_run_of_zeros_modulo_a_small_prime(length):
    recurrence = guess(CATALAN[:length], offset=0, modulus=251).recurrence
    assert recurrence == Recurrence(((249, 247), (2, 1)), 0, modulus=251)


def test_late_zeros_lose_to_a_recurrence_that_holds_throughout():
    result = guess([comb(10, n) for n in range(100)], offset=0)
    assert result.recurrence == Recurrence(((-10, 1), (1, 1)), 0)


def test_zeros_alone_confirm_nothing():
    result = guess([1, 2, 3] + [0] * 20)
    assert (result.recurrence, result.confirmed) == (Recurrence(((1,),), 4), 0)


@pytest.mark.parametrize(
    "terms",
    [
        [1, 0, 0, 0, 1, 0, 0, 0],
        spread(BELL, 6)[:27],
        spread(BELL[:27], 6),
        BELL[:25],
        BELL[:37],
        PARTITIONS[:37],
        PARTITIONS,
        [isqrt(n) for n in range(140)],
        [n.bit_length() for n in range(127)],
        [2 * (n - 2 ** (n.bit_length() - 1)) + 1 for n in range(1, 126)],  # Josephus
        [int(n & (n - 1) == 0) for n in range(1, 250)],
    ],
    ids=lambda terms: f"{len(terms)} terms to {terms[-1]}",
)
def test_none(terms):
    assert guess(terms, offset=0) is None


@pytest.mark.parametrize("forced", [False, True])
def test_an_unlucky_prime(forced, monkeypatch):
    prime = 2**62 - 57
    if forced:
        assert next(large_primes()) == prime
        monkeypatch.setattr(Listed, "primes", lambda self: large_primes())
    result = guess([prime**n + 1 for n in range(30)], offset=0)
    assert result.recurrence == Recurrence(((prime,), (-prime - 1,), (1,)), 0)


@pytest.mark.parametrize("k", [5, 50])
def test_initial_reaches_the_roots_of_the_leading_coefficient(k):
    result = guess([comb(n, k) for n in range(k + 15)], offset=0)
    assert result.initial == (0,) * k + (1,)
    assert continued(result, 200) == [comb(n, k) for n in range(200)]
    with pytest.raises(BadInput, match=rf"leaves a\({k}\) open"):
        list(result.recurrence.extend([0], 0))


@pytest.mark.parametrize("factor", [factorial, lambda n: 2**n])
def test_a_root_beyond_the_terms_is_avoided(factor):
    terms = [(n - 100) * factor(n) for n in range(120)]
    result = guess(terms[:40], offset=0)
    assert (continued(result, 120), result.open_at) == (terms, None)


def test_a_root_that_cannot_be_avoided_is_named():
    assert guess([Fraction(1, n - 100) for n in range(30)], offset=0).open_at == 100


def test_rational_terms():
    terms = [Fraction(1, n + 1) for n in range(80)]
    result = guess(terms[:20], offset=0)
    assert result.recurrence == Recurrence(((-1, -1), (2, 1)), 0)
    assert continued(result, 80) == terms
    # The series is -log(1 - x) / (2x), and 1/2 changes nothing: x (x - 1) f'' + (3x - 2) f' + f = 0
    halves = differential_operator(result.recurrence, [Fraction(1, 2)], 0)
    assert halves.coefficients == ((1,), (-2, 3), (0, -1, 1))
    with pytest.raises(BadInput, match="divides the denominator"):
        guess([Fraction(1, 251), *terms], modulus=251)


def test_rational_terms_in_a_file(cli):
    text = bfile(f"1/{n + 1}" for n in range(20))
    result = json.loads(cli("guess", "--file", "-", "--json", stdin=text).stdout)
    assert (result["coefficients"], result["initial"]) == ([["-1", "-1"], ["2", "1"]], ["1"])


def test_a_list_without_indices_is_numbered_aloud(cli):
    text = ", ".join(map(str, CATALAN[:12]))
    result = cli("guess", "--file", "-", stdin=text)
    assert "12 terms from n = 1" in result.stderr and "--offset" in result.stderr
    assert "(n + 1)*a(n+1) + (-4*n + 2)*a(n) = 0 for n>0" in result.stdout
    result = cli("guess", "--file", "-", "--offset", 0, stdin=text)
    assert "(n + 2)*a(n+1) + (-4*n - 2)*a(n) = 0 for n>-1" in result.stdout
    result = cli("guess", "--file", "-", "--offset", 1, stdin=bfile(CATALAN[:12]))
    assert (result.returncode, "starts at n = 0" in result.stderr) == (2, True)


def test_a_saved_entry(cli, tmp_path):
    (tmp_path / "entry").write_text(
        "%I A000108\n%S A000108 1,1,2,5,14,42,\n%T A000108 132,429,1430\n%O A000108 0,3\n"
    )
    result = cli("guess", "--file", tmp_path / "entry")
    assert "(n + 2)*a(n+1) + (-4*n - 2)*a(n) = 0 for n>-1" in result.stdout


def test_the_published_terms_of_a253217_are_enough(cli):
    result = cli("guess", "--file", "-", "--json", stdin=bfile(chain_terms(2, 37, None), 1))
    document = json.loads(result.stdout)
    found = tuple(tuple(map(int, p)) for p in document["coefficients"])
    assert Recurrence(found, document["from"]) == KAUERS_KOUTSCHAN
    assert (document["method"], document["confirmed"]) == ("lattice reduction", 3)


def test_lattice_reduction_says_so(cli):
    apery = [sum((comb(n, k) * comb(n + k, k)) ** 2 for k in range(n + 1)) for n in range(14)]
    summary, rule = cli("guess", "--file", "-", stdin=bfile(apery)).stdout.splitlines()
    assert "order 2, degree 3" in summary and "lattice reduction" in summary
    assert "(-34*n^3 - 153*n^2 - 231*n - 117)*a(n+1)" in rule


def planted(random, shifts, degree, step=1, rational=False):
    """A random sequence as a function of its length, and how many terms should reveal it."""
    order = max(shifts) + 1
    rows = {i: [random.choice([-3, -2, -1, 1, 2, 3]) for _ in range(degree + 1)] for i in shifts}
    leading = [random.randint(1, 3) for _ in range(degree + 1)] if rational else [1]
    start = [Fraction(random.randint(1, 99)) for _ in range(order)]

    def sequence(length):
        terms = list(start)
        for n in range(length // step):
            total = sum(c * n**d * terms[n + i] for i in rows for d, c in enumerate(rows[i]))
            terms.append(total / sum(c * n**d for d, c in enumerate(leading)))
        return spread(terms, step)[:length]

    return sequence, step * ((order + 1) * (degree + 1) + order + 6)


def periodic(random, share):
    period = random.randint(2, 40)
    block = [random.randint(1, 9) * (random.random() < share) for _ in range(period - 1)] + [1]
    random.shuffle(block)
    return lambda length: (block * length)[:length], 5 * period + 3


def late(random):
    sequence, enough = planted(random, range(random.randint(1, 3)), random.randint(1, 2))
    junk = [random.randint(1, 99) for _ in range(random.randint(1, 8))]
    return lambda length: junk + sequence(length)[len(junk) :], enough + 4 * len(junk)


def stairs(random):
    step = random.randint(2, 30)
    return lambda length: staircase(step, length), 5 * step + 10


SHAPES = {
    "dense": lambda random: planted(random, range(random.randint(1, 6)), random.randint(0, 5)),
    "rational": lambda random: planted(random, range(3), random.randint(0, 3), rational=True),
    "sparse": lambda random: planted(
        random, [0, *random.sample(range(35), 2)], random.randrange(2)
    ),
    "gapped": lambda random: planted(random, range(2), random.randint(0, 2), random.randint(2, 9)),
    "periodic": lambda random: periodic(random, 1),
    "periodic and mostly 0": lambda random: periodic(random, 0.1),
    "late": late,
    "stairs": stairs,
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("seed", range(8))
def test_random_recurrences_hold_on_four_times_the_terms(shape, seed):
    sequence, enough = SHAPES[shape](Random(f"{shape} {seed}"))
    result = guess(sequence(enough), offset=0)
    assert continued(result, 4 * enough) == sequence(4 * enough)


@pytest.mark.parametrize(("order", "degree"), [(1, 12), (3, 4), (9, 2), (17, 1), (41, 0)])
def test_the_documented_number_of_terms_is_enough(order, degree):
    sequence, _ = planted(Random(order), range(order), degree)
    enough = (order + 1) * (degree + 1) + order + 2
    result = guess(sequence(enough), offset=0)
    assert result.method == "linear algebra" and result.confirmed >= 3
    assert continued(result, 2 * enough) == sequence(2 * enough)


def test_a_small_prime_finds_nothing_in_noise():
    random = Random(0)
    assert guess([random.randrange(251) for _ in range(300)], modulus=251) is None


@pytest.mark.parametrize(
    "scaled",
    [
        lambda n, b: b,
        lambda n, b: 1000**b,
        lambda n, b: 2**n * 1000**b,
        lambda n, b: 10**9 * b,
        lambda n, b: 10**12 + b,
        lambda n, b: Fraction(1, 7**b),
    ],
)
def test_large_terms_confirm_no_more_than_the_staircase_in_them(scaled):
    assert guess([scaled(n, isqrt(n)) for n in range(1, 33)]) is None


def log2(n):
    return n.bit_length() - 1


@pytest.mark.parametrize(
    ("term", "length"),
    [
        (lambda n: 2**n + isqrt(n), 30),  # these three have roots at the steps
        (lambda n: factorial(n) + log2(n), 25),
        (lambda n: CATALAN[n] + isqrt(n), 30),
        (lambda n: 2**n + log2(n), 60),  # these two hold on the last piece
        (lambda n: n * 3**n * log2(n), 60),
        (lambda n: int(fmpz.fib_ui(n)) * log2(n), 90),  # order 28 links the last two pieces
    ],
)
def test_a_staircase_beside_a_regular_sequence_has_no_recurrence(term, length):
    assert guess([term(n) for n in range(1, length + 1)]) is None


def test_one_wrong_term_is_a_late_start_and_no_staircase():
    terms = [*CATALAN[:10], 5, *CATALAN[11:26]]
    assert guess(terms, offset=0).recurrence == Recurrence(((-2, -4), (2, 1)), 11)


def test_a_special_first_term_is_no_step():
    terms = [0, *(2**n + (n == 9) for n in range(1, 28))]
    assert guess(terms, offset=0).recurrence == Recurrence(((-2,), (1,)), 10)


def test_the_zeros_of_a_polynomial_factor_are_no_steps():
    motzkin = [sum(comb(n, 2 * k) * CATALAN[k] for k in range(n // 2 + 1)) for n in range(30)]
    terms = [(n - 2) * (n - 4) * term for n, term in enumerate(motzkin)]
    recurrence = guess(terms[:14], offset=0).recurrence
    assert recurrence == guess(terms, offset=0, order=2).recurrence


def test_a_geometric_sequence_may_start_late():
    result = guess([5, 1, 4, 1, 5, 9, *(7**n for n in range(8, 20))])
    assert (result.recurrence.coefficients, result.recurrence.start) == (((-7,), (1,)), 7)
