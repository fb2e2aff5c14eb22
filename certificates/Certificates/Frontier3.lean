module

public import Hardinian.Square.Diagonal

/-!
# The paper's frontier for r = 3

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

namespace Certificates.Frontier3

theorem H_3_101_101 : H 3 101 101 = 1103802584589437781045076406872026078220543296822598582920181014806614016860180076542127304060086084322848776922330428318995330096930707527321711480626935590309182600607991 :=
  H_eq_of_diagonal (by decide +kernel)

end Certificates.Frontier3
