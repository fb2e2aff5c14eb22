module

/-!
# The definitions that a reader must trust

The results about arrays and determinants are stated with these and with Lean's own arithmetic. Rows
and columns count from 0, so the paper's position `(i, j)` is our `(i - 1, j - 1)`.
-/

@[expose] public noncomputable section

namespace Hardinian

/-! ## Hardinian arrays -/

/-- The entry of `a` in row `i` and column `j`. -/
def entry (a : List (List Nat)) (i j : Nat) : Nat := (a.getD i []).getD j 0

/-- `y` equals `x` or is one more. -/
abbrev Step (x y : Nat) : Prop := y = x ∨ y = x + 1

/-- `a` is an `n × k` Hardinian array for the parameter `r`. -/
def IsHardinian (r n k : Nat) (a : List (List Nat)) : Prop :=
  -- The shape: `n` rows of `k` entries, and at least one entry.
  (0 < n ∧ 0 < k ∧ a.length = n ∧ ∀ row ∈ a, row.length = k) ∧
  -- Rule 1: the first entry is 0 and the last is `max n k - r - 1`, so that must not be negative.
  (entry a 0 0 = 0 ∧ entry a (n - 1) (k - 1) + r + 1 = max n k) ∧
  -- Rule 2: an entry equals, or is one more than, its upper, left and upper left neighbours.
  (∀ i, i < n → ∀ j, j < k →
    (0 < i → Step (entry a (i - 1) j) (entry a i j)) ∧
    (0 < j → Step (entry a i (j - 1)) (entry a i j)) ∧
    (0 < i ∧ 0 < j → Step (entry a (i - 1) (j - 1)) (entry a i j))) ∧
  -- Rule 3: an entry is within `r` of its king-move distance from the first entry.
  (∀ i, i < n → ∀ j, j < k → entry a i j ≤ max i j + r ∧ max i j ≤ entry a i j + r)

instance (r n k : Nat) (a : List (List Nat)) : Decidable (IsHardinian r n k a) :=
  @instDecidableAnd _ _ inferInstance <| @instDecidableAnd _ _ inferInstance <|
    @instDecidableAnd _ _ inferInstance inferInstance

/-- All lists of `n` members of `letters`. -/
def words {α : Type} (letters : List α) : Nat → List (List α)
  | 0 => [[]]
  | n + 1 => letters.flatMap fun x => (words letters n).map (x :: ·)

/-- The number of `n × k` Hardinian arrays; `H_spec` confirms that none is missed or repeated. -/
def H (r n k : Nat) : Nat :=
  ((words (words (List.range (max n k + r)) k) n).filter (IsHardinian r n k ·)).length

/-! ## Sums, binomial coefficients and determinants -/

/-- The sum of `f x` over the members `x` of a list. -/
def sum {α : Type} : List α → (α → Int) → Int
  | [], _ => 0
  | x :: rest, f => f x + sum rest f

/-- The binomial coefficient, by Pascal's rule. -/
def choose : Nat → Nat → Int
  | _, 0 => 1
  | 0, _ + 1 => 0
  | n + 1, k + 1 => choose n k + choose n (k + 1)

/-- The ways to pick `r` members of a list, each in the list's order. -/
def subsets {α : Type} : Nat → List α → List (List α)
  | 0, _ => [[]]
  | _ + 1, [] => []
  | r + 1, x :: rest => (subsets r rest).map (x :: ·) ++ subsets (r + 1) rest

/-- A matrix gives the entry for a row and a column; its size is passed beside it. -/
abbrev Mat := Nat → Nat → Int

/-- The matrix with the given rows. -/
def ofRows (rows : List (List Int)) : Mat := fun i j => (rows.getD i []).getD j 0

/-- The determinant of the `n × n` matrix `A`, by Laplace's expansion along the first column. -/
def det : Nat → Mat → Int
  | 0, _ => 1
  | n + 1, A => sum (List.range (n + 1)) fun i =>
    (-1) ^ i * A i 0 * det n fun u v => A (if u < i then u else u + 1) (v + 1)

/-- The indices below `n` that are not in `I`. -/
def others (n : Nat) (I : List Nat) : List Nat := (List.range n).filter (· ∉ I)

/-- The matrix of the entries of `A` in the listed rows and columns. -/
def submatrix (A : Mat) (rows cols : List Nat) : Mat := fun u v => A (rows.getD u 0) (cols.getD v 0)

/-- The determinant of the `n × n` matrix `A` without the rows `I` and as many columns `J`. -/
def minor (n : Nat) (A : Mat) (I J : List Nat) : Int :=
  det (others n I).length (submatrix A (others n I) (others n J))

/-- The paper's `M(n)` is the `n × n` corner of this matrix. -/
def pascal : Mat := fun u v => choose (u + v) u

end Hardinian
