module

public import Hardinian.Algebra.Telescoping
public import Hardinian.Basic.Choose

/-!
# Sums by creative telescoping

Written by `hardinian generate`, in certificate format 1.
Do not edit. `hardinian check` checks this file again.
-/

@[expose] public noncomputable section

-- The kernel's work is large but finite, and one list of `simp` lemmas serves many goals.
set_option maxHeartbeats 0
set_option maxRecDepth 100000
set_option linter.unusedSimpArgs false

open Hardinian
open List (range)

namespace Certificates.Telescoping

/-- The factors that a summand may have, with a parameter `p`. -/
def factors (p : Nat) : Env where
  var _ := p
  sequence i n k := match i with
    | 0 => pascal k n
    | 1 => choose n k
    | 2 => (-1) ^ k
    | 3 => pascal k p
    | _ => choose k p

def relations : List Expr := [
  .of [([.k, .term 0 0 0], [-1]), ([.term 0 0 0], [-1, -1]), ([.term 0 1 0], [1, 1])],
  .of [([.k, .term 0 0 0], [-1]), ([.k, .term 0 0 1], [1]), ([.term 0 0 0], [-1, -1]), ([.term 0 0
    1], [1])],
  .of [([.k, .term 1 1 0], [1]), ([.term 1 0 0], [1, 1]), ([.term 1 1 0], [-1, -1])],
  .of [([.k, .term 1 0 0], [1]), ([.k, .term 1 0 1], [1]), ([.term 1 0 0], [0, -1]), ([.term 1 0 1],
    [1])],
  .of [([.term 2 0 0], [-1]), ([.term 2 1 0], [1])],
  .of [([.term 2 0 0], [1]), ([.term 2 0 1], [1])],
  .of [([.term 3 0 0], [-1]), ([.term 3 1 0], [1])],
  .of [([.k, .term 3 0 0], [-1]), ([.k, .term 3 0 1], [1]), ([.var 0, .term 3 0 0], [-1]), ([.term 3
    0 0], [-1]), ([.term 3 0 1], [1])],
  .of [([.term 4 0 0], [-1]), ([.term 4 1 0], [1])],
  .of [([.k, .term 4 0 0], [1]), ([.k, .term 4 0 1], [-1]), ([.var 0, .term 4 0 1], [1]), ([.term 4
    0 0], [1]), ([.term 4 0 1], [-1])]]

theorem satisfies (p : Nat) : (factors p).Satisfies relations := by
  refine ⟨fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, trivial⟩ <;>
    simp only [Expr.of, List.foldr, Expr.eval, Atom.eval, horner, factors, Nat.add_zero]
  · have := pascal_succ_right k n
    grind
  · have := pascal_succ_left k n
    grind
  · have := choose_succ_left n k
    grind
  · have := choose_succ_right n k
    grind
  · grind
  · have := sign_succ k
    grind
  · grind
  · have := pascal_succ_left k p
    grind
  · grind
  · have := choose_succ_left k p
    grind

def squaresTerm (_p n k : Nat) : Int :=
  pascal k n * pascal k n

def squaresSum (p n : Nat) : Int := sum (range (n + 1)) (squaresTerm p n)

def squaresTelescoping : Telescoping where
  telescoper := [
    .of [([], [-1, -3, -3, -1])],
    .of [([], [6, 16, 14, 4])]]
  certificate :=
    .of [([.k, .k, .k, .term 0 0 0, .term 0 0 0], [2]), ([.k, .k, .term 0 0 0, .term 0 0 0], [3,
      3])]
  combination := ⟨.of [([], [1])], [
    ⟨1, 0, 0, .of [([.k, .k, .term 0 0 0], [-2]), ([.k, .k, .term 0 0 1], [-2]), ([.k, .term 0 0 0],
      [-7, -5]), ([.k, .term 0 0 1], [-7, -3]), ([.term 0 0 0], [-5, -8, -3]), ([.term 0 0 1], [-5,
      -3])]⟩,
    ⟨0, 0, 0, .of [([.k, .term 0 0 0], [6, 4]), ([.term 0 0 0], [6, 10, 4]), ([.term 0 1 0], [6, 10,
      4])]⟩]⟩

