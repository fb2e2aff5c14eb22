module

public import Hardinian.Counter.Count
public import Hardinian.Pascal.Bordered

/-!
# A larger bordered sum for r = 5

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

namespace Extended.BorderedSum5

theorem bordered_5_7_value : borderedSum 5 7 = 923 := checkBordered_sound [
  [
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1]],
  [
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1]],
  [
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1],
    .singular [0, 0, -1]],
  [
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1],
    .singular [0, 0, 1]],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]],
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular (unpack 4 6 512748404713468035833985),
    .singular (unpack 2 7 49515250526464),
    .singular (unpack 4 7 5047504744264426394615262732),
    .singular (unpack 3 6 453580627660891690),
    .singular (unpack 3 6 453580627660891690),
    .singular (unpack 2 7 51494850483636),
    .regular [5, 4, 3, 2, 1] (unpackTriangle 3 7
      501501500500502536696499500500499485430501500501506515499499499499501500500499500501),
    .regular [5, 4, 3, 2, 1, 1] (unpackTriangle 4 7
      4873537853785000562983817898499949995000499849844950500150005001500650154999499949994999500150005000499950005001),
    .singular (unpack 4 7 4873516052875000532064176015),
    .singular (unpack 4 7 4987498755745574612268285896),
    .regular [5, 4, 3, 2, 2, 1] (unpackTriangle 4 7
      5013500046224622425737614370500149934993498749824993500150015002500450064999499949994999500150005000499950005001),
    .singular (unpack 4 7 5013501347134713445241774643),
    .singular (unpack 3 6 513466453432429478),
    .singular (unpack 3 6 513466453432429478),
    .singular (unpack 3 6 513466453432429478)],
  [
    .singular (unpack 4 6 497750175040503450656106),
    .singular (unpack 5 7 50080499534987350000499064970542874),
    .singular (unpack 5 7 49977499775012750127502085031555265),
    .singular (unpack 2 6 514948484827),
    .singular (unpack 2 6 514948484827),
    .singular (unpack 5 7 49920500475012750000500945029557126),
    .regular [6, 4, 3, 2, 1] (unpackTriangle 3 7
      499499500500498464878501500500501515374499500499494521501501501499499500500501500501),
    .regular [6, 4, 3, 2, 1, 1] (unpackTriangle 5 7
      50046499234992350000498924973444337500015000150000500025001649923499995000049999499945002150001500015000149999499995000050000500015000050001),
    .singular (unpack 4 7 5023498349605000496649353894),
    .singular (unpack 4 7 5009500948734873476448162487),
    .regular [6, 4, 3, 2, 2, 1] (unpackTriangle 4 7
      4991500050775077514551196729499750105010501750105098499949994998499650075001500150014999499950005000500150005001),
    .singular (unpack 4 7 4991499150805080514250956078),
    .singular (unpack 3 6 491514523528511582),
    .singular (unpack 3 6 491514523528511582),
    .singular (unpack 3 6 491514523528511582)],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]],
  [
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1],
    .singular [0, -1]],
  [
    .singular (unpack 4 6 500949984989499648354209),
    .singular (unpack 4 7 4989500250135000500452866792),
    .singular (unpack 4 7 5007500749874987498845452705),
    .singular (unpack 3 6 493502509504584796),
    .singular (unpack 3 6 493502509504584796),
    .singular (unpack 4 7 5011499849875000499647143208),
    .regular [6, 5, 3, 2, 1] (unpackTriangle 3 7
      501501500500502409122499500500499535626501500501490479499499501501501500500501500501),
    .regular [6, 5, 3, 2, 1, 1] (unpackTriangle 4 7
      4991500750075000500552946729499949995000499850305077500150005001499049794999499950015001500150005000500150005001),
    .singular (unpack 4 7 4991500250115000500451655791),
    .singular (unpack 4 7 4995499550135013501653906799),
    .regular [6, 5, 3, 2, 2, 1] (unpackTriangle 4 7
      5005500049934993499147553789500149994999499949854951500150015002499549934999499950015001500150005000500150005001),
    .singular (unpack 4 7 5005500549894989498847804167),
    .singular (unpack 3 6 505498493496465414),
    .singular (unpack 3 6 505498493496465414),
    .singular (unpack 3 6 505498493496465414)],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]],
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_5_7 : H 5 7 7 = borderedSum 5 7 := by
  rw [bordered_5_7_value, H_eq_of_count (value := 923) (by decide +kernel)]; rfl

end Extended.BorderedSum5
