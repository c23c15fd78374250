### What the commands say: their results, warnings and progress, and the errors of the command line.

cli-label-warning = 警告
cli-label-error = エラー
cli-label-next = 対処

## The errors of the command line

cli-usage-next = 使い方は `{ $command } --help` で確認してください。
cli-usage-similar-next = 「{ $name }」ではありませんか。
cli-usage-values-next = 次の中から指定してください: { $values }
cli-no-command = コマンドが指定されていません
cli-unknown-command = 「{ $name }」というコマンドはありません
cli-unexpected-argument = 引数「{ $argument }」はここでは使えません
cli-unexpected-argument-dash-next = 使い方は `{ $command } --help` で確認してください。オプションではなく値として渡すには、その前に -- を置いてください。
cli-missing-value = { $argument } に値が指定されていません
cli-invalid-value = 「{ $value }」は { $argument } に指定できません
cli-refused-value = 「{ $value }」は { $argument } に指定できません: { $cause }
cli-surplus-value = { $argument } に余分な値「{ $value }」が指定されています
cli-missing-arguments = 必要な引数が指定されていません: { $arguments }
cli-repeated-argument = { $argument } は1回しか指定できません
cli-conflicting-arguments = { $argument } は { $others } と同時には指定できません
cli-argument-not-unicode = 引数に、文字として読めない部分があります
cli-bad-command-line = 引数を解釈できません
cli-not-a-condition = 等号（=）がありません
cli-not-a-condition-next = 「列名=値」の形で指定してください。
cli-not-a-box = 四つの数値になっていません
cli-not-a-box-next = -12000,-35000,-11900,-34900 のように、西・南・東・北の順で指定してください。
cli-not-a-width = 0 より大きい数値ではありません
cli-not-a-width-next = 30 のように、幅をメートルで指定してください。
cli-not-a-number = 数値ではありません
cli-not-a-number-next = -3.5 のように、単位を付けずに数値を指定してください。
cli-no-match = 一致するファイルがありません
cli-no-match-next = フォルダとファイル名の指定を確認してください。

## The headings of tables

cli-heading-class = 地物クラス
cli-heading-layer = 地物クラス
# Beside a class: in English its Japanese name, and in Japanese its key.
cli-heading-other-name = レイヤ名
cli-heading-features = 地物数
cli-heading-route = 路線
cli-heading-dataset = データセット
cli-heading-start = 起点
cli-heading-end = 終点
cli-heading-length = 延長（m）
cli-heading-tag = タグ
cli-heading-version = 版
cli-heading-from = 測点（自）
cli-heading-to = 測点（至）
cli-heading-uid = 地物ID
cli-heading-name = 名称
cli-heading-column = 列
cli-heading-base = 変更前
cli-heading-ours = こちら (ours)
cli-heading-theirs = 相手 (theirs)

## Words that several commands use

cli-added = 追加
cli-changed = 変更
cli-removed = 削除
cli-counts = 追加{ $added }件、変更{ $changed }件、削除{ $removed }件
cli-count-of-class = { $class } { $count }件
cli-version-recorded = 版{ $version }を記録しました（{ $counts }）。
cli-since-version = 版{ $version }の後の編集は、{ $counts }です。
cli-feature-named = { $class }「{ $name }」
cli-feature-unnamed = { $class }
cli-value-edited = （編集）
cli-value-removed = （削除）
cli-value-bytes = （{ $count }バイト）
cli-conflict-settlement = { $subject }: 採用した値は { $kept }、採用しなかった値は { $lost }
cli-uncommitted-edits-unused = レイヤに未確定の編集がありますが、この結果には含まれません（`roadledger status` で確認できます）
cli-cannot-be-committed = 確定できない編集があります: { $fault }

## init, import and derive

cli-init-done = 台帳 { $ledger } を作りました。座標系は { $crs }です。
cli-init-done-without-crs = 台帳 { $ledger } を作りました。座標系は最初の取込で決まります。
cli-import-made-ledger = 台帳 { $ledger } を作りました。座標系は { $crs }です。
cli-import-made-empty-ledger = 台帳 { $ledger } を作りました。
cli-import-read = { $file }（{ $format }）をデータセット「{ $dataset }」として読み込みました。
cli-import-role = { $heading }→{ $role }
cli-import-roles = { "  " }{ $class }: { $roles }
cli-import-sheet = { "  " }シート「{ $sheet }」は{ $class }
cli-import-sheet-roles = { "  " }シート「{ $sheet }」は{ $class }: { $roles }
cli-not-a-column = 「=」がありません
cli-not-a-column-next = lat=緯度 のように、項目と見出しを指定してください。
cli-import-dry-run = 試行のため、何も記録していません（{ $counts }）。
cli-import-nothing-differs = 台帳と違いがないため、新しい版は作っていません。
cli-import-nothing-new = 取込元に新しい変更がないため、新しい版は作っていません。
cli-import-kept = { $count } 件の地物では、取込元と異なる事務所での修正をそのまま残しました。取込元に合わせるには `--replace` を指定してください。

## info, query, export and catalogue

