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
