### Findings, the rules that they break, and what `check` prints. Those of designs and plans are in their own files.

## Files

check-mend-line = その行を修正してください。
check-nothing-to-check = 設計データ、完成平面図、地図データのいずれも含まれていません。成果品に欠けがないか確認してください。

## The folders and file names of a delivery

check-folder-name-characters = フォルダ名「{ $name }」は、半角の英大文字と数字にする必要があります。名前を変更してください。
check-folder-not-listed = フォルダ「{ $name }」は要領に定められていません。{ $suggestion }
check-documents-missing = BIMCIM/DOCUMENT に { $names } がありません。不足している書類を追加してください。
check-path-too-long = パスが { $bytes } バイトあり、上限の { $limit } バイトを超えています。フォルダ名やファイル名を短くしてください。
check-file-name-characters = ファイル名に「{ $characters }」が含まれています。英数字は半角に、その他は JIS X 0208 の文字にしてください。
check-document-misnamed = この書類のファイル名は { $example } の形式と定められています。名前を変更してください。
check-plan-not-p21 = 完成平面図の納品形式は P21 または P2Z です。その形式で保存し直してください。
check-index-misplaced = 管理ファイルは BIMCIM フォルダには格納しません。成果品のルートに移動してください。
check-design-misplaced = 設計データは BIMCIM/BIMCIM_MODEL の下の ALIGNMENT_GEOMETRY に、地形は LANDSCAPING に格納します。ファイルを移動してください。
check-plan-misplaced = 完成平面図は DRAWINGF に格納します。属性ファイル (SAF) と一緒に移動してください。
check-saf-without-drawing = この属性ファイル (SAF) と同じ名前の図面が、同じフォルダにありません。二つを同じフォルダに置いてください。
check-file-directly-in-bimcim = BIMCIM の直下にはフォルダだけを置きます。ファイルをいずれかのフォルダに移動してください。
check-document-misplaced = この書類は BIMCIM/DOCUMENT に格納します。ファイルを移動してください。

## One feature's values. $subject names the feature, $heading is the catalogue's Japanese name for $column.

check-outside-crs = { $subject }が、{ $crs }の範囲から大きく外れています。座標の単位と順序を確認してください。
check-removed-before-installed = { $subject }の撤去日（{ $removed }）が、設置日（{ $installed }）より前になっています。日付を修正してください。
check-gis-id-repeated = { $subject }の GIS_ID「{ $id }」が、同じ地物クラスの他の地物と重複しています。それぞれに別の値を付けてください。
check-value-missing = { $subject }に{ $heading }（{ $column }）がありません。値を入力してください。
check-value-invalid = { $subject }の{ $heading }（{ $column }）が「{ $text }」になっています。{ $expected }を入力してください。
check-geometry-missing = { $subject }に形状がありません。{ $class }は{ $expected }で表します。作図し直すか、地物クラスを修正してください。
check-geometry-wrong-kind = { $subject }の形状が{ $found }になっています。{ $class }は{ $expected }で表します。作図し直すか、地物クラスを修正してください。
check-kind-point = 点
check-kind-line = 線
check-kind-area = 面
check-kind-mixed = 混在形状
check-kind-either = { $one }または{ $other }

## One feature's lines and rings

check-line-without-length = { $subject }に、延長が0の線があります。削除してください。
check-vertex-repeated = { $subject }の頂点が重複しています。重複した頂点（この線では{ $count }点）を削除してください。
check-ring-open = { $subject }の輪郭が閉じておらず、{ $gap } m 開いています。終点を始点に一致させてください。
check-ring-without-area = { $subject }に、面積のない輪郭があります。作図し直すか、削除してください。
check-meets-itself = { $subject }が自己交差または自己接触しています。その箇所を作図し直してください。
check-hole-outside-ring = { $subject }に、外形の内側に収まっていない中抜きがあります。中抜きを移動するか、別の面にしてください。
check-hole-meets-ring = { $subject }の中抜きが、他の輪郭と交差または接触しています。輪郭どうしを離してください。
check-hole-in-hole = { $subject }の中抜きの内側に、さらに中抜きがあります。別の面にしてください。

## Features compared with each other

