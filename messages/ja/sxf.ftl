### Reading and writing SXF drawings (P21 and SFC) and their attribute files (SAF).

## Places and things that other messages name

sxf-figure = 図形 { $number }
sxf-line = { $line }行目
sxf-attribute-of-figure = 図形 { $number } の「{ $attribute }」
sxf-record-on-line = { $line }行目の { $record }
sxf-code-on-line = { $line }行目の{ $table }コード { $code }
sxf-table-layer = レイヤ
sxf-table-colour = 色
sxf-table-line-type = 線種
sxf-table-width = 線幅
sxf-quoted-text = 「{ $text }」
sxf-sub-figure-with-size = 「{ $name }」（要素 { $count }件）

## The syntax of P21 and SFC

# The advice for any fault that has none of its own.
sxf-damaged-next = CAD で図面を保存し直すか、壊れていないファイルを取り寄せてください。
sxf-cut-short = ファイルが END-ISO-10303-21 の手前で途切れています
sxf-cut-short-next = 欠けていないファイルを取り寄せてください。
sxf-too-large = ファイルが 4 GiB を超えています
sxf-too-large-next = 図面を分割してください。
sxf-not-a-number = 「{ $text }」は数値として使えません
sxf-not-an-instance = 「{ $text }」はインスタンスの形式になっていません
sxf-not-a-reference = 「{ $text }」はインスタンスへの参照ではありません
sxf-not-a-list = 「{ $text }」は値のリストではありません
sxf-duplicate-instance = #{ $id } が二重に定義されています
sxf-missing-instance = 参照先の #{ $id } がありません
sxf-wrong-entity = #{ $id } が { $entity } になっていません
sxf-too-few-parameters = #{ $id } の { $entity } の値が足りません
sxf-no-sheet = 用紙の定義がありません
sxf-second-sheet = 二つ目の用紙が定義されていますが、SXF の用紙は一つだけです
sxf-no-style-or-item = スタイルまたは図形の指定がありません
sxf-placed-instance-not-a-figure = 配置されている #{ $id } は複合図形ではありません
sxf-too-few-coordinates = 座標値が二つ必要です
sxf-unknown-curve = SXF にない種類の曲線です
sxf-record-outside-markers = レコードが /*SXF の行と SXF*/ の行で囲まれていません
sxf-record-not-closed = レコードの終わりを示す SXF*/ がありません
sxf-not-a-record = レコードの形式になっていません
sxf-too-few-values = 値が足りません
sxf-quote-not-closed = 引用符が閉じていない値があります
sxf-wrong-list-length = 値の個数は { $stated }個とありますが、実際には { $listed }個あります
sxf-outline-member-not-a-curve = { $line }行目の要素は曲線ではないため、複合曲線に含められません
sxf-unknown-figure-kind = 複合図形の種別に { $code } はありません
sxf-duplicate-figure-name = 複合図形の名前「{ $name }」が重複しています
sxf-undefined-figure = 複合図形「{ $name }」が、定義されないまま配置されています
sxf-missing-composite-curve = 参照先の複合曲線 { $number } がありません

## Limits

sxf-too-many-shared-instances = 共有されているインスタンスを展開すると、ファイルの { $limit }倍を超えます
sxf-too-many-elements = 入れ子の作図部品を展開すると、増える要素が { $limit }件を超えます
sxf-too-many-elements-next = CAD で不要な作図部品を削除するか、図面を分割してください。
sxf-figure-contains-itself = 複合図形「{ $name }」が自分自身を含んでいます
sxf-nested-too-deep = 複合図形「{ $name }」の入れ子が { $limit }階層を超えています
sxf-too-many-vertices = 折線にすると頂点が { $limit }点を超える曲線があります
sxf-too-many-vertices-next = CAD で半径や尺度に誤りがないか確認し、図面を保存し直してください。
sxf-too-far-away = 地球上ではありえないほど原点から離れた要素があります
sxf-too-far-away-next = CAD で座標や尺度に誤りがないか確認し、図面を保存し直してください。
sxf-expands-too-much = 作図部品と曲線を展開すると、上限（{ $mebibytes } MiB とファイルサイズの { $factor }倍の合計）を超えます
sxf-expands-too-much-next = CAD で半径や尺度に誤りがないか確認するか、図面を分割してください。
sxf-too-many-safs = 参照している属性ファイルが { $limit }件を超えています
sxf-saf-name-too-long = { $attribute } の値が { $limit }バイトを超えています
sxf-saf-figure-too-large = 属性が { $attributes }件を超えるか、属性グループが { $levels }階層を超える図形があります

