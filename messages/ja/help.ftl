### The help. `src/cli/help.rs` looks these up by the names of clap's commands and arguments.


## Headings and notes

help-heading-usage = 使い方
help-heading-commands = コマンド
help-heading-arguments = 引数
help-heading-options = オプション
help-heading-selection = 絞り込み
help-heading-global = 全コマンド共通のオプション
help-usage-options = オプション
help-usage-command = コマンド
help-note-variable = 環境変数
help-note-default = 省略時
help-note-values = 指定できる値

## The program

help-about = 道路の設計データ、完成平面図、道路基盤データを、すべての版とともに一つの GeoPackage で管理します
help-after =
    例:
      roadledger import design.xml
      roadledger locate No.17+5
      roadledger export view.html

    終了コード: 0 完了、1 誤りを検出、2 指定の誤り、3 入力を使用できない、4 作業内容を守るため中止、
    5 ディスクまたはハブの障害
help-help-about = このヘルプ、または指定したコマンドのヘルプを表示します

## Arguments of several commands. A command's own help-COMMAND-arg-NAME goes before these.

help-arg-help = ヘルプを表示します
help-arg-version = プログラムのバージョンを表示します
help-arg-lang = ヘルプ・結果・エラーの言語 [省略時: $ROADLEDGER_LANG、なければシステムの言語]
help-arg-ledger = 台帳のファイル
help-arg-json = 結果を一つの JSON 文書として出力します
help-arg-catalogue = 内蔵のものの代わりに使う、独自の地物カタログ
help-arg-at = 指定した版・タグ・日付の時点で、台帳に記録されていた内容
help-arg-on = 指定した日に現地にあった地物（設置済みで、まだ撤去されていないもの）
help-arg-class = 地物クラス（英字の名前か日本語名）。複数回指定できます
help-arg-dataset = データセット
help-arg-where = 列がこの値である地物。複数回指定できます
help-arg-bbox = 長方形の範囲（台帳の座標、m）に掛かる地物
help-arg-within = WKT かファイルで指定した範囲に掛かる地物
help-arg-route = この路線に沿った帯状の範囲に掛かる地物
help-arg-from = 範囲の起点（No.17+5、12.3kp、または累加距離）
help-arg-to = 範囲の終点
help-arg-width = 路線から左右それぞれへの幅（m） [省略時: 30]
help-arg-resolve = すべての競合、または一つの地物の競合を解決します。複数回指定できます
help-arg-message = 版を作る理由
help-arg-author = 記録者 [省略時: $ROADLEDGER_AUTHOR、なければログイン名]
help-arg-dry-run = 試行します（変更される内容を示すだけで、何も変更しません）
help-arg-force = 同じ名前のファイルがあれば上書きします（台帳は上書きしません）
help-arg-hub = フォルダまたは s3://BUCKET/PREFIX。台帳に記憶されます [省略時: 前回のハブ]

## init

help-init-about = 空の台帳を作ります
help-init-arg-crs = 台帳の座標系。平面直角座標系（9、JGD2000/9、EPSG:6677 など）か local（任意座標系） [省略時: 最初に取り込むデータの座標系]
help-init-after =
    例:
      roadledger init --crs 9

## import

help-import-about = ファイル・ZIP・フォルダを一つの版として取り込みます（台帳がなければ作ります）
help-import-arg-paths = LandXML、RoadGM、SXF、JPGIS、GeoPackage、GeoJSON、シェープファイル、CSV、xlsx。* と ? はどのシェルでも使えます
help-import-arg-crs = 新しい台帳と、座標系の記載がない入力の座標系（9、JGD2000/9、EPSG:6677、都道府県名、local）
help-import-arg-dataset = 作成または更新するデータセット [省略時: 拡張子を除いたファイル名]
help-import-arg-figure = 部分図が複数ある SXF の図面から取り込む部分図
help-import-arg-class = 表や GIS のレイヤの地物クラス [省略時: ファイル名・レイヤ名・シート名]
help-import-arg-column = 位置（lat、lon、north、east、height、wkt）や name などの項目に使う列の見出し。複数回指定できます
help-import-arg-sheet = ブックのうち、取り込むシート [省略時: 位置の列があるすべてのシート]
help-import-arg-base = 貸与した出力ファイル。貸与の後に修正された箇所だけを反映します
help-import-arg-replace = 事務所での修正を取り消して、データセットをファイルの内容に合わせます
help-import-arg-supersede = 新しい道路面を古い道路面に重ね、覆われた部分を撤去済みにします
help-import-arg-on = 設置日のない道路面に付ける設置日
help-import-after =
    事務所での修正は残ります。競合では、ours が台帳の値、theirs がファイルの値です。
    --class、--column、--sheet はデータセットに記録され、次回の取込でも使われます。

    例:
      roadledger import design.xml -m 詳細設計
      roadledger import PLAN.P21 --crs 9
      roadledger import 一覧.xlsx --class 橋梁 --column name=呼び名
      roadledger import RETURNED.P21 --base LENT.P21

