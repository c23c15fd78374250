### The ledger's file, its history, and the edits in its layers.

ledger-version-import = { $files } を取込
ledger-version-import-many = { $count }件のファイルを取込
ledger-version-revert = 版{ $version }を取消: { $reverted }
ledger-version-derive = { $route } から道路基盤データを生成
ledger-version-settle-tags = タグの競合を解決
ledger-version-own-message = { $text }

## Changes to the form of a layer

ledger-layer-added = レイヤ「{ $class }」を追加
ledger-layer-removed = レイヤ「{ $class }」を削除
ledger-layer-changed = レイヤ「{ $class }」を変更
ledger-layer-columns-changed = レイヤ「{ $class }」を変更: { $details }
ledger-columns-added = 列 { $columns } を追加
ledger-columns-removed = 列 { $columns } を削除
ledger-columns-retyped = 列 { $columns } の型を変更
ledger-columns-both = { $first }、{ $second }

## The file

ledger-missing = 台帳がありません
ledger-missing-next = `roadledger import FILE` で台帳を作るか、--ledger で台帳を指定してください。
ledger-bad-extension = 台帳のファイル名は .gpkg で終わる必要があります
ledger-bad-extension-next = QGIS と GDAL は拡張子で形式を判断します。名前を .gpkg に変えてください。
ledger-not-a-ledger = 履歴がないため、台帳ではありません（ファイルは変更していません）
ledger-not-a-ledger-next = --ledger で新しい名前を指定し、その台帳にこのファイルを取り込んでください。
ledger-newer-format = 台帳の形式は { $format } ですが、このプログラムが扱えるのは形式 { $known } までです
ledger-newer-format-next = 新しい roadledger をインストールしてください。
ledger-crs-geographic = 台帳の座標は緯度経度ではなく、メートルで管理します
ledger-crs-geographic-next = --crs 9 のように、平面直角座標系の系番号を指定してください。
ledger-exists = すでにあります
ledger-exists-next = --ledger で別の名前を指定してください。
ledger-no-random-numbers = 乱数を取得できません: { $cause }

## Damage

ledger-damaged = 履歴が壊れています: { $cause }
ledger-damaged-next = このファイルには他にない作業が含まれていることがあるので、消さずに `roadledger verify` を実行してください。バックアップやハブの複製は、別の名前で開いてください。
ledger-damaged-setting = 設定「{ $key }」がありません
ledger-damaged-crs = 座標系が不明です
ledger-damaged-block-missing = ブロックがありません
ledger-damaged-span-missing = レコードの索引が欠けています
ledger-damaged-version-missing = 版{ $number }がありません
ledger-damaged-header = 版{ $number }のヘッダを読めません
ledger-damaged-layer-form = レイヤの定義を読めません
ledger-damaged-geometry = 形状のデータを読めません
ledger-damaged-nesting = 形状の入れ子が深すぎます
ledger-damaged-record = レコードを読めません
ledger-damaged-block = ブロックを展開できません
ledger-damaged-record-missing = レコードがありません

## Limits

ledger-feature-too-large = { $class }の地物1件が、上限の { $limit } MiB を超えています
ledger-feature-too-large-next = いくつかに分割してください。
ledger-bad-layer-name = レイヤ「{ $class }」に、使えない名前か列があります
ledger-too-many-columns = レイヤ「{ $class }」の列が{ $limit }列を超えます
ledger-too-many-columns-next = 列を減らしてください。

## Versions and tags

ledger-bad-tag = 「{ $name }」は、空であるか数値や日付と紛らわしいため、タグにできません
ledger-bad-tag-next = 「竣工」や「R6年度」のような名前を付けてください。
ledger-nothing-to-tag = タグを付ける版がありません
ledger-nothing-to-tag-next = 先に取込か確定を行ってください。
ledger-tag-taken = タグ「{ $name }」は、すでに版{ $tagged }に付いています
ledger-tag-taken-next = タグは記録の一部なので、付け替えられません。別の名前を指定してください。
ledger-no-version-by-date = { $date } までに記録された版はありません
ledger-no-such-version = 「{ $revision }」という版やタグはありません
ledger-only-one-version = 版1（{ $day }）だけがあります。
ledger-versions-are = 版1（{ $day }）から版{ $head }まであります。
ledger-no-version-yet = 台帳にはまだ版がありません。
ledger-versions-and-tags = { $versions }タグは次のとおりです: { $tags }
ledger-revert-empty = 版0は空の台帳なので、取り消すものがありません
ledger-revert-empty-next = `roadledger log` で版の一覧を確認してください。
ledger-feature-twice = 地物 { $uid } が一つの版に2回含まれています
ledger-one-file-at-a-time = ファイルを一つずつ取り込んでください。