theorem squares_recurrence (p n : Nat) :
    (-n ^ 3 - 3 * n ^ 2 - 3 * n - 1) * squaresSum p (n + 0)
      + (4 * n ^ 3 + 14 * n ^ 2 + 16 * n + 6) * squaresSum p (n + 1)
    = ((2) * (n + 1) * (n + 1) * (n + 1) * pascal (n + 1) n * pascal (n + 1) n + (3 * n + 3) * (n +
      1) * (n + 1) * pascal (n + 1) n * pascal (n + 1) n)
      - ((2) * 0 * 0 * 0 * pascal 0 n * pascal 0 n + (3 * n + 3) * 0 * 0 * pascal 0 n * pascal 0 n)
      + (4 * n ^ 3 + 14 * n ^ 2 + 16 * n + 6) * squaresTerm p (n + 1) (n + 1 + 0) := by
  have := squaresTelescoping.sound (F := squaresTerm p) (satisfies p)
    (summand := .of [([.term 0 0 0, .term 0 0 0], [1])]) (by decide +kernel)
    (by simp [Expr.of, Expr.eval, Atom.eval, horner, factors, squaresTerm, Int.mul_assoc]) n
  simp only [squaresTelescoping, Telescoping.coefficient, List.length, List.getD_cons_zero,
    List.getD_cons_succ, sum_range_succ 1, List.range_zero, List.range_one, sum_nil, sum_cons,
    Expr.of, List.foldr, Expr.eval, Atom.eval, horner, factors, Nat.add_zero, Nat.reduceAdd] at this
  simp only [squaresSum, Nat.add_zero]
  grind

def rowTerm (_p n k : Nat) : Int :=
  choose n k

def rowSum (p n : Nat) : Int := sum (range (n + 1)) (rowTerm p n)

def rowTelescoping : Telescoping where
  telescoper := [
    .of [([], [-2, -2])],
    .of [([], [1, 1])]]
  certificate :=
    .of [([.k, .term 1 1 0], [-1])]
  combination := ⟨.of [([], [1])], [
    ⟨3, 1, 0, .of [([], [1])]⟩,
    ⟨2, 0, 0, .of [([], [-2])]⟩]⟩

theorem row_recurrence (p n : Nat) :
    (-2 * n - 2) * rowSum p (n + 0)
      + (n + 1) * rowSum p (n + 1)
    = (-1) * (n + 1) * choose (n + 1) (n + 1)
      - (-1) * 0 * choose (n + 1) 0
      + (n + 1) * rowTerm p (n + 1) (n + 1 + 0) := by
  have := rowTelescoping.sound (F := rowTerm p) (satisfies p)
    (summand := .of [([.term 1 0 0], [1])]) (by decide +kernel)
    (by simp [Expr.of, Expr.eval, Atom.eval, horner, factors, rowTerm, Int.mul_assoc]) n
  simp only [rowTelescoping, Telescoping.coefficient, List.length, List.getD_cons_zero,
    List.getD_cons_succ, sum_range_succ 1, List.range_zero, List.range_one, sum_nil, sum_cons,
    Expr.of, List.foldr, Expr.eval, Atom.eval, horner, factors, Nat.add_zero, Nat.reduceAdd] at this
  simp only [rowSum, Nat.add_zero]
  grind

def innerTerm (p n k : Nat) : Int :=
  choose n k * (-1) ^ k * pascal k p

def innerSum (p n : Nat) : Int := sum (range (n + 1)) (innerTerm p n)

def innerTelescoping : Telescoping where
  telescoper := [
    .of [([.var 0], [1, 1]), ([], [0, -1, -1])],
    .of [([], [1, 2, 1])]]
  certificate :=
    .of [([.k, .k, .term 1 1 0, .term 2 0 0, .term 3 0 0], [-1])]
  combination := ⟨.of [([], [1])], [
    ⟨3, 1, 0, .of [([.k, .term 2 0 1, .term 3 0 1], [1]), ([.term 2 0 1, .term 3 0 1], [1])]⟩,
    ⟨2, 0, 0, .of [([.var 0, .term 2 0 0, .term 3 0 0], [1]), ([.term 2 0 0, .term 3 0 0], [0,
      -1])]⟩,
    ⟨5, 0, 0, .of [([.k, .k, .term 1 1 0, .term 3 0 1], [-1]), ([.k, .term 1 1 0, .term 3 0 1], [0,
      1]), ([.term 1 1 0, .term 3 0 1], [1, 1])]⟩,
    ⟨4, 0, 0, .of [([.term 1 1 0, .term 3 1 0], [1, 2, 1])]⟩,
    ⟨7, 0, 0, .of [([.k, .term 1 1 0, .term 2 0 0], [1]), ([.term 1 1 0, .term 2 0 0], [-1, -1])]⟩,
    ⟨6, 0, 0, .of [([.term 1 1 0, .term 2 0 0], [1, 2, 1])]⟩]⟩

