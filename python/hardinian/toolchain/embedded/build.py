"""What Lake would do: compile modules in import order on all cores, and audit them."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import Generic, TypeVar

from ...support.progress import Progress
from ...workers.pool import cores
from .. import cache
from ..modules import Module, content_keys, digest
from ..outcomes import Outcome, State
from ..processes import Processes
from . import install, servers
from .servers import Auditor, Builder, Server
from .workspace import LEAN_FLAGS, Workspace

_BYTES_PER_JOB = 3 << 30

_WORTH_A_BUILDER = 6
"""With fewer modules to compile, a process for each is quicker."""

_LONGEST_SHARED = 1_000_000
"""A longer module may need the whole heap."""

_UNSTORED = re.compile(r"\bexample\b")
"""What the audit cannot see, so that the kernel must check it while it is compiled."""

_Outcomes = list[tuple[str, Outcome]]
_S = TypeVar("_S", bound=Server)


def _jobs() -> int:
    if not hasattr(os, "sysconf"):
        return cores()
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    return max(1, min(cores(), memory // _BYTES_PER_JOB))


def _may_share(module: Module) -> bool:
    """Whether a builder may compile the module. A file from outside the project never shares."""
    ours = module.label is None
    return ours and len(module.source) <= _LONGEST_SHARED and not _UNSTORED.search(module.code)


class _Staff(Generic[_S]):
    """The servers of one kind."""

    def __init__(self, kind: type[_S], workspace: Workspace) -> None:
        self._kind, self._workspace = kind, workspace
        self._idle: SimpleQueue[_S] = SimpleQueue()
        self.started: list[_S] = []

    def _take(self) -> _S | None:
        with suppress(Empty):
            while not (server := self._idle.get_nowait()).alive:
                pass
            return server
        return None

    @contextmanager
    def borrow(self, *, new: bool = False) -> Iterator[_S]:
        if new or (server := self._take()) is None:
            server = self._kind(self._workspace)
            self.started.append(server)
        yield server
        self._idle.put(server)

    def dismiss(self) -> None:
        """End those that have no job."""
        while server := self._take():
            server.dismiss()


class _Plan:
    """The work that is left. Compiling goes first, and audits fill the cores that it leaves."""

    def __init__(
        self, workspace: Workspace, modules: Sequence[Module], wanted: Collection[str]
    ) -> None:
        self.workspace = workspace
        self.wanted = wanted
        self.compiled = {module.name for module in modules if workspace.restore(module)}
        self.unaudited = [m for m in modules if m.name in self.compiled and m.name in wanted]
        chain = dict.fromkeys((module.name for module in modules), 0)
        for module in reversed(modules):
            for name in module.imports:
                chain[name] = max(chain[name], chain[module.name] + 1)
        waiting = (module for module in modules if module.name not in self.compiled)
        self.waiting = sorted(waiting, key=lambda m: (-chain[m.name], -len(m.source)))
        self.sharing = len(self.waiting) >= _WORTH_A_BUILDER
        self.builders, self.auditors = _Staff(Builder, workspace), _Staff(Auditor, workspace)

    def start_next(self, pool: ThreadPoolExecutor) -> Future[_Outcomes] | None:
        for module in self.waiting:
            if self.compiled.issuperset(module.imports):
                self.waiting.remove(module)
                return pool.submit(self._compile, module)
        if not self.waiting:
            self.builders.dismiss()
        if not self.unaudited:
            return None
        # The long ones go first, so that the cores finish together.
        module = max(self.unaudited, key=lambda m: (bool(m.spelled), len(m.source)))
        self.unaudited.remove(module)
        return pool.submit(self._audit, module)

    def _audit(self, module: Module) -> _Outcomes:
        with self.auditors.borrow() as auditor:
            outcome = auditor.audit(module)
            # Its earlier jobs may have used up the time or the memory.
            if again := outcome.state == State.UNCHECKED and auditor.jobs > 1:
                auditor.dismiss()
        if again:
            with self.auditors.borrow(new=True) as auditor:
                outcome = auditor.audit(module)
        if outcome.state == State.REJECTED and _may_share(module):
            # If a builder let a false proof pass, Lean alone says where it stands.
            outcome = self.workspace.compile(module) or outcome
        return [(module.name, outcome)]

    def _compile(self, module: Module) -> _Outcomes:
        """What a builder does not accept gets a process of its own, whose word counts."""
        done = False
        if self.sharing and _may_share(module):
            with self.builders.borrow() as builder:
                done = builder.compile(module)
        if not done and (fault := self.workspace.compile(module)):
            return [(module.name, fault)]
        self.compiled.add(module.name)
        if module.name in self.wanted:
            self.unaudited.append(module)
        return []


@dataclass(frozen=True)
class Embedded:
    """The embedded Lean as a toolchain."""

    timeout: float
    description: str = install.DESCRIPTION

    @property
    def fingerprint(self) -> str:
        return digest(install.fingerprint(), servers.fingerprint(), *LEAN_FLAGS)

    def check(
        self, modules: Sequence[Module], wanted: Collection[str], progress: Progress
    ) -> Iterator[tuple[str, Outcome]]:
        home = install.installed(progress)
        keys = content_keys(modules, self.fingerprint)
        processes, jobs = Processes(self.timeout), _jobs()
        with cache.scratch() as folder, ThreadPoolExecutor(jobs) as pool:
            plan = _Plan(Workspace(home, folder, keys, processes), modules, wanted)
            running: set[Future[_Outcomes]] = set()
            done, total = 0, len(plan.waiting) + len(wanted)
            try:
                while True:
                    while len(running) < jobs and (job := plan.start_next(pool)):
                        running.add(job)
                    if not running:
                        return
                    progress("Lean is compiling and auditing", done, total)
                    finished, running = wait(running, return_when=FIRST_COMPLETED)
                    for job in finished:
                        done += len(job.result()) or 1
                        yield from job.result()
            finally:
                processes.stop()
                for server in (*plan.builders.started, *plan.auditors.started):
                    server.wait()
