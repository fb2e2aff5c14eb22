"""The main job, in the checkout and installed elsewhere."""

import json
import os
import re
import subprocess
import sys
import sysconfig
import venv

import pytest

from hardinian import ledger

pytestmark = pytest.mark.lean

# The public statements, as a user's own file may rely on them.
STATEMENTS = """import Hardinian
open Hardinian
theorem a (r n k : Nat) :
    ∃ l : List (List (List Nat)),
      l.Nodup ∧ (∀ a, a ∈ l ↔ IsHardinian r n k a) ∧ l.length = H r n k :=
  H_spec r n k
theorem b (n : Nat) (h : 1 ≤ n) : H 1 n n = (4 ^ (n - 1) - 1) / 3 := H_one_square n h
theorem c (n k : Nat) (hk : 1 ≤ k) (h : k ≤ n) :
    H 1 n k = 4 ^ (k - 1) * (n - k) + (4 ^ (k - 1) - 1) / 3 := H_one_rect n k hk h
theorem paper : IsHardinian 1 6 5 [[0, 1, 2, 2, 3], [1, 1, 2, 2, 3], [2, 2, 2, 3, 3],
    [3, 3, 3, 3, 4], [4, 4, 4, 4, 4], [4, 4, 4, 4, 4]] := by decide
theorem negative_corner : ¬IsHardinian 2 1 1 [[0]] ∧ ¬IsHardinian 2 2 2 [[0, 0], [0, 0]] := by
  decide
theorem from_the_definition : H 1 2 2 = 1 ∧ H 1 3 1 = 2 := by decide +kernel
theorem textbook : det 3 (ofRows [[2, 0, 1], [1, 3, 2], [1, 1, 4]]) = 18 := by decide
"""


def test_every_claim_gets_its_status(verified):
    assert verified["holds"] and verified["problems"] == []
    assert verified["lean"].startswith("Lean 4.28.0")
    for claim, entry in zip(verified["claims"], ledger(), strict=True):
        expected = (
            (None, "not run")
            if entry.extended
            else (entry.status, "accepted" if entry.theorems else "no Lean proof")
        )
        assert (claim["id"], claim["status"], claim["outcome"]) == (entry.id, *expected)


@pytest.mark.parametrize(
    "proof", ["second-proof", "third-proof", "third-proof-telescoping", "fourth-proof"]
)
def test_the_other_proofs_do_not_use_the_first(verified, proof):
    uses = {claim["id"]: claim["uses"] for claim in verified["claims"]}
    reached, todo = set(), [proof]
    while todo:
        new = set(uses[todo.pop()]) - reached
        reached |= new
        todo += new
    assert "sum-of-minors" in reached
    assert not reached & {"theorem-1", "theorem-2"}
    assert ("dodgson" in reached) == (proof == "fourth-proof")


def test_a_users_own_file(cli, verified):
    result = cli("check", "-", "--json", stdin=STATEMENTS)
    assert result.returncode == 0, result.stderr
    assert set(json.loads(result.stdout)["theorems"]) == set(
        re.findall(r"theorem (\w+)", STATEMENTS)
    )


def test_an_edit_after_a_cached_pass_is_rejected(cli, verified, checkout):
    root, env = checkout
    module = root / "lean" / "Hardinian" / "Pascal" / "Slips.lean"
    module.write_text(module.read_text("utf-8").replace("k 0) ≠ 0", "k 0) = 0"), "utf-8")
    result = cli("verify", "--json", env=env)
    claims = {claim["id"]: claim for claim in json.loads(result.stdout)["claims"]}
    assert result.returncode == 1 and "Slips.lean" in result.stderr
    assert (claims["slips"]["status"], claims["slips"]["outcome"]) == (None, "rejected")
    assert claims["theorem-1"]["status"] == "proved"


def test_a_theorem_that_lean_never_saw_is_missed(cli, verified, checkout):
    root, env = checkout
    module = root / "lean" / "Hardinian" / "Pascal" / "Slips.lean"
    source = module.read_text("utf-8").replace("theorem slip_delta", "private\ntheorem slip_delta")
    module.write_text(source, "utf-8")
    result = cli("verify", env=env)
    assert result.returncode == 1
    assert "Hardinian.slip_delta, but Lean has no such theorem" in result.stderr


def run(*command, **options):
    result = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, check=False, **options
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def wheel(root):
    run(sys.executable, "-m", "build", "--no-isolation", root)  # through the source archive
    return next(root.glob("dist/*.whl"))


def git_url(root):
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "test"]):
        run("git", *command, cwd=root)
    return f"git+{root.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_installed_outside_the_checkout(verified, checkout, tmp_path, source):
    root, _ = checkout
    venv.create(tmp_path / "env")
    # The new environment borrows our dependencies, but not our editable installation.
    [packages] = tmp_path.glob("env/lib/*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    pip = [tmp_path / "env/bin/python", "-m", "pip", "install", "--no-deps", "--no-build-isolation"]
    run(*pip, "--ignore-installed", source(root))
    root.rename(tmp_path / "gone")

    options = {"cwd": tmp_path, "env": {k: v for k, v in os.environ.items() if k != "PYTHONPATH"}}
    where = "from hardinian.toolchain.modules import project_folder; print(project_folder())"
    assert run(tmp_path / "env/bin/python", "-c", where, **options).startswith(
        str(packages.resolve())
    )
    program = tmp_path / "env/bin/hardinian"
    assert json.loads(run(program, "verify", "--json", **options)) == verified
    assert "checked: H_2(6,5) = 3568" in run(program, "certify", "term", 2, 6, 5, **options)
    assert "up to date" in run(program, "generate", "--check", **options)
