module

public import Hardinian.Gram.Four

/-!
# A finite system for the diagonal of `r = 5`

`H_five_eq_dot` leaves the square of `D D x`. That vector is a combination of the eight, and its
square needs four more inner products, whose steps are found as in `Steps.lean`.
-/

@[expose] public noncomputable section

namespace Hardinian.Gram

-- Exponents whose type is known keep long polynomials from taking quadratic time.
local macro_rules | `($a ^ $k:num) => `(rightact% HPow.hPow $a ($k : Nat))

variable (M : Nat)

/-- The inner product of `p` and `w`. -/
def U : Int := dot (M + 1) (pascal M) (w M)

/-- The square of `w`. -/
def W : Int := dot (M + 1) (w M) (w M)

/-- The inner product of `w` and `e`. -/
def Z : Int := dot (M + 1) (w M) (e M)

/-- The inner product of `g` and `q`. -/
def N : Int := dot (M + 1) (g M) (q M)

/-- The square of `D D x`. -/
def V : Int :=
  dot (M + 1) (act skew (M + 1) (act skew (M + 1) x)) (act skew (M + 1) (act skew (M + 1) x))

theorem skew_skew_x (u : Nat) : 9 * act skew (M + 1) (act skew (M + 1) x) u
    = 2 * x M * (2 * x M * x u + g M u - y M u - 2 * e M u) + (4 * x M - 2 * a M) * d M u
      - q M u - w M u := by
  apply subtract (dot_congr (M + 1) (fun v => Eq.refl (skew u v)) (skew_x M)) 3
  apply subtract (skew_x M u) 1
  apply subtract (skew_d M u) (4 * x M)
  apply subtract (skew_w M u) (-1)
  simp only [dot_linear]
  simp only [act, a]; grind

