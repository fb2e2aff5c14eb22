module

public import Hardinian.Basic.Difference

/-!
# Polynomials in one variable, as single numbers

A polynomial that vanishes at an integer larger than the sum of its absolute coefficients is zero.
So the kernel only keeps the value at one large point `X` and a bound on that sum, and multiplies
two polynomials in one step. The list of coefficients serves the proofs, and is never evaluated.
-/

@[expose] public noncomputable section

namespace Hardinian

namespace Dense

/-- The sum of two lists of coefficients. -/
def add : List Int → List Int → List Int
  | [], q => q
  | p, [] => p
  | a :: p, b :: q => (a + b) :: add p q

/-- The product. -/
def mul : List Int → List Int → List Int
  | [], _ => []
  | a :: p, q => add (q.map (a * ·)) (0 :: mul p q)

/-- The sum of the absolute coefficients. -/
def norm (p : List Int) : Nat := p.rec 0 fun a _ rest => a.rec rest.add fun a => rest.add a.succ

/-- The value at `X` of the terms with a positive coefficient. -/
def positive (X : Nat) (p : List Int) : Nat :=
  p.rec 0 fun a _ rest => a.rec (X.mul rest).add fun _ => X.mul rest

/-- The value at `X` of the terms with a negative coefficient, negated. -/
def negative (X : Nat) (p : List Int) : Nat :=
  p.rec 0 fun a _ rest => a.rec (fun _ => X.mul rest) fun a => (X.mul rest).add a.succ

theorem norm_cons (a : Int) (p : List Int) : norm (a :: p) = norm p + a.natAbs := by cases a <;> rfl

theorem horner_add (p q : List Int) (x : Int) : horner (add p q) x = horner p x + horner q x := by
  fun_induction add p q <;> simp [horner, *, Int.mul_add]; omega

theorem horner_mul (p q : List Int) (x : Int) : horner (mul p q) x = horner p x * horner q x := by
  have scale (a : Int) : horner (q.map (a * ·)) x = a * horner q x := by
    induction q <;> simp [horner, *, Int.mul_add, Int.mul_left_comm]
  induction p <;> simp [mul, horner, horner_add, *, Int.add_mul, Int.mul_assoc]

theorem norm_add (p q : List Int) : norm (add p q) ≤ norm p + norm q := by
  fun_induction add p q <;> simp only [norm_cons, Nat.le_add_left, Nat.le_add_right]; omega

theorem norm_mul (p q : List Int) : norm (mul p q) ≤ norm p * norm q := by
  have scale (a : Int) : norm (q.map (a * ·)) = a.natAbs * norm q := by
    induction q with
    | nil => rfl
    | cons b q ih => simp only [List.map, norm_cons, ih, Int.natAbs_mul, Nat.mul_add]
  induction p with
  | nil => exact Nat.zero_le _
  | cons a p ih =>
    have := norm_add (q.map (a * ·)) (0 :: mul p q)
    simp only [mul, norm_cons, scale, Nat.add_mul] at this ⊢; omega

theorem positive_sub_negative (X : Nat) (p : List Int) :
    Int.subNatNat (positive X p) (negative X p) = horner p X := by
  rw [Int.subNatNat_eq_coe]
  induction p with
  | nil => rfl
  | cons a p ih =>
    rw [horner, ← ih, Int.mul_sub]
    cases a with
    | ofNat a =>
      show ((X * positive X p + a : Nat) : Int) - (X * negative X p : Nat) = a + _
      push_cast; omega
    | negSucc a =>
      show ((X * positive X p : Nat) : Int) - (X * negative X p + (a + 1) : Nat) = _
      push_cast; omega

theorem horner_eq_zero {X : Nat} {p : List Int} (root : horner p X = 0) (large : norm p < X)
    (x : Int) :
    horner p x = 0 := by
  induction p with
  | nil => rfl
  | cons a p ih =>
    rw [horner] at root ⊢
    rw [norm_cons] at large
    have divides : (X : Int) ∣ a := ⟨-horner p X, by rw [Int.mul_neg]; omega⟩
    have := Nat.eq_zero_of_dvd_of_lt (Int.ofNat_dvd_left.mp divides) (by omega)
    obtain rfl : a = 0 := by omega
    rw [ih ((Int.mul_eq_zero.mp (by simpa using root)).resolve_left (b := horner p X = 0)
      (a := (X : Int) = 0) (by omega)) (by omega)]
    simp

end Dense

/-- A polynomial, with its value at `X` and a bound on its coefficients. -/
structure Dense (X : Nat) where
  coefficients : List Int
  value : Int
  bound : Nat
  valid : value = horner coefficients X ∧ Dense.norm coefficients ≤ bound

namespace Dense

variable {X : Nat}

/-- The polynomial with these coefficients. -/
def of (X : Nat) (p : List Int) : Dense X :=
  ⟨p, .subNatNat (positive X p) (negative X p), norm p, positive_sub_negative X p, Nat.le_refl _⟩

/-- The sum. -/
def plus (p q : Dense X) : Dense X :=
  ⟨add p.1 q.1, p.value.add q.value, p.bound.add q.bound, by
    exact ⟨by rw [horner_add, ← p.valid.1, ← q.valid.1]; rfl,
      Nat.le_trans (norm_add ..) (Nat.add_le_add p.valid.2 q.valid.2)⟩⟩

/-- The product. -/
def times (p q : Dense X) : Dense X :=
  ⟨mul p.1 q.1, p.value.mul q.value, p.bound.mul q.bound, by
    exact ⟨by rw [horner_mul, ← p.valid.1, ← q.valid.1]; rfl,
      Nat.le_trans (norm_mul ..) (Nat.mul_le_mul p.valid.2 q.valid.2)⟩⟩

/-- Whether the value and the bound show that the polynomial is zero. -/
def isZero (p : Dense X) : Bool := p.value.natAbs.beq 0 && p.bound.succ.ble X

theorem horner_of_isZero {p : Dense X} (x : Int) (h : p.isZero = true) : horner p.1 x = 0 := by
  simp only [isZero, Bool.and_eq_true, Nat.beq_eq, Nat.ble_eq] at h
  have ⟨value, bound⟩ := p.valid
  exact horner_eq_zero (X := X) (by omega) (by omega) x

end Dense

end Hardinian
