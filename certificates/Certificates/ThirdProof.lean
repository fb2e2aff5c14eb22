module

public import Certificates.Telescoping
public import Hardinian.Recurrence.Delta
public import Hardinian.Square.OtherProofs

/-!
# The third proof of Theorem 1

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

namespace Certificates.ThirdProof

/-- The matrix `c` is the inverse of `M(n)`. -/
theorem delta (n i j : Nat) (hi : i < n) :
    (sum (range n) fun k => pascal i k * pascalInverse n k j) = if i = j then 1 else 0 := by
  refine delta_of_recurrences (fun p n => ?_) (fun p n => ?_) n i j hi
  · have same (n) : Telescoping.innerSum p n = innerSum p n := sum_congr fun _ _ => Int.mul_assoc ..
    have := Telescoping.inner_recurrence p n
    simp only [same, Telescoping.innerTerm, Nat.add_zero, choose_self] at this
    apply Int.eq_of_mul_eq_mul_left (a := n + 1) (by omega)
    clear same
    grind
  · have same : Telescoping.outerSum p n = outerSum p n := sum_congr fun _ _ => Int.mul_assoc ..
    have := Telescoping.outer_recurrence p n
    cases p <;> simp [same] at this ⊢ <;> grind

/-- `s(n)`, and the row sums of Pascal's triangle. -/
def sequences : Env where
  var _ := 0
  sequence i n _ := match i with
    | 0 => minorSum n
    | _ => Telescoping.rowSum 0 n

def relations : List Expr := [
  .of [([.term 0 0 0], [-1]), ([.term 0 1 0], [1]), ([.term 1 0 0, .term 1 0 0], [-1])],
  .of [([.term 1 0 0], [-2, -2]), ([.term 1 1 0], [1, 1])]]

theorem satisfies : (sequences).Satisfies relations := by
  refine ⟨fun n k => ?_, fun n k => ?_, trivial⟩ <;>
    simp only [Expr.of, List.foldr, Expr.eval, Atom.eval, horner, sequences, Nat.add_zero]
  · have : minorSum (n + 1) = minorSum n + Telescoping.rowSum 0 n ^ 2 := by
      rw [minorSum_eq, minorSum_eq, sum_range_succ]; rfl
    grind
  · have := Telescoping.row_recurrence 0 n
    simp only [Telescoping.rowTerm, Nat.add_zero, choose_self] at this
    grind

def combination : Combination := ⟨.of [([], [2, 1])], [
    ⟨0, 2, 0, .of [([], [2, 1])]⟩,
    ⟨0, 1, 0, .of [([], [-8, -4])]⟩,
    ⟨1, 1, 0, .of [([.term 1 1 0], [2]), ([.term 1 2 0], [1])]⟩]⟩

theorem recurrence (n : Nat) (h : 1 ≤ n) :
    minorSum (n + 2) = 5 * minorSum (n + 1) - 4 * minorSum n := by
  have := combination.recurrence satisfies 0 (p := [[4], [-5], [1]]) (free := [])
    (by decide +kernel) n h
  simp [residual, sum_range_succ, horner, sequences] at this
  omega

theorem initial : minorSum 1 = 1 ∧ minorSum 2 = 5 := by decide +kernel

/-- Theorem 1, from the recurrence and the initial values. -/
theorem theorem_one (n : Nat) (h : 1 ≤ n) : H 1 n n = (4 ^ (n - 1) - 1) / 3 :=
  H_one_square_of_recurrence recurrence initial n h

end Certificates.ThirdProof
