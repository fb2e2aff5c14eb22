"""One build folder of the embedded Lean, in which modules are compiled and audited."""

import json
import os
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ...support.errors import CouldNotCheck
from .. import audit, cache
from ..modules import Module
from ..outcomes import Outcome, State, judge, read_messages
from ..processes import Finished, Processes
from .install import NODE

LEAN_FLAGS = ("-j1", audit.STACK, "--json", "-DautoImplicit=false", "-DElab.async=false")
"""The options that `lakefile.lean` sets, and no parallel work within a process: each thread that
Lean starts takes its whole stack out of the 2 GB."""

# Most of Lean's code runs once or never: validate it on demand, and optimise only what is hot.
_NODE_FLAGS = ("--wasm-lazy-validation", "--wasm-tiering-budget=200000000")


@dataclass(frozen=True)
class Workspace:
    """`home` is the installed Lean, `folder` is ours, and `keys` name the modules in the cache."""

    home: Path
    folder: Path
    keys: Mapping[str, str]
    processes: Processes

    def restore(self, module: Module) -> bool:
        """Make the module importable from the cache, if it is there."""
        entry = cache.find("compiled", self.keys[module.name])
        if entry is None:
            return False
        stem = self.folder / "imports" / module.stem
        stem.parent.mkdir(parents=True, exist_ok=True)
        for part in entry.glob("module.*"):
            target = stem.with_name(stem.name + part.name.removeprefix("module"))
            if target.exists():
                continue
            try:
                target.hardlink_to(part)
            except OSError:
                shutil.copyfile(part, target)
        return True

    def keep(self, module: Module, output: Path) -> bool:
        """Move the folder with the compiled module into the cache, and make it importable."""
        if (output / "module.olean").exists():
            cache.store("compiled", self.keys[module.name], output)
        return self.restore(module)

    def compile(self, module: Module) -> Outcome | None:
        """Compile the module into the cache and make it importable; an outcome means failure."""
        own = self.prepare(f"{module.stem}.lean", module.source)
        try:
            run = self.run(own, "-o", "/out/module.olean", f"{module.stem}.lean")
        except CouldNotCheck as error:
            return Outcome(State.UNCHECKED, (f"{module.shown}: {error}",))
        if fault := judge(module, read_messages(run.output)):
            return fault
        if run.code == 0 and self.keep(module, own / "out"):
            return None
        return Outcome(State.UNCHECKED, (f"{module.shown}: Lean {run.describe()}",))

    def parts(self, module: Module) -> list[str]:
        """The files of an importable module, as Lean sees them."""
        paths = (f"imports/{module.stem}{part}" for part in audit.PARTS)
        return [f"/{path}" for path in paths if (self.folder / path).exists()]

    def prepare(self, name: str, source: str) -> Path:
        """A new folder for one process, with this file below `src`, and an empty `out`."""
        own = Path(tempfile.mkdtemp(dir=self.folder))
        for folder in (self.folder / "imports", own / "out", (own / "src" / name).parent):
            folder.mkdir(parents=True, exist_ok=True)
        (own / "src" / name).write_bytes(source.encode())
        return own

    def run(self, own: Path, *arguments: str) -> Finished:
        """Run Lean in a folder from `prepare`."""
        mounts = {
            "/lib": self.home / "lib",
            "/imports": self.folder / "imports",
            "/src": own / "src",
            "/out": own / "out",
        }
        env = {key: value for key, value in os.environ.items() if key != "NODE_OPTIONS"}
        env["LEAN_PATH"] = "/lib:/imports"
        env["HARDINIAN_MOUNTS"] = json.dumps({key: str(p.resolve()) for key, p in mounts.items()})
        node = [str(NODE), *_NODE_FLAGS, str(self.home / "lean.js")]
        return self.processes.run("Lean", [*node, *LEAN_FLAGS, *arguments], own, env)
