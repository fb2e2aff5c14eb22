module

public import Hardinian.Basic.Sum

/-!
# One step of Laplace's expansion

`wedge a f X` is the sum of `± a x * f (X without x)` over the members `x` of `X`, with alternating
signs. A determinant is this step once for each column, so its properties come from those here.
-/

@[expose] public noncomputable section

namespace Hardinian

variable {α β : Type}

/-- Expand along the column `a`, where `f` gives the minors. -/
def wedge (a : α → Int) (f : List α → Int) : List α → Int
  | [] => 0
  | x :: X => a x * f X - wedge a (fun Y => f (x :: Y)) X

section
variable (a b : α → Int) (f g : List α → Int) (c : Int) (X : List α)

@[simp] theorem wedge_zero : wedge a (fun _ => 0) X = 0 := by
  induction X <;> simp [wedge, *]

theorem wedge_add : wedge a (fun Y => f Y + g Y) X = wedge a f X + wedge a g X := by
  induction X generalizing f g <;> simp [wedge, *, Int.mul_add]; omega

theorem wedge_mul : wedge a (fun Y => c * f Y) X = c * wedge a f X := by
  induction X generalizing f <;> simp [wedge, *, Int.mul_sub, Int.mul_left_comm]

theorem wedge_mul_right : wedge a (fun Y => f Y * c) X = wedge a f X * c := by
  simp only [Int.mul_comm _ c, wedge_mul]

theorem wedge_neg : wedge a (fun Y => -f Y) X = -wedge a f X := by
  simpa using wedge_mul a f (-1) X

theorem wedge_sub : wedge a (fun Y => f Y - g Y) X = wedge a f X - wedge a g X := by
  simp only [Int.sub_eq_add_neg, wedge_add, wedge_neg]

theorem wedge_sum (l : List β) (f : β → List α → Int) :
    wedge a (fun Y => sum l fun i => f i Y) X = sum l fun i => wedge a (f i) X := by
  induction l <;> simp [wedge_add, *]

@[simp] theorem zero_wedge : wedge (fun _ => 0) f X = 0 := by
  induction X generalizing f <;> simp [wedge, *]

theorem add_wedge : wedge (fun x => a x + b x) f X = wedge a f X + wedge b f X := by
  induction X generalizing f <;> simp [wedge, *, Int.add_mul]; omega

theorem mul_wedge : wedge (fun x => c * a x) f X = c * wedge a f X := by
  induction X generalizing f <;> simp [wedge, *, Int.mul_sub, Int.mul_assoc]

theorem sum_wedge (l : List β) (a : β → α → Int) :
    wedge (fun x => sum l fun i => a i x) f X = sum l fun i => wedge (a i) f X := by
  induction l <;> simp [add_wedge, *]

theorem wedge_map (φ : β → α) (X : List β) :
    wedge a f (X.map φ) = wedge (fun x => a (φ x)) (fun Y => f (Y.map φ)) X := by
  induction X generalizing f <;> simp [wedge, *]

theorem wedge_anticomm : wedge a (wedge b f) X = -wedge b (wedge a f) X := by
  induction X generalizing f with
  | nil => rfl
  | cons x X ih => simp only [wedge, wedge_sub, wedge_mul, ih]; omega

theorem wedge_self : wedge a (wedge a f) X = 0 := by
  have := wedge_anticomm a a f X; omega

theorem wedge_comm (b : β → Int) (F : List α → List β → Int) (Y : List β) :
    wedge a (fun X => wedge b (F X) Y) X = wedge b (fun Y => wedge a (F · Y) X) Y := by
  induction X generalizing F <;> simp [wedge, wedge_sub, wedge_mul, *]

end

variable {a b : α → Int} {f g : List α → Int} {X : List α}

/-- Only the products in the expansion matter. -/
theorem wedge_congr (h : ∀ P x Q, X = P ++ x :: Q → a x * f (P ++ Q) = b x * g (P ++ Q)) :
    wedge a f X = wedge b g X := by
  induction X generalizing f g with
  | nil => rfl
  | cons x X ih =>
    have first := h [] x X rfl
    rw [wedge, wedge, ih (g := fun Y => g (x :: Y)) fun P y Q e => h (x :: P) y Q (e ▸ rfl)]
    exact congrArg (· - _) first

