### Failures that any command can meet: of the operating system, of SQLite, and of a merge.

system-unreadable = 読み込めません: { $cause }
system-unreadable-next = パスが正しいか、ファイルが壊れていないか、ほかのプログラムで使用中でないかを確認してください。
system-trailing-backslash-next = 引用符で囲んだフォルダ名の末尾の \（円記号）を外してください。
system-unwritable = 書き込めません: { $cause }
system-unwritable-next = フォルダがあるか、空き容量があるか、ほかのプログラムでファイルを開いていないかを確認してください。
system-write-next = ディスクに空き容量があり、書き込めることを確認してください。
system-conflicts = 競合が{ $count }件あるため、何も変更していません
system-conflicts-next = --resolve ours（この台帳の値を残す）か --resolve theirs（相手の値を採る）を付けて、もう一度実行してください。地物ごとに選ぶには --resolve UID=ours と指定します。タグの場合は、UID の代わりにタグ名を書きます。
system-unknown-language = 「{ $text }」は対応している言語ではありません
system-unknown-language-next = ja か en を指定してください。

## The operating system

system-not-found = ファイルまたはフォルダがありません
system-no-folder = 保存先のフォルダがありません
system-permission-denied = アクセスする権限がありません
system-already-exists = 同じ名前のものがすでにあります
system-is-a-folder = ファイルではなくフォルダです
system-not-a-folder = パスの途中にフォルダでないものがあります
system-read-only-disk = ディスクが読み取り専用です
system-disk-full = ディスクに空き容量がありません
system-file-too-large = このディスクに置くにはファイルが大きすぎます
system-bad-file-name = 名前が長すぎるか、使えない文字を含んでいます
system-in-use = ほかのプログラムが使用中です
system-in-use-next = そのプログラムでファイルを閉じてから、もう一度実行してください。
system-cut-short = 内容が途中で切れています
system-out-of-memory = メモリが足りません
system-pipe-closed = 出力を受け取るプログラムが終了しました
system-timed-out = 時間内に応答がありませんでした
system-network = ネットワークに接続できません
# $detail is another program's own text, which is usually English.
system-foreign = 「{ $detail }」というエラーが起きました

## SQLite

system-database-locked = ほかのプログラムがロックしています
system-database-locked-next = QGIS で保存するか閉じるか、実行中のコマンドが終わるのを待ってから、もう一度実行してください。
system-disk-full-next = 空き容量を増やしてから、もう一度実行してください。
system-database-read-only = 書き込めません
system-database-read-only-next = ファイルとそのフォルダが読み取り専用でないことを確認してください。
system-database-disk-failure = 読み書きの途中でディスクに障害が起きました
system-database-cannot-open = 開けません
system-database-disk-next = ディスクが接続されていて空き容量があることを確認してから、もう一度実行してください。
system-not-a-geopackage = GeoPackage ではありません
system-not-a-geopackage-next = ファイル名を確認してください。
system-database-damaged = ファイルが壊れているため、データベースを使用できません
system-database-unusable = データベースを使用できません: { $cause }
system-database-unusable-next = 壊れている場合も、他にない作業が含まれていることがあるので消さないでください。バックアップは別の名前で開いてください。
