### Features, values, geometry and coordinate systems, also as a GeoPackage stores them.

model-feature-named = { $class }「{ $name }」
model-feature-by-uid = { $class } { $uid }
model-crs-local = 任意座標系
model-crs-plane = { $datum } 平面直角座標系 第{ $zone }系（{ $code }）
model-crs-geographic = { $datum } 緯度経度（{ $code }）
model-datum-tokyo = 日本測地系

## The next step after a name that is not known

model-suggest-none = 指定できるものがありません。
model-suggest-nearest = 「{ $name }」ではありませんか。
model-suggest-all = 次の中から指定してください: { $names }
model-suggest-first = 次の中から指定してください: { $names } ほか

## Kinds of geometry, as nouns without an article

model-kind-any = 混在形状
model-kind-point = 点
model-kind-line = 線
model-kind-polygon = 面
model-kind-multi-point = 複数の点
model-kind-multi-line = 複数の線
model-kind-multi-polygon = 複数の面
model-kind-collection = 形状の集まり

## Types of column, as the noun for one value

model-type-boolean = 真偽値
model-type-integer = 整数
model-type-real = 数値
model-type-text = 文字列
model-type-date = 日付
model-type-date-time = 日時
model-type-blob = バイナリデータ

## What a user types

model-unknown-side = 「{ $text }」では、どちらを採るかがわかりません
model-unknown-side-next = ours、theirs、UID=ours、UID=theirs のいずれかの形で指定してください。
model-unknown-crs = 「{ $text }」は日本の座標系ではありません
model-unknown-crs-next = 平面直角座標系の系番号（1～19）を 9、JGD2000/9、EPSG:6677 のように指定するか、香川県のように都道府県名を指定してください。任意座標系なら local を指定してください。
model-crs-not-convertible = { $from }から{ $to }へは座標変換できません

## Stored bytes

model-data-cut-short = データが途中で切れているか、壊れています
model-text-not-utf8 = 文字コードが UTF-8 でない文字列があります
model-not-a-geometry-blob = 形状が GeoPackage の形式で保存されていません
model-not-wkb = 形状が WKB の形式ではありません
model-geometry-has-curves = 形状に曲線が含まれていますが、レイヤには曲線を保存できません
model-geometry-unknown-type = 形状の種類（コード { $code }）が不明です
model-geometry-mixed-parts = 形状の一部が、全体とは異なる種類になっています
model-coordinate-not-finite = 座標に有効な数値でないものがあります

## Well-known text

model-wkt-has-curves = WKT に曲線が含まれています
model-wkt-has-curves-next = レイヤを GeoPackage で保存してください。GeoPackage の曲線は読み込めます。
model-wkt-bad-brackets = 「{ $text }」は WKT として読み取れません。括弧が対応していないか、入れ子が深すぎます
model-wkt-unknown-kind = 「{ $text }」は WKT として読み取れません。形状の種類が不明です
model-wkt-malformed = 「{ $text }」は WKT として読み取れません。座標の数値に過不足があるか、カンマや括弧の位置が正しくありません
model-wkt-next = POINT (東 北) や POLYGON ((東 北, …)) の形に修正してください。表計算ソフトでは、32,767文字を超えるセルが途中で切れます。
model-several-zones = { $prefecture }には複数の平面直角座標系があります（{ $zones }）
model-several-zones-next = 対象の地域の系番号を指定してください。
model-stray = { $feature }など{ $count }件が、ほかの地物から { $km } km 離れています。座標を確認してください
model-outside-zone = { $crs }の区域から約 { $km } km 離れており、最も近いのは{ $prefecture }（第{ $zone }系）です。系番号と、X・Y の取り違えがないかを確認してください
model-degrees-as-metres = 座標をメートルとして扱いますが、値は緯度・経度のように見えます
model-layer-repeated = { $class }の件数と位置が { $other } と同じです。同じレイヤが重複して納品されている可能性があります
model-at-origin = { $feature }など{ $count }件が、ほかの地物から離れた座標原点の付近にあります。位置不明の 0 か、緯度経度が入っている可能性があります
