module

public import Hardinian.Basic.Total

/-!
# Arrays as functions

An array with last row `N` and last column `m` becomes a function on all pairs of indices, by
repeating that row and that column. Then the step rule holds everywhere, with no side conditions.
This file proves that `H` counts these functions, and that it is symmetric.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- `H` is the number of Hardinian arrays. -/
theorem H_spec (r n k : Nat) :
    ∃ l : List (List (List Nat)), l.Nodup ∧ (∀ a, a ∈ l ↔ IsHardinian r n k a) ∧
      l.length = H r n k := by
  refine ⟨_, (nodup_words (nodup_words List.nodup_range k) n).sublist List.filter_sublist,
    fun a => ?_, rfl⟩
  simp only [List.mem_filter, decide_eq_true_eq, and_iff_right_iff_imp, mem_words, List.mem_range]
  rintro ⟨⟨_, _, rows, cols⟩, -, -, near⟩
  refine ⟨rows, fun row hrow => ⟨cols row hrow, fun x hx => ?_⟩⟩
  have := cols row hrow
  obtain ⟨i, hi, rfl⟩ := List.getElem_of_mem hrow
  obtain ⟨j, hj, rfl⟩ := List.getElem_of_mem hx
  have := (near i (by omega) j (by omega)).1
  simp [entry, hi, hj] at this
  omega

theorem total_isHardinian (r n k : Nat) : Total (IsHardinian r n k) (fun _ => 1) (H r n k) := by
  obtain ⟨l, nodup, mem, length⟩ := H_spec r n k
  exact ⟨l, nodup, mem, by rw [sum_one, length]⟩

/-- There is no array without rows or without columns. -/
theorem H_empty (r n k : Nat) (h : n = 0 ∨ k = 0) : H r n k = 0 := by
  obtain ⟨l, -, mem, length⟩ := H_spec r n k
  cases l with
  | nil => exact length.symm
  | cons a l => have := ((mem a).mp (by simp)).1; omega

/-- An array that starts with 0 and obeys the step rule, as a function. -/
structure Box (N m : Nat) (a : Nat → Nat → Nat) : Prop where
  zero : a 0 0 = 0
  down : ∀ i j, a i j ≤ a (i + 1) j
  right : ∀ i j, a i j ≤ a i (j + 1)
  diagonal : ∀ i j, a (i + 1) (j + 1) ≤ a i j + 1
  rows : ∀ i j, N ≤ i → a i j = a N j
  cols : ∀ i j, m ≤ j → a i j = a i m

namespace Box

variable {N m : Nat} {a : Nat → Nat → Nat}

theorem transpose (h : Box N m a) : Box m N fun i j => a j i :=
  ⟨h.zero, fun i j => h.right j i, fun i j => h.down j i, fun i j => h.diagonal j i,
    fun i j => h.cols j i, fun i j => h.rows j i⟩

theorem step_down (h : Box N m a) (i j : Nat) : Step (a i j) (a (i + 1) j) := by
  have := h.down i j; have := h.right (i + 1) j; have := h.diagonal i j
  unfold Step; omega

/-- Down a column the entries grow, by at most one in each row. -/
theorem column (h : Box N m a) (j : Nat) {i i' : Nat} (le : i ≤ i') :
    a i j ≤ a i' j ∧ a i' j + i ≤ a i j + i' := by
  induction le with
  | refl => omega
  | @step i' _ ih => have := h.step_down i' j; simp only [Step, Nat.succ_eq_add_one] at *; omega

theorem row (h : Box N m a) (i : Nat) {j j' : Nat} (le : j ≤ j') :
    a i j ≤ a i j' ∧ a i j' + j ≤ a i j + j' :=
  h.transpose.column i le

