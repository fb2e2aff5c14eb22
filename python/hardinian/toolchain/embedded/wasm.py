"""Relink `lean.wasm` so that it starts quickly. Its code and data sections stay byte for byte.

The published module exports 200,000 symbols, and Node wraps each of them in every thread. Lean's
interpreter only wants their addresses, so we give each function a slot in the function table and
keep the addresses in a side file. The table becomes an import, which lets `trampolines` share it.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

_HEADER = b"\0asm\1\0\0\0"
_TYPE, _IMPORT, _FUNCTION, _TABLE, _GLOBAL, _EXPORT, _ELEMENT, _CODE = 1, 2, 3, 4, 6, 7, 9, 10
_KIND_FUNCTION, _KIND_TABLE, _KIND_MEMORY, _KIND_GLOBAL, _KIND_TAG = range(5)
_I32_CONST, _END, _FUNCREF, _EXTERNREF = b"\x41", b"\x0b", b"\x70", b"\x6f"
_VALUE_TYPE = {"v": b"", "i": b"\x7f", "j": b"\x7e", "f": b"\x7d", "d": b"\x7c"}
_ZERO = {"v": b"", "i": b"\x41\0", "j": b"\x42\0", "f": b"\x43" + bytes(4), "d": b"\x44" + bytes(8)}


@dataclass(frozen=True)
class Relinked:
    """The new module, with what the JavaScript side needs to load it."""

    module: bytes
    trampolines: bytes
    addresses: dict[str, int]
    table_size: int


class _Reader:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self.position = 0

    def take(self, size: int) -> bytes:
        self.position += size
        return self.data[self.position - size : self.position]

    def number(self) -> int:
        """Read a LEB128 number; those that we use are never negative."""
        value = shift = 0
        while True:
            byte = self.data[self.position]
            self.position += 1
            value |= (byte & 0x7F) << shift
            shift += 7
            if byte < 0x80:
                return value

    def name(self) -> str:
        return self.take(self.number()).decode()


def _number(value: int) -> bytes:
    """LEB128 that reads the same as signed and as unsigned."""
    out = bytearray()
    while value >= 0x40:
        out.append(value & 0x7F | 0x80)
        value >>= 7
    return bytes([*out, value])


def _sized(data: bytes) -> bytes:
    return _number(len(data)) + data


def _vector(items: Iterable[bytes]) -> bytes:
    parts = list(items)
    return _number(len(parts)) + b"".join(parts)


def _import(name: str, kind: int, description: bytes) -> bytes:
    return _sized(b"env") + _sized(name.encode()) + bytes([kind]) + description


def _export(name: str, kind: int, index: int) -> bytes:
    return _sized(name.encode()) + bytes([kind]) + _number(index)


def _module(sections: dict[int, bytes]) -> bytes:
    return _HEADER + b"".join(bytes([key]) + _sized(body) for key, body in sections.items())


_TABLE_IMPORT = _import("table", _KIND_TABLE, _FUNCREF + b"\0\0")


def _read_sections(module: bytes) -> dict[int, bytes]:
    reader = _Reader(module)
    reader.take(len(_HEADER))
    sections = {}
    while reader.position < len(module):
        key = reader.number()
        sections[key] = reader.take(reader.number())
    return sections


def _read_imports(section: bytes) -> list[tuple[str, int]]:
    reader = _Reader(section)
    fields = {_KIND_FUNCTION: 1, _KIND_GLOBAL: 2, _KIND_MEMORY: 3}
    imports = []
    for _ in range(reader.number()):
        reader.name()
        name, kind = reader.name(), reader.number()
        for _ in range(fields[kind]):
            reader.number()
        imports.append((name, kind))
    return imports


def _read_constant(reader: _Reader) -> int:
    _opcode, value, _end = reader.take(1), reader.number(), reader.take(1)
    return value


def _read_globals(section: bytes) -> list[int]:
    reader = _Reader(section)
    values = []
    for _ in range(reader.number()):
        reader.take(2)  # type and mutability
        values.append(_read_constant(reader))
    return values


def _read_table(section: bytes) -> tuple[int, list[int]]:
    """The first slot and the functions of the module's single element segment."""
    reader = _Reader(section)
    reader.take(2)  # number of segments, flags
    first = _read_constant(reader)
    return first, [reader.number() for _ in range(reader.number())]


