"""Leans that stay alive, to compile one module after another, or else to audit them.

No process does both jobs, so nothing that a module runs can reach its audit.
"""

import threading
from collections.abc import Mapping
from pathlib import Path

from ...support.errors import CouldNotCheck
from .. import audit
from ..modules import Module, digest
from ..outcomes import Outcome, State
from .workspace import Workspace

_HERE = Path(__file__).parent
_LOOP = _HERE / "Serve.lean"
_POLL_SECONDS = 0.005


def fingerprint() -> str:
    """Identifies the programs beside this file; that of the audit itself is counted elsewhere."""
    return digest(*(path.read_bytes() for path in sorted(_HERE.glob("*.lean"))))


class Server:
    """One such process. It ends by itself a minute after its last job."""

    PROGRAM: tuple[Path, ...]
    """The files that make up its source. They define `prepare`, for `Serve.lean`."""
    START = "#eval main"

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        source = "\n".join(path.read_text("utf-8") for path in (*self.PROGRAM, _LOOP))
        self._folder = workspace.prepare("Server.lean", f"{source}\n{self.START}\n")
        self.jobs = 0
        self._dismissed = False
        self._ending = "the audit ended without a report"
        self._ended = threading.Event()
        threading.Thread(target=self._run, daemon=True).start()

    @property
    def alive(self) -> bool:
        return not (self._dismissed or self._ended.is_set())

    def dismiss(self) -> None:
        self._dismissed = True
        (self._folder / "src" / "stop").touch()

    def wait(self) -> None:
        self._ended.wait()

    def _run(self) -> None:
        try:
            self._ending = audit.failure(self._workspace.run(self._folder, "Server.lean"))
        except CouldNotCheck as error:
            self._ending = str(error)
        finally:
            self._ended.set()

    def _ask(self, files: Mapping[str, str]) -> Path | None:
        """Hand over a job's files, by suffix. The folder with the answer, unless Lean has ended."""
        order, answer = (self._folder / side / str(self.jobs) for side in ("src", "out"))
        self.jobs += 1
        (answer / "compiled").mkdir(parents=True)
        for suffix, text in files.items():
            order.with_suffix(suffix).write_bytes(text.encode())
        order.touch()
        while not (answer / "done").exists():
            if self._ended.wait(_POLL_SECONDS):
                return None
        return answer


class Builder(Server):
    """Elaborates modules, and leaves it to the audit to send them through the kernel."""

    PROGRAM = (_HERE / "Builder.lean",)
    # With the elaborator imported, `#eval` would lift `main` by code that this Lean cannot compile.
    START = (
        "#eval show Command.CommandElabM Unit from"
        " fun _ _ => EIO.catchExceptions main fun _ => pure ()"
    )

    def compile(self, module: Module) -> bool:
        """Whether Lean had nothing to say of the module; then it is cached and importable."""
        answer = self._ask({".name": module.name, ".lean": module.source})
        return answer is not None and self._workspace.keep(module, answer / "compiled")


class Auditor(Server):
    """Audits modules that are importable."""

    PROGRAM = (audit.PROGRAM, _HERE / "Auditor.lean")

    def audit(self, module: Module) -> Outcome:
        lists = {".files": self._workspace.parts(module), ".spelled": module.spelled}
        files = {k: "".join(f"{x}\n" for x in xs) for k, xs in lists.items() if xs is not None}
        answer = self._ask({".name": module.name} | files)
        printed = (answer / "printed").read_bytes().decode(errors="replace") if answer else ""
        return audit.read_one(module, printed) or Outcome(
            State.UNCHECKED, (f"{module.shown}: {self._ending}",)
        )