theorem mono (h : Box N m a) {i i' j j' : Nat} (hi : i ≤ i') (hj : j ≤ j') : a i j ≤ a i' j' :=
  Nat.le_trans (h.column j hi).1 (h.row i' hj).1

theorem le_max (h : Box N m a) (i j : Nat) : a i j ≤ max i j := by
  have diagonal : ∀ d, a d d ≤ d := fun d => by
    induction d with
    | zero => simp [h.zero]
    | succ d ih => have := h.diagonal d d; omega
  exact Nat.le_trans (h.mono (Nat.le_max_left i j) (Nat.le_max_right i j)) (diagonal _)

theorem clamp (h : Box N m a) (i j : Nat) : a (min i N) (min j m) = a i j := by
  have := h.rows i j; have := h.cols (min i N) j
  grind

end Box

/-- A Hardinian array with last row `N` and last column `m`, as a function. -/
structure Fits (r N m : Nat) (a : Nat → Nat → Nat) : Prop extends Box N m a where
  corner : a N m + r = max N m
  near : ∀ i j, i ≤ N → j ≤ m → max i j ≤ a i j + r

/-- The rows of an array that is given as a function. -/
def toLists (N m : Nat) (a : Nat → Nat → Nat) : List (List Nat) :=
  (range (N + 1)).map fun i => (range (m + 1)).map (a i)

theorem entry_toLists {N m i j : Nat} (a : Nat → Nat → Nat) (hi : i ≤ N) (hj : j ≤ m) :
    entry (toLists N m a) i j = a i j := by
  simp [entry, toLists, Nat.lt_succ_of_le hi, Nat.lt_succ_of_le hj]

theorem IsHardinian.fits {r N m : Nat} {a : List (List Nat)} (h : IsHardinian r (N + 1) (m + 1) a) :
    Fits r N m fun i j => entry a (min i N) (min j m) := by
  obtain ⟨-, ⟨zero, corner⟩, step, near⟩ := h
  have step := fun i j => step (min i N) (by omega) (min j m) (by omega)
  have next : ∀ i N : Nat, min (i + 1) N = min i N ∨ min (i + 1) N = min i N + 1 := by omega
  refine ⟨⟨by simpa using zero, fun i j => ?_, fun i j => ?_, fun i j => ?_, fun i j hi => ?_,
    fun i j hj => ?_⟩, by simp at corner ⊢; omega, fun i j hi hj => ?_⟩
  · have := (step (i + 1) j).1
    rcases next i N with e | e <;> simp [e, Step] at this ⊢ <;> omega
  · have := (step i (j + 1)).2.1
    rcases next j m with e | e <;> simp [e, Step] at this ⊢ <;> omega
  · have := step (i + 1) (j + 1)
    rcases next i N with e | e <;> rcases next j m with e' | e' <;>
      simp [e, e', Step] at this ⊢ <;> omega
  · simp [Nat.min_eq_right hi]
  · simp [Nat.min_eq_right hj]
  · simpa [Nat.min_eq_left hi, Nat.min_eq_left hj] using (near i (by omega) j (by omega)).2

theorem Fits.isHardinian {r N m : Nat} {a : Nat → Nat → Nat} (h : Fits r N m a) :
    IsHardinian r (N + 1) (m + 1) (toLists N m a) := by
  refine ⟨by simp [toLists], ?_, fun i hi j hj => ?_, fun i hi j hj => ?_⟩
  · have := h.corner
    simp [entry_toLists, h.zero]; omega
  · simp (disch := omega) only [entry_toLists]
    refine ⟨fun pos => ?_, fun pos => ?_, fun pos => ?_⟩
    · simpa [Nat.sub_add_cancel pos] using h.step_down (i - 1) j
    · simpa [Nat.sub_add_cancel pos] using h.transpose.step_down (j - 1) i
    · have := h.diagonal (i - 1) (j - 1)
      have := h.mono (Nat.sub_le i 1) (Nat.sub_le j 1)
      simp only [Nat.sub_add_cancel pos.1, Nat.sub_add_cancel pos.2, Step] at *
      omega
  · have := h.le_max i j; have := h.near i j
    rw [entry_toLists a (by omega) (by omega)]; omega

theorem total_fits (r N m : Nat) : Total (Fits r N m) (fun _ => 1) (H r (N + 1) (m + 1)) := by
  refine (total_isHardinian r (N + 1) (m + 1)).bijection
    (fun a i j => entry a (min i N) (min j m)) (toLists N m)
    (fun a h => ⟨h.fits, ?_, rfl⟩) fun a h => ⟨h.isHardinian, ?_⟩
  · obtain ⟨-, -, rows, cols⟩ := h.1
    refine List.ext_getElem (by simp [toLists, rows]) fun i _ hi => ?_
    have cols := cols a[i] (by simp)
    refine List.ext_getElem (by simp [toLists, cols]) fun j _ hj => ?_
    simp [toLists, entry, show min i N = i by omega, show min j m = j by omega, hi, hj]
  · funext i j
    exact (entry_toLists a (Nat.min_le_right ..) (Nat.min_le_right ..)).trans (h.clamp i j)

/-- Transposing an array keeps the rules. -/
theorem H_symm (r n k : Nat) : H r n k = H r k n := by
  match n, k with
  | 0, _ | _ + 1, 0 => rw [H_empty _ _ _ (by simp), H_empty _ _ _ (by simp)]
  | N + 1, m + 1 =>
    have swap : ∀ {N m a}, Fits r N m a → Fits r m N fun i j => a j i := fun h =>
      ⟨h.transpose, by rw [h.corner, Nat.max_comm],
        fun i j hi hj => Nat.max_comm j i ▸ h.near j i hj hi⟩
    have := (total_fits r m N).unique <| (total_fits r N m).bijection
      (fun a i j => a j i) (fun a i j => a j i) (fun _ h => ⟨swap h, rfl, rfl⟩)
      fun _ h => ⟨swap h, rfl⟩
    omega

end Hardinian
