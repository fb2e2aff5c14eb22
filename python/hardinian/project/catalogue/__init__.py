"""The committed certificates. Each file here has `modules()`, which yields those of one subject.

Those below `Extended` take longest to check; `tiers.py` says which ones `verify` leaves out.
"""

from importlib import import_module
from pkgutil import iter_modules

from ...claims.rendering import render
from ...toolchain.modules import Module


def generated_modules() -> list[Module]:
    """Every module in `certificates/`, made afresh."""
    subjects = [import_module(f".{found.name}", __name__) for found in iter_modules(__path__)]
    modules = [
        Module(name, render(claims, title, "hardinian generate", name))
        for subject in subjects
        for name, title, claims in subject.modules()
    ]
    roots = []
    for root in ("Certificates", "Extended"):
        names = sorted(m.name for m in modules if m.name.startswith(root))
        title = f"All modules of `{root}`"
        roots.append(Module(root, render([], title, "hardinian generate", imports=names)))
    return modules + roots
