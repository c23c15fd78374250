### Stationed rows: `overlay`, `restation`, and the findings about them and about sections.

network-overlay = 重ね合わせ
network-overlay-progress = 重ね合わせています
network-overlay-from = 起点距離 (m)
network-overlay-to = 終点距離 (m)
network-overlay-total = 版{ $version }で該当する区間は{ $count }件、合計 { $length } m です。
network-overlay-written = { $count }区間（合計 { $length } m）を { $file } に書き出しました。
network-overlay-without-stations = { $class }: 路線名と距離のない地物は対象外です
network-overlay-too-deep = 路線「{ $route }」の { $distance } m で、重なる行の組み合わせが{ $limit }通りを超えます
network-overlay-too-deep-next = --dataset や --having で行を絞り込むか、--json を使ってください。
network-not-a-comparison = 「{ $text }」は比較の条件として読めません
network-not-a-comparison-next = 列、記号（< <= = != >= >）、値の順に、--having "幅員<5.5" のように引用符で囲んで指定してください。
network-not-a-table-file = 表は CSV かブックとしてだけ保存できます
network-not-a-table-file-next = .csv か .xlsx で終わる名前を指定してください。
network-restation-progress = 測点を合わせ直しています
network-restationed = 版{ $version }: 変更{ $changed }件、そのまま残した行{ $left }件です。
network-restation-dry-run = 記録はしていません。変更は{ $changed }件、そのまま残す行は{ $left }件になります。
network-restation-nothing = 変更する行はありません。そのまま残した行は{ $left }件です。

## Rules

network-rule-section-gap = 区間の欠落
network-rule-section-gap-finds = 同じ路線の二つの区間の間で、どの区間にも含まれない部分
network-rule-section-overlap = 区間の重複
network-rule-section-overlap-finds = 同じ路線で重なる、または区間番号が同じ二つの区間
network-rule-section-length = 延長の不一致
network-rule-section-length-finds = 起終点の差と合わない延長。小さな差と、図形との差は警告
network-rule-section-widths = 幅員の大小の誤り
network-rule-section-widths-finds = 道路部より広い車道、または道路敷より広い道路部
network-rule-unknown-route = 不明な路線
network-rule-unknown-route-finds = 台帳にない路線、または中心線が一つに定まらない路線を指す行
network-rule-station-mismatch = 測点と位置の不一致
network-rule-station-mismatch-finds = 形状が、路線上の測点の位置にない行
network-tolerance-sections = 5 cm
network-tolerance-length = 5 cm。警告は 1 m かつ 1%
network-tolerance-mismatch = 10 cm。独自の形状は 5 m

## Findings

network-section-gap = { $before } と { $section } の間の { $from } m から { $to } m までに区間がありません。区間を追加するか、起終点を直してください。
network-section-overlap = 区間 { $before } と { $section } が、{ $from } m から { $to } m まで重なっています。起終点を直すか、古い区間に廃止日 (removed_on) を入力してください。
network-section-repeated = 区間 { $section } が二つあり、両方が集計されます。一方を削除するか、区間番号を変えるか、廃止日 (removed_on) を入力してください。
network-section-backwards = 区間 { $section } の終点が起点より手前です。起点 (from_distance) と終点 (to_distance) を入れ替えてください。
network-length-not-stations = 区間 { $section } の延長 (length) は { $length } m ですが、起終点の差は { $between } m です。集計には延長を使います。誤っている方を直してください。
network-length-not-drawn = 区間 { $section } の延長 (length) は { $length } m ですが、図形の長さは { $drawn } m です。集計には延長を使います。誤っている方を直してください。
network-sections-not-line = 路線「{ $route }」の区間は { $from } m から { $to } m までですが、中心線は { $start } m から { $end } m までです。区間の漏れや延長の誤りがないか確認してください。
network-widths-out-of-order = 区間 { $section } の { $inner } ({ $inner_width } m) が { $outer } ({ $outer_width } m) より広くなっています。どちらかを直してください。
network-not-a-station = { $subject } の { $column } の「{ $text }」は測点として読めません。No.5+10、1.2kp、110 のように入力してください。
network-route-unknown = 路線「{ $route }」を指す行がありますが、この路線には中心線がなく、路線の一覧にもありません。路線名を直すか、路線を取り込んでください。
network-route-not-registered = 路線「{ $route }」の区間がありますが、路線の一覧にないため、市町村道として集計します。路線名を直すか、路線を追加してください。
network-route-unclear = 路線「{ $route }」を指す行がありますが、中心線が分岐しているか、複数のデータセットにあります。一本にまとめるか、それぞれに別の名前を付けてください。
network-off-route = { $subject } は路線「{ $route }」に沿っていません。形状を直すか、`restation --keep stations` で作図し直してください。
network-other-offset = { $subject } は路線「{ $route }」から右へ { $found } m の位置にありますが、離れは { $stated } m です。`restation` を `--keep places` または `--keep stations` を付けて実行してください。
network-elsewhere = { $subject } は路線「{ $route }」の { $found } にありますが、測点は { $stated } です。`restation` を `--keep places` または `--keep stations` を付けて実行してください。
network-not-drawn = 路線「{ $route }」には中心線がありますが、{ $subject } にはまだ形状がありません。`restation --keep stations` で作図してください。
network-cannot-be-drawn = { $subject } には形状がありません。測点が路線「{ $route }」（終点 { $length } m）の上にないか、距離標がまだありません。測点か中心線を直して、`restation --keep stations` を実行してください。
network-route-registered-twice = 路線の一覧に「{ $route }」が二つあり、後の行を使います。一方を削除するか、廃止日 (removed_on) を入力してください。
network-section-without-number = 区間 { $section } には区間番号 (section_number) がありませんが、同じ路線のほかの区間にはあります。区間番号を付けるか、小計の行であれば削除してください。
network-other-kilometres = { $subject } の { $column } は距離標によれば { $found } m の位置ですが、{ $distance } は { $stated } m です。誤っている方を直すか、表を取り込み直してください。
