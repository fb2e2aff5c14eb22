"""Turn the published `lean.js` and `lean.wasm` into a Lean that starts fast and runs anywhere.

Only the loader changes: how symbols are found, which folders Lean sees, and what is printed.
"""

import re
from pathlib import Path

from .wasm import relink

RUNTIME = Path(__file__).with_name("runtime.js")

_FILE_CALLS = (
    r"(function (?:_fd_\w+|__m(?:map|sync|unmap)_js|___syscall_\w+)\([^)]*\)\{)"
    r"if\(ENVIRONMENT_IS_PTHREAD\)return proxyToMainThread\([^)]*\);"
)
_LOADER_EXPORTS = {"__main_argc_argv", "__THREW__", "__threwValue", "_mi_heap_default"}


def _replace(script: str, old: str, new: str) -> str:
    if script.count(old) != 1:
        raise ValueError(f"lean.js holds {old!r} {script.count(old)} times, not once")
    return script.replace(old, new)


def _replace_span(script: str, start: str, stop: str, new: str) -> str:
    """Replace the text from `start` up to, but not including, `stop`."""
    first = script.index(start)
    return script[:first] + new + script[script.index(stop, first) :]


def _drop_unused_glue(script: str) -> str:
    """Keep the few dozen export variables that the script reads; the rest is 99% of its size."""
    opening = "function assignWasmExports(wasmExports){"
    start = script.index(opening)
    stop = script.index("}var wasmImports;", start)
    head, tail = script[: script.rindex("var _main,", 0, start)], script[stop:]
    used = set(re.findall(r"[\w$]+", head + tail))
    assignments = script[start + len(opening) : stop].split(";")
    kept = {name: line for line in assignments if (name := line.partition("=")[0]) in used}
    return f"{head}var {','.join(kept)};{opening}{';'.join(kept.values())}{tail}"


def _patch_loader(script: str, table_size: int) -> str:
    for old, new in [
        ("assignWasmImports();", f"assignWasmImports();hardinianLink(wasmImports,{table_size});"),
        # The functions that the loader asks about are not in the table yet: no need to scan it.
        ("updateTableMap(0,wasmTable.length)", ""),
        ("pthreadPoolSize=4", "pthreadPoolSize=2"),
        # Deep recursion in the kernel uses the worker's native stack.
        (
            "new Worker(pthreadMainJs,{",
            "new Worker(pthreadMainJs,{resourceLimits:{stackSizeMb:512},",
        ),
        ("return startWorker();", "{FS.init();hardinianMount();return startWorker()}"),
        ("{path=__filename}", '{path="/bin/lean"}'),
        # The build dumps a profile into the working directory as it ends: let that be in memory.
        ("___funcs_on_exit();", 'FS.chdir("/tmp");___funcs_on_exit();'),
        ("var out=defaultPrint;", "var out=line=>hardinianPrint(1,line);"),
        ("var err=defaultPrintErr;", "var err=line=>hardinianPrint(2,line);"),
    ]:
        script = _replace(script, old, new)
    script = _replace_span(
        script,
        "var __dlsym_js=",
        "__dlsym_js.sig",
        "var __dlsym_js=(handle,symbol)=>hardinianAddress(UTF8ToString(symbol));",
    )
    script = _replace_span(script, "939105:()=>", "940768:", "939105:()=>{hardinianMount()},")
    script = re.sub(_FILE_CALLS, r"\1", script)
    return RUNTIME.read_text("utf-8") + script.replace('console.log("[DEBUG', 'void("[DEBUG')


def write_patched(script: str, module: bytes, target: Path) -> None:
    """Write the patched script and module, and their side files, into the folder `target`."""
    script = _drop_unused_glue(script)
    names = set(re.findall(r'wasmExports\["(\w+)"\]', script)) | _LOADER_EXPORTS
    relinked = relink(module, names.__contains__)
    symbols = "".join(f"{name} {address}\n" for name, address in sorted(relinked.addresses.items()))
    (target / "lean.js").write_text(_patch_loader(script, relinked.table_size), "utf-8")
    (target / "lean.wasm").write_bytes(relinked.module)
    (target / "trampolines.wasm").write_bytes(relinked.trampolines)
    (target / "symbols.txt").write_bytes(symbols.encode())
