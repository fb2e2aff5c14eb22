module

public import Hardinian.Square.Diagonal

/-!
# The diagonal of r = 4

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

namespace Certificates.Diagonal4

def diagonal4 : List Nat := [
  0,
  0,
  0,
  0,
  0,
  1,
  251,
  35176,
  4105312,
  466029138,
  54944041476,
  6886218018445,
  920364154307990,
  130498580283240363,
  19482086451147555715,
  3039784702880850466554,
  492560752706827973431360,
  82451674043232981553367317,
  14196926753609833253834234271,
  2505622329637144665242959495248,
  451961612094661562834656717586793]

theorem diagonal4_checked : checkDiagonal 4 diagonal4 = true := by decide +kernel

theorem H_4_1_1 : H 4 1 1 = 0 :=
  checkDiagonal_sound diagonal4_checked 1 rfl

theorem H_4_2_2 : H 4 2 2 = 0 :=
  checkDiagonal_sound diagonal4_checked 2 rfl

theorem H_4_3_3 : H 4 3 3 = 0 :=
  checkDiagonal_sound diagonal4_checked 3 rfl

theorem H_4_4_4 : H 4 4 4 = 0 :=
  checkDiagonal_sound diagonal4_checked 4 rfl

theorem H_4_5_5 : H 4 5 5 = 1 :=
  checkDiagonal_sound diagonal4_checked 5 rfl

theorem H_4_6_6 : H 4 6 6 = 251 :=
  checkDiagonal_sound diagonal4_checked 6 rfl

theorem H_4_7_7 : H 4 7 7 = 35176 :=
  checkDiagonal_sound diagonal4_checked 7 rfl

theorem H_4_8_8 : H 4 8 8 = 4105312 :=
  checkDiagonal_sound diagonal4_checked 8 rfl

theorem H_4_9_9 : H 4 9 9 = 466029138 :=
  checkDiagonal_sound diagonal4_checked 9 rfl

theorem H_4_10_10 : H 4 10 10 = 54944041476 :=
  checkDiagonal_sound diagonal4_checked 10 rfl

theorem H_4_11_11 : H 4 11 11 = 6886218018445 :=
  checkDiagonal_sound diagonal4_checked 11 rfl

theorem H_4_12_12 : H 4 12 12 = 920364154307990 :=
  checkDiagonal_sound diagonal4_checked 12 rfl

theorem H_4_13_13 : H 4 13 13 = 130498580283240363 :=
  checkDiagonal_sound diagonal4_checked 13 rfl

theorem H_4_14_14 : H 4 14 14 = 19482086451147555715 :=
  checkDiagonal_sound diagonal4_checked 14 rfl

theorem H_4_15_15 : H 4 15 15 = 3039784702880850466554 :=
  checkDiagonal_sound diagonal4_checked 15 rfl

theorem H_4_16_16 : H 4 16 16 = 492560752706827973431360 :=
  checkDiagonal_sound diagonal4_checked 16 rfl

theorem H_4_17_17 : H 4 17 17 = 82451674043232981553367317 :=
  checkDiagonal_sound diagonal4_checked 17 rfl

theorem H_4_18_18 : H 4 18 18 = 14196926753609833253834234271 :=
  checkDiagonal_sound diagonal4_checked 18 rfl

theorem H_4_19_19 : H 4 19 19 = 2505622329637144665242959495248 :=
  checkDiagonal_sound diagonal4_checked 19 rfl

theorem H_4_20_20 : H 4 20 20 = 451961612094661562834656717586793 :=
  checkDiagonal_sound diagonal4_checked 20 rfl

end Certificates.Diagonal4
