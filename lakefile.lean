import Lake
open Lake DSL

package hardinian where
  leanOptions := #[⟨`autoImplicit, false⟩]

/-- The definitions and the theorems, written by hand. -/
@[default_target]
lean_lib Hardinian where
  srcDir := "lean"
  globs := #[.andSubmodules `Hardinian]

/-- The certificates that `hardinian generate` writes. -/
@[default_target]
lean_lib Certificates where
  srcDir := "certificates"
  globs := #[.andSubmodules `Certificates]
