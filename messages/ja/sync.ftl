### Hubs and their packs.

sync-races-lost = ハブへの送信が{ $count }回続けて受け付けられませんでした
sync-races-lost-next = 時間をおいて、もう一度同期してください。
sync-hub-ahead = この台帳にない版がハブにあるため、これ以上は送信していません
sync-hub-ahead-next = `roadledger sync` を実行してください。先にその版を受信します。
sync-link-damaged = 台帳に記録されているハブの情報が壊れています
sync-link-damaged-next = このファイルにはハブにない版が含まれていることがあるので、消さないでください。ハブを別の名前で複製し、この台帳から書き出したファイルをそこに取り込んでください。
sync-restore-hub-next = 完全なバックアップからハブを元に戻してください。または、版がいちばん多い事務所で `roadledger sync NEW_HUB` を実行して新しいハブを作り、ほかの事務所でも同じコマンドを実行してください。
sync-hub-missing = ハブが見つかりません
sync-hub-missing-next = 共有フォルダや USB メモリを接続して、もう一度実行してください。ハブを移動した場合は、`roadledger sync HUB` で新しい場所を指定してください。
sync-no-hub-there = ここにハブはありません
sync-no-hub-there-next = 場所が正しいか、共有フォルダや USB メモリが接続されているかを確認してください。ハブは `roadledger sync HUB` で作ります。
sync-pack-missing = ハブのパック { $number } が欠けています
sync-pack-cut-short = パック { $number } が途中で切れています
sync-pack-altered = パック { $number } が壊れているか、書き換えられています: { $sign }
sync-pack = パック { $number }
sync-hub-rolled-back = ハブが以前の状態に戻されています。この台帳が前に確認したパック { $seen } がありません
sync-hub-replaced = ハブが、同じ台帳の別のハブに置き換えられています
sync-hub-replaced-next = 意図した変更であれば、`roadledger sync HUB` で場所を指定して、新しいハブに参加してください。
sync-other-ledger = 別の台帳のハブです
sync-other-ledger-next = 場所を確認してください。その台帳で作業するには、`roadledger --ledger NEW.gpkg clone HUB` で複製してください。
sync-other-crs = ハブの座標系は{ $hub }ですが、この台帳の座標系は{ $own }です
sync-other-crs-next = ハブを別の名前で複製し、この台帳のファイルをそちらに取り込んでください。
sync-newer-format = パック { $number } は新しい形式 { $format } です。この roadledger が読めるのは形式 { $known } までです
sync-hub-unwritable = ハブに書き込めません: { $cause }
sync-hub-unwritable-next = 接続されているか、空き容量があるか、書き込む権限があるかを確認してから、もう一度同期してください。
sync-hub-unreadable = ハブを読み込めません: { $cause }
sync-hub-unreadable-next = フォルダであるか、共有フォルダや USB メモリが接続されているか、読み取る権限があるかを確認してください。

## Signs that a pack is damaged

sync-sign-out-of-line = 一つ前のパックとつながっていません
sync-sign-unknown-crs = 座標系が不明です
sync-sign-impossible-tag = 版{ $version }のタグ「{ $name }」が正しくありません
sync-sign-bad-start = 先頭がパックの形式ではありません
sync-sign-long-chunk = 長すぎるブロックがあります
sync-sign-bad-hash = ハッシュが一致しません
sync-sign-trailing-bytes = 末尾に余分なデータがあります
sync-sign-bad-header = ヘッダを読めません
sync-sign-other-number = ヘッダにはパック { $number } とあります
sync-sign-bad-tag = タグを読めません
sync-sign-unknown-entry = 種類の分からないデータが含まれています
sync-tag-too-long = タグの名前が長すぎて、ハブに送れません

## Addresses

sync-address-scheme = { $scheme }:// のハブには対応していません
sync-address-s3 = S3 のハブの場所は s3:// で始めます
sync-address-no-path = ハブの場所をパスとして読めません
sync-address-bucket = バケット名に使えるのは、英数字とドットとハイフンだけです
sync-address-prefix = ハブのプレフィックスに、空の部分、`.`、`..` または制御文字があります
sync-address-next = フォルダか s3://BUCKET/PREFIX を指定してください。キーとサーバーは環境変数 AWS_* で指定します。

