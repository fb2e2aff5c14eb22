module

public import Hardinian.Det.CheckerSound

/-!
# Dodgson's and Jacobi's identities for M(n)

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

namespace Certificates.Jacobi

theorem det_2 : det 2 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 1 2 646))
    (by decide +kernel)

theorem dodgson_2_minor : minor 2 pascal [0, 1] [0, 1] = 1 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 0 0))
    (by decide +kernel)

theorem dodgson_2_first : firstMinors 2 pascal [0, 1] [0, 1] = [
    [2, 1],
    [1, 1]] :=
  firstMinors_eq det_2 [
    .cofactors [2, -1],
    .cofactors [-1, 1]]
    (by decide +kernel)

theorem dodgson_2 : det 2 pascal * minor 2 pascal [0, 1] [0, 1]
    = minor 2 pascal [0] [0] * minor 2 pascal [1] [1]
      - minor 2 pascal [0] [1] * minor 2 pascal [1] [0] :=
  dodgson_of_values det_2 dodgson_2_minor dodgson_2_first (by decide +kernel)

theorem det_3 : det 3 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 1 3 636646))
    (by decide +kernel)

theorem dodgson_3_minor : minor 3 pascal [0, 2] [1, 2] = 1 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 1 6))
    (by decide +kernel)

theorem dodgson_3_first : firstMinors 3 pascal [0, 2] [1, 2] = [
    [3, 2],
    [1, 1]] :=
  firstMinors_eq det_3 [
    .cofactors [-3, 5, -2],
    .cofactors [1, -2, 1]]
    (by decide +kernel)

theorem dodgson_3 : det 3 pascal * minor 3 pascal [0, 2] [1, 2]
    = minor 3 pascal [0] [1] * minor 3 pascal [2] [2]
      - minor 3 pascal [0] [2] * minor 3 pascal [2] [1] :=
  dodgson_of_values det_3 dodgson_3_minor dodgson_3_first (by decide +kernel)

theorem jacobi_2_3_minor : minor 3 pascal [0, 1] [1, 2] = 1 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 1 6))
    (by decide +kernel)

theorem jacobi_2_3_first : firstMinors 3 pascal [0, 1] [1, 2] = [
    [3, 5],
    [1, 2]] :=
  firstMinors_eq det_3 [
    .cofactors [-3, 5, -2],
    .cofactors [1, -2, 1]]
    (by decide +kernel)

theorem jacobi_2_3 : det 3 pascal ^ 1 * minor 3 pascal [0, 1] [1, 2]
    = det 2 (submatrix (fun i j => minor 3 pascal [i] [j]) [0, 1] [1, 2]) :=
  jacobi_of_values (r := 2) (b := 1) det_3 jacobi_2_3_minor jacobi_2_3_first (
  Witness.det_eq (.regular [] (unpackTriangle 2 2 534551))
    (by decide +kernel)) (by decide +kernel)

theorem det_4 : det 4 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 1 4 6284636646))
    (by decide +kernel)

theorem dodgson_4_minor : minor 4 pascal [1, 3] [1, 3] = 5 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 2 646))
    (by decide +kernel)

theorem dodgson_4_first : firstMinors 4 pascal [1, 3] [1, 3] = [
    [14, 3],
    [3, 1]] :=
  firstMinors_eq det_4 [
    .cofactors [-6, 14, -11, 3],
    .cofactors [-1, 3, -3, 1]]
    (by decide +kernel)

theorem dodgson_4 : det 4 pascal * minor 4 pascal [1, 3] [1, 3]
    = minor 4 pascal [1] [1] * minor 4 pascal [3] [3]
      - minor 4 pascal [1] [3] * minor 4 pascal [3] [1] :=
  dodgson_of_values det_4 dodgson_4_minor dodgson_4_first (by decide +kernel)

theorem jacobi_2_4_minor : minor 4 pascal [0, 2] [1, 3] = 7 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 2 626))
    (by decide +kernel)

theorem jacobi_2_4_first : firstMinors 4 pascal [0, 2] [1, 3] = [
    [6, 11],
    [1, 3]] :=
  firstMinors_eq det_4 [
    .cofactors [-6, 14, -11, 3],
    .cofactors [-1, 3, -3, 1]]
    (by decide +kernel)

theorem jacobi_2_4 : det 4 pascal ^ 1 * minor 4 pascal [0, 2] [1, 3]
    = det 2 (submatrix (fun i j => minor 4 pascal [i] [j]) [0, 2] [1, 3]) :=
  jacobi_of_values (r := 2) (b := 7) det_4 jacobi_2_4_minor jacobi_2_4_first (
  Witness.det_eq (.regular [] (unpackTriangle 2 2 563951))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_4_minor : minor 4 pascal [0, 1, 2] [1, 2, 3] = 1 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 1 6))
    (by decide +kernel)

theorem jacobi_3_4_first : firstMinors 4 pascal [0, 1, 2] [1, 2, 3] = [
    [6, 14, 11],
    [4, 11, 10],
    [1, 3, 3]] :=
  firstMinors_eq det_4 [
    .cofactors [-6, 14, -11, 3],
    .cofactors [4, -11, 10, -3],
    .cofactors [-1, 3, -3, 1]]
    (by decide +kernel)

theorem jacobi_3_4 : det 4 pascal ^ 2 * minor 4 pascal [0, 1, 2] [1, 2, 3]
    = det 3 (submatrix (fun i j => minor 4 pascal [i] [j]) [0, 1, 2] [1, 2, 3]) :=
  jacobi_of_values (r := 3) (b := 1) det_4 jacobi_3_4_minor jacobi_3_4_first (
  Witness.det_eq (.regular [] (unpackTriangle 2 3 603469534351))
    (by decide +kernel)) (by decide +kernel)

theorem det_5 : det 5 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 2 5 514656465151475349514851514951))
    (by decide +kernel)

theorem dodgson_5_minor : minor 5 pascal [1, 4] [2, 4] = 11 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 3 524157514951))
    (by decide +kernel)

theorem dodgson_5_first : firstMinors 5 pascal [1, 4] [2, 4] = [
    [35, 6],
    [4, 1]] :=
  firstMinors_eq det_5 [
    .cofactors (unpack 2 5 5623961560),
    .cofactors (unpack 2 5 5146564651)]
    (by decide +kernel)

theorem dodgson_5 : det 5 pascal * minor 5 pascal [1, 4] [2, 4]
    = minor 5 pascal [1] [2] * minor 5 pascal [4] [4]
      - minor 5 pascal [1] [4] * minor 5 pascal [4] [2] :=
  dodgson_of_values det_5 dodgson_5_minor dodgson_5_first (by decide +kernel)

theorem jacobi_2_5_minor : minor 5 pascal [0, 2] [2, 4] = 14 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 3 514262514851))
    (by decide +kernel)

theorem jacobi_2_5_first : firstMinors 5 pascal [0, 2] [2, 4] = [
    [10, 46],
    [1, 6]] :=
  firstMinors_eq det_5 [
    .cofactors (unpack 2 5 5623961560),
    .cofactors (unpack 2 5 5146564651)]
    (by decide +kernel)