check-drawn-twice = { $subject }が、{ $other }と完全に重なっています。どちらか一方を削除してください。
check-areas-overlap = { $subject }が、{ $other }と { $area } m² 重なっています。境界線を共有させるか、中抜きにしてください。
check-unexpected-neighbour = { $subject }が、{ $other }と接しています。{ $class }と{ $other_class }が接することはまれです。それぞれの地物クラスを確認してください。
check-carriageway-joins-many = { $subject }に、他の車道部が{ $count }本接続しています。交差点であれば、車道交差部にしてください。
check-narrow-gap = { $subject }に接して、幅約 { $width } mm の隙間があります。境界線をスナップして一致させてください。
check-near-miss = { $subject }が、{ $other }から { $gap } mm 離れています。境界線をスナップして一致させてください。
check-hole-in-road-surface = { $subject }に接して、道路面に { $area } m² の穴があります。その部分も道路であれば、作図してください。
check-sidewalk-interrupted = { $subject }が、次の歩道部の { $gap } m 手前で途切れています。取付道路が横切っている場合は、それも作図してください。
check-stop-line-outlined = { $subject }が、閉じた輪郭として描かれています。標示の中心を線で作図してください。
check-crosswalk-in-stripes = { $subject }は、{ $count }本並んだ細い縞の一つです。横断歩道の全体を囲む一つの面として作図してください。
check-marking-in-dashes = { $subject }は、一列に{ $count }本並んだ短い線の一つです。破線の区画線も、連続した1本の線として作図してください。

## Each rule's short title, and what it finds

check-rule-unreadable = 読み込めないファイル
check-rule-unreadable-finds = 壊れているファイル、または roadledger が読み込めない形式のファイル
check-rule-broken-reference = 参照先の誤り
check-rule-broken-reference-finds = JPGIS の XML で、循環している参照、または参照先のない参照
check-rule-off-the-map = 座標が範囲外
check-rule-off-the-map-finds = 記載された座標系ではあり得ない座標
check-rule-implausible-position = 位置が不自然
check-rule-implausible-position-finds = メートルとして記載された緯度経度、ほかから遠く離れた地物や原点にある地物、系の区域から大きく外れたデータ
check-tolerance-implausible-position = 100～200 km
check-rule-repeated-layer = レイヤの重複
check-rule-repeated-layer-finds = 別のファイルのレイヤと件数も位置も同じレイヤ
check-tolerance-repeated-layer = 0.2 m 以内
check-rule-missing-attribute = 必須属性の欠落
check-rule-missing-attribute-finds = 値のない必須属性
check-rule-bad-value = 属性値の誤り
check-rule-bad-value-finds = 型、コード表、暦に合わない値、または設置日より前の撤去日
check-rule-duplicate-gis-id = GIS_IDの重複
check-rule-duplicate-gis-id-finds = 同じ地物クラスで GIS_ID が同じ二つの地物
check-rule-wrong-geometry = 図形の種類の誤り
check-rule-wrong-geometry-finds = 形状がない地物、または形状の種類が地物クラスと合わない地物
check-rule-open-ring = 面が閉じていない
check-rule-open-ring-finds = 閉じていない面の輪郭または境界線
check-rule-zero-length = 延長が0の要素
check-rule-zero-length-finds = 重複した頂点、延長のない線、面積のない輪郭
check-rule-self-intersection = 自己交差
check-rule-self-intersection-finds = 自身と交差または接触している線や輪郭
check-rule-hole-outside = 中抜きが外形の外にある
check-rule-hole-outside-finds = 外形の内側にない中抜き
check-rule-hole-touching = 中抜きの交差・接触
check-rule-hole-touching-finds = 同じ面の他の輪郭と交差または接触している中抜き
check-rule-hole-nested = 中抜きの入れ子
check-rule-hole-nested-finds = 他の中抜きの内側にある中抜き
check-rule-duplicate-element = 幾何要素の重複
check-rule-duplicate-element-finds = 同じ位置にある二つの境界線、または同じ地物クラスの二つの地物
check-rule-overlap = 道路面の重なり
check-rule-overlap-finds = 平面上で重なっている二つの道路面
check-rule-adjacency = 隣接関係の疑い
check-rule-adjacency-finds = 歩道部に接する島など、地物カタログが想定していない隣接関係
check-rule-sliver = 道路面の微小な隙間
check-rule-sliver-finds = 道路面どうしの間の微小な隙間
check-rule-surface-gap = 道路面の欠落
check-rule-surface-gap-finds = 道路面の小さな穴、または取付道路で歩道部が途切れた箇所
check-rule-closed-stop-line = 停止線が輪郭で描かれている
check-rule-closed-stop-line-finds = 標示の輪郭として描かれた停止線
check-rule-striped-crosswalk = 横断歩道が縞ごとに描かれている
check-rule-striped-crosswalk-finds = 縞ごとに描かれた横断歩道
check-rule-dashed-marking = 区画線が破線の1本ごとに描かれている
check-rule-dashed-marking-finds = 破線の1本ごとに描かれた区画線
check-rule-junction-as-carriageway = 交差部が車道部になっている
check-rule-junction-as-carriageway-finds = 交差点のように、3本以上の車道部が接続している車道部
check-rule-folder-name = フォルダ名の誤り
check-rule-folder-name-finds = 名前が半角の英大文字と数字でない、成果品のフォルダ。要領にないフォルダは警告とします
check-rule-file-name = ファイル名の誤り
check-rule-file-name-finds = 名前や形式が所定のものでない書類
check-rule-missing-document = 必須書類の欠落
check-rule-missing-document-finds = 所定の書類がそろっていない BIMCIM フォルダ
check-rule-misplaced-file = 格納場所の誤り
check-rule-misplaced-file-finds = 所定のフォルダにない設計データ、完成平面図、管理ファイル
check-rule-long-path = パスが長すぎる
check-rule-long-path-finds = 成果品のルートから Shift_JIS で数えて、長すぎるパス
check-rule-bad-character = 使用できない文字
check-rule-bad-character-finds = ①や半角カタカナなど、成果品に使用できない文字

