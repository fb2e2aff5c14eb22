module

public import Hardinian.Det.Basic

/-!
# Sums of principal minors

They are the coefficients of `det (1 + t A)`, and Berkowitz's recursion computes them from products
of a vector and the matrix, with no division.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- The sum of the principal `r × r` minors of the `n × n` matrix `A`. -/
def principal (A : Mat) (n r : Nat) : Int := sum (subsets r (range n)) fun U => subdet A U U

theorem subdet_add_identity (A : Mat) {n : Nat} (P S : List Nat) (nodup : (P ++ S).Nodup)
    (le : S.length ≤ n) :
    subdet (fun x y => A x y + if x = y ∧ y ∈ S then 1 else 0) (P ++ S) (P ++ S)
      = sum (range (n + 1)) fun r => sum (subsets r S) fun U => subdet A (P ++ U) (P ++ U) := by
  induction S generalizing P n with
  | nil => simp [sum_range_succ']
  | cons s S ih =>
    obtain ⟨n, rfl⟩ : ∃ m, n = m + 1 := ⟨n - 1, by simp at le; omega⟩
    have nodup' : (s :: (P ++ S)).Nodup := List.perm_middle.nodup_iff.mp nodup
    have ⟨new, rest⟩ := List.nodup_cons.mp nodup'
    have split : (fun x y => A x y + if x = y ∧ y ∈ s :: S then 1 else 0) = fun x y =>
        (A x y + if x = y ∧ y ∈ S then 1 else 0) + if x = s ∧ y = s then 1 else 0 := by
      funext x y; clear ih nodup nodup' rest; grind
    have with_s := ih (n := n) (s :: P) nodup' (by simpa using le)
    rw [List.cons_append] at with_s
    rw [subdet_move, split, subdet_bump _ 1 new, with_s,
      ih (n := n + 1) P rest (by simp at le; omega),
      sum_range_succ' (n + 1), sum_range_succ' (n + 1)]
    simp only [sum_subsets_cons, sum_add, subdet_move, subsets_zero, List.cons_append]
    omega

/-- The characteristic polynomial, by its coefficients. -/
theorem det_one_add (A : Mat) (n : Nat) (t : Int) :
    det n (fun x y => (if x = y then 1 else 0) + t * A x y)
      = sum (range (n + 1)) fun r => principal A n r * t ^ r := by
  have :=
    subdet_add_identity (fun x y => t * A x y) (n := n) [] (range n) List.nodup_range (by simp)
  simp only [List.nil_append] at this
  rw [det_eq_subdet, subdet_congr fun x _ y hy => ?_, this]
  · refine sum_congr fun r _ => ?_
    rw [principal, ← sum_mul_right]
    exact sum_congr fun U hU => by
      rw [subdet_scale_rows fun _ => t, product_const, (mem_subsets.mp hU).2, Int.mul_comm]
  · simp only [hy, and_true, Int.add_comm]

/-- Row `x` of `A`, times the `i`-th power of the `n × n` corner of `A`, times column `y`. -/
def walks (A : Mat) (n x : Nat) : Nat → Nat → Int
  | 0, y => A x y
  | i + 1, y => sum (range n) fun u => walks A n x i u * A u y

theorem sum_bordered_principal (A : Mat) (n x r y : Nat) :
    (sum (subsets r (range n)) fun U => subdet A (x :: U) (y :: U))
      = sum (range (r + 1)) fun i => (-1) ^ i * principal A n (r - i) * walks A n x i y := by
  induction r generalizing y with
  | zero => simp [principal, walks, subdet, wedge]
  | succ r ih =>
    conv => lhs; simp only [subdet, wedge, sum_sub, sum_mul_left]
    rw [sum_subsets_wedge (A · y) (fun V U => subdet A (x :: V) U) fun _ => alternating_cols A _,
      sum_range_succ', Int.sub_eq_add_neg]
    congr 1
    · simp [walks, principal, Int.mul_comm]
    · simp only [ih, walks, ← sum_mul_left, ← sum_neg, Nat.add_sub_add_right, sign_succ]
      rw [sum_comm]
      exact sum_congr fun i _ => sum_congr fun u _ => by simp only [Int.neg_mul]; ac_rfl

/-- Berkowitz's recursion. -/
theorem principal_succ (A : Mat) (n r : Nat) :
    principal A (n + 1) r = principal A n r
      + sum (range r) fun i => (-1) ^ i * principal A n (r - (i + 1)) * walks A n n i n := by
  cases r with
  | zero => simp [principal]
  | succ r =>
    rw [principal, List.range_succ, sum_subsets_concat]
    simp only [subdet_move, List.append_nil, sum_bordered_principal, Nat.add_sub_add_right]
    rfl

end Hardinian
