module

public import Hardinian.Arrays.Box
public import Hardinian.Arrays.Marks

/-!
# Peeling off the first row and column

An array is its first step on the diagonal, the array inside, and the marks of its first column
and first row, which must be able to move to those inside. This bijection turns `H` into the
recursion `pairing`, from which every other formula follows.
-/

@[expose] public noncomputable section

namespace Hardinian

/-- An array whose last row is constant. Without `leak`, so is the last column of its top square. -/
structure Grid (leak : Bool) (N m : Nat) (a : Nat → Nat → Nat) : Prop extends Box N m a where
  lastRow : a N 0 = a N m
  lastColumn : leak = false → a 0 m = a m m

/-- The marks of the first column. -/
abbrev firstColumn (N : Nat) (a : Nat → Nat → Nat) : List Bool := marks (fun i => a i 0) N

/-- The marks of the first row. -/
abbrev firstRow (m : Nat) (a : Nat → Nat → Nat) : List Bool := marks (fun j => a 0 j) m

/-- The array without its first row and column, lowered so that it starts with 0. -/
def inner (a : Nat → Nat → Nat) : Nat → Nat → Nat := fun i j => a (i + 1) (j + 1) - a 1 1

/-- The array with the given first diagonal step, inner array, first column and first row. -/
def glue (flat : Bool) (a : Nat → Nat → Nat) (c ρ : List Bool) : Nat → Nat → Nat
  | i, 0 => height c i
  | 0, j + 1 => height ρ (j + 1)
  | i + 1, j + 1 => (!flat).toNat + a i j

variable {leak : Bool} {N m : Nat} {a : Nat → Nat → Nat}

namespace Box

theorem height_firstColumn (h : Box N m a) (i : Nat) : height (firstColumn N a) i = a i 0 := by
  have := height_marks (fun i => h.step_down i 0) N i
  have := h.clamp i 0
  simp_all [h.zero]

theorem height_firstRow (h : Box N m a) (j : Nat) : height (firstRow m a) j = a 0 j :=
  h.transpose.height_firstColumn j

theorem count_firstColumn (h : Box N m a) : a N 0 + (firstColumn N a).count true = N := by
  simpa [h.height_firstColumn] using height_add_count (firstColumn N a)

theorem count_firstRow (h : Box N m a) : a 0 m + (firstRow m a).count true = m :=
  h.transpose.count_firstColumn

theorem add_inner (h : Box N m a) (i j : Nat) :
    (!decide (a 1 1 = 0)).toNat + Hardinian.inner a i j = a (i + 1) (j + 1) := by
  have := h.le_max 1 1
  have := h.mono (Nat.le_add_left 1 i) (Nat.le_add_left 1 j)
  by_cases e : a 1 1 = 0 <;> simp [Hardinian.inner, e] <;> omega

theorem inner (h : Box (N + 1) (m + 1) a) : Box N m (inner a) := by
  refine ⟨Nat.sub_self _, fun i j => Nat.sub_le_sub_right (h.down ..) _,
    fun i j => Nat.sub_le_sub_right (h.right ..) _, fun i j => ?_, fun i j hi => ?_,
    fun i j hj => ?_⟩ <;> unfold Hardinian.inner
  · have := h.diagonal (i + 1) (j + 1); omega
  · rw [h.rows (i + 1) _ (by omega)]
  · rw [h.cols _ (j + 1) (by omega)]

theorem moves (h : Box (N + 1) (m + 1) a) (closed : leak = false → a (N + 1) 0 = a (N + 1) 1) :
    Moves leak false (firstColumn (N + 1) a)
      (decide (a 1 1 = 0) :: firstColumn N (Hardinian.inner a)) := by
  simpa [Moves, h.height_firstColumn, h.inner.height_firstColumn, h.add_inner] using
    ⟨fun i => ⟨h.right _ 0, h.diagonal i 0⟩, closed⟩

end Box

