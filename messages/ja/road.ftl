### Alignments, stations, cross sections, surfaces, derived data and the catalogue.

## What a message is about, and its examples

road-subject-alignment = 中心線形「{ $name }」
road-subject-route = 路線「{ $name }」
road-subject-dataset = データセット「{ $name }」
road-subject-class = 地物クラス「{ $key }」
road-subject-element = { $number }番目の線形要素
road-subject-section = { $station } の横断面
road-range = { $from }～{ $to }
road-gap-at = { $place } で { $metres } m
road-class-from = { $station } からの{ $class }
road-choices-cut-short = { $names } ほか

## Designs that cannot be computed with

road-invalid-design-next = 作成したソフトウェアで設計データを修正し、出力し直してください。
road-impossible-number = { $number } は座標・標高・距離としてあり得ない値です
road-alignment-too-long = 延長が { $km } km を超えているか、曲線を描くのに必要な頂点が{ $vertices }個を超えています
road-spiral-without-length = 緩和曲線の曲線長がないか、負の値です
road-arc-without-radius = 円曲線の始点が中心点と同じ位置にあります
road-curve-too-tight = 曲線長 { $length } m に対して、半径 { $radius } m は小さすぎます
road-arc-radius-too-small = 半径 { $radius } m の円曲線では、{ $chord } m 離れた始点と終点を結べません
road-profile-backwards = 縦断線形「{ $name }」の累加距離が { $from } から { $to } へ逆戻りしています
road-surface-missing-point = 面または外周線が、サーフェスにない点を参照しています
road-definition-damaged = 保存されている設計データが壊れているか、より新しい roadledger で作成されています
road-definition-damaged-next = `roadledger verify` を実行し、異常がなければ roadledger を更新してください。

## Designs that are drawn only in part

road-alignment-without-elements = 平面線形の要素がない中心線形は、形状なしで保持します
road-transition-approximated = 種類が「{ $kind }」の緩和曲線はそのまま保持しますが、形状は近似になり、その区間では `locate` を使えません
road-elements-apart = 中心線形の要素がつながっていません。離れている区間は測点に数えません
road-section-beyond-ends = 中心線形の起終点の外にある横断面は、形状なしで保持します
road-surface-tangled = 面が複雑に交差している、または細かく分かれすぎているサーフェスは、全体を囲む凸多角形を外形とします

## Choosing a route

road-no-route = 路線がありません
road-no-route-next = 中心線形を含む設計データか、道路中心線（centre_line）のレイヤを取り込んでください。
road-no-such-route = 路線「{ $name }」はありません
road-dataset-without-route = データセット「{ $dataset }」には路線がありません
road-dataset-without-route-next = `roadledger info` で、路線とそのデータセットを確認してください。
road-route-not-in-dataset = データセット「{ $dataset }」に路線「{ $name }」はありません
road-several-routes = 路線が{ $count }件あります
road-several-routes-next = --route で次の中から一つを指定してください: { $names }
road-routes-of-one-name = 「{ $name }」という名前の路線が{ $count }件あります
road-routes-of-one-name-next = --dataset で次の中から一つを指定してください: { $datasets }
road-routes-of-one-name-uid-next = 路線の名前を変えるか、--route に次の地物ID (uid) のいずれかを指定してください: { $uids }
road-no-course = 平面線形がありません
road-no-course-next = --route で別の路線を指定してください。

## Stations and kilometre points

