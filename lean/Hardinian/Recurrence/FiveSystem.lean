module

public import Hardinian.Gram.Five
public import Hardinian.Recurrence.FourSystem

/-!
# A first-order system for the diagonal of `r = 5`

It adds the recurrences of `Gram/Five.lean`, as expressions, to the system for `r = 4`.
-/

@[expose] public noncomputable section

namespace Hardinian

-- Exponents whose type is known keep long polynomials from taking quadratic time.
local macro_rules | `($a ^ $k:num) => `(rightact% HPow.hPow $a ($k : Nat))

open Gram

/-- The sequences of `fourSequences`, the diagonal, and four more inner products. -/
def fiveSequences : Env where
  var _ := 0
  sequence i n k := match i with
    | 13 => H 5 n n
    | 14 => U n
    | 15 => W n
    | 16 => Z n
    | 17 => N n
    | i => fourSequences.sequence i n k

open Expr (n seq) in
/-- Their recurrences. -/
def fiveRelations : List Expr := [
  243 * seq 13 2 - (81 * (4 * seq 7 ^ 2 - 1) * (seq 8 2 - seq 1 2 ^ 2) + 243 * seq 1 2 * seq 2 2
    + 12 * seq 16 * seq 5 - 12 * seq 17 * seq 7 - 24 * seq 15 * seq 7 ^ 2 + 3 * seq 15 - seq 14 ^ 2
    + 48 * seq 14 * seq 3 * seq 7 - 4 * seq 14 * seq 4 * seq 7 + 16 * seq 14 * seq 7 ^ 3
    + 8 * seq 14 * seq 7 - 36 * seq 12 * seq 7 ^ 2 - 12 * seq 10 * seq 5 * seq 7
    + 12 * seq 9 * seq 5 * seq 7 + 15 * seq 3 * seq 5 ^ 2 + 24 * seq 3 * seq 7 ^ 2
    - 8 * seq 4 * seq 7 ^ 2 - 23 * seq 5 ^ 2 * seq 7 ^ 2 - 14 * seq 5 * seq 7 + 8 * seq 7 ^ 2 + 3
    - 12 * (8 * n + 1) * seq 11 * seq 7 ^ 2 + (2 * n + 1) * (96 * seq 9 * seq 6 * seq 7 ^ 2
    - 96 * seq 10 * seq 6 * seq 7 ^ 2) + (3 * n + 8) * (54 * seq 3 ^ 2 * seq 7 ^ 2 + 6 * seq 7 ^ 6)
    - (3 * n + 16) * (12 * seq 3 * seq 4 * seq 7 ^ 2 + 4 * seq 4 * seq 7 ^ 4)
    + 12 * (9 * n + 8) * seq 3 * seq 7 ^ 4 - 2 * (15 * n + 2) * seq 4 ^ 2 * seq 7 ^ 2
    - 8 * (3 * n + 5) * seq 7 ^ 4),
  8 * seq 17 1 - (12 * seq 16 1 * seq 6 1 - 8 * seq 17 - 24 * seq 14 1 * seq 3 1
    + 16 * seq 14 1 * seq 4 1 - 4 * seq 14 1 * seq 6 1 ^ 2 - 32 * seq 14 1 * seq 7 ^ 2
    + 12 * seq 14 * seq 3 - 4 * seq 14 * seq 4 + 4 * seq 14 * seq 7 ^ 2 + 48 * seq 12 1 * seq 7
    - 12 * seq 12 * seq 7 - 16 * seq 11 1 * seq 7 + 12 * seq 11 * seq 7
    - 32 * seq 10 1 * seq 6 1 * seq 7 + 4 * seq 9 1 * seq 5 1 - 16 * seq 9 1 * seq 6 1 * seq 7
    + 4 * seq 9 * seq 5 - 144 * seq 3 1 ^ 2 * seq 7 + 168 * seq 3 1 * seq 4 1 * seq 7
    - 3 * seq 3 1 * seq 5 1 * seq 6 1 + 12 * seq 3 1 * seq 6 1 ^ 2 * seq 7
    - 384 * seq 3 1 * seq 7 ^ 3 + 36 * seq 3 ^ 2 * seq 7 - 48 * seq 3 * seq 4 * seq 7
    + 24 * seq 3 * seq 7 ^ 3 - 56 * seq 4 1 ^ 2 * seq 7 - 9 * seq 4 1 * seq 5 1 * seq 6 1
    + 28 * seq 4 1 * seq 6 1 ^ 2 * seq 7 + 224 * seq 4 1 * seq 7 ^ 3 + 12 * seq 4 ^ 2 * seq 7
    - 16 * seq 4 * seq 7 ^ 3 + 16 * seq 5 1 ^ 2 * seq 7 + 4 * seq 5 1 * seq 6 1 ^ 3
    - 4 * seq 5 1 * seq 6 1 * seq 7 ^ 2 + 4 * seq 5 1 - 4 * seq 5 ^ 2 * seq 7 - 4 * seq 5
    - 8 * seq 6 1 ^ 4 * seq 7 + 16 * seq 6 1 ^ 2 * seq 7 ^ 3 - 4 * seq 6 1 * seq 7
    - 252 * seq 7 ^ 5),
  4 * seq 16 1 - (8 * seq 16 - 4 * seq 14 1 * seq 6 1 + 9 * seq 3 1 * seq 5 1
    - 12 * seq 3 1 * seq 6 1 * seq 7 - 5 * seq 4 1 * seq 5 1 + 20 * seq 4 1 * seq 6 1 * seq 7
    + 4 * seq 5 1 * seq 6 1 ^ 2 + 12 * seq 5 1 * seq 7 ^ 2 - 8 * seq 6 1 ^ 3 * seq 7
    - 16 * seq 6 1 * seq 7 ^ 3 - 4 * seq 7),
  seq 15 1 - (seq 15 + 4 * seq 14 1 * seq 7 - 4 * seq 4 1 * seq 7 ^ 2 + seq 5 1 ^ 2
    - 4 * seq 5 1 * seq 6 1 * seq 7 + 4 * seq 6 1 ^ 2 * seq 7 ^ 2),
  8 * seq 14 1 - (4 * seq 14 + 16 * seq 4 1 * seq 7 - 4 * seq 4 * seq 7 + 8 * seq 5 1 * seq 6 1
    + 2 * seq 5 * seq 6 1 - 15 * seq 6 1 ^ 2 * seq 7)]
  ++ fourRelations

/-- The sequences obey the system. -/
theorem fiveSequences_satisfies : fiveSequences.Satisfies fiveRelations := by
  simp only [fiveRelations, List.cons_append, List.nil_append, Env.Satisfies, Expr.eval_minus,
    Expr.eval_plus, Expr.eval_times, Expr.eval_power, Expr.eval_numeral, Expr.eval_n, Expr.eval_seq,
    Int.sub_eq_zero]
  refine ⟨?_, ?_, ?_, ?_, ?_, fourSequences_satisfies⟩ <;>
    simp only [fiveSequences, fourSequences, diagonalSequences, Nat.add_zero, ← a_eq, ← T_eq] <;>
    intro n _
  · exact H_five_eq n
  · exact N_succ n
  · exact Z_succ n
  · exact W_succ n
  · exact U_succ n

end Hardinian
