"""Options and output that the computing commands share."""

import json
import os
import sys
from collections.abc import Iterable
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


def show(lines: Iterable[str]) -> None:
    """Print lines. A reader that stops early, as `head` does, is no failure."""
    try:
        for line in lines:
            print(line)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def show_json(document: object) -> None:
    """Print one JSON document."""
    show([json.dumps(document, indent=2)])
