module

public import Hardinian.Det.CheckerSound

/-!
# The paper's bordered sums

The last section of the paper deletes every second of the `r` rows and columns, and lets borders of
alternating signs sum over the others. This file defines those sums and checks instances of them.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- `M(n - 1)` without the rows `I` and the columns `J`, and with `(r + 1) / 2` borders at the top
and on the left. Each has signs between two deleted indices; the last such stretch comes first. -/
def borderedMatrix (r n : Nat) (I J : List Nat) : Mat := fun u v =>
  let borders := (r + 1) / 2
  let index (deleted : List Nat) (place : Nat) := (others (n - 1) deleted).getD (place - borders) 0
  let sign (deleted : List Nat) (border i : Nat) : Int :=
    if deleted.countP (· < i) + border + 1 = borders then (-1) ^ (i + 1) else 0
  if u < borders then if v < borders then 0 else sign J u (index J v)
  else if v < borders then sign I v (index I u) else pascal (index I u) (index J v)

/-- The sum of the absolute determinants of all bordered matrices. -/
def borderedSum (r n : Nat) : Int :=
  sum (subsets (r / 2) (range (n - 1))) fun I => sum (subsets (r / 2) (range (n - 1))) fun J =>
    (det (n - 1 + r % 2) (borderedMatrix r n I J)).natAbs

/-- `borderedSum r n`, if there is a valid witness for each determinant. -/
def checkBordered (r n : Nat) (ws : List (List Witness)) : Option Int :=
  let choices := subsets (r / 2) (range (n - 1))
  (checkEach (fun I => checkEach
    (fun J w => w.det (n - 1 + r % 2) (borderedMatrix r n I J)) choices)
    choices ws).map fun table => sum table fun row => sum row fun d => d.natAbs

theorem checkBordered_sound {r n : Nat} {value : Int} (ws : List (List Witness))
    (h : checkBordered r n ws = some value) : borderedSum r n = value := by
  obtain ⟨table, valid, rfl⟩ := Option.map_eq_some_iff.mp h
  rw [← checkEach_sound (fun _ _ _ => checkEach_sound fun _ w _ => w.det_eq) valid]
  simp [borderedSum]

end Hardinian