theorem jacobi_2_5 : det 5 pascal ^ 1 * minor 5 pascal [0, 2] [2, 4]
    = det 2 (submatrix (fun i j => minor 5 pascal [i] [j]) [0, 2] [2, 4]) :=
  jacobi_of_values (r := 2) (b := 14) det_5 jacobi_2_5_minor jacobi_2_5_first (
  Witness.det_eq (.regular [] (unpackTriangle 2 2 552751))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_5_minor : minor 5 pascal [0, 1, 3] [1, 3, 4] = 9 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 2 514451))
    (by decide +kernel)

theorem jacobi_3_5_first : firstMinors 5 pascal [0, 1, 3] [1, 3, 4] = [
    [10, 30, 19],
    [5, 19, 17],
    [1, 4, 4]] :=
  firstMinors_eq det_5 [
    .cofactors (unpack 2 5 4669158040),
    .cofactors (unpack 2 5 4667236945),
    .cofactors (unpack 2 5 5146564651)]
    (by decide +kernel)

theorem jacobi_3_5 : det 5 pascal ^ 2 * minor 5 pascal [0, 1, 3] [1, 3, 4]
    = det 3 (submatrix (fun i j => minor 5 pascal [i] [j]) [0, 1, 3] [1, 3, 4]) :=
  jacobi_of_values (r := 3) (b := 9) det_5 jacobi_3_5_minor jacobi_3_5_first (
  Witness.det_eq (.regular [] (unpackTriangle 3 3 540425649501497501))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_5_minor : minor 5 pascal [0, 1, 2, 3] [1, 2, 3, 4] = 1 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 1 6))
    (by decide +kernel)

theorem jacobi_4_5_first : firstMinors 5 pascal [0, 1, 2, 3] [1, 2, 3, 4] = [
    [10, 30, 35, 19],
    [10, 35, 46, 27],
    [5, 19, 27, 17],
    [1, 4, 6, 4]] :=
  firstMinors_eq det_5 [
    .cofactors (unpack 2 5 4669158040),
    .cofactors (unpack 2 5 5623961560),
    .cofactors (unpack 2 5 4667236945),
    .cofactors (unpack 2 5 5146564651)]
    (by decide +kernel)

theorem jacobi_4_5 : det 5 pascal ^ 3 * minor 5 pascal [0, 1, 2, 3] [1, 2, 3, 4]
    = det 4 (submatrix (fun i j => minor 5 pascal [i] [j]) [0, 1, 2, 3] [1, 2, 3, 4]) :=
  jacobi_of_values (r := 4) (b := 1) det_5 jacobi_4_5_minor jacobi_4_5_first (
  Witness.det_eq (.regular [] (unpackTriangle 3 4 535445565431510478531501497501))
    (by decide +kernel)) (by decide +kernel)

theorem det_6 : det 6 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 2 6 514560405549514656465151475349514851514951))
    (by decide +kernel)

theorem dodgson_6_minor : minor 6 pascal [1, 5] [2, 5] = 35 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 4 61249025524157514951))
    (by decide +kernel)

theorem dodgson_6_first : firstMinors 6 pascal [1, 5] [2, 5] = [
    [85, 10],
    [5, 1]] :=
  firstMinors_eq det_6 [
    .cofactors (unpack 3 6 490556373646415520),
    .cofactors (unpack 2 6 514560405549)]
    (by decide +kernel)

theorem dodgson_6 : det 6 pascal * minor 6 pascal [1, 5] [2, 5]
    = minor 6 pascal [1] [2] * minor 6 pascal [5] [5]
      - minor 6 pascal [1] [5] * minor 6 pascal [5] [2] :=
  dodgson_of_values det_6 dodgson_6_minor dodgson_6_first (by decide +kernel)

theorem jacobi_2_6_minor : minor 6 pascal [0, 3] [2, 5] = 73 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 4 513465580415501494508501498501))
    (by decide +kernel)

theorem jacobi_2_6_first : firstMinors 6 pascal [0, 3] [2, 5] = [
    [20, 127],
    [1, 10]] :=
  firstMinors_eq det_6 [
    .cofactors (unpack 3 6 490556373646415520),
    .cofactors (unpack 2 6 514560405549)]
    (by decide +kernel)

theorem jacobi_2_6 : det 6 pascal ^ 1 * minor 6 pascal [0, 3] [2, 5]
    = det 2 (submatrix (fun i j => minor 6 pascal [i] [j]) [0, 3] [2, 5]) :=
  jacobi_of_values (r := 2) (b := 73) det_6 jacobi_2_6_minor jacobi_2_6_first (
  Witness.det_eq (.regular [] (unpackTriangle 3 2 520373501))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_6_minor : minor 6 pascal [0, 2, 4] [1, 3, 5] = 307 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 3 507470555501497501))
    (by decide +kernel)

theorem jacobi_3_6_first : firstMinors 6 pascal [0, 2, 4] [1, 3, 5] = [
    [15, 85, 29],
    [15, 127, 54],
    [1, 10, 5]] :=
  firstMinors_eq det_6 [
    .cofactors (unpack 3 6 505471569415555485),
    .cofactors (unpack 3 6 510446617373569485),
    .cofactors (unpack 2 6 514560405549)]
    (by decide +kernel)

theorem jacobi_3_6 : det 6 pascal ^ 2 * minor 6 pascal [0, 2, 4] [1, 3, 5]
    = det 3 (submatrix (fun i j => minor 6 pascal [i] [j]) [0, 2, 4] [1, 3, 5]) :=
  jacobi_of_values (r := 3) (b := 307) det_6 jacobi_3_6_minor jacobi_3_6_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 3 563046255907500349835001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_6_minor : minor 6 pascal [0, 1, 3, 4] [1, 2, 4, 5] = 46 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 2 514051))
    (by decide +kernel)

theorem jacobi_4_6_first : firstMinors 6 pascal [0, 1, 3, 4] [1, 2, 4, 5] = [
    [15, 55, 69, 29],
    [20, 85, 127, 56],
    [6, 29, 54, 26],
    [1, 5, 10, 5]] :=
  firstMinors_eq det_6 [
    .cofactors (unpack 3 6 505471569415555485),
    .cofactors (unpack 3 6 490556373646415520),
    .cofactors (unpack 3 6 495526446556471506),
    .cofactors (unpack 2 6 514560405549)]
    (by decide +kernel)

theorem jacobi_4_6 : det 6 pascal ^ 3 * minor 6 pascal [0, 1, 3, 4] [1, 2, 4, 5]
    = det 4 (submatrix (fun i j => minor 6 pascal [i] [j]) [0, 1, 3, 4] [1, 2, 4, 5]) :=
  jacobi_of_values (r := 4) (b := 46) det_6 jacobi_4_6_minor jacobi_4_6_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 4 5945430056963841500549855032500349895001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_6_minor : minor 6 pascal [0, 1, 2, 3, 4] [1, 2, 3, 4, 5] = 1 :=
  Witness.minor_eq (.regular [] (unpackTriangle 1 1 6))
    (by decide +kernel)

theorem jacobi_5_6_first : firstMinors 6 pascal [0, 1, 2, 3, 4] [1, 2, 3, 4, 5] = [
    [15, 55, 85, 69, 29],
    [20, 85, 146, 127, 56],
    [15, 69, 127, 117, 54],
    [6, 29, 56, 54, 26],
    [1, 5, 10, 10, 5]] :=
  firstMinors_eq det_6 [
    .cofactors (unpack 3 6 505471569415555485),
    .cofactors (unpack 3 6 490556373646415520),
    .cofactors (unpack 3 6 510446617373569485),
    .cofactors (unpack 3 6 495526446556471506),
    .cofactors (unpack 2 6 514560405549)]
    (by decide +kernel)

