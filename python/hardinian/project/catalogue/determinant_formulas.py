"""Four classical determinants, each proved for every size as `certify det --entry` does it."""

from collections.abc import Iterator
from dataclasses import replace

from ...certify.determinant_formulas import determinant_claims
from ...claims.base import Generated
from ...claims.determinants.formulas import ProvedDeterminant
from ...questions.determinants import parse_determinant

_DETERMINANTS = {
    "pascal_determinant": (
        "The symmetric Pascal matrix has the determinant 1, which is the paper's Lemma 1.",
        "binomial(i+j,i)",
        "1",
    ),
    "hilbert_determinant": (
        "The determinant of Hilbert's matrix.",
        "1/(i+j+1)",
        "Product_{k=0..n-1} 1/((2*k+1)*binomial(2*k,k)^2)",
    ),
    "macmahon_determinant": (
        "MacMahon's formula for the determinant that counts the plane partitions in a box.",
        "binomial(a+b,a+i-j)",
        "Product_{k=0..n-1} k!*(a+b+k)!/((a+k)!*(b+k)!)",
    ),
    "mills_robbins_rumsey_determinant": (
        "The determinant of Mills, Robbins and Rumsey, which is 1, 2, 11, 170, and so on.",
        "binomial(i+j,2*i-j)",
        "Product_{k=0..n-1} (3*k+1)*(6*k)!*(2*k)!/((4*k)!*(4*k+1)!)",
    ),
}


def _proved(name: str, words: str, entry: str, value: str) -> ProvedDeterminant:
    (claim,) = determinant_claims(name, parse_determinant(entry, value))
    assert isinstance(claim, ProvedDeterminant), claim.words
    return replace(claim, docstring=words)


def modules() -> Iterator[Generated]:
    claims = [_proved(name, *parts) for name, parts in _DETERMINANTS.items()]
    yield "Extended.Determinants", "Determinants of every size", claims
