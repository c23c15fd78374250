### 資料（地物に添付したファイル）。

## attach

documents-progress-attaching = 添付しています
documents-attached = 版{ $version }を記録しました（「{ $target }」に資料を{ $count }件添付）。
documents-attached-already = 「{ $target }」には同じ資料が添付済みです。新しい版は作りませんでした。
documents-version = { $files } を添付
documents-version-many = ファイル{ $count }件を添付
documents-no-files = 添付するファイルがありません
documents-no-files-next = ファイルか、ファイルの入ったフォルダを指定してください。
documents-passed-over = 隠しファイル、リンク切れ、台帳自身は添付しませんでした
documents-ledger-itself = 台帳自身は添付できません
documents-ledger-itself-next = 別のファイルを指定してください。
documents-too-large = 資料1件の上限（{ $limit } GiB）を超えています
documents-too-large-next = ファイルを分割するか、別の場所に保管して、その場所を書いたメモを添付してください。
documents-no-such-target = uid または gis_id が「{ $name }」の地物はありません
documents-no-such-target-next = `roadledger query --where name=名称` で地物の uid を確かめてください。
documents-ambiguous-target = gis_id が「{ $name }」の地物が複数あります（{ $features }など）
documents-ambiguous-target-next = --to に、添付先の地物の uid を指定してください。
documents-layer-taken = 資料に使う名前「{ $layer }」が、独自のレイヤに使われています
documents-layer-taken-next = そのレイヤを別の名前で複製して取り込んでください。そのあと QGIS で元のレイヤを削除して `roadledger commit` を実行し、もう一度添付してください。
documents-same-name = この地物には、名前が同じで内容の違う資料があります。両方とも残します
documents-empty-file = 空のファイルを添付しました
documents-bytes-supplied = 台帳に行だけがあった資料の内容を補いました

## extract

documents-progress-extracting = 資料を取り出しています
documents-extracted = 版{ $version }の資料{ $count }件を { $folder } に取り出しました。
documents-none-selected = 絞り込みに該当する資料はありません
documents-in-the-way = フォルダを作る場所にファイルがあるか、ファイルを書く場所にフォルダがあります
documents-in-the-way-next = 別の場所に移すか、別のフォルダに取り出してください。
documents-renamed = 重複する名前や、OS によっては使えない名前を変更しました
documents-of-deleted-feature = この版にない地物の資料が含まれています
documents-bytes-absent = 「{ $name }」は取り出せませんでした。台帳には行だけがあり、内容がありません。内容は `roadledger attach` で保存します
documents-bytes-damaged = 「{ $name }」は内容が壊れているため、取り出せませんでした。同じファイルをもう一度添付するか、`roadledger clone` で台帳を作り直してください

## そのほかのコマンド

documents-stranded = 添付先の地物がない資料があります。資料は残り、`roadledger extract` で取り出せます。資料レイヤで添付先を変えることも、削除することもできます
documents-left-out-of-export = 資料{ $count }件の内容は、どの形式にも出力しません。`roadledger extract` で取り出せます
documents-in-delivery = この BIM/CIM 成果品には、書類が{ $documents }件、構造物モデル（IFC）が{ $models }件あり、取り込みでは保存されません。ファイルやフォルダを地物に添付するには、`roadledger attach ファイル --to GIS_ID` を実行してください
documents-delivery-only-next = 道路のデータは見つかりませんでした。{ $contents }。
documents-piece-damaged = 資料の一部がハッシュ値と一致しません
documents-verify-damaged = 資料の内容が欠けているか、SHA-256 と一致しません
