/-!
The loop of a Lean that stays alive; `servers.py` appends it to a program that defines `prepare`.

A job begins when the next of the files `/src/0`, `/src/1`, … appears, and its data stand beside
that file. What it prints goes to `/out/0/printed`, and `/out/0/done` is written last.
-/

/-- Whether the file appears in time; if it does not, we are dismissed or our parent is gone. -/
def appears (file : System.FilePath) : Nat → IO Bool
  | 0 => pure false
  | tries + 1 => do
    if ← file.pathExists then return true
    if ← System.FilePath.pathExists ⟨"/src/stop"⟩ then return false
    IO.sleep 5
    appears file tries

unsafe def serve (work : String → String → IO Unit) (job : Nat) : IO Unit := do
  let order := "/src/".append (Nat.repr job)
  if ← appears ⟨order⟩ 12000 then
    let out := "/out/".append (Nat.repr job)
    let printed ← IO.FS.Handle.mk ⟨out.append "/printed"⟩ .write
    discard <| IO.setStdout (.ofHandle printed)
    work order out
    printed.flush
    IO.FS.writeFile ⟨out.append "/done"⟩ ""
    serve work (job + 1)

unsafe def main : IO Unit := do serve (← prepare) 0
