### Files of any format: finding them, unpacking zips, decoding text, parsing XML, and writing output.

## Output

file-is-a-ledger = 台帳のファイルなので、上書きできません
file-is-a-ledger-next = 別のファイル名を指定してください。
file-exists = 同じ名前のファイルがすでにあります
file-exists-next = 別の名前を指定するか、上書きする場合は --force を付けてください。
file-unknown-extension = 拡張子からは出力形式を判断できません
file-unknown-extension-next = --format で次のいずれかを指定してください: { $formats }
file-unknown-format-name = 「{ $name }」という形式はありません

## Finding the inputs

file-not-a-file = 通常のファイルではありません
file-not-a-file-next = 先にファイルとして保存してください。
file-empty = ファイルが空です
file-empty-next = 提供元から完全なファイルを入手し直してください。
file-cad-drawing = CAD ソフト独自の形式は取り込めません
file-cad-drawing-next = SXF 形式（P21 または SFC）で保存してください。
file-unknown-format = ファイルが壊れているか、取り込めない形式です
file-unknown-format-next = 次のいずれかの形式のファイルを指定してください: { $formats }
file-companion = .{ $extension } ファイルの付属ファイルです
file-companion-next = 本体のファイルを指定してください。
file-lone-companion = .{ $extension } ファイルの付属ファイルですが、本体が同じフォルダにありません
file-lone-companion-next = 拡張子以外の名前をそろえて同じフォルダに置き、本体のファイルを指定してください。
file-nothing-to-import = 取り込めるファイルがありません
file-only-other-kinds = 取り込めるファイルがありません（対象外のファイル: { $kinds }）

## The items of a list of files that were passed over

file-count-with-extension = { $extension } { $count }件
file-count-without-extension = 拡張子なし { $count }件
file-count-hidden = 隠しファイル { $count }件
file-count-links = リンク { $count }件
file-count-ledgers = 台帳 { $count }件

## Zips

file-zip-damaged = ZIP が壊れているか途中で切れているため、展開できません
file-zip-checksum = ZIP が壊れているため、展開できません（チェックサムが一致しません）
file-zip-wrong-size = ZIP の中身が記録されたサイズより大きいため、展開できません
file-zip-password = ZIP にパスワードが設定されているため、展開できません
file-zip-unsupported = 分割や暗号化など、対応していない機能を使った ZIP のため、展開できません
file-zip-unreadable = ZIP を展開できません: { $cause }
file-zip-unreadable-next = パスワードのない完全なファイルを入手し直すか、先に展開してそのフォルダを指定してください。
file-zip-expands-too-far = 展開すると { $mebibytes } MiB になり、元のサイズの{ $limit }倍を超えます
file-zip-expands-too-far-next = 信頼できるファイルであれば、先に展開してそのフォルダを指定してください。
file-zips-expand-too-far = ZIP をすべて展開すると、元のサイズの{ $limit }倍を超えるか、ファイルが{ $files }件以上になります
file-zips-too-deep = ZIP の入れ子が{ $limit }階層を超えています

## Text

file-too-large = この形式で読み込める上限の { $gibibytes } GiB を超えています
file-too-large-next = 小さなファイルに分割してください。
file-wrong-encoding = 文字コード { $encoding } として読めない箇所があります
file-wrong-encoding-next = ファイルが途中で切れているか、文字コードが混在しています。その行を修正するか、UTF-8 で保存し直してください。

## XML

file-xml-malformed = XML の書式が正しくありません: { $cause }
file-xml-malformed-next = その行を修正するか、作成元のソフトから出力し直してください。
file-xml-empty = ファイルに XML の要素がありません
file-xml-cut-short = ファイルが <{ $tag }> の途中またはその後で切れています
file-xml-cut-short-next = コピーやダウンロードをやり直すか、提供元から完全なファイルを入手し直してください。
file-xml-second-root = ルート要素が二つあります
file-xml-text-outside-root = ルート要素の外に文字があります
file-xml-bad-markup = 「<!」の後がコメントでも CDATA でもありません
file-xml-unnamed-doctype = <!DOCTYPE> に名前がありません
file-xml-never-closed = ここから始まるタグ、引用符またはコメントが閉じられていません
file-xml-wrong-end-tag = <{ $expected }> を閉じるべき位置に </{ $found }> があります
file-xml-stray-end-tag = </{ $tag }> に対応する開始タグがありません
file-xml-bad-tag = 「<{ $text }」はタグとして読めません。XML では、文中の「<」を「&lt;」と書く必要があります
file-xml-bare-ampersand = 「&」がそのまま書かれています。XML では「&amp;」と書く必要があります
file-xml-bad-attribute = <{ $tag }> の属性が「名前="値"」の形になっていません
file-xml-unquoted-attribute = <{ $tag }> の属性に引用符が足りないか、「<」がそのまま書かれています
file-xml-repeated-attribute = <{ $tag }> の属性 { $attribute } が重複しています
file-xml-entity-in-attribute = <{ $tag }> の属性 { $attribute } に、単独の「&」か、対応していない実体参照があります
file-xml-entity = 実体参照 &{ $name }; が使われていますが、実体参照の展開には対応していません
file-xml-bad-character-reference = &{ $name }; は XML で使える文字ではありません
file-xml-control-character = 制御文字 { $code } は XML では使えません
file-xml-too-deep = 要素の入れ子が{ $limit }階層を超えています
file-xml-too-many-attributes = <{ $tag }> の属性が{ $limit }個を超えています
file-xml-too-many-elements = 一度に読み込む要素が、上限の{ $limit }個を超えます
file-xml-text-too-long = 一つのタグまたは文字列が { $mebibytes } MiB を超えています
file-stale-side-file = 同じ名前の以前のGeoPackageが残したファイルで、新しいファイルを壊すおそれがあります
file-zip-compression = ZIP の圧縮方式が Deflate でも Deflate64 でもないため、展開できません
file-foreign-crs = 座標系「{ $name }」は、投影法・原点・縮尺係数・単位のいずれかが平面直角座標系と異なるため、台帳の{ $ledger }に配置できません
file-foreign-crs-next = QGIS の「エクスポート」などで平面直角座標系に変換するか、--crs を付けずに別の台帳へ取り込んでください。

## Formats that are not read

file-workbook = xlsx 以外の形式のブックは取り込めません
file-workbook-next = Excel で開き、「Excel ブック（.xlsx）」として保存してください。
file-workbook-locked = パスワード付きか、壊れているか、xlsx 形式ではないブックです
file-workbook-locked-next = Excel で開き、パスワードなしの「Excel ブック（.xlsx）」として保存してください。
file-sima = SIMA 形式の測量データは取り込めません
file-sima-next = 測量ソフトで J-LandXML として保存するか、座標を「点名」「X座標」「Y座標」の見出しを付けた CSV として保存してください。
file-dm = DM 形式の数値地形図データは取り込めません
file-dm-next = DM の変換ソフトでシェープファイルか GeoPackage に変換するか、測量会社にその形式での提供を依頼してください。
file-dxf = DXF 形式の図面は取り込めません
file-dxf-next = CAD ソフトで SXF 形式（P21 または SFC）で保存するか、QGIS で開いてレイヤを GeoPackage として保存してください。
file-citygml = CityGML 形式の3D都市モデル（PLATEAU など）は取り込めません
file-citygml-next = PLATEAU GIS Converter や QGIS で、道路のレイヤを GeoPackage に変換してください。
file-export-for-cad-next = CAD ソフトで使うには、拡張子を .p21 か .sfc にして SXF 形式で出力してください。
