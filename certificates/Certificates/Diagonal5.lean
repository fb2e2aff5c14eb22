module

public import Hardinian.Square.Diagonal

/-!
# The diagonal of r = 5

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

namespace Certificates.Diagonal5

def diagonal5 : List Nat := [
  0,
  0,
  0,
  0,
  0,
  0,
  1,
  923,
  414638,
  141905658,
  44926520946,
  14490345222595,
  4982468227997168,
  1856518533812384105,
  750167381136816327009,
  326628155352701098746754,
  151933161224857150407326456,
  74864085012461648054019799968,
  38785037369022058785365519932029,
  20992964918131508942275130540199819,
  11808849044045066009771374112535183393]

theorem diagonal5_checked : checkDiagonal 5 diagonal5 = true := by decide +kernel

theorem H_5_1_1 : H 5 1 1 = 0 :=
  checkDiagonal_sound diagonal5_checked 1 rfl

theorem H_5_2_2 : H 5 2 2 = 0 :=
  checkDiagonal_sound diagonal5_checked 2 rfl

theorem H_5_3_3 : H 5 3 3 = 0 :=
  checkDiagonal_sound diagonal5_checked 3 rfl

theorem H_5_4_4 : H 5 4 4 = 0 :=
  checkDiagonal_sound diagonal5_checked 4 rfl

theorem H_5_5_5 : H 5 5 5 = 0 :=
  checkDiagonal_sound diagonal5_checked 5 rfl

theorem H_5_6_6 : H 5 6 6 = 1 :=
  checkDiagonal_sound diagonal5_checked 6 rfl

theorem H_5_7_7 : H 5 7 7 = 923 :=
  checkDiagonal_sound diagonal5_checked 7 rfl

theorem H_5_8_8 : H 5 8 8 = 414638 :=
  checkDiagonal_sound diagonal5_checked 8 rfl

theorem H_5_9_9 : H 5 9 9 = 141905658 :=
  checkDiagonal_sound diagonal5_checked 9 rfl

theorem H_5_10_10 : H 5 10 10 = 44926520946 :=
  checkDiagonal_sound diagonal5_checked 10 rfl

theorem H_5_11_11 : H 5 11 11 = 14490345222595 :=
  checkDiagonal_sound diagonal5_checked 11 rfl

theorem H_5_12_12 : H 5 12 12 = 4982468227997168 :=
  checkDiagonal_sound diagonal5_checked 12 rfl

theorem H_5_13_13 : H 5 13 13 = 1856518533812384105 :=
  checkDiagonal_sound diagonal5_checked 13 rfl

theorem H_5_14_14 : H 5 14 14 = 750167381136816327009 :=
  checkDiagonal_sound diagonal5_checked 14 rfl

theorem H_5_15_15 : H 5 15 15 = 326628155352701098746754 :=
  checkDiagonal_sound diagonal5_checked 15 rfl

theorem H_5_16_16 : H 5 16 16 = 151933161224857150407326456 :=
  checkDiagonal_sound diagonal5_checked 16 rfl

theorem H_5_17_17 : H 5 17 17 = 74864085012461648054019799968 :=
  checkDiagonal_sound diagonal5_checked 17 rfl

theorem H_5_18_18 : H 5 18 18 = 38785037369022058785365519932029 :=
  checkDiagonal_sound diagonal5_checked 18 rfl

theorem H_5_19_19 : H 5 19 19 = 20992964918131508942275130540199819 :=
  checkDiagonal_sound diagonal5_checked 19 rfl

theorem H_5_20_20 : H 5 20 20 = 11808849044045066009771374112535183393 :=
  checkDiagonal_sound diagonal5_checked 20 rfl

end Certificates.Diagonal5