theorem jacobi_5_6 : det 6 pascal ^ 4 * minor 6 pascal [0, 1, 2, 3, 4] [1, 2, 3, 4, 5]
    = det 5 (submatrix (fun i j => minor 6 pascal [i] [j]) [0, 1, 2, 3, 4] [1, 2, 3, 4, 5]) :=
  jacobi_of_values (r := 5) (b := 1) det_6 jacobi_5_6_minor jacobi_5_6_first (
  Witness.det_eq (.regular [] (unpackTriangle 3 5 626304731254751535425605379505486523503489501))
    (by decide +kernel)) (by decide +kernel)

theorem det_7 : det 7 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 2 7
    51446530654451514560405549514656465151475349514851514951))
    (by decide +kernel)

theorem dodgson_7_minor : minor 7 pascal [2, 6] [3, 6] = 127 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 5 527425690285573503478532487501498501501499501))
    (by decide +kernel)

theorem dodgson_7_first : firstMinors 7 pascal [2, 6] [3, 6] = [
    [427, 20],
    [15, 1]] :=
  firstMinors_eq det_7 [
    .cofactors (unpack 4 7 4980513046465517457351894965),
    .cofactors (unpack 2 7 51446530654451)]
    (by decide +kernel)

theorem dodgson_7 : det 7 pascal * minor 7 pascal [2, 6] [3, 6]
    = minor 7 pascal [2] [3] * minor 7 pascal [6] [6]
      - minor 7 pascal [2] [6] * minor 7 pascal [6] [3] :=
  dodgson_of_values det_7 dodgson_7_minor dodgson_7_first (by decide +kernel)

theorem jacobi_2_7_minor : minor 7 pascal [0, 3] [3, 6] = 183 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 5 511464645260659503465575440501497503501498501))
    (by decide +kernel)

theorem jacobi_2_7_first : firstMinors 7 pascal [0, 3] [3, 6] = [
    [35, 517],
    [1, 20]] :=
  firstMinors_eq det_7 [
    .cofactors (unpack 4 7 4980513046465517457351894965),
    .cofactors (unpack 2 7 51446530654451)]
    (by decide +kernel)

theorem jacobi_2_7 : det 7 pascal ^ 1 * minor 7 pascal [0, 3] [3, 6]
    = det 2 (submatrix (fun i j => minor 7 pascal [i] [j]) [0, 3] [3, 6]) :=
  jacobi_of_values (r := 2) (b := 183) det_7 jacobi_2_7_minor jacobi_2_7_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 2 503544835001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_7_minor : minor 7 pascal [0, 2, 4] [2, 4, 6] = 1560 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 4 510427834064501492512501498501))
    (by decide +kernel)

theorem jacobi_3_7_first : firstMinors 7 pascal [0, 2, 4] [2, 4, 6] = [
    [35, 371, 281],
    [21, 281, 251],
    [1, 15, 15]] :=
  firstMinors_eq det_7 [
    .cofactors (unpack 3 7 515400781073871325535),
    .cofactors (unpack 3 7 515405751146781381521),
    .cofactors (unpack 2 7 51446530654451)]
    (by decide +kernel)

theorem jacobi_3_7 : det 7 pascal ^ 2 * minor 7 pascal [0, 2, 4] [2, 4, 6]
    = det 3 (submatrix (fun i j => minor 7 pascal [i] [j]) [0, 2, 4] [2, 4, 6]) :=
  jacobi_of_values (r := 3) (b := 1560) det_7 jacobi_3_7_minor jacobi_3_7_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 3 551142798540500549475001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_7_minor : minor 7 pascal [0, 1, 3, 5] [1, 3, 5, 6] = 545 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 3 509445695501494501))
    (by decide +kernel)

theorem jacobi_4_7_first : firstMinors 7 pascal [0, 1, 3, 5] [1, 3, 5, 6] = [
    [21, 91, 189, 41],
    [35, 189, 517, 130],
    [7, 41, 130, 37],
    [1, 6, 20, 6]] :=
  firstMinors_eq det_7 [
    .cofactors (unpack 3 7 494541381689325591479),
    .cofactors (unpack 4 7 4980513046465517457351894965),
    .cofactors (unpack 3 7 494537405630400541493),
    .cofactors (unpack 2 7 51446530654451)]
    (by decide +kernel)

theorem jacobi_4_7 : det 7 pascal ^ 3 * minor 7 pascal [0, 1, 3, 5] [1, 3, 5, 6]
    = det 4 (submatrix (fun i j => minor 7 pascal [i] [j]) [0, 1, 3, 5] [1, 3, 5, 6]) :=
  jacobi_of_values (r := 4) (b := 545) det_7 jacobi_4_7_minor jacobi_4_7_first (
  Witness.det_eq (.regular [] (unpackTriangle 5 4
    51456491045244344635500564969750809500034998750001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_7_minor : minor 7 pascal [0, 1, 2, 4, 5] [1, 2, 4, 5, 6] = 64 :=
  Witness.minor_eq (.regular [] (unpackTriangle 2 2 513051))
    (by decide +kernel)

theorem jacobi_5_7_first : firstMinors 7 pascal [0, 1, 2, 4, 5] [1, 2, 4, 5, 6] = [
    [21, 91, 175, 119, 41],
    [35, 175, 371, 281, 100],
    [21, 119, 281, 251, 95],
    [7, 41, 100, 95, 37],
    [1, 6, 15, 15, 6]] :=
  firstMinors_eq det_7 [
    .cofactors (unpack 3 7 494541381689325591479),
    .cofactors (unpack 3 7 515400781073871325535),
    .cofactors (unpack 3 7 515405751146781381521),
    .cofactors (unpack 3 7 494537405630400541493),
    .cofactors (unpack 2 7 51446530654451)]
    (by decide +kernel)

theorem jacobi_5_7 : det 7 pascal ^ 4 * minor 7 pascal [0, 1, 2, 4, 5] [1, 2, 4, 5, 6]
    = det 5 (submatrix (fun i j => minor 7 pascal [i] [j]) [0, 1, 2, 4, 5] [1, 2, 4, 5, 6]) :=
  jacobi_of_values (r := 5) (b := 64) det_7 jacobi_5_7_minor jacobi_5_7_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 5
    575644335602393663315189442662823157500549835032500349875001))
    (by decide +kernel)) (by decide +kernel)

theorem det_8 : det 8 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 2 8
    514371158529574951446530654451514560405549514656465151475349514851514951))
    (by decide +kernel)

theorem dodgson_8_minor : minor 8 pascal [2, 7] [3, 7] = 427 :=
  Witness.minor_eq (.regular [] (unpackTriangle 4 6
    512744385785398559384727502749255190478550735003497850324987500149985001500149995001))
    (by decide +kernel)

theorem dodgson_8_first : firstMinors 8 pascal [2, 7] [3, 7] = [
    [1162, 35],
    [21, 1]] :=
  firstMinors_eq det_8 [
    .cofactors (unpack 4 8 50354735586534216742383854344930),
    .cofactors (unpack 2 8 5143711585295749)]
    (by decide +kernel)

