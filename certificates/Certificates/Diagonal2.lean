module

public import Hardinian.Square.Diagonal

/-!
# The diagonal of r = 2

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

namespace Certificates.Diagonal2

def diagonal2 : List Nat := [
  0,
  0,
  0,
  1,
  19,
  268,
  3568,
  47698,
  649712,
  9023385,
  127419681,
  1823918697,
  26398702645,
  385582981615,
  5674890516295,
  84060883775765,
  1252066289632643,
  18738613233957420,
  281620474177057788,
  4248088188086420832,
  64290523406324922880,
  975830464322173456704,
  14850742002311881225488,
  226547336492483013279388,
  3463477599521304894420136,
  53055002867950934581755010,
  814196129458535463283681310,
  12515761528347361046998694850,
  192688236724840975842818003334,
  2970798117955713392918707254876,
  45863453850514034083843279513972,
  708918500049411660274524809057602,
  10970490185056084630098708463002352,
  169950961711323001987462092191799193,
  2635480579545620444838374961705089785,
  40907977518723916972214026491065029589,
  635541529816904196745529070625664313213,
  9882013075470916243344848275529466770265]

theorem diagonal2_checked : checkDiagonal 2 diagonal2 = true := by decide +kernel

theorem H_2_1_1 : H 2 1 1 = 0 :=
  checkDiagonal_sound diagonal2_checked 1 rfl

theorem H_2_2_2 : H 2 2 2 = 0 :=
  checkDiagonal_sound diagonal2_checked 2 rfl

theorem H_2_3_3 : H 2 3 3 = 1 :=
  checkDiagonal_sound diagonal2_checked 3 rfl

theorem H_2_4_4 : H 2 4 4 = 19 :=
  checkDiagonal_sound diagonal2_checked 4 rfl

theorem H_2_5_5 : H 2 5 5 = 268 :=
  checkDiagonal_sound diagonal2_checked 5 rfl

theorem H_2_6_6 : H 2 6 6 = 3568 :=
  checkDiagonal_sound diagonal2_checked 6 rfl

theorem H_2_7_7 : H 2 7 7 = 47698 :=
  checkDiagonal_sound diagonal2_checked 7 rfl

theorem H_2_8_8 : H 2 8 8 = 649712 :=
  checkDiagonal_sound diagonal2_checked 8 rfl

theorem H_2_9_9 : H 2 9 9 = 9023385 :=
  checkDiagonal_sound diagonal2_checked 9 rfl

theorem H_2_10_10 : H 2 10 10 = 127419681 :=
  checkDiagonal_sound diagonal2_checked 10 rfl

theorem H_2_11_11 : H 2 11 11 = 1823918697 :=
  checkDiagonal_sound diagonal2_checked 11 rfl

theorem H_2_12_12 : H 2 12 12 = 26398702645 :=
  checkDiagonal_sound diagonal2_checked 12 rfl

theorem H_2_13_13 : H 2 13 13 = 385582981615 :=
  checkDiagonal_sound diagonal2_checked 13 rfl

theorem H_2_14_14 : H 2 14 14 = 5674890516295 :=
  checkDiagonal_sound diagonal2_checked 14 rfl

theorem H_2_15_15 : H 2 15 15 = 84060883775765 :=
  checkDiagonal_sound diagonal2_checked 15 rfl

theorem H_2_16_16 : H 2 16 16 = 1252066289632643 :=
  checkDiagonal_sound diagonal2_checked 16 rfl

theorem H_2_17_17 : H 2 17 17 = 18738613233957420 :=
  checkDiagonal_sound diagonal2_checked 17 rfl

theorem H_2_18_18 : H 2 18 18 = 281620474177057788 :=
  checkDiagonal_sound diagonal2_checked 18 rfl

theorem H_2_19_19 : H 2 19 19 = 4248088188086420832 :=
  checkDiagonal_sound diagonal2_checked 19 rfl

theorem H_2_20_20 : H 2 20 20 = 64290523406324922880 :=
  checkDiagonal_sound diagonal2_checked 20 rfl

theorem H_2_21_21 : H 2 21 21 = 975830464322173456704 :=
  checkDiagonal_sound diagonal2_checked 21 rfl

theorem H_2_22_22 : H 2 22 22 = 14850742002311881225488 :=
  checkDiagonal_sound diagonal2_checked 22 rfl

theorem H_2_23_23 : H 2 23 23 = 226547336492483013279388 :=
  checkDiagonal_sound diagonal2_checked 23 rfl

theorem H_2_24_24 : H 2 24 24 = 3463477599521304894420136 :=
  checkDiagonal_sound diagonal2_checked 24 rfl

theorem H_2_25_25 : H 2 25 25 = 53055002867950934581755010 :=
  checkDiagonal_sound diagonal2_checked 25 rfl

theorem H_2_26_26 : H 2 26 26 = 814196129458535463283681310 :=
  checkDiagonal_sound diagonal2_checked 26 rfl

theorem H_2_27_27 : H 2 27 27 = 12515761528347361046998694850 :=
  checkDiagonal_sound diagonal2_checked 27 rfl

theorem H_2_28_28 : H 2 28 28 = 192688236724840975842818003334 :=
  checkDiagonal_sound diagonal2_checked 28 rfl

theorem H_2_29_29 : H 2 29 29 = 2970798117955713392918707254876 :=
  checkDiagonal_sound diagonal2_checked 29 rfl

theorem H_2_30_30 : H 2 30 30 = 45863453850514034083843279513972 :=
  checkDiagonal_sound diagonal2_checked 30 rfl

theorem H_2_31_31 : H 2 31 31 = 708918500049411660274524809057602 :=
  checkDiagonal_sound diagonal2_checked 31 rfl

theorem H_2_32_32 : H 2 32 32 = 10970490185056084630098708463002352 :=
  checkDiagonal_sound diagonal2_checked 32 rfl

theorem H_2_33_33 : H 2 33 33 = 169950961711323001987462092191799193 :=
  checkDiagonal_sound diagonal2_checked 33 rfl

theorem H_2_34_34 : H 2 34 34 = 2635480579545620444838374961705089785 :=
  checkDiagonal_sound diagonal2_checked 34 rfl

theorem H_2_35_35 : H 2 35 35 = 40907977518723916972214026491065029589 :=
  checkDiagonal_sound diagonal2_checked 35 rfl

theorem H_2_36_36 : H 2 36 36 = 635541529816904196745529070625664313213 :=
  checkDiagonal_sound diagonal2_checked 36 rfl

theorem H_2_37_37 : H 2 37 37 = 9882013075470916243344848275529466770265 :=
  checkDiagonal_sound diagonal2_checked 37 rfl

end Certificates.Diagonal2
