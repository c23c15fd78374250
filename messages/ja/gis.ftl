### GIS files: what they have in common, then GeoJSON, GeoPackage and Shapefile.

gis-damaged-next = 提供元から完全なファイルを入手し直してください。

## What a message is about

gis-feature-number = { $number }番目の地物
gis-record-number = { $number }番目のレコード
gis-layer-row = レイヤ「{ $layer }」の{ $number }行目
gis-quoted-value = 「{ $value }」

## Coordinate systems

gis-unknown-crs = 座標系「{ $name }」には対応していません
gis-unknown-crs-next = レイヤを平面直角座標系か JGD2011 の緯度経度で保存し直してください。
gis-foreign-crs = 「{ $name }」は平面直角座標系ではないため、任意座標系として扱います。座標系は QGIS で変換できます

## Fields and geometry

gis-too-many-fields = レイヤ「{ $layer }」の列が{ $limit }個を超えています
gis-too-many-fields-next = 台帳に必要のない列を削除してください。
gis-misfit-kept = { $class }: 列 { $column } の値のうち、{ $expected }でないものは、書かれているまま取り込みます
gis-misfit-moved = { $class }: 列 { $column } の値のうち、{ $expected }でないものは、列 { $other } に取り込みます
gis-wrong-geometry-kind = { $class }: この地物クラスでは使わない種類の形状を持つ地物があります
gis-open-ring = 面の境界線が閉じていません（始点は東 { $start_east }、北 { $start_north }、終点は東 { $end_east }、北 { $end_north }）
gis-open-ring-next = QGIS の「ジオメトリを修復」などで、境界線を閉じてください。
gis-degenerate-ring = 頂点が3点に満たず、面にならない境界線があります
gis-design-left-out = { $class }: 形状は出力しますが、正確な設計値は出力しません
gis-extras-left-out = { $class }: 列に収まらない詳細情報は出力しません
gis-m-values-left-out = 形状の M 値は取り込みません
gis-m-values-not-written = 形状の M 値は出力しません

## GeoJSON

gis-not-geojson = GeoJSON として読めません: { $cause }
gis-not-geojson-next = その行を修正してください。
gis-geojson-no-features = JSON ですが、GeoJSON の地物がありません
gis-geojson-no-features-next = レイヤを GeoJSON 形式で保存してください。
gis-geojson-bad-feature = GeoJSON の地物（Feature）として読めない項目があります: { $cause }
gis-geojson-bad-feature-next = その地物を修正してください。
gis-geojson-bad-geometry = 形状を GeoJSON として読めません: { $cause }
gis-geojson-not-degrees = 座標が GeoJSON 本来の緯度経度ではないため、東方向、北方向の順のメートルとして扱います
gis-geojson-datum-shifted = 座標を { $datum } から JGD2011 に変換し、WGS 84 とみなして出力します
gis-geojson-local = 任意座標系のためメートルのまま出力します。ほかのソフトでは緯度経度と誤認されることがあります

## The $cause of a failure to read GeoJSON

gis-geojson-no-type-or-geometry = type が Feature でなく、geometry もありません
gis-geojson-unknown-type = 「{ $name }」という形状の種類はありません
gis-geojson-short-position = 座標には数値が二つ必要です
gis-geojson-too-deep = GeometryCollection の入れ子が深すぎます
gis-json-cut-short = ファイルが途中で切れています
gis-json-missing-punctuation = カンマ、コロン、引用符、閉じ括弧のいずれかが足りません
gis-json-bad-value = 値が抜けているか、NaN など JSON では使えない語が書かれています
gis-json-bad-name = 項目名が抜けているか、引用符（"）で囲まれていません
gis-json-bad-number = 数値の書き方が正しくないか、値が大きすぎます
gis-json-control-character = 文字列の中に、改行などの制御文字があります
gis-json-bad-escape = 文字列の中の「\」（円記号）の使い方が正しくありません
gis-json-trailing-comma = 最後の項目の後に余分なカンマがあります
gis-json-trailing-text = JSON の終わりの後に余分な文字があります
gis-json-too-deep = 配列やオブジェクトの入れ子が深すぎます
gis-json-missing-member = 項目「{ $name }」がありません
gis-json-repeated-member = 項目「{ $name }」が重複しています
gis-json-wrong-type = 値の種類が正しくありません（数値の位置に文字列がある、配列の深さが違う、など）

## GeoPackage

