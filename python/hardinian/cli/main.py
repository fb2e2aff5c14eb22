"""The `hardinian` program: gathers the commands and turns failures into exit codes."""

import os
import signal
import sys

import typer

from ..errors import CouldNotCheck, HardinianError
from . import arrays, certify, compute, entries, verify

app = typer.Typer(
    help="Count Hardinian arrays, and have Lean check the results.",
    epilog="Exit codes: 0 holds, 1 false or rejected, 2 bad input, 3 could not check.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.add_typer(verify.app)
app.add_typer(certify.app, name="certify", help="Write a certificate and have Lean check it.")
app.add_typer(compute.app)
app.add_typer(entries.app)
app.add_typer(arrays.app, name="array", help="Check, list, sample and draw single arrays.")


def _fail(message: object, exit_code: int) -> None:
    prefix = "could not check: " if exit_code == CouldNotCheck.exit_code else ""
    print(f"hardinian: {prefix}{message}", file=sys.stderr)
    sys.exit(exit_code)


def main() -> None:
    """Run the command line. A crash exits 3, so that it is never mistaken for a refutation."""
    sys.set_int_max_str_digits(0)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as for Ctrl-C
    try:
        app(prog_name="hardinian")
    except HardinianError as error:
        _fail(error, error.exit_code)
    except Exception as error:
        if os.environ.get("HARDINIAN_DEBUG"):
            raise
        _fail(f"{type(error).__name__}: {error}", CouldNotCheck.exit_code)
