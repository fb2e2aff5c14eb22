module

public import Hardinian.Counter.Count

/-!
# The table of r = 2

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

namespace Certificates.Table2

def table2 : List (Nat × Nat × Nat) := [
  (1, 1, 0),
  (1, 2, 0),
  (1, 3, 1),
  (1, 4, 3),
  (1, 5, 6),
  (1, 6, 10),
  (1, 7, 15),
  (1, 8, 21),
  (1, 9, 28),
  (1, 10, 36),
  (2, 1, 0),
  (2, 2, 0),
  (2, 3, 1),
  (2, 4, 9),
  (2, 5, 25),
  (2, 6, 49),
  (2, 7, 81),
  (2, 8, 121),
  (2, 9, 169),
  (2, 10, 225),
  (3, 1, 1),
  (3, 2, 1),
  (3, 3, 1),
  (3, 4, 19),
  (3, 5, 102),
  (3, 6, 263),
  (3, 7, 504),
  (3, 8, 825),
  (3, 9, 1226),
  (3, 10, 1707),
  (4, 1, 3),
  (4, 2, 9),
  (4, 3, 19),
  (4, 4, 19),
  (4, 5, 268),
  (4, 6, 1249),
  (4, 7, 3140),
  (4, 8, 5986),
  (4, 9, 9792),
  (4, 10, 14558),
  (5, 1, 6),
  (5, 2, 25),
  (5, 3, 102),
  (5, 4, 268),
  (5, 5, 268),
  (5, 6, 3568),
  (5, 7, 16028),
  (5, 8, 40238),
  (5, 9, 77063),
  (5, 10, 126673),
  (6, 1, 10),
  (6, 2, 49),
  (6, 3, 263),
  (6, 4, 1249),
  (6, 5, 3568),
  (6, 6, 3568),
  (6, 7, 47698),
  (6, 8, 213155),
  (6, 9, 538444),
  (6, 10, 1039060),
  (7, 1, 15),
  (7, 2, 81),
  (7, 3, 504),
  (7, 4, 3140),
  (7, 5, 16028),
  (7, 6, 47698),
  (7, 7, 47698),
  (7, 8, 649712),
  (7, 9, 2913793),
  (7, 10, 7415837),
  (8, 1, 21),
  (8, 2, 121),
  (8, 3, 825),
  (8, 4, 5986),
  (8, 5, 40238),
  (8, 6, 213155),
  (8, 7, 649712),
  (8, 8, 649712),
  (8, 9, 9023385),
  (8, 10, 40680959),
  (9, 1, 28),
  (9, 2, 169),
  (9, 3, 1226),
  (9, 4, 9792),
  (9, 5, 77063),
  (9, 6, 538444),
  (9, 7, 2913793),
  (9, 8, 9023385),
  (9, 9, 9023385),
  (9, 10, 127419681),
  (10, 1, 36),
  (10, 2, 225),
  (10, 3, 1707),
  (10, 4, 14558),
  (10, 5, 126673),
  (10, 6, 1039060),
  (10, 7, 7415837),
  (10, 8, 40680959),
  (10, 9, 127419681),
  (10, 10, 127419681)]

theorem table2_checked : checkTerms 2 table2 = true := by decide +kernel

