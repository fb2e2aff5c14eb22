module

public import Hardinian.Counter.Count
public import Hardinian.Pascal.Bordered

/-!
# The bordered sums of the last section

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

namespace Certificates.BorderedSums

/-- The matrix that the paper prints. -/
theorem example_entries :
    ((range 8).map fun u => (range 8).map (borderedMatrix 3 8 [3] [4] u)) = [
      ([0, 0, 0, 0, 0, 0, 1, -1] : List Int),
      ([0, 0, -1, 1, -1, 1, 0, 0] : List Int),
      ([0, -1, 1, 1, 1, 1, 1, 1] : List Int),
      [0, 1, 1, 2, 3, 4, 6, 7],
      ([0, -1, 1, 3, 6, 10, 21, 28] : List Int),
      ([-1, 0, 1, 5, 15, 35, 126, 210] : List Int),
      [1, 0, 1, 6, 21, 56, 252, 462],
      ([-1, 0, 1, 7, 28, 84, 462, 924] : List Int)] := by
  decide +kernel

theorem example_det : det 8 (borderedMatrix 3 8 [3] [4]) = 195010 :=
  Witness.det_eq (.regular [5, 2, 1, 1, 1, 1] (unpackTriangle 5 8
    493224932265327339933697968313532567174049322550794527945727555275093455684499795003150017499654999249780499955000250007500044994249999499994999849994500015000150001499995000050001))
    (by decide +kernel)

