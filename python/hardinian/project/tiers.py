"""Which modules only `verify --extended` checks. `lake build` builds them all."""

_COVERED = (
    "Border", "BorderedSums", "Frontier3", "Frontier4", "Frontier5", "Jacobi", "Pascal",
    "RecurrenceOnTerms", "System5", "Table1",
)  # fmt: skip
"""Instances of theorems that the library proves in general, and `System5`, which only far terms of
r = 5 need. Their names are public, so they stay below `Certificates`."""


def is_extended(module: str) -> bool:
    """The root `Certificates` is among them, since it imports some."""
    root, _, rest = module.partition(".")
    return root == "Extended" or (root == "Certificates" and rest in ("", *_COVERED))
