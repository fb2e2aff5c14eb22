module

public import Hardinian.Counter.Count

/-!
# The table of r = 1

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

namespace Certificates.Table1

def table1 : List (Nat × Nat × Nat) := [
  (1, 1, 0),
  (1, 2, 1),
  (1, 3, 2),
  (1, 4, 3),
  (1, 5, 4),
  (1, 6, 5),
  (1, 7, 6),
  (1, 8, 7),
  (1, 9, 8),
  (1, 10, 9),
  (2, 1, 1),
  (2, 2, 1),
  (2, 3, 5),
  (2, 4, 9),
  (2, 5, 13),
  (2, 6, 17),
  (2, 7, 21),
  (2, 8, 25),
  (2, 9, 29),
  (2, 10, 33),
  (3, 1, 2),
  (3, 2, 5),
  (3, 3, 5),
  (3, 4, 21),
  (3, 5, 37),
  (3, 6, 53),
  (3, 7, 69),
  (3, 8, 85),
  (3, 9, 101),
  (3, 10, 117),
  (4, 1, 3),
  (4, 2, 9),
  (4, 3, 21),
  (4, 4, 21),
  (4, 5, 85),
  (4, 6, 149),
  (4, 7, 213),
  (4, 8, 277),
  (4, 9, 341),
  (4, 10, 405),
  (5, 1, 4),
  (5, 2, 13),
  (5, 3, 37),
  (5, 4, 85),
  (5, 5, 85),
  (5, 6, 341),
  (5, 7, 597),
  (5, 8, 853),
  (5, 9, 1109),
  (5, 10, 1365),
  (6, 1, 5),
  (6, 2, 17),
  (6, 3, 53),
  (6, 4, 149),
  (6, 5, 341),
  (6, 6, 341),
  (6, 7, 1365),
  (6, 8, 2389),
  (6, 9, 3413),
  (6, 10, 4437),
  (7, 1, 6),
  (7, 2, 21),
  (7, 3, 69),
  (7, 4, 213),
  (7, 5, 597),
  (7, 6, 1365),
  (7, 7, 1365),
  (7, 8, 5461),
  (7, 9, 9557),
  (7, 10, 13653),
  (8, 1, 7),
  (8, 2, 25),
  (8, 3, 85),
  (8, 4, 277),
  (8, 5, 853),
  (8, 6, 2389),
  (8, 7, 5461),
  (8, 8, 5461),
  (8, 9, 21845),
  (8, 10, 38229),
  (9, 1, 8),
  (9, 2, 29),
  (9, 3, 101),
  (9, 4, 341),
  (9, 5, 1109),
  (9, 6, 3413),
  (9, 7, 9557),
  (9, 8, 21845),
  (9, 9, 21845),
  (9, 10, 87381),
  (10, 1, 9),
  (10, 2, 33),
  (10, 3, 117),
  (10, 4, 405),
  (10, 5, 1365),
  (10, 6, 4437),
  (10, 7, 13653),
  (10, 8, 38229),
  (10, 9, 87381),
  (10, 10, 87381)]

theorem table1_checked : checkTerms 1 table1 = true := by decide +kernel