theorem bordered_3_4_value : borderedSum 3 4 = 1 := checkBordered_sound [
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular [9, 2, 1, 1],
    .regular [3, 2, 1] (unpackTriangle 2 4 49504944515151495051),
    .singular [-4, -2, -1, -1]],
  [
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_3_4 : H 3 4 4 = borderedSum 3 4 := by
  rw [bordered_3_4_value, H_eq_of_count (value := 1) (by decide +kernel)]; rfl

theorem bordered_3_5_value : borderedSum 3 5 = 69 := checkBordered_sound [
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular (unpack 1 5 64333),
    .regular [3, 2, 1] (unpackTriangle 2 5 515150526649504944515151495051),
    .regular [3, 2, 1, 1] (unpackTriangle 2 5 476060676049494846515151495051),
    .singular (unpack 2 5 4164737861)],
  [
    .singular (unpack 3 5 493502509504584),
    .regular [4, 2, 1] (unpackTriangle 2 5 494950488051505140494951515051),
    .regular [4, 2, 1, 1] (unpackTriangle 2 5 514949493551515245494951515051),
    .singular (unpack 2 5 5548434615)],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_3_5 : H 3 5 5 = borderedSum 3 5 := by
  rw [bordered_3_5_value, H_eq_of_count (value := 69) (by decide +kernel)]; rfl

theorem bordered_3_6_value : borderedSum 3 6 = 3072 := checkBordered_sound [
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular (unpack 3 6 523443500580546515),
    .regular [3, 2, 1] (unpackTriangle 3 6
      523483460500466435501501500502516499500499494501501501499500501),
    .regular [3, 2, 1, 1] (unpackTriangle 3 6
      491491580580642595497510510517510499499498496501501501499500501),
    .regular [3, 2, 1, 1, 1] (unpackTriangle 4 6
      494753954680428543074900499150145023502850114999499949984996500150015001499950005001),
    .singular (unpack 3 6 447661438224270474)],
  [
    .singular (unpack 3 6 373746593220432215),
    .regular [4, 2, 1] (unpackTriangle 3 6
      491502511500504665499499500498530501500501490499499501501500501),
    .regular [4, 2, 1, 1] (unpackTriangle 3 6
      505505489489488280501499499499485501501502495499499501501500501),
    .regular [4, 2, 1, 1, 1] (unpackTriangle 3 6
      531347524677579672505498493496465501501502495499499501501500501),
    .singular (unpack 3 6 593292453754592654)],
  [
    .singular (unpack 4 6 503549514969505350085535),
    .regular [5, 2, 1] (unpackTriangle 3 6
      509498489500496895501501500502550499500499485501501501499500501),
    .regular [5, 2, 1, 1] (unpackTriangle 3 6
      495495511511512041499501501501471499499498494501501501499500501),
    .regular [5, 2, 1, 1, 1] (unpackTriangle 4 6
      497950585002494449834354499550025007500449424999499949984994500150015001499950005001),
    .singular (unpack 3 6 479531517465492280)],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_3_6 : H 3 6 6 = borderedSum 3 6 := by
  rw [bordered_3_6_value, H_eq_of_count (value := 3072) (by decide +kernel)]; rfl

theorem bordered_3_7_value : borderedSum 3 7 = 122833 := checkBordered_sound [
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular (unpack 2 7 54356461284249),
    .regular [3, 2, 1] (unpackTriangle 3 7
      660153433940500686625523483460500466435501501500502516499500499494501501501499500501),
    .regular [3, 2, 1, 1] (unpackTriangle 4 7
      4720531355933680368029864465499149915080508051425095499750105010501750104999499949984996500150015001499950005001),
    .regular [3, 2, 1, 1, 1] (unpackTriangle 4 7
      5053505338146097728373005366494753954680428543074900499150145023502850114999499949984996500150015001499950005001),
    .regular [3, 2, 1, 1, 1, 1] (unpackTriangle 5 7
      49739532414405049965591565615150280499475016149938497244977049974499915001450023500285001149999499994999849996500015000150001499995000050001),
    .singular (unpack 4 7 4913537045314878580454965019)],
  [
    .singular (unpack 4 7 4254747233692714756353725484),
    .regular [4, 2, 1] (unpackTriangle 4 7
      4440598354663923500048123405499150025011500050045165499949995000499850305001500050014990499949995001500150005001),
    .regular [4, 2, 1, 1] (unpackTriangle 4 7
      5679438737086077607759288886500550054989498949884780500149994999499949855001500150024995499949995001500150005001),
    .regular [4, 2, 1, 1, 1] (unpackTriangle 4 7
      4907490762924725343342643210503148475024517750795172500549984993499649655001500150024995499949995001500150005001),
    .regular [4, 2, 1, 1, 1, 1] (unpackTriangle 4 7
      5138364767905985284244024650509347924953525450925154500549984993499649655001500150024995499949995001500150005001),
    .singular (unpack 4 7 5161441554935493425448164909)],
  [
    .singular (unpack 5 7 51868446195230355193456414962445403),
    .regular [5, 2, 1] (unpackTriangle 4 7
      5053492949515075500050086118500949984989500049965395500150015000500250504999500049994985500150015001499950005001),
    .regular [5, 2, 1, 1] (unpackTriangle 4 7
      4969501750484975497549843814499549955011501150124541499950015001500149714999499949984994500150015001499950005001),
    .regular [5, 2, 1, 1, 1] (unpackTriangle 4 7
      5007500749525001504950165706497950585002494449834354499550025007500449424999499949984994500150015001499950005001),
    .regular [5, 2, 1, 1, 1, 1] (unpackTriangle 5 7
      49322550794527945727555275093455684499795003150017499654999249780499955000250007500044994249999499994999849994500015000150001499995000050001),
    .singular (unpack 4 7 4661603544734033593451365689)],
  [
    .singular (unpack 4 7 4845538049024628526150167914),
    .regular [6, 2, 1] (unpackTriangle 4 7
      4947507150494925500049928241499150025011500050045791499949995000499850775001500050014979499949995001500150005001),
    .regular [6, 2, 1, 1] (unpackTriangle 4 7
      5031498349525025502550161843500550054989498949884167500149994999499949515001500150024993499949995001500150005001),
    .regular [6, 2, 1, 1, 1] (unpackTriangle 4 7
      4993499350484999495149846693502149424998505650173528500549984993499649145001500150024993499949995001500150005001),
    .regular [6, 2, 1, 1, 1, 1] (unpackTriangle 4 7
      5085454253285391460549510389502149694983503550084542500549984993499649145001500150024993499949995001500150005001),
    .singular (unpack 4 7 5085478850625204484549843791)],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_3_7 : H 3 7 7 = borderedSum 3 7 := by
  rw [bordered_3_7_value, H_eq_of_count (value := 122833) (by decide +kernel)]; rfl

theorem bordered_3_8_value : borderedSum 3 8 = 4915726 := checkBordered_sound [
  [
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1],
    .singular [0, 1]],
  [
    .singular (unpack 4 8 52014011663145593369663154025021),
    .regular [3, 2, 1] (unpackTriangle 5 8
      544223476661417631323205950000457964883150160496534993350440500005018650125500234998349960500004996649935500015000150000500025001649999500004999949994500015000150001499995000050001),
    .regular [3, 2, 1, 1] (unpackTriangle 4 8
      493451794986474152315231530250354720531355933680368029864465499149915080508051425095499750105010501750104999499949984996500150015001499950005001),
    .regular [3, 2, 1, 1, 1] (unpackTriangle 6 8
      504359493558489199560347467002406655421120494498500053500053498814501097502283502300500366499947500395499680499285499307499900499991500014500023500028500011499999499999499998499996500001500001500001499999500000500001),
    .regular [3, 2, 1, 1, 1, 1] (unpackTriangle 5 8
      497394973960801280485122583978735305116249739532414405049965591565615150280499475016149938497244977049974499915001450023500285001149999499994999849996500015000150001499995000050001),
    .regular [3, 2, 1, 1, 1, 1, 1] (unpackTriangle 4 8
      497754203880585457003306413749864913537045314878580454965019494751614938472447704974499150145023502850114999499949984996500150015001499950005001),
    .singular (unpack 5 8 4960952097459495232553035441714718649960)],
  [
    .singular (unpack 6 8 445478748348145073511417896837227623474776487603),
    .regular [4, 2, 1] (unpackTriangle 5 8
      346229768623989043329340750000540366101149440509835046648923500004981248405499915000250011500005000450165499994999950000499985003050001500005000149990499994999950001500015000050001),
    .regular [4, 2, 1, 1] (unpackTriangle 6 8
      532943418830495556609669456593456593470184457503500679499387498708501077501077500928503886500005500005499989499989499988499780500001499999499999499999499985500001500001500002499995499999499999500001500001500000500001),
    .regular [4, 2, 1, 1, 1] (unpackTriangle 6 8
      486971517202530231390331504354614023543112538290499907499907501292499725498433499264498210500031499847500024500177500079500172500005499998499993499996499965500001500001500002499995499999499999500001500001500000500001),
    .regular [4, 2, 1, 1, 1, 1] (unpackTriangle 6 8
      500966500966469769544606521583446746484636490242500138498647501790500985497842499402499650500093499792499953500254500092500154500005499998499993499996499965500001500001500002499995499999499999500001500001500000500001),
    .regular [4, 2, 1, 1, 1, 1, 1] (unpackTriangle 5 8
      506354009672340407582932870814539715079450161494155049350493492544981649909500934979249953502545009250154500054999849993499964996550001500015000249995499994999950001500015000050001),
    .singular (unpack 5 8 5254037661698054577329263681745321650569)],
  [
    .singular (unpack 6 8 545946307396736739542451221351654189508072529281),
    .regular [5, 2, 1] (unpackTriangle 5 8
      543593799654402617564099150000495043735150053499294995150075500005000851118500094999849989500004999650395500015000150000500025005049999500004999949985500015000150001499995000050001),
    .regular [5, 2, 1, 1] (unpackTriangle 6 8
      486971528022506208465157509009509009504376563791499969500017500048499975499975499984498814499995499995500011500011500012499541499999500001500001500001499971499999499999499998499994500001500001500001499999500000500001),
    .regular [5, 2, 1, 1, 1] (unpackTriangle 6 8
      507197491870484673534843504322469479492384427834500007500007499952500001500049500016500706499979500058500002499944499983499354499995500002500007500004499942499999499999499998499994500001500001500001499999500000500001),
    .regular [5, 2, 1, 1, 1, 1] (unpackTriangle 5 8
      493224932265327339933697968313532567174049322550794527945727555275093455684499795003150017499654999249780499955000250007500044994249999499994999849994500015000150001499995000050001),
    .regular [5, 2, 1, 1, 1, 1, 1] (unpackTriangle 6 8
      494470573077360475521551637101402948489622482433499661501035499473499033500934500136500689499979500031500017499965499992499780499995500002500007500004499942499999499999499998499994500001500001500001499999500000500001),
    .singular (unpack 5 8 4447074268177254758986689270274776846662)],
  [
    .singular (unpack 6 8 488455544245453350482986557699472273499008469417),
    .regular [6, 2, 1] (unpackTriangle 5 8
      497395062849858493805041150000500165630749947500715004949925500004999253241499915000250011500005000450791499994999950000499985007750001500005000149979499994999950001500015000050001),
    .regular [6, 2, 1, 1] (unpackTriangle 5 8
      509664824149365520904958949589498401282350031499834995250025500255001646843500055000549989499894998849167500014999949999499994995150001500015000249993499994999950001500015000050001),
    .regular [6, 2, 1, 1, 1] (unpackTriangle 5 8
      496615029650635489554978450829501607442849993499935004849999499514998451693500214994249998500565001748528500054999849993499964991450001500015000249993499994999950001500015000050001),
    .regular [6, 2, 1, 1, 1, 1] (unpackTriangle 4 8
      501750174746520952214758496816135085454253285391460549510389502149694983503550084542500549984993499649145001500150024993499949995001500150005001),
    .regular [6, 2, 1, 1, 1, 1, 1] (unpackTriangle 6 8
      504260453085576316501714423188544705503268549647500085499788500062500204499845499984498791500021499969499983500035500008499542500005499998499993499996499914500001500001500002499993499999499999500001500001500000500001),
    .singular (unpack 5 8 5426033225684845560627632615455075259963)],
  [
    .singular (unpack 5 8 5065147737520625110647303511735003264637),
    .regular [7, 2, 1] (unpackTriangle 5 8
      502614937250142506204958950000499847142050053499294995150075500005000857560500094999849989500004999651414500015000150000500025011249999500004999949972500015000150001499995000050001),
    .regular [7, 2, 1, 1] (unpackTriangle 6 8
      499034501759500635497910500411500411500160381152499969500017500048499975499975499984493080499995499995500011500011500012498618499999500001500001500001499924499999499999499998499992500001500001500001499999500000500001),
    .regular [7, 2, 1, 1, 1] (unpackTriangle 6 8
      500339499704499365501045500216499171499840573077500007500007499952500001500049500016503416499979500058500002499944499983497172499995500002500007500004499881499999499999499998499992500001500001500001499999500000500001),
    .regular [7, 2, 1, 1, 1, 1] (unpackTriangle 5 8
      499834998350254497914977950242500324061749915504584967249609503955004937676499795003150017499654999249188499955000250007500044988149999499994999849992500015000150001499995000050001),
    .regular [7, 2, 1, 1, 1, 1, 1] (unpackTriangle 5 8
      496595305145648493495445847706498712074249915502124993849796501555001646949499795003150017499654999249188499955000250007500044988149999499994999849992500015000150001499995000050001),
    .singular (unpack 5 8 4965951193488944944251431493494996843826)],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_3_8 : H 3 8 8 = borderedSum 3 8 := by
  rw [bordered_3_8_value, H_eq_of_count (value := 4915726) (by decide +kernel)]; rfl

theorem bordered_4_5_value : borderedSum 4 5 = 1 := checkBordered_sound [
  [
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
    .singular [0, 1]],
  [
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
    .singular [1]],
  [
    .singular [6, 1, 1],
    .singular [10, 1, 0, 1],
    .singular [9, 2, 1, 1],
    .singular [-10, -1, 0, -1],
    .regular [3, 2, 1] (unpackTriangle 2 4 49504944515151495051),
    .singular [-4, -2, -1, -1]],
  [
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1],
    .singular [1]]]
  (by decide +kernel)

