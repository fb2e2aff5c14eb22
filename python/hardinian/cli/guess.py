"""The command that guesses a recurrence."""

import os
import re
import sys
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, cast

import typer

from ..maths import limits
from ..support.digits import to_decimal
from ..support.errors import BadInput, Rejected
from ..workers.scheduling import Workers
from .common import Json, show, show_json
from .display import progress_display
from .engine_options import Jobs, Modulus, Scheduler

if TYPE_CHECKING:
    from fractions import Fraction

    from ..formats.formulas.printer import Style
    from ..formats.tables.sequence import Terms
    from ..maths.guessing.guesser import Guess
    from ..maths.recurrences.differential import DifferentialOperator


class Form(StrEnum):
    OEIS = "oeis"
    LATEX = "latex"
    SYMPY = "sympy"
    DIFFERENTIAL = "differential"


def guess(
    r: Annotated[int | None, typer.Argument(metavar="[R]", help="Guess for H_R(n,n).")] = None,
    file: Annotated[
        str | None,
        typer.Option("--file", metavar="FILE", help="Guess for these terms; - is standard input."),
    ] = None,
    offset: Annotated[
        int | None,
        typer.Option(help="The index of the first term, if the file has none. [default: 1]"),
    ] = None,
    order: Annotated[int, typer.Option(help="The highest order.")] = limits.DEFAULT_ORDER,
    degree: Annotated[int, typer.Option(help="The highest degree.")] = limits.MAX_GUESS_DEGREE,
    max_terms: Annotated[
        int, typer.Option(help="The most terms to solve with.")
    ] = limits.DEFAULT_TERMS,
    modulus: Modulus = None,
    form: Annotated[
        Form | None, typer.Option("--format", help="Print only the result, in this form.")
    ] = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: Json = False,
) -> None:
    """Guess a recurrence for H_R(n,n) or for a list of terms."""
    from ..maths.guessing import guesser

    sequence: int | list[int | Fraction]
    read = None
    if file is None and r is not None:
        sequence, offset, available = r, 1 if offset is None else offset, max_terms
    elif file is not None and r is None:
        sequence, offset, read = _read(file, offset)
        available = min(max_terms, len(sequence))
    else:
        raise BadInput("give either R or --file FILE")
    with progress_display() as progress:
        result = guesser.guess(
            sequence,
            offset=offset,
            order=order,
            degree=degree,
            max_terms=max_terms,
            modulus=modulus,
            workers=Workers(jobs, scheduler),
            progress=progress,
        )
    if result is None:
        raise Rejected(
            f"none within these bounds: found no recurrence of order at most {order} and degree"
            f" at most {degree} from up to {available} terms"
        )
    if as_json:
        show_json(_document(result, form) | ({"read": read} if read else {}))
    elif form is None:
        show([f"# {_summary(result)}", _text(result, Form.OEIS)])
    else:
        print(_summary(result), file=sys.stderr)
        show([_text(result, form)])


def _read(file: str, offset: int | None) -> tuple["list[int | Fraction]", int, str]:
    """The terms in the file, the index of the first, and the words for what was read."""
    from ..formats.tables.sequence import Terms, read_terms

    terms = _entry(file) or read_terms(file)
    if terms.offset is not None and offset not in (None, terms.offset):
        raise BadInput(f"the file starts at n = {terms.offset}, but --offset is {offset}")
    first = next(index for index in (terms.offset, offset, 1) if index is not None)
    hint = " (the file has no indices: see --offset)" if terms.offset is offset is None else ""
    read = f"{Terms(first, terms.values, terms.assumed)}{hint}"
    print(f"read {read}", file=sys.stderr)
    return terms.values, first, read


def _entry(file: str) -> "Terms | None":
    """The terms of a saved OEIS entry in the internal format."""
    from ..formats.text import read_text

    if not os.path.isfile(file) or not re.search(r"^%S ", read_text(file), re.M):  # noqa: PTH113
        return None
    from ..formats.entries.entry import read_entry
    from ..formats.tables.sequence import Terms

    entry = read_entry(file)
    return Terms(entry.offset if entry.indexed else None, list(entry.terms))


def _summary(result: "Guess") -> str:
    recurrence, modulus = result.recurrence, result.confirmed_modulo
    head = f"Guessed, not proved: order {recurrence.order}, degree {recurrence.degree}."
    if result.method == "zeros":
        return (
            f"{head} The last {result.used - len(result.initial)} terms are 0; nothing confirms it."
        )
    return (
        f"{head} Found from {result.used} terms"
        + (" by lattice reduction" if result.method == "lattice reduction" else "")
        + f", confirmed on {result.confirmed} others"
        + (f" modulo {modulus}." if modulus else ".")
        + ("" if result.open_at is None else f" It leaves a({result.open_at}) open.")
    )


def _operator(result: "Guess") -> "DifferentialOperator":
    from ..maths.recurrences.differential import differential_operator

    return differential_operator(result.recurrence, result.initial, result.offset)


def _text(result: "Guess", form: Form) -> str:
    from ..formats.formulas.printer import operator_text, polynomial_text, recurrence_text

    if form is not Form.DIFFERENTIAL:
        return recurrence_text(result.recurrence, cast("Style", form.value))
    operator = _operator(result)
    power = f"({polynomial_text([-operator.shift, 1], 'n')})" if operator.shift else "n"
    reduced = f" modulo {operator.modulus}" if operator.modulus else ""
    return (
        f"{operator_text(operator.coefficients)}"
        f"  # kills the sum of a(n)*x^{power} over n >= {result.offset}{reduced}"
    )


def _document(result: "Guess", form: Form | None) -> dict[str, object]:
    from ..formats.recurrence_json import to_json
    from ..support.digits import number_text

    document = to_json(result.recurrence)
    document |= {"status": "guessed", "used": result.used, "confirmed": result.confirmed}
    if result.confirmed_modulo:
        document["confirmed_modulo"] = to_decimal(result.confirmed_modulo)
    document |= {"offset": result.offset, "initial": list(map(number_text, result.initial))}
    document["method"] = result.method
    if result.open_at is not None:
        document["open_at"] = result.open_at
    if form is Form.DIFFERENTIAL:
        operator = _operator(result)
        document["differential"] = {
            "order": operator.order,
            "degree": operator.degree,
            "shift": operator.shift,
            "coefficients": [list(map(to_decimal, p)) or ["0"] for p in operator.coefficients],
        }
    elif form is not None:
        document["text"] = _text(result, form)
    return document
