"""The Python side of `Audit.lean`: the file that runs it, and the reading of its report."""

import ast
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from .modules import SOURCE_FOLDERS, Module
from .outcomes import Outcome, State, read_messages
from .processes import Finished

PROGRAM = Path(__file__).with_name("Audit.lean")
PARTS = (".olean", ".olean.server", ".olean.private")
"""The files of a compiled module; one without the `module` header has only the first."""

STACK = "--tstack=65536"
"""Room for deep evaluations in the kernel, in kilobytes; `lakefile.lean` asks for the same."""

_ESCAPES = re.compile(
    r"(?<![\w.'`«])(?:sorry|admit|sorryAx|native_decide|debug\.skipKernelTC)(?![\w'])"
)
_OURS = ("_private", *SOURCE_FOLDERS)


def scan(module: Module) -> Outcome | None:
    """Refuse plain ways around the kernel in the source.

    This adds to the audit of the compiled module, which cannot see an `example`.
    """
    match = _ESCAPES.search(module.code)
    if not match:
        return None
    line = module.code.count("\n", 0, match.start()) + 1
    return Outcome(State.REJECTED, (f"{module.shown}:{line}: audit: `{match[0]}` is not allowed",))


def _list(strings: Sequence[str]) -> str:
    return json.dumps(list(strings), ensure_ascii=False)


def driver(modules: Sequence[Module], files: Mapping[str, Sequence[str]]) -> str:
    """The Lean file that audits the modules, given the paths of their parts."""
    calls = (
        f"#eval audit afresh {json.dumps(m.name)} {_list(files[m.name])} "
        + ("none\n" if m.spelled is None else f"(some {_list(m.spelled)})\n")
        for m in modules
    )
    return PROGRAM.read_text("utf-8") + "\n" + "".join(calls)


def _outcome(module: Module, rows: list[list[str]]) -> Outcome:
    if stuck := [row[1] for row in rows if row[0] == "exhausted"]:
        return Outcome(
            State.UNCHECKED, (f"{module.shown}: audit: the kernel gave up on {stuck[0]}",)
        )
    if faults := [row for row in rows if row[0] == "fault"]:
        reasons = (f"{module.shown}: audit: {' '.join(row[1:])}" for row in faults)
        return Outcome(State.REJECTED, tuple(sorted(reasons)))
    theorems = sorted(row[1] for row in rows if row[0] == "theorem")
    spelled = [row for row in rows if row[0] == "statement"]
    return Outcome(
        State.ACCEPTED,
        theorems=tuple(theorems),
        mentions={
            row[1]: sorted({x for x in row[2:] if x.startswith(_OURS)})
            for row in rows
            if row[0] != "statement"
        },
        statements={row[1]: ast.literal_eval(row[2]) for row in spelled},
        local={row[1]: sorted(row[3:]) for row in spelled},
    )


def read_one(module: Module, printed: str) -> Outcome | None:
    """The module's outcome, if this is what one whole call of `audit` printed for it."""
    lines = (line.split("\t") for line in printed.split("\n"))
    rows = [fields[1:] for fields in lines if fields[0] == "audit" and len(fields) > 1]
    if rows and rows[0] == ["module", module.name] and rows[-1] == ["end"]:
        return _outcome(module, rows[1:-1])
    return None


def failure(run: Finished) -> str:
    """Why a process that audits has ended before its report was whole."""
    errors = [m.text[:200] for m in read_messages(run.output) if m.severity == "error"]
    return f"the audit failed: {errors[0]}" if errors else f"the audit {run.describe()}"


def read_report(modules: Sequence[Module], run: Finished) -> Iterator[tuple[str, Outcome]]:
    """The outcome of each module of a `driver`. Only a complete report can accept one."""
    messages = read_messages(run.output)
    for module in modules:
        found = next(filter(None, (read_one(module, m.text) for m in messages)), None)
        yield module.name, found or Outcome(State.UNCHECKED, (f"{module.shown}: {failure(run)}",))