def relink(module: bytes, wanted: Callable[[str], bool]) -> Relinked:
    """Keep the exports that `wanted` names or the module imports; give every export an address."""
    sections = _read_sections(module)
    imports = _read_imports(sections[_IMPORT])
    imported = {name for name, _ in imports}
    constants = [0 for _, kind in imports if kind == _KIND_GLOBAL]
    constants += _read_globals(sections[_GLOBAL])
    first, functions = _read_table(sections[_ELEMENT])
    slots = {function: slot for slot, function in enumerate(functions, first)}

    addresses, kept = {}, []
    reader = _Reader(sections[_EXPORT])
    for _ in range(reader.number()):
        name, kind, index = reader.name(), reader.number(), reader.number()
        if kind == _KIND_FUNCTION:
            if index not in slots:
                slots[index] = first + len(functions)
                functions.append(index)
            addresses[name] = slots[index]
        elif kind == _KIND_GLOBAL:
            addresses[name] = constants[index]
        if name in imported or wanted(name):
            kept.append(_export(name, kind, index))

    old_imports = sections[_IMPORT][len(_number(len(imports))) :]
    sections[_IMPORT] = _number(len(imports) + 1) + old_imports + _TABLE_IMPORT
    del sections[_TABLE]
    sections[_EXPORT] = _vector(kept)
    offset = _I32_CONST + _number(first) + _END
    sections[_ELEMENT] = _vector([b"\0" + offset + _vector(map(_number, functions))])
    invokes = [name for name, _ in imports if name.startswith("invoke_")]
    trampolines = _trampolines(invokes, addresses["emscripten_stack_get_current"])
    return Relinked(_module(sections), trampolines, addresses, first + len(functions))


def _signature(result: str, parameters: Iterable[bytes]) -> bytes:
    return b"\x60" + _vector(parameters) + _sized(_VALUE_TYPE[result])


def _trampolines(names: list[str], stack_getter: int) -> bytes:
    """Emscripten's `invoke_<signature>` functions, in WebAssembly instead of JavaScript.

    Each C++ call that may unwind passes through one of them, and so does most of the kernel's work.
    The body is `sp = stack(); try { return table[f](...) } catch (e) { caught(e, sp); return 0 }`.
    A few callers pass a spare argument, which only JavaScript forgives: those take the old way.
    """
    i32 = _VALUE_TYPE["i"]
    stack_type, caught_type, tag_type = b"\0", b"\1", b"\2"
    types = [_signature("i", []), _signature("v", [_EXTERNREF, i32]), _signature("v", [_EXTERNREF])]
    declared, bodies = [], []
    for original, name in enumerate(names, 1):
        result, *letters = list(name.removeprefix("invoke_"))
        parameters = [_VALUE_TYPE[letter] for letter in letters]
        callee = _number(len(types))
        declared.append(_number(len(types) + 1))
        types += [_signature(result, parameters), _signature(result, [i32, *parameters])]
        stack = _number(len(letters) + 1)
        arguments = b"".join(b"\x20" + _number(i) for i in range(1, len(letters) + 1))
        code = [
            b"\1\1" + i32,  # one local
            b"\x20\0\x25\0\xfb\x14" + callee + b"\x45\x04\x40",  # if table[f] has another type
            b"\x20\0" + arguments + b"\x10" + _number(original) + b"\x0f" + _END,  # call, return
            _I32_CONST + _number(stack_getter) + b"\x11" + stack_type + b"\0",  # call_indirect
            b"\x21" + stack,  # local.set
            b"\x06" + (_VALUE_TYPE[result] or b"\x40"),  # try
            arguments + b"\x20\0\x11" + callee + b"\0",  # call_indirect
            b"\x07\0",  # catch a JavaScript value
            b"\x20" + stack + b"\x10\0" + _ZERO[result],  # call caught
            _END + _END,
        ]
        bodies.append(_sized(b"".join(code)))
    imports = [
        _TABLE_IMPORT,
        _import("caught", _KIND_FUNCTION, caught_type),
        *(
            _import(name, _KIND_FUNCTION, index)
            for name, index in zip(names, declared, strict=True)
        ),
        _import("tag", _KIND_TAG, b"\0" + tag_type),
    ]
    exports = [_export(name, _KIND_FUNCTION, i) for i, name in enumerate(names, len(names) + 1)]
    parts = {_TYPE: types, _IMPORT: imports, _FUNCTION: declared, _EXPORT: exports, _CODE: bodies}
    return _module({key: _vector(items) for key, items in parts.items()})