road-not-a-station = 「{ $text }」は測点として読み取れません
road-not-a-station-next = No.17+5.25、STA.3+50、12.3kp の形か、345.25 のような累加距離で指定してください。
road-station-repeated = ブレーキのため { $station } が重複しています（累加距離 { $earlier }、{ $last }）
road-station-repeated-next = 測点の代わりに、目的の位置の累加距離を指定してください。
road-station-skipped = ブレーキで測点が { $back } から { $ahead } に飛ぶため、{ $station } は存在しません
road-station-skipped-next = 飛んでいる区間の外の測点か、ブレーキ位置の累加距離 { $distance } を指定してください。
road-station-beyond-ends = { $station } は起終点の範囲外です
road-position-beyond-ends = 指定した位置は起終点の範囲外です
road-range-beyond-ends = 指定した区間は起終点の範囲外です
road-beyond-ends-next = { $first } から { $last } まで（累加距離 { $start } から { $end } まで）の範囲で指定してください。
road-kp-repeated = 距離標の { $km }kp が重複しています（累加距離 { $earlier }、{ $last }）
road-kp-repeated-next = キロ程の代わりに、目的の位置の累加距離を指定してください。
road-no-mile-post = 路線から { $reach } m 以内に距離標がないため、{ $km }kp の位置を求められません
road-no-mile-post-next = 距離程（distance_km）のある距離標を取り込むか、測点または累加距離で指定してください。
road-kp-skipped = { $km }kp の前後で距離標のキロ程が飛んでいます
road-kp-skipped-next = 前後の距離標の距離程（distance_km）を確認するか、累加距離で指定してください。
road-kp-outside = { $km }kp は、距離標のある範囲（{ $lowest }kp から { $highest }kp まで）の外です
road-kp-outside-next = この範囲のキロ程か、累加距離を指定してください。

## Positions beside a route

road-impossible-place-next = メートル単位で指定してください。
road-no-degrees = 台帳が任意座標系のため、緯度経度は使えません
road-no-degrees-next = --north と --east で位置を指定してください。
road-outside-japan = 緯度 { $lat }、経度 { $lon } は日本の範囲外です
road-outside-japan-next = --lat 35.68 --lon 139.77 のように、十進の度で指定してください。
road-position-far-away = 指定した位置は路線から { $km } km 離れています
road-position-before-start = 指定した位置は起点 { $station } の { $metres } m 手前です
road-position-past-end = 指定した位置は終点 { $station } の { $metres } m 先です
road-position-off-route-next = 路線が正しいか、X座標（北）とY座標（東）が逆になっていないかを確認してください。
road-inexact-transition = { $station } は種類が「{ $kind }」の緩和曲線上にあります。計算できる緩和曲線はクロソイドだけです
road-inexact-transition-next = { $from } から { $to } までの区間の外を指定してください。
road-impossible-width = { $width } は幅として指定できません
road-impossible-width-next = 路線の片側の幅を、0 から { $limit } までのメートルで指定してください。

## Deriving road base data

road-nothing-to-derive = 平面線形のある中心線形ではないため、道路基盤データを生成できません
road-nothing-to-derive-next = 設計データ（J-LandXML）を取り込み、その中心線形を --route で指定してください。
road-too-many-components = 道路面の構成要素が{ $limit }個を超えています
road-too-many-components-next = 道路面以外の横断形状には、desc に「路床面」などを設定してください。
road-components-left-out = 道路基盤データのどの地物クラスにも当たらない横断構成要素は除きました
road-only-centre-line-derived = 道路中心線だけを生成しました。面を生成するには、車道（Carriageway）などの J-LandXML の構成要素を持つ横断面が二つ以上必要です
road-areas-self-overlap = 自身と重なる面は、重なる部分を一つにまとめました。形状を確認してください
road-sections-far-apart = 間隔が { $metres } m を超える横断面の間にも面を生成しました。橋梁やトンネルの区間でないか確認してください
road-component-tapered = 隣の横断面にない構成要素は、その間で幅が0になるようにすり付けました
road-sections-passed-over = 路線の範囲外にある横断面と、道路基盤データに当たる構成要素のない横断面は使いませんでした

## The values that an attribute accepts

road-expected-code = { $code }（{ $label }）
road-expected-codes = { $codes }のいずれか

## A user's own catalogue

