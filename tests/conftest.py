import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cli():
    """Run the real program; `stdin` is text or bytes. No outcome may be a traceback."""

    def run(*arguments, stdin=b"", **options):
        result = subprocess.run(
            [sys.executable, "-m", "hardinian", *map(str, arguments)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            check=False,
            **options,
        )
        result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
        assert "Traceback" not in result.stderr
        return result

    return run


@pytest.fixture
def checkout(tmp_path):
    """A copy of the project that a test may damage, and the environment that runs that copy."""
    root = tmp_path / "a checkout"
    for folder in ("python", "lean", "certificates"):
        shutil.copytree(ROOT / folder, root / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in (
        "lakefile.lean",
        "lake-manifest.json",
        "lean-toolchain",
        "pyproject.toml",
        "README.md",
        "LICENSE",
    ):
        shutil.copy(ROOT / name, root)
    return root, os.environ | {"PYTHONPATH": str(root / "python")}


@pytest.fixture(scope="session")
def verified(cli):
    """The JSON of a real verification; it fills the user's cache, which later tests build on."""
    result = cli("verify", "--json")
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)