## A drawing and its SAF

sxf-not-a-saf = 属性ファイル（SAF）ではありません。最初の要素が <{ $expected }> ではなく <{ $found }> です
sxf-missing-saf = 属性ファイル「{ $name }」がありません
sxf-missing-saf-next = 「{ $name }」を図面と同じフォルダに置いてください。このファイルがないと、地物クラスと属性が分かりません。
sxf-renamed-saf = 図面は「{ $named }」を参照していますが、同じフォルダの「{ $read }」を読み込みました
sxf-duplicate-figure-number = 図形識別番号 { $number } は { $line }行目でも使われています
sxf-duplicate-figure-number-next = 図形ごとに別の番号を付けてください。
sxf-figure-not-in-drawing = 図形 { $number }（{ $name }）の要素が図面にありません
sxf-figure-not-in-drawing-next = 作図するか属性ファイルから削除し、CAD で図面と属性ファイルを一緒に保存してください。
sxf-figure-not-in-saf = 図形 { $number } が属性ファイルにありません
sxf-figure-not-in-saf-next = 属性を付け、CAD で図面と属性ファイルを一緒に保存してください。
sxf-missing-target = 図形 { $number } がターゲットにしている図形 { $target } が、図面にありません
sxf-missing-target-next = CAD で境界線を指定し直してください。
sxf-wrong-attribute-type = 「{ $attribute }」の属性タイプが { $found } になっていますが、正しくは { $expected } です
sxf-wrong-attribute-unit = 「{ $attribute }」の単位が { $found } になっていますが、正しくは { $expected } です
sxf-wrong-attribute-next = 属性セットを修正してください。

## Shapes

sxf-open-ring = ハッチングの輪郭に { $gap } m の隙間があります
sxf-open-ring-next = 端点を一致させてください。
sxf-too-few-points = 要素またはその中抜きの点が足りず、形状になりません
sxf-too-few-points-next = 作図し直すか、削除してください。
sxf-boundary-off-hatch = 図形 { $number } がターゲットにしている境界線が、ハッチングから最大 { $distance } m 離れています
sxf-boundary-not-a-line = 図形 { $number } がターゲットにしている境界線が、この部分図の線ではありません
sxf-boundary-ends-apart = 図形 { $number } がターゲットにしている境界線の端点が、つながっていません
sxf-boundary-next = 境界線を修正し、その境界線から面を作り直してください。

## Sub-figures

sxf-no-sub-figures = 部分図「{ $name }」はありません。この図面には部分図が一つもありません
sxf-no-sub-figures-next = `--figure` を付けずに実行してください。
sxf-no-such-sub-figure = 部分図「{ $name }」はありません
sxf-several-sub-figures = 部分図が { $count }件あり、それぞれ別の座標を持っています
sxf-several-sub-figures-next = `--figure=名前` で次の中から一つ選んでください: { $choices }
sxf-features-in-several-sub-figures = 部分図「{ $name }」のほかにも、地物を含む部分図があります
sxf-features-in-several-sub-figures-next = 地物はすべて一つの部分図に作図してください。

## Warnings of an import