cli-info-ledger = { $ledger }: 版{ $version }、{ $crs }
cli-info-ledger-without-crs = { $ledger }: 版{ $version }、座標系は未定
cli-info-hub = ハブ: { $hub }（未送信なし）
cli-info-hub-behind = ハブ: { $hub }（{ $amount }が未送信）
cli-info-more = ほかに{ $count }件あります（--json を付けると、すべて表示します）。
cli-query-total = 版{ $version }で該当する地物は{ $count }件です。
cli-query-json-with-csv = --json と --format csv は同時には指定できません
cli-query-json-with-csv-next = どちらか一方だけを指定してください。
cli-export-left-out = この形式では表せないため、出力していません: { $classes }
cli-export-done = 版{ $version }の地物{ $count }件を { $file } に出力しました。
cli-catalogue-saved = { $file } に保存しました。編集してから、--catalogue で指定してください。
cli-catalogue-not-toml = 地物カタログが TOML として正しくありません

## locate. A heading has at most eleven cells.

cli-locate-route = 路線
cli-locate-station = 測点
cli-locate-distance = 累加距離
cli-locate-kilometre = キロポスト
cli-locate-offset = 離れ
cli-locate-north = X 座標
cli-locate-east = Y 座標
cli-locate-degrees = 緯度・経度
cli-locate-bearing = 方向角
cli-locate-profile = 計画高
cli-locate-left-slope = 横断勾配 左
cli-locate-right-slope = 横断勾配 右
cli-locate-surface = サーフェス
cli-locate-to-the-left = 左へ { $distance } m
cli-locate-to-the-right = 右へ { $distance } m
cli-locate-level = 水平
cli-locate-falling-left = { $percent }%（左下がり）
cli-locate-falling-right = { $percent }%（右下がり）
cli-locate-no-place = 位置が指定されていません
cli-locate-no-place-next = 測点か、--north と --east か、--lat と --lon を指定してください。

## status, diff, commit and restore

cli-status-clean = 版{ $version }の後に編集はありません。
cli-status-next-steps = 編集の内容は `diff` で確認できます。確定するには `commit -m 理由` を、捨てるには `restore` を実行してください。
cli-diff-at-station = { $feature } { $route } { $station }
cli-diff-along-stretch = { $feature } { $route } { $from }～{ $to }
cli-diff-dataset-changed = データセット「{ $dataset }」のファイル全体に関する情報を変更
cli-diff-between = 版{ $old }から版{ $new }への違いは、{ $counts }です。
cli-commit-no-edits = 確定する編集はありません。
cli-restore-undone = 元に戻しました: { $change }
cli-restore-done = 版{ $version }の後の編集を捨てました（{ $counts }）。
cli-restore-rebuilt = 版{ $version }のレイヤを作り直しました。
cli-restore-no-edits = 捨てる編集はありません。

## log, tag, revert and verify

cli-log-empty = 版はまだありません。
cli-log-source = 取込元 { $file }、{ $size }バイト、SHA-256 { $hash }…
cli-log-more-files = ほか{ $count }件のファイル
cli-log-settled = 競合を解決 { $settlement }
cli-tag-done = 版{ $version }にタグ「{ $tag }」を付けました。
cli-revert-nothing-left = その版の変更で、取り消すものは残っていません。
cli-verify-sound = { $count }件の版、レイヤ、インデックスに異常はありません。
cli-verify-layers-damaged = 履歴に異常はありません。未確定の編集があれば確定してから、`roadledger restore --rebuild` でレイヤを作り直してください。
cli-verify-history-damaged = 台帳が壊れています。他にない作業が含まれていることがあるので、消さないでください。バックアップやハブの複製は、別の名前で開いてください。

## clone, sync, pull and push

cli-clone-done = ハブ { $hub } から台帳 { $ledger } を作りました。最新は版{ $version }です。
cli-crs-restated = 版{ $version }を記録しました。座標系を{ $old }から{ $new }に訂正しました。座標値は変えていません。
cli-crs-stated = 台帳の座標系は{ $crs }です。新しい版は作っていません。
cli-sync-versions = { $count }件の版
cli-sync-tags = { $count }件のタグ
cli-sync-versions-and-tags = { $versions }と{ $tags }
cli-sync-pulled = { $amount }を受信しました。
cli-sync-pushed = { $amount }を送信しました。
cli-sync-settled = 競合を解決しました（{ $settlement }）。
cli-sync-made-hub = ハブ { $hub } を作りました。
cli-sync-version-moved = こちらの版{ $version }は、版{ $new }になりました。
cli-sync-versions-moved = こちらの版{ $first }～{ $last }は、版{ $new_first }～{ $new_last }になりました。
cli-sync-version-dropped = こちらの版{ $version }は、変更する内容が残らなかったため、履歴から除きました。
cli-sync-versions-dropped = こちらの版{ $first }～{ $last }は、変更する内容が残らなかったため、履歴から除きました。
cli-sync-same-as-hub = 最新は版{ $version }で、ハブと一致しています。
cli-sync-still-to-push = 最新は版{ $version }です。{ $amount }が未送信です。
cli-sync-partly-done =
    次の処理までは完了しており、そのまま有効です:
    { $lines }
cli-conflict-tag = タグ
cli-conflict-ledger = 台帳
cli-conflict-dataset = データセット
cli-conflict-own-version = この台帳の版{ $version }
cli-conflict-hub-version = ハブの版{ $version }
cli-info-routes = 全体で{ $count }路線、{ $km } km です。
