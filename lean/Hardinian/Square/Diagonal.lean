module

public import Hardinian.Square.CharPoly

/-!
# A counter for the diagonal, in polynomial time

Berkowitz's recursion for `det (1 + t K)` costs `r - 2` products of a vector and `K` for each `n`.
The kernel remembers what it has evaluated, so one run gives all terms up to a bound `B`.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

namespace Diagonal

/-- The running sums of a list, on top of `first`. -/
def runningSums (l : List Nat) : Nat → List Nat :=
  l.rec (fun _ => []) fun x _ rest first => first.add x :: rest (first.add x)

/-- The scalar product; the longer list is cut. -/
def dot (l : List Nat) : List Nat → Nat :=
  l.rec (fun _ => 0) fun x _ rest l' => l'.rec 0 fun y l' _ => (x.mul y).add (rest l')

/-- The first `B` entries of column `v` of `K`. -/
def column (B v : Nat) : List Nat :=
  v.rec (List.replicate B 1) fun v before => runningSums before (2 ^ (v + 1))

/-- The first `N` entries of row `N` of `K`, times the `i`-th power of its `N × N` corner. -/
def vector (B N i : Nat) : List Nat :=
  i.rec ((range N).map fun v => (column B v).getD N 0)
    fun _ before => (range N).map fun v => dot before (column B v)

/-- `walks pairMatrix N N i N`. -/
def moment (B N : Nat) : Nat → Nat
  | 0 => (column B N).getD N 0
  | i + 1 => dot (vector B N i) (column B N)

/-- The coefficients up to `t ^ r` of `det (1 + t K)`, for `K` with `N` rows. -/
def coefficients (B r N : Nat) : List Int :=
  N.rec [1] fun N before => (range (r + 1)).map fun j => before.getD j 0
    + sum (range j) fun i => (-1) ^ i * before.getD (j - (i + 1)) 0 * moment B N i

/-- The list holds the first `n` values of `f`. -/
def Holds (l : List Nat) (n : Nat) (f : Nat → Int) : Prop :=
  l.length = n ∧ ∀ i, i < n → l.getD i 0 = f i

theorem holds_cons {x n : Nat} {l : List Nat} {f : Nat → Int} :
    Holds (x :: l) (n + 1) f ↔ x = f 0 ∧ Holds l n fun i => f (i + 1) := by
  simp only [Holds, Nat.forall_lt_succ_left, List.length_cons, Nat.add_right_cancel_iff,
    List.getD_cons_zero, List.getD_cons_succ, and_left_comm]

theorem holds_map {n : Nat} {g : Nat → Nat} {f : Nat → Int} (h : ∀ i, i < n → g i = f i) :
    Holds ((range n).map g) n f :=
  ⟨by simp, fun i hi => by simpa [hi] using h i hi⟩

theorem Holds.runningSums {l : List Nat} {n first : Nat} {f g : Nat → Int} (h : Holds l n f)
    (zero : g 0 = first + f 0) (succ : ∀ i, g (i + 1) = g i + f (i + 1)) :
    Holds (runningSums l first) n g := by
  obtain rfl := h.1
  induction l generalizing first f g with
  | nil => exact ⟨rfl, by simp⟩
  | cons x l ih =>
    have ⟨head, tail⟩ := holds_cons.mp h
    exact holds_cons.mpr ⟨by simp [zero, head], ih (by simp [succ 0, zero, head]) (fun _ => succ _) tail⟩

theorem Holds.dot {l l' : List Nat} {n n' : Nat} {f g : Nat → Int} (h : Holds l n f)
    (h' : Holds l' n' g) (le : n ≤ n') : dot l l' = sum (range n) fun i => f i * g i := by
  obtain rfl := h.1
  obtain rfl := h'.1
  induction l generalizing l' f g with
  | nil => rfl
  | cons x l ih =>
    match l', le with
    | y :: l', le =>
      have ⟨head, tail⟩ := holds_cons.mp h
      have ⟨head', tail'⟩ := holds_cons.mp h'
      rw [List.length_cons, sum_range_succ', ← ih tail tail' (by simpa using le), ← head, ← head']
      rfl

theorem holds_column (B v : Nat) : Holds (column B v) B (pairMatrix · v) := by
  induction v with
  | zero =>
    exact ⟨List.length_replicate, fun i hi => by
      simp [show column B 0 = List.replicate B 1 from rfl, hi, (pairMatrix_rules i 0).1]⟩
  | succ v ih =>
    refine ih.runningSums ?_ fun u => (pairMatrix_rules u v).2.2
    simp only [(pairMatrix_rules 0 _).2.1, Int.pow_succ _ (v + 1)]; push_cast; omega

theorem holds_vector {B N : Nat} (lt : N < B) (i : Nat) :
    Holds (vector B N i) N (walks pairMatrix N N i) := by
  induction i with
  | zero => exact holds_map fun v _ => (holds_column B v).2 N lt
  | succ i ih => exact holds_map fun v _ => ih.dot (holds_column B v) (by omega)

theorem moment_eq {B N : Nat} (lt : N < B) : ∀ i, moment B N i = walks pairMatrix N N i N
  | 0 => (holds_column B N).2 N lt
  | i + 1 => (holds_vector lt i).dot (holds_column B N) (by omega)

theorem coefficients_eq {B r N j : Nat} (le : N ≤ B) (hj : j ≤ r) :
    (coefficients B r N).getD j 0 = principal pairMatrix N j := by
  induction N generalizing j with
  | zero => cases j <;> rfl
  | succ N ih =>
    have ih {j} := ih (j := j) (by omega)
    rw [principal_succ, ← ih hj, sum_congr fun i _ => by rw [← ih (by omega), ← moment_eq le]]
    simp [coefficients, Nat.lt_succ_of_le hj]

end Diagonal

/-- `H r n n`, for `n ≤ B + 1`, in a form that the kernel evaluates in polynomial time. -/
def diagonal (B r : Nat) : Nat → Int
  | 0 => 0
  | N + 1 => (Diagonal.coefficients B r N).getD r 0

theorem diagonal_eq_H {B n : Nat} (r : Nat) (le : n ≤ B + 1) : diagonal B r n = H r n n := by
  cases n with
  | zero => simp [diagonal, H_empty]
  | succ N => rw [H_eq_principal, diagonal, Diagonal.coefficients_eq (by omega) (Nat.le_refl r)]

/-- A term certificate for the diagonal: the hypothesis is for `decide +kernel`. -/
theorem H_eq_of_diagonal {r n value : Nat} (h : (diagonal n r n == value) = true) : H r n n = value :=
  Int.ofNat_inj.mp (diagonal_eq_H r (Nat.le_succ n) ▸ eq_of_beq h)

/-- Check the terms for `n = 0, 1, 2, …` in one run of the kernel. -/
def checkDiagonal (r : Nat) (values : List Nat) : Bool :=
  (range values.length).all fun n => diagonal values.length r n == values.getD n 0

theorem checkDiagonal_sound {r : Nat} {values : List Nat} (h : checkDiagonal r values = true)
    (n : Nat) {value : Nat} (member : values[n]? = some value) : H r n n = value := by
  have lt := (List.getElem?_eq_some_iff.mp member).1
  have := eq_of_beq (List.all_eq_true.mp h n (List.mem_range.mpr lt))
  rw [diagonal_eq_H r (by omega), List.getD_eq_getElem?_getD, member] at this
  exact Int.ofNat_inj.mp this

end Hardinian
