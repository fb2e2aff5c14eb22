"""The ways in which an operation fails, each with its exit code."""

from collections.abc import Sequence


class HardinianError(Exception):
    """The base of our errors. The message is short and meant for the user."""

    exit_code = 1


class Rejected(HardinianError):
    """A statement is false, or Lean did not accept its proof."""

    exit_code = 1


class BadInput(HardinianError, ValueError):
    """An argument or a file is malformed, ambiguous or past a limit."""

    exit_code = 2


class CouldNotCheck(HardinianError):
    """A crash, a time-out or a missing tool: nothing is proved and nothing is refuted."""

    exit_code = 3


def require_range(name: str, value: int, low: int, high: int) -> None:
    """Refuse a parameter outside `low..high`."""
    if value < low:
        raise BadInput(f"{name} must be at least {low}")
    if value > high:
        raise BadInput(f"{name} is past the limit of {high:,}")


def require_meant(doubt: str, guesses: Sequence[str] = (), subject: str = "it") -> None:
    """Call this before a refutation, which is refused if what was read may not be the claim.

    `doubt` names words beside it that may limit it, and `guesses` what a notation was taken for.
    """
    if doubt:
        raise BadInput(f"{subject} fails as it stands, but {doubt} may limit it")
    if guesses:
        raise BadInput(f"it is false with {' and '.join(guesses)}; spell that out if it is meant")
