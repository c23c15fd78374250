### The rules of a road design, and their findings.

## The rules: what each finds, its title, and the section that it comes from

design-rule-missing-crs = 測地系と平面直角座標系の系が記載されていない設計データ
design-rule-missing-crs-title = 座標参照系の欠落
design-rule-missing-crs-source = J-LandXML 1.6 4-3-6
design-rule-plain-landxml = J-LandXML の適用基準が記載されていない LandXML。成果品の中にある場合はエラーです
design-rule-plain-landxml-title = J-LandXMLでない
design-rule-plain-landxml-source = J-LandXML 1.6 4-3-1、BIM/CIM モデル等電子納品要領（案）（2022年） 3
design-rule-wrong-units = 単位の記載がない、または単位がメートルでない設計データ
design-rule-wrong-units-title = 単位の誤り
design-rule-wrong-units-source = J-LandXML 1.6 4-3-8
design-rule-wrong-encoding = 文字コードが UTF-8 でも UTF-16 でもない設計データ
design-rule-wrong-encoding-title = 文字コードの誤り
design-rule-wrong-encoding-source = J-LandXML 1.6 3-2-2
design-rule-unknown-element = J-LandXML と記載されたファイルにある、J-LandXML にない要素
design-rule-unknown-element-title = 標準にない要素
design-rule-unknown-element-source = J-LandXML 1.6 4-1
design-rule-duplicate-name = 同じ名前の中心線形。サーフェスどうしや、同じセット内の点どうしの場合は警告です
design-rule-duplicate-name-title = 名称の重複
design-rule-duplicate-name-source = J-LandXML 1.6 4-3-10、4-3-12、4-3-49
design-rule-missing-reference = 存在しない中心線形・縦断線形・点・プロパティへの参照
design-rule-missing-reference-title = 参照先の欠落
design-rule-missing-reference-source = J-LandXML 1.6 4-3-10、4-3-39、4-3-40、4-3-45
design-rule-element-gap = 始点が直前の要素の終点と一致しない、平面線形の要素
design-rule-element-gap-title = 幾何要素の離れ
design-rule-element-gap-source = J-LandXML 1.6 2-3-1
design-rule-element-closure = 半径・延長・パラメータが、記載された座標と合わない円曲線やクロソイド
design-rule-element-closure-title = 幾何要素の不整合
design-rule-element-closure-source = J-LandXML 1.6 4-3-18、4-3-20
design-rule-element-kink = 平面線形の要素のつなぎ目での方向の折れ
design-rule-element-kink-title = 幾何要素の折れ
design-rule-element-kink-source = J-LandXML 1.6 2-3-1
design-rule-length-mismatch = 記載された延長が、形状から求めた延長と異なる中心線形・直線・円曲線
design-rule-length-mismatch-title = 延長の不一致
design-rule-length-mismatch-source = J-LandXML 1.6 4-3-12、4-3-15、4-3-18
design-rule-brake-mismatch = 中心線形の範囲外にあるブレーキや、ブレーキ前の測点がその位置の測点と合わないブレーキ
design-rule-brake-mismatch-title = ブレーキの不整合
design-rule-brake-mismatch-source = J-LandXML 1.6 4-3-13
design-rule-profile-order = 直前の点より先にない縦断変化点
design-rule-profile-order-title = 勾配変移点の順序の誤り
design-rule-profile-order-source = J-LandXML 1.6 4-3-34
design-rule-curve-overlap = 隣の縦断曲線と重なる、または縦断変化点や縦断線形の端を越える縦断曲線
design-rule-curve-overlap-title = 縦断曲線の重なり
design-rule-curve-overlap-source = J-LandXML 1.6 4-3-36
design-rule-profile-range = 中心線形の全区間に及んでいない縦断線形。横断面が使っていないものは警告です
design-rule-profile-range-title = 縦断線形の範囲不足
design-rule-profile-range-source = J-LandXML 1.6 2-3-1
design-rule-superelevation-order = 測点の順序が誤っている、または最大片勾配の区間が中心線形の範囲外にある片勾配すりつけ
design-rule-superelevation-order-title = 片勾配すりつけの測点の誤り
design-rule-superelevation-order-source = J-LandXML 1.6 4-3-24
design-rule-section-range = 中心線形の起点・終点の外にある横断面
design-rule-section-range-title = 線形の範囲外の横断面
design-rule-section-range-source = J-LandXML 1.6 4-3-40
design-rule-face-reference = 存在しない点を参照する面や外周線、頂点が3点でない面、重複した点の id
design-rule-face-reference-title = 面の参照の誤り
design-rule-face-reference-source = J-LandXML 1.6 4-3-49、4-3-52、4-3-54

## Tolerances

design-tolerance-1-mm = 1 mm
design-tolerance-1-cm = 1 cm
design-tolerance-closure = 5 mm（PI と A は 5 cm）
design-tolerance-kink = 0.01° に、各要素の延長に対する 2 mm 分の角度を加えた値

## A file as a whole

design-plain-landxml = プロジェクト情報に applicationCriterion（適用基準）がないため、通常の LandXML です。J-LandXML で出力してください。
design-not-metres = 長さの単位がメートルと記載されていません。Units を付けて、メートル単位で出力してください。
design-no-datum = 系の記載はありますが、測地系の記載がありません。horizontalDatum（例: JGD2011）と horizontalCoordinateSystemName（例: 9(X,Y)）を記載してください。
design-no-zone = 平面直角座標系の系が記載されていません。horizontalDatum（例: JGD2011）と horizontalCoordinateSystemName（例: 9(X,Y)）を記載してください。
design-bad-crs = { $cause }。horizontalDatum（例: JGD2011）と horizontalCoordinateSystemName（例: 9(X,Y)）を記載してください。
design-wrong-encoding = 文字コードが UTF-8 でも UTF-16 でもありません。UTF-8 で保存してください。

