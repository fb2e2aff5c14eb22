module

public import Hardinian.Definitions
public import Hardinian.Det.CheckerSound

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

def A : Mat := ofRows [
  [0, 2, -1, 3],
  [1, 0, 4, 1],
  [5, -2, 0, 2],
  [3, 1, 1, 0]]

theorem det_A : det 4 A = -189 :=
  Witness.det_eq (.regular [1] (unpackTriangle 2 4 48505352525142515051))
    (by decide +kernel)

theorem identity_minor : minor 4 A [0, 2] [1, 2] = -3 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 2 646))
    (by decide +kernel)

theorem identity_first : firstMinors 4 A [0, 2] [1, 2] = [
    [27, -36],
    [9, 9]] :=
  firstMinors_eq det_A [
    .cofactors [-27, 9, 36, -63],
    .cofactors [9, -45, 9, 0]]
    (by decide +kernel)

theorem identity : det 4 A ^ 1 * minor 4 A [0, 2] [1, 2]
    = det 2 (submatrix (fun i j => minor 4 A [i] [j]) [0, 2] [1, 2]) :=
  jacobi_of_values (r := 2) (b := 567) det_A identity_minor identity_first (
  Witness.det_eq (.regular [] (unpackTriangle 1 2 896))
    (by decide +kernel)) (by decide +kernel)

theorem dodgson_A_minor : minor 4 A [1, 3] [0, 3] = -2 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 2 766))
    (by decide +kernel)

theorem dodgson_A_first : firstMinors 4 A [1, 3] [0, 3] = [
    [-12, 42],
    [-21, 42]] :=
  firstMinors_eq det_A [
    .cofactors [6, 12, -15, -42],
    .cofactors [-42, -21, -21, 42]]
    (by decide +kernel)

theorem dodgson_A : det 4 A * minor 4 A [1, 3] [0, 3]
    = minor 4 A [1] [0] * minor 4 A [3] [3]
      - minor 4 A [1] [3] * minor 4 A [3] [0] :=
  dodgson_of_values det_A dodgson_A_minor dodgson_A_first (by decide +kernel)

theorem det_S : det 4 (ofRows [[1, 2, 3, 4], [2, 4, 7, 1], [3, 6, 10, 5], [0, 1, 1, 1]]) = 0 :=
  Witness.det_eq (.singular [-9, -8, 7, 1])
    (by decide +kernel)

theorem singular_minor : minor 4 (ofRows [[1, 2, 3, 4], [2, 4, 7, 1], [3, 6, 10, 5], [0, 1, 1, 1]]) [0, 2] [1, 3] = 2 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 2 524351))
    (by decide +kernel)

theorem singular_first : firstMinors 4 (ofRows [[1, 2, 3, 4], [2, 4, 7, 1], [3, 6, 10, 5], [0, 1, 1, 1]]) [0, 2] [1, 3] = [
    [-8, 8],
    [1, -1]] :=
  firstMinors_eq det_S [
    .each [.regular [] (unpackTriangle 2 3 494375524351), .regular [] (unpackTriangle 2 3
      515725514751)],
    .each [.regular [0, 1] (unpackTriangle 1 3 732636), .regular [0, 1] (unpackTriangle 1 3 644636)]]
    (by decide +kernel)

theorem singular : det 4 (ofRows [[1, 2, 3, 4], [2, 4, 7, 1], [3, 6, 10, 5], [0, 1, 1, 1]]) ^ 1 * minor 4 (ofRows [[1, 2, 3, 4], [2, 4, 7, 1], [3, 6, 10, 5], [0, 1, 1, 1]]) [0, 2] [1, 3]
    = det 2 (submatrix (fun i j => minor 4 (ofRows [[1, 2, 3, 4], [2, 4, 7, 1], [3, 6, 10, 5], [0, 1, 1, 1]]) [i] [j]) [0, 2] [1, 3]) :=
  jacobi_of_values (r := 2) (b := 0) det_S singular_minor singular_first (
  Witness.det_eq (.singular [-1, -1])
    (by decide +kernel)) (by decide +kernel)
