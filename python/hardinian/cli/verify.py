"""Commands for the ledger and the Lean library."""

import typer

app = typer.Typer()
