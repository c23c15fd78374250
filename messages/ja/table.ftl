### Tables: their headings and cells, the syntax of CSV, and the dBASE table of a Shapefile.

## Headings and cells

table-line = { $line }行目
table-no-geometry-headings = WKT の列や座標の列を示す見出しが見つかりません
table-no-geometry-headings-next = 列の見出しを「WKT」、「緯度」と「経度」、「X座標」と「Y座標」のいずれかにしてください。
table-ambiguous-axes = X と Y の向きを判断できません（X は、測量では北方向、GIS では東方向です）
table-ambiguous-axes-next = 二つの列の見出しを「北」と「東」にしてください。X が北方向であれば「X座標」と「Y座標」でも構いません。
table-x-taken-as-north = 測量の座標一覧と同じく、X を北方向として読み込みます。東方向であれば、列の見出しを「東」と「北」にしてください
table-not-a-number = 列「{ $heading }」の値「{ $text }」は数値ではありません
table-not-a-number-next = そのセルを修正してください。
table-totals-left-out = 合計の行は取り込みません
table-rows-without-position = 位置のない行は、形状のない地物として取り込みます

## CSV

table-too-many-cells = 見出しは{ $count }列ですが、この行にはセルが{ $cells }個あります
table-too-many-cells-next = カンマなどの区切り文字を含む値は、引用符（"）で囲んでください。
table-row-too-long = 1行のセルが{ $cells }個を超えているか、長さが { $mebibytes } MiB を超えています
table-row-too-long-next = 閉じられていない引用符（"）がないか確認してください。
table-unclosed-quote = 引用符（"）が閉じられていません
table-unclosed-quote-next = その行を修正するか、提供元から完全なファイルを入手し直してください。
table-row-not-text = この行は文字として読めません
table-cut-short = ファイルが行の途中で切れています
table-cut-short-next = 提供元から完全なファイルを入手し直してください。
table-changed-while-read = 読み込みの途中でファイルが変更されました
table-geometry-too-long = Excel のセルに収まらない長さの形状があり、Excel で保存すると途中で切れます

## dBASE

table-dbf-damaged = 属性テーブルが壊れているか、途中で切れています
table-dbf-too-few-rows = 属性テーブルの行数（{ $count }行）が、形状の数より少なくなっています
table-dbf-too-many-rows = 属性テーブルの行数（{ $count }行）が、形状の数より多くなっています
table-dbf-row-count-next = 同時に保存されたシェープファイル一式を、提供元から入手し直してください。
table-dbf-wrong-encoding = { $row }行目の「{ $text }」は、文字コード { $encoding } として読めません
table-dbf-wrong-encoding-next = 文字コードの名前を書いた .cpg ファイルを、同じ名前で同じフォルダに置いてください。
table-dbf-deleted-rows = 削除済みの印が付いた行は取り込みません
table-dbf-memo-field = メモ型またはバイナリ型の列「{ $field }」は取り込みません