theorem dodgson_8 : det 8 pascal * minor 8 pascal [2, 7] [3, 7]
    = minor 8 pascal [2] [3] * minor 8 pascal [7] [7]
      - minor 8 pascal [2] [7] * minor 8 pascal [7] [3] :=
  dodgson_of_values det_8 dodgson_8_minor dodgson_8_first (by decide +kernel)

theorem jacobi_2_8_minor : minor 8 pascal [0, 4] [3, 7] = 871 :=
  Witness.minor_eq (.regular [] (unpackTriangle 4 6
    517141536351244582693257500749785080487550785001499050204985500149975003500149985001))
    (by decide +kernel)

theorem jacobi_2_8_first : firstMinors 8 pascal [0, 4] [3, 7] = [
    [70, 1579],
    [1, 35]] :=
  firstMinors_eq det_8 [
    .cofactors (unpack 4 8 50354735586534216742383854344930),
    .cofactors (unpack 2 8 5143711585295749)]
    (by decide +kernel)

theorem jacobi_2_8 : det 8 pascal ^ 1 * minor 8 pascal [0, 4] [3, 7]
    = det 2 (submatrix (fun i j => minor 8 pascal [i] [j]) [0, 4] [3, 7]) :=
  jacobi_of_values (r := 2) (b := 871) det_8 jacobi_2_8_minor jacobi_2_8_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 2 507034215001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_8_minor : minor 8 pascal [0, 2, 5] [2, 5, 7] = 10195 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 5
    502204685756230388356158550007499805005549935500014999250012500014999850001))
    (by decide +kernel)

theorem jacobi_3_8_first : firstMinors 8 pascal [0, 2, 5] [2, 5, 7] = [
    [56, 812, 541],
    [28, 541, 478],
    [1, 21, 21]] :=
  firstMinors_eq det_8 [
    .cofactors (unpack 4 8 49795162445960163838581246785056),
    .cofactors (unpack 4 8 50214847547841705865445951884972),
    .cofactors (unpack 2 8 5143711585295749)]
    (by decide +kernel)

theorem jacobi_3_8 : det 8 pascal ^ 2 * minor 8 pascal [0, 2, 5] [2, 5, 7]
    = det 3 (submatrix (fun i j => minor 8 pascal [i] [j]) [0, 2, 5] [2, 5, 7]) :=
  jacobi_of_values (r := 3) (b := 10195) det_8 jacobi_3_8_minor jacobi_3_8_first (
  Witness.det_eq (.regular [] (unpackTriangle 5 3 515124767669091500024997150001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_8_minor : minor 8 pascal [0, 2, 4, 6] [1, 3, 5, 7] = 82977 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 4
    50307482015433343847500074997050055500014999750001))
    (by decide +kernel)

theorem jacobi_4_8_first : firstMinors 8 pascal [0, 2, 4, 6] [1, 3, 5, 7] = [
    [28, 322, 364, 55],
    [70, 1162, 1579, 265],
    [28, 541, 830, 153],
    [1, 21, 35, 7]] :=
  firstMinors_eq det_8 [
    .cofactors (unpack 3 8 507445688136934178640472),
    .cofactors (unpack 4 8 50354735586534216742383854344930),
    .cofactors (unpack 4 8 50214847547841705865445951884972),
    .cofactors (unpack 2 8 5143711585295749)]
    (by decide +kernel)

theorem jacobi_4_8 : det 8 pascal ^ 3 * minor 8 pascal [0, 2, 4, 6] [1, 3, 5, 7]
    = det 4 (submatrix (fun i j => minor 8 pascal [i] [j]) [0, 2, 4, 6] [1, 3, 5, 7]) :=
  jacobi_of_values (r := 4) (b := 82977) det_8 jacobi_4_8_minor jacobi_4_8_first (
  Witness.det_eq (.regular [] (unpackTriangle 6 4
    685276434074557372333325500238499554502035500002499977500001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_8_minor : minor 8 pascal [0, 1, 3, 4, 6] [1, 3, 4, 6, 7] = 4635 :=
  Witness.minor_eq (.regular [] (unpackTriangle 3 3 505423857501494501))
    (by decide +kernel)

theorem jacobi_5_8_first : firstMinors 8 pascal [0, 1, 3, 4, 6] [1, 3, 4, 6, 7] = [
    [28, 140, 434, 364, 55],
    [70, 434, 1742, 1579, 265],
    [56, 364, 1579, 1476, 260],
    [8, 55, 265, 260, 50],
    [1, 7, 35, 35, 7]] :=
  firstMinors_eq det_8 [
    .cofactors (unpack 3 8 507445688136934178640472),
    .cofactors (unpack 4 8 50354735586534216742383854344930),
    .cofactors (unpack 4 8 49655260417064763421601646365056),
    .cofactors (unpack 3 8 493550347760235662445508),
    .cofactors (unpack 2 8 5143711585295749)]
    (by decide +kernel)

theorem jacobi_5_8 : det 8 pascal ^ 4 * minor 8 pascal [0, 1, 3, 4, 6] [1, 3, 4, 6, 7]
    = det 5 (submatrix (fun i j => minor 8 pascal [i] [j]) [0, 1, 3, 4, 6] [1, 3, 4, 6, 7]) :=
  jacobi_of_values (r := 5) (b := 4635) det_8 jacobi_5_8_minor jacobi_5_8_first (
  Witness.det_eq (.regular [] (unpackTriangle 5 5
    553484533854592430966344551512477885525938335500284978150661500014999550001))
    (by decide +kernel)) (by decide +kernel)

theorem det_9 : det 9 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 3 9
    501492528444570444528492501501493521465535479507499501494515480515494501501495510490505499501496506496501501497503499501498501501499501))
    (by decide +kernel)

theorem dodgson_9_minor : minor 9 pascal [2, 8] [4, 8] = 1016 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 7
    50281485585240144890570844584250944500564981450785486505093949756500064992550170498555004450003499905001149996500014999850001500014999950001))
    (by decide +kernel)

theorem dodgson_9_first : firstMinors 9 pascal [2, 8] [4, 8] = [
    [2976, 70],
    [28, 1]] :=
  firstMinors_eq det_9 [
    .cofactors (unpack 5 9 500704940552220452505637644501529764907650126),
    .cofactors (unpack 3 9 501492528444570444528492501)]
    (by decide +kernel)

theorem dodgson_9 : det 9 pascal * minor 9 pascal [2, 8] [4, 8]
    = minor 9 pascal [2] [4] * minor 9 pascal [8] [8]
      - minor 9 pascal [2] [8] * minor 9 pascal [8] [4] :=
  dodgson_of_values det_9 dodgson_9_minor dodgson_9_first (by decide +kernel)

theorem jacobi_2_9_minor : minor 9 pascal [0, 4] [4, 8] = 2444 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 7
    50121493125128846276564404476452168500644976251351471165277248684500024996750092498925006050001499965000649996500014999750003500014999850001))
    (by decide +kernel)

theorem jacobi_2_9_first : firstMinors 9 pascal [0, 4] [4, 8] = [
    [126, 6376],
    [1, 70]] :=
  firstMinors_eq det_9 [
    .cofactors (unpack 5 9 500704940552220452505637644501529764907650126),
    .cofactors (unpack 3 9 501492528444570444528492501)]
    (by decide +kernel)

