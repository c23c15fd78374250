### JSGI / JPGIS XML.

## What a message is about

jpgis-feature-by-id-and-name = { $tag }「{ $id }」（{ $name }）
jpgis-feature-by-name = { $tag }「{ $name }」
jpgis-feature-by-line = { $line }行目の { $tag }
jpgis-reference-from-to = { $feature } から { $id } への参照

## The file as a whole

jpgis-unknown-crs = 座標系「{ $name }」には対応していません
jpgis-unknown-crs-next = どの座標系かを提供元に確認してください。読み込める表記は「JGD2011 / (B, L)」「JGD2000 / 9(X, Y)」「fguuid:jgd2011.bl」「公共座標9系」などです。
jpgis-two-systems = 一つのファイルに「{ $first }」と「{ $second }」の二つの座標系があります
jpgis-two-systems-next = 座標系ごとにファイルを分けるよう、提供元に依頼してください。
jpgis-too-many-classes = ファイル内の地物クラスが{ $limit }種類を超えています
jpgis-too-many-properties = { $tag } の属性が{ $limit }種類を超えています
jpgis-no-features = ファイルに地物がありません
jpgis-filler-parcels = 地図の余白を埋めるための筆（地番が「地区外」または「別図」で始まるもの）も取り込みます
jpgis-grids-left-out = 数値標高モデル（DEM）は取り込みません

## References

jpgis-repeated-id = 内容の異なる二つの要素に、同じ ID「{ $id }」が付いています
jpgis-dangling-reference = 参照先「{ $id }」がありません
jpgis-circular-reference = 「{ $id }」への参照が循環しています
jpgis-reference-not-geometry = 参照先「{ $id }」が、形状ではなく日付です
jpgis-reference-not-date = 参照先「{ $id }」に当たる日付がありません
jpgis-reference-not-point = 頂点の参照先が点ではありません
jpgis-reference-not-curve = 線または面の境界線の参照先が、線ではありません
jpgis-period-in-period = 期間の始まりまたは終わりが、日付ではなく別の期間になっています
jpgis-too-many-vertices = 参照をたどると、頂点が{ $limit }点を超えます
jpgis-reference-kept-as-text = 参照先のない参照は、文字列として取り込みます
jpgis-underscore-ignored = 「_cv1」のような参照先がないため、「cv1」のように「_」を除いて読み込みました

## Geometry and values

jpgis-unsupported-geometry = <{ $tag }> は、対応していない種類の形状です
jpgis-no-coordinates = <{ $tag }> に座標がありません
jpgis-not-a-number = <{ $tag }> の「{ $text }」は数値ではありません
jpgis-bad-position = <{ $tag }> の座標には数値が2個または3個必要ですが、{ $count }個です
jpgis-bad-orientation = <{ $tag }> の向き「{ $text }」が、+ でも - でもありません
jpgis-bad-arc = 円弧の点の数は3以上の奇数である必要がありますが、{ $count }点です
jpgis-open-ring = 面の境界線が閉じていません（座標 { $north } { $east } に { $gap } m の隙間があります）
jpgis-curves-do-not-meet = 線どうしがつながっていません（座標 { $north } { $east } に { $gap } m の隙間があります）
jpgis-curve-reversed = 指定された向きと逆になっている線を、反転しました
jpgis-gap-closed = 線どうしの 1 mm 未満の隙間をつなぎました
jpgis-flat-ring = 囲む面積のない境界線があります
jpgis-keyhole-ring = 同じ辺を往復する境界線は、そのままの形で取り込みます
jpgis-arc-linearized = 円弧を誤差 5 mm 以内の折れ線にしました
jpgis-second-geometry = { $property } は二つ目の形状のため、ファイルの座標のまま WKT の文字列として取り込みます
jpgis-misfit-kept = 列 { $column } の値が{ $expected }ではないため、書かれているまま取り込みます

## Export

jpgis-local-coordinates = 任意座標系は緯度経度に変換できないため、メートルのまま出力します
jpgis-characters-replaced = XML で使えない文字を U+FFFD に置き換えました
jpgis-design-left-out = { $class }: 形状と属性だけを出力し、正確な設計値は出力しません
jpgis-extras-left-out = { $class }: 取込元の形式でしか表せない詳細情報は出力しません
jpgis-m-values-left-out = { $class }: M 値は出力しません
jpgis-damaged-metadata = データセット「{ $dataset }」に保存されている JPGIS のメタデータが壊れています
jpgis-damaged-metadata-next = `roadledger verify` で、台帳が壊れていないか検証してください。
