module

public import Hardinian.Arrays.ClosedForms
public import Hardinian.Counter.Columns
public import Hardinian.Counter.Count
public import Hardinian.Definitions
public import Hardinian.Square.CharPoly
public import Hardinian.Square.Diagonal

/-!
# A certificate

Written by `hardinian certify`, in certificate format 1.
Do not edit. `hardinian check` checks this file again.
-/

@[expose] public noncomputable section

-- The kernel's work is large but finite, and one list of `simp` lemmas serves many goals.
set_option maxHeartbeats 0
set_option maxRecDepth 100000
set_option linter.unusedSimpArgs false

open Hardinian
open List (range)

theorem H_2_7_5 : H 2 7 5 = 16028 :=
  H_eq_of_count (by decide +kernel)

theorem H_3_12_12 : H 3 12 12 = 18698541563923 :=
  H_eq_of_diagonal (by decide +kernel)

theorem H_1_5_40 : H 1 5 40 = 9045 :=
  (H_symm ..).trans <| (H_one_rect _ _ (by decide) (by decide)).trans (by decide +kernel)

theorem H_0_3_4 : H 0 3 4 = 1 :=
  H_zero _ _ (by decide) (by decide)

theorem H_20_15_15 : H 20 15 15 = 0 :=
  H_square_eq_zero _ _ (by decide)

theorem H_3_column_3 (n : Nat) (h : 5 ≤ n) :
    3 * (H 3 n 3 : Int) = 160 * (n : Int) ^ 3 - 2124 * (n : Int) ^ 2 + 9539 * (n : Int) - 14493 := by
  have := checkColumn_sound (r := 3) (k := 3) (denominator := 3)
    (p := [-14493, 9539, -2124, 160]) (by decide +kernel) n h
  simp only [horner] at this
  grind

theorem H_3_column_3_sharp : let n : Nat := 4;
    3 * (H 3 n 3 : Int) ≠ 160 * (n : Int) ^ 3 - 2124 * (n : Int) ^ 2 + 9539 * (n : Int) - 14493 := by
  simp only [← count_eq_H]
  decide +kernel

theorem H_3_3_1000 : H 3 3 1000 = 52628508169 :=
  (H_symm ..).trans <| by have := H_3_column_3 1000 (by decide); omega

def table4 : List (Nat × Nat × Nat) := [
  (6, 5, 251)]

theorem table4_checked : checkTerms 4 table4 = true := by decide +kernel

theorem H_4_6_5 : H 4 6 5 = 251 := checkTerms_sound table4_checked 0 rfl

def diagonal5 : List Nat := [
  0,
  0,
  0,
  0,
  0,
  0,
  1,
  923]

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

theorem closed_form (n : Nat) (h : 1 ≤ n) : H 1 n n = (4 ^ (n - 1) - 1) / 3 := H_one_square n h

def rows : List (List Nat) := [
  [0, 1],
  [1, 1],
  [1, 1]]

theorem array : IsHardinian 1 3 2 rows := by decide +kernel
