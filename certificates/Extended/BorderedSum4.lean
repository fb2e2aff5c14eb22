module

public import Hardinian.Counter.Count
public import Hardinian.Pascal.Bordered

/-!
# A larger bordered sum for r = 4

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

namespace Extended.BorderedSum4

theorem bordered_4_7_value : borderedSum 4 7 = 35176 := checkBordered_sound [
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
    .singular (unpack 2 5 5338645559),
    .singular (unpack 2 6 553268505565),
    .singular (unpack 2 6 553764647086),
    .singular (unpack 4 6 509541815630644963556932),
    .singular (unpack 3 6 538377542703660701),
    .singular (unpack 2 6 456832504535),
    .regular [3, 2, 1] (unpackTriangle 2 6 554150504620515050516549504944515151495051),
    .regular [3, 2, 1] (unpackTriangle 3 6
      525437437500399017501501500502516499500499494501501501499500501),
    .regular [3, 2, 1] (unpackTriangle 3 6
      510489479500478414501501500502516499500499494501501501499500501),
    .singular (unpack 3 6 481545374374274272),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      499500521521541563494535535564580499499498496501501501499500501),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      498498535535566590494535535564580499499498496501501501499500501),
    .singular (unpack 4 6 498953154496418139814328),
    .regular [3, 2, 1, 1, 1] (unpackTriangle 3 6
      489633318185125272497507510514513499499498496501501501499500501),
    .singular (unpack 3 6 489545461405400448)],
  [
    .singular (unpack 3 5 519431570520515),
    .singular (unpack 3 6 570268707500545560),
    .singular (unpack 3 6 672087822822903815),
    .singular (unpack 5 6 505294628351946556635442152604),
    .singular (unpack 4 6 552935035186721264305717),
    .singular (unpack 3 6 430732293500455440),
    .regular [3, 2, 1] (unpackTriangle 3 6
      550423500500473395501500500501515499500499494501501501499500501),
    .regular [3, 2, 1] (unpackTriangle 3 6
      546423423500392234501501500502516499500499494501501501499500501),
    .regular [3, 2, 1] (unpackTriangle 3 6
      523483460500466435501501500502516499500499494501501501499500501),
    .singular (unpack 4 6 488852474586458643074697),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      491500577577645619497510510517510499499498496501501501499500501),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      491491580580642595497510510517510499499498496501501501499500501),
    .singular (unpack 4 6 491867293012128309423971),
    .regular [3, 2, 1, 1, 1] (unpackTriangle 4 6
      495953924618422641954817499150145023502850114999499949984996500150015001499950005001),
    .singular (unpack 4 6 491852894842447145204911)],
  [
    .singular (unpack 2 5 6307906055),
    .singular (unpack 3 6 580255703500538535),
    .singular (unpack 4 6 571534326015601561775630),
    .singular (unpack 4 6 506946085161555353915154),
    .singular (unpack 3 6 523443500580546515),
    .singular (unpack 3 6 420745297500462465),
    .regular [3, 2, 1] (unpackTriangle 3 6
      550423500500473395501500500501515499500499494501501501499500501),
    .regular [3, 2, 1] (unpackTriangle 3 6
      546423423500392234501501500502516499500499494501501501499500501),
    .regular [3, 2, 1] (unpackTriangle 3 6
      523483460500466435501501500502516499500499494501501501499500501),
    .singular (unpack 4 6 460557913985398533664510),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      491500577577645619497510510517510499499498496501501501499500501),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      491491580580642595497510510517510499499498496501501501499500501),
    .singular (unpack 4 6 494757914223343233934734),
    .regular [3, 2, 1, 1, 1] (unpackTriangle 4 6
      494753954680428543074900499150145023502850114999499949984996500150015001499950005001),
    .singular (unpack 3 6 447661438224270474)],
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
    .singular (unpack 3 5 483554458495435),
    .singular (unpack 3 6 479562455500496406),
    .singular (unpack 3 6 484535486486491367),
    .singular (unpack 5 6 497045157549846482714939643532),
    .singular (unpack 4 6 470456815186420947803044),
    .singular (unpack 3 6 521438545500504594),
    .regular [4, 2, 1] (unpackTriangle 3 6
      494507500500501591499500500499535501500501490499499501501500501),
    .regular [4, 2, 1] (unpackTriangle 3 6
      491507507500505794499499500498530501500501490499499501501500501),
    .regular [4, 2, 1] (unpackTriangle 3 6
      491502511500504665499499500498530501500501490499499501501500501),
    .singular (unpack 4 6 508448275090509050915901),
    .regular [4, 2, 1, 1] (unpackTriangle 3 6
      505500493493491255501499499499485501501502495499499501501500501),
    .regular [4, 2, 1, 1] (unpackTriangle 3 6
      505505489489488280501499499499485501501502495499499501501500501),
    .singular (unpack 4 6 508637895364657558149263),
    .regular [4, 2, 1, 1, 1] (unpackTriangle 4 6
      504347065066536051755811500549984993499649655001500150024995499949995001500150005001),
    .singular (unpack 3 6 543382487648560724)],
  [
    .singular (unpack 3 5 481554461496475),
    .singular (unpack 3 6 435675381500491395),
    .singular (unpack 4 6 446960364643464347913474),
    .singular (unpack 4 6 487355184979446148314118),
    .singular (unpack 3 6 373746593220432215),
    .singular (unpack 3 6 565325619500509605),
    .regular [4, 2, 1] (unpackTriangle 3 6
      494507500500501591499500500499535501500501490499499501501500501),
    .regular [4, 2, 1] (unpackTriangle 3 6
      491507507500505794499499500498530501500501490499499501501500501),
    .regular [4, 2, 1] (unpackTriangle 3 6
      491502511500504665499499500498530501500501490499499501501500501),
    .singular (unpack 3 6 527451521521520598),
    .regular [4, 2, 1, 1] (unpackTriangle 3 6
      505500493493491255501499499499485501501502495499499501501500501),
    .regular [4, 2, 1, 1] (unpackTriangle 3 6
      505505489489488280501499499499485501501502495499499501501500501),
    .singular (unpack 4 6 509341675203603654996274),
    .regular [4, 2, 1, 1, 1] (unpackTriangle 3 6
      531347524677579672505498493496465501501502495499499501501500501),
    .singular (unpack 3 6 593292453754592654)],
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
    .singular (unpack 3 5 511474516501600),
    .singular (unpack 3 6 516463522500501696),
    .singular (unpack 4 6 505649095022502250096126),
    .singular (unpack 4 6 503549094991508250176500),
    .singular (unpack 4 6 503549514969505350085535),
    .singular (unpack 3 6 484537478500499304),
    .regular [5, 2, 1] (unpackTriangle 3 6
      506493500500499766501500500501570499500499485501501501499500501),
    .regular [5, 2, 1] (unpackTriangle 4 6
      500949934993500049955784500150015000500250504999500049994985500150015001499950005001),
    .regular [5, 2, 1] (unpackTriangle 3 6
      509498489500496895501501500502550499500499485501501501499500501),
    .singular (unpack 4 6 497150434989498949924290),
    .regular [5, 2, 1, 1] (unpackTriangle 4 6
      499550005007500750094412499950015001500149714999499949984994500150015001499950005001),
    .regular [5, 2, 1, 1] (unpackTriangle 3 6
      495495511511512041499501501501471499499498494501501501499500501),
    .singular (unpack 4 6 497950864995490949693528),
    .regular [5, 2, 1, 1, 1] (unpackTriangle 4 6
      497950585002494449834354499550025007500449424999499949984994500150015001499950005001),
    .singular (unpack 3 6 479531517465492280)],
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

theorem bordered_4_7 : H 4 7 7 = borderedSum 4 7 := by
  rw [bordered_4_7_value, H_eq_of_count (value := 35176) (by decide +kernel)]; rfl

end Extended.BorderedSum4