theorem Grid.peel (h : Grid leak (N + 1) (m + 1) a) :
    Grid leak N m (inner a) ∧
      Moves false false (firstColumn (N + 1) a) (decide (a 1 1 = 0) :: firstColumn N (inner a)) ∧
      Moves leak false (firstRow (m + 1) a) (decide (a 1 1 = 0) :: firstRow m (inner a)) := by
  have row : a (N + 1) 0 = a (N + 1) 1 := Nat.le_antisymm (h.right _ 0)
    (h.lastRow ▸ h.mono (Nat.le_refl _) (Nat.le_add_left 1 m))
  have column (e : leak = false) : a 0 (m + 1) = a 1 (m + 1) := Nat.le_antisymm (h.down 0 _)
    (h.lastColumn e ▸ h.mono (Nat.le_add_left 1 m) (Nat.le_refl _))
  refine ⟨⟨h.inner, ?_, fun e => ?_⟩, h.moves fun _ => row, h.transpose.moves column⟩
  · simp only [inner, Nat.zero_add, ← row, h.lastRow]
  · simp only [inner, Nat.zero_add, ← column e, h.lastColumn e]

@[simp] theorem glue_row (flat : Bool) (c ρ : List Bool) (j : Nat) :
    glue flat a c ρ 0 j = height ρ j := by
  cases j <;> simp [glue]

theorem Grid.glue {flat : Bool} {c ρ : List Bool} (h : Grid leak N m a)
    (hc : Moves false false c (flat :: firstColumn N a))
    (hρ : Moves leak false ρ (flat :: firstRow m a)) :
    Grid leak (N + 1) (m + 1) (glue flat a c ρ) := by
  obtain ⟨lc, hc, ec⟩ := hc
  obtain ⟨lρ, hρ, eρ⟩ := hρ
  simp only [List.length_cons, length_marks] at lc lρ
  simp only [lc, lρ, height_cons, h.height_firstColumn, h.height_firstRow, Bool.toNat_false,
    Nat.zero_add] at hc hρ ec eρ
  refine ⟨⟨by simp, ?_, ?_, ?_, ?_, ?_⟩, ?_, fun e => ?_⟩
  · rintro (_ | i) (_ | j) <;> simp [Hardinian.glue, height_le_succ, h.down, hρ]
  · rintro (_ | i) (_ | j) <;> simp [Hardinian.glue, height_le_succ, h.right, hc]
  · rintro (_ | i) (_ | j)
    · exact (hc 0).2
    · exact (hρ (j + 1)).2
    · exact (hc (i + 1)).2
    · have := h.diagonal i j; simp only [Hardinian.glue]; omega
  · rintro (_ | i) (_ | j) hi <;> try omega
    · simpa [Hardinian.glue, lc] using height_of_le (c := c) (i := i + 1) (by omega)
    · simp [Hardinian.glue, h.rows i j (by omega)]
  · rintro (_ | i) (_ | j) hj <;> try omega
    · simpa [lρ] using height_of_le (c := ρ) (i := j + 1) (by omega)
    · simp [Hardinian.glue, h.cols i j (by omega)]
  · simp [Hardinian.glue, ec, h.lastRow]
  · simp [Hardinian.glue, eρ e, h.lastColumn e]

theorem total_grid_zero (leak : Bool) (L : Nat) (f g : List Bool → Int) :
    Total (Grid leak L 0) (fun a => f (firstColumn L a) * g (firstRow 0 a))
      (sum (bits L) f * g []) := by
  rw [← sum_mul_right]
  refine (total_bits L _).bijection (fun c i _ => height c i) (firstColumn L) ?_ fun a h => ?_
  · rintro c rfl
    have same : firstColumn c.length (fun i _ => height c i) = c := marks_eq (by simp)
    refine ⟨⟨⟨by simp, fun i _ => height_le_succ c i, by simp, fun i _ => ?_,
      fun _ _ => height_of_le, by simp⟩, rfl, fun _ => rfl⟩, same, by rw [same]; rfl⟩
    clear same
    induction c generalizing i with
    | nil => simp
    | cons b c ih => cases i with
      | zero => cases b <;> simp
      | succ i => have := ih i; simp only [height_cons] at *; omega
  · exact ⟨by simp, by funext i j; simp only [h.height_firstColumn, h.cols i j (by omega)]⟩

