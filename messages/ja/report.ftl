### The report: its tables, which the screen and the workbook share, and what `report` prints.

report-not-a-workbook = 調書は Excel ブックにのみ出力できます
report-not-a-workbook-next = .xlsx で終わる名前を指定してください。画面や `--json` で表示する場合は、ファイル名を省いてください。
report-too-many-rows = 表の行数が、1シートの上限を超えています
report-too-many-rows-next = `--route` で路線を一つにするなど、対象を絞り込んでください。
report-workbook-failed = Excel ブックを作成できません: { $cause }
report-progress = 調書を作成しています
report-empty = 対象の地物がないため、調書は空です
report-written = 版{ $version }の調書を { $file } に出力しました。
report-heading = 第{ $version }版（{ $date }）　座標系: { $crs }
report-heading-undated = 第{ $version }版　座標系: { $crs }

## The head of each sheet

report-sheet-version = 台帳: { $ledger }　第{ $version }版（{ $date }）
report-sheet-version-undated = 台帳: { $ledger }　第{ $version }版（記録なし）
report-sheet-zone = { $datum } 平面直角座標系 第{ $zone }系
report-sheet-whole = 座標系: { $crs }　対象: 全体
report-sheet-selection = 座標系: { $crs }　対象: { $conditions }
report-sheet-no-rows = 該当なし
report-selected-route = 路線 { $route }
report-selected-stretch = { $from }～{ $to }
report-selected-from = { $from }～
report-selected-to = ～{ $to }
report-selected-width = 左右各 { $width } m
report-selected-day = { $day } 時点
report-selected-dataset = データセット { $dataset }
report-selected-box = X { $south }～{ $north }、Y { $west }～{ $east }
report-selected-area = 指定範囲
report-selected-value = { $column }＝{ $value }

## Columns of several tables

report-column-route = 路線名
report-column-dataset = データセット
report-column-length = 延長 (m)
report-column-area = 面積 (m²)
report-column-distance = 累加距離 (m)

## The table of routes

report-routes = 路線一覧
report-routes-start = 起点
report-routes-end = 終点
report-routes-min-radius = 最小曲線半径 (m)
report-routes-max-grade = 最急縦断勾配 (%)
report-routes-min-carriageway-width = 最小車道幅員 (m)
report-routes-width-measured-on = 幅員の根拠

## The table of classes

report-classes = 地物別集計
report-classes-title = 地物
report-classes-class = レイヤ名
report-classes-count = 件数

## The table of structures

report-structures = 構造物一覧
report-structures-title = 種別
report-structures-name = 名称
report-structures-from = 起点側測点
report-structures-to = 終点側測点
report-structures-kp = 距離程 (kp)
report-structures-installed-on = 設置日

## The table of quantities

report-quantities = 数量総括
report-quantities-item = 数量区分
report-quantities-construction-class = 施工区分
report-quantities-pavement-class = 舗装種類
report-quantities-material = 材料
report-quantities-volume = 体積 (m³)

## The table of elements

report-elements = 平面線形
report-elements-type = 要素
report-elements-turn = 向き
report-elements-start-point = 始点名
report-elements-start = 始点測点
report-elements-end = 終点測点
report-elements-length = 要素長 (m)
report-elements-start-radius = 始点半径 (m)
report-elements-end-radius = 終点半径 (m)
report-elements-parameter = パラメータA (m)
report-elements-north = 始点X座標 (m)
report-elements-east = 始点Y座標 (m)

## The table of vertical curves

report-vertical-curves = 縦断線形
report-vertical-curves-station = 変化点測点
report-vertical-curves-height = 変化点高 (m)
report-vertical-curves-grade-in = 起点側勾配 (%)
report-vertical-curves-grade-out = 終点側勾配 (%)
report-vertical-curves-length = 縦断曲線長 (m)
report-vertical-curves-radius = 縦断曲線半径 (m)

## The table of stations

report-stations = 測点座標
report-stations-station = 測点
report-stations-north = X座標 (m)
report-stations-east = Y座標 (m)
report-stations-bearing = 方向角 (度)
report-stations-height = 計画高 (m)
report-stations-height-tp = T.P.標高 (m)
report-stations-slope-left = 左横断勾配 (%)
report-stations-slope-right = 右横断勾配 (%)
report-stations-approximate = 備考

## Words in cells

report-word-line = 直線
report-word-arc = 円曲線
report-word-clothoid = クロソイド
report-word-left = 左
report-word-right = 右
report-word-sections = 横断面（路肩を除く）
report-word-areas = 車道部（路肩を含む）
report-word-approximate = 近似値
report-more-rows = ほかに{ $count }件あります。
report-summed-up = 概要だけを表示しました。すべてを見るには --all、--json または ファイル.xlsx を、一つの路線については --route 路線名 を指定してください。
