### Features, values, geometry and coordinate systems.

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
