"""Commands that compute: counts, terms, columns, recurrences and asymptotics."""

import typer

app = typer.Typer()