theorem bordered_4_5 : H 4 5 5 = borderedSum 4 5 := by
  rw [bordered_4_5_value, H_eq_of_count (value := 1) (by decide +kernel)]; rfl

theorem bordered_4_6_value : borderedSum 4 6 = 251 := checkBordered_sound [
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
    .singular [1]],
  [
    .singular [-12, -4, -7, 3],
    .singular (unpack 2 5 5148504945),
    .singular (unpack 2 5 5243433817),
    .singular (unpack 2 5 5247454437),
    .singular (unpack 2 5 4952505155),
    .regular [3, 2, 1] (unpackTriangle 2 5 515050516549504944515151495051),
    .regular [3, 2, 1] (unpackTriangle 2 5 515150526649504944515151495051),
    .singular (unpack 3 5 497535535567595),
    .regular [3, 2, 1, 1] (unpackTriangle 3 5 494535535564580499499498496501501501499500501),
    .singular (unpack 2 5 4757606463)],
  [
    .singular [-10, -7, -15, 8],
    .singular (unpack 2 5 5345504845),
    .singular (unpack 3 5 523450450423395),
    .singular (unpack 1 5 64333),
    .singular (unpack 2 5 4755505255),
    .regular [3, 2, 1] (unpackTriangle 2 5 515050516549504944515151495051),
    .regular [3, 2, 1] (unpackTriangle 2 5 515150526649504944515151495051),
    .singular (unpack 3 5 491550550591565),
    .regular [3, 2, 1, 1] (unpackTriangle 2 5 476060676049494846515151495051),
    .singular (unpack 2 5 4164737861)],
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
    .singular [1]],
  [
    .singular [30, 1, 5, -4],
    .singular (unpack 3 5 495506500501555),
    .singular (unpack 3 5 493506506505661),
    .singular (unpack 3 5 493502509504584),
    .singular (unpack 3 5 505494500499445),
    .regular [4, 2, 1] (unpackTriangle 2 5 495050498551505140494951515051),
    .regular [4, 2, 1] (unpackTriangle 2 5 494950488051505140494951515051),
    .singular (unpack 3 5 505494494493355),
    .regular [4, 2, 1, 1] (unpackTriangle 2 5 514949493551515245494951515051),
    .singular (unpack 2 5 5548434615)],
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
    .singular [1]]]
  (by decide +kernel)

theorem bordered_4_6 : H 4 6 6 = borderedSum 4 6 := by
  rw [bordered_4_6_value, H_eq_of_count (value := 251) (by decide +kernel)]; rfl

theorem bordered_5_6_value : borderedSum 5 6 = 1 := checkBordered_sound [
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
    .singular [0, 0, -1]],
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
    .singular [0, 1]],
  [
    .singular (unpack 3 5 501501502516550),
    .singular (unpack 3 6 499499500498475395),
    .singular (unpack 2 5 4949484130),
    .singular (unpack 2 5 4949484130),
    .singular (unpack 3 6 501501500502525605),
    .regular [5, 4, 3, 2, 1] (unpackTriangle 3 6
      499500500499485430501500501506515499499499499501500500499500501),
    .singular (unpack 3 6 499499500498484450),
    .singular (unpack 2 5 5151525456),
    .singular (unpack 2 5 5151525456),
    .singular (unpack 2 5 5151525456)],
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
    .singular [0, -1]],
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
    .singular [1]]]
  (by decide +kernel)

theorem bordered_5_6 : H 5 6 6 = borderedSum 5 6 := by
  rw [bordered_5_6_value, H_eq_of_count (value := 1) (by decide +kernel)]; rfl

end Certificates.BorderedSums
