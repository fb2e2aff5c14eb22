"""Commands that compute: counts, terms, tables and columns."""

from typing import Annotated

import typer

from ..maths.counts import methods
from ..support.digits import to_decimal
from ..workers.scheduling import Workers
from .common import NUMBERS, Json, K, N, OptionalK, R, show, show_json
from .display import progress_display
from .engine_options import Jobs, Modulus, Scheduler
from .family_option import FamilyOption, family_field

app = typer.Typer()


@app.command(context_settings=NUMBERS)
def count(
    r: R, n: N, k: OptionalK = None, family: FamilyOption = "hardinian", as_json: Json = False
) -> None:
    """Print H_R(N,K), the number of N x K arrays."""
    with progress_display() as progress:
        value = to_decimal(methods.count(r, n, k, family=family, progress=progress))
    if as_json:
        size = {"n": n, "k": n if k is None else k}
        show_json({**family_field(family), "r": r, **size, "count": value})
    else:
        show([value])


@app.command(context_settings=NUMBERS)
def terms(
    r: R,
    to: Annotated[int, typer.Option("--to", metavar="N", help="The last n.")],
    modulus: Modulus = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: Json = False,
) -> None:
    """Print H_R(n,n) for n = 1..N as an OEIS b-file."""
    workers = Workers(jobs, scheduler)
    with progress_display() as progress:
        values = methods.terms(r, to, modulus=modulus, workers=workers, progress=progress)
    if as_json:
        reduced = {"modulus": to_decimal(modulus)} if modulus else {}
        show_json({"r": r, "offset": 1, **reduced, "terms": list(map(to_decimal, values))})
    else:
        show(f"{n} {to_decimal(value)}" for n, value in enumerate(values, 1))


@app.command(context_settings=NUMBERS)
def table(
    r: R,
    size: Annotated[int, typer.Option("--size", metavar="N", help="The last n and k.")] = 10,
    family: FamilyOption = "hardinian",
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: Json = False,
) -> None:
    """Print H_R(n,k) for n, k = 1..N, one row for each n."""
    workers = Workers(jobs, scheduler)
    with progress_display() as progress:
        values = methods.table(r, size, family=family, workers=workers, progress=progress)
    rows = [list(map(to_decimal, row)) for row in values]
    if as_json:
        show_json({**family_field(family), "r": r, "size": size, "table": rows})
    else:
        widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
        show(" ".join(map(str.rjust, row, widths)) for row in rows)


@app.command(context_settings=NUMBERS)
def column(
    r: R,
    k: K,
    family: FamilyOption = "hardinian",
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: Json = False,
) -> None:
    """Print the polynomial that H_R(n,K) is for large n."""
    from ..formats.formulas.printer import polynomial_text
    from ..maths.counts import columns
    from ..support.digits import number_text

    workers = Workers(jobs, scheduler)
    with progress_display() as progress:
        result = columns.column(r, k, family=family, progress=progress)
        numerator, exponent = result.generating_function(workers=workers, progress=progress)
    polynomial = polynomial_text(result.coefficients, "n")
    series = f"({polynomial_text(numerator, 'x')}) / (1 - x)^{exponent}"
    if as_json:
        show_json(
            {
                **family_field(family),
                "r": r,
                "k": k,
                "coefficients": list(map(number_text, result.coefficients)),
                "from": result.start,
                "generating_function": {
                    "numerator": list(map(to_decimal, numerator)),
                    "exponent": exponent,
                    "text": series,
                },
            }
        )
    else:
        show([f"a(n) = {polynomial} for n>{result.start - 1}", f"G.f.: {series}"])