## info

help-info-about = 座標系、レイヤ、路線、データセット、ハブを表示します
help-info-arg-at = 指定した版・タグ・日付の時点の内容を表示します
help-info-after =
    例:
      roadledger info

## query

help-query-about = 地物を一覧します（路線を指定すると測点順）
help-query-arg-count = 件数だけを表示します
help-query-arg-format = 一覧の形式
help-query-after =
    例:
      roadledger query --route 本線 --from No.10 --to No.17+5
      roadledger query --class 歩道部 --at 2024-04-01 --format csv

## locate

help-locate-about = 測点の位置・高さ・勾配や、位置に対応する測点を求めます
help-locate-arg-station = 測点（No.17+5.25、STA.3+50、12.3kp）または累加距離（m）
help-locate-arg-offset = 路線からの離れ（m）。右が正です
help-locate-arg-north = 台帳の座標系での X 座標（北向き、m）
help-locate-arg-east = 台帳の座標系での Y 座標（東向き、m）
help-locate-arg-lat = 緯度（台帳の測地系、十進の度）
help-locate-arg-lon = 経度（十進の度）
help-locate-arg-route = 中心線形または道路中心線 [省略時: 一つだけならその路線、位置の指定では最寄りの路線]
help-locate-arg-dataset = 路線のデータセット（同じ名前の路線が複数ある場合）
help-locate-arg-at = 版・タグ・日付 [省略時: 最新の版]
help-locate-after =
    例:
      roadledger locate No.17+5 --offset -3.5
      roadledger locate --route 国道6号 12.3kp
      roadledger locate --north 46300 --east -24600
      roadledger locate --lat 36.417 --lon 139.559

## export

help-export-about = 任意の版を、任意の形式で出力します
help-export-arg-file = 出力先のファイル
help-export-arg-format = 出力形式 [省略時: 拡張子で判断（.xml は j-landxml）]
help-export-arg-sxf-version = 出力する SXF のバージョン
help-export-after =
    例:
      roadledger export old.gpkg --at 2024-04-01
      roadledger export LENT.P21 --route 本線 --from No.10 --to No.20
      roadledger export base.xml --format jpgis
      roadledger export view.html

## status

help-attach-about = 調書、写真、モデルなどのファイルを、資料として地物に添付します
help-attach-arg-files = ファイル、またはフォルダ（中のファイルをすべて添付します）
help-attach-arg-to = 添付先の地物の uid または gis_id
help-attach-after =
    内容は履歴に残り続け、同期するすべての事務所に届きます。1ファイルの上限は 2 GiB です。

    例:
      roadledger attach 点検調書.pdf 写真 --to T0046
      roadledger query --class 資料

help-extract-about = 絞り込んだ地物の資料を、フォルダに取り出します
help-extract-arg-folder = 取り出す先。その中に地物ごとのフォルダを作ります
help-extract-arg-force = 同じ名前のファイルがあれば上書きします（台帳は上書きしません）
help-extract-after =
    内容がない資料や壊れている資料があると、ほかの資料を取り出したうえで、終了コード 1 で終わります。

    例:
      roadledger extract 資料 --where gis_id=T0046
      roadledger extract 資料 --class 橋梁 --at 2025-03-31

help-status-about = 最新の版の後に QGIS などで行われた編集の件数を表示します
help-status-after =
    例:
      roadledger status

## diff

help-diff-about = 未確定の編集や、二つの版の違いを列ごとに表示します
help-diff-arg-old = 比較元の版。省略すると、未確定の編集か、--at の版での変更を表示します
help-diff-arg-new = 比較先の版 [省略時: 最新の版]
help-diff-arg-output = 地図で確認できるよう、変更箇所を GeoPackage にも出力します
help-diff-arg-force = そのファイルがすでにあれば上書きします（台帳は上書きしません）
help-diff-after =
    例:
      roadledger diff
      roadledger diff 竣工 5 --class 歩道部 --output changes.gpkg

