"""Commands for single arrays."""

import typer

app = typer.Typer()
