module

public import Hardinian.Square.Diagonal

/-!
# The paper's frontier for r = 4

Written by `hardinian generate`, in certificate format 1.
Do not edit. `hardinian check` checks this file again.
-/

@[expose] public noncomputable section

-- The kernel's work is large but finite, and one list of `simp` lemmas serves many goals.
set_option maxHeartbeats 0
set_option maxRecDepth 100000
set_option linter.unusedSimpArgs false

open Hardinian
open List (range)

namespace Certificates.Frontier4

theorem H_4_70_70 : H 4 70 70 = 369418354630625724616450702705375773786193857946358569555605225530292802565220194369113694837777123728919089376114908308619995982381902139006969981849 :=
  H_eq_of_diagonal (by decide +kernel)

end Certificates.Frontier4
