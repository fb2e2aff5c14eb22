module

public import Hardinian.Basic.Difference
public import Hardinian.Counter.Count

/-!
# The columns are eventually polynomials

Each `loop` of a tree sums the totals below it, which raises the degree by one. The tree of a column
has `r + 1` levels of them. So finitely many terms prove a column's polynomial for all large `n`.
-/

@[expose] public noncomputable section

namespace Hardinian

namespace Tree

/-- One more than the greatest number of marks that the tree tells apart. -/
def levels : Tree → Nat
  | nil => 0
  | node _ z o => max z.levels (o.levels + 1)
  | loop _ o => o.levels + 1

/-- A length from which the totals are a polynomial. -/
def depth (t : Tree) : Nat :=
  t.rec 0 (fun _ _ _ z o => (z.add (o.sub z)).succ) fun _ _ o => o

theorem polynomial_total (t : Tree) : PolynomialFrom t.levels t.depth fun L => t.total L := by
  induction t with
  | nil => exact .zero
  | node v z o hz ho =>
    show PolynomialFrom (max z.levels (o.levels + 1)) (z.depth + (o.depth - z.depth) + 1) _
    exact .of_shift 1 (((hz.mono (by omega) (by omega)).add (ho.mono (by omega) (by omega))).congr
      fun L => by simp [total_succ])
  | loop v o ho => exact ho.congr fun L => by simp [total_succ]; omega

theorem levels_add (s t : Tree) : (s.add t).levels ≤ max s.levels t.levels := by
  induction s generalizing t with
  | nil => simp [levels]
  | node v z o hz ho =>
    have := hz t.zero; have := ho t.one
    cases t <;> simp [levels] at * <;> omega
  | loop v o ho =>
    induction t with
    | nil => simp [levels]
    | node w z' o' hz _ => have := ho o'; simp [levels] at hz ⊢; omega
    | loop w o' _ => have := ho o'; simp [levels]; omega

theorem levels_zero (t : Tree) : t.zero.levels ≤ t.levels := by
  cases t <;> simp [levels]; omega

theorem levels_one (t : Tree) : t.one.levels ≤ t.levels := by
  cases t <;> simp [levels] <;> omega

theorem levels_ifNil {guard t u : Tree} {d : Nat} (ht : t.levels ≤ d) (hu : u.levels ≤ d) :
    (guard.ifNil t u).levels ≤ d := by
  cases guard <;> assumption

theorem levels_scale (c : Nat) (t : Tree) : (t.scale c).levels = t.levels := by
  induction t <;> simp [levels, *]

theorem levels_step (leak : Bool) (t : Tree) : (t.step leak).levels ≤ t.levels := by
  induction t with
  | nil => exact Nat.le_refl _
  | node v z o hz ho =>
    have := levels_zero (o.step leak)
    have : ((o.step leak).carried leak).levels ≤ o.levels + 1 :=
      levels_ifNil (Nat.zero_le _) (by simp only [levels]; omega)
    have := levels_add (z.step leak) ((o.step leak).carried leak)
    simp only [step_node, levels]; omega
  | loop v o ho =>
    have := levels_zero (o.step leak)
    have := levels_add (o.step leak) (o.step leak).zero
    rw [step_loop]
    apply levels_ifNil <;> simp only [levels] <;> omega

theorem levels_pair (m : Nat) (f g : Tree) : (pair m f g).levels ≤ f.levels := by
  induction m generalizing f g with
  | zero => exact Nat.le_of_eq (levels_scale ..)
  | succ m ih =>
    have next := levels_step false f
    exact levels_ifNil (Nat.zero_le _) <| Nat.le_trans (levels_add ..) <| Nat.max_le.mpr
      ⟨Nat.le_trans (ih ..) (Nat.le_trans (levels_zero _) next),
        Nat.le_trans (ih ..) (Nat.le_trans (levels_one _) next)⟩

theorem levels_start (fewer r : Nat) : (start fewer r).levels = r + 1 := by
  induction r with
  | zero => rfl
  | succ r ih => exact congrArg (· + 1) ih

end Tree

theorem polynomialFrom_column (r k : Nat) :
    PolynomialFrom (r + 1) ((columnTree r k).depth + k) fun n => H r n k := by
  cases k with
  | zero => exact PolynomialFrom.zero.congr fun n => by simp [H_empty]
  | succ m =>
    refine .of_shift _ (((columnTree r (m + 1)).polynomial_total.mono ?_ (Nat.le_refl _)).congr
      fun L => by rw [total_columnTree])
    exact Tree.levels_start 0 r ▸ Tree.levels_pair ..

/-- Hardin's observation: for large `n`, `H r n k` is a polynomial in `n` of degree at most `r`. -/
theorem H_column_polynomial (r k : Nat) :
    ∃ start, ∀ n, start ≤ n → difference (r + 1) (fun n => H r n k) n = 0 :=
  ⟨_, polynomialFrom_column r k⟩

/-- Compare `denominator * H r n k` with the polynomial `p`, for as many `n ≥ first` as it takes. -/
def checkColumn (r k first : Nat) (denominator : Int) (p : List Int) : Bool :=
  p.length ≤ r + 1 && (List.range ((columnTree r k).depth + k - first + r + 1)).all fun i =>
    denominator * count r (first + i) k == horner p (first + i : Nat)

theorem checkColumn_sound {r k first : Nat} {denominator : Int} {p : List Int}
    (h : checkColumn r k first denominator p = true) (n : Nat) (hn : first ≤ n) :
    denominator * H r n k = horner p n := by
  simp only [checkColumn, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true, List.mem_range,
    beq_iff_eq, count_eq_H] at h
  have column := polynomialFrom_column r k
  generalize (columnTree r k).depth + k = start at h column
  have seen (n : Nat) (hn : first ≤ n) (lt : n < max start first + (r + 1)) :
      denominator * H r n k = horner p n := by
    simpa only [Nat.add_sub_cancel' hn] using h.2 (n - first) (by omega)
  rcases Nat.lt_or_ge n (max start first) with lt | ge
  · exact seen n hn (by omega)
  · have := ((column.mono (Nat.le_refl _) (Nat.le_max_left start first)).linear (-denominator)
      ((PolynomialFrom.horner p).mono h.1 (Nat.le_refl _))).eq_zero
      (fun n _ lt => by rw [Int.neg_mul, seen n (by omega) lt]; omega) n ge
    rw [Int.neg_mul] at this
    omega

end Hardinian
