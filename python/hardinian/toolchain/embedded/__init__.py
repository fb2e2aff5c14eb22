"""An unofficial WebAssembly build of Lean, run by Node, from package registries alone."""