## Names, references and words

design-bad-character = 「{ $text }」に、機種依存文字 { $characters } が含まれています。ASCII と JIS X 0208 の文字だけを使ってください。
design-full-width = 「{ $text }」に全角の英数字が含まれています。半角にしてください。
design-duplicate-name = 「{ $name }」という名前の <{ $tag }> が二つあります。どちらかの名前を変えてください。
design-missing-alignment = 中心線形「{ $name }」がファイルにありません。追加するか、参照を修正してください。
design-missing-profile = 縦断線形「{ $name }」がファイルにありません。追加するか、参照を修正してください。
design-missing-target-point = 目標点「{ $name }」がファイルにありません。追加するか、参照を修正してください。
design-missing-property-set = <Feature>「{ $name }」がファイルにありません。追加するか、参照を修正してください。
design-unknown-element = <{ $tag }> は J-LandXML にない要素です。削除するか、設計データを出力し直してください。
design-missing-attribute = <{ $tag }> に { $attribute } がありません。同様の要素も含めて記載してください。

## Surfaces

design-surface-fault = { $cause }。サーフェスを作成し直してから出力してください。
design-more-surface-faults = 同様の誤りがある点や面が、ほかに{ $count }件あります。サーフェスを作成し直してください。
design-no-faces = サーフェスに面がありません。三角形を含めて出力してください。
design-outline-missing-point = 外周線が参照する点 { $id } が、サーフェスにありません。areaList を修正してください。
design-repeated-faces = ほかの面と重複する面が{ $count }件あります。削除してください。

## The horizontal alignment. $number counts its elements from 1, and every length is in metres

design-unusable-alignment = { $cause }。設計を修正してください。
design-no-elements = 中心線形に幾何要素がありません。要素を追加するか、中心線形を削除してください。
design-arc-closure = { $number }番目の要素は半径 { $radius } m の円曲線ですが、中心から両端までの距離が { $from } m と { $to } m です。半径か座標を修正してください。
design-repeated-element = { $number }番目の要素が、直前の要素と重複しています。どちらかを削除してください。
design-element-gap = { $number }番目の要素の始点が、直前の要素の終点から { $gap } m 離れています。一致させてください。
design-empty-element = { $number }番目の要素の延長が 0 です。削除してください。
design-element-kink = { $number }番目の要素の始点で、直前の要素と方向が { $angle }° ずれています。折れ点でなければ、接線方向を一致させてください。
design-element-length = { $number }番目の要素の延長は { $stated } m と記載されていますが、座標から求めると { $measured } m です。どちらかを修正してください。
design-clothoid-end = { $number }番目の要素のクロソイドは、延長と半径から求めた終点が、記載の終点と { $miss } m ずれています。延長・半径か座標を修正してください。
design-clothoid-tangents = { $number }番目の要素のクロソイドは、接線の交点が PI と { $miss } m ずれています。PI、半径、rot のいずれかを修正してください。
design-clothoid-parameter = クロソイドのパラメータは A = { $stated } と記載されていますが、延長と半径から求めると { $computed } です。どちらかを修正してください。
design-alignment-length = 中心線形の延長は { $stated } m と記載されていますが、要素の合計は { $measured } m です。どちらかを修正してください。

## Brakes and superelevation. $distance is the distance along the alignment

design-brake-off-alignment = 累加距離 { $distance } m のブレーキが、中心線形の範囲外にあります。移動するか削除してください。
design-brake-station = 累加距離 { $distance } m のブレーキ前の測点は、{ $stated } m ではなく { $reached } m です。staBack を修正してください。
design-no-normal-crown = 片勾配すりつけがありますが、normalCrown がありません。直線部の横断勾配を記載してください。
design-superelevation-order = 片勾配すりつけの測点（累加距離 { $distance } m）が、先にくるべき測点より手前にあります。修正してください。
design-superelevation-off-alignment = 片勾配すりつけの測点（累加距離 { $distance } m）が、中心線形の範囲外にあります。修正してください。

## Profiles

design-grade-point-order = 縦断線形「{ $name }」で、累加距離 { $from } m の次に { $to } m の縦断変化点があります。削除するか移動してください。
design-curve-overlap = 縦断線形「{ $name }」で、累加距離 { $from } m から { $to } m の区間に縦断曲線が収まらず、{ $overlap } m 不足しています。縦断曲線長を短くしてください。
design-curve-at-end = 縦断線形「{ $name }」の端の点に縦断曲線があります。その点を PVI にするか、外側に PVI を追加してください。
design-profile-range = 縦断線形「{ $name }」には、累加距離 { $from } m から { $to } m までの計画高がありません。縦断線形を延ばしてください。

## Cross sections. $section is one of the first two

design-subject-named-section = 横断面「{ $name }」（累加距離 { $distance } m）
design-subject-section = 累加距離 { $distance } m の横断面
design-section-off-alignment = { $section }が、中心線形の範囲（{ $from } m から { $to } m まで）の外にあります。累加距離を修正してください。
design-shape-not-closed = { $section }の「{ $shape }」は閉じた形状とされていますが、最初の点に戻っていません。最後に最初の点を加えてください。
design-section-without-profile = { $section }の高さは縦断線形を基準としていますが、中心線形に縦断線形がありません。縦断線形を追加してください。
design-sections-without-alignment = 削除された中心線形「{ $alignment }」の横断面が{ $count }件残っています。中心線形を元に戻すか、横断面を削除してください。
