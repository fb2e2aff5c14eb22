module

public import Hardinian.Counter.Count

/-!
# The table of r = 3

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

namespace Certificates.Table3

def table3 : List (Nat × Nat × Nat) := [
  (1, 1, 0),
  (1, 2, 0),
  (1, 3, 0),
  (1, 4, 1),
  (1, 5, 4),
  (1, 6, 10),
  (1, 7, 20),
  (1, 8, 35),
  (1, 9, 56),
  (1, 10, 84),
  (2, 1, 0),
  (2, 2, 0),
  (2, 3, 0),
  (2, 4, 1),
  (2, 5, 14),
  (2, 6, 55),
  (2, 7, 140),
  (2, 8, 285),
  (2, 9, 506),
  (2, 10, 819),
  (3, 1, 0),
  (3, 2, 0),
  (3, 3, 0),
  (3, 4, 1),
  (3, 5, 34),
  (3, 6, 279),
  (3, 7, 1028),
  (3, 8, 2601),
  (3, 9, 5318),
  (3, 10, 9499),
  (4, 1, 1),
  (4, 2, 1),
  (4, 3, 1),
  (4, 4, 1),
  (4, 5, 69),
  (4, 6, 1132),
  (4, 7, 7235),
  (4, 8, 25233),
  (4, 9, 63135),
  (4, 10, 129133),
  (5, 1, 4),
  (5, 2, 14),
  (5, 3, 34),
  (5, 4, 69),
  (5, 5, 69),
  (5, 6, 3072),
  (5, 7, 39758),
  (5, 8, 228484),
  (5, 9, 775433),
  (5, 10, 1932763),
  (6, 1, 10),
  (6, 2, 55),
  (6, 3, 279),
  (6, 4, 1132),
  (6, 5, 3072),
  (6, 6, 3072),
  (6, 7, 122833),
  (6, 8, 1486152),
  (6, 9, 8270017),
  (6, 10, 27983105),
  (7, 1, 20),
  (7, 2, 140),
  (7, 3, 1028),
  (7, 4, 7235),
  (7, 5, 39758),
  (7, 6, 122833),
  (7, 7, 122833),
  (7, 8, 4915726),
  (7, 9, 59154789),
  (7, 10, 329035981),
  (8, 1, 35),
  (8, 2, 285),
  (8, 3, 2601),
  (8, 4, 25233),
  (8, 5, 228484),
  (8, 6, 1486152),
  (8, 7, 4915726),
  (8, 8, 4915726),
  (8, 9, 204051186),
  (8, 10, 2492354946),
  (9, 1, 56),
  (9, 2, 506),
  (9, 3, 5318),
  (9, 4, 63135),
  (9, 5, 775433),
  (9, 6, 8270017),
  (9, 7, 59154789),
  (9, 8, 204051186),
  (9, 9, 204051186),
  (9, 10, 8849413857),
  (10, 1, 84),
  (10, 2, 819),
  (10, 3, 9499),
  (10, 4, 129133),
  (10, 5, 1932763),
  (10, 6, 27983105),
  (10, 7, 329035981),
  (10, 8, 2492354946),
  (10, 9, 8849413857),
  (10, 10, 8849413857)]

theorem table3_checked : checkTerms 3 table3 = true := by decide +kernel

