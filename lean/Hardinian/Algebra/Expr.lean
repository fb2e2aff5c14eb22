module

public import Hardinian.Algebra.Dense
public import Hardinian.Basic.Packed
public import Hardinian.Basic.Sum

/-!
# Polynomial identities, by kernel evaluation

An `Expr` is a polynomial in two indices `n` and `k`, in integer variables, and in shifts of
sequences. Its normal form lists each product of the others with a dense polynomial in `n`.
-/

@[expose] public noncomputable section

namespace Hardinian

/-- What an expression may mention besides `n`. -/
inductive Atom where
  /-- The second index. -/
  | k
  /-- The variable number `i`. -/
  | var (i : Nat)
  /-- The sequence number `i` at `n + s` and `k + t`. -/
  | term (i s t : Nat)

/-- A polynomial expression. -/
inductive Expr where
  /-- A polynomial in `n`, constant term first. -/
  | poly (coefficients : List Int)
  | atom (a : Atom)
  | add (a b : Expr)
  | mul (a b : Expr)

/-- Values for the variables and the sequences. -/
structure Env where
  var : Nat → Int
  sequence : Nat → Nat → Nat → Int

/-- The value of an atom. -/
def Atom.eval (env : Env) (n k : Nat) : Atom → Int
  | .k => k
  | .var i => env.var i
  | .term i s t => env.sequence i (n + s) (k + t)

/-- The value of an expression. -/
def Expr.eval (env : Env) (n k : Nat) : Expr → Int
  | .poly p => horner p n
  | .atom a => a.eval env n k
  | .add a b => a.eval env n k + b.eval env n k
  | .mul a b => a.eval env n k * b.eval env n k

/-- The expression with `n + s` for `n` and `k + t` for `k`. -/
def Expr.shift (s t : Nat) : Expr → Expr
  | .poly p => bif s.beq 0 then .poly p else
    p.foldr (fun c rest => .add (.poly [c]) (.mul (.poly [s, 1]) rest)) (.poly [])
  | .atom .k => .add (.atom .k) (.poly [t])
  | .atom (.var i) => .atom (.var i)
  | .atom (.term i s' t') => .atom (.term i (s.add s') (t.add t'))
  | .add a b => .add (a.shift s t) (b.shift s t)
  | .mul a b => .mul (a.shift s t) (b.shift s t)

/-- The difference of two expressions. -/
def Expr.sub (a b : Expr) : Expr := .add a (.mul (.poly [-1]) b)

/-- A sum of products: each is a polynomial in `n` times some atoms. Certificates are written so. -/
def Expr.of : List (List Atom × List Int) → Expr
  | [] => .poly []
  | (atoms, p) :: rest => .add (atoms.foldr (fun a => .mul (.atom a)) (.poly p)) (of rest)

namespace Normal

/-- Whether two atoms are the same. -/
def same : Atom → Atom → Bool
  | .k, .k => true
  | .var i, .var j => i.beq j
  | .term i s t, .term j s' t' => i.beq j && s.beq s' && t.beq t'
  | _, _ => false

/-- Orders the atoms of a product. Two with the same rank could only make a check fail. -/
def rank : Atom → Nat
  | .k => 0
  | .var i => 2 * i + 1
  | .term i s t => 2 * ((s * 4096 + t) * 4096 + i + 1)

/-- Multiply an ordered product by an atom. -/
def insertAtom (a : Atom) (m : List Atom) : List Atom :=
  m.rec [a] fun b m rest => ((rank a).ble (rank b)).rec (b :: rest) (a :: b :: m)

/-- Whether two products are the same. -/
def sameProduct (m : List Atom) : List Atom → Bool :=
  m.rec List.isEmpty fun a _ rest m' => m'.rec false fun b m' _ => (same a b).rec false (rest m')

/-- A normal form. -/
abbrev Form (X : Nat) := List (List Atom × Dense X)

variable {X : Nat}

/-- Add one product to a normal form, and drop it if it cancels. -/
def insert (m : List Atom) (p : Dense X) (f : Form X) : Form X :=
  f.rec (p.isZero.rec [(m, p)] []) fun x f rest => (sameProduct m x.1).rec (x :: rest)
    ((p.plus x.2).isZero.rec ((m, p.plus x.2) :: f) f)

/-- The normal form of an expression, added to `acc`. -/
def form : Expr → Form X → Form X
  | .poly p, acc => insert [] (.of X p) acc
  | .atom a, acc => insert [a] (.of X [1]) acc
  | .add a b, acc => form b (form a acc)
  | .mul a b, acc => (form a ([] : Form X)).foldr (fun x acc => (form b ([] : Form X)).foldr
    (fun y => insert (x.1.foldr insertAtom y.1) (x.2.times y.2)) acc) acc

variable (env : Env) (n k : Nat)

/-- The value of a product. -/
def evalProduct (m : List Atom) : Int := m.foldr (·.eval env n k * ·) 1

/-- The value of a normal form. -/
def eval (f : Form X) : Int := sum f fun x => evalProduct env n k x.1 * horner x.2.1 n

