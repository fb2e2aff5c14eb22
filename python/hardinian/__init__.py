"""Counts, recurrences and Lean-checked certificates for Hardinian arrays.

The names in `__all__` are the public API; docs/python.md describes them. Each is imported when it
is first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .arrays.drawing import draw_array
    from .arrays.listing import list_arrays
    from .arrays.paths import LatticePaths, array_to_paths, paths_to_array
    from .arrays.rules import BrokenRule, check_array
    from .arrays.sampling import sample_array
    from .certifying.entries import certify_entry
    from .certifying.matrices import certify_det, certify_dodgson, certify_jacobi
    from .certifying.recurrences import certify_recurrence
    from .certifying.terms import certify_array, certify_column, certify_term
    from .claims.base import Finding, Status
    from .claims.ledger import LedgerEntry, ledger
    from .errors import BadInput, CouldNotCheck, HardinianError, Rejected
    from .generation import generate
    from .maths.asymptotics import Asymptotics, asymptotics
    from .maths.columns import Column, column
    from .maths.counting import count, table, terms
    from .maths.differential import DifferentialOperator, differential_operator
    from .maths.guessing import Guess, guess
    from .maths.recurrence import Recurrence
    from .maths.shipped import shipped_recurrence
    from .oeis.checking import check_entry
    from .oeis.findings import EntryCheck
    from .parallel import Workers
    from .readers.bfile import BFile, read_bfile
    from .readers.matrix import read_matrix
    from .readers.recurrence import StatedRecurrence, read_recurrence
    from .report.page import write_report
    from .toolchain.checking import LeanOptions
    from .verdicts import FileCheck, Verdict, check_file
    from .verification import ClaimResult, Verification, verify

_HOMES = {
    ".arrays.drawing": "draw_array",
    ".arrays.listing": "list_arrays",
    ".arrays.paths": "LatticePaths array_to_paths paths_to_array",
    ".arrays.rules": "BrokenRule check_array",
    ".arrays.sampling": "sample_array",
    ".certifying.entries": "certify_entry",
    ".certifying.matrices": "certify_det certify_dodgson certify_jacobi",
    ".certifying.recurrences": "certify_recurrence",
    ".certifying.terms": "certify_array certify_column certify_term",
    ".claims.base": "Finding Status",
    ".claims.ledger": "LedgerEntry ledger",
    ".errors": "BadInput CouldNotCheck HardinianError Rejected",
    ".generation": "generate",
    ".maths.asymptotics": "Asymptotics asymptotics",
    ".maths.columns": "Column column",
    ".maths.counting": "count table terms",
    ".maths.differential": "DifferentialOperator differential_operator",
    ".maths.guessing": "Guess guess",
    ".maths.recurrence": "Recurrence",
    ".maths.shipped": "shipped_recurrence",
    ".oeis.checking": "check_entry",
    ".oeis.findings": "EntryCheck",
    ".parallel": "Workers",
    ".readers.bfile": "BFile read_bfile",
    ".readers.matrix": "read_matrix",
    ".readers.recurrence": "StatedRecurrence read_recurrence",
    ".report.page": "write_report",
    ".toolchain.checking": "LeanOptions",
    ".verdicts": "FileCheck Verdict check_file",
    ".verification": "ClaimResult Verification verify",
}

__all__ = [
    "Asymptotics",
    "BFile",
    "BadInput",
    "BrokenRule",
    "ClaimResult",
    "Column",
    "CouldNotCheck",
    "DifferentialOperator",
    "EntryCheck",
    "FileCheck",
    "Finding",
    "Guess",
    "HardinianError",
    "LatticePaths",
    "LeanOptions",
    "LedgerEntry",
    "Recurrence",
    "Rejected",
    "StatedRecurrence",
    "Status",
    "Verdict",
    "Verification",
    "Workers",
    "array_to_paths",
    "asymptotics",
    "certify_array",
    "certify_column",
    "certify_det",
    "certify_dodgson",
    "certify_entry",
    "certify_jacobi",
    "certify_recurrence",
    "certify_term",
    "check_array",
    "check_entry",
    "check_file",
    "column",
    "count",
    "differential_operator",
    "draw_array",
    "generate",
    "guess",
    "ledger",
    "list_arrays",
    "paths_to_array",
    "read_bfile",
    "read_matrix",
    "read_recurrence",
    "sample_array",
    "shipped_recurrence",
    "table",
    "terms",
    "verify",
    "write_report",
]


def __getattr__(name: str) -> object:
    for home, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(home, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
