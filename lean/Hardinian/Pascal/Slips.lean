module

public import Hardinian.Pascal.Minors

/-! # Counterexamples to three statements as the paper prints them -/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- With its binomial coefficients upside down, the formula for the minors fails for `M(2)`. -/
theorem slip_minor : minor 2 pascal [0] [0] ≠ sum (range 2) fun l => choose 0 l * choose 0 l := by
  decide

/-- The delta identity fails for `n = 1`, `i = 1` and `j = 0`: it needs `i < n`. -/
theorem slip_delta : (sum (range 1) fun k => pascal 1 k * pascalInverse 1 k 0) ≠ 0 := by decide

/-- Dodgson's identity fails for `M(2)` when `i` and `j` are the last index. -/
theorem slip_dodgson :
    det 2 pascal * minor 2 pascal [1, 1] [1, 1]
      ≠ minor 2 pascal [1] [1] * minor 2 pascal [1] [1]
        - minor 2 pascal [1] [1] * minor 2 pascal [1] [1] := by
  decide

end Hardinian