/-- `pairing` is the weighted count of the grids. -/
theorem total_grid (leak : Bool) (L m : Nat) (f g : List Bool → Int) :
    Total (Grid leak (L + m) m) (fun a => f (firstColumn (L + m) a) * g (firstRow m a))
      (pairing leak L m f g) := by
  induction m generalizing f g with
  | zero => exact total_grid_zero leak L f g
  | succ m ih =>
    have steps : Total (fun _ : Bool => True)
        (fun b => pairing leak L m (advance false b f) (advance leak b g))
        (pairing leak L (m + 1) f g) := ⟨[false, true], by simp, by simp, by simp [pairing]⟩
    have parts := steps.sigma fun b _ => (ih (advance false b f) (advance leak b g)).sigma
      fun a _ => (total_moves false f (b :: firstColumn (L + m) a)).prod
        (total_moves leak g (b :: firstRow m a))
    refine parts.bijection (fun p => glue p.1 p.2.1 p.2.2.1 p.2.2.2)
      (fun a => (decide (a 1 1 = 0), inner a, firstColumn (L + m + 1) a, firstRow (m + 1) a)) ?_ ?_
    · rintro ⟨b, a, c, ρ⟩ ⟨-, h, hc, hρ⟩
      have column : firstColumn (L + m + 1) (glue b a c ρ) = c := by
        rw [show L + m + 1 = c.length by simpa using hc.1.symm]; exact marks_eq (by simp [glue])
      have row : firstRow (m + 1) (glue b a c ρ) = ρ := by
        rw [show m + 1 = ρ.length by simpa using hρ.1.symm]; exact marks_eq (by simp)
      have zero : a 0 0 = 0 := h.zero
      have inside : inner (glue b a c ρ) = a := by funext i j; simp [inner, glue, zero]
      refine ⟨h.glue hc hρ, ?_, by simp only [← Nat.add_assoc, column, row]⟩
      simp only [column, row, inside]
      cases b <;> simp [glue, zero]
    · intro a (h : Grid leak (L + m + 1) (m + 1) a)
      refine ⟨⟨trivial, h.peel⟩, ?_⟩
      funext i j
      match i, j with
      | i, 0 => simpa [glue] using h.height_firstColumn i
      | 0, j + 1 => exact h.height_firstRow _
      | i + 1, j + 1 => exact h.add_inner i j

/-- With at least as many rows as columns, rules 1 and 3 say that the last row is constant, the
first column has `r` marks, and the first row has at most `r`. -/
theorem fits_iff {r : Nat} (le : m ≤ N) :
    Fits r N m a ↔
      Grid true N m a ∧ (firstColumn N a).count true = r ∧ (firstRow m a).count true ≤ r := by
  constructor
  · intro h
    have := h.count_firstColumn; have := h.count_firstRow; have := h.corner
    have := h.near N 0; have := h.near 0 m; have := h.row N (Nat.zero_le m)
    exact ⟨⟨h.toBox, by omega, by simp⟩, by omega, by omega⟩
  · rintro ⟨h, _, _⟩
    have := h.count_firstColumn; have := h.count_firstRow; have := h.lastRow
    refine ⟨h.toBox, by omega, fun i j hi hj => ?_⟩
    have := h.column 0 hi; have := h.row 0 hj
    have := (h.row i (Nat.zero_le j)).1; have := (h.column j (Nat.zero_le i)).1
    omega

theorem H_eq_pairing (r L m : Nat) :
    H r (L + m + 1) (m + 1) = pairing true L m (exactly r) (atMost r) := by
  refine (total_fits r (L + m) m).unique <| (Total.restrict (w := fun _ => 1) ?_).congr
    (fun _ => (fits_iff (Nat.le_add_left m L)).symm) fun _ _ => rfl
  exact (total_grid true L m _ _).congr (fun _ => Iff.rfl) fun a _ => by
    simp only [exactly, atMost]; grind

/-- In a square the two sides of the diagonal play the same part. -/
theorem H_square_eq_pairing (r m : Nat) :
    H r (m + 1) (m + 1) = pairing false 0 m (exactly r) (exactly r) := by
  have grids := total_grid false 0 m (exactly r) (exactly r)
  rw [Nat.zero_add] at grids
  refine (total_fits r m m).unique <| (Total.restrict (w := fun _ => 1)
    (Q := fun a => (firstColumn m a).count true = r ∧ (firstRow m a).count true = r)
    (grids.congr (fun _ => Iff.rfl) fun a _ => by simp only [exactly]; grind)).congr
    (fun a => ?_) fun _ _ => rfl
  rw [fits_iff (Nat.le_refl m)]
  constructor
  · exact fun ⟨h, _, _⟩ => ⟨⟨h.toBox, h.lastRow, by simp⟩, by omega, by omega⟩
  · rintro ⟨h, _, _⟩
    have := h.count_firstColumn; have := h.count_firstRow; have := h.lastRow
    have := (h.column m (Nat.zero_le m)).1
    exact ⟨⟨h.toBox, h.lastRow, fun _ => by omega⟩, by omega, by omega⟩

end Hardinian
