"""The elan driver against a stand-in that prints what Lake prints. No real Lean runs here."""

import json
import os
import sys

import psutil
import pytest

from hardinian import LeanOptions
from hardinian.toolchain import elan
from hardinian.toolchain.checking import choose
from hardinian.toolchain.modules import project_folder

STAND_IN = r"""
import json, os, pathlib, re, subprocess, sys
mode, arguments = os.environ["MODE"], sys.argv[1:]
with open(os.environ["LOG"], "a") as log:
    print(json.dumps(arguments), file=log)
command = arguments[arguments.index("lake") + 1 :]
if mode == "offline":
    download = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
    pathlib.Path(os.environ["LOG"] + ".pid").write_text(str(download.pid))
    download.wait()
elif mode == "missing":
    sys.exit("error: toolchain 'leanprover/lean4:v4.28.0' is not installed")
elif command == ["--version"]:
    print(f"Lake version 5.0.0-src (Lean version {'4.27.0' if mode == 'old' else '4.28.0'})")
elif command[0] == "build":
    assert all(map(os.path.exists, ["lakefile.lean", "lean/Hardinian/Definitions.lean"]))
    if "+Certificates.Input" not in command:
        sys.exit(0)
    if mode in ("error", "warning"):
        print("✖ [3/3] Building Certificates.Input (212ms)\ntrace: .> LEAN_PATH=... lean")
        print(mode + ": certificates/Certificates/Input.lean:2:8: Type mismatch\n  rfl\nhas type")
    if mode in ("error", "crash"):
        print("error: Lean exited with code", 1 if mode == "error" else 139)
        print("Some required targets logged failures:\n- Certificates.Input")
        sys.exit("error: build failed")
    print("Build completed successfully (3 jobs).")
else:
    for name in re.findall(r'#eval audit "(.*?)"', pathlib.Path(command[-1]).read_text("utf-8")):
        rows = [["module", name], ["theorem", "t", "Eq"]]
        rows += [["fault", "t", "rests on sorryAx"]] * (mode == "cheat")
        rows += [["end"]] * (mode != "cut")
        data = "".join("\t".join(["audit", *row]) + "\n" for row in rows)
        print(json.dumps(dict(severity="information", pos={"line": 1, "column": 0}, data=data)))
"""
SOURCE = "import Hardinian.Definitions\ntheorem t : 1 = 1 := rfl\n"


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """Put the stand-in on the path; the value reads the arguments of its calls."""
    program = tmp_path / "elan"
    program.write_text(f"#!{sys.executable}{STAND_IN}", "utf-8")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("LOG", str(tmp_path / "log"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.delenv("HARDINIAN_TOOLCHAIN", raising=False)
    return lambda: [json.loads(line) for line in (tmp_path / "log").read_text().splitlines()]


def test_auto_builds_and_audits_through_lake(cli, calls):
    env = os.environ | {"MODE": "fine"}
    result = cli("check", "-", stdin=SOURCE, env=env)
    assert result.stdout == "accepted: t\nLean: Lean 4.28.0 (official release, through Lake)\n"
    assert {tuple(call[:3]) for call in calls()} == {("run", "leanprover/lean4:v4.28.0", "lake")}
    assert [call[3:] for call in calls()] == [
        ["--version"],
        ["build", "+Hardinian.Definitions", "+Certificates.Input"],
        ["env", "lean", "--json", "--tstack=65536", "Audit.lean"],
    ]
    assert cli("check", "-", stdin=SOURCE, env=env).returncode == 0
    assert [call[3:] for call in calls()[3:]] == [["--version"]]  # the rest came from the cache


@pytest.mark.parametrize(
    ("mode", "code", "reason"),
    [
        ("error", 1, "standard input:2:8: error: Type mismatch\n  rfl\nhas type\n"),
        ("warning", 1, "standard input:2:8: warning: Type mismatch"),
        ("cheat", 1, "rests on sorryAx"),
        ("crash", 3, "Lean exited with code 139"),
        ("cut", 3, "the audit"),
        ("missing", 3, "is not installed"),
        ("old", 3, "cannot supply"),
    ],
)
def test_failures(cli, calls, mode, code, reason):
    result = cli("check", "-", "--toolchain", "elan", stdin=SOURCE, env=os.environ | {"MODE": mode})
    assert (result.returncode, result.stdout) == (code, "")
    assert reason in result.stderr
    assert "--install" in calls()[0]


@pytest.mark.parametrize("mode", ["missing", "old", "offline"])
def test_auto_falls_back_without_a_download(calls, tmp_path, monkeypatch, mode):
    monkeypatch.setenv("MODE", mode)
    monkeypatch.setattr(elan, "_PROBE_SECONDS", 3)
    assert "embedded" in choose(LeanOptions(), project_folder()).description
    assert "--install" not in calls()[0]
    if mode == "offline":
        pid = int((tmp_path / "log.pid").read_text())
        assert not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE


def test_no_elan_is_could_not_check(cli, tmp_path):
    result = cli("verify", "--toolchain", "elan", env=os.environ | {"PATH": str(tmp_path)})
    assert (result.returncode, result.stdout) == (3, "")
    assert "elan is not installed" in result.stderr