theorem H_1_1_1 : H 1 1 1 = 0 := checkTerms_sound table1_checked 0 rfl
theorem H_1_1_2 : H 1 1 2 = 1 := checkTerms_sound table1_checked 1 rfl
theorem H_1_1_3 : H 1 1 3 = 2 := checkTerms_sound table1_checked 2 rfl
theorem H_1_1_4 : H 1 1 4 = 3 := checkTerms_sound table1_checked 3 rfl
theorem H_1_1_5 : H 1 1 5 = 4 := checkTerms_sound table1_checked 4 rfl
theorem H_1_1_6 : H 1 1 6 = 5 := checkTerms_sound table1_checked 5 rfl
theorem H_1_1_7 : H 1 1 7 = 6 := checkTerms_sound table1_checked 6 rfl
theorem H_1_1_8 : H 1 1 8 = 7 := checkTerms_sound table1_checked 7 rfl
theorem H_1_1_9 : H 1 1 9 = 8 := checkTerms_sound table1_checked 8 rfl
theorem H_1_1_10 : H 1 1 10 = 9 := checkTerms_sound table1_checked 9 rfl
theorem H_1_2_1 : H 1 2 1 = 1 := checkTerms_sound table1_checked 10 rfl
theorem H_1_2_2 : H 1 2 2 = 1 := checkTerms_sound table1_checked 11 rfl
theorem H_1_2_3 : H 1 2 3 = 5 := checkTerms_sound table1_checked 12 rfl
theorem H_1_2_4 : H 1 2 4 = 9 := checkTerms_sound table1_checked 13 rfl
theorem H_1_2_5 : H 1 2 5 = 13 := checkTerms_sound table1_checked 14 rfl
theorem H_1_2_6 : H 1 2 6 = 17 := checkTerms_sound table1_checked 15 rfl
theorem H_1_2_7 : H 1 2 7 = 21 := checkTerms_sound table1_checked 16 rfl
theorem H_1_2_8 : H 1 2 8 = 25 := checkTerms_sound table1_checked 17 rfl
theorem H_1_2_9 : H 1 2 9 = 29 := checkTerms_sound table1_checked 18 rfl
theorem H_1_2_10 : H 1 2 10 = 33 := checkTerms_sound table1_checked 19 rfl
theorem H_1_3_1 : H 1 3 1 = 2 := checkTerms_sound table1_checked 20 rfl
theorem H_1_3_2 : H 1 3 2 = 5 := checkTerms_sound table1_checked 21 rfl
theorem H_1_3_3 : H 1 3 3 = 5 := checkTerms_sound table1_checked 22 rfl
theorem H_1_3_4 : H 1 3 4 = 21 := checkTerms_sound table1_checked 23 rfl
theorem H_1_3_5 : H 1 3 5 = 37 := checkTerms_sound table1_checked 24 rfl
theorem H_1_3_6 : H 1 3 6 = 53 := checkTerms_sound table1_checked 25 rfl
theorem H_1_3_7 : H 1 3 7 = 69 := checkTerms_sound table1_checked 26 rfl
theorem H_1_3_8 : H 1 3 8 = 85 := checkTerms_sound table1_checked 27 rfl
theorem H_1_3_9 : H 1 3 9 = 101 := checkTerms_sound table1_checked 28 rfl
theorem H_1_3_10 : H 1 3 10 = 117 := checkTerms_sound table1_checked 29 rfl
theorem H_1_4_1 : H 1 4 1 = 3 := checkTerms_sound table1_checked 30 rfl
theorem H_1_4_2 : H 1 4 2 = 9 := checkTerms_sound table1_checked 31 rfl
theorem H_1_4_3 : H 1 4 3 = 21 := checkTerms_sound table1_checked 32 rfl
theorem H_1_4_4 : H 1 4 4 = 21 := checkTerms_sound table1_checked 33 rfl
theorem H_1_4_5 : H 1 4 5 = 85 := checkTerms_sound table1_checked 34 rfl
theorem H_1_4_6 : H 1 4 6 = 149 := checkTerms_sound table1_checked 35 rfl
theorem H_1_4_7 : H 1 4 7 = 213 := checkTerms_sound table1_checked 36 rfl
theorem H_1_4_8 : H 1 4 8 = 277 := checkTerms_sound table1_checked 37 rfl
theorem H_1_4_9 : H 1 4 9 = 341 := checkTerms_sound table1_checked 38 rfl
theorem H_1_4_10 : H 1 4 10 = 405 := checkTerms_sound table1_checked 39 rfl
theorem H_1_5_1 : H 1 5 1 = 4 := checkTerms_sound table1_checked 40 rfl
theorem H_1_5_2 : H 1 5 2 = 13 := checkTerms_sound table1_checked 41 rfl
theorem H_1_5_3 : H 1 5 3 = 37 := checkTerms_sound table1_checked 42 rfl
theorem H_1_5_4 : H 1 5 4 = 85 := checkTerms_sound table1_checked 43 rfl
theorem H_1_5_5 : H 1 5 5 = 85 := checkTerms_sound table1_checked 44 rfl
theorem H_1_5_6 : H 1 5 6 = 341 := checkTerms_sound table1_checked 45 rfl
theorem H_1_5_7 : H 1 5 7 = 597 := checkTerms_sound table1_checked 46 rfl
theorem H_1_5_8 : H 1 5 8 = 853 := checkTerms_sound table1_checked 47 rfl
theorem H_1_5_9 : H 1 5 9 = 1109 := checkTerms_sound table1_checked 48 rfl
theorem H_1_5_10 : H 1 5 10 = 1365 := checkTerms_sound table1_checked 49 rfl
theorem H_1_6_1 : H 1 6 1 = 5 := checkTerms_sound table1_checked 50 rfl
theorem H_1_6_2 : H 1 6 2 = 17 := checkTerms_sound table1_checked 51 rfl
theorem H_1_6_3 : H 1 6 3 = 53 := checkTerms_sound table1_checked 52 rfl
theorem H_1_6_4 : H 1 6 4 = 149 := checkTerms_sound table1_checked 53 rfl
theorem H_1_6_5 : H 1 6 5 = 341 := checkTerms_sound table1_checked 54 rfl
theorem H_1_6_6 : H 1 6 6 = 341 := checkTerms_sound table1_checked 55 rfl
theorem H_1_6_7 : H 1 6 7 = 1365 := checkTerms_sound table1_checked 56 rfl
theorem H_1_6_8 : H 1 6 8 = 2389 := checkTerms_sound table1_checked 57 rfl
theorem H_1_6_9 : H 1 6 9 = 3413 := checkTerms_sound table1_checked 58 rfl
theorem H_1_6_10 : H 1 6 10 = 4437 := checkTerms_sound table1_checked 59 rfl
theorem H_1_7_1 : H 1 7 1 = 6 := checkTerms_sound table1_checked 60 rfl
theorem H_1_7_2 : H 1 7 2 = 21 := checkTerms_sound table1_checked 61 rfl
theorem H_1_7_3 : H 1 7 3 = 69 := checkTerms_sound table1_checked 62 rfl
theorem H_1_7_4 : H 1 7 4 = 213 := checkTerms_sound table1_checked 63 rfl
theorem H_1_7_5 : H 1 7 5 = 597 := checkTerms_sound table1_checked 64 rfl
theorem H_1_7_6 : H 1 7 6 = 1365 := checkTerms_sound table1_checked 65 rfl
theorem H_1_7_7 : H 1 7 7 = 1365 := checkTerms_sound table1_checked 66 rfl
theorem H_1_7_8 : H 1 7 8 = 5461 := checkTerms_sound table1_checked 67 rfl
theorem H_1_7_9 : H 1 7 9 = 9557 := checkTerms_sound table1_checked 68 rfl
theorem H_1_7_10 : H 1 7 10 = 13653 := checkTerms_sound table1_checked 69 rfl
theorem H_1_8_1 : H 1 8 1 = 7 := checkTerms_sound table1_checked 70 rfl
theorem H_1_8_2 : H 1 8 2 = 25 := checkTerms_sound table1_checked 71 rfl
theorem H_1_8_3 : H 1 8 3 = 85 := checkTerms_sound table1_checked 72 rfl
theorem H_1_8_4 : H 1 8 4 = 277 := checkTerms_sound table1_checked 73 rfl
theorem H_1_8_5 : H 1 8 5 = 853 := checkTerms_sound table1_checked 74 rfl
theorem H_1_8_6 : H 1 8 6 = 2389 := checkTerms_sound table1_checked 75 rfl
theorem H_1_8_7 : H 1 8 7 = 5461 := checkTerms_sound table1_checked 76 rfl
theorem H_1_8_8 : H 1 8 8 = 5461 := checkTerms_sound table1_checked 77 rfl
theorem H_1_8_9 : H 1 8 9 = 21845 := checkTerms_sound table1_checked 78 rfl
theorem H_1_8_10 : H 1 8 10 = 38229 := checkTerms_sound table1_checked 79 rfl
theorem H_1_9_1 : H 1 9 1 = 8 := checkTerms_sound table1_checked 80 rfl
theorem H_1_9_2 : H 1 9 2 = 29 := checkTerms_sound table1_checked 81 rfl
theorem H_1_9_3 : H 1 9 3 = 101 := checkTerms_sound table1_checked 82 rfl
theorem H_1_9_4 : H 1 9 4 = 341 := checkTerms_sound table1_checked 83 rfl
theorem H_1_9_5 : H 1 9 5 = 1109 := checkTerms_sound table1_checked 84 rfl
theorem H_1_9_6 : H 1 9 6 = 3413 := checkTerms_sound table1_checked 85 rfl
theorem H_1_9_7 : H 1 9 7 = 9557 := checkTerms_sound table1_checked 86 rfl
theorem H_1_9_8 : H 1 9 8 = 21845 := checkTerms_sound table1_checked 87 rfl
theorem H_1_9_9 : H 1 9 9 = 21845 := checkTerms_sound table1_checked 88 rfl
theorem H_1_9_10 : H 1 9 10 = 87381 := checkTerms_sound table1_checked 89 rfl
theorem H_1_10_1 : H 1 10 1 = 9 := checkTerms_sound table1_checked 90 rfl
theorem H_1_10_2 : H 1 10 2 = 33 := checkTerms_sound table1_checked 91 rfl
theorem H_1_10_3 : H 1 10 3 = 117 := checkTerms_sound table1_checked 92 rfl
theorem H_1_10_4 : H 1 10 4 = 405 := checkTerms_sound table1_checked 93 rfl
theorem H_1_10_5 : H 1 10 5 = 1365 := checkTerms_sound table1_checked 94 rfl
theorem H_1_10_6 : H 1 10 6 = 4437 := checkTerms_sound table1_checked 95 rfl
theorem H_1_10_7 : H 1 10 7 = 13653 := checkTerms_sound table1_checked 96 rfl
theorem H_1_10_8 : H 1 10 8 = 38229 := checkTerms_sound table1_checked 97 rfl
theorem H_1_10_9 : H 1 10 9 = 87381 := checkTerms_sound table1_checked 98 rfl
theorem H_1_10_10 : H 1 10 10 = 87381 := checkTerms_sound table1_checked 99 rfl

end Certificates.Table1
