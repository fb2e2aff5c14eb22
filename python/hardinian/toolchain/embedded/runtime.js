// Placed before the patched `lean.js`, in its scope: the pieces that `patch.py` splices in by name.
// Lean sees only the folders in HARDINIAN_MOUNTS, a JSON object from its paths to the host's.

function hardinianRead(name) {
  return fs.readFileSync(__dirname + "/" + name);
}

// Each thread has a file system of its own, so that no file access waits for the main thread.
function hardinianMount() {
  const mounts = JSON.parse(process.env.HARDINIAN_MOUNTS);
  for (const [inside, root] of Object.entries(mounts)) {
    FS.mkdirTree(inside);
    FS.mount(NODEFS, { root }, inside);
  }
  FS.mkdirTree("/bin");
  ENV.LEAN_PATH = process.env.LEAN_PATH;
  FS.chdir("/src");
}

// Supply the function table and the `invoke_*` trampolines (see `wasm.py`).
function hardinianLink(imports, tableSize) {
  const table = new WebAssembly.Table({ initial: tableSize, element: "anyfunc" });
  const caught = (error, stack) => {
    stackRestore(stack);
    if (typeof error !== "number") throw error; // not a C++ exception
    _setThrew(1, 0);
  };
  const module = new WebAssembly.Module(hardinianRead("trampolines.wasm"));
  const env = { ...imports, table, caught, tag: WebAssembly.JSTag };
  Object.assign(imports, { table }, new WebAssembly.Instance(module, { env }).exports);
}

// `dlsym`: binary search in the sorted lines "name address"; 0 when the name is unknown.
let hardinianSymbols;
function hardinianAddress(name) {
  const lines = (hardinianSymbols ??= hardinianRead("symbols.txt"));
  let low = 0;
  let high = lines.length;
  while (low < high) {
    const start = lines.lastIndexOf(10, Math.max(((low + high) >> 1) - 1, 0)) + 1;
    const end = lines.indexOf(10, start);
    const [key, address] = lines.latin1Slice(start, end).split(" ");
    if (key === name) return Number(address);
    if (key < name) low = end + 1;
    else high = start;
  }
  return 0;
}

// Write a whole line. A pipe may take a part of it, or nothing while it is full.
function hardinianPrint(descriptor, line) {
  if (/^(\[DEBUG|  - \/lib\/Init|  mainModule\?)/.test(line)) return;
  const bytes = Buffer.from(line + "\n");
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
    }
  }
}
