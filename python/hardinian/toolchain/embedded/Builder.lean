module

public meta import Lean.Elab.Frontend

/-!
# One process for many modules

Starting the embedded Lean costs more than most modules do. This program reads `Init` once, and then
compiles the modules that `Serve.lean` hands it. It writes a module only if Lean had no message at
all. It leaves the kernel's work to the audit, which does all of it again in any case.
The embedded Lean cannot compile calls to most library functions, hence the plain style.
-/

open Lean Elab

meta section

def options : Options :=
  Options.empty.setBool `autoImplicit false |>.setBool `Elab.async false
    |>.setBool `internal.cmdlineSnapshots true |>.setBool `debug.skipKernelTC true

def compile (init : ImportState) (order out : String) : IO Unit := do
  let name := (← IO.FS.readFile ⟨order.append ".name"⟩).toName
  let source ← IO.FS.readFile ⟨order.append ".lean"⟩
  let input : Parser.InputContext :=
    { inputString := source, fileName := "module.lean", fileMap := .ofString source }
  let (header, position, messages) ← Parser.parseHeader input
  let imports := HeaderSyntax.imports header
  let (_, loaded) ← (importModulesCore imports .exported).run init
  let env ← finalizeImport loaded imports options 1024 false true .exported
  let start := Command.mkState (env.setMainModule name) messages options
  let state := (← IO.processCommands input position start).commandState
  if !state.messages.hasUnreported then
    writeModule state.env ⟨out.append "/compiled/module.olean"⟩

def prepare : IO (String → String → IO Unit) := do
  let (_, init) ← (importModulesCore #[{ module := `Init }] .exported).run
  return compile init