## Versions that come from a hub

ledger-version-content-differs = 版の内容がヘッダと一致しません
ledger-version-header-unreadable = 版のヘッダを読めません
ledger-version-newer-format = 版の形式は { $format } ですが、このプログラムが扱えるのは形式 { $known } までです
ledger-version-out-of-line = 版が、一つ前の版とつながっていません
ledger-version-other-crs = 版の座標系「{ $crs }」が、この台帳の座標系と異なります
ledger-version-undeclared-class = 版に、ヘッダにない「{ $class }」の地物が含まれています
ledger-version-cut-short = 版が途中で切れています

## What `verify` finds

ledger-verify-rows-differ = レイヤ「{ $class }」で、編集されていない行が履歴と一致しません
ledger-verify-rtree-of = レイヤ「{ $class }」の空間インデックス
ledger-verify-file-damaged = データベースファイルが壊れています: { $fault }
ledger-verify-version = 版{ $number }
ledger-verify-header-hash = ヘッダのハッシュが、版の ID と一致しません
ledger-verify-other-crs = 台帳と座標系の異なる版があります
ledger-verify-lost-versions = 版{ $head }より後の版の痕跡がありますが、その版がありません
ledger-verify-block-index = 「{ $class }」のブロックが索引と一致しません
ledger-verify-block-unreadable = 「{ $class }」のブロックを読めません
ledger-verify-content-hash = 版のブロックのハッシュが、ヘッダと一致しません
ledger-verify-form-index = レイヤ定義の索引が履歴と一致しません
ledger-verify-uid-index = 地物IDの索引が履歴と一致しません
ledger-verify-span-index = 各版で有効なレコードの索引が履歴と一致しません
ledger-verify-rtree-damaged = レイヤ「{ $class }」の空間インデックスが壊れています
ledger-verify-box-wrong = fid { $fid } の範囲が誤っているか、ありません
ledger-verify-box-without-shape = fid { $fid } は、形状がないのに範囲があります

## Edits in the layers

ledger-cannot-commit = 次の編集を記録できないため、何も確定していません:
    {"  "}{ $faults }
ledger-cannot-commit-next = 修正してから、もう一度確定してください。
ledger-fault-lines = { $above }
    {"  "}{ $line }
ledger-more-faults = ほか{ $count }件
ledger-row = レイヤ「{ $layer }」の行 { $fid }
ledger-named-row = レイヤ「{ $layer }」の行 { $fid }（{ $name }）
ledger-layer-other-crs = 座標系が{ $own }で、台帳の{ $ledger }と異なります
ledger-layer-no-plane-zone = 座標系が{ $own }で、平面直角座標系ではありません
ledger-system-numbered = SRS ID { $number }
ledger-derived-shape-edited = この形状は設計の定義から計算されるため、編集できません
ledger-derived-shape-edited-next = 設計を変更して、取り込み直してください。`roadledger restore { $uid }` で、この編集だけを元に戻せます。
ledger-uncommitted-edits = 未確定の編集があります
ledger-uncommitted-edits-next = `roadledger diff` で内容を確認し、`commit -m 理由` で確定するか、`restore` で捨ててください。
ledger-no-such-feature = 最新の版に地物 { $uid } はありません
ledger-no-such-feature-next = `roadledger diff` で編集の一覧を確認してください。
ledger-layer-changed-whole = レイヤ「{ $class }」は全体が変更されているため、1行だけを復元することはできません
ledger-layer-changed-whole-next = `roadledger restore --class { $class }` で、このレイヤの編集をすべて破棄できます。
ledger-layer-no-key = 整数の主キーがありません
ledger-layer-no-key-next = QGIS から保存し直してください。主キーが追加されます。
ledger-layer-other-crs-next = このレイヤを別のファイルに保存してください。次に `roadledger restore --class { $class }` で台帳から除き、保存したファイルを取り込むと、座標が変換されます。
ledger-layer = レイヤ「{ $layer }」
ledger-row-bad-geometry-next = 直線だけで描き直すか、行を削除してください。
ledger-row-vanished = 読み込み中に行がなくなりました
ledger-row-not-a-blob = 形状が GeoPackage の形式ではありません
ledger-row-other-crs = 形状の座標系（SRS ID { $srs_id }）が、レイヤの座標系と異なります
ledger-row-other-crs-next = レイヤの座標系に変換するか、行を削除してください。