theorem H_3_1_1 : H 3 1 1 = 0 := checkTerms_sound table3_checked 0 rfl
theorem H_3_1_2 : H 3 1 2 = 0 := checkTerms_sound table3_checked 1 rfl
theorem H_3_1_3 : H 3 1 3 = 0 := checkTerms_sound table3_checked 2 rfl
theorem H_3_1_4 : H 3 1 4 = 1 := checkTerms_sound table3_checked 3 rfl
theorem H_3_1_5 : H 3 1 5 = 4 := checkTerms_sound table3_checked 4 rfl
theorem H_3_1_6 : H 3 1 6 = 10 := checkTerms_sound table3_checked 5 rfl
theorem H_3_1_7 : H 3 1 7 = 20 := checkTerms_sound table3_checked 6 rfl
theorem H_3_1_8 : H 3 1 8 = 35 := checkTerms_sound table3_checked 7 rfl
theorem H_3_1_9 : H 3 1 9 = 56 := checkTerms_sound table3_checked 8 rfl
theorem H_3_1_10 : H 3 1 10 = 84 := checkTerms_sound table3_checked 9 rfl
theorem H_3_2_1 : H 3 2 1 = 0 := checkTerms_sound table3_checked 10 rfl
theorem H_3_2_2 : H 3 2 2 = 0 := checkTerms_sound table3_checked 11 rfl
theorem H_3_2_3 : H 3 2 3 = 0 := checkTerms_sound table3_checked 12 rfl
theorem H_3_2_4 : H 3 2 4 = 1 := checkTerms_sound table3_checked 13 rfl
theorem H_3_2_5 : H 3 2 5 = 14 := checkTerms_sound table3_checked 14 rfl
theorem H_3_2_6 : H 3 2 6 = 55 := checkTerms_sound table3_checked 15 rfl
theorem H_3_2_7 : H 3 2 7 = 140 := checkTerms_sound table3_checked 16 rfl
theorem H_3_2_8 : H 3 2 8 = 285 := checkTerms_sound table3_checked 17 rfl
theorem H_3_2_9 : H 3 2 9 = 506 := checkTerms_sound table3_checked 18 rfl
theorem H_3_2_10 : H 3 2 10 = 819 := checkTerms_sound table3_checked 19 rfl
theorem H_3_3_1 : H 3 3 1 = 0 := checkTerms_sound table3_checked 20 rfl
theorem H_3_3_2 : H 3 3 2 = 0 := checkTerms_sound table3_checked 21 rfl
theorem H_3_3_3 : H 3 3 3 = 0 := checkTerms_sound table3_checked 22 rfl
theorem H_3_3_4 : H 3 3 4 = 1 := checkTerms_sound table3_checked 23 rfl
theorem H_3_3_5 : H 3 3 5 = 34 := checkTerms_sound table3_checked 24 rfl
theorem H_3_3_6 : H 3 3 6 = 279 := checkTerms_sound table3_checked 25 rfl
theorem H_3_3_7 : H 3 3 7 = 1028 := checkTerms_sound table3_checked 26 rfl
theorem H_3_3_8 : H 3 3 8 = 2601 := checkTerms_sound table3_checked 27 rfl
theorem H_3_3_9 : H 3 3 9 = 5318 := checkTerms_sound table3_checked 28 rfl
theorem H_3_3_10 : H 3 3 10 = 9499 := checkTerms_sound table3_checked 29 rfl
theorem H_3_4_1 : H 3 4 1 = 1 := checkTerms_sound table3_checked 30 rfl
theorem H_3_4_2 : H 3 4 2 = 1 := checkTerms_sound table3_checked 31 rfl
theorem H_3_4_3 : H 3 4 3 = 1 := checkTerms_sound table3_checked 32 rfl
theorem H_3_4_4 : H 3 4 4 = 1 := checkTerms_sound table3_checked 33 rfl
theorem H_3_4_5 : H 3 4 5 = 69 := checkTerms_sound table3_checked 34 rfl
theorem H_3_4_6 : H 3 4 6 = 1132 := checkTerms_sound table3_checked 35 rfl
theorem H_3_4_7 : H 3 4 7 = 7235 := checkTerms_sound table3_checked 36 rfl
theorem H_3_4_8 : H 3 4 8 = 25233 := checkTerms_sound table3_checked 37 rfl
theorem H_3_4_9 : H 3 4 9 = 63135 := checkTerms_sound table3_checked 38 rfl
theorem H_3_4_10 : H 3 4 10 = 129133 := checkTerms_sound table3_checked 39 rfl
theorem H_3_5_1 : H 3 5 1 = 4 := checkTerms_sound table3_checked 40 rfl
theorem H_3_5_2 : H 3 5 2 = 14 := checkTerms_sound table3_checked 41 rfl
theorem H_3_5_3 : H 3 5 3 = 34 := checkTerms_sound table3_checked 42 rfl
theorem H_3_5_4 : H 3 5 4 = 69 := checkTerms_sound table3_checked 43 rfl
theorem H_3_5_5 : H 3 5 5 = 69 := checkTerms_sound table3_checked 44 rfl
theorem H_3_5_6 : H 3 5 6 = 3072 := checkTerms_sound table3_checked 45 rfl
theorem H_3_5_7 : H 3 5 7 = 39758 := checkTerms_sound table3_checked 46 rfl
theorem H_3_5_8 : H 3 5 8 = 228484 := checkTerms_sound table3_checked 47 rfl
theorem H_3_5_9 : H 3 5 9 = 775433 := checkTerms_sound table3_checked 48 rfl
theorem H_3_5_10 : H 3 5 10 = 1932763 := checkTerms_sound table3_checked 49 rfl
theorem H_3_6_1 : H 3 6 1 = 10 := checkTerms_sound table3_checked 50 rfl
theorem H_3_6_2 : H 3 6 2 = 55 := checkTerms_sound table3_checked 51 rfl
theorem H_3_6_3 : H 3 6 3 = 279 := checkTerms_sound table3_checked 52 rfl
theorem H_3_6_4 : H 3 6 4 = 1132 := checkTerms_sound table3_checked 53 rfl
theorem H_3_6_5 : H 3 6 5 = 3072 := checkTerms_sound table3_checked 54 rfl
theorem H_3_6_6 : H 3 6 6 = 3072 := checkTerms_sound table3_checked 55 rfl
theorem H_3_6_7 : H 3 6 7 = 122833 := checkTerms_sound table3_checked 56 rfl
theorem H_3_6_8 : H 3 6 8 = 1486152 := checkTerms_sound table3_checked 57 rfl
theorem H_3_6_9 : H 3 6 9 = 8270017 := checkTerms_sound table3_checked 58 rfl
theorem H_3_6_10 : H 3 6 10 = 27983105 := checkTerms_sound table3_checked 59 rfl
theorem H_3_7_1 : H 3 7 1 = 20 := checkTerms_sound table3_checked 60 rfl
theorem H_3_7_2 : H 3 7 2 = 140 := checkTerms_sound table3_checked 61 rfl
theorem H_3_7_3 : H 3 7 3 = 1028 := checkTerms_sound table3_checked 62 rfl
theorem H_3_7_4 : H 3 7 4 = 7235 := checkTerms_sound table3_checked 63 rfl
theorem H_3_7_5 : H 3 7 5 = 39758 := checkTerms_sound table3_checked 64 rfl
theorem H_3_7_6 : H 3 7 6 = 122833 := checkTerms_sound table3_checked 65 rfl
theorem H_3_7_7 : H 3 7 7 = 122833 := checkTerms_sound table3_checked 66 rfl
theorem H_3_7_8 : H 3 7 8 = 4915726 := checkTerms_sound table3_checked 67 rfl
theorem H_3_7_9 : H 3 7 9 = 59154789 := checkTerms_sound table3_checked 68 rfl
theorem H_3_7_10 : H 3 7 10 = 329035981 := checkTerms_sound table3_checked 69 rfl
theorem H_3_8_1 : H 3 8 1 = 35 := checkTerms_sound table3_checked 70 rfl
theorem H_3_8_2 : H 3 8 2 = 285 := checkTerms_sound table3_checked 71 rfl
theorem H_3_8_3 : H 3 8 3 = 2601 := checkTerms_sound table3_checked 72 rfl
theorem H_3_8_4 : H 3 8 4 = 25233 := checkTerms_sound table3_checked 73 rfl
theorem H_3_8_5 : H 3 8 5 = 228484 := checkTerms_sound table3_checked 74 rfl
theorem H_3_8_6 : H 3 8 6 = 1486152 := checkTerms_sound table3_checked 75 rfl
theorem H_3_8_7 : H 3 8 7 = 4915726 := checkTerms_sound table3_checked 76 rfl
theorem H_3_8_8 : H 3 8 8 = 4915726 := checkTerms_sound table3_checked 77 rfl
theorem H_3_8_9 : H 3 8 9 = 204051186 := checkTerms_sound table3_checked 78 rfl
theorem H_3_8_10 : H 3 8 10 = 2492354946 := checkTerms_sound table3_checked 79 rfl
theorem H_3_9_1 : H 3 9 1 = 56 := checkTerms_sound table3_checked 80 rfl
theorem H_3_9_2 : H 3 9 2 = 506 := checkTerms_sound table3_checked 81 rfl
theorem H_3_9_3 : H 3 9 3 = 5318 := checkTerms_sound table3_checked 82 rfl
theorem H_3_9_4 : H 3 9 4 = 63135 := checkTerms_sound table3_checked 83 rfl
theorem H_3_9_5 : H 3 9 5 = 775433 := checkTerms_sound table3_checked 84 rfl
theorem H_3_9_6 : H 3 9 6 = 8270017 := checkTerms_sound table3_checked 85 rfl
theorem H_3_9_7 : H 3 9 7 = 59154789 := checkTerms_sound table3_checked 86 rfl
theorem H_3_9_8 : H 3 9 8 = 204051186 := checkTerms_sound table3_checked 87 rfl
theorem H_3_9_9 : H 3 9 9 = 204051186 := checkTerms_sound table3_checked 88 rfl
theorem H_3_9_10 : H 3 9 10 = 8849413857 := checkTerms_sound table3_checked 89 rfl
theorem H_3_10_1 : H 3 10 1 = 84 := checkTerms_sound table3_checked 90 rfl
theorem H_3_10_2 : H 3 10 2 = 819 := checkTerms_sound table3_checked 91 rfl
theorem H_3_10_3 : H 3 10 3 = 9499 := checkTerms_sound table3_checked 92 rfl
theorem H_3_10_4 : H 3 10 4 = 129133 := checkTerms_sound table3_checked 93 rfl
theorem H_3_10_5 : H 3 10 5 = 1932763 := checkTerms_sound table3_checked 94 rfl
theorem H_3_10_6 : H 3 10 6 = 27983105 := checkTerms_sound table3_checked 95 rfl
theorem H_3_10_7 : H 3 10 7 = 329035981 := checkTerms_sound table3_checked 96 rfl
theorem H_3_10_8 : H 3 10 8 = 2492354946 := checkTerms_sound table3_checked 97 rfl
theorem H_3_10_9 : H 3 10 9 = 8849413857 := checkTerms_sound table3_checked 98 rfl
theorem H_3_10_10 : H 3 10 10 = 8849413857 := checkTerms_sound table3_checked 99 rfl

end Certificates.Table3
