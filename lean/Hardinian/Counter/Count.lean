module

public import Hardinian.Arrays.Hooks
public import Hardinian.Counter.Tree

/-!
# A counter for every `r`, `n` and `k`

`count` runs the recursion `pairing` on trees. What is left after the top square is one tree that
does not depend on `n`, so the kernel computes it once for a whole column of the table.
-/

@[expose] public noncomputable section

namespace Hardinian

/-- The weights of the last column's marks below the square, after `m` steps of `pairing`. -/
def Tree.pair (m : Nat) : Tree → Tree → Tree :=
  m.rec (fun f g => f.scale g.value) fun _ pair f g => f.ifNil .nil <|
    (pair (f.step false).zero (g.step true).zero).add (pair (f.step false).one (g.step true).one)

/-- The tree whose totals are `H r k k`, `H r (k + 1) k`, and so on. -/
def columnTree (r k : Nat) : Tree := Tree.pair (k - 1) (.start 0 r) (.start 1 r)

/-- `H`, in a form that the kernel evaluates quickly. -/
def count (r n k : Nat) : Nat :=
  bif n.beq 0 || k.beq 0 then 0
  else bif k.ble n then (columnTree r k).total (n - k)
  else (columnTree r n).total (k - n)

theorem Tree.pair_succ (m : Nat) (f g : Tree) : Tree.pair (m + 1) f g = f.ifNil .nil
    ((pair m (f.step false).zero (g.step true).zero).add
      (pair m (f.step false).one (g.step true).one)) := rfl

theorem Tree.sum_pair (L m : Nat) (f g : Tree) :
    sum (bits L) (Tree.pair m f g).eval = pairing true L m f.eval g.eval := by
  induction m generalizing f g with
  | zero => exact (sum_congr fun c _ => eval_scale ..).trans (sum_mul_right _)
  | succ m ih =>
    have next (leak : Bool) (t : Tree) : advance leak false t.eval = (t.step leak).zero.eval ∧
        advance leak true t.eval = (t.step leak).one.eval :=
      ⟨funext fun c => (eval_step leak t _).symm, funext fun c => (eval_step leak t _).symm⟩
    rw [pair_succ]
    rcases f.ifNil_cases with rfl | e
    · simp [pairing_zero, ifNil]
    · rw [e, funext (eval_add _ _), sum_add, ih, ih]
      simp only [pairing, next]

theorem total_columnTree (r m L : Nat) :
    (columnTree r (m + 1)).total L = H r (L + (m + 1)) (m + 1) := by
  apply Int.ofNat_inj.mp
  rw [Tree.total_eq, columnTree, Tree.sum_pair, ← Nat.add_assoc, H_eq_pairing]
  congr 1 <;> funext c <;> simp only [Tree.eval_start, exactly, atMost] <;> grind

/-- The counter is right. -/
theorem count_eq_H (r n k : Nat) : count r n k = H r n k := by
  match n, k with
  | 0, _ | _ + 1, 0 => rw [H_empty _ _ _ (by simp)]; rfl
  | n + 1, k + 1 =>
    show (bif (k + 1).ble (n + 1) then _ else _) = _
    simp only [total_columnTree, cond_eq_ite, Nat.ble_eq]
    split
    · rw [Nat.sub_add_cancel ‹_›]
    · rw [Nat.sub_add_cancel (by omega), H_symm]

/-- A term certificate: the hypothesis is for `decide +kernel`. -/
theorem H_eq_of_count {r n k value : Nat} (h : (count r n k).beq value = true) : H r n k = value :=
  count_eq_H r n k ▸ Nat.eq_of_beq_eq_true h

/-- Check many terms `(n, k, value)` in one run of the kernel, which shares the work. -/
def checkTerms (r : Nat) (terms : List (Nat × Nat × Nat)) : Bool :=
  terms.all fun (n, k, value) => (count r n k).beq value

theorem checkTerms_sound {r : Nat} {terms : List (Nat × Nat × Nat)} (h : checkTerms r terms = true)
    (i : Nat) {n k value : Nat} (member : terms[i]? = some (n, k, value)) : H r n k = value :=
  H_eq_of_count (List.all_eq_true.mp h _ (List.mem_of_getElem? member))

end Hardinian
