/-! What `servers.py` appends to `Audit.lean`, so that one process audits module after module. -/

def paths : List String → List System.FilePath
  | [] => []
  | path :: rest => ⟨path⟩ :: paths rest

unsafe def prepare : IO (String → String → IO Unit) := pure fun order _ => do
  let files ← IO.FS.lines ⟨order.append ".files"⟩
  let wishes : System.FilePath := ⟨order.append ".spelled"⟩
  let spelled ← if ← wishes.pathExists then pure (some (← IO.FS.lines wishes).toList) else pure none
  audit (← IO.FS.readFile ⟨order.append ".name"⟩) (paths files.toList) spelled
