"""The embedded Lean's limits, and the option that lifts them. No real Lean runs here."""

import pytest

import hardinian
from hardinian import BadInput, CouldNotCheck, LeanOptions, Recurrence
from hardinian.toolchain.elan import Elan

IDENTITY = [[int(i == j) for j in range(111)] for i in range(111)]
TOO_LARGE = [
    ("certify_det", [IDENTITY], "theorem det_A : det 111 A = 1 :="),
    ("certify_det", [[[10**50_000]]], "theorem det_A : det 1 A = 100"),
    ("certify_jacobi", [[[0] * 15] * 15, range(12), range(12)], "theorem jacobi_A :"),
    ("certify_dodgson", [IDENTITY, 0, 1], "theorem dodgson_A :"),
    ("certify_term", [3, 90, 70], "theorem H_3_90_70 :"),
    ("certify_term", [6, 100], "theorem H_6_100_100 :"),
    ("certify_term", [2, 6000], "theorem H_2_6000_6000 :"),
    ("certify_column", [4, 20], "theorem H_4_column_20 "),
    ("certify_array", [0, [list(range(4000))]], "theorem array : IsHardinian 0 1 4000"),
    ("certify_sum", ["Sum_{k=0..n} binomial(n,k)^11"], "theorem recurrence "),
]


class Started(Exception):
    """The stand-in for the official Lean got this certificate."""


class Official:
    fingerprint = "a stand-in"

    def check(self, modules, wanted, progress):
        raise Started(modules[-1].source)


@pytest.fixture
def official(monkeypatch):
    monkeypatch.setattr(Elan, "find", lambda *_, **__: Official())


@pytest.mark.parametrize(("function", "arguments", "theorem"), TOO_LARGE)
def test_only_the_official_lean_gets_what_is_too_large(official, function, arguments, theorem):
    certify = getattr(hardinian, function)
    with pytest.raises(BadInput, match=r"past the limit.*--past-limits"):
        certify(*arguments)
    with pytest.raises(BadInput, match="the embedded Lean cannot go past"):
        certify(*arguments, options=LeanOptions(toolchain="embedded", past_limits=True))
    with pytest.raises(Started, match=theorem):
        certify(*arguments, options=LeanOptions(past_limits=True))


def test_a_recurrence_is_checked_further(official):
    odd = Recurrence(((1,),), free=(-1,), start=2, modulus=2)  # (4^(n-1) - 1)/3 is odd
    with pytest.raises(BadInput, match=r"past the limit.*--past-limits"):
        hardinian.certify_recurrence(1, odd, to=300)
    with pytest.raises(Started, match="n ≤ 300"):
        hardinian.certify_recurrence(1, odd, to=300, options=LeanOptions(past_limits=True))


def test_a_sum_is_evaluated_further(official):
    late = "Sum_{k=0..12*n} binomial(n,k)*(k+1)^2*k^3 = 0 for n >= 390"
    with pytest.raises(CouldNotCheck, match="--past-limits"):
        hardinian.certify_sum(late)
    with pytest.raises(Started, match="390"):
        hardinian.certify_sum(late, options=LeanOptions(past_limits=True))


def test_all_terms_of_an_entry_are_certified(official, tmp_path):
    path = tmp_path / "b.txt"
    path.write_text("".join(f"{n} {(4 ** (n - 1) - 1) // 3}\n" for n in range(1, 511)))
    entry = hardinian.check_entry(path, r=1, kind="diagonal")
    for past_limits in (False, True):
        with pytest.raises(Started) as started:
            hardinian.certify_entry(entry, options=LeanOptions(past_limits=past_limits))
        assert ("theorem H_1_510_510 " in str(started.value)) == past_limits


@pytest.mark.parametrize(
    ("command", "stdin"),
    [
        ("certify term 2 5", ""),
        ("certify column 4 20", ""),
        ("certify recurrence 1 -", "a(n+1) = 4*a(n) + 1"),
        ("certify det -", "1 2\n3 4"),
        ("certify jacobi - --rows 0 --cols 0", "1 2\n3 4"),
        ("certify dodgson - --row 0 --col 0", "1 2\n3 4"),
        ("array check - -r 0 --certify", "0 1\n1 1"),
        ("certify sum Sum_{k=0..n}k", ""),
        ("oeis - -r 1 --diagonal --certify", "0, 1, 5, 21, 85"),
    ],
)
def test_the_flag_is_refused_with_the_embedded_lean(cli, command, stdin):
    arguments = [*command.split(), "--past-limits", "--toolchain", "embedded"]
    result = cli(*arguments, stdin=stdin)
    assert (result.returncode, result.stdout) == (2, "")
    assert "the embedded Lean cannot go past" in result.stderr