## commit

help-commit-about = QGIS などで行った編集を、新しい版として確定します
help-commit-arg-message = 編集の理由
help-commit-arg-author = 編集した人 [省略時: $ROADLEDGER_AUTHOR、なければログイン名]
help-commit-after =
    例:
      roadledger commit -m "現地確認による修正"

## restore

help-restore-about = 未確定の編集を捨て、削除や上書きされたレイヤを復元します
help-restore-arg-uids = これらの地物の編集だけを捨てます
help-restore-arg-class = このレイヤの編集だけを捨てます。複数回指定できます
help-restore-arg-rebuild = すべてのレイヤと空間インデックスも履歴から作り直します（`verify` で案内された場合に使います）
help-restore-after =
    例:
      roadledger restore
      roadledger restore --class alignment

## log

help-log-about = すべての版、または一つの地物に関わる版を、新しい順に一覧します
help-log-arg-uid = 地物ID。その地物の変更内容も表示します
help-log-after =
    例:
      roadledger log
      roadledger log rl3k9w2m7c0x5e8tq4

## tag

help-tag-about = 版に名前（タグ）を付けます。後から付け替えることはできません
help-tag-arg-name = タグの名前。版を指定する所ならどこでも使えます
help-tag-arg-revision = 版（番号・タグ・日付） [省略時: 最新の版]
help-tag-after =
    例:
      roadledger tag 竣工

## revert

help-revert-about = ある版の変更を新しい版で取り消します（その後の版の変更は残ります）
help-revert-arg-revision = 取り消す版（番号・タグ・日付）
help-revert-after =
    競合では、ours が現在の値、theirs がその版より前の値です。

    例:
      roadledger revert 7

## crs

help-crs-about = 座標値を変えずに、台帳の座標系を訂正します
help-crs-arg-zone = 座標値の本来の座標系（9、JGD2000/9、EPSG:6677、local）
help-crs-after =
    最初の取込で系を誤った、または指定しなかった台帳のためのコマンドです。座標変換はしません。

    例:
      roadledger crs 9

## verify

help-verify-about = ハッシュをすべて計算し直し、レイヤとインデックスが履歴と合っているかを検証します
help-verify-after =
    例:
      roadledger verify

## clone

help-clone-about = ハブから、すべての版とタグを含む台帳を複製します
help-clone-arg-hub = フォルダまたは s3://BUCKET/PREFIX
help-clone-after =
    例:
      roadledger clone \\nas\roads\hub --ledger branch.gpkg

## sync

help-sync-about = ハブの新しい版を受信し、その後ろにこちらの版をつないで送信します
help-sync-arg-author = タグの競合を解決する人 [省略時: $ROADLEDGER_AUTHOR、なければログイン名]
help-sync-after =
    例:
      roadledger sync \\nas\roads\hub

## pull

help-pull-about = ハブの新しい版を受信し、その後ろにこちらの版をつなぎます（送信はしません）
help-pull-arg-author = タグの競合を解決する人 [省略時: $ROADLEDGER_AUTHOR、なければログイン名]
help-pull-after =
    例:
      roadledger pull --resolve theirs

## push

help-push-about = こちらの版をハブに送信します（未受信の版がハブにない場合）
help-push-after =
    例:
      roadledger push

## check

help-check-about = 成果品や台帳を照査し、誤りを指摘します
help-check-arg-paths = ファイル、ZIP、成果品のフォルダ [省略時: 台帳]
help-check-arg-format = 指摘の出力形式 [省略時: --output の拡張子で判断、なければ table]
help-check-arg-output = 指摘をこのファイルに出力します
help-check-arg-force = そのファイルがすでにあれば上書きします（台帳は上書きしません）
help-check-arg-at = 指定した版・タグ・日付の時点の台帳を照査します
help-check-after =
    例:
      roadledger check 納品
      roadledger check PLAN.P21 --output 確認結果.csv
      roadledger check 納品.zip --output 確認結果.html
      roadledger check

    エラーが1件でもあると、終了コードは 1 になります。公式のチェックシステムの代わりにはなりません。

## derive

