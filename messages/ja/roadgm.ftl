### Reading and writing RoadGM.

## Faults in an element. $element is its start tag, such as <ElementPnt Name="BP">

roadgm-element-next = その行を修正するか、作成元のソフトでファイルを出力し直してください。
roadgm-missing-part = { $element } に { $name } がありません
roadgm-not-a-number = { $element } の { $attribute } の値「{ $text }」は数値ではありません
roadgm-missing-interval = Interval（測点間隔）がないため、{ $element } を読めません
roadgm-repeated-point-name = { $element } と同じ名前の点がほかにあるため、幾何要素がどちらを指すのか分かりません
roadgm-missing-point = { $element } の { $attribute } は「{ $name }」ですが、その名前の ElementPnt がありません
roadgm-missing-geometry = { $element } に Line、Curve、Clothoid のいずれもありません
roadgm-missing-direction = { $element } の Direction には cw か ccw が必要です
roadgm-bad-curve-length = { $element } の縦断曲線長が、あり得ない値です
roadgm-missing-side = { $element } の IsSide には、左側か右側かの記載が必要です
roadgm-bad-angle = { $element } の TangentDirectionAngle は、90-00-00.000 の形式でなければなりません
roadgm-unknown-zone = { $element } の座標系は「{ $name }」ですが、読めるのは 1(X,Y) から 19(X,Y) までです
roadgm-unknown-datum = { $element } の測地系「{ $datum }」には対応していません
roadgm-missing-crs = { $element } の RefCRS は「{ $name }」ですが、その名前の CRS がありません
roadgm-second-horizontal = { $element } は二つ目です。一つの Alignment には一つしか書けません

## Warnings of an import

roadgm-ground-lines-left-out = RefHorizontalName に該当する中心線形がない地盤線は、取り込みませんでした
roadgm-unused-points-left-out = どの幾何要素の始点・終点でもない ElementPnt は、取り込みませんでした
roadgm-slopes-on-one-side = 横断勾配が片側にしか記載されていません。LandXML への出力では、反対側にも同じ値を使います
roadgm-ellipsoidal-heights = 高さが楕円体高です。レイヤの標高は本来 T.P. ですが、換算せずに取り込みました
roadgm-datum-taken-as-tp = 標高は { $datum } ですが、DifferToTP（T.P. との標高差）がないため、換算せずに T.P. として扱いました
roadgm-attributes-left-out = { $tag } の { $attribute } 属性は取り込みませんでした
roadgm-elements-left-out = { $tag } 要素は取り込みませんでした

## Damage to what an import stored

roadgm-extras-damaged = 取込時に保存した RoadGM ファイルの情報が壊れています
roadgm-extras-damaged-next = `roadledger verify` を実行するか、ファイルを取り込み直してください。

## Errors and warnings of an export

roadgm-no-alignment = RoadGM には中心線形か道路中心線が必要ですが、絞り込んだ範囲に出力できるものがありません
roadgm-no-alignment-next = 絞り込みの条件を広げるか、--format landxml で出力してください。
roadgm-characters-replaced = XML に書けない文字を置き換えました
roadgm-one-project = RoadGM に書けるプロジェクト情報は一つのため、データセット「{ $dataset }」のものを使いました
roadgm-empty-routes-left-out = 線形のない路線は出力しませんでした
roadgm-centre-lines-left-out = 中心線形と同じ名前の道路中心線は出力しませんでした
roadgm-other-transitions-left-out = クロソイド以外の緩和曲線を含む中心線形は出力しませんでした
roadgm-column-left-out = { $class }の列「{ $column }」は出力しませんでした
roadgm-widening-left-out = 拡幅のリストは出力しませんでした
roadgm-written-as-straight-lines = 線形の定義がない線は、直線だけからなる中心線形として出力しました
roadgm-superelevation-converted = 片勾配すりつけは、横断勾配のリストとして出力しました
roadgm-no-profile = RoadGM には縦断線形が必要ですが、縦断線形のない路線があります
roadgm-vertical-curves-converted = 円曲線や非対称の縦断曲線は、放物線として出力しました
roadgm-local-coordinates = RoadGM では任意座標系を表せないため、座標系を空欄にしました
roadgm-no-classification = RoadGM には道路規格（Classification）と設計速度（DesignSpeed）が必要ですが、元データにないものは出力していません