theorem jacobi_2_9 : det 9 pascal ^ 1 * minor 9 pascal [0, 4] [4, 8]
    = det 2 (submatrix (fun i j => minor 9 pascal [i] [j]) [0, 4] [4, 8]) :=
  jacobi_of_values (r := 2) (b := 2444) det_9 jacobi_2_9_minor jacobi_2_9_first (
  Witness.det_eq (.regular [] (unpackTriangle 4 2 506318125001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_9_minor : minor 9 pascal [0, 3, 6] [2, 5, 8] = 257176 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 6
    509834650465344283427240031720500734909751645476275217050013499655008049915500014999450008500014999850001))
    (by decide +kernel)

theorem jacobi_3_9_first : firstMinors 9 pascal [0, 3, 6] [2, 5, 8] = [
    [84, 2730, 946],
    [84, 4001, 1721],
    [1, 56, 28]] :=
  firstMinors_eq det_9 [
    .cofactors (unpack 4 9 502847555946289179762270659644545084),
    .cofactors (unpack 4 9 494454693279861402509001289156364916),
    .cofactors (unpack 3 9 501492528444570444528492501)]
    (by decide +kernel)

theorem jacobi_3_9 : det 9 pascal ^ 2 * minor 9 pascal [0, 3, 6] [2, 5, 8]
    = det 3 (submatrix (fun i j => minor 9 pascal [i] [j]) [0, 3, 6] [2, 5, 8]) :=
  jacobi_of_values (r := 3) (b := 257176) det_9 jacobi_3_9_minor jacobi_3_9_first (
  Witness.det_eq (.regular [] (unpackTriangle 5 3 508614947557366500024993550001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_9_minor : minor 9 pascal [0, 2, 4, 6] [2, 4, 6, 8] = 1203760 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 5
    503494704061836097689808850010499275033449564500014999250012500014999850001))
    (by decide +kernel)

theorem jacobi_4_9_first : firstMinors 9 pascal [0, 2, 4, 6] [2, 4, 6, 8] = [
    [84, 1596, 2976, 946],
    [126, 2976, 6376, 2220],
    [36, 946, 2220, 834],
    [1, 28, 70, 28]] :=
  firstMinors_eq det_9 [
    .cofactors (unpack 4 9 502847555946289179762270659644545084),
    .cofactors (unpack 5 9 500704940552220452505637644501529764907650126),
    .cofactors (unpack 4 9 502847695834327972203167594647215036),
    .cofactors (unpack 3 9 501492528444570444528492501)]
    (by decide +kernel)

theorem jacobi_4_9 : det 9 pascal ^ 3 * minor 9 pascal [0, 2, 4, 6] [2, 4, 6, 8]
    = det 4 (submatrix (fun i j => minor 9 pascal [i] [j]) [0, 2, 4, 6] [2, 4, 6, 8]) :=
  jacobi_of_values (r := 4) (b := 1203760) det_9 jacobi_4_9_minor jacobi_4_9_first (
  Witness.det_eq (.regular [] (unpackTriangle 7 4
    5512364458455156596821414612500203749933085054980500000149999815000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_9_minor : minor 9 pascal [0, 1, 3, 5, 7] [1, 3, 5, 7, 8] = 210385 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 4
    50109491885275842580500094994550195500014999450001))
    (by decide +kernel)

theorem jacobi_5_9_first : firstMinors 9 pascal [0, 1, 3, 5, 7] [1, 3, 5, 7, 8] = [
    [36, 204, 882, 636, 71],
    [126, 882, 4878, 4001, 483],
    [84, 636, 4001, 3614, 469],
    [9, 71, 483, 469, 65],
    [1, 8, 56, 56, 8]] :=
  firstMinors_eq det_9 [
    .cofactors (unpack 4 9 499250714721563640765882445452044964),
    .cofactors (unpack 5 9 499445048348167540014450154878472705088249874),
    .cofactors (unpack 4 9 494454693279861402509001289156364916),
    .cofactors (unpack 4 9 499250654769546944055483475550714991),
    .cofactors (unpack 3 9 501492528444570444528492501)]
    (by decide +kernel)

theorem jacobi_5_9 : det 9 pascal ^ 4 * minor 9 pascal [0, 1, 3, 5, 7] [1, 3, 5, 7, 8]
    = det 5 (submatrix (fun i j => minor 9 pascal [i] [j]) [0, 1, 3, 5, 7] [1, 3, 5, 7, 8]) :=
  jacobi_of_values (r := 5) (b := 210385) det_9 jacobi_5_9_minor jacobi_5_9_first (
  Witness.det_eq (.regular [] (unpackTriangle 8 5
    606178404610105653642240375445857928640950119592497784805109801547092363500000564999940350002011500000034999998350000001))
    (by decide +kernel)) (by decide +kernel)

theorem det_10 : det 10 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 3 10
    501491536416626374584464509499501492528444570444528492501501493521465535479507499501494515480515494501501495510490505499501496506496501501497503499501498501501499501))
    (by decide +kernel)

theorem dodgson_10_minor : minor 10 pascal [3, 9] [4, 9] = 5499 :=
  Witness.minor_eq (.regular [] (unpackTriangle 5 8
    515793981875662221268351612872677484667950354482225288444295575114586350871500184994250225496355023749943500044995550095499255002150001499975000349999500014999850001500014999950001))
    (by decide +kernel)

theorem dodgson_10_first : firstMinors 10 pascal [3, 9] [4, 9] = [
    [16083, 126],
    [84, 1]] :=
  firstMinors_eq det_10 [
    .cofactors (unpack 5 10 49874512044486962804293747225233917575124794250252),
    .cofactors (unpack 3 10 501491536416626374584464509499)]
    (by decide +kernel)

theorem dodgson_10 : det 10 pascal * minor 10 pascal [3, 9] [4, 9]
    = minor 10 pascal [3] [4] * minor 10 pascal [9] [9]
      - minor 10 pascal [3] [9] * minor 10 pascal [9] [4] :=
  dodgson_of_values det_10 dodgson_10_minor dodgson_10_first (by decide +kernel)

theorem jacobi_2_10_minor : minor 10 pascal [0, 5] [4, 9] = 11126 :=
  Witness.minor_eq (.regular [] (unpackTriangle 6 8
    501153491828522923471818547187433367545432483917500173499036501764495170508092493644502536500031499888500595498775501134499482500001499985500040499955500024500001499996500006499996500001499997500003500001499998500001))
    (by decide +kernel)

theorem jacobi_2_10_first : firstMinors 10 pascal [0, 5] [4, 9] = [
    [252, 20626],
    [1, 126]] :=
  firstMinors_eq det_10 [
    .cofactors (unpack 5 10 49874512044486962804293747225233917575124794250252),
    .cofactors (unpack 3 10 501491536416626374584464509499)]
    (by decide +kernel)

theorem jacobi_2_10 : det 10 pascal ^ 1 * minor 10 pascal [0, 5] [4, 9]
    = det 2 (submatrix (fun i j => minor 10 pascal [i] [j]) [0, 5] [4, 9]) :=
  jacobi_of_values (r := 2) (b := 11126) det_10 jacobi_2_10_minor jacobi_2_10_first (
  Witness.det_eq (.regular [] (unpackTriangle 5 2 501263968750001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_10_minor : minor 10 pascal [0, 3, 6] [3, 6, 9] = 2073699 :=
  Witness.minor_eq (.regular [] (unpackTriangle 7 7
    5007643496913951848064682426557016842821065382419500029149949145011460497036450424504974896500001149999645000145499976050001595000003499996550000754999940500000149999975000003500000149999985000001))
    (by decide +kernel)

theorem jacobi_3_10_first : firstMinors 10 pascal [0, 3, 6] [3, 6, 9] = [
    [210, 11934, 8889],
    [120, 8889, 7890],
    [1, 84, 84]] :=
  firstMinors_eq det_10 [
    .cofactors (unpack 5 10 50084491885350741111645853391761934442465163849790),
    .cofactors (unpack 5 10 49916507844674557890376956280441111539704896550120),
    .cofactors (unpack 3 10 501491536416626374584464509499)]
    (by decide +kernel)

theorem jacobi_3_10 : det 10 pascal ^ 2 * minor 10 pascal [0, 3, 6] [3, 6, 9]
    = det 3 (submatrix (fun i j => minor 10 pascal [i] [j]) [0, 3, 6] [3, 6, 9]) :=
  jacobi_of_values (r := 3) (b := 2073699) det_10 jacobi_3_10_minor jacobi_3_10_first (
  Witness.det_eq (.regular [] (unpackTriangle 7 3 504829049344206682771500003549980115000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_10_minor : minor 10 pascal [0, 2, 5, 7] [2, 4, 7, 9] = 27201391 :=
  Witness.minor_eq (.regular [] (unpackTriangle 8 6
    501074434819838653782961443331926174202438129729500010344999685750007280499805265002144850000007499999555000018549999768500000014999999250000012500000014999999850000001))
    (by decide +kernel)

theorem jacobi_4_10_first : firstMinors 10 pascal [0, 2, 5, 7] [2, 4, 7, 9] = [
    [120, 2892, 6645, 1541],
    [252, 7512, 20626, 5131],
    [45, 1541, 5005, 1361],
    [1, 36, 126, 36]] :=
  firstMinors_eq det_10 [
    .cofactors (unpack 5 10 49964503524845953970433555751244246528924913050120),
    .cofactors (unpack 5 10 49874512044486962804293747225233917575124794250252),
    .cofactors (unpack 5 10 50036496685136146745550054486953507484595039549955),
    .cofactors (unpack 3 10 501491536416626374584464509499)]
    (by decide +kernel)

theorem jacobi_4_10 : det 10 pascal ^ 3 * minor 10 pascal [0, 2, 5, 7] [2, 4, 7, 9]
    = det 4 (submatrix (fun i j => minor 10 pascal [i] [j]) [0, 2, 5, 7] [2, 4, 7, 9]) :=
  jacobi_of_values (r := 4) (b := 27201391) det_10 jacobi_4_10_minor jacobi_4_10_first (
  Witness.det_eq (.regular [] (unpackTriangle 9 4
    568441340468591392555499745022806939500001308499993935500073736500000010499999759500000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_10_minor : minor 10 pascal [0, 2, 4, 6, 8] [1, 3, 5, 7, 9] = 137460201 :=
  Witness.minor_eq (.regular [] (unpackTriangle 7 5
    502765947932525658530383555663989875000307499820150043334993847500000749999705000055500000149999975000001))
    (by decide +kernel)

theorem jacobi_5_10_first : firstMinors 10 pascal [0, 2, 4, 6, 8] [1, 3, 5, 7, 9] = [
    [45, 870, 2058, 1035, 89],
    [210, 5754, 16083, 8889, 812],
    [210, 6645, 20626, 12305, 1190],
    [45, 1541, 5131, 3255, 332],
    [1, 36, 126, 84, 9]] :=
  firstMinors_eq det_10 [
    .cofactors (unpack 4 10 5009491153953965677029426638413052854955),
    .cofactors (unpack 5 10 50084491885350741111645853391761934442465163849790),
    .cofactors (unpack 5 10 50126488105500537695694902937464585433555177049790),
    .cofactors (unpack 5 10 50036496685136146745550054486953507484595039549955),
    .cofactors (unpack 3 10 501491536416626374584464509499)]
    (by decide +kernel)

theorem jacobi_5_10 : det 10 pascal ^ 4 * minor 10 pascal [0, 2, 4, 6, 8] [1, 3, 5, 7, 9]
    = det 5 (submatrix (fun i j => minor 10 pascal [i] [j]) [0, 2, 4, 6, 8] [1, 3, 5, 7, 9]) :=
  jacobi_of_values (r := 5) (b := 137460201) det_10 jacobi_5_10_minor jacobi_5_10_first (
  Witness.det_eq (.regular [] (unpackTriangle 10 5
    616755683047031108255160845905482279909555891478475000174823499980271550003356574998512203500000077049999970555000021722500000000349999999425000000001))
    (by decide +kernel)) (by decide +kernel)

theorem det_11 : det 11 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 3 11
    501490545380710248710380545490501501491536416626374584464509499501492528444570444528492501501493521465535479507499501494515480515494501501495510490505499501496506496501501497503499501498501501499501))
    (by decide +kernel)

theorem dodgson_11_minor : minor 11 pascal [3, 10] [5, 10] = 14585 :=
  Witness.minor_eq (.regular [] (unpackTriangle 6 9
    504001471047583178394874688748221456699944424877511875500865495040509380472126549112459148517384496945500130499510502884493693506237496941500605500005499913500251499694500177499960500004499983500027499981500005500001499997500003499999500001499998500001500001499999500001))
    (by decide +kernel)

theorem dodgson_11_first : firstMinors 11 pascal [3, 10] [5, 10] = [
    [44825, 252],
    [120, 1]] :=
  firstMinors_eq det_11 [
    .cofactors (unpack 6 11 499748502646487470535245434775582994426454544825482015504290499538),
    .cofactors (unpack 3 11 501490545380710248710380545490501)]
    (by decide +kernel)

theorem dodgson_11 : det 11 pascal * minor 11 pascal [3, 10] [5, 10]
    = minor 11 pascal [3] [5] * minor 11 pascal [10] [10]
      - minor 11 pascal [3] [10] * minor 11 pascal [10] [5] :=
  dodgson_of_values det_11 dodgson_11_minor dodgson_11_first (by decide +kernel)

theorem jacobi_2_11_minor : minor 11 pascal [0, 5] [5, 10] = 33430 :=
  Witness.minor_eq (.regular [] (unpackTriangle 6 9
    500697494500517400475475558002396995594335449465515080500545496565507230471818559640436790538340487265500055499770501764495380505810495940501520500005499888500385499405500490499790500001499995500010499990500005500001499996500006499996500001499997500003500001499998500001))
    (by decide +kernel)

theorem jacobi_2_11_first : firstMinors 11 pascal [0, 5] [5, 10] = [
    [462, 82994],
    [1, 252]] :=
  firstMinors_eq det_11 [
    .cofactors (unpack 6 11 499748502646487470535245434775582994426454544825482015504290499538),
    .cofactors (unpack 3 11 501490545380710248710380545490501)]
    (by decide +kernel)

theorem jacobi_2_11 : det 11 pascal ^ 1 * minor 11 pascal [0, 5] [5, 10]
    = det 2 (submatrix (fun i j => minor 11 pascal [i] [j]) [0, 5] [5, 10]) :=
  jacobi_of_values (r := 2) (b := 33430) det_11 jacobi_2_11_minor jacobi_2_11_first (
  Witness.det_eq (.regular [] (unpackTriangle 5 2 502310850350001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_11_minor : minor 11 pascal [0, 3, 7] [3, 7, 10] = 12516525 :=
  Witness.minor_eq (.regular [] (unpackTriangle 7 8
    502475948857746026357229642577699632064746810424135648605000469498763750428754945841507782649077265046935500018349990695001533499685050042424997606500001149999645000145499976050001595000003499996550000754999940500000149999975000003500000149999985000001))
    (by decide +kernel)

theorem jacobi_3_11_first : firstMinors 11 pascal [0, 3, 7] [3, 7, 10] = [
    [330, 26334, 17907],
    [165, 17907, 15761],
    [1, 120, 120]] :=
  firstMinors_eq det_11 [
    .cofactors (unpack 5 11 4988051284437886790715911948250871776334388465283849670),
    .cofactors (unpack 5 11 4988051236442686576121545852451966967907430595159549835),
    .cofactors (unpack 3 11 501490545380710248710380545490501)]
    (by decide +kernel)

theorem jacobi_3_11 : det 11 pascal ^ 2 * minor 11 pascal [0, 3, 7] [3, 7, 10]
    = det 3 (submatrix (fun i j => minor 11 pascal [i] [j]) [0, 3, 7] [3, 7, 10]) :=
  jacobi_of_values (r := 3) (b := 12516525) det_11 jacobi_3_11_minor jacobi_3_11_first (
  Witness.det_eq (.regular [] (unpackTriangle 7 3 502085649700476258527500000549996015000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_11_minor : minor 11 pascal [0, 2, 5, 8] [2, 5, 8, 10] = 339975800 :=
  Witness.minor_eq (.regular [] (unpackTriangle 7 7
    5022228451070162404561171064996027800610649190360500203949924245037128494376250704764935080500022049968575006230498883550115855000007499998050000554999935500000149999925000012500000149999985000001))
    (by decide +kernel)

theorem jacobi_4_11_first : firstMinors 11 pascal [0, 2, 5, 8] [2, 5, 8, 10] = [
    [165, 4917, 17985, 2377],
    [462, 17985, 82994, 12530],
    [55, 2377, 12530, 2107],
    [1, 45, 252, 45]] :=
  firstMinors_eq det_11 [
    .cofactors (unpack 5 11 5004549514523774305963420320156696238846549174868050165),
    .cofactors (unpack 6 11 499748502646487470535245434775582994426454544825482015504290499538),
    .cofactors (unpack 5 11 5004549541521074426860234374706065443788523774946150055),
    .cofactors (unpack 3 11 501490545380710248710380545490501)]
    (by decide +kernel)

theorem jacobi_4_11 : det 11 pascal ^ 3 * minor 11 pascal [0, 2, 5, 8] [2, 5, 8, 10]
    = det 4 (submatrix (fun i j => minor 11 pascal [i] [j]) [0, 2, 5, 8] [2, 5, 8, 10]) :=
  jacobi_of_values (r := 4) (b := 339975800) det_11 jacobi_4_11_minor jacobi_4_11_first (
  Witness.det_eq (.regular [] (unpackTriangle 10 4
    5114686253496009745651490364923255912723500002108749998368205002564281500000000549999998515000000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_11_minor : minor 11 pascal [0, 2, 4, 6, 8] [2, 4, 6, 8, 10] = 6091449728 :=
  Witness.minor_eq (.regular [] (unpackTriangle 9 6
    500158164498429483507139512479424348557459148435529736500000349499997040500011836499959768500048088500000010499999927500000334499999564500000001499999992500000012500000001499999998500000001))
    (by decide +kernel)

theorem jacobi_5_11_first : firstMinors 11 pascal [0, 2, 4, 6, 8] [2, 4, 6, 8, 10] = [
    [165, 4917, 16962, 13420, 2377],
    [462, 16962, 66352, 56904, 10654],
    [330, 13420, 56904, 51990, 10234],
    [55, 2377, 10654, 10234, 2107],
    [1, 45, 210, 210, 45]] :=
  firstMinors_eq det_11 [
    .cofactors (unpack 5 11 5004549514523774305963420320156696238846549174868050165),
    .cofactors (unpack 6 11 500210497774510654469669556904426454566352458717516962495842500462),
    .cofactors (unpack 6 11 500210497816510234471545551990434775556904465911513420496865500330),
    .cofactors (unpack 5 11 5004549541521074426860234374706065443788523774946150055),
    .cofactors (unpack 3 11 501490545380710248710380545490501)]
    (by decide +kernel)

theorem jacobi_5_11 : det 11 pascal ^ 4 * minor 11 pascal [0, 2, 4, 6, 8] [2, 4, 6, 8, 10]
    = det 5 (submatrix (fun i j => minor 11 pascal [i] [j]) [0, 2, 4, 6, 8] [2, 4, 6, 8, 10]) :=
  jacobi_of_values (r := 5) (b := 6091449728) det_11 jacobi_5_11_minor jacobi_5_11_first (
  Witness.det_eq (.regular [] (unpackTriangle 11 5
    520371535034885001087451077895192480447835506164291655950010839543499793207155005649622549560626829500000003634999999785750000026545500000000054999999985150000000001))
    (by decide +kernel)) (by decide +kernel)

theorem det_12 : det 12 pascal = 1 :=
  Witness.det_eq (.regular [] (unpackTriangle 3 12
    501489555335830038962170665445511499501490545380710248710380545490501501491536416626374584464509499501492528444570444528492501501493521465535479507499501494515480515494501501495510490505499501496506496501501497503499501498501501499501))
    (by decide +kernel)

theorem dodgson_12_minor : minor 12 pascal [3, 11] [5, 11] = 44825 :=
  Witness.minor_eq (.regular [] (unpackTriangle 7 10
    5014585487531854517014133564582282240099346257168420631752669264961665500400149710475083178489487451887484721456519994449248775011875500086549950405009380497212650491124959148501738449969455000130499951050028844993693500623749969415000605500000549999135000251499969450001774999960500000449999835000027499998150000055000001499999750000034999999500000149999985000001500000149999995000001))
    (by decide +kernel)

theorem dodgson_12_first : firstMinors 12 pascal [3, 11] [5, 11] = [
    [121055, 462],
    [165, 1]] :=
  firstMinors_eq det_12 [
    .cofactors (unpack 6 12
      500462494666528056411240687705221331796438273994621055456605509372499076),
    .cofactors (unpack 3 12 501489555335830038962170665445511499)]
    (by decide +kernel)

theorem dodgson_12 : det 12 pascal * minor 12 pascal [3, 11] [5, 11]
    = minor 12 pascal [3] [5] * minor 12 pascal [11] [11]
      - minor 12 pascal [3] [11] * minor 12 pascal [11] [5] :=
  dodgson_of_values det_12 dodgson_12_minor dodgson_12_first (by decide +kernel)

theorem jacobi_2_12_minor : minor 12 pascal [0, 6] [5, 11] = 148219 :=
  Witness.minor_eq (.regular [] (unpackTriangle 8 10
    50031795497084675114073347615915524951304615569855775132454379155213900549434985500010674999168250025965499639405008240449856528501285804993272550019570500006314999608550008100499696345006287449934900500385204998753550000043499998245000128849996710500040324999725650001000500000014999997950000070499998955000008449999965500000014999999550000010499999905000000550000001499999965000000649999996500000014999999750000003500000014999999850000001))
    (by decide +kernel)

theorem jacobi_2_12_first : firstMinors 12 pascal [0, 6] [5, 11] = [
    [924, 278669],
    [1, 462]] :=
  firstMinors_eq det_12 [
    .cofactors (unpack 6 12
      500462494666528056411240687705221331796438273994621055456605509372499076),
    .cofactors (unpack 3 12 501489555335830038962170665445511499)]
    (by decide +kernel)

theorem jacobi_2_12 : det 12 pascal ^ 1 * minor 12 pascal [0, 6] [5, 11]
    = det 2 (submatrix (fun i j => minor 12 pascal [i] [j]) [0, 6] [5, 11]) :=
  jacobi_of_values (r := 2) (b := 148219) det_12 jacobi_2_12_minor jacobi_2_12_first (
  Witness.det_eq (.regular [] (unpackTriangle 6 2 500924221331500001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_3_12_minor : minor 12 pascal [0, 4, 8] [3, 7, 11] = 289839859 :=
  Witness.minor_eq (.regular [] (unpackTriangle 10 9
    501012525949309406915156652045432363959063916705223843930338585757809542277791555305902289500017647949992073305006695040498299021050167338924983937280501599481549930917705000000871499997872450000707284999914698500010995649998776725000058023500000017149999991535000001351499999744550000032694999998257500000000749999999785000000080499999987550000000785000000001499999999050000000204999999985500000000149999999975000000003500000000149999999985000000001))
    (by decide +kernel)

theorem jacobi_3_12_first : firstMinors 12 pascal [0, 4, 8] [3, 7, 11] = [
    [495, 95733, 33437],
    [495, 139231, 60182],
    [1, 330, 165]] :=
  firstMinors_eq det_12 [
    .cofactors (unpack 6 12
      500165498065510359466563572357389681621055404267553559479771504653499505),
    .cofactors (unpack 6 12
      500330496250519386439818624661319085687705360769572357474909505225499505),
    .cofactors (unpack 3 12 501489555335830038962170665445511499)]
    (by decide +kernel)

theorem jacobi_3_12 : det 12 pascal ^ 2 * minor 12 pascal [0, 4, 8] [3, 7, 11]
    = det 3 (submatrix (fun i j => minor 12 pascal [i] [j]) [0, 4, 8] [3, 7, 11]) :=
  jacobi_of_values (r := 3) (b := 289839859) det_12 jacobi_3_12_minor jacobi_3_12_first (
  Witness.det_eq (.regular [] (unpackTriangle 10 3
    502153151049867612256105936459500000000549999990335000000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_4_12_minor : minor 12 pascal [0, 3, 6, 9] [2, 5, 8, 11] = 41056104097 :=
  Witness.minor_eq (.regular [] (unpackTriangle 11 8
    502089675364909182814256305187966384034245597195380199126904807539653904751993934840953450000003782499999243105000018178549999506161500005917654999951944550000358450500000009834999999650450000015344499999783425000002240049999981720500000000734999999909750000001645499999976275000000217050000000013499999999655000000008049999999915500000000014999999999450000000008500000000014999999999850000000001))
    (by decide +kernel)

theorem jacobi_4_12_first : firstMinors 12 pascal [0, 3, 6, 9] [2, 5, 8, 11] = [
    [220, 20229, 38830, 3511],
    [924, 121055, 278669, 28056],
    [220, 33437, 86464, 9534],
    [1, 165, 462, 55]] :=
  firstMinors_eq det_12 [
    .cofactors (unpack 5 12 499455065046489614522490988830066058511229771579424807550220),
    .cofactors (unpack 6 12
      500462494666528056411240687705221331796438273994621055456605509372499076),
    .cofactors (unpack 6 12
      499835501860490466529332439818586464411240565104466563511452497646500220),
    .cofactors (unpack 3 12 501489555335830038962170665445511499)]
    (by decide +kernel)

theorem jacobi_4_12 : det 12 pascal ^ 3 * minor 12 pascal [0, 3, 6, 9] [2, 5, 8, 11]
    = det 4 (submatrix (fun i j => minor 12 pascal [i] [j]) [0, 3, 6, 9] [2, 5, 8, 11]) :=
  jacobi_of_values (r := 4) (b := 41056104097) det_12 jacobi_4_12_minor jacobi_4_12_first (
  Witness.det_eq (.regular [] (unpackTriangle 12 4
    542381509456490849428856513674627076181323485005500000055528499999822180500006549857500000000020499999998161500000000001))
    (by decide +kernel)) (by decide +kernel)

theorem jacobi_5_12_minor : minor 12 pascal [0, 2, 4, 7, 9] [2, 4, 7, 9, 11] = 205943081925 :=
  Witness.minor_eq (.regular [] (unpackTriangle 11 7
    50026073810496491406455323306610044268842645569426985323704618158462763246419500000124604999978259050000468195499992523795000167449849998242048500000003904999999877550000003073499999910265000001027650000000010499999999275000000033449999999564500000000014999999999250000000012500000000014999999999850000000001))
    (by decide +kernel)

theorem jacobi_5_12_first : firstMinors 12 pascal [0, 2, 4, 7, 9] [2, 4, 7, 9, 11] = [
    [220, 7942, 35112, 25091, 3511],
    [792, 35112, 175252, 139231, 20376],
    [495, 25091, 139231, 124661, 19386],
    [66, 3511, 20376, 19386, 3126],
    [1, 55, 330, 330, 55]] :=
  firstMinors_eq det_12 [
    .cofactors (unpack 5 12 499455065046489614522490988830066058511229771579424807550220),
    .cofactors (unpack 6 12
      499670503840479624565104360769709364273994675252404267535112492212500792),
    .cofactors (unpack 6 12
      500330496250519386439818624661319085687705360769572357474909505225499505),
    .cofactors (unpack 5 12 500554938553126404666938622406780562962460359464895071449934),
    .cofactors (unpack 3 12 501489555335830038962170665445511499)]
    (by decide +kernel)

theorem jacobi_5_12 : det 12 pascal ^ 4 * minor 12 pascal [0, 2, 4, 7, 9] [2, 4, 7, 9, 11]
    = det 5 (submatrix (fun i j => minor 12 pascal [i] [j]) [0, 2, 4, 7, 9] [2, 4, 7, 9, 11]) :=
  jacobi_of_values (r := 5) (b := 205943081925) det_12 jacobi_5_12_minor jacobi_5_12_first (
  Witness.det_eq (.regular [] (unpackTriangle 12 5
    519713017324493277365796506019444431481936149734643516258815500030753580499929535837500297223528497008865255500000000114499999999146500000012635500000000010499999999639500000000001))
    (by decide +kernel)) (by decide +kernel)

end Certificates.Jacobi
