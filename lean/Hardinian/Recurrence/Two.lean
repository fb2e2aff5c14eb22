module

public import Certificates.Recurrence2

/-!
# The recurrence of Kauers and Koutschan

The generated certificate proves it with expanded coefficients. Here it stands as printed.
-/

@[expose] public noncomputable section

namespace Hardinian

-- Exponents whose type is known keep long polynomials from taking quadratic time.
local macro_rules | `($a ^ $k:num) => `(rightact% HPow.hPow $a ($k : Nat))

/-- The paper's main theorem. -/
theorem H_two_recurrence (n : Nat) (h : 1 ≤ n) :
    (32 * (n + 1) * (2 * n + 1) ^ 2 * (1575 * n ^ 6 + 21285 * n ^ 5 + 117954 * n ^ 4
        + 343020 * n ^ 3 + 551943 * n ^ 2 + 465785 * n + 161046) * H 2 n n
      - 8 * (121275 * n ^ 9 + 1933470 * n ^ 8 + 13267683 * n ^ 7 + 51280818 * n ^ 6
        + 122556360 * n ^ 5 + 186866686 * n ^ 4 + 180574335 * n ^ 3 + 105734340 * n ^ 2
        + 33718283 * n + 4443102) * H 2 (n + 1) (n + 1)
      + 2 * (294525 * n ^ 9 + 4763070 * n ^ 8 + 33170868 * n ^ 7 + 130145646 * n ^ 6
        + 315713355 * n ^ 5 + 488415476 * n ^ 4 + 478464380 * n ^ 3 + 283626704 * n ^ 2
        + 91378536 * n + 12137328) * H 2 (n + 2) (n + 2)
      + (294525 * n ^ 9 + 4668570 * n ^ 8 + 31877118 * n ^ 7 + 122735586 * n ^ 6
        + 292620525 * n ^ 5 + 445804136 * n ^ 4 + 431097970 * n ^ 3 + 252913504 * n ^ 2
        + 80866406 * n + 10688508) * H 2 (n + 3) (n + 3)
      - (121275 * n ^ 9 + 1961820 * n ^ 8 + 13655808 * n ^ 7 + 53503836 * n ^ 6
        + 129484209 * n ^ 5 + 199650088 * n ^ 4 + 194784258 * n ^ 3 + 114948300 * n ^ 2
        + 36871922 * n + 4877748) * H 2 (n + 4) (n + 4)
      + 2 * (2 * n + 7) * (1575 * n ^ 6 + 11835 * n ^ 5 + 35154 * n ^ 4 + 52554 * n ^ 3
        + 41382 * n ^ 2 + 16118 * n + 2428) * (n + 3) ^ 2 * H 2 (n + 5) (n + 5) : Int) = 0 := by
  have := Certificates.Recurrence2.recurrence n h
  simp only [residual, Certificates.Recurrence2.recurrence_coefficients, List.length,
    sum_range_succ, List.range_zero, sum_nil, List.getD_cons_zero, List.getD_cons_succ, horner,
    Nat.add_zero, Nat.reduceAdd] at this
  generalize (n : Int) = x at this ⊢
  grind

end Hardinian
