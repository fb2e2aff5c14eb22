module

public import Hardinian.Square.Diagonal

/-!
# The paper's frontier for r = 5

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

namespace Certificates.Frontier5

theorem H_5_70_70 : H 5 70 70 = 47558377312859349951266362630388093046912146436984156821604122224239709342035793921193460702211664186492435992688035089088468732587714497548111009793640930322752942555928182870526883 :=
  H_eq_of_diagonal (by decide +kernel)

end Certificates.Frontier5