sxf-sheet-read = 図面に部分図がないため、用紙上の寸法のまま読み込みました
sxf-off-sheet = 部分図が用紙の外にあります。X 座標と Y 座標が逆になっている可能性があるため、地図上で確認してください
sxf-rings-closed = 閉じていない輪郭を直線で閉じました
sxf-hatch-taken-for-loose-boundaries = 境界線がつながっていない面は、ハッチングの形状を採用しました
sxf-hatch-taken-for-other-boundaries = 境界線と形状が一致しない面は、ハッチングの形状を採用しました
sxf-attributes-misdeclared = 属性タイプまたは単位が地物カタログと異なる属性があります
sxf-values-kept-as-text = 地物カタログで認められていない値は、文字列のまま取り込みました
sxf-text-only-figures = 道路基盤データの地物名が付いていても文字しかない図形は、drawing_text に取り込みました
sxf-wrong-kind-of-shape = 地物クラスで決められた種類の形状（点・線・面）で作図されていない地物があります
sxf-undefined-codes = 図面で定義されていないコードは、既定値として読み込みました
sxf-left-out-arrowheads = 寸法線と引出し線の矢印は取り込みませんでした
sxf-left-out-unknown-elements = SXF にない種類の要素は取り込みませんでした
sxf-left-out-unused-outlines = ハッチングの輪郭に使われていない複合曲線は取り込みませんでした
sxf-left-out-shapeless-elements = 点が足りず形状にならない要素は取り込みませんでした
sxf-left-out-unplaced-figures = どこにも配置されていない作図グループと作図部品は取り込みませんでした
sxf-left-out-images = 画像は取り込まず、その枠だけを読み込みました
sxf-left-out-other-sub-figures = ほかの部分図は取り込みませんでした
sxf-left-out-sheet-elements = 部分図に含まれない用紙上の要素は取り込みませんでした
sxf-left-out-boundary-attributes = 境界線に付いている属性は取り込みませんでした
sxf-left-out-empty-groups = 要素を持たない属性付きの作図グループは取り込みませんでした
sxf-left-out-links = 面以外の図形に付いているターゲットは取り込みませんでした

## Errors of an export

sxf-nothing-to-draw = 絞り込んだ地物に作図できるものがなく、空の SXF 図面は出力できません
sxf-nothing-to-draw-next = 絞り込みの条件を広げてください。横断面、サーフェス、形状のない地物は作図されません。
sxf-named-like-saf = 図面の名前が、その属性ファイルと同じになってしまいます
sxf-named-like-saf-next = 拡張子を .P21 または .SFC にしてください。
sxf-damaged-extras = { $feature } について保存されている、元の図面の曲線やスタイルの情報が壊れています
sxf-damaged-title-block = データセット「{ $dataset }」に保存されている表題欄の情報が壊れています
sxf-damaged-extras-next = `roadledger verify` で台帳を検証するか、絞り込みで出力の対象から外してください。

## Warnings of an export

sxf-required-attribute-missing = 納品に必要な「{ $attribute }」（{ $column }）がない地物があります
sxf-alignments-drawn-once = 道路中心線と重なる中心線形は、道路中心線として1本だけ作図しました
sxf-curves-as-polylines = 編集または座標変換された曲線は、折線として出力しました
sxf-clothoids-as-polylines = SXF Ver3.0 にはクロソイドがないため、折線として出力しました
sxf-texts-cut = SXF の上限の { $limit }バイトを超える文字列を切り詰めました
sxf-characters-replaced = SXF で使えない文字を置き換えました
sxf-layers-merged = SXF の上限の { $limit }件を超えるレイヤは、「{ $layer }」にまとめました
sxf-layer-partly-hidden = 表示と非表示の要素が混在する CAD のレイヤは、最初の要素の設定にそろえました
sxf-colours-replaced = SXF の上限の 256色を超える色は、最も近い色に置き換えました
sxf-widths-replaced = SXF の上限の 15種類を超える線幅は、最も近い線幅に置き換えました
sxf-line-types-replaced = SXF で表せない線種は実線にしました
sxf-fonts-replaced = SXF の上限の { $limit }種類を超えるフォントは、最初のフォントに置き換えました
sxf-left-out-shapeless-features = 形状がない地物と、長さや面積がない地物は出力しませんでした
sxf-left-out-shapeless-parts = 地物のうち、長さや面積がない部分は出力しませんでした
sxf-left-out-heights = 単独の点を除き、標高は出力しませんでした
sxf-left-out-title-blocks = データセットごとに内容が異なるため、表題欄は出力しませんでした