theorem H_2_1_1 : H 2 1 1 = 0 := checkTerms_sound table2_checked 0 rfl
theorem H_2_1_2 : H 2 1 2 = 0 := checkTerms_sound table2_checked 1 rfl
theorem H_2_1_3 : H 2 1 3 = 1 := checkTerms_sound table2_checked 2 rfl
theorem H_2_1_4 : H 2 1 4 = 3 := checkTerms_sound table2_checked 3 rfl
theorem H_2_1_5 : H 2 1 5 = 6 := checkTerms_sound table2_checked 4 rfl
theorem H_2_1_6 : H 2 1 6 = 10 := checkTerms_sound table2_checked 5 rfl
theorem H_2_1_7 : H 2 1 7 = 15 := checkTerms_sound table2_checked 6 rfl
theorem H_2_1_8 : H 2 1 8 = 21 := checkTerms_sound table2_checked 7 rfl
theorem H_2_1_9 : H 2 1 9 = 28 := checkTerms_sound table2_checked 8 rfl
theorem H_2_1_10 : H 2 1 10 = 36 := checkTerms_sound table2_checked 9 rfl
theorem H_2_2_1 : H 2 2 1 = 0 := checkTerms_sound table2_checked 10 rfl
theorem H_2_2_2 : H 2 2 2 = 0 := checkTerms_sound table2_checked 11 rfl
theorem H_2_2_3 : H 2 2 3 = 1 := checkTerms_sound table2_checked 12 rfl
theorem H_2_2_4 : H 2 2 4 = 9 := checkTerms_sound table2_checked 13 rfl
theorem H_2_2_5 : H 2 2 5 = 25 := checkTerms_sound table2_checked 14 rfl
theorem H_2_2_6 : H 2 2 6 = 49 := checkTerms_sound table2_checked 15 rfl
theorem H_2_2_7 : H 2 2 7 = 81 := checkTerms_sound table2_checked 16 rfl
theorem H_2_2_8 : H 2 2 8 = 121 := checkTerms_sound table2_checked 17 rfl
theorem H_2_2_9 : H 2 2 9 = 169 := checkTerms_sound table2_checked 18 rfl
theorem H_2_2_10 : H 2 2 10 = 225 := checkTerms_sound table2_checked 19 rfl
theorem H_2_3_1 : H 2 3 1 = 1 := checkTerms_sound table2_checked 20 rfl
theorem H_2_3_2 : H 2 3 2 = 1 := checkTerms_sound table2_checked 21 rfl
theorem H_2_3_3 : H 2 3 3 = 1 := checkTerms_sound table2_checked 22 rfl
theorem H_2_3_4 : H 2 3 4 = 19 := checkTerms_sound table2_checked 23 rfl
theorem H_2_3_5 : H 2 3 5 = 102 := checkTerms_sound table2_checked 24 rfl
theorem H_2_3_6 : H 2 3 6 = 263 := checkTerms_sound table2_checked 25 rfl
theorem H_2_3_7 : H 2 3 7 = 504 := checkTerms_sound table2_checked 26 rfl
theorem H_2_3_8 : H 2 3 8 = 825 := checkTerms_sound table2_checked 27 rfl
theorem H_2_3_9 : H 2 3 9 = 1226 := checkTerms_sound table2_checked 28 rfl
theorem H_2_3_10 : H 2 3 10 = 1707 := checkTerms_sound table2_checked 29 rfl
theorem H_2_4_1 : H 2 4 1 = 3 := checkTerms_sound table2_checked 30 rfl
theorem H_2_4_2 : H 2 4 2 = 9 := checkTerms_sound table2_checked 31 rfl
theorem H_2_4_3 : H 2 4 3 = 19 := checkTerms_sound table2_checked 32 rfl
theorem H_2_4_4 : H 2 4 4 = 19 := checkTerms_sound table2_checked 33 rfl
theorem H_2_4_5 : H 2 4 5 = 268 := checkTerms_sound table2_checked 34 rfl
theorem H_2_4_6 : H 2 4 6 = 1249 := checkTerms_sound table2_checked 35 rfl
theorem H_2_4_7 : H 2 4 7 = 3140 := checkTerms_sound table2_checked 36 rfl
theorem H_2_4_8 : H 2 4 8 = 5986 := checkTerms_sound table2_checked 37 rfl
theorem H_2_4_9 : H 2 4 9 = 9792 := checkTerms_sound table2_checked 38 rfl
theorem H_2_4_10 : H 2 4 10 = 14558 := checkTerms_sound table2_checked 39 rfl
theorem H_2_5_1 : H 2 5 1 = 6 := checkTerms_sound table2_checked 40 rfl
theorem H_2_5_2 : H 2 5 2 = 25 := checkTerms_sound table2_checked 41 rfl
theorem H_2_5_3 : H 2 5 3 = 102 := checkTerms_sound table2_checked 42 rfl
theorem H_2_5_4 : H 2 5 4 = 268 := checkTerms_sound table2_checked 43 rfl
theorem H_2_5_5 : H 2 5 5 = 268 := checkTerms_sound table2_checked 44 rfl
theorem H_2_5_6 : H 2 5 6 = 3568 := checkTerms_sound table2_checked 45 rfl
theorem H_2_5_7 : H 2 5 7 = 16028 := checkTerms_sound table2_checked 46 rfl
theorem H_2_5_8 : H 2 5 8 = 40238 := checkTerms_sound table2_checked 47 rfl
theorem H_2_5_9 : H 2 5 9 = 77063 := checkTerms_sound table2_checked 48 rfl
theorem H_2_5_10 : H 2 5 10 = 126673 := checkTerms_sound table2_checked 49 rfl
theorem H_2_6_1 : H 2 6 1 = 10 := checkTerms_sound table2_checked 50 rfl
theorem H_2_6_2 : H 2 6 2 = 49 := checkTerms_sound table2_checked 51 rfl
theorem H_2_6_3 : H 2 6 3 = 263 := checkTerms_sound table2_checked 52 rfl
theorem H_2_6_4 : H 2 6 4 = 1249 := checkTerms_sound table2_checked 53 rfl
theorem H_2_6_5 : H 2 6 5 = 3568 := checkTerms_sound table2_checked 54 rfl
theorem H_2_6_6 : H 2 6 6 = 3568 := checkTerms_sound table2_checked 55 rfl
theorem H_2_6_7 : H 2 6 7 = 47698 := checkTerms_sound table2_checked 56 rfl
theorem H_2_6_8 : H 2 6 8 = 213155 := checkTerms_sound table2_checked 57 rfl
theorem H_2_6_9 : H 2 6 9 = 538444 := checkTerms_sound table2_checked 58 rfl
theorem H_2_6_10 : H 2 6 10 = 1039060 := checkTerms_sound table2_checked 59 rfl
theorem H_2_7_1 : H 2 7 1 = 15 := checkTerms_sound table2_checked 60 rfl
theorem H_2_7_2 : H 2 7 2 = 81 := checkTerms_sound table2_checked 61 rfl
theorem H_2_7_3 : H 2 7 3 = 504 := checkTerms_sound table2_checked 62 rfl
theorem H_2_7_4 : H 2 7 4 = 3140 := checkTerms_sound table2_checked 63 rfl
theorem H_2_7_5 : H 2 7 5 = 16028 := checkTerms_sound table2_checked 64 rfl
theorem H_2_7_6 : H 2 7 6 = 47698 := checkTerms_sound table2_checked 65 rfl
theorem H_2_7_7 : H 2 7 7 = 47698 := checkTerms_sound table2_checked 66 rfl
theorem H_2_7_8 : H 2 7 8 = 649712 := checkTerms_sound table2_checked 67 rfl
theorem H_2_7_9 : H 2 7 9 = 2913793 := checkTerms_sound table2_checked 68 rfl
theorem H_2_7_10 : H 2 7 10 = 7415837 := checkTerms_sound table2_checked 69 rfl
theorem H_2_8_1 : H 2 8 1 = 21 := checkTerms_sound table2_checked 70 rfl
theorem H_2_8_2 : H 2 8 2 = 121 := checkTerms_sound table2_checked 71 rfl
theorem H_2_8_3 : H 2 8 3 = 825 := checkTerms_sound table2_checked 72 rfl
theorem H_2_8_4 : H 2 8 4 = 5986 := checkTerms_sound table2_checked 73 rfl
theorem H_2_8_5 : H 2 8 5 = 40238 := checkTerms_sound table2_checked 74 rfl
theorem H_2_8_6 : H 2 8 6 = 213155 := checkTerms_sound table2_checked 75 rfl
theorem H_2_8_7 : H 2 8 7 = 649712 := checkTerms_sound table2_checked 76 rfl
theorem H_2_8_8 : H 2 8 8 = 649712 := checkTerms_sound table2_checked 77 rfl
theorem H_2_8_9 : H 2 8 9 = 9023385 := checkTerms_sound table2_checked 78 rfl
theorem H_2_8_10 : H 2 8 10 = 40680959 := checkTerms_sound table2_checked 79 rfl
theorem H_2_9_1 : H 2 9 1 = 28 := checkTerms_sound table2_checked 80 rfl
theorem H_2_9_2 : H 2 9 2 = 169 := checkTerms_sound table2_checked 81 rfl
theorem H_2_9_3 : H 2 9 3 = 1226 := checkTerms_sound table2_checked 82 rfl
theorem H_2_9_4 : H 2 9 4 = 9792 := checkTerms_sound table2_checked 83 rfl
theorem H_2_9_5 : H 2 9 5 = 77063 := checkTerms_sound table2_checked 84 rfl
theorem H_2_9_6 : H 2 9 6 = 538444 := checkTerms_sound table2_checked 85 rfl
theorem H_2_9_7 : H 2 9 7 = 2913793 := checkTerms_sound table2_checked 86 rfl
theorem H_2_9_8 : H 2 9 8 = 9023385 := checkTerms_sound table2_checked 87 rfl
theorem H_2_9_9 : H 2 9 9 = 9023385 := checkTerms_sound table2_checked 88 rfl
theorem H_2_9_10 : H 2 9 10 = 127419681 := checkTerms_sound table2_checked 89 rfl
theorem H_2_10_1 : H 2 10 1 = 36 := checkTerms_sound table2_checked 90 rfl
theorem H_2_10_2 : H 2 10 2 = 225 := checkTerms_sound table2_checked 91 rfl
theorem H_2_10_3 : H 2 10 3 = 1707 := checkTerms_sound table2_checked 92 rfl
theorem H_2_10_4 : H 2 10 4 = 14558 := checkTerms_sound table2_checked 93 rfl
theorem H_2_10_5 : H 2 10 5 = 126673 := checkTerms_sound table2_checked 94 rfl
theorem H_2_10_6 : H 2 10 6 = 1039060 := checkTerms_sound table2_checked 95 rfl
theorem H_2_10_7 : H 2 10 7 = 7415837 := checkTerms_sound table2_checked 96 rfl
theorem H_2_10_8 : H 2 10 8 = 40680959 := checkTerms_sound table2_checked 97 rfl
theorem H_2_10_9 : H 2 10 9 = 127419681 := checkTerms_sound table2_checked 98 rfl
theorem H_2_10_10 : H 2 10 10 = 127419681 := checkTerms_sound table2_checked 99 rfl

end Certificates.Table2
