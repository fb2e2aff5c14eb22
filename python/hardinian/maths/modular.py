"""Word-sized primes, and the way back from residues to integers."""

from collections.abc import Iterator, Sequence
from itertools import count, islice

from flint import fmpz, fmpz_mat

PRIME_BITS = 62


def large_primes() -> Iterator[int]:
    """The primes below 2^62 in descending order: always the same, so that a run can resume."""
    return (n for n in count(2**PRIME_BITS - 1, -2) if fmpz(n).is_prime())


def primes_for(bits: int) -> list[int]:
    """Enough primes for a product above 2^bits."""
    return list(islice(large_primes(), (bits + 1) // PRIME_BITS + 1))


def chinese_remainder(residues: Sequence[Sequence[int]], primes: Sequence[int]) -> list[int]:
    """The least non-negative vector that is `residues[i]` modulo `primes[i]` for every i."""
    values, _ = _combine(residues, primes)
    return [int(value) for value in values]


def _combine(residues: Sequence[Sequence[int]], primes: Sequence[int]) -> tuple[list[fmpz], fmpz]:
    if len(primes) == 1:
        return [fmpz(value) for value in residues[0]], fmpz(primes[0])
    half = len(primes) // 2
    lows, low_modulus = _combine(residues[:half], primes[:half])
    highs, high_modulus = _combine(residues[half:], primes[half:])
    inverse = pow(int(low_modulus), -1, int(high_modulus))
    values = [
        low + low_modulus * ((high - low) * inverse % high_modulus)
        for low, high in zip(lows, highs, strict=True)
    ]
    return values, low_modulus * high_modulus


def common_denominator(values: Sequence[int], modulus: int) -> int | None:
    """A number that makes all the values far smaller, modulo `modulus`, than chance would.

    For k fractions with one denominator, lattice reduction needs a modulus only 1 + 1/k times
    as long as the numerators; reconstructing each on its own needs twice as long.
    """
    size = len(values)
    lattice = [[1, *values]] + [
        [modulus * (j == i) for j in range(size + 1)] for i in range(1, size + 1)
    ]
    shortest = [int(entry) for entry in fmpz_mat(lattice).lll().tolist()[0]]
    by_chance = modulus.bit_length() * size // (size + 1)
    if max(entry.bit_length() for entry in shortest) > by_chance - 16:
        return None
    return abs(shortest[0]) or None
