module

public import Hardinian.Square.Pairs
public import Hardinian.Square.Walkers

/-!
# First-order recurrences for the diagonals of `r = 2` and `r = 3`

From `n` to `n + 1`, `H r n n` gains the terms of `H_eq_sum_squares` whose last flat step is the new
one, `M`. These are sums over one index `u` of products of `skew u M`, `pascal u M`, `2 ^ u` and
`weighted M u`. Each of those has a first-order recurrence in `u`, so the products telescope, and
all sums but two drop out: `skewSquares` and `pascalSquares`. The recurrence of the latter comes
from creative telescoping, in a generated certificate.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- The sum of `skew u M ^ 2` over `u ≤ M`. -/
def skewSquares (M : Nat) : Int := sum (range (M + 1)) fun u => skew u M * skew u M

/-- The sum of `choose (u + M) u ^ 2` over `u ≤ M`. -/
def pascalSquares (M : Nat) : Int := sum (range (M + 1)) fun u => pascal u M * pascal u M

/-- The sum of `2 ^ v * choose (u + v) u` over `v ≤ M`. -/
def weighted (M u : Nat) : Int := sum (range (M + 1)) fun v => 2 ^ v * pascal u v

theorem pascal_central (M : Nat) : pascal (M + 1) (M + 1) = 2 * pascal (M + 1) M := by
  rw [pascal_succ, pascal_comm M]; omega

theorem pascal_central_succ (M : Nat) :
    (M + 1) * pascal (M + 1) (M + 1) = (4 * M + 2) * pascal M M := by
  have := pascal_succ_left M M; rw [pascal_central]; grind

