"""Where the theorems stand in the sources, and how they read there."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from .modules import Module

_COMMAND = re.compile(
    r"^(?:namespace (?P<open>\S+)|end (?P<close>\S+)"
    r"|(?:@\[simp\] )?(?P<statement>theorem (?P<name>\S+)(?:let \w+ : \w+ :=|.)*?)\s*:="
    r"(?P<proof>.*?)(?=^\S|\Z))",
    re.MULTILINE | re.DOTALL,
)


@dataclass(frozen=True)
class Statement:
    """A theorem's module, and its text up to the proof, and the proof."""

    module: str
    text: str
    proof: str


def statements(modules: Iterable[Module]) -> dict[str, Statement]:
    """The theorems of our own sources, by full name. Whether they exist is the audit's to say."""
    found = {}
    for module in modules:
        namespaces: list[str] = []
        for match in _COMMAND.finditer(module.code):
            if match["open"]:
                namespaces.append(match["open"])
            elif match["close"]:
                namespaces = namespaces[:-1]
            else:
                found[".".join([*namespaces, match["name"]])] = Statement(
                    module.name, match["statement"], match["proof"]
                )
    return found
