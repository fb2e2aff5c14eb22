module

public import Hardinian.Gram.Vectors

/-!
# First-order recurrences for the inner products

Summation by parts (`Delay.dot`) and symmetry reduce each inner product of the eight vectors to a
few that have names. Each proof starts from an identity between the vectors at `M` and `M + 1`, and
takes away one such relation for each product that has no name.
-/

@[expose] public noncomputable section

namespace Hardinian.Gram

-- Exponents whose type is known keep long polynomials from taking quadratic time.
local macro_rules | `($a ^ $k:num) => `(rightact% HPow.hPow $a ($k : Nat))

variable (M : Nat)

/-- The central binomial coefficient. -/
def c : Int := pascal M M

/-- The inner product of `p` and `x`. -/
def a : Int := dot (M + 1) (pascal M) x

/-- The square of `p`. -/
def T : Int := dot (M + 1) (pascal M) (pascal M)

/-- The square of `d`. -/
def Q : Int := dot (M + 1) (d M) (d M)

/-- The inner product of `p` and `y`. -/
def Y : Int := dot (M + 1) (pascal M) (y M)

/-- The inner product of `d` and `y`. -/
def X : Int := dot (M + 1) (d M) (y M)

/-- The square of `y`. -/
def S : Int := dot (M + 1) (y M) (y M)

/-- The square of `e`. -/
def I : Int := dot (M + 1) (e M) (e M)

/-- The square of `g`. -/
def J : Int := dot (M + 1) (g M) (g M)

/-- The square of `D d`. -/
def R : Int := dot (M + 1) (act skew (M + 1) (d M)) (act skew (M + 1) (d M))

/-- Rules that bring the products at `M + 1` down to the indices up to `M`. -/
theorem next_entries :
    (∀ f h, dot (M + 1 + 1) f h = dot (M + 1) f h + f (M + 1) * h (M + 1)) ∧ x (M + 1) = 2 * x M ∧
    pascal (M + 1) (M + 1) = 2 * pascal (M + 1) M ∧ pascal M (M + 1) = pascal (M + 1) M :=
  ⟨dot_succ _, x_succ M, pascal_central M, pascal_comm ..⟩