## Where the rules come from

check-source-characters = J-LandXML 1.6 3-3-1、BIM/CIM モデル等電子納品要領（案）（2022年） 3
check-source-delivery-documents = BIM/CIM モデル等電子納品要領（案）（2022年） 1.3
check-source-delivery-file-names = BIM/CIM モデル等電子納品要領（案）（2022年） 2.1
check-source-delivery-folders = BIM/CIM モデル等電子納品要領（案）（2022年） 2
check-source-exchange-checks = 道路基盤データ交換仕様（2005年） 5 (4)
check-source-exchange-road-surface = 道路基盤データ交換仕様（2005年） 3 (3)
check-source-exchange-table-11 = 道路基盤データ交換仕様（2005年） 表11
check-source-exchange-table-4 = 道路基盤データ交換仕様（2005年） 表4
check-source-exchange-table-6 = 道路基盤データ交換仕様（2005年） 表6
check-source-exchange-table-7 = 道路基盤データ交換仕様（2005年） 表7
check-source-file-places = BIM/CIM モデル等電子納品要領（案）（2022年） 2、道路基盤データ交換仕様（2005年） 表13
check-source-jpgis = JPGIS 1.0
check-source-practice = 一般的な実務

## Their tolerances

check-tolerance-1-mm = 1 mm
check-tolerance-zero-length = 0.01 mm
check-tolerance-sliver = 1 mm～5 cm
check-tolerance-surface-gap = 100 m² 未満、15 m 未満
check-tolerance-striped-crosswalk = 幅 0.7 m 未満のものが間隔 1 m 以内で3本以上
check-tolerance-dashed-marking = 延長 10 m 未満のものが間隔 13 m 以内で一列に3本以上
check-tolerance-long-path = 255 バイト

## What the command prints

check-progress = 照査しています
check-json-with-format = `--json` と `--format` の両方を標準出力に出すことはできません
check-json-with-format-next = `--output` で出力先のファイルを指定してください。
check-severity-error = エラー
check-severity-warning = 警告
check-place-line = { $line }行目
check-place-figure = 図形 { $figure }
check-place-position = X { $north }、Y { $east }
check-found-in-files = ファイル { $files } 件を照査しました。エラー { $errors } 件、警告 { $warnings } 件です。
check-found-in-ledger = 台帳を照査しました。エラー { $errors } 件、警告 { $warnings } 件です。
check-not-opened = { $summary }次のファイルは開いていません: { $kinds }
check-summed-up = 各規則の最初の{ $count }件だけを表示しました。すべてを見るには --all、--json または --output ファイル.csv を指定してください。