theorem eq_of_sameProduct {m m' : List Atom} (h : sameProduct m m' = true) : m = m' := by
  induction m generalizing m' with
  | nil => exact (List.isEmpty_iff.mp h).symm
  | cons a m ih =>
    cases m' with
    | nil => cases h
    | cons b m' =>
      change Bool.rec (motive := fun _ => Bool) false (sameProduct m m') (same a b) = true at h
      cases e : same a b <;> rw [e] at h
      · cases h
      · rw [ih h]; cases a <;> cases b <;> simp_all [same]

theorem eval_insertAtom (a : Atom) (m : List Atom) :
    evalProduct env n k (insertAtom a m) = a.eval env n k * evalProduct env n k m := by
  induction m with
  | nil => rfl
  | cons b m ih =>
    show evalProduct env n k (((rank a).ble (rank b)).rec (b :: insertAtom a m) (a :: b :: m)) = _
    cases (rank a).ble (rank b)
    · exact (congrArg (b.eval env n k * ·) ih).trans (Int.mul_left_comm ..)
    · rfl

theorem eval_insert (m : List Atom) (p : Dense X) (f : Form X) :
    eval env n k (insert m p f) = evalProduct env n k m * horner p.1 n + eval env n k f := by
  have keep (p : Dense X) (f : Form X) : eval env n k (p.isZero.rec ((m, p) :: f) f)
      = evalProduct env n k m * horner p.1 n + eval env n k f := by
    cases e : p.isZero
    · rfl
    · simp [Dense.horner_of_isZero _ e]
  induction f with
  | nil => exact keep p []
  | cons x f ih =>
    show eval env n k ((sameProduct m x.1).rec (x :: insert m p f)
      ((p.plus x.2).isZero.rec ((m, p.plus x.2) :: f) f)) = _
    cases e : sameProduct m x.1
    · simp only [eval, sum_cons] at ih ⊢; omega
    · refine (keep _ f).trans ?_
      simp only [eval, sum_cons, Dense.plus, Dense.horner_add, Int.mul_add, eq_of_sameProduct e,
        Int.add_assoc]

theorem eval_form (e : Expr) (acc : Form X) :
    eval env n k (form e acc) = e.eval env n k + eval env n k acc := by
  induction e generalizing acc with
  | poly p => simp [form, eval_insert, evalProduct, Expr.eval, Dense.of]
  | atom a => simp [form, eval_insert, evalProduct, Expr.eval, Dense.of, horner]
  | add a b ha hb => simp only [form, ha, hb, Expr.eval]; omega
  | mul a b ha hb =>
    have merged (m m' : List Atom) : evalProduct env n k (m.foldr insertAtom m')
        = evalProduct env n k m * evalProduct env n k m' := by
      induction m with
      | nil => exact (Int.one_mul _).symm
      | cons a m ih => rw [List.foldr_cons, eval_insertAtom, ih, ← Int.mul_assoc]; rfl
    have fold (f : Form X) (c : Int) (step : List Atom × Dense X → Form X → Form X) (acc : Form X)
        (h : ∀ x acc, eval env n k (step x acc)
          = evalProduct env n k x.1 * horner x.2.1 n * c + eval env n k acc) :
        eval env n k (f.foldr step acc) = eval env n k f * c + eval env n k acc := by
      induction f with
      | nil => simp [eval]
      | cons x f ih => rw [List.foldr_cons, h, ih]; simp [eval, Int.add_mul, Int.add_assoc]
    rw [form, fold _ (eval env n k (form b ([] : Form X))) _ _ fun x acc => ?_, ha, hb]
    · simp [eval, Expr.eval]
    · rw [Int.mul_comm]
      exact fold _ _ _ _ fun y acc => by
        simp only [eval_insert, merged, Dense.times, Dense.horner_mul]; ac_rfl

end Normal

namespace Expr

variable {env : Env} {n k : Nat}

theorem eval_shift (s t : Nat) (e : Expr) :
    (e.shift s t).eval env n k = e.eval env (n + s) (k + t) := by
  induction e with
  | poly p =>
    cases s with
    | zero => rfl
    | succ s => induction p <;> simp_all [shift, eval, horner, Nat.beq, Int.add_comm (n : Int)]
  | atom a => cases a <;> simp [shift, eval, Atom.eval, horner, Nat.add_assoc]
  | add | mul => simp [shift, eval, *]

theorem eval_sub (a b : Expr) : (a.sub b).eval env n k = a.eval env n k - b.eval env n k := by
  simp [sub, eval, horner]; omega

/-- A bound on the coefficients that normalising the expression can meet. -/
def bound (e : Expr) : Nat :=
  e.rec Dense.norm (fun _ => 1) (fun _ _ => Nat.add) fun _ _ a b => a.succ.mul b.succ

/-- Whether the expression is 0 as a polynomial. -/
def isZero (e : Expr) : Bool := (Normal.form (X := e.bound.succ) e []).isEmpty

/-- The checker for polynomial identities is sound. -/
theorem isZero_sound {e : Expr} (h : e.isZero = true) (env : Env) (n k : Nat) :
    e.eval env n k = 0 := by
  simpa [List.isEmpty_iff.mp h, Normal.eval] using
    (Normal.eval_form (X := e.bound.succ) env n k e []).symm

end Expr

end Hardinian