theorem weighted_succ (M u : Nat) :
    weighted (M + 1) u = weighted M u + 2 * 2 ^ M * pascal u (M + 1) := by
  rw [weighted, sum_range_succ, Int.pow_succ', weighted]

theorem weighted_zero (M : Nat) : weighted M 0 = 2 * 2 ^ M - 1 := by
  induction M with
  | zero => rfl
  | succ M ih => rw [weighted_succ, ih, pascal_zero_left, Int.pow_succ]; omega

theorem weighted_next (M u : Nat) :
    weighted M (u + 1) = 2 * 2 ^ M * pascal (u + 1) M - weighted M u := by
  induction M with
  | zero => simp [weighted]
  | succ M ih => simp only [weighted_succ, ih, pascal_succ]; clear ih; grind

theorem weighted_diagonal_succ (M : Nat) :
    weighted (M + 1) (M + 1) = 3 * 2 ^ M * pascal (M + 1) (M + 1) - weighted M M := by
  rw [weighted_succ, weighted_next, pascal_central]; grind

theorem three_mul_sum_skew (M u : Nat) :
    3 * sum (range M) (fun v => 2 ^ v * skew u v) = 2 ^ M * skew u M + 2 ^ u - weighted M u := by
  induction M with
  | zero => simp [weighted, skew_swap 0 u, skew_zero_left]; omega
  | succ M ih => rw [sum_range_succ, weighted_succ, skew_succ_right]; grind

/-- Telescoping `skew ^ 2`. -/
theorem sum_skew_squares (M L : Nat) :
    3 * sum (range (L + 1)) (fun u => skew u M * skew u M)
      = 2 * sum (range (L + 1)) (fun u => skew u M * pascal u M)
        + sum (range (L + 1)) (fun u => pascal u M * pascal u M)
        - 2 ^ M * 2 ^ M + 4 * (skew L M * skew L M) := by
  induction L with
  | zero => simp [skew_zero_left]; grind
  | succ L ih => simp only [sum_range_succ (L + 1), skew_succ_left]; grind

/-- Telescoping `skew * weighted` and `weighted ^ 2` together. -/
theorem sum_skew_weighted (M L : Nat) :
    12 * 2 ^ M * sum (range (L + 1)) (fun u => skew u M * weighted M u)
      = 4 * (2 ^ M * 2 ^ M) * (2 * sum (range (L + 1)) (fun u => skew u M * pascal u M)
          + sum (range (L + 1)) (fun u => pascal u M * pascal u M) - 1)
        + 1 - weighted M L * weighted M L + 8 * 2 ^ M * (skew L M * weighted M L) := by
  induction L with
  | zero => simp [skew_zero_left, weighted_zero]; grind
  | succ L ih => simp only [sum_range_succ (L + 1), skew_succ_left, weighted_next]; grind

theorem skewSquares_succ (M : Nat) :
    2 * skewSquares (M + 1) + 4 * skewSquares M
      = 2 * pascalSquares (M + 1) - pascal (M + 1) (M + 1) ^ 2 - 4 * (2 ^ M) ^ 2 := by
  have across (L) : sum (range L) (fun u => skew u (M + 1) * skew u (M + 1))
      - 2 * sum (range L) (fun u => skew u (M + 1) * pascal u (M + 1))
      + sum (range L) (fun u => pascal u (M + 1) * pascal u (M + 1))
      = 4 * sum (range L) fun u => skew u M * skew u M := by
    simp only [← sum_mul_left, ← sum_sub, ← sum_add]
    exact sum_congr fun u _ => by rw [skew_succ_right]; grind
  have across := across (M + 1)
  have along := sum_skew_squares (M + 1) (M + 1)
  simp only [skewSquares, pascalSquares, sum_range_succ (M + 1), skew_self] at along ⊢
  grind

theorem H_one_square_pow (M : Nat) : 3 * (H 1 (M + 1) (M + 1) : Int) = (2 ^ M) ^ 2 - 1 := by
  rw [H_eq_sum_squares, sum_subsets_one, Int.pow_succ, Int.pow_one, ← Int.mul_pow]
  refine Eq.trans (congrArg _ (sum_range_congr fun u hu => ?_)) (three_mul_sum_four_pow M)
  rw [allMinors_choose_one hu, Int.pow_succ, Int.pow_one]

theorem H_two_eq_sum (M : Nat) :
    H 2 (M + 1) (M + 1) = sum (range M) fun v => sum (range v) fun u => skew u v * skew u v := by
  rw [H_eq_sum_squares, sum_subsets_two]
  exact sum_range_congr fun v hv => sum_range_congr fun u hu => by
    rw [allMinors_choose_two (by omega) hv, Int.pow_succ, Int.pow_one]

theorem H_two_succ (M : Nat) : H 2 (M + 2) (M + 2) = H 2 (M + 1) (M + 1) + skewSquares M := by
  rw [H_two_eq_sum, H_two_eq_sum, skewSquares, sum_range_succ, sum_range_succ, skew_self]; simp

/-- The number of triangles whose diagonal is flat at `u`, `v` and `w`. -/
def triple (u v w : Nat) : Int := 2 ^ u * skew v w - 2 ^ v * skew u w + 2 ^ w * skew u v

theorem H_three_eq_sum (M : Nat) :
    H 3 (M + 1) (M + 1)
      = sum (range M) fun w => sum (range w) fun v => sum (range v) fun u => triple u v w ^ 2 := by
  have triples (n) (f : List Nat → Int) : sum (subsets 3 (range n)) f
      = sum (range n) fun w => sum (range w) fun v => sum (range v) fun u => f [u, v, w] := by
    induction n with
    | zero => rfl
    | succ n ih => rw [sum_range_succ, List.range_succ, sum_subsets_concat, ih,
      sum_subsets_two]; rfl
  rw [H_eq_sum_squares, triples]
  refine sum_range_congr fun w hw => sum_range_congr fun v hv => sum_range_congr fun u hu => ?_
  have := wedge_allMinors_single choose (range M) [u, v, w]
  simp (disch := omega) only [wedge, allMinors_choose_one, allMinors_choose_two] at this
  simp at this
  congr 1; unfold triple; omega

/-- Lagrange's identity, and the cross terms, for any `p` and `d`. -/
theorem sum_triple_squares (p d : Nat → Int) (P : Int) (M : Nat) :
    (sum (range M) fun v => sum (range v) fun u => (p u * d v - p v * d u + P * skew u v) ^ 2)
      = sum (range M) (fun u => p u * p u) * sum (range M) (fun u => d u * d u)
        - sum (range M) (fun u => p u * d u) ^ 2
        + P * P * sum (range M) (fun v => sum (range v) fun u => skew u v * skew u v)
        - 2 * P * sum (range M) fun u => d u * sum (range M) fun v => p v * skew u v := by
  induction M with
  | zero => simp
  | succ M ih =>
    have new (L) : (sum (range L) fun u => (p u * d M - p M * d u + P * skew u M) ^ 2)
        = d M * d M * sum (range L) (fun u => p u * p u) + p M * p M * sum (range L)
          (fun u => d u * d u)
          - 2 * p M * d M * sum (range L) (fun u => p u * d u)
          + P * P * sum (range L) (fun u => skew u M * skew u M)
          - 2 * P * (d M * sum (range L) (fun v => p v * skew M v)
            + sum (range L) fun u => d u * (p M * skew u M)) := by
      simp only [← sum_mul_left, ← sum_sub, ← sum_add]
      exact sum_congr fun u _ => by rw [skew_swap u M]; clear ih; grind
    rw [sum_range_succ, ih, new]
    simp only [sum_range_succ, skew_self, Int.mul_add (d _), sum_add]
    clear ih new
    grind

theorem H_three_succ (M : Nat) :
    18 * (H 3 (M + 2) (M + 2) - H 3 (M + 1) (M + 1) : Int)
      = 6 * ((2 ^ M) ^ 2 - 1) * skewSquares M + 18 * (2 ^ M) ^ 2 * H 2 (M + 1) (M + 1)
        - 3 * weighted M M ^ 2 + 4 * (2 ^ M) ^ 4 - 2 * (2 ^ M) ^ 2 + 1 := by
  have powers := three_mul_sum_four_pow M
  rw [show (4 : Int) = 2 * 2 from rfl, Int.mul_pow] at powers
  have linear : 3 * sum (range M) (fun u => 2 ^ u * skew u M) = weighted M M - 2 ^ M := by
    have := three_mul_sum_skew M M
    rw [sum_congr fun v _ => by rw [skew_swap v M, Int.mul_neg], sum_neg] at this
    simp at this; omega
  have cross : 3 * sum (range M) (fun u => skew u M * sum (range M) fun v => 2 ^ v * skew u v)
      = 2 ^ M * sum (range M) (fun u => skew u M * skew u M) + sum (range M)
        (fun u => 2 ^ u * skew u M)
        - sum (range M) fun u => skew u M * weighted M u := by
    rw [← sum_mul_left, ← sum_mul_left, ← sum_add, ← sum_sub]
    exact sum_congr fun u _ => by
      rw [Int.mul_left_comm, three_mul_sum_skew]; clear powers linear; grind
  have squares := sum_skew_squares M M
  have mixed := sum_skew_weighted M M
  rw [H_three_eq_sum, H_three_eq_sum, H_two_eq_sum, sum_range_succ, skewSquares]
  simp only [triple, sum_triple_squares (2 ^ ·) (skew · M)]
  simp only [sum_range_succ M, skew_self] at squares mixed ⊢
  generalize (2 : Int) ^ M = p at *
  grind

end Hardinian
