### Reading and writing LandXML and J-LandXML.

## Faults in an element. $element is its start tag, such as <CgPoint name="K1">

landxml-element-next = その行を修正するか、作成元のソフトで設計を修正して出力し直してください。
landxml-number-too-large = { $element } の値 { $text } は、座標や寸法としては大きすぎます
landxml-attribute-too-large = { $element } の { $attribute } の値 { $text } は、座標や寸法としては大きすぎます
landxml-not-a-number = { $element } の値「{ $text }」は数値ではありません
landxml-attribute-not-a-number = { $element } の { $attribute } の値「{ $text }」は数値ではありません
landxml-wrong-count = { $element } には{ $expected }が必要ですが、数値が{ $count }個あります
landxml-several-numbers = { $element } には数値が1個だけ必要ですが、{ $count }個あります
landxml-missing-attribute = { $element } に { $attribute } がありません
landxml-missing-point = { $element } が参照する点「{ $name }」がファイルにありません
landxml-unknown-geometry = { $element } は、直線・円曲線・緩和曲線でも、ファイル内の点を結ぶ折れ線でもありません
landxml-missing-end-point = { $element } に <{ $child }> がないため、位置を決められません
landxml-negative-length = { $element } の { $attribute } が負の値です
landxml-missing-rotation = { $element } の曲がる向きが分かりません。rot には「cw」か「ccw」が必要です
landxml-missing-radius = { $element } に <Center> も radius もありません
landxml-unknown-unit = { $element } の { $attribute }「{ $unit }」には対応していません
landxml-unknown-zone = { $element } は第{ $zone }系を指定していますが、平面直角座標系は第1系から第19系までです
landxml-unknown-datum = { $element } の測地系「{ $datum }」は、JGD2024、JGD2011、JGD2000、TD のいずれでもありません
landxml-shape-mismatch = { $element } の線と点が、shape プロパティの記述と一致しません
landxml-missing-class = <PlanFeatures> に地物クラスの名前がありません
landxml-wrong-root = ルート要素が <LandXML> ではなく <{ $tag }> です
landxml-second-definition = 一つのサーフェスに <Definition> が二つあります

## What an element should hold, for landxml-wrong-count

landxml-expected-point = X座標とY座標（標高は任意）
landxml-expected-grade-point = 距離と標高
landxml-expected-ground-line = 距離と標高の組
landxml-expected-slopes = 距離と1個または2個の横断勾配
landxml-expected-widening = 距離と幅員（種別は任意）
landxml-expected-positions = 過不足のない座標の組
landxml-expected-slope-and-width = 勾配と幅
landxml-expected-offset-and-height = 離れと標高

## Faults in the points and faces of a surface

landxml-point-not-three-numbers = { $element } の値が、X座標・Y座標・標高の3個の数値になっていません
landxml-point-without-id = id のない <P> があります
landxml-repeated-point-id = id が { $id } の点が二つあります
landxml-face-missing-point = 面「{ $face }」が参照する点 { $id } が、サーフェスにありません
landxml-face-collapsed = 面「{ $face }」が同じ点を2回参照しています
landxml-face-not-three-points = 面「{ $face }」の頂点が3点ではありません
landxml-surface-next = 作成元のソフトでサーフェスを出力し直してください。`roadledger check` で、すべての誤りを確認できます。

## What an error is about

landxml-subject-surface = サーフェス「{ $name }」
landxml-subject-alignment = 中心線形「{ $name }」
landxml-subject-section = 中心線形「{ $alignment }」の横断面
landxml-subject-dataset = データセット「{ $name }」

## Damage to what an import stored

landxml-extras-damaged = 取込時に保存した LandXML の情報が壊れているか、より新しい roadledger で保存されています
landxml-extras-damaged-next = `roadledger verify` を実行してください。問題が見つからない場合は、roadledger を更新してください。

## Warnings of an import

