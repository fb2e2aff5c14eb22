"""Counts, recurrences and Lean-checked certificates for Hardinian arrays.

The names in `__all__` are the public API; docs/python.md describes them. Each is imported when it
is first used, so that the command line starts quickly. Their annotations are enforced here: see
support/arguments.py.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .arrays.drawing import draw_array
    from .arrays.listing import list_arrays
    from .arrays.paths import LatticePaths, array_to_paths, paths_to_array
    from .arrays.rules import BrokenRule, check_array
    from .arrays.sampling import sample_array
    from .certify.counts import certify_array, certify_column, certify_term
    from .certify.determinant_formulas import DeterminantVerdict, certify_det_formula
    from .certify.determinants import certify_det, certify_dodgson, certify_jacobi
    from .certify.entries import certify_entry
    from .certify.recurrences import certify_recurrence
    from .certify.series import SeriesVerdict, certify_series
    from .certify.sums import SumVerdict, certify_sum
    from .certify.verdicts import FileCheck, Verdict, check_file
    from .claims.base import Finding, Status
    from .formats.formulas.recurrence_text import read_recurrence
    from .formats.tables.bfile import BFile, read_bfile
    from .formats.tables.matrix import read_matrix
    from .maths.counts.asymptotics import Asymptotics, asymptotics
    from .maths.counts.columns import Column, column
    from .maths.counts.methods import count, table, terms
    from .maths.guessing.guesser import Guess, guess
    from .maths.recurrences.differential import DifferentialOperator, differential_operator
    from .maths.recurrences.recurrence import Recurrence
    from .maths.recurrences.shipped import shipped_recurrence
    from .maths.recurrences.stated import StatedRecurrence
    from .oeis.entry_check import check_entry
    from .oeis.findings import EntryCheck, SumEntryCheck
    from .project.generate import generate
    from .project.ledger import LedgerEntry, ledger
    from .project.report.page import write_report
    from .project.verify import ClaimResult, Verification, verify
    from .support.errors import BadInput, CouldNotCheck, HardinianError, Rejected
    from .toolchain.checking import LeanOptions
    from .workers.scheduling import Workers

_HOMES = {
    ".arrays.drawing": "draw_array",
    ".arrays.listing": "list_arrays",
    ".arrays.paths": "LatticePaths array_to_paths paths_to_array",
    ".arrays.rules": "BrokenRule check_array",
    ".arrays.sampling": "sample_array",
    ".certify.series": "SeriesVerdict certify_series",
    ".certify.sums": "SumVerdict certify_sum",
    ".certify.entries": "certify_entry",
    ".certify.determinant_formulas": "DeterminantVerdict certify_det_formula",
    ".certify.determinants": "certify_det certify_dodgson certify_jacobi",
    ".certify.recurrences": "certify_recurrence",
    ".certify.counts": "certify_array certify_column certify_term",
    ".claims.base": "Finding Status",
    ".project.ledger": "LedgerEntry ledger",
    ".support.errors": "BadInput CouldNotCheck HardinianError Rejected",
    ".project.generate": "generate",
    ".maths.counts.asymptotics": "Asymptotics asymptotics",
    ".maths.counts.columns": "Column column",
    ".maths.counts.methods": "count table terms",
    ".maths.recurrences.differential": "DifferentialOperator differential_operator",
    ".maths.guessing.guesser": "Guess guess",
    ".maths.recurrences.recurrence": "Recurrence",
    ".maths.recurrences.shipped": "shipped_recurrence",
    ".oeis.entry_check": "check_entry",
    ".oeis.findings": "EntryCheck SumEntryCheck",
    ".workers.scheduling": "Workers",
    ".formats.tables.bfile": "BFile read_bfile",
    ".formats.tables.matrix": "read_matrix",
    ".formats.formulas.recurrence_text": "read_recurrence",
    ".maths.recurrences.stated": "StatedRecurrence",
    ".project.report.page": "write_report",
    ".toolchain.checking": "LeanOptions",
    ".certify.verdicts": "FileCheck Verdict check_file",
    ".project.verify": "ClaimResult Verification verify",
}

__all__ = [
    "Asymptotics",
    "BFile",
    "BadInput",
    "BrokenRule",
    "ClaimResult",
    "Column",
    "CouldNotCheck",
    "DeterminantVerdict",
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
    "SeriesVerdict",
    "StatedRecurrence",
    "Status",
    "SumEntryCheck",
    "SumVerdict",
    "Verdict",
    "Verification",
    "Workers",
    "array_to_paths",
    "asymptotics",
    "certify_array",
    "certify_column",
    "certify_det",
    "certify_det_formula",
    "certify_dodgson",
    "certify_entry",
    "certify_jacobi",
    "certify_recurrence",
    "certify_series",
    "certify_sum",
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
            return globals().setdefault(name, _export(getattr(import_module(home, __name__), name)))
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def _export(public: Callable[..., object]) -> object:
    """The function or class as users get it: it converts or refuses each argument."""
    from .support.arguments import checked

    # A function may return an object of a class that the user never names.
    for home, names in _HOMES.items():
        for name in names.split():
            if isinstance(member := getattr(sys.modules.get(__name__ + home), name, None), type):
                checked(member)
    exported = checked(public)
    if exported is not public:
        exported.__module__ = __name__  # where pickle finds it
    return exported


def __dir__() -> list[str]:
    return __all__
