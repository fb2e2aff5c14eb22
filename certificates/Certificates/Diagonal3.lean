module

public import Hardinian.Square.Diagonal

/-!
# The diagonal of r = 3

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

namespace Certificates.Diagonal3

def diagonal3 : List Nat := [
  0,
  0,
  0,
  0,
  1,
  69,
  3072,
  122833,
  4915726,
  204051186,
  8849413857,
  399736867216,
  18698541563923,
  900653139548828,
  44458651801451163,
  2240500172425946056,
  114922424191743943701,
  5985232324581998309113,
  315879022416448194306768,
  16866530575466182807473867,
  909949468518210982067804594,
  49546225698236313520912253881,
  2720166754877070803387321887120,
  150460342868943700305640582398675,
  8378936691714574760295136083583638,
  469499413001337636773678811530432959,
  26456521357207742126707061387576658514,
  1498587496065051334435366595042532586893,
  85291702522613593127783758723448686998888,
  4875850342066900382194332952666368891039805,
  279881050776613993048411376882484174250086652,
  16126921349447406810820100239500202577063851049,
  932550270570784096863444708624283359278506161846,
  54104679354272106164050703866853027101684564787610,
  3148819625588015687330026126139552048734532202418753,
  183792650202053245815141654437277279432154482063560980,
  10757227178583283653613027427662811014834815912668877219,
  631241279023965514573233662296337767547141358317501644662]

theorem diagonal3_checked : checkDiagonal 3 diagonal3 = true := by decide +kernel

theorem H_3_1_1 : H 3 1 1 = 0 :=
  checkDiagonal_sound diagonal3_checked 1 rfl

theorem H_3_2_2 : H 3 2 2 = 0 :=
  checkDiagonal_sound diagonal3_checked 2 rfl

theorem H_3_3_3 : H 3 3 3 = 0 :=
  checkDiagonal_sound diagonal3_checked 3 rfl

theorem H_3_4_4 : H 3 4 4 = 1 :=
  checkDiagonal_sound diagonal3_checked 4 rfl

theorem H_3_5_5 : H 3 5 5 = 69 :=
  checkDiagonal_sound diagonal3_checked 5 rfl

theorem H_3_6_6 : H 3 6 6 = 3072 :=
  checkDiagonal_sound diagonal3_checked 6 rfl

theorem H_3_7_7 : H 3 7 7 = 122833 :=
  checkDiagonal_sound diagonal3_checked 7 rfl

theorem H_3_8_8 : H 3 8 8 = 4915726 :=
  checkDiagonal_sound diagonal3_checked 8 rfl

theorem H_3_9_9 : H 3 9 9 = 204051186 :=
  checkDiagonal_sound diagonal3_checked 9 rfl

theorem H_3_10_10 : H 3 10 10 = 8849413857 :=
  checkDiagonal_sound diagonal3_checked 10 rfl

theorem H_3_11_11 : H 3 11 11 = 399736867216 :=
  checkDiagonal_sound diagonal3_checked 11 rfl

theorem H_3_12_12 : H 3 12 12 = 18698541563923 :=
  checkDiagonal_sound diagonal3_checked 12 rfl

theorem H_3_13_13 : H 3 13 13 = 900653139548828 :=
  checkDiagonal_sound diagonal3_checked 13 rfl

theorem H_3_14_14 : H 3 14 14 = 44458651801451163 :=
  checkDiagonal_sound diagonal3_checked 14 rfl

theorem H_3_15_15 : H 3 15 15 = 2240500172425946056 :=
  checkDiagonal_sound diagonal3_checked 15 rfl

theorem H_3_16_16 : H 3 16 16 = 114922424191743943701 :=
  checkDiagonal_sound diagonal3_checked 16 rfl

theorem H_3_17_17 : H 3 17 17 = 5985232324581998309113 :=
  checkDiagonal_sound diagonal3_checked 17 rfl

theorem H_3_18_18 : H 3 18 18 = 315879022416448194306768 :=
  checkDiagonal_sound diagonal3_checked 18 rfl

theorem H_3_19_19 : H 3 19 19 = 16866530575466182807473867 :=
  checkDiagonal_sound diagonal3_checked 19 rfl

theorem H_3_20_20 : H 3 20 20 = 909949468518210982067804594 :=
  checkDiagonal_sound diagonal3_checked 20 rfl

theorem H_3_21_21 : H 3 21 21 = 49546225698236313520912253881 :=
  checkDiagonal_sound diagonal3_checked 21 rfl

theorem H_3_22_22 : H 3 22 22 = 2720166754877070803387321887120 :=
  checkDiagonal_sound diagonal3_checked 22 rfl

theorem H_3_23_23 : H 3 23 23 = 150460342868943700305640582398675 :=
  checkDiagonal_sound diagonal3_checked 23 rfl

theorem H_3_24_24 : H 3 24 24 = 8378936691714574760295136083583638 :=
  checkDiagonal_sound diagonal3_checked 24 rfl

theorem H_3_25_25 : H 3 25 25 = 469499413001337636773678811530432959 :=
  checkDiagonal_sound diagonal3_checked 25 rfl

theorem H_3_26_26 : H 3 26 26 = 26456521357207742126707061387576658514 :=
  checkDiagonal_sound diagonal3_checked 26 rfl

theorem H_3_27_27 : H 3 27 27 = 1498587496065051334435366595042532586893 :=
  checkDiagonal_sound diagonal3_checked 27 rfl

theorem H_3_28_28 : H 3 28 28 = 85291702522613593127783758723448686998888 :=
  checkDiagonal_sound diagonal3_checked 28 rfl

theorem H_3_29_29 : H 3 29 29 = 4875850342066900382194332952666368891039805 :=
  checkDiagonal_sound diagonal3_checked 29 rfl

theorem H_3_30_30 : H 3 30 30 = 279881050776613993048411376882484174250086652 :=
  checkDiagonal_sound diagonal3_checked 30 rfl

theorem H_3_31_31 : H 3 31 31 = 16126921349447406810820100239500202577063851049 :=
  checkDiagonal_sound diagonal3_checked 31 rfl

theorem H_3_32_32 : H 3 32 32 = 932550270570784096863444708624283359278506161846 :=
  checkDiagonal_sound diagonal3_checked 32 rfl

theorem H_3_33_33 : H 3 33 33 = 54104679354272106164050703866853027101684564787610 :=
  checkDiagonal_sound diagonal3_checked 33 rfl

theorem H_3_34_34 : H 3 34 34 = 3148819625588015687330026126139552048734532202418753 :=
  checkDiagonal_sound diagonal3_checked 34 rfl

theorem H_3_35_35 : H 3 35 35 = 183792650202053245815141654437277279432154482063560980 :=
  checkDiagonal_sound diagonal3_checked 35 rfl

theorem H_3_36_36 : H 3 36 36 = 10757227178583283653613027427662811014834815912668877219 :=
  checkDiagonal_sound diagonal3_checked 36 rfl

theorem H_3_37_37 : H 3 37 37 = 631241279023965514573233662296337767547141358317501644662 :=
  checkDiagonal_sound diagonal3_checked 37 rfl

end Certificates.Diagonal3
