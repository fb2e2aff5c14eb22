module

public import Hardinian.Algebra.Consequence
public import Hardinian.Square.Diagonal

/-!
# Recurrences checked on terms

The kernel computes the terms with the proved counter. This shows that a recurrence holds on a
range, which is no proof for all `n`, or that it fails somewhere. A modulus of 0 means equality.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

variable {r : Nat} {p : List (List Int)} {free : List Int}

/-- `residual` on the diagonal, for `n ≤ last`, in a form that the kernel evaluates quickly. -/
def quickResidual (r : Nat) (p : List (List Int)) (free : List Int) (last n : Nat) : Int :=
  sum (range p.length)
    (fun i => (Dense.of n (p.getD i [])).value * diagonal (last + p.length) r (n + i))
    + horner free n

theorem quickResidual_eq {n last : Nat} (le : n ≤ last) :
    quickResidual r p free last n = residual p free (fun n => H r n n) n :=
  congrArg (· + _) (sum_range_congr fun i hi => by
    rw [diagonal_eq_H r (by omega), (Dense.of n _).valid.1]; rfl)

/-- Whether the recurrence holds modulo `m` for `first ≤ n ≤ last`. -/
def checkRecurrence (r : Nat) (p : List (List Int)) (free : List Int) (m : Int) (first last : Nat) :
    Bool :=
  (range (last + 1)).all fun n =>
    n < first || quickResidual r p free last n % m == 0

theorem checkRecurrence_sound_mod {m : Int} {first last : Nat}
    (h : checkRecurrence r p free m first last = true) (n : Nat) (low : first ≤ n)
      (high : n ≤ last) :
    residual p free (fun n => H r n n) n % m = 0 := by
  simpa [quickResidual_eq high, Nat.not_lt.mpr low] using
    List.all_eq_true.mp h n (List.mem_range.mpr (by omega))

theorem checkRecurrence_sound {first last : Nat} (h : checkRecurrence r p free 0 first last = true)
    (n : Nat) (low : first ≤ n) (high : n ≤ last) : residual p free (fun n => H r n n) n = 0 := by
  simpa using checkRecurrence_sound_mod h n low high

theorem recurrence_fails_mod {m : Int} {n : Nat}
    (h : quickResidual r p free n n % m ≠ 0) :
    residual p free (fun n => H r n n) n % m ≠ 0 :=
  quickResidual_eq (Nat.le_refl n) ▸ h

theorem recurrence_fails {n : Nat} (h : quickResidual r p free n n ≠ 0) :
    residual p free (fun n => H r n n) n ≠ 0 :=
  quickResidual_eq (Nat.le_refl n) ▸ h

end Hardinian
