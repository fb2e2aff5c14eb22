"""Commands for OEIS entries and b-files."""

import typer

app = typer.Typer()