/-- The step of `U`. -/
theorem U_succ : 8 * U (M + 1) = 4 * U M + 16 * T (M + 1) * x M - 4 * T M * x M
    + 8 * a (M + 1) * c (M + 1) + 2 * a M * c (M + 1) - 15 * c (M + 1) ^ 2 * x M := by
  apply subtract ((p_delay M).dot (w_delay M) M) (-4)
  apply subtract (dot_congr (M + 1) (w_shift M) (fun u => Eq.refl (pascal (M + 1) u))) (-8)
  apply subtract ((p_delay M).dot (p_delay M) M) (-4 * x M)
  simp only [T, U, a, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `W`. -/
theorem W_succ : W (M + 1) = W M + 4 * U (M + 1) * x M - 4 * T (M + 1) * x M ^ 2 + a (M + 1) ^ 2
    - 4 * a (M + 1) * c (M + 1) * x M + 4 * c (M + 1) ^ 2 * x M ^ 2 := by
  apply subtract (dot_congr (M + 1) (w_shift M) (w_shift M)) (-1)
  simp only [T, U, W, a, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `Z`. -/
theorem Z_succ : 4 * Z (M + 1) = 8 * Z M - 4 * U (M + 1) * c (M + 1) + 9 * Q (M + 1) * a (M + 1)
    - 12 * Q (M + 1) * c (M + 1) * x M - 5 * T (M + 1) * a (M + 1)
    + 20 * T (M + 1) * c (M + 1) * x M + 4 * a (M + 1) * c (M + 1) ^ 2 + 12 * a (M + 1) * x M ^ 2
    - 8 * c (M + 1) ^ 3 * x M - 16 * c (M + 1) * x M ^ 3 - 4 * x M := by
  apply subtract (dot_congr (M + 1) (w_shift M) (e_shift M)) (-4)
  apply subtract ((w_delay (M + 1)).dot (e_delay (M + 1)) (M + 1)) (-2)
  apply subtract ((d_delay (M + 1)).dot (d_delay (M + 1)) (M + 1))
    (3 * a (M + 1) - 4 * c (M + 1) * x M)
  simp only [Q, T, U, Z, a, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- The step of `N`. -/
theorem N_succ : 8 * N (M + 1) = 12 * Z (M + 1) * c (M + 1) - 8 * N M - 24 * U (M + 1) * Q (M + 1)
    + 16 * U (M + 1) * T (M + 1) - 4 * U (M + 1) * c (M + 1) ^ 2 - 32 * U (M + 1) * x M ^ 2
    + 12 * U M * Q M - 4 * U M * T M + 4 * U M * x M ^ 2 + 48 * J (M + 1) * x M - 12 * J M * x M
    - 16 * S (M + 1) * x M + 12 * S M * x M - 32 * X (M + 1) * c (M + 1) * x M
    + 4 * Y (M + 1) * a (M + 1) - 16 * Y (M + 1) * c (M + 1) * x M + 4 * Y M * a M
    - 144 * Q (M + 1) ^ 2 * x M + 168 * Q (M + 1) * T (M + 1) * x M
    - 3 * Q (M + 1) * a (M + 1) * c (M + 1) + 12 * Q (M + 1) * c (M + 1) ^ 2 * x M
    - 384 * Q (M + 1) * x M ^ 3 + 36 * Q M ^ 2 * x M - 48 * Q M * T M * x M + 24 * Q M * x M ^ 3
    - 56 * T (M + 1) ^ 2 * x M - 9 * T (M + 1) * a (M + 1) * c (M + 1)
    + 28 * T (M + 1) * c (M + 1) ^ 2 * x M + 224 * T (M + 1) * x M ^ 3 + 12 * T M ^ 2 * x M
    - 16 * T M * x M ^ 3 + 16 * a (M + 1) ^ 2 * x M + 4 * a (M + 1) * c (M + 1) ^ 3
    - 4 * a (M + 1) * c (M + 1) * x M ^ 2 + 4 * a (M + 1) - 4 * a M ^ 2 * x M - 4 * a M
    - 8 * c (M + 1) ^ 4 * x M + 16 * c (M + 1) ^ 2 * x M ^ 3 - 4 * c (M + 1) * x M
    - 252 * x M ^ 5 := by
  apply subtract (dot_congr (M + 1) (g_shift M) (q_shift M)) 8
  apply subtract ((g_delay M).dot (q_delay M) M) 4
  apply subtract ((g_delay M).dot (g_delay M) M) (-4 * x M)
  apply subtract (dot_p_g M) (4 * a M)
  apply subtract ((d_delay M).dot (d_delay M) M)
    (4 * U M + 12 * Q M * x M - 12 * T M * x M + 4 * x M ^ 3 + 8 * x M * e M M)
  apply subtract ((g_delay (M + 1)).dot (q_delay (M + 1)) (M + 1)) (-4)
  apply subtract ((g_delay (M + 1)).dot (g_delay (M + 1)) (M + 1)) (16 * x M)
  apply subtract (symm_d_w (M + 1)) (-12 * c (M + 1))
  apply subtract (symm_p_w (M + 1)) (-4 * c (M + 1))
  apply subtract ((w_delay (M + 1)).dot (e_delay (M + 1)) (M + 1)) (-2 * c (M + 1))
  apply subtract (symm_p_d (M + 1)) (8 * c (M + 1) * x M)
  apply subtract (dot_p_g (M + 1)) (4 * a (M + 1) - 16 * c (M + 1) * x M)
  apply subtract ((d_delay (M + 1)).dot (d_delay (M + 1)) (M + 1))
    (40 * T (M + 1) * x M - 8 * U (M + 1) - 48 * Q (M + 1) * x M - a (M + 1) * c (M + 1)
      + 4 * c (M + 1) ^ 2 * x M - 64 * x M ^ 3 - 32 * x M * e (M + 1) (M + 1))
  simp only [J, N, Q, S, T, U, X, Y, Z, a, c, dot_linear, dot_comm, last_entries, next_entries M]
  grind

/-- Summation by parts leaves four new inner products in `V`. -/
theorem V_eq : 243 * V M = 12 * Z M * a M - 12 * N M * x M - 24 * W M * x M ^ 2 + 3 * W M - U M ^ 2
    + 48 * U M * Q M * x M - 4 * U M * T M * x M + 16 * U M * x M ^ 3 + 8 * U M * x M
    + 48 * I M * x M ^ 2 - 36 * J M * x M ^ 2 + 36 * S M * x M ^ 2 - 12 * X M * a M * x M
    + 12 * Y M * a M * x M + 270 * Q M ^ 2 * x M ^ 2 - 156 * Q M * T M * x M ^ 2
    + 15 * Q M * a M ^ 2 - 12 * Q M * x M ^ 4 + 24 * Q M * x M ^ 2 + 26 * T M ^ 2 * x M ^ 2
    - 52 * T M * x M ^ 4 - 8 * T M * x M ^ 2 - 23 * a M ^ 2 * x M ^ 2 - 14 * a M * x M
    + 30 * x M ^ 6 - 16 * x M ^ 4 + 8 * x M ^ 2 + 3 := by
  apply subtract (dot_congr (M + 1) (skew_skew_x M) (skew_skew_x M)) 3
  apply subtract ((q_delay M).dot (q_delay M) M) 1
  apply subtract ((e_delay M).dot (q_delay M) M) (-8 * x M)
  apply subtract ((g_delay M).dot (q_delay M) M) (12 * x M)
  apply subtract ((g_delay M).dot (e_delay M) M) (16 * x M ^ 2)
  apply subtract ((e_delay M).dot (e_delay M) M) (-24 * x M ^ 2)
  apply subtract ((g_delay M).dot (g_delay M) M) (-16 * x M ^ 2)
  apply subtract (symm_d_w M) (24 * x M - 12 * a M)
  apply subtract ((w_delay M).dot (q_delay M) M) (-2)
  apply subtract ((w_delay M).dot (g_delay M) M) (4 * x M)
  apply subtract (symm_p_w M) (-4 * a M - 8 * x M)
  apply subtract ((w_delay M).dot (e_delay M) M) (-2 * a M - 16 * x M)
  apply subtract ((d_delay M).dot (e_delay M) M) (32 * x M ^ 2 - 16 * a M * x M)
  apply subtract ((d_delay M).dot (g_delay M) M) (8 * a M * x M - 16 * x M ^ 2)
  apply subtract (symm_p_d M) (12 * a M * x M)
  apply subtract (dot_p_g M) (4 * a M * x M + 8 * x M ^ 2)
  apply subtract (symm_x_w M) (24 * x M ^ 2)
  apply subtract (symm_x_d M) (96 * x M ^ 3)
  apply subtract ((d_delay M).dot (w_delay M) M) (32 * x M ^ 3 - 4 * a M + 8 * x M)
  apply subtract (x_delay.dot (g_delay M) M) (-16 * x M ^ 3)
  apply subtract (symm_x_p M) (32 * x M ^ 3)
  apply subtract (x_delay.dot (w_delay M) M) (8 * x M ^ 2)
  apply subtract (x_delay.dot (d_delay M) M) (16 * a M * x M ^ 2 - 32 * x M ^ 3)
  apply subtract (x_delay.dot x_delay M) (-16 * x M ^ 4)
  apply subtract ((d_delay M).dot (d_delay M) M)
    (16 * U M * x M + 90 * Q M * x M ^ 2 - 22 * T M * x M ^ 2 + a M ^ 2 + 16 * a M * x M
      - 34 * x M ^ 4 + 60 * x M ^ 2 * e M M - 8 * x M ^ 2)
  simp only [I, J, N, Q, S, T, U, V, W, X, Y, Z, a, dot_linear, dot_comm, last_entries]
  grind

/-- The diagonal of `r = 5` is a polynomial in the other sequences. -/
theorem H_five_eq : 243 * (H 5 (M + 2) (M + 2) : Int)
    = 81 * (4 * x M ^ 2 - 1) * (H 4 (M + 2) (M + 2) - H 2 (M + 2) (M + 2) ^ 2)
    + 243 * H 2 (M + 2) (M + 2) * H 3 (M + 2) (M + 2) + 12 * Z M * a M - 12 * N M * x M
    - 24 * W M * x M ^ 2 + 3 * W M - U M ^ 2 + 48 * U M * Q M * x M - 4 * U M * T M * x M
    + 16 * U M * x M ^ 3 + 8 * U M * x M - 36 * J M * x M ^ 2 - 12 * X M * a M * x M
    + 12 * Y M * a M * x M + 15 * Q M * a M ^ 2 + 24 * Q M * x M ^ 2 - 8 * T M * x M ^ 2
    - 23 * a M ^ 2 * x M ^ 2 - 14 * a M * x M + 8 * x M ^ 2 + 3 - 12 * (8 * M + 1) * S M * x M ^ 2
    + (2 * M + 1) * (96 * Y M * c M * x M ^ 2 - 96 * X M * c M * x M ^ 2)
    + (3 * M + 8) * (54 * Q M ^ 2 * x M ^ 2 + 6 * x M ^ 6)
    - (3 * M + 16) * (12 * Q M * T M * x M ^ 2 + 4 * T M * x M ^ 4)
    + 12 * (9 * M + 8) * Q M * x M ^ 4 - 2 * (15 * M + 2) * T M ^ 2 * x M ^ 2
    - 8 * (3 * M + 5) * x M ^ 4 := by
  apply subtract (V_eq M) 1
  apply subtract (I_eq M) (6 * x M ^ 2)
  apply subtract (x_delay.dot x_delay M) (81 * (H 2 (M + 2) (M + 2) ^ 2 - H 4 (M + 2) (M + 2)))
  simp only [H_five_eq_dot (M + 1), H_three_eq_dot (M + 1), V, dot_linear]
  grind

end Hardinian.Gram
