"""The sums that the library proves by creative telescoping."""

from collections.abc import Iterator

from ...claims.base import Generated
from ...claims.recurrences.third_proof import ThirdProof
from ...claims.sums import ProvedSum, Theorem
from ...maths import paper
from ...maths.recurrences.recurrence import Recurrence
from ...maths.sums.identities import Domain, Identity
from ...maths.sums.letters import Letters
from ...maths.sums.search import sum_witness
from ...questions.sums import parse_sum

_SUMS = {
    "squares_recurrence": (
        "The squares in a column of Pascal's triangle.",
        "8*(2*n+3) * Sum_{k=0..n+1} C(n+k+1,k)^2"
        " = 4*(n+1) * Sum_{k=0..n} C(n+k,k)^2 + (21*n+29) * C(2*n+2,n+1)^2",
    ),
    "row_recurrence": (
        "The row sums of Pascal's triangle double.",
        "Sum_{k=0..n+1} C(n+1,k) = 2 * Sum_{k=0..n} C(n,k)",
    ),
    "inner_recurrence": (
        "The inner sum of the delta identity.",
        "(n+1) * Sum_{k=0..n+1} C(n+1,k) * ((-1)^k * C(k+p,k))"
        " = (n-p) * Sum_{k=0..n} C(n,k) * ((-1)^k * C(k+p,k))",
    ),
    "outer_recurrence": (
        "The outer sum of the delta identity.",
        "(n-p) * Sum_{k=0..n} C(n,k) * ((-1)^k * C(k,p)) = 0",
    ),
}


def _proved(name: str, words: str, equation: str) -> ProvedSum:
    question = parse_sum(equation)
    left, right = question.sides
    letters = Letters(tuple(sorted(question.letters.all, reverse=True)))  # p is natural, and first
    theorem = Theorem(Identity(left, right, Domain(letters)))
    return ProvedSum(name, words, theorem, sum_witness(theorem.claim), docstring=words)


def modules() -> Iterator[Generated]:
    sums = [_proved(name, *entry) for name, entry in _SUMS.items()]
    yield "Certificates.Telescoping", "Sums by creative telescoping", sums
    initial = [paper.sum_of_minors(1, n + 1) for n in (1, 2)]
    third = ThirdProof.of(Recurrence(((4,), (-5,), (1,))), initial)
    yield "Certificates.ThirdProof", "The third proof of Theorem 1", [third]
