module

public import Hardinian.Definitions

/-!
# Deciding `IsHardinian` for large arrays

The same rules as in the definition, with entries looked up so that the kernel shares the work.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- `l.drop i`; the kernel remembers the result for `i - 1`. -/
def sharedDrop {α : Type} (l : List α) (i : Nat) : List α := i.rec l fun _ rest => rest.tail

theorem headD_sharedDrop {α : Type} (l : List α) (i : Nat) (x : α) :
    (sharedDrop l i).headD x = l.getD i x := by
  have same : sharedDrop l i = l.drop i := by
    induction i with
    | zero => rfl
    | succ i ih => exact (congrArg List.tail ih).trans List.tail_drop
  simp [same]

/-- Whether `a` is Hardinian. -/
def checkArray (r n k : Nat) (a : List (List Nat)) : Bool :=
  let get (i j : Nat) := (sharedDrop ((sharedDrop a i).headD []) j).headD 0
  let step (x y : Nat) := y.beq x || y.beq x.succ
  (0 < n ∧ 0 < k ∧ a.length = n) && a.all (·.length.beq k) &&
    (get 0 0 = 0 ∧ get (n - 1) (k - 1) + r + 1 = max n k) &&
    (range n).all fun i => (range k).all fun j =>
      (i.beq 0 || step (get (i.sub 1) j) (get i j)) &&
      (j.beq 0 || step (get i (j.sub 1)) (get i j)) &&
      (i.beq 0 || (j.beq 0 || step (get (i.sub 1) (j.sub 1)) (get i j))) &&
      (get i j).ble ((i.add (j.sub i)).add r) && (i.add (j.sub i)).ble ((get i j).add r)

theorem checkArray_iff {r n k : Nat} {a : List (List Nat)} :
    checkArray r n k a = true ↔ IsHardinian r n k a := by
  have larger (i j : Nat) : i + (j - i) = max i j := by omega
  have guard (i : Nat) (p : Prop) : i = 0 ∨ p ↔ (0 < i → p) := by cases i <;> simp
  simp only [checkArray, IsHardinian, entry, Step, headD_sharedDrop, Bool.and_eq_true,
    Bool.or_eq_true, decide_eq_true_eq, List.all_eq_true, List.mem_range, Nat.beq_eq, Nat.ble_eq,
    Nat.add_eq, Nat.sub_eq, Nat.succ_eq_add_one, larger, guard, and_imp, and_assoc]
  simp only [and_assoc, imp_and, forall_and]

end Hardinian
