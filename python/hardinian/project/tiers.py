"""Which modules only `verify --extended` checks. `lake build` builds them all."""

from string import digits

_COVERED = (
    "Border", "BorderedSums", "Diagonal", "Frontier", "Jacobi", "Pascal", "RecurrenceOnTerms",
    "Table",
)  # fmt: skip
"""With any r after them, the instances of identities and counting formulas that the library proves
in general. Their names are public, so they stay below `Certificates`."""


def is_extended(module: str) -> bool:
    """Also `System5`, which only far terms need, and the root `Certificates`, which imports all."""
    root, _, rest = module.partition(".")
    covered = rest.rstrip(digits) in _COVERED or rest in ("", "System5")
    return root == "Extended" or (root == "Certificates" and covered)
