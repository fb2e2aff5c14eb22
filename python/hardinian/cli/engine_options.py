"""Options that the computing commands share."""

from typing import Annotated

import typer

Modulus = Annotated[int | None, typer.Option("--mod", metavar="P", help="Work modulo P.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", metavar="J", help="Use J processes; all cores if left out.")
]
Scheduler = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help="Send the tasks to this Dask cluster."),
]
