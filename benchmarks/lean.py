"""Time the embedded Lean against its targets, and print a Markdown table.

    python benchmarks/lean.py

It copies the checkout to a temporary folder and starts with no environment and an empty cache;
the later rows find the library built. Memory is the peak of the largest process.
"""

import os
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measuring import machine, measure

ROOT = Path(__file__).parents[1]
PROGRAM = ".venv/bin/hardinian"

ROWS = [
    ("`make verify` from nothing", "12 min", "make verify"),
    ("`make verify`, nothing changed", "3 s", "make verify"),
    ("the extended tier on top", "", "make verify-extended"),
    ("a trivial module, with its audit", "8 s", f"{PROGRAM} check trivial.lean"),
    ("a dense 30 x 30 determinant, two digits", "60 s", f"{PROGRAM} certify det matrix.txt"),
    ("H_3(101,101)", "3 min", f"{PROGRAM} certify term 3 101"),
    ("H_4(70,70)", "3 min", f"{PROGRAM} certify term 4 70"),
    ("H_5(70,70)", "3 min", f"{PROGRAM} certify term 5 70"),
    ("column 9 of r = 2", "2 min", f"{PROGRAM} certify column 2 9"),
    ("the report", "", f"{PROGRAM} report -o report"),
]


def main() -> None:
    print(machine())
    print("\n| task | target | measured |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        checkout = Path(name) / "checkout"
        shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "__pycache__"))
        (checkout / "trivial.lean").write_text("module\ntheorem t : 1 + 1 = 2 := rfl\n")
        chance = random.Random(30)
        entries = [*range(-99, -9), *range(10, 100)]
        rows = (" ".join(map(str, chance.choices(entries, k=30))) for _ in range(30))
        (checkout / "matrix.txt").write_text("\n".join(rows))
        env = os.environ | {
            "XDG_CACHE_HOME": str(Path(name) / "cache"),
            "HARDINIAN_TOOLCHAIN": "embedded",
            "PYTHON": sys.executable,
        }
        for task, target, command in ROWS:
            print(f"| {task} | {target} | {measure(command.split(), env, checkout)} |", flush=True)


if __name__ == "__main__":
    main()