gis-not-a-geopackage = データベースですが、GeoPackage ではありません
gis-not-a-geopackage-next = レイヤを GeoPackage 形式で保存してください。
gis-rasters-left-out = ラスタやタイルのレイヤは取り込みません
gis-views-left-out = ビューは取り込みません。必要であればレイヤとして保存してください
gis-curves-linearized = 曲線を含む形状は、誤差 5 mm 以内の折れ線にして取り込みます。M 値は取り込みません
gis-bad-geometry-next = QGIS でその地物を修正するか、削除してください。
gis-not-wkb = 形状を WKB として読めません
gis-unknown-wkb-type = 形状の種類（コード { $code }）には対応していません
gis-bad-curve-part = 曲線の中に、線でない部分があります
gis-bad-surface-part = 面の集まりの中に、面でない部分があります
gis-incomplete-arc = 円弧を定める3点のうち、1点が欠けています
gis-too-many-arc-vertices = 円弧を折れ線にすると、頂点が{ $limit }点を超えます
gis-writing-stopped = 書き込みが中断されました

## Shapefile

gis-shapefile-damaged = シェープファイルが壊れているか、途中で切れています: { $cause }
gis-shapefile-bad-header = .shp または .shx のヘッダが正しくありません
gis-shapefile-bad-length = 記録されている長さや点の数が正しくありません
gis-unknown-shape-type = 形状の種類（コード { $code }）が不明です
## What is assumed or mended

gis-datum-assumed = 緯度経度の測地系が示されていないため、{ $datum } とみなします
gis-world-datum-assumed = 世界測地系の年が示されていないため、{ $datum } とみなします
gis-system-completed = 座標系の一部しか示されていないため、{ $crs }とみなします
gis-meridian-rounded = 中央子午線 { $meridian } は、第{ $zone }系の値を丸めたものとみなします
gis-wrong-ellipsoid = 座標系の測地系は「{ $datum }」ですが、楕円体が別の測地系のものです
gis-heights-filled = 一部の頂点に高さがない形状は、線に沿った前後の頂点から高さを補います
gis-heights-left-out = 高さがまったくない部分を含む形状は、高さを取り込みません
gis-rings-rewound = 輪郭の回る向きが正しくない面は、輪郭の内外の関係から穴を判断します
gis-shapefile-no-dbf = { $stem }.dbf が同じフォルダにないため、属性なしで取り込みます
gis-no-supplement = { $stem }.roadledger が同じフォルダにないため、シェープファイルで短縮された列名や値は、そのまま取り込みます
gis-supplement-damaged = ファイルが壊れているため、短縮された列名や値を元に戻せません
gis-names-shortened = 列名を10バイトに短縮しました。`import` の際に .roadledger ファイルから元に戻します
gis-name-shortened = { $column } → { $field }
gis-values-shortened = { $class }: 値を254バイトで切りました。`import` の際に .roadledger ファイルから元に戻します
gis-written-in-utf8 = CP932 にない文字を含むレイヤは、UTF-8 で出力しました
gis-shapefile-many-fields = { $class }の列が、一部のソフトで読める上限（{ $limit }列）を超えています
gis-shapefile-too-wide = { $class }の列が多すぎて、シェープファイルに収まりません
gis-shapefile-too-wide-next = GeoPackage で出力してください。
gis-shapefile-too-large = { $class }が、シェープファイルの上限（2 GiB）を超えます
gis-shapefiles-are-zipped = シェープファイルは、一式を一つの ZIP にまとめて出力します
gis-shapefiles-are-zipped-next = ファイル名を { $file } にしてください。
gis-export-without-dbf = 台帳から出力したファイルですが、uid を収めた { $stem }.dbf が同じフォルダにありません
gis-cut-value-edited = 出力の際に途中で切れていた値が編集されたため、切れていた部分は失われます。元の値は `roadledger diff` で確認できます
gis-not-a-station = 測点として読めない値は列 { $other } に残し、その行には形状を付けません
gis-not-an-offset = 離れとして読めない値は列 { $other } に残し、その行は路線の上に作図します
gis-taken-as-station-number = この見出しの下の数だけの値は、メートルではなく測点番号として読みます
gis-offset-not-used = 行は路線の上に作図します。横にずらすには `--column "offset={ $heading }"` を指定してください
gis-may-be-sections = 「{ $layer }」は独自の地物クラスとして取り込むため、`totals` では集計しません。道路台帳の区間であれば `--class 区間` を指定してください
gis-may-be-routes = 「{ $layer }」の形状は、測点を数える路線にはなりません。中心線であれば `--class 道路中心線` を指定してください
gis-counted-from-last-number = + で始まる測点は、その前の測点番号から数えます
gis-side-unclear = 左でも右でもない左右の値と、離れと食い違う左右の値は使いません。左右のない離れは、右側に作図します
gis-usage-not-read = 列「{ $heading }」は残しますが、`totals` はこの列を読まず、これらの区間を実延長として数えます。該当する部分を別の行にして供用区分を入力するか、`--column usage=見出し` で供用区分の列を指定してください
gis-several-for-column = { $column } に当たる列が複数あります。「{ $taken }」を使い、「{ $other }」は別の列として残します
