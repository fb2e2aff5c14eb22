"""Time the search and the proofs for binomial sums, and print two Markdown tables.

    python benchmarks/sums.py [search | proofs]

Maxima's `Zeilberger` runs too, if `maxima` is installed with its share packages. It finds only the
telescoper. Our time is for the whole witness: the recurrence, the boundary terms and all cases.
"""

import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from time import process_time
from typing import NamedTuple

from hardinian.certify.sums import sum_claims
from hardinian.claims.sums import Theorem
from hardinian.maths.sums.identities import Identity
from hardinian.maths.sums.search import recurrence_of, sum_witness
from hardinian.maths.sums.syntax import Claim
from hardinian.questions.sums import parse_sum
from measuring import Run, machine, measure

REPEATS = 3
MAXIMA_REPEATS = 10
"""A quick call is timed so many times in a row, since Maxima's clock counts hundredths."""


class Sum(NamedTuple):
    """A sum over k, with its value if that is to be proved; else a recurrence is found."""

    summand: str
    value: str = ""
    bounds: str = "0..n"
    variable: str = "n"

    @property
    def text(self) -> str:
        return f"Sum_{{k={self.bounds}}} {self.summand}" + (self.value and f" = {self.value}")


SUMS = {
    "Vandermonde": Sum("C(x,k)*C(y,n-k)", "C(x+y,n)"),
    "Saalschütz": Sum("C(m-x+y,k)*C(n+x-y,n-k)*C(x+k,m+n)", "C(x,m)*C(y,n)"),
    "Dixon": Sum("(-1)^k*C(a+b,a+k)*C(b+c,b+k)*C(c+a,c+k)", "(a+b+c)!/(a!*b!*c!)", "-a..a", "a"),
    "Apéry": Sum("C(n,k)^2*C(n+k,k)^2"),
    **{f"`C(n,k)^{m}`": Sum(f"C(n,k)^{m}") for m in (3, 4, 6, 7)},
}
STREHL = Sum("C(n,k)*C(n+k,k)*Sum_{j=0..k} C(k,j)^3", SUMS["Apéry"].text)
PROVED = {
    name: SUMS[name] for name in ("Vandermonde", "Saalschütz", "Dixon", "Apéry", "`C(n,k)^7`")
}


def least(task: Callable[[], object]) -> float:
    """The least processor time of a few runs."""
    times = []
    for _ in range(REPEATS):
        began = process_time()
        task()
        times.append(process_time() - began)
    return min(times)


def search(alone: Claim | None, claim: Claim) -> None:
    if alone:
        recurrence_of(alone)
    sum_witness(claim)


def ours(example: Sum) -> tuple[float, float]:
    """The time of the search, and that from the text to the theorem, with the tests on values."""
    (proved,) = sum_claims(parse_sum(example.text)).proved
    alone = None
    if sequence := proved.theorem.sequence:
        alone = Theorem(Identity(sequence.formula, 0, sequence.domain)).claim
    searched = least(partial(search, alone, proved.theorem.claim))
    return searched, least(lambda: sum_claims(parse_sum(example.text)))


def maxima(example: Sum) -> float | None:
    """The processor time of the call alone, without Maxima's start."""
    if not shutil.which("maxima"):
        return None
    call = f"z: Zeilberger({example.summand.replace('C', 'binomial')}, k, {example.variable})"
    script = (
        f"load(zeilberger)$ runs: 0$ t: elapsed_run_time()$ while runs < {MAXIMA_REPEATS} and"
        f" elapsed_run_time() - t < 1 do ({call}, runs: runs + 1)$"
        ' print("took", (elapsed_run_time() - t) / runs, "order", length(z[1][2]) - 1)$'
    )
    output = subprocess.run(
        ["maxima", "--very-quiet"], input=script, capture_output=True, text=True, check=False
    ).stdout
    found = re.search(r"took (\S+) order \d", output)
    return float(found[1]) if found else None


def hardinian(*arguments: str) -> Run:
    env = os.environ | {"HARDINIAN_TOOLCHAIN": "embedded"}
    return measure([sys.executable, "-m", "hardinian", *arguments], env)


def proof(example: Sum) -> Run:
    """A new factor gives a new theorem, which no cache has, for the same work."""
    c = random.randrange(2, 10**6)
    scaled = example._replace(
        summand=f"{c}*{example.summand}", value=example.value and f"{c}*{example.value}"
    )
    return hardinian("certify", "sum", scaled.text)


def trivial() -> Run:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "trivial.lean"
        file.write_text(f"module\ntheorem t{random.randrange(10**9)} : 1 + 1 = 2 := rfl\n")
        return hardinian("check", str(file))


def print_searches() -> None:
    print("\n| sum | search, CPU | Maxima, CPU | faster by | from the text, CPU |")
    print("| --- | --- | --- | --- | --- |")
    for name, example in SUMS.items():
        (mine, whole), theirs = ours(example), maxima(example)
        peer = "not installed | " if theirs is None else f"{theirs:.3f} s | {theirs / mine:.1f} x"
        print(f"| {name} | {mine:.3f} s | {peer} | {whole:.3f} s |", flush=True)


def print_proofs() -> None:
    proof(Sum("C(n,k)"))  # builds the library
    base = min((trivial() for _ in range(REPEATS)), key=lambda run: run.seconds)
    print("\n| whole command | measured | in trivial modules |\n| --- | --- | --- |")
    print(f"| a trivial module | {base} | 1 |")
    for name, example in (PROVED | {"Strehl": STREHL}).items():
        run = proof(example)
        wall, processor = run.seconds / base.seconds, run.processor_seconds / base.processor_seconds
        print(f"| {name} | {run} | {wall:.2f} ({processor:.2f} by CPU) |", flush=True)


def main() -> None:
    print(machine())
    tables = {"search": print_searches, "proofs": print_proofs}
    for name in sys.argv[1:] or tables:
        tables[name]()


if __name__ == "__main__":
    main()
