module

public import Hardinian.Basic.Sum

/-!
# Counting with weights

`Total P w s` says that finitely many objects satisfy `P` and that their weights add up to `s`.
The lemmas are the usual rules of counting: bijections, and choices made one after the other.
-/

@[expose] public noncomputable section

namespace Hardinian

variable {α β : Type}

/-- The weights `w` of the objects that satisfy `P` add up to `s`. -/
def Total (P : α → Prop) (w : α → Int) (s : Int) : Prop :=
  ∃ l : List α, l.Nodup ∧ (∀ a, a ∈ l ↔ P a) ∧ sum l w = s

theorem nodup_map {l : List α} {φ : α → β} (h : l.Nodup)
    (injective : ∀ a ∈ l, ∀ b ∈ l, φ a = φ b → a = b) : (l.map φ).Nodup :=
  List.pairwise_map.mpr (h.imp_of_mem fun ha hb ne eq => ne (injective _ ha _ hb eq))

theorem nodup_flatMap {l : List α} {φ : α → List β} (h : l.Nodup) (each : ∀ a ∈ l, (φ a).Nodup)
    (disjoint : ∀ a b x, x ∈ φ a → x ∈ φ b → a = b) : (l.flatMap φ).Nodup :=
  List.pairwise_flatMap.mpr
    ⟨each, h.imp fun ne _ hx _ hy eq => ne (disjoint _ _ _ hx (eq ▸ hy))⟩

theorem mem_words {letters : List α} {n : Nat} {c : List α} :
    c ∈ words letters n ↔ c.length = n ∧ ∀ x ∈ c, x ∈ letters := by
  induction n generalizing c with
  | zero => cases c <;> simp [words]
  | succ n ih => cases c <;> simp [words, ih] <;> grind

theorem nodup_words {letters : List α} (h : letters.Nodup) (n : Nat) : (words letters n).Nodup := by
  induction n with
  | zero => simp [words]
  | succ n ih => exact nodup_flatMap h (fun _ _ => nodup_map ih (by simp)) (by simp; grind)

theorem length_words (letters : List α) (n : Nat) :
    (words letters n).length = letters.length ^ n := by
  induction n with
  | zero => rfl
  | succ n ih => simp [words, ih, Nat.pow_succ', List.map_const']

theorem sum_words_succ (letters : List α) (n : Nat) (f : List α → Int) :
    sum (words letters (n + 1)) f
      = sum letters fun x => sum (words letters n) fun w => f (x :: w) := by
  simp [words, sum_flatMap]

namespace Total

variable {P Q : α → Prop} {w v : α → Int} {s t : Int}

theorem unique (h : Total P w s) (h' : Total P w t) : s = t := by
  obtain ⟨l, nodup, mem, rfl⟩ := h
  obtain ⟨l', nodup', mem', rfl⟩ := h'
  have same : ∀ a, a ∈ l ↔ a ∈ l' := fun a => (mem a).trans (mem' a).symm
  clear mem mem'
  induction l generalizing l' with
  | nil => simp [List.eq_nil_iff_forall_not_mem.mpr fun a ha => by simpa using (same a).mpr ha]
  | cons x l ih =>
    obtain ⟨p, q, rfl⟩ := List.append_of_mem ((same x).mp (by simp))
    have := ih (List.nodup_cons.mp nodup).2 (p ++ q) (by grind) (by grind)
    simp at this ⊢
    omega

theorem bijection {Q : β → Prop} {v : β → Int} (h : Total P w s) (φ : α → β) (ψ : β → α)
    (forth : ∀ a, P a → Q (φ a) ∧ ψ (φ a) = a ∧ v (φ a) = w a)
    (back : ∀ b, Q b → P (ψ b) ∧ φ (ψ b) = b) : Total Q v s := by
  obtain ⟨l, nodup, mem, rfl⟩ := h
  have forth := fun a ha => forth a ((mem a).mp ha)
  refine ⟨l.map φ, nodup_map nodup fun a ha b hb eq => ?_, fun b => ⟨?_, fun hb => ?_⟩, ?_⟩
  · rw [← (forth a ha).2.1, eq, (forth b hb).2.1]
  · simp only [List.mem_map]; rintro ⟨a, ha, rfl⟩; exact (forth a ha).1
  · exact List.mem_map.mpr ⟨ψ b, (mem _).mpr (back b hb).1, (back b hb).2⟩
  · rw [sum_map]; exact sum_congr fun a ha => (forth a ha).2.2

theorem congr (h : Total P w s) (same : ∀ a, P a ↔ Q a) (weight : ∀ a, P a → v a = w a) :
    Total Q v s :=
  h.bijection id id (fun a ha => ⟨(same a).mp ha, rfl, weight a ha⟩)
    fun a ha => ⟨(same a).mpr ha, rfl⟩

/-- Choose `a`, and then `b` depending on it. -/
theorem sigma {R : α → β → Prop} {u : α → β → Int} (h : Total P w s)
    (each : ∀ a, P a → Total (R a) (u a) (w a)) :
    Total (fun p : α × β => P p.1 ∧ R p.1 p.2) (fun p => u p.1 p.2) s := by
  obtain ⟨l, nodup, mem, rfl⟩ := h
  have each : ∀ a, ∃ m : List β, a ∈ l → m.Nodup ∧ (∀ b, b ∈ m ↔ R a b) ∧ sum m (u a) = w a := by
    intro a
    by_cases ha : a ∈ l
    · exact (each a ((mem a).mp ha)).imp fun _ hm _ => hm
    · exact ⟨[], fun h => absurd h ha⟩
  obtain ⟨m, hm⟩ := Classical.axiomOfChoice each
  refine ⟨l.flatMap fun a => (m a).map (a, ·), ?_, fun ⟨a, b⟩ => ?_, ?_⟩
  · exact nodup_flatMap nodup (fun a ha => nodup_map (hm a ha).1 (by simp)) (by simp; grind)
  · simp; grind
  · rw [sum_flatMap]; exact sum_congr fun a ha => by simpa using (hm a ha).2.2

theorem prod {R : β → Prop} {u : β → Int} (h : Total P w s) (h' : Total R u t) :
    Total (fun p : α × β => P p.1 ∧ R p.2) (fun p => w p.1 * u p.2) (s * t) := by
  obtain ⟨l, nodup, mem, rfl⟩ := h
  obtain ⟨m, nodup', mem', rfl⟩ := h'
  exact sigma (R := fun _ => R) (u := fun a b => w a * u b) ⟨l, nodup, mem, sum_mul_right _⟩
    fun a _ => ⟨m, nodup', mem', sum_mul_left _⟩

/-- A condition may move from the weight into the predicate. -/
theorem restrict [DecidablePred Q] (h : Total P (fun a => if Q a then w a else 0) s) :
    Total (fun a => P a ∧ Q a) w s := by
  obtain ⟨l, nodup, mem, rfl⟩ := h
  exact ⟨l.filter (Q ·), nodup.sublist List.filter_sublist, by simp [mem], by simp [sum_filter]⟩

end Total

end Hardinian