help-derive-about = 設計の横断面から道路中心線と道路面を生成、または更新します
help-derive-arg-route = 中心線形。一つだけの場合は省略できます
help-derive-arg-replace = 事務所での修正を取り消して、生成した地物を設計の内容に合わせます
help-derive-arg-dataset = 中心線形のデータセット（同じ名前の中心線形が複数ある場合）
help-derive-after =
    例:
      roadledger derive --route 本線
      roadledger export PLAN.P21 --dataset derived/design/本線

## report

help-report-about = 路線、面積、構造物、数量を調書にまとめます
help-report-arg-file = 画面に表示する代わりに出力するブック（.xlsx）
help-report-arg-force = 同じ名前のファイルがあれば上書きします
help-report-after =
    例:
      roadledger report --route 本線 --from No.0 --to No.10
      roadledger report 調書.xlsx --at 2024-04-01

## catalogue

help-catalogue-about = 地物カタログを、そのまま編集できる形で表示します
help-catalogue-arg-file = 表示する代わりに、このファイルに保存します
help-catalogue-after =
    例:
      roadledger catalogue our-classes.toml
      roadledger --catalogue our-classes.toml import PLAN.P21

## completions

help-completions-about = コマンドとオプションをシェルで補完するためのスクリプトを出力します
help-completions-arg-shell = シェルの種類
help-completions-after =
    例（PowerShell）:
      roadledger completions powershell | Out-String | Invoke-Expression

help-check-arg-all = 件数が多くても、すべての指摘を表示します
help-arg-all = 表が長くても、すべての行を表示します

help-totals-about = 道路台帳の区間を、基準日現在で集計します
help-totals-arg-file = 画面に表示する代わりに出力するブック（.xlsx）
help-totals-arg-since = この日からの路線ごとの増減を加えます
help-totals-arg-since-version = 前回の数値を、この版、タグまたは日付から取ります
help-totals-arg-force = 同じ名前のファイルがあれば上書きします
help-totals-arg-on = 集計の基準日 [既定: 今日]
help-totals-after =
    例:
      roadledger totals --on 2026-04-01
      roadledger totals 現況.xlsx --on R8.4.1 --since R7.4.1
      roadledger totals --where 等級=1級

help-inspections-about = 橋梁、トンネル、点検したその他の施設を、最新の判定区分が悪い順に一覧にします
help-inspections-arg-rating = この判定区分の施設だけを残します（複数指定できます）
help-inspections-arg-overdue = 次回点検年度を過ぎた施設だけを残します
help-inspections-arg-due = 今年度に点検が必要な施設と、期限を過ぎた施設だけを残します
help-inspections-arg-worsened = 前回の点検より判定区分が悪くなった施設だけを残します
help-inspections-arg-format = 一覧の形式 [既定: --output の拡張子、なければ table]
help-inspections-arg-output = 一覧を書き出すファイル（.csv または .xlsx）
help-inspections-arg-force = 同じ名前のファイルがあれば上書きします（台帳は上書きしません）
help-inspections-after =
    例:
      roadledger inspections --rating Ⅲ --rating Ⅳ
      roadledger inspections --due --on 2027-04-01 --output 点検計画.xlsx

help-overlay-about = 測点で位置を示した行の起終点ごとに路線を区切り、各区間に重なる行を一覧にします
help-overlay-arg-having = この条件を満たす行がある区間だけを残します（複数指定できます）
help-overlay-arg-format = 一覧の形式 [既定: --output の拡張子、なければ table]
help-overlay-arg-output = 一覧を書き出すファイル（.csv または .xlsx）
help-overlay-arg-force = 同じ名前のファイルがあれば上書きします（台帳は上書きしません）
help-overlay-after =
    例:
      roadledger overlay --class 区間 --class 舗装調査 --output 重ね合わせ.xlsx
      roadledger overlay --class 区間 --class 舗装調査 --having "車道幅員<5.5" --having "ひび割れ率>40"

help-restation-about = 中心線が変わった路線に、測点で位置を示した行を合わせ直します
help-restation-arg-route = 路線 [既定: すべての路線]
help-restation-arg-keep = 変えないもの。stations は測点を保って作図し直し、places は位置を保って測点を測り直します
help-restation-arg-dataset = 中心線のデータセット（同じ名前の路線が複数ある場合）
help-restation-after =
    合わせ直せない行はそのまま残し、知らせます。台帳上の延長は変わりません。

    例:
      roadledger restation --route 町道1号線 --keep places
      roadledger restation --route 町道1号線 --keep stations --dry-run