## S3

sync-s3-not-built = この roadledger は S3 に対応していません
sync-s3-not-built-next = フォルダを使うか、`s3` 機能を有効にしたビルドを使ってください。
sync-s3-variable-characters = { $name } に、空白か ASCII 以外の文字が含まれています
sync-s3-bad-region = AWS_REGION が ap-northeast-1 のような名前ではありません
sync-s3-bad-endpoint = AWS_ENDPOINT_URL が https://HOST:PORT のようなアドレスではありません
sync-s3-variable-next = 設定し直してください。
sync-s3-no-keys = S3 のキーが設定されていません
sync-s3-no-keys-next = AWS_ACCESS_KEY_ID と AWS_SECRET_ACCESS_KEY を設定してください。ほかの場所のキーは使いません。
sync-s3-timeout = ストレージから{ $seconds }秒間、応答がありません
sync-s3-no-condition = ストレージが If-None-Match を無視するため、ほかの事務所のパックを上書きするおそれがあります
sync-s3-listing-loops = ストレージの一覧が同じページを繰り返しています
sync-s3-network-next = ネットワーク、AWS_ENDPOINT_URL、AWS_REGION を確認して、もう一度実行してください。
sync-s3-no-condition-next = 条件付き書き込みに対応したストレージか、フォルダを使ってください。
sync-s3-administrator-next = 時間をおいて実行するか、ストレージの管理者に問い合わせてください。
sync-s3-no-bucket-next = バケット名を確認してください。roadledger はバケットを作りません。
sync-s3-bad-keys-next = AWS_ACCESS_KEY_ID、AWS_SECRET_ACCESS_KEY、AWS_SESSION_TOKEN を確認してください。
sync-s3-denied-next = このキーに s3:ListBucket と s3:GetObject の権限を、送信する場合は s3:PutObject の権限も与えてください。
sync-s3-clock-next = このパソコンの時計を合わせてください。
sync-s3-refused = ストレージが { $code } を返しました
sync-s3-unusable = ストレージを使用できません: { $cause }
sync-no-hub = この台帳には、まだハブが設定されていません
sync-no-hub-next = `roadledger sync HUB` で、フォルダか s3://BUCKET/PREFIX を指定してください。次回からは省略できます。

## What a sync did to local work

sync-dataset-renamed = ほかの事務所に「{ $old }」という別のデータセットがあるため、こちらのデータセットの名前を「{ $new }」に変えました。次回からは --dataset "{ $new }" を付けて取り込んでください
sync-tag-merged = タグ「{ $tag }」の版には、タグを付けた時点では見ていなかった、ほかの事務所の変更も含まれるようになりました。これを避けるには、タグを付ける前と後に同期してください
sync-setting-replaced = ほかの事務所も同じ設定を変更していましたが、こちらの設定で置き換えました
sync-crs-restated = こちらの版は{ $old }で作られていますが、ハブでは台帳の座標系が{ $new }に訂正されています。座標値は変えていないため、地物の位置を確認してください
sync-s3-bad-ca-bundle = AWS_CA_BUNDLEの「{ $file }」を、PEM形式の証明書ファイルとして読めません
sync-s3-certificate-next = ネットワークやストレージに独自の認証局がある場合は、そのPEMファイルをAWS_CA_BUNDLEに指定してください。
sync-s3-too-large-next = パックが、ストレージの1回の送信の上限を超えています。上限を引き上げてもらうか、フォルダをハブにしてください。版は台帳に残っています。
sync-stays-here = 次のものはこのファイルにだけ残り、他の事務所には届きません：{ $things }
sync-thing-project = QGISプロジェクト「{ $name }」
sync-thing-raster = ラスタ「{ $name }」
sync-thing-view = ビュー「{ $name }」
sync-thing-index = インデックス「{ $name }」
sync-thing-trigger = トリガ「{ $name }」
sync-thing-table = レイヤとして登録されていないテーブル「{ $name }」
