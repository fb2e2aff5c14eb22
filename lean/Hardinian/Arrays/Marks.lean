module

public import Hardinian.Basic.Total

/-!
# Marks, and how they move

A column of an array is known from its first entry and its *marks*: `true` for each flat step.
From one column to the next, each mark stays or moves one place on, and no two meet.
-/

@[expose] public noncomputable section

namespace Hardinian

/-- How far a column with the marks `c` has risen after `i` steps. -/
def height : List Bool → Nat → Nat
  | b :: c, i + 1 => (!b).toNat + height c i
  | _, _ => 0

/-- The marks of the first `n` steps of `y`. -/
def marks (y : Nat → Nat) : Nat → List Bool
  | 0 => []
  | n + 1 => decide (y 1 = y 0) :: marks (fun i => y (i + 1)) n

@[simp] theorem height_zero (c : List Bool) : height c 0 = 0 := by cases c <;> rfl

@[simp] theorem height_nil (i : Nat) : height [] i = 0 := rfl

@[simp] theorem height_cons (b : Bool) (c : List Bool) (i : Nat) :
    height (b :: c) (i + 1) = (!b).toNat + height c i := rfl

@[simp] theorem length_marks (y : Nat → Nat) (n : Nat) : (marks y n).length = n := by
  induction n generalizing y <;> simp [marks, *]

theorem height_le_succ (c : List Bool) (i : Nat) : height c i ≤ height c (i + 1) := by
  induction c generalizing i <;> cases i <;> simp [*]

theorem height_of_le {c : List Bool} {i : Nat} (h : c.length ≤ i) :
    height c i = height c c.length := by
  induction c generalizing i with
  | nil => rfl
  | cons b c ih => cases i with
    | zero => simp at h
    | succ i => simp [ih (i := i) (by simpa using h)]

theorem height_add_count (c : List Bool) : height c c.length + c.count true = c.length := by
  induction c with
  | nil => rfl
  | cons b c ih => cases b <;> simp <;> omega

theorem height_marks {y : Nat → Nat} (step : ∀ i, Step (y i) (y (i + 1))) (n i : Nat) :
    y 0 + height (marks y n) i = y (min i n) := by
  induction n generalizing y i with
  | zero => simp [marks]
  | succ n ih => cases i with
    | zero => simp
    | succ i =>
      have := ih (y := fun i => y (i + 1)) (fun i => step (i + 1)) i
      rcases step 0 with h | h <;> simp [marks, h] at this ⊢ <;> omega

theorem marks_eq {y : Nat → Nat} {c : List Bool} (h : ∀ i, y i = y 0 + height c i) :
    marks y c.length = c := by
  induction c generalizing y with
  | nil => rfl
  | cons b c ih =>
    have first := h 1
    simp only [height_cons, height_zero] at first
    rw [List.length_cons, marks, ih fun i => by rw [h (i + 1)]; simp; omega]
    cases b <;> simp [first]