landxml-material-marks-left-out = LandXML 2.0 のマテリアル指定は取り込みませんでした
landxml-unknown-part-left-out = <{ $tag }> は LandXML 1.2 にない要素のため、取り込みませんでした
landxml-no-units = ファイルに単位の記載がないため、メートルとして読みました。フィートの場合は、Units を付けて出力し直してください
landxml-lengths-converted = 長さの単位を { $unit } からメートルに換算しました
landxml-height-unit-differs = 標高の単位が長さの単位と異なりますが、ファイルの記載どおり { $unit } として読みました
landxml-rotation-ignored = 座標系の rotationAngle（回転角）は適用していません
landxml-epsg-disagrees = EPSG コードが系の名称と一致しないため、{ $crs }として読みました
landxml-standard-datum-used = ファイルに differTP（T.P. との標高差）がないため、この基準面の標準値 { $difference } m を使いました
landxml-ap-taken-as-tp = 標高は A.P ですが、differTP（T.P. との標高差）がないため、換算せずに T.P. として扱いました
landxml-grid-split = グリッド形式のサーフェスの格子を、三角形に分割しました
landxml-face-marks-left-out = 面の隣接・ブレークライン・マテリアルの指定は取り込みませんでした
landxml-outline-unused = 存在しない点を参照している外周線は使いませんでした
landxml-points-renumbered = 点の id は正の整数でなければならないため、番号を振り直しました
landxml-surface-without-triangles = 三角形のないサーフェスには形状がなく、標高も求められません
landxml-alignments-share-name = 同じ名前の中心線形があります。--route には、対象の地物ID (uid) を指定してください
landxml-heights-taken-as-relative = 横断形状の高さは、縦断線形からの高低差とみなしました
landxml-target-point-missing = 横断面の目標点がファイルにないため、斜角の指定があればその向き、なければ直角方向としました
landxml-point-without-coordinates = 平面座標のない点は、形状なしで取り込みました
landxml-part-in-no-layer = <{ $tag }> の内容は `export --format landxml` 用に保存しましたが、レイヤには表示されません
landxml-unconvertible-left-out = <{ $tag }> は数値を換算できないため、除外しました

## Warnings of an export

landxml-other-projects-left-out = 1ファイルに書けるプロジェクト情報は一つのため、ほかのデータセットのものは出力しませんでした
landxml-characters-replaced = XML に書けない制御文字を置き換えました
landxml-column-left-out = { $class }の列「{ $column }」の値は、J-LandXML に対応する項目がないため出力しませんでした
landxml-m-values-left-out = 形状の M 値は出力しませんでした
landxml-written-in-design-zone = 台帳の{ $layers }ではなく、設計時の{ $crs }で出力しました
landxml-designs-projected = ほかの系の設計を{ $crs }に変換しました。延長と半径は設計値のままのため、座標から求めた値とわずかに異なります
landxml-written-in-tp = 設計ごとに標高の基準面が異なるため、標高はすべて T.P. で出力しました
landxml-mixed-height-editions = JGD2024 の標高とそれ以前の標高を、換算せずに混在したまま出力しました
landxml-unknown-transition-type = J-LandXML にない種類の緩和曲線があります
landxml-alignments-added = 絞り込んだ横断面に必要なため、中心線形も出力しました
landxml-sections-without-alignment = 中心線形が削除されているため、横断面として出力できません
landxml-written-as-straight-lines = 線形の定義がない中心線形は、直線の連なりとして出力しました
landxml-alignments-renamed = ほかのデータセットに同じ名前があるため、中心線形の名前を変えて出力しました
landxml-target-replaced-by-angle = 目標点が出力に含まれない横断面は、代わりに斜角で向きを示しました
landxml-hidden-faces-left-out = J-LandXML では面を非表示にできないため、非表示の面は出力しませんでした
landxml-circular-curves-converted = 円曲線の縦断曲線を、同じ長さの放物線に変換しました
landxml-unsymmetrical-curves-converted = 非対称の縦断曲線を、同じ形になる二つの放物線に変換しました
landxml-elements-left-out = J-LandXML にない次の要素は出力しませんでした: { $elements }
landxml-attributes-left-out = J-LandXML にない次の属性は出力しませんでした: { $attributes }

## The items of the two lists above

landxml-lost-child = <{ $parent }> 内の <{ $tag }>（{ $count }件）
landxml-lost-text = <{ $tag }> のテキスト（{ $count }件）
landxml-lost-attribute = { $name }（{ $count }件）
landxml-unknown-system = { $element } の座標系「{ $name }」は、9(X,Y) のような平面直角座標系として読めません
landxml-unplaced-rates = { $element } には FullSuperelev が{ $rates }個、FullSuperSta が{ $stations }個あり、それぞれの片勾配の区間を判断できません