road-catalogue-next = 該当の項目を修正してください。正しい地物カタログは `roadledger catalogue` で表示できます。
road-catalogue-not-toml = TOML の書式が正しくありません
road-catalogue-unknown-field = 「{ $name }」という項目はありません。使える項目は { $known } です
road-catalogue-missing-field = 項目「{ $name }」がありません
road-catalogue-field-repeated = 同じ項目が重複しています
road-catalogue-wrong-type = 値の型が項目に合っていません
road-catalogue-bad-xml-tag = 「{ $text }」は XML の要素名に使えません
road-catalogue-bad-colour = 「{ $text }」は「#9aa0a6」のような色の指定ではありません
road-catalogue-not-common = 共通の列に指定できるのは { $columns } だけです
road-catalogue-name-taken = 「{ $name }」という名前は、前の地物クラスですでに使われています
road-catalogue-unnamed = キー（key）と日本語名（japanese）が必要です
road-catalogue-key-reserved = このキーは設計データまたは図面のレイヤが使っています
road-catalogue-bad-geometry = geometry には "point"、"line"、"area" のうち一つ以上を指定する必要があります
road-catalogue-no-sxf-layer = SXF のレイヤ（sxf_layers）が必要です
road-catalogue-unknown-neighbour = not_beside の「{ $key }」は、どの地物クラスのキーでもありません
road-catalogue-column-taken = 属性「{ $column }」には、ほかと重複しない列名が必要です
road-catalogue-attribute-name-taken = 属性「{ $column }」には、ほかと重複しない日本語名と XML タグが必要です
road-catalogue-label-repeated = 属性「{ $column }」で、二つのコードに同じ名称が付いています

## What differs between two designs

road-design-part-added = { $part }: 追加（{ $values }）
road-design-part-values = { $part }: { $values }
road-design-part-changed = { $part }: 変更
road-design-part-removed = { $part }: 削除
road-design-value = { $name } { $value }
road-design-value-changed = { $name } { $old } → { $new }
road-design-none = なし
road-design-more-changes = ほか{ $count }件の変更
road-design-stations = 測点
road-design-start = 起点の累加距離
road-design-interval = 測点間隔
road-design-height-datum = 高さの基準面
road-design-datum-name = 名称
road-design-datum-to-tp = T.P. との差
road-design-station-equation = 累加距離 { $distance } m のブレーキ
road-design-next-station = ブレーキ後の測点
road-design-element = 線形要素{ $number }
road-design-kind = 種類
road-design-line = 直線
road-design-left-arc = 円曲線（左カーブ）
road-design-right-arc = 円曲線（右カーブ）
road-design-left-transition = 緩和曲線（左カーブ）
road-design-right-transition = 緩和曲線（右カーブ）
road-design-radius = 半径
road-design-length = 要素長
road-design-end = 終点
road-design-grade-point = { $station } の縦断変化点
road-design-grade-point-of = 縦断線形「{ $profile }」の { $station } の縦断変化点
road-design-height = 高さ
road-design-vertical-curve = 縦断曲線長
road-design-cross-slopes = 横断勾配
road-design-widening = 拡幅
road-design-ground-line = 縦断地盤線
road-design-intersection-points = IP 点
road-design-direction = 横断方向
road-design-skew = 斜角
road-design-target = 目標点
road-design-shape = { $name }
road-design-left-shape = { $name }（左）
road-design-right-shape = { $name }（右）
road-design-repeated-shape = { $shape } その{ $number }
road-design-width = 幅
road-design-end-height = 端部の高さ
road-design-area = 面積
road-design-volume = 体積
road-design-ground-lines = 横断地盤線
road-design-point-count = 点の数: { $old } → { $new }
road-design-points-moved = 点: { $count }点が最大 { $distance } m 移動
road-design-faces = 三角網
road-expected-metres = メートル単位の長さ
road-expected-flag = ○または×
road-kp-without-line = 路線に中心線がないため、{ $station } の位置を求められません
road-kp-without-line-next = 距離をメートルで指定するか、路線の道路中心線と距離標を取り込んでください。
