### The viewer. A page holds its words in both languages, and shows those of the reader's browser.

## Refusals

view-too-many-features = 対象が、1ページの上限（地物 { $limit } 件）を超えています
view-too-many-vertices = 対象が、1ページの上限（頂点 { $limit } 点）を超えています
view-too-many-bytes = 対象が、1ページの上限（{ $limit } MB）を超えています
view-too-large-next = `--class`、`--dataset`、`--bbox`、`--route R --from A --to B` で絞り込むか、QGIS 用に .gpkg で出力してください。

## Notes on what was thinned or left out. The page shows them in a row, so each has a full stop.

view-map-left-out = 平面図は省略しています。{ $cause }。
view-findings-cut = 指摘 { $all } 件のうち { $shown } 件を表示しています。全件は `--format csv` で出力できます。
view-versions-cut = 履歴は、全 { $all } 版のうち新しい { $shown } 版だけを表示しています。
view-changes-cut = 古い変更 { $count } 件は件数のみで、図と一覧には含まれません。
view-routes-cut = 縦断図と横断図は、道路中心線 { $all } 路線のうち長い { $shown } 路線にだけ表示しています。ほかの路線は、絞り込むと表示できます。
view-rows-without-distance = 測点から追加距離を求められない { $count } 件は、帯図に表示していません。
view-features-without-geometry = 形状のない地物 { $count } 件は、検索でのみ表示できます。
view-lines-thinned = 線は間引いて表示しています（誤差 { $metres } m 以内）。
view-surfaces-thinned = 面数の多いサーフェスは、{ $metres } m の格子に間引いて表示しています。
view-samples-thinned = 測点の間の位置と高さは、間引いた値から補間しています。
view-sections-thinned = 横断図は { $stride } 断面ごとに間引いています。すべて表示するには、区間を短く絞り込んでください。
view-sections-without-design = 設計値または中心線形のない横断面は、横断図に表示できません。

## Words that are put into the page when it is written

view-crs = { $crs }
view-drawn-area = 図形の面積 (m²)
view-drawn-length = 図形の延長 (m)
view-needs-javascript = このページには JavaScript が必要です。

## Words that the page's script looks up. It fills in arguments itself, so these cannot select on a plural.

view-page-sidebar = サイドパネルの表示切替
view-page-search = 路線名・名称・測点で検索（No.12+5）
view-page-print = 印刷
view-page-legend = 凡例
view-page-history = 履歴
view-page-findings = 指摘事項
view-page-details = 属性
view-page-profile = 縦断図
view-page-section = 横断図
view-page-route = 路線
view-page-north = 座標北
view-page-zoom-in = 拡大 (+)
view-page-zoom-out = 縮小 (−)
view-page-zoom-all = 全体表示 (0)
view-page-enlarge = 最大化・元に戻す
view-page-previous = 前の断面 (←)
view-page-next = 次の断面 (→)
view-page-close = 閉じる
view-page-more = さらに表示
view-page-route-keys = ← → 測点移動　Shift+矢印 図の移動　+ − 拡大縮小　/ 検索
view-page-pan-keys = 矢印 図の移動　+ − 拡大縮小　/ 検索
view-page-map-keys = 平面図。Shift と矢印キーで移動、プラスとマイナスで拡大縮小、Enter で中央の地物を選択します。
view-page-empty = 表示する図形がありません。
view-page-no-match = 該当するものがありません。
view-page-no-station = この路線にその測点はありません。
view-page-no-profile = この路線には縦断がありません。
view-page-no-findings = 指摘事項はありません。
view-page-no-changes = このページの範囲に変更はありません。
view-page-unnamed = （名称なし）
view-page-station-marks = 測点
view-page-documents = 資料
view-page-documents-note = ファイルの内容はこのページに含まれません。roadledger extract で取り出せます。
view-page-also-here = 同じ位置の地物
view-page-added = 追加
view-page-changed = 変更
view-page-removed = 削除
view-page-former-shape = 変更前の形状
view-page-reshaped = 形状を変更
view-page-error = エラー
view-page-warning = 警告
view-page-figure = 図形 { $figure }
view-page-line = { $line }行目
view-page-grade = 勾配
view-page-fill = 盛土高
view-page-cut = 切土高
view-page-design = 計画高
view-page-ground = 地盤高
view-page-distance = 追加距離
view-page-station = 測点
view-page-curvature = 曲線
view-page-superelevation = 片勾配
view-page-left = 左
view-page-right = 右
view-page-nearest-section = カーソルに最も近い断面
view-page-cut-section = サーフェスから作成
view-page-version = 第{ $number }版
view-page-all-rules = すべての照査項目
view-page-rule = 照査項目
view-page-cad-layers = CADレイヤ
view-page-strip = 帯図
view-page-choose-route = 路線をクリックするか、路線名で検索してください（全 { $count } 路線）。
view-page-leave-route = 路線の選択を解除 (Esc)
view-page-route-length = 延長 { $metres } m
view-page-no-line = 中心線なし
view-page-route-names = 路線名
view-page-gone = 廃止・撤去済み
view-page-colour-by = 属性で色分け
view-page-one-colour = 色分けなし
view-page-no-value = 値なし
view-page-other-values = その他の値
view-page-yes = はい
view-page-no = いいえ
view-page-under = { $to } 未満
view-page-between = { $from } 以上 { $to } 未満
view-page-at-least = { $from } 以上

## The parts of a cross section, by J-LandXML's names in lower case

view-page-shape-carriageway = 車道
view-page-shape-centerstrip = 中央帯
view-page-shape-roadshoulder = 路肩
view-page-shape-roadside = 保護路肩
view-page-shape-stoppinglane = 停車帯
view-page-shape-sidewalk = 歩道
view-page-shape-plantingzone = 植樹帯
view-page-shape-frontageroad = 副道
view-page-shape-track = 軌道敷
view-page-shape-separator = 分離帯
view-page-shape-marginalstrip = 側帯
view-page-shape-subbase = 路床
view-page-shape-subgrade = 路体
view-page-shape-excavation = 床掘
view-page-shape-slopefill = 盛土法面
view-page-shape-slopecut = 切土法面
view-page-shape-bermfill = 盛土小段
view-page-shape-bermcut = 切土小段
view-page-shape-roadsidepart = 平場
view-page-shape-retainingwall = 擁壁
view-page-shape-drainage = 側溝
view-page-shape-pavement = 舗装
view-page-shape-areafill = 盛土
view-page-shape-areacut = 掘削
view-page-shape-areaexcavation = 床掘工
view-page-shape-areabackfill = 埋戻し工
view-page-shape-crown = 堤防天端
view-page-shape-earthworkbaselinefill = 盛土土工面
view-page-shape-existingground = 現況地盤
view-page-shape-other = その他
