"""The command that states the asymptotics of a diagonal, and estimates them."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..maths import limits
from ..support.errors import Rejected
from ..workers.scheduling import Workers
from .common import Json, R, show, show_json
from .display import progress_display
from .engine_options import Jobs, Scheduler

if TYPE_CHECKING:
    from ..maths.counts.asymptotics import Asymptotics, Comparison, Estimate

_WALLIS = "Wallis's formula"
_VERDICTS = {True: "agrees", False: "DIFFERS"}


def asymptotics(
    r: R,
    digits: Annotated[int, typer.Option(help="Significant digits.")] = limits.DEFAULT_DIGITS,
    plot: Annotated[
        Path | None,
        typer.Option("--plot", metavar="FILE", help="Draw the convergence: .svg, .png or .pdf."),
    ] = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: Json = False,
) -> None:
    """Print how fast H_R(n,n) grows.

    State c, g and e in H_R(n,n) ~ c g^n n^e, and estimate them from the terms."""
    from ..formats import plots
    from ..maths.counts.asymptotics import asymptotics as estimate

    if plot is not None:
        plots.plot_format(plot)
    with progress_display() as progress:
        result = estimate(r, digits=digits, workers=Workers(jobs, scheduler), progress=progress)
    if plot is not None:
        plots.save_convergence_plot([result], plot)
    if as_json:
        show_json(_document(result))
    else:
        show(_lines(result))
    if not _confirmed(result):
        raise Rejected("the terms do not agree with the proved form")
    if result.paper and not result.paper.agrees:
        raise Rejected("the terms do not agree with a published constant")


def _confirmed(result: "Asymptotics") -> bool:
    """Whether all three proved figures lie within the errors of their estimates."""
    proved = result.proved
    pairs = (result.growth, proved.growth), (result.exponent, proved.exponent)
    return result.closed_form.agrees and all(abs(e.value - x) <= e.error for e, x in pairs)


def _estimates(result: "Asymptotics") -> dict[str, "Estimate"]:
    return {"growth": result.growth, "exponent": result.exponent, "constant": result.constant}


def _only_2_3_pi(result: "Asymptotics") -> bool:
    return result.powers is not None and set(result.powers) <= {"2", "3", "pi"}


def _powers_text(powers: Mapping[str, int]) -> str:
    """A product of powers as a fraction, such as 1 / (2^2 * 3^4 * pi)."""
    from ..formats.formulas.printer import formula_text
    from ..maths.trees import raised

    above, below = (
        " * ".join(formula_text(raised(x, sign * e)) for x, e in powers.items() if sign * e > 0)
        for sign in (1, -1)
    )
    return f"{above or 1} / ({below})" if below else above or "1"


def _lines(result: "Asymptotics") -> Iterator[str]:
    yield f"H_{result.r}(n,n) ~ constant * growth^n * n^exponent"
    proved = result.proved
    outside = f", and {_WALLIS} outside Lean" if proved.needs_wallis else ""
    yield f"proved by the Lean theorem {proved.theorem}{outside}:"
    yield f"  {'growth':<12} {proved.growth}"
    yield f"  {'exponent':<12} {proved.exponent}"
    yield f"  {'constant':<12} {_powers_text(proved.powers)}"
    yield f"extrapolated from {result.terms} exact terms, not proved:"
    for name, estimate in _estimates(result).items():
        yield f"  {name:<12} {estimate.value:g} +/- {estimate.error:.1e}"
    if result.powers is not None:
        remark = "" if _only_2_3_pi(result) else ", not a product of powers of 2, 3 and pi"
        yield f"  {'looks like':<12} {_powers_text(result.powers)}{remark}"
    yield "compared with:"
    if result.paper is None:
        yield f"  {'the paper':<12} gives no constant for this r"
    else:
        verdict = _VERDICTS[result.paper.agrees]
        yield f"  {'the paper':<12} {_powers_text(result.paper.powers)}: {verdict}"
    yield f"  {'the theorem':<12} {_VERDICTS[_confirmed(result)]}"


def _comparison(other: "Comparison | None") -> dict[str, object] | None:
    if other is None:
        return None
    return {"powers": other.powers, "value": f"{other.value:g}", "agrees": other.agrees}


def _document(result: "Asymptotics") -> dict[str, object]:
    document: dict[str, object] = {"r": result.r, "terms": result.terms}
    for name, estimate in _estimates(result).items():
        document |= {name: f"{estimate.value:g}", f"{name}_error": f"{estimate.error:.1e}"}
    proved = result.proved
    return document | {
        "powers": result.powers,
        "only_2_3_pi": _only_2_3_pi(result),
        "paper": _comparison(result.paper),
        "closed_form": _comparison(result.closed_form),
        "proved": {
            "theorem": proved.theorem,
            "outside_lean": _WALLIS if proved.needs_wallis else None,
            "growth": str(proved.growth),
            "exponent": str(proved.exponent),
            "powers": proved.powers,
            "agrees": _confirmed(result),
        },
    }
