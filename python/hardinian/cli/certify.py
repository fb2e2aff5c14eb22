"""Commands that write a certificate and have Lean check it."""

import typer

app = typer.Typer()
