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