theorem inner_recurrence (p n : Nat) :
    ((n + 1) * p + (-n ^ 2 - n)) * innerSum p (n + 0)
      + (n ^ 2 + 2 * n + 1) * innerSum p (n + 1)
    = (-1) * (n + 1) * (n + 1) * choose (n + 1) (n + 1) * (-1) ^ (n + 1) * pascal (n + 1) p
      - (-1) * 0 * 0 * choose (n + 1) 0 * (-1) ^ 0 * pascal 0 p
      + (n ^ 2 + 2 * n + 1) * innerTerm p (n + 1) (n + 1 + 0) := by
  have := innerTelescoping.sound (F := innerTerm p) (satisfies p)
    (summand := .of [([.term 1 0 0, .term 2 0 0, .term 3 0 0], [1])]) (by decide +kernel)
    (by simp [Expr.of, Expr.eval, Atom.eval, horner, factors, innerTerm, Int.mul_assoc]) n
  simp only [innerTelescoping, Telescoping.coefficient, List.length, List.getD_cons_zero,
    List.getD_cons_succ, sum_range_succ 1, List.range_zero, List.range_one, sum_nil, sum_cons,
    Expr.of, List.foldr, Expr.eval, Atom.eval, horner, factors, Nat.add_zero, Nat.reduceAdd] at this
  simp only [innerSum, Nat.add_zero]
  grind

def outerTerm (p n k : Nat) : Int :=
  choose n k * (-1) ^ k * choose k p

def outerSum (p n : Nat) : Int := sum (range (n + 1)) (outerTerm p n)

def outerTelescoping : Telescoping where
  telescoper := [
    .of [([.var 0], [-1]), ([], [0, 1])]]
  certificate :=
    .of [([.k, .term 1 0 0, .term 2 0 0, .term 4 0 0], [-1]), ([.var 0, .term 1 0 0, .term 2 0 0,
      .term 4 0 0], [1])]
  combination := ⟨.of [([.k], [1]), ([], [1])], [
    ⟨3, 0, 0, .of [([.k, .term 2 0 1, .term 4 0 1], [1]), ([.var 0, .term 2 0 1, .term 4 0 1],
      [-1]), ([.term 2 0 1, .term 4 0 1], [1])]⟩,
    ⟨5, 0, 0, .of [([.k, .k, .term 1 0 0, .term 4 0 1], [-1]), ([.k, .var 0, .term 1 0 0, .term 4 0
      1], [1]), ([.k, .term 1 0 0, .term 4 0 1], [-1, 1]), ([.var 0, .term 1 0 0, .term 4 0 1], [0,
      -1]), ([.term 1 0 0, .term 4 0 1], [0, 1])]⟩,
    ⟨9, 0, 0, .of [([.k, .term 1 0 0, .term 2 0 0], [-1]), ([.term 1 0 0, .term 2 0 0], [0, 1])]⟩]⟩

theorem outer_recurrence (p n : Nat) :
    ((-1) * p + (n)) * outerSum p (n + 0)
    = ((-1) * (n + 1) * choose n (n + 1) * (-1) ^ (n + 1) * choose (n + 1) p + (1) * p * choose n (n
      + 1) * (-1) ^ (n + 1) * choose (n + 1) p)
      - ((-1) * 0 * choose n 0 * (-1) ^ 0 * choose 0 p + (1) * p * choose n 0 * (-1) ^ 0 * choose 0
        p) := by
  have := outerTelescoping.sound (F := outerTerm p) (satisfies p)
    (summand := .of [([.term 1 0 0, .term 2 0 0, .term 4 0 0], [1])]) (by decide +kernel)
    (by simp [Expr.of, Expr.eval, Atom.eval, horner, factors, outerTerm, Int.mul_assoc]) n
  simp only [outerTelescoping, Telescoping.coefficient, List.length, List.getD_cons_zero,
    List.getD_cons_succ, sum_range_succ 0, List.range_zero, List.range_one, sum_nil, sum_cons,
    Expr.of, List.foldr, Expr.eval, Atom.eval, horner, factors, Nat.add_zero, Nat.reduceAdd] at this
  simp only [outerSum, Nat.add_zero]
  grind

end Certificates.Telescoping
