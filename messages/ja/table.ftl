### Tables: their headings and cells, the syntax of CSV, and the dBASE table of a Shapefile.

## Headings and cells

table-line = { $line }行目
table-ambiguous-axes = X と Y の向きを判断できません（X は、測量では北方向、GIS では東方向です）
table-not-a-number = 列「{ $heading }」の値「{ $text }」は数値ではありません
table-not-a-number-next = そのセルを修正してください。
table-totals-left-out = 合計の行は取り込みません
table-rows-without-position = 位置のない行は、形状のない地物として取り込みます
table-line-apart = { $line }行目で { $metres } m
table-cell = { $heading }の「{ $text }」
table-empty = 表がありません
table-no-geometry-headings = 位置を示す見出しが見つかりません。見出しは { $headings } です
table-no-geometry-headings-next = 列を指定してください。緯度経度は --column lat=見出し --column lon=見出し、メートルは north= と east=、形状は wkt=、測点は route= と from= です。区間や路線の表には --class 区間 または --class 路線 を指定します。見出しのない表では --column "north=#2" のように列の番号を指定します。
table-ambiguous-axes-next = X が北方向であれば --column "north={ $x }" --column "east={ $y }" を、東方向であればその逆を指定してください。
table-x-taken-as-north = 測量の座標一覧と同じく、X を北方向として読み込みます。東方向であれば --column "east={ $x }" --column "north={ $y }" を指定してください
table-strange-heading = 見出し「{ $heading }」に、値の意味を変えるかもしれない不明な語があります
table-several-positions = { $headings } など複数の位置があり、どれが各行の位置かを判断できません
table-position-flags = これらの列が位置であれば、{ $flags } を指定してください。
table-position-not-used = 使わなかった位置の列があります（{ $cause }）
table-prefix-passed-over = 「{ $prefix }」の意味は不明ですが、{ $north }と{ $east }を位置として読み込みます
table-half-a-position = --column で、二つの座標の片方しか指定されていません
table-half-a-position-next = lat と lon の両方、または north と east の両方を、表にある見出しで指定してください。
table-taken-as-degrees = { $lat }と{ $lon }の値は度のため、緯度・経度として読み込みます
table-whole-degrees = { $lat }と{ $lon }に度の整数しかなく、位置が最大 140 km ずれるおそれがあります
table-whole-degrees-next = 分と秒が別の列にあれば、--column lat=度の列 --column lat=分の列 --column lat=秒の列 の順に指定してください。lon も同様です。
table-looks-packed = { $lat }と{ $lon }を十進の度として読み込みますが、値は度分秒（35°40′48.12″ を 35.404812 と書く形式）のように見えます。その場合は --column "lat_dms={ $lat }" --column "lon_dms={ $lon }" を指定してください
table-not-an-angle = 列「{ $heading }」の値「{ $text }」は度分秒として読めません
table-positions-disagree = 位置は { $taken } から読み込みますが、{ $other } と食い違っています
table-line-is-point = 起点と終点が同じ行や、片方がない行は、点として取り込みます
table-unknown-system = 列「{ $heading }」の値「{ $text }」は座標系として読めません
table-unknown-system-next = 第9系、JGD2011、EPSG:6677 のように記入してください。座標系の列でなければ、--column { $role }= （= の後は空）を指定してください。
table-remark-used = 系番号または測地系は「{ $text }」の記載に従います。この表のことでなければ、--column zone= --column datum= を指定してください
table-remark-not-used = 「{ $text }」に系番号または測地系の記載がありますが、この表のものか明確でないため使いません。表の座標系は --crs で指定できます
table-remarks-disagree = 表題や注記に、異なる系番号または測地系が記載されています（{ $texts }）
table-remarks-disagree-next = 「座標系」や「測地系」の列で、行ごとに示してください。すべて同じであれば、--column zone= --column datum= を付け、--crs で指定してください。
table-remark-says-packed = 表題または注記に度分秒とありますが、位置の値は度分秒とも十進の度とも読めます
table-remark-says-packed-next = 度分秒であれば --column "lat_dms={ $lat }" --column "lon_dms={ $lon }" を、十進の度であれば代わりに lat= と lon= を指定してください。
table-blank-system = { $heading }が空欄の行は、直前の行（なければ最初に記載のある行）と同じ座標系とみなします
table-blank-datum = この行は{ $heading }が空欄ですが、ほかに日本測地系の行があります。世界測地系とは約 450 m ずれます
table-blank-datum-next = 位置のあるすべての行に記入してください。
table-second-table = ここから、見出しの異なる別の表が始まっています
table-second-table-next = 表ごとに、シートかファイルを分けてください。
table-row-in-cell = 1行分のデータのような内容を含むセルがあります。単独の引用符（"）のために行が取り込まれていない可能性があります
table-heading-twice = 出力したファイルに、見出しが「{ $heading }」の列が二つあります
table-heading-twice-next = 追加した列に、別の見出しを付けてください。
table-export-without-shapes = 出力したファイルから、形状の列が削除されています
table-export-without-shapes-next = WKT、または north と east の列を元に戻すか、出力し直して編集をやり直してください。
table-h-taken-as-height = { $heading }を標高として読み込み、列としても残します。寸法であれば、--column height= を指定してください
table-taken-as-zone = 列「{ $heading }」を、各行の系番号として読み込みます。別の意味であれば、--column zone= を指定してください
table-notes-left-out = 注記の行は取り込みません
table-dittos-replaced = 「〃」や「同上」は、上の行の値に置き換えます
table-placeholders = 数値や日付の列にある「不明」などの記号は、値なしとして取り込みます
table-cells-beside-left-out = 最後の見出しより右にあるセルは取り込みません
table-changed-while-read = 読み込みの途中でファイルが変更されました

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
## Workbooks

table-sheet = シート「{ $name }」
table-sheet-left-out = 取り込まないシートがあります。{ $cause }
table-hidden-sheets-left-out = 非表示のシートは、--sheet で指定しない限り取り込みません
table-no-sheet = シート「{ $name }」がありません
table-no-sheet-next = { $suggestion } --sheet シート名 で指定してください。すべてのシートを読むには --sheet "" を指定します。
table-merged-cells-repeated = 複数の行にわたる結合セルの値は、それぞれの行に入れます
table-workbook-damaged = ブックが壊れています（{ $cause }）
table-workbook-damaged-next = Excel で開いて保存し直すか、提供元から完全なファイルを入手し直してください。
table-workbook-too-large = セルが{ $cells }個を超えているか、文字が { $gibibytes } GiB を超えているか、長すぎる行があります
table-too-many-rows = { $class }の件数が、1枚のシートの上限（{ $limit }行）を超えています
table-too-many-rows-next = 路線や範囲ごとに分けて出力してください。
table-sheet-dropped = 前回取り込んだシート「{ $name }」が、非表示か、未指定か、位置を読めない状態のため、その地物がすべて削除されてしまいます
table-sheet-dropped-next = シートを表示または修正してください。別のシートを追加で取り込む場合は、--dataset NAME で別の名前を付けてください。地物を削除してよい場合は、--dataset でこのデータセットの名前を指定してください。
table-cell-in-line = { $line }行目の { $heading }「{ $text }」
