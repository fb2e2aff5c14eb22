module

public import Certificates.Recurrence1
public import Certificates.Recurrence2
public import Certificates.Recurrence3
public import Hardinian.Arrays.ClosedForms

/-! # The recurrence for `r = 3`, and the paper's Theorem 3 up to there -/

@[expose] public noncomputable section

namespace Hardinian

/-- The recurrence of order 9 and degree 36 that the paper guessed holds for all `n`. -/
theorem H_three_recurrence (n : Nat) (h : 1 ≤ n) :
    residual Certificates.Recurrence3.recurrence_coefficients [] (fun n => H 3 n n) n = 0 :=
  Certificates.Recurrence3.recurrence n h

/-- From `n = 1` on, `a` obeys a linear recurrence with polynomial coefficients, not all of them 0. -/
def DFinite (a : Nat → Int) : Prop :=
  ∃ p : List (List Int), (∃ q ∈ p, ∃ c ∈ q, c ≠ 0) ∧ ∀ n, 1 ≤ n → residual p [] a n = 0

/-- The paper's Theorem 3 says this of every `r`. -/
theorem H_dFinite_of_le_three (r : Nat) (h : r ≤ 3) : DFinite fun n => H r n n :=
  match r, h with
  | 0, _ => ⟨[[-1], [1]], by decide, fun n h => by simp [residual, sum_range_succ, horner, H_zero, h]⟩
  | 1, _ => ⟨_, by decide +kernel, Certificates.Recurrence1.recurrence⟩
  | 2, _ => ⟨_, by decide +kernel, Certificates.Recurrence2.recurrence⟩
  | 3, _ => ⟨_, by decide +kernel, H_three_recurrence⟩

end Hardinian