theorem wedge_congr_length (h : ∀ Y : List α, Y.length + 1 = X.length → f Y = g Y) :
    wedge a f X = wedge a g X :=
  wedge_congr fun P x Q e => by rw [h _ (by simp [e, Nat.add_assoc])]

theorem wedge_eq_zero (h : ∀ x ∈ X, a x = 0) : wedge a f X = 0 :=
  (wedge_congr fun P x Q e => by simp [h x (by simp [e])]).trans (zero_wedge f X)

theorem wedge_append {Y : List α} (h : ∀ y ∈ Y, a y = 0) :
    wedge a f (X ++ Y) = wedge a (fun Z => f (Z ++ Y)) X := by
  induction X generalizing f with
  | nil => exact wedge_eq_zero h
  | cons x X ih => simp [wedge, ih]

/-- Swapping two neighbours changes the sign of `f`. -/
def Alternating (f : List α → Int) : Prop := ∀ P x y Q, f (P ++ x :: y :: Q) = -f (P ++ y :: x :: Q)

namespace Alternating

theorem swap (h : Alternating f) (x y : α) (Q : List α) : f (x :: y :: Q) = -f (y :: x :: Q) :=
  h [] x y Q

theorem cons (h : Alternating f) (x : α) : Alternating fun X => f (x :: X) := fun P => h (x :: P)

theorem mul (h : Alternating f) (c : Int) : Alternating fun X => f X * c := fun P x y Q => by
  simp only [h P x y Q, Int.neg_mul]

theorem move (h : Alternating f) (P : List α) (x : α) (Q : List α) :
    f (P ++ x :: Q) = (-1) ^ P.length * f (x :: (P ++ Q)) := by
  induction P generalizing f with
  | nil => simp
  | cons y P ih =>
    simp only [List.cons_append, ih (h.cons y), h.swap y x, List.length_cons, sign_succ,
      Int.neg_mul, Int.mul_neg]

theorem eq_zero (h : Alternating f) {x : α} (mem : x ∈ X) : f (x :: X) = 0 := by
  obtain ⟨P, Q, rfl⟩ := List.append_of_mem mem
  have : f (x :: x :: (P ++ Q)) = 0 := by have := h.swap x x (P ++ Q); omega
  simp [(h.cons x).move P x Q, this]

theorem wedge (h : Alternating f) (a : α → Int) : Alternating (wedge a f) := by
  intro P x y Q
  induction P generalizing f with
  | nil => simp only [List.nil_append, Hardinian.wedge, h.swap x y, wedge_neg]; omega
  | cons z P ih =>
    simp only [List.cons_append, Hardinian.wedge, ih (h.cons z), h P x y Q, Int.mul_neg]; omega

end Alternating

/-- Summed over all subsets, taking a member out is the same as putting one in. This is the step
of both the Cauchy-Binet formula and Berkowitz's algorithm. -/
theorem sum_subsets_wedge (a : α → Int) (G : List α → List α → Int) (alt : ∀ V, Alternating (G V))
    (r : Nat) (S : List α) :
    (sum (subsets (r + 1) S) fun U => wedge a (G · U) U)
      = sum S fun u => a u * sum (subsets r S) fun V => G V (u :: V) := by
  induction S generalizing r G with
  | nil => rfl
  | cons s S ih =>
    rw [sum_subsets_cons, ih G alt]
    cases r with
    | zero => simp [wedge]
    | succ r =>
      have twice (V) : G (s :: V) (s :: s :: V) = 0 := (alt _).eq_zero (by simp)
      simp only [wedge, sum_sub, sum_mul_left, sum_cons, sum_subsets_cons, twice, sum_zero,
        ih (fun V W => G (s :: V) (s :: W)) fun V => (alt _).cons s, Int.mul_add, sum_add]
      have swapped (u V) : G (s :: V) (s :: u :: V) = -G (s :: V) (u :: s :: V) := (alt _).swap ..
      simp only [swapped, sum_neg, Int.mul_neg]
      omega

end Hardinian
