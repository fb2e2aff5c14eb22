module

/-!
# Many integers in one numeral

Lean elaborates a numeral far more slowly than its kernel takes one apart, so certificates pack
their witnesses. Nothing needs to be proved here: a checker accepts or rejects whatever comes out.
-/

@[expose] public noncomputable section

namespace Hardinian

/-- `count` integers from the blocks of `width` decimal digits of `data`, last block first. A block
stands for its value less half of `10 ^ width`. -/
def unpack (width count : Nat) : Nat → List Int :=
  count.rec (fun _ => []) fun _ rest data =>
    Int.subNatNat (data.mod (Nat.pow 10 width)) ((Nat.pow 10 width).div 2)
      :: rest (data.div (Nat.pow 10 width))

/-- `n` lists, of lengths 1 to `n`, from the blocks of `data`. -/
def unpackTriangle (width n data : Nat) : List (List Int) :=
  (List.range n).map fun j => unpack width (j + 1) (data / 10 ^ (width * (j * (j + 1) / 2)))

end Hardinian