/-- The step of `Y`: summation by parts with column `M + 1` of `P`. -/
theorem Y_succ : 8 * Y (M + 1) = 8 * Y M + 16 * T (M + 1) * c (M + 1) - 4 * T M * c (M + 1)
    - 7 * c (M + 1) ^ 3 := by
  apply subtract ((p_delay M).dot (y_delay M) M) 8
  apply subtract ((p_delay M).dot (p_delay M) M) (-4 * c (M + 1))
  simp only [T, Y, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `X`. -/
theorem X_succ : 4 * X (M + 1) = 4 * X M + 4 * Y (M + 1) - 4 * Y M + 6 * Q (M + 1) * c (M + 1)
    + 3 * Q M * c (M + 1) - 10 * T (M + 1) * c (M + 1) + T M * c (M + 1) + 4 * c (M + 1) ^ 3
    + 9 * c (M + 1) * x M ^ 2 := by
  apply subtract ((p_delay M).dot (e_delay M) M) (-4)
  apply subtract (dot_congr (M + 1) (e_shift M) (fun u => Eq.refl (pascal (M + 1) u))) (-4)
  apply subtract (symm_p_d M) (-4)
  apply subtract ((d_delay M).dot (d_delay M) M) (c (M + 1))
  apply subtract (symm_p_d (M + 1)) 4
  apply subtract ((d_delay (M + 1)).dot (d_delay (M + 1)) (M + 1)) (2 * c (M + 1))
  simp only [Q, T, X, Y, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `S`, the only one that needs `y_succ`. -/
theorem S_succ : 64 * (M + 1) * S (M + 1) = 128 * (2 * M + 1) * S M
    + (M + 1) * (128 * Y (M + 1) * c (M + 1) - 128 * Y M * c (M + 1) + 64 * T (M + 1) ^ 2
    - 192 * T (M + 1) * c (M + 1) ^ 2 + 80 * T M ^ 2 + 24 * T M * c (M + 1) ^ 2
    + 65 * c (M + 1) ^ 4) := by
  apply subtract (y_telescopes M M) 128
  apply subtract ((y_delay M).dot (y_delay M) M) (-64 * (M + 1))
  apply subtract ((p_delay M).dot (p_delay M) M)
    (-(M + 1) * (16 * T M + 4 * c (M + 1) ^ 2 + 32 * y M (M + 1)))
  simp only [S, T, Y, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `I`: square `e_shift`. -/
theorem I_succ : 8 * I (M + 1) = 32 * I M - 8 * S (M + 1) - 16 * X (M + 1) * c (M + 1)
    + 16 * Y (M + 1) * c (M + 1) + 27 * Q (M + 1) ^ 2 - 30 * Q (M + 1) * T (M + 1)
    + 24 * Q (M + 1) * c (M + 1) ^ 2 + 72 * Q (M + 1) * x M ^ 2 + 19 * T (M + 1) ^ 2
    - 32 * T (M + 1) * c (M + 1) ^ 2 - 40 * T (M + 1) * x M ^ 2 + 8 * c (M + 1) ^ 4
    + 32 * c (M + 1) ^ 2 * x M ^ 2 + 48 * x M ^ 4 - 16 * x M ^ 2 := by
  apply subtract (dot_congr (M + 1) (e_shift M) (e_shift M)) (-8)
  apply subtract ((e_delay (M + 1)).dot (e_delay (M + 1)) (M + 1)) (-4)
  apply subtract (symm_p_d (M + 1)) (16 * c (M + 1))
  apply subtract ((d_delay (M + 1)).dot (d_delay (M + 1)) (M + 1))
    (9 * Q (M + 1) - 7 * T (M + 1) + 8 * c (M + 1) ^ 2 + 12 * x M ^ 2 + 6 * e (M + 1) (M + 1))
  simp only [I, Q, S, T, X, Y, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `J`: square `g_shift`. -/
theorem J_succ : 16 * J (M + 1) = 8 * S M - 8 * J M + 16 * X (M + 1) * c (M + 1)
    + 8 * Y (M + 1) * c (M + 1) + 45 * Q (M + 1) ^ 2 - 42 * Q (M + 1) * T (M + 1)
    - 12 * Q (M + 1) * c (M + 1) ^ 2 + 120 * Q (M + 1) * x M ^ 2 + 36 * Q M ^ 2 - 24 * Q M * T M
    + 24 * Q M * x M ^ 2 + 13 * T (M + 1) ^ 2 - 4 * T (M + 1) * c (M + 1) ^ 2
    - 56 * T (M + 1) * x M ^ 2 + 4 * T M ^ 2 - 8 * T M * x M ^ 2 - 4 * a (M + 1) ^ 2
    - 8 * a (M + 1) * c (M + 1) * x M - 4 * a M ^ 2 + c (M + 1) ^ 4 - 4 * c (M + 1) ^ 2 * x M ^ 2
    + 84 * x M ^ 4 := by
  apply subtract (dot_congr (M + 1) (g_shift M) (g_shift M)) (-4)
  apply subtract ((g_delay M).dot (g_delay M) M) (-4)
  apply subtract ((d_delay M).dot (d_delay M) M) (12 * Q M - 4 * T M + 4 * x M ^ 2 + 8 * e M M)
  apply subtract ((g_delay (M + 1)).dot (g_delay (M + 1)) (M + 1)) (-4)
  apply subtract ((d_delay (M + 1)).dot (g_delay (M + 1)) (M + 1)) (-4 * c (M + 1))
  apply subtract (dot_p_g (M + 1)) (8 * c (M + 1))
  apply subtract ((d_delay (M + 1)).dot (d_delay (M + 1)) (M + 1))
    (15 * Q (M + 1) - 9 * T (M + 1) - c (M + 1) ^ 2 + 20 * x M ^ 2 + 10 * e (M + 1) (M + 1))
  simp only [J, Q, S, T, X, Y, a, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- Summation by parts leaves only three new squares in `R`. -/
theorem R_eq : 54 * R M = 6 * I M - 6 * J M + 6 * S M + 63 * Q M ^ 2 - 18 * Q M * T M
    + 6 * Q M * x M ^ 2 + 3 * T M ^ 2 - 6 * T M * x M ^ 2 - 5 * a M ^ 2 + 3 * x M ^ 4 - 2 * x M ^ 2
    + 1 := by
  apply subtract (dot_congr (M + 1) (skew_d M) (skew_d M)) 6
  apply subtract ((g_delay M).dot (e_delay M) M) 4
  apply subtract ((e_delay M).dot (e_delay M) M) (-4)
  apply subtract ((g_delay M).dot (g_delay M) M) (-4)
  apply subtract (symm_x_d M) (12 * x M)
  apply subtract ((d_delay M).dot (w_delay M) M) (4 * x M)
  apply subtract (x_delay.dot (g_delay M) M) (-4 * x M)
  apply subtract (symm_x_p M) (8 * x M)
  apply subtract (x_delay.dot x_delay M) (-2 * x M ^ 2)
  apply subtract ((d_delay M).dot (d_delay M) M) (21 * Q M + T M - 5 * x M ^ 2 + 14 * e M M)
  apply subtract ((w_delay M).dot (w_delay M) M) 1
  simp only [I, J, Q, R, S, T, a, dot_linear, dot_comm, last_entries]
  grind

end Hardinian.Gram
