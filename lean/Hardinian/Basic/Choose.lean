module

public import Hardinian.Basic.Sum

/-!
# Binomial coefficients

The sums all have the form `transform f u`, the sum of `choose u k * f k`. By Pascal's rule, going
from `u` to `u + 1` replaces `f k` by `f k + f (k + 1)`, and each identity follows by induction.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

@[simp] theorem choose_zero (n : Nat) : choose n 0 = 1 := by cases n <;> rfl

@[simp] theorem zero_choose (k : Nat) : choose 0 (k + 1) = 0 := rfl

theorem choose_succ (n k : Nat) : choose (n + 1) (k + 1) = choose n k + choose n (k + 1) := rfl

theorem choose_eq_zero {n k : Nat} (h : n < k) : choose n k = 0 := by
  induction n generalizing k <;> cases k <;> try omega
  · rfl
  · rename_i ih _; rw [choose_succ, ih (by omega), ih (by omega)]; rfl

@[simp] theorem choose_self (n : Nat) : choose n n = 1 := by
  induction n <;> simp [choose_succ, choose_eq_zero, *]

@[simp] theorem choose_succ_self (n : Nat) : choose n (n + 1) = 0 := choose_eq_zero (by omega)

@[simp] theorem pascal_zero_left (v : Nat) : pascal 0 v = 1 := by simp [pascal]

@[simp] theorem pascal_zero_right (u : Nat) : pascal u 0 = 1 := by simp [pascal]

theorem pascal_succ (u v : Nat) : pascal (u + 1) (v + 1) = pascal u (v + 1) + pascal (u + 1) v := by
  simp only [pascal, Nat.add_right_comm u 1, choose_succ, ← Nat.add_assoc]

theorem pascal_comm (u v : Nat) : pascal u v = pascal v u := by
  induction u generalizing v with
  | zero => simp
  | succ u ih => induction v with
    | zero => simp
    | succ v ih' => rw [pascal_succ, pascal_succ, ih, ih', Int.add_comm]

/-- The ratio of neighbours in a row of Pascal's triangle. -/
theorem choose_succ_right (n k : Nat) : (k + 1) * choose n (k + 1) = (n - k) * choose n k := by
  induction n generalizing k with
  | zero => cases k <;> simp
  | succ n ih => cases k with
    | zero => have := ih 0; simp [choose_succ] at *; omega
    | succ k => have := ih k; have := ih (k + 1); simp only [choose_succ]; clear ih; grind

/-- The ratio of neighbours in a column of Pascal's triangle. -/
theorem choose_succ_left (n k : Nat) : (n + 1) * choose n k = (n + 1 - k) * choose (n + 1) k := by
  cases k with
  | zero => simp
  | succ k => have := choose_succ_right n k; simp only [choose_succ]; grind

theorem pascal_succ_right (u v : Nat) : (v + 1) * pascal u (v + 1) = (u + v + 1) * pascal u v := by
  have := choose_succ_left (u + v) u
  simp only [pascal, ← Nat.add_assoc]; grind

theorem pascal_succ_left (u v : Nat) : (u + 1) * pascal (u + 1) v = (u + v + 1) * pascal u v := by
  rw [pascal_comm, pascal_succ_right, pascal_comm, Int.add_comm v]

/-- The binomial transform of `f`. -/
def transform (f : Nat → Int) (u : Nat) : Int := sum (range (u + 1)) fun k => choose u k * f k

theorem sum_choose_mul {n u : Nat} (h : u < n) (f : Nat → Int) :
    (sum (range n) fun k => choose u k * f k) = transform f u :=
  sum_range_of_le h fun k hk _ => by simp [choose_eq_zero hk]

@[simp] theorem transform_zero (f : Nat → Int) : transform f 0 = f 0 := by simp [transform]

theorem transform_add (f g : Nat → Int) (u : Nat) :
    transform (fun k => f k + g k) u = transform f u + transform g u := by
  simp only [transform, Int.mul_add, sum_add]

theorem transform_mul (c : Int) (f : Nat → Int) (u : Nat) :
    transform (fun k => c * f k) u = c * transform f u := by
  simp only [transform, Int.mul_left_comm _ c, sum_mul_left]

theorem transform_neg (f : Nat → Int) (u : Nat) : transform (fun k => -f k) u = -transform f u := by
  simpa using transform_mul (-1) f u

theorem transform_succ (f : Nat → Int) (u : Nat) :
    transform f (u + 1) = transform f u + transform (fun k => f (k + 1)) u := by
  rw [← sum_choose_mul (n := u + 2) (u := u) (by omega) f, transform, sum_range_succ',
    sum_range_succ' (u + 1), transform]
  simp only [choose_succ, Int.add_mul, sum_add, choose_zero]
  omega

theorem transform_one (u : Nat) : transform (fun _ => 1) u = 2 ^ u := by
  induction u with
  | zero => simp
  | succ u ih => rw [transform_succ, ih, Int.pow_succ]; omega

theorem sum_choose {n u : Nat} (h : u < n) : sum (range n) (choose u) = 2 ^ u := by
  simpa [transform_one] using sum_choose_mul h fun _ => 1

/-- Vandermonde's identity. -/
theorem transform_choose (u v : Nat) : transform (choose v) u = pascal u v := by
  have shifted (j) : transform (fun k => choose v (k + j)) u = choose (u + v) (u + j) := by
    induction u generalizing j with
    | zero => simp
    | succ u ih =>
      have next := ih (j + 1)
      simp only [← Nat.add_assoc] at next
      simp only [transform_succ, Nat.add_right_comm _ 1, ih, next, choose_succ]
  exact shifted 0

/-- Binomial inversion. -/
theorem transform_sign_choose (i j : Nat) :
    transform (fun l => (-1) ^ l * choose l j) i = if i = j then (-1) ^ i else 0 := by
  induction i generalizing j with
  | zero => cases j <;> simp
  | succ i ih =>
    rw [transform_succ]
    cases j <;>
      simp only [sign_succ, Int.neg_mul, transform_neg, choose_succ, Int.mul_add, transform_add, ih]
    · have := ih 0; simp at this ⊢; omega
    · grind

theorem transform_sign_pascal (l i : Nat) :
    transform (fun k => (-1) ^ k * pascal k i) l = (-1) ^ l * choose i l := by
  have shifted (s) : transform (fun k => (-1) ^ k * pascal (k + s) i) l
      = (-1) ^ l * choose (s + i) (l + s) := by
    induction l generalizing s with
    | zero => simp [pascal]
    | succ l ih =>
      have next := ih (s + 1)
      simp only [← Nat.add_assoc] at next
      simp only [transform_succ, sign_succ, Int.neg_mul, transform_neg, Nat.add_right_comm _ 1, ih,
        next, choose_succ, Int.mul_add]
      omega
  simpa using shifted 0

theorem three_mul_sum_four_pow (n : Nat) :
    3 * sum (range n) (fun l => 2 ^ l * 2 ^ l) = 4 ^ n - 1 := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [sum_range_succ, Int.mul_add, ih, ← Int.mul_pow, Int.pow_succ]; simp; omega

end Hardinian
