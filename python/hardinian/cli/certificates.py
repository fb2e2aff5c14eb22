"""Commands that write a certificate and have Lean check it."""

import re
from typing import Annotated

import typer

from ..support.errors import BadInput
from .common import NUMBERS, Json, K, N, OptionalK, R
from .family_option import FamilyOption
from .lean import Output, PastLimits, Timeout, Toolchain, Which, conclude, lean_options

app = typer.Typer(no_args_is_help=True)

Matrix = Annotated[
    str, typer.Argument(metavar="FILE", help="Rows of integers; - is standard input.")
]
Value = Annotated[
    int | None, typer.Option(metavar="V", help="The value that you expect; exit 1 if it is wrong.")
]


def _indices(option: str, text: str) -> list[int]:
    if not re.fullmatch(r"\s*-?[0-9]{1,9}(?:(?:\s*,\s*|\s+)-?[0-9]{1,9})*\s*", text):
        raise BadInput(f"{option} takes indices with commas between them, such as 0,2,5")
    return [int(index) for index in text.replace(",", " ").split()]


def _integer(text: str) -> int:
    if not re.fullmatch(r"\s*[-+]?\d+(?:_\d+)*\s*", text):
        raise BadInput("with a FILE, --value takes an integer; a formula goes with --entry")
    return int(text)


@app.command(context_settings=NUMBERS)
def term(
    r: R,
    n: N,
    k: OptionalK = None,
    family: FamilyOption = "hardinian",
    value: Value = None,
    output: Output = None,
    toolchain: Toolchain = Which.auto,
    timeout: Timeout = None,
    past_limits: PastLimits = False,
    as_json: Json = False,
) -> None:
    """Check a value of H_r(n,k) against the definition."""
    from ..certify.counts import certify_term

    with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
        verdict = certify_term(r, n, k, family=family, value=value, options=options)
    conclude(verdict, output if verdict.holds else None, as_json)


@app.command(context_settings=NUMBERS)
def column(
    r: R,
    k: K,
    family: FamilyOption = "hardinian",
    output: Output = None,
    toolchain: Toolchain = Which.auto,
    timeout: Timeout = None,
    past_limits: PastLimits = False,
    as_json: Json = False,
) -> None:
    """Prove the polynomial of column K.

    It is proved for all n from its exact threshold on.
    """
    from ..certify.counts import certify_column

    with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
        verdict = certify_column(r, k, family=family, options=options)
    conclude(verdict, output, as_json)


@app.command(context_settings=NUMBERS)
def recurrence(
    r: R,
    file: Annotated[
        str,
        typer.Argument(metavar="FILE", help="The JSON of guess, or text; - is standard input."),
    ],
    to: Annotated[
        int | None,
        typer.Option(metavar="N", help="If it cannot be proved, check it up to this n."),
    ] = None,
    output: Output = None,
    toolchain: Toolchain = Which.auto,
    timeout: Timeout = None,
    past_limits: PastLimits = False,
    as_json: Json = False,
) -> None:
    """Prove or refute a recurrence of the diagonal.

    If it cannot be proved for all n, it is checked on terms.
    """
    from ..certify.recurrences import certify_recurrence
    from ..formats.formulas.printer import recurrence_summary
    from ..formats.formulas.recurrence_text import read_recurrence

    with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
        stated = read_recurrence(file)
        verdict = certify_recurrence(r, stated, to=to, options=options)
    conclude(verdict, output, as_json, recurrence_summary(stated))


@app.command()
def det(
    file: Annotated[
        str | None, typer.Argument(metavar="FILE", help="Rows of integers; - is standard input.")
    ] = None,
    entry: Annotated[
        str | None,
        typer.Option(metavar="FORMULA", help="The entry in row i and column j, for every size n."),
    ] = None,
    value: Annotated[
        str | None,
        typer.Option(
            metavar="V",
            help="The value that you expect, with --entry a formula in n; exit 1 if it is wrong.",
        ),
    ] = None,
    origin: Annotated[
        int | None,
        typer.Option("--from", metavar="0|1", help="Where i and j start; 0 if left out."),
    ] = None,
    output: Output = None,
    toolchain: Toolchain = Which.auto,
    timeout: Timeout = None,
    past_limits: PastLimits = False,
    as_json: Json = False,
) -> None:
    """Check a determinant, or prove one of every size.

    Give a square matrix in a file, or a formula for its entries.
    """
    if entry is not None and file is None:
        from ..certify.determinant_formulas import certify_det_formula

        with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
            found = certify_det_formula(entry, value, origin=origin or 0, options=options)
        conclude(found, output, as_json, found.read)
        return
    if file is None or entry is not None:
        raise BadInput("give either a FILE with a matrix or --entry with a formula in i and j")
    if origin is not None:
        raise BadInput("--from goes with --entry")
    from ..certify.determinants import certify_det
    from ..formats.tables.matrix import read_described

    expected = None if value is None else _integer(value)
    with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
        matrix, read = read_described(file)
        verdict = certify_det(matrix, value=expected, options=options)
    conclude(verdict, output if verdict.holds else None, as_json, read)


@app.command()
def jacobi(
    file: Matrix,
    rows: Annotated[str, typer.Option(metavar="I,...", help="The rows to delete, from 0.")],
    cols: Annotated[str, typer.Option(metavar="J,...", help="As many columns.")],
    output: Output = None,
    toolchain: Toolchain = Which.auto,
    timeout: Timeout = None,
    past_limits: PastLimits = False,
    as_json: Json = False,
) -> None:
    """Check an instance of Jacobi's identity.

    Each determinant in it is evaluated.
    """
    from ..certify.determinants import certify_jacobi
    from ..formats.tables.matrix import read_described

    deleted = _indices("--rows", rows), _indices("--cols", cols)
    with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
        matrix, read = read_described(file)
        verdict = certify_jacobi(matrix, *deleted, options=options)
    conclude(verdict, output, as_json, read)


@app.command()
def dodgson(
    file: Matrix,
    row: Annotated[int, typer.Option(metavar="I", help="A row before the last, from 0.")],
    col: Annotated[int, typer.Option(metavar="J", help="A column before the last, from 0.")],
    output: Output = None,
    toolchain: Toolchain = Which.auto,
    timeout: Timeout = None,
    past_limits: PastLimits = False,
    as_json: Json = False,
) -> None:
    """Check an instance of Dodgson's identity.

    Each determinant in it is evaluated.
    """
    from ..certify.determinants import certify_dodgson
    from ..formats.tables.matrix import read_described

    with lean_options(toolchain, timeout, as_json, output, past_limits) as options:
        matrix, read = read_described(file)
        verdict = certify_dodgson(matrix, row, col, options=options)
    conclude(verdict, output, as_json, read)
