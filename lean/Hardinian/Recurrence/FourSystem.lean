module

public import Hardinian.Gram.Four
public import Hardinian.Recurrence.System

/-!
# A first-order system for the diagonal of `r = 4`

It adds the recurrences of `Gram/Steps.lean` and `Gram/Four.lean`, as expressions, to the system for
smaller `r`.
-/

@[expose] public noncomputable section

namespace Hardinian

-- Exponents whose type is known keep long polynomials from taking quadratic time.
local macro_rules | `($a ^ $k:num) => `(rightact% HPow.hPow $a ($k : Nat))

open Gram

/-- The sequences of `diagonalSequences`, the diagonal, and four inner products. -/
def fourSequences : Env where
  var _ := 0
  sequence i n k := match i with
    | 8 => H 4 n n
    | 9 => Y n
    | 10 => X n
    | 11 => S n
    | 12 => J n
    | i => diagonalSequences.sequence i n k

open Expr (n seq) in
/-- Their recurrences. -/
def fourRelations : List Expr := [
  216 * (seq 8 2 - seq 8 1) - (216 * seq 1 1 * seq 3 + 24 * seq 12 + 20 * seq 5 ^ 2 - 4
    + 48 * n * seq 11 + (2 * n + 1) * (48 * seq 10 * seq 6 - 48 * seq 9 * seq 6)
    - (9 * n + 13) * (9 * seq 3 ^ 2 + 6 * seq 3 * seq 7 ^ 2) + (n + 5) * (18 * seq 3 * seq 4
    + 6 * seq 4 * seq 7 ^ 2) + 3 * (5 * n + 1) * seq 4 ^ 2 - 3 * (3 * n + 7) * seq 7 ^ 4
    + 4 * (3 * n + 5) * seq 7 ^ 2),
  16 * seq 12 1 - (8 * seq 11 - 8 * seq 12 + 16 * seq 10 1 * seq 6 1 + 8 * seq 9 1 * seq 6 1
    + 45 * seq 3 1 ^ 2 - 42 * seq 3 1 * seq 4 1 - 12 * seq 3 1 * seq 6 1 ^ 2
    + 120 * seq 3 1 * seq 7 ^ 2 + 36 * seq 3 ^ 2 - 24 * seq 3 * seq 4 + 24 * seq 3 * seq 7 ^ 2
    + 13 * seq 4 1 ^ 2 - 4 * seq 4 1 * seq 6 1 ^ 2 - 56 * seq 4 1 * seq 7 ^ 2 + 4 * seq 4 ^ 2
    - 8 * seq 4 * seq 7 ^ 2 - 4 * seq 5 1 ^ 2 - 8 * seq 5 1 * seq 6 1 * seq 7 - 4 * seq 5 ^ 2
    + seq 6 1 ^ 4 - 4 * seq 6 1 ^ 2 * seq 7 ^ 2 + 84 * seq 7 ^ 4),
  64 * (n + 1) * seq 11 1 - (128 * (2 * n + 1) * seq 11 + (n + 1) * (128 * seq 9 1 * seq 6 1
    - 128 * seq 9 * seq 6 1 + 64 * seq 4 1 ^ 2 - 192 * seq 4 1 * seq 6 1 ^ 2 + 80 * seq 4 ^ 2
    + 24 * seq 4 * seq 6 1 ^ 2 + 65 * seq 6 1 ^ 4)),
  4 * seq 10 1 - (4 * seq 10 + 4 * seq 9 1 - 4 * seq 9 + 6 * seq 3 1 * seq 6 1 + 3 * seq 3 * seq 6 1
    - 10 * seq 4 1 * seq 6 1 + seq 4 * seq 6 1 + 4 * seq 6 1 ^ 3 + 9 * seq 6 1 * seq 7 ^ 2),
  8 * seq 9 1 - (8 * seq 9 + 16 * seq 4 1 * seq 6 1 - 4 * seq 4 * seq 6 1 - 7 * seq 6 1 ^ 3)]
  ++ diagonalRelations

/-- The sequences obey the system. -/
theorem fourSequences_satisfies : fourSequences.Satisfies fourRelations := by
  simp only [fourRelations, List.cons_append, List.nil_append, Env.Satisfies, Expr.eval_minus,
    Expr.eval_plus, Expr.eval_times, Expr.eval_power, Expr.eval_numeral, Expr.eval_n, Expr.eval_seq,
    Int.sub_eq_zero]
  refine ⟨?_, ?_, ?_, ?_, ?_, diagonalSequences_satisfies⟩ <;>
    simp only [fourSequences, diagonalSequences, Nat.add_zero, ← a_eq, ← T_eq] <;> intro n _
  · exact H_four_succ n
  · exact J_succ n
  · exact S_succ n
  · exact X_succ n
  · exact Y_succ n

end Hardinian
