module

public import Certificates.Telescoping
public import Hardinian.Recurrence.Sums

/-!
# A first-order system for r = 1, 2, 3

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

namespace Certificates.System

/-- The diagonals, and the sums and products that their recurrences need. -/
def sequences : Env where
  var _ := 0
  sequence i n _ := match i with
    | 0 => H 1 n n
    | 1 => H 2 n n
    | 2 => H 3 n n
    | 3 => skewSquares n
    | 4 => pascalSquares n
    | 5 => weighted n n
    | 6 => pascal n n
    | _ => 2 ^ n

theorem pascalSquares_succ (n : Nat) :
    8 * (2 * n + 3) * pascalSquares (n + 1)
      = 4 * (n + 1) * pascalSquares n + (21 * n + 29) * pascal (n + 1) (n + 1) ^ 2 := by
  have same (n) : Telescoping.squaresSum 0 n = pascalSquares n := rfl
  have := Telescoping.squares_recurrence 0 n
  simp only [same, Telescoping.squaresTerm, Nat.add_zero, pascal_central] at this ⊢
  have nonzero : (n + 1 : Int) ≠ 0 := by omega
  apply Int.eq_of_mul_eq_mul_left (Int.mul_ne_zero nonzero nonzero)
  clear same nonzero
  grind

def relations : List Expr := [
  .of [([.term 0 1 0], [3]), ([.term 7 0 0, .term 7 0 0], [-1]), ([], [1])],
  .of [([.term 1 1 0, .term 7 0 0, .term 7 0 0], [-18]), ([.term 2 1 0], [-18]), ([.term 2 2 0],
    [18]), ([.term 3 0 0, .term 7 0 0, .term 7 0 0], [-6]), ([.term 3 0 0], [6]), ([.term 5 0 0,
    .term 5 0 0], [3]), ([.term 7 0 0, .term 7 0 0, .term 7 0 0, .term 7 0 0], [-4]), ([.term 7 0 0,
    .term 7 0 0], [2]), ([], [-1])],
  .of [([.term 1 1 0], [-1]), ([.term 1 2 0], [1]), ([.term 3 0 0], [-1])],
  .of [([.term 3 0 0], [4]), ([.term 3 1 0], [2]), ([.term 4 1 0], [-2]), ([.term 6 1 0, .term 6 1
    0], [1]), ([.term 7 0 0, .term 7 0 0], [4])],
  .of [([.term 4 0 0], [-4, -4]), ([.term 4 1 0], [24, 16]), ([.term 6 1 0, .term 6 1 0], [-29,
    -21])],
  .of [([.term 5 0 0], [1]), ([.term 5 1 0], [1]), ([.term 6 1 0, .term 7 0 0], [-3])],
  .of [([.term 6 0 0], [-2, -4]), ([.term 6 1 0], [1, 1])],
  .of [([.term 7 0 0], [-2]), ([.term 7 1 0], [1])]]

theorem satisfies : (sequences).Satisfies relations := by
  refine ⟨fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, fun n k => ?_, trivial⟩ <;>
    simp only [Expr.of, List.foldr, Expr.eval, Atom.eval, horner, sequences, Nat.add_zero]
  · have := H_one_square_pow n
    grind
  · have := H_three_succ n
    grind
  · have := H_two_succ n
    grind
  · have := skewSquares_succ n
    grind
  · have := pascalSquares_succ n
    grind
  · have := weighted_diagonal_succ n
    grind
  · have := pascal_central_succ n
    grind
  · grind

end Certificates.System
