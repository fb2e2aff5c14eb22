module

public import Hardinian.Basic.Difference

/-! # Polynomials in one variable, as lists of coefficients, for the kernel to compute with -/

@[expose] public noncomputable section

namespace Hardinian.Dense

/-- The sum. -/
def add (p : List Int) : List Int → List Int :=
  p.rec (fun q => q) fun a p rest q => q.rec (a :: p) fun b q _ => a.add b :: rest q

/-- The multiple by `c`. -/
def scale (c : Int) (p : List Int) : List Int := p.rec [] fun a _ rest => c.mul a :: rest

/-- The product; it is quickest with the shorter factor first. -/
def mul (p q : List Int) : List Int :=
  p.rec [] fun a p rest => p.rec (scale a q) fun _ _ _ => add (scale a q) (0 :: rest)

/-- `p (x + s)`. -/
def shift (s : Nat) (p : List Int) : List Int :=
  s.rec p fun _ _ => p.rec [] fun a _ rest => add [a] (mul [s, 1] rest)

/-- Whether all coefficients are 0. -/
def isZero (p : List Int) : Bool :=
  p.rec true fun a _ rest => a.rec (fun a => (a.beq 0).rec false rest) fun _ => false

variable (x : Int)

theorem horner_add (p q : List Int) : horner (add p q) x = horner p x + horner q x := by
  induction p generalizing q with
  | nil => exact (Int.zero_add _).symm
  | cons a p ih =>
    cases q with
    | nil => exact (Int.add_zero _).symm
    | cons b q =>
      show a + b + x * horner (add p q) x = _
      simp only [ih, horner, Int.mul_add]; omega

theorem horner_scale (c : Int) (p : List Int) : horner (scale c p) x = c * horner p x := by
  induction p with
  | nil => exact (Int.mul_zero c).symm
  | cons a p ih =>
    show c * a + x * horner (scale c p) x = _
    simp only [ih, horner, Int.mul_add, Int.mul_left_comm]

theorem horner_mul (p q : List Int) : horner (mul p q) x = horner p x * horner q x := by
  induction p with
  | nil => exact (Int.zero_mul _).symm
  | cons a p ih =>
    cases p with
    | nil => exact (horner_scale x a q).trans (by simp [horner])
    | cons b p =>
      show horner (add (scale a q) (0 :: mul (b :: p) q)) x = (a + x * horner (b :: p) x) * _
      rw [horner_add, horner_scale, horner, ih, Int.add_mul, Int.zero_add, Int.mul_assoc]

theorem horner_shift (s : Nat) (p : List Int) : horner (shift s p) x = horner p (x + s) := by
  cases s with
  | zero => exact congrArg (horner p) (Int.add_zero x).symm
  | succ s =>
    induction p with
    | nil => rfl
    | cons a p ih =>
      show horner (add [a] (mul [(s + 1 : Nat), 1] (shift (s + 1) p))) x = _
      simp [horner_add, horner_mul, ih, horner, Int.add_comm x]

theorem horner_of_isZero {p : List Int} (h : isZero p = true) : horner p x = 0 := by
  induction p with
  | nil => rfl
  | cons a p ih =>
    match a, h with
    | .ofNat 0, h => simp [horner, ih h]

end Hardinian.Dense