/-- The marks `c` can become `c'`. With `carry`, one more mark comes in at the front; with `leak`,
one may leave at the back. -/
def Moves (leak carry : Bool) (c c' : List Bool) : Prop :=
  c.length = c'.length ∧
  (∀ i, height c (i + 1) ≤ carry.toNat + height c' (i + 1) ∧
    carry.toNat + height c' (i + 1) ≤ height c i + 1) ∧
  (leak = false → height c c.length = carry.toNat + height c' c.length)

theorem moves_nil (leak carry : Bool) : Moves leak carry [] [] ↔ (leak || !carry) = true := by
  cases leak <;> cases carry <;> simp [Moves]

theorem moves_cons (leak carry b b' : Bool) (c c' : List Bool) :
    Moves leak carry (b :: c) (b' :: c') ↔
      (carry → b') ∧ (b' ∧ ¬carry → b) ∧ Moves leak (b && (carry || !b')) c c' := by
  have split (p : Nat → Prop) : (∀ i, p i) ↔ p 0 ∧ ∀ i, p (i + 1) :=
    ⟨fun h => ⟨h 0, fun _ => h _⟩, fun h i => by cases i; exact h.1; exact h.2 _⟩
  unfold Moves
  rw [split]
  cases carry <;> cases b <;> cases b' <;> simp +arith

/-- The total weight of the marks that can become `c`; see `total_moves`. -/
def moved (leak carry : Bool) (f : List Bool → Int) : List Bool → Int
  | [] => if leak || !carry then f [] else 0
  | b :: c =>
    if b = carry then
      moved leak false (fun c => f (false :: c)) c + moved leak true (fun c => f (true :: c)) c
    else if b then moved leak false (fun c => f (true :: c)) c
    else 0

/-- All lists of `n` Booleans. -/
def bits (n : Nat) : List (List Bool) := words [false, true] n

@[simp] theorem sum_bits_zero (f : List Bool → Int) : sum (bits 0) f = f [] := by
  simp [bits, words]

theorem sum_bits_succ (n : Nat) (f : List Bool → Int) :
    sum (bits (n + 1)) f
      = sum (bits n) (fun c => f (false :: c)) + sum (bits n) fun c => f (true :: c) := by
  simp [bits, words]

theorem mem_bits {n : Nat} {c : List Bool} : c ∈ bits n ↔ c.length = n := by
  simp [bits, mem_words]

theorem total_bits (n : Nat) (f : List Bool → Int) :
    Total (fun c : List Bool => c.length = n) f (sum (bits n) f) :=
  ⟨_, nodup_words (by simp) n, fun _ => mem_bits, rfl⟩

open Classical in
theorem moved_eq_sum (leak carry : Bool) (f : List Bool → Int) (c' : List Bool) :
    moved leak carry f c'
      = sum (bits c'.length) fun c => if Moves leak carry c c' then f c else 0 := by
  induction c' generalizing carry f with
  | nil => simp [moved, moves_nil]
  | cons b c' ih => cases b <;> cases carry <;> simp [moved, sum_bits_succ, moves_cons, ih]

open Classical in
theorem total_moves (leak : Bool) (f : List Bool → Int) (c' : List Bool) :
    Total (Moves leak false · c') f (moved leak false f c') := by
  rw [moved_eq_sum]
  exact (total_bits _ _).restrict.congr (fun _ => ⟨(·.2), fun h => ⟨h.1, h⟩⟩) fun _ _ => rfl

theorem moved_congr {leak carry : Bool} {f g : List Bool → Int} {c' : List Bool}
    (h : ∀ c, c.length = c'.length → f c = g c) : moved leak carry f c'
      = moved leak carry g c' := by
  rw [moved_eq_sum, moved_eq_sum]
  exact sum_congr fun c hc => by rw [h c (mem_bits.mp hc)]

@[simp] theorem moved_zero (leak carry : Bool) (c : List Bool) :
    moved leak carry (fun _ => 0) c = 0 := by
  simp [moved_eq_sum]

/-- The weights for the next column, which is one step shorter; `b` is the step on the diagonal. -/
def advance (leak b : Bool) (f : List Bool → Int) : List Bool → Int :=
  fun c => moved leak false f (b :: c)

/-- The weighted count of the arrays with `L + m + 1` rows and `m + 1` columns, where `f` weighs
the first column and `g` the first row; see `total_grid`. -/
def pairing (leak : Bool) (L : Nat) : Nat → (f g : List Bool → Int) → Int
  | 0, f, g => sum (bits L) f * g []
  | m + 1, f, g =>
    pairing leak L m (advance false false f) (advance leak false g)
      + pairing leak L m (advance false true f) (advance leak true g)

theorem pairing_zero (leak : Bool) (L m : Nat) (g : List Bool → Int) :
    pairing leak L m (fun _ => 0) g = 0 := by
  induction m generalizing g with
  | zero => simp [pairing]
  | succ m ih => simp [pairing, show ∀ b, advance false b (fun _ => 0) = fun _ => 0 from
      fun b => funext fun c => moved_zero .., ih]

/-- Weight 1 for exactly `r` marks. -/
def exactly (r : Nat) (c : List Bool) : Int := if c.count true = r then 1 else 0

/-- Weight 1 for at most `r` marks. -/
def atMost (r : Nat) (c : List Bool) : Int := if c.count true ≤ r then 1 else 0

end Hardinian
