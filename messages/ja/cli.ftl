### What the commands say: their results, warnings and progress, and the errors of the command line.

cli-label-warning = 警告
cli-label-error = エラー
cli-label-next = 対処
cli-uncommitted-edits-unused = レイヤに未確定の編集がありますが、この結果には含まれません（`roadledger status` で確認できます）
cli-count-of-class = { $class } { $count }件
cli-progress-exporting = 出力しています
cli-export-empty = 出力した地物はありません
cli-export-left-out = この形式では表せないため、出力していません: { $classes }
cli-export-done = 第{ $version }版の地物{ $count }件を { $file } に出力しました。
cli-catalogue-saved = { $file } に保存しました。編集してから、--catalogue で指定してください。
cli-catalogue-not-toml = 地物カタログが TOML として正しくありません