## Selections

ledger-no-such-dataset = 「{ $name }」というデータセットはありません
ledger-not-a-date = 「{ $text }」は日付として読めません
ledger-not-a-date-next = 2024-04-01、2024/4/1、令和6年4月1日 のように指定してください。
ledger-no-such-class = 「{ $name }」という地物クラスはありません
ledger-no-such-column = 「{ $column }」という列はありません
ledger-box-inside-out = 範囲の東西または南北が逆です
ledger-box-inside-out-next = 西,南,東,北 の順に指定してください。平面直角座標系では、Y が東、X が北です。
ledger-area-empty = 絞り込む範囲が空です
ledger-area-empty-next = 面を指定するか、路線の区間を長くしてください。
ledger-version-restate = 座標系を{ $crs }に訂正

## Revisions that a sync has affected

ledger-tag-merged = タグ「{ $tag }」は、付けた人が見ていた内容をそのまま再現できません。その後の同期でほかの事務所の版が前に入ったため、版{ $version }にはその変更も含まれています
ledger-date-leaves-out = 版{ $first }など{ $count }件の版は { $date } までに記録されていますが、同期により、それより後に記録された版{ $later }の後ろに並んだため、含めていません

## Restating the coordinate system

ledger-restate-projected-design = { $feature }は{ $crs }の設計を台帳の座標系に変換したものなので、台帳の座標系を訂正できません
ledger-restate-projected-design-next = その設計の取込を取り消し、座標系を訂正してから、もう一度取り込んでください。
ledger-restate-moves-stated = 次のデータセットは、ファイルに記載された別の座標系に従って配置されていたため、地図上の位置が変わります: { $datasets }。記載が正しかった場合は、この版を取り消してください
ledger-stale-side-file = 同じ名前の以前のGeoPackageが残したファイルで、新しい台帳を壊すおそれがあります
ledger-stale-side-file-next = 以前のファイルの最後の編集が含まれていることがあります。そのファイルの隣に移すか、削除するか、台帳を別の名前にしてください。
ledger-version-settings = スタイルなどの設定を記録
ledger-own-catalogue-unusable = 台帳に記録された地物カタログを使えません：{ $cause }
ledger-own-catalogue-unusable-next = roadledgerを更新するか、--catalogue で地物カタログを指定してください。
ledger-catalogue-remembered = この地物カタログを台帳に記録しました。他の事務所にも届き、今後 --catalogue は不要です
ledger-index-clash = { $layer }の一意インデックス「{ $index }」があるため、次の地物に同じ値を入れられません：{ $features }
ledger-index-clash-next = 地物の値を別々にするか、QGISのDBマネージャでインデックスを削除してから、もう一度実行してください。
ledger-addition-dropped = レイヤまたは列がなくなったため、そのインデックスやトリガも削除しました
ledger-impossible-date = { $column }に、日付として正しくない値があります。入力されたまま記録しました
ledger-value-of-feature = { $feature }の「{ $value }」
ledger-refers-to-fid = { $layer }の{ $column }はfidを参照しているようです。fidは事務所ごとに異なり、同期すると別の地物を指します。uidを参照してください
ledger-layer-renamed-back = レイヤ「{ $layer }」は地物クラス{ $class }として扱い、テーブルもその名前にしました。表示名は、QGISのレイヤパネルで変更してください
ledger-name-in-use = 新しいレイヤの名前が、このファイルにあるビュー、ラスタ、インデックスまたはテーブル「{ $name }」と同じです
ledger-name-in-use-next = QGISのブラウザパネルかDBマネージャでその名前を変更してから、もう一度実行してください。
ledger-link-in-uid = { $layer }の uid 列に、ほかの地物の地物IDが入っていました。各行に新しい地物IDを付け、元の値は { $column } 列に残しました
ledger-verify-route-index = 路線の索引が履歴と一致しません
ledger-station-unresolved = 位置が一つに定まらない測点は列 { $column } に残し、その行には形状を付けません。測点を直すか、路線の距離標を取り込んでから `restation --keep stations` を実行してください
ledger-usual-interval = 路線の中心線が取り込まれるまで、測点の間隔を 20 m として距離を求めます
ledger-kilometres-from-start = 路線に距離標がないため、キロメートルは路線の起点から数えます
ledger-row-and-length = { $row }（路線の終点は { $length } m）
ledger-row-off-end = 路線の端を越える行と、路線から 1 km より離れる行は、形状のない地物として残します
ledger-row-without-line = 路線の中心線がない行は形状のない地物として残し、中心線が取り込まれたときに作図します
ledger-row-route-unclear = 路線が分岐しているか複数のデータセットにあるため、行を形状のない地物として残します。中心線ごとに別の名前を付けるか、`restation --route 地物ID --keep stations` で中心線を指定してください
ledger-shape-off-stations = 測点と合わない形状の行は、その形状のまま残します。`restation --keep places` で測点を測り直せます。形状を消した行は、測点から作図します
ledger-waiting-rows-drawn = 路線の中心線を待っていた行を作図しました
ledger-waiting-rows-stay = 路線の中心線が測点まで届かないため、形状のないままの行があります
ledger-rows-off-redrawn-route = 路線の中心線と合わなくなった行は、そのまま残します。`restation --route 路線名` を `--keep places` または `--keep stations` を付けて実行してください
ledger-rows-lost-route = 中心線がなくなったか一つに定まらなくなった路線の行は、そのまま残します
ledger-left-without-line = 路線の中心線がないか複数ある行は、そのまま残します
ledger-left-with-own-shape = 独自の座標を持つ行は、そのまま残します。`--keep places` で測点を測り直せます
ledger-left-off-end = 路線が測点まで届かない行は、そのまま残します
ledger-left-without-shape = 測る形状のない行は、そのまま残します。`--keep stations` で作図できます
ledger-left-off-route = 路線に沿わなくなった行は、そのまま残します
ledger-moved-rows-put-back = 手で動かされていた行を、測点の位置に戻しました
ledger-legal-length-kept = 集計が変わらないよう、延長の記載がない区間には、これまでの延長を列 `length` に入れました
ledger-sections-in-other-dataset = データセット「{ $dataset }」に同じ区間があり、`totals` は両方を数えます。このファイルがその新しい版であれば、`revert` で取り消してから `--dataset "{ $dataset }"` を付けて取り込んでください
ledger-sections-drawn-by-hand = 同じ区間が台帳に手で追加されており、`totals` は両方を数えます
ledger-sections-follow-restationed = 新しい区間はこのファイルの距離で置きますが、台帳ではその路線の起点が異なります。`check` で確認し、区間の起終点を直してください
ledger-may-be-kilometres = 1+200 のような測点は No.1+200 として読みます。キロメートルとメートルであれば、見出しに km を付けてください
ledger-drawn-on-new-line = 路線の中心線と合わなくなっていた行を、古い距離のまま新しい中心線に作図したため、位置が動きました。動かさない場合は、`revert` で取り消して、先に `restation --keep places` を実行してください
ledger-route-registered-twice = 路線の一覧に同じ名前の路線が二つあり、後の行を使います。もう一方を削除するか、一覧の新しい版を元のファイル名か `--dataset` を付けて取り込んでください
ledger-sections-without-number = 区間番号のある区間に混じった、区間番号のない行も区間として数えます。小計の行であれば「計」と書いてください
ledger-needed-column-gone = 列 { $column } がないと、{ $layer } の行は使われません。元に戻すには、この版を revert してください
