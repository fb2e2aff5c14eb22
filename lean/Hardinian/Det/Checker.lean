module

public import Hardinian.Basic.Packed
public import Hardinian.Det.Basic

/-!
# Determinants from a witness, in `O(n ^ 3)` steps

A singular matrix comes with a vector that it sends to 0. A regular one comes with an order of its
rows and a triangular matrix `W`, such that the reordered matrix times `W` is triangular.
-/

@[expose] public noncomputable section

namespace Hardinian

open List (range)

/-- Evidence for the value of a determinant. -/
inductive Witness where
  /-- A nonzero vector in the kernel. -/
  | singular (vector : List Int)
  /-- For each step the place of its pivot among the rows that are left, and the columns of `W`
  down to the diagonal. -/
  | regular (pivots : List Nat) (columns : List (List Int))

/-- The scalar product; the longer list is cut. -/
def dotInt (l : List Int) : List Int → Int :=
  l.rec (fun _ => 0) fun x _ rest l' => l'.rec 0 fun y l' _ => (x.mul y).add (rest l')

/-- Row `i` of the `n × n` matrix `A`, times a vector. -/
def rowTimes (n : Nat) (A : Mat) (i : Nat) (w : List Int) : Int := dotInt ((range n).map (A i)) w

/-- The rows in the order that the pivots give, and the sign of that order. -/
def reorder : List Nat → List Nat → List Nat × Int
  | [], rows => (rows, 1)
  | p :: pivots, rows => match rows.drop p with
    | [] => (rows, 1)
    | x :: after =>
      let rest := reorder pivots (rows.take p ++ after)
      (x :: rest.1, (-1) ^ (rows.take p).length * rest.2)

/-- The determinant of `A` if the witness is valid; see `Witness.det_eq`. -/
def Witness.det (n : Nat) (A : Mat) : Witness → Option Int
  | .singular v =>
    if (range n).any (v.getD · 0 != 0) && (range n).all
      (rowTimes n A · v == 0) then some 0 else none
  | .regular pivots W =>
    let order := reorder pivots (range n)
    let entry (i j : Nat) := rowTimes n A (order.1.getD i 0) (W.getD j [])
    let scale := product (range n) fun j => ofRows W j j
    if scale != 0 && (range n).all fun j =>
      (W.getD j []).length ≤ j + 1 && (range j).all (entry · j == 0)
    then some (order.2 * product (range n) (fun j => entry j j) / scale) else none

/-- The minor of `A` without the rows `I` and the columns `J`, if the witness is valid. -/
def Witness.minor (n : Nat) (A : Mat) (I J : List Nat) (w : Witness) : Option Int :=
  w.det (others n I).length (submatrix A (others n I) (others n J))

/-- Evidence for the first minors that lack one given column. -/
inductive ColumnWitness where
  /-- For a regular matrix: all cofactors of the column. -/
  | cofactors (values : List Int)
  /-- A witness for each minor. -/
  | each (witnesses : List Witness)

/-- Run a check on each member with its own witness. -/
def checkEach {α β γ : Type} (check : α → β → Option γ) : List α → List β → Option (List γ)
  | [], _ => some []
  | _ :: _, [] => none
  | a :: l, w :: ws => (check a w).bind fun c => (checkEach check l ws).map (c :: ·)

/-- The minors of `A` without column `j` and one row of `I`, given that `det n A = d`. -/
def ColumnWitness.minors (n : Nat) (A : Mat) (d : Int) (I : List Nat) (j : Nat) :
    ColumnWitness → Option (List Int)
  | .each ws => checkEach (fun i w => w.minor n A [i] [j]) I ws
  | .cofactors c =>
    if d != 0 && j < n && I.all (· < n) &&
      (range n).all fun k => rowTimes n (fun k i => A i k) k c == if j = k then d else 0
    then some (I.map fun i => (-1) ^ i * (-1) ^ j * c.getD i 0) else none

/-- For each column in `J`, the minors of `A` without it and one row of `I`. -/
def firstMinors (n : Nat) (A : Mat) (I J : List Nat) : List (List Int) :=
  J.map fun j => I.map fun i => minor n A [i] [j]

end Hardinian
