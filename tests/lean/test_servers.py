"""The Leans that stay alive accept, between them, no more than a process of its own would."""

import pytest

from hardinian.support.progress import silent
from hardinian.toolchain import audit, cache
from hardinian.toolchain.checking import check_modules
from hardinian.toolchain.embedded import build, install
from hardinian.toolchain.embedded.servers import Auditor, Builder
from hardinian.toolchain.embedded.workspace import Workspace
from hardinian.toolchain.modules import Module, content_keys
from hardinian.toolchain.outcomes import State
from hardinian.toolchain.processes import Processes

pytestmark = pytest.mark.lean

# The text, and whether a builder lets it pass.
SOURCES = {
    "First": ("public theorem one : 1 = 1 := rfl", True),
    "Error": ("theorem t : 1 = 2 := rfl", False),
    "Kernel": ("theorem t : 1 = 2 := by decide +kernel", True),
    "Example": ("example : 1 = 2 := by decide +kernel", True),
    "Sorry": ("theorem t : 1 = 2 := sorry", False),
    "Linter": ("def f (unused : Nat) : Nat := 1", False),
    "Automatic": ("theorem t : n = n := rfl", False),
    "NotImported": ("theorem t : 1 = 1 := one", False),
    "Imported": ("import Certificates.First\ntheorem t : 1 = 1 := one", True),
}
MODULES = {n: Module(f"Certificates.{n}", f"module\n{text}") for n, (text, _) in SOURCES.items()}


@pytest.fixture
def home(tmp_path, monkeypatch):
    """The installed Lean, in a cache that is otherwise empty."""
    installed = install.installed(silent)
    (tmp_path / "hardinian/embedded").mkdir(parents=True)
    (tmp_path / "hardinian/embedded" / installed.name).symlink_to(installed)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return installed


def test_modules_in_one_process_stay_apart(home):
    processes = Processes(600)
    with cache.scratch() as folder:
        workspace = Workspace(home, folder, content_keys(list(MODULES.values()), ""), processes)
        builder, auditor = Builder(workspace), Auditor(workspace)
        try:
            passed = [builder.compile(module) for module in MODULES.values()]
            assert passed == [good for _, good in SOURCES.values()]
            states = [
                auditor.audit(MODULES[name]).state for name in ("First", "Kernel", "Imported")
            ]
            assert states == [State.ACCEPTED, State.REJECTED, State.ACCEPTED]
            assert builder.alive and auditor.alive
        finally:
            processes.stop()
        assert not builder.compile(MODULES["First"])
        lost = auditor.audit(MODULES["First"])
        assert lost.state == State.UNCHECKED and "killed by signal" in lost.reasons[0]


def test_an_auditor_lends_no_library_to_a_module_without_one(home, monkeypatch):
    source = "module\nprelude\npublic noncomputable def id (a : Prop) := a"
    bare = Module("Certificates.Bare", source, label="bare")
    monkeypatch.setattr(build, "_jobs", lambda: 1)
    outcomes = check_modules(build.Embedded(600), [MODULES["First"], bare, MODULES["Imported"]])
    assert [outcome.state for outcome in outcomes.values()] == [State.ACCEPTED] * 3


def test_the_file_that_lake_gets_audits_alike(home):
    cheat = Module("Certificates.Cheat", "module\npublic axiom wish : False")
    modules = [MODULES["First"], cheat]
    with cache.scratch() as folder:
        workspace = Workspace(home, folder, content_keys(modules, ""), Processes(600))
        assert [workspace.compile(module) for module in modules] == [None, None]
        driver = audit.driver(modules, {m.name: workspace.parts(m) for m in modules})
        run = workspace.run(workspace.prepare("Audit.lean", driver), "Audit.lean")
    first, second = dict(audit.read_report(modules, run)).values()
    assert (first.theorems, second.state) == (("one",), State.REJECTED)


def test_a_false_proof_is_rejected_at_its_line(home):
    after = Module("Certificates.After", "module\nimport Certificates.Kernel")
    modules = [*MODULES.values(), after]
    outcomes = check_modules(build.Embedded(600), modules)
    accepted = {name for name, outcome in outcomes.items() if outcome.state == State.ACCEPTED}
    assert accepted == {"Certificates.First", "Certificates.Imported"}
    assert outcomes[after.name].state == State.UNCHECKED
    # The second time, the false proof lies compiled in the cache.
    again = check_modules(build.Embedded(600), [MODULES["Kernel"], after])
    assert again[after.name].state == State.UNCHECKED
    name = "Certificates.Kernel"
    for outcome in (outcomes[name], again[name], outcomes["Certificates.Example"]):
        assert outcome.state == State.REJECTED and ".lean:2:" in outcome.reasons[0]


def test_an_auditor_that_dies_after_other_work_is_replaced(home, monkeypatch):
    untired, jobs = Auditor.audit, []

    def tiring(auditor, module):
        jobs.append(auditor.jobs)
        if auditor.jobs:
            auditor.dismiss()
            auditor.wait()
        return untired(auditor, module)

    monkeypatch.setattr(Auditor, "audit", tiring)
    monkeypatch.setattr(build, "_jobs", lambda: 1)
    outcomes = check_modules(build.Embedded(600), [MODULES["First"], MODULES["Imported"]])
    assert [outcome.state for outcome in outcomes.values()] == [State.ACCEPTED] * 2
    assert jobs == [0, 1, 0]
