### What an import refuses, assumes or leaves out, whatever the format of its files.

import-ledger-itself = 台帳そのものは取り込めません
import-ledger-itself-next = 台帳に加えた編集を記録するには、`roadledger commit` を使ってください。
import-passed-over = ほかの{ $count }件のファイルは取り込んでいません: { $kinds }
import-crs-assumed = 座標系の記載がないため、{ $crs }とみなしました
import-crs-none = 座標系の記載がないため、台帳は任意座標系になり、地図に重ねられません。新しい台帳の系は --crs で指定できます
import-no-features = 取り込める地物がありません
import-remote = 台帳のほかのデータから { $km } km 以上離れています。座標系を確認してください
import-stopped = 取込が中止されました
import-empty-dataset-name = データセット名が空です
import-empty-dataset-name-next = 名前を指定するか、--dataset を外してください。

## Features that the ledger has already

import-copied-uid = ほかの地物と同じ地物IDを持つため、複写されたものとみなし、新しい地物IDで追加しました
import-changed-twice = { $feature }は、ほかのファイルでも変更されています
import-other-place = 置き換えることになるデータセット「{ $name }」から { $metres } m 離れています
import-other-classes = 置き換えることになるデータセット「{ $name }」と、共通する地物クラスがありません
import-other-job-next = --dataset NAME で別の名前を付けてください。そのデータセットを置き換える場合は、--dataset "{ $name }" と指定してください。
import-lent-feature-gone = 図面で変更または削除されていますが、事務所ですでに移動または削除されています
import-base-unrelated = この台帳の地物が含まれていません
import-base-unrelated-next = --base には、この台帳から出力して貸与したファイルを指定してください。
import-derived-shape-kept = 設計の定義から計算される形状は編集できないため、元のままにしました
import-moved-far = { $metres } m を超えて移動しています
import-heights-lost = 元の形状にあった高さが、新しい形状にはありません

## Coordinate systems

import-datum-assumed = 緯度経度の測地系の記載がないため、{ $datum } とみなしました
import-zone-datum-assumed = 第{ $zone }系とありますが測地系の記載がないため、{ $datum } とみなしました
import-needs-zone = 緯度経度のデータですが、台帳の座標はメートルで管理します
import-kept-local = 日本の平面直角座標系ではないため、任意座標系として扱います
import-taken-as-local = { $from }のデータですが、数値をそのまま任意座標として扱います
import-into-local = { $from }のデータですが、台帳は任意座標系です
import-into-local-next = 台帳も実際にはその座標系であれば、先に `roadledger crs 系番号` で訂正してください。そうでなければ、別の台帳に取り込んでください。--crs local を付けると、数値をそのまま取り込みます。
import-from-local = 任意座標系または国外の座標系のため、台帳の{ $ledger }に配置できません
import-from-local-next = --crs を付けずに別の台帳へ取り込むか、平面直角座標系に変換してもらってください。
import-datum-shifted = 国土地理院の変換パラメータで、{ $old } から { $new } に変換しました
import-projected = { $from }から、台帳の{ $ledger }に変換しました
import-position = X（北）{ $north }、Y（東）{ $east }
import-coordinate = 座標値 { $value }
import-not-in-japan = { $place } は、日本国内の緯度経度ではありません
import-not-in-japan-next = 緯度と経度が逆になっていないか、メートルの値でないかを確認してください。
import-outside-zone = { $place } は、{ $crs }の範囲から大きく外れています
import-outside-zone-next = 座標系と、単位がミリメートルでなくメートルであることを確認してください。
import-far-from-zone = { $crs }の範囲から大きく外れています
import-nowhere = { $place } は、地球上の位置ではありません
import-nowhere-next = 座標を修正してください。

## Merging with what the office has done

import-other-features = データセット「{ $name }」の地物{ $total }件のうち{ $count }件が削除または移動されることになるため、別の業務のファイルと思われます
import-respelt = 表計算ソフトによる表記の違いだけのセルは、編集とみなしていません
import-respelt-cell = { $old } → { $new }
import-export-lacks-rows = 出力したときにあった地物がありません。台帳からは削除していません。削除するには、編集前の出力ファイルを --base で指定してください
import-export-lacks-features = 別の台帳からの出力で、データセットにある地物の一部がありません。出力は一部だけの場合があるため、削除していません。削除するには --replace か --base を指定してください
import-base-guessed = どの版から出力したかが分からないため、台帳が以前持っていた値は編集とみなしていません。意図して元の値に戻した場合は、編集前の出力ファイルを --base で指定するか、--replace を使ってください
import-export-before-restatement = 台帳の座標系が{ $new }に訂正される前に、{ $old }で出力されたファイルです。取り込むと、すべての地物が移動してしまいます
import-export-before-restatement-next = 出力し直して同じ編集を行うか、編集前の出力ファイルを --base で指定してください。
import-overlaps = 道路面が、台帳にある{ $features }などと重なります。一方が他方を置き換える場合は、新しい方を --supersede を付けて取り込んでください
import-supersede-undated = { $feature }は古い道路面を覆いますが、設置日がありません
import-supersede-undated-next = 設置日を --on で指定してください。
import-supersede-newer = ファイルの道路面より後に設置された面と重なります。その面は変更していません
import-supersede-narrow = 古い面に、幅{ $cm } cm未満の細い部分が残ります。測量の差であれば、QGISで修正してください
import-base-doubtful = ファイルに出力時の版の記載がないため、出力の後に確定した値を、ファイルの編集で置き換えた可能性があります。次の地物を `roadledger diff` で確認してください
import-earlier-edit-stays = このファイルの前回の取込で変更または削除した地物が、ファイルでは元に戻っていますが、台帳はそのままにしました。元に戻すには、先に前回の取込を `revert` で取り消してください
import-base-of-another = { $returned } の元になった出力ファイルではありません
import-base-of-another-next = --base には、元になった出力ファイルを指定してください。残っていない場合は、貸与した版を --at で指定して、同じ範囲を出力し直してください。
import-supersede-no-surface = ファイルに道路面のクラスの面がないため、--supersede は何も行っていません
import-supersede-gap = この取込で形状や設置日が変わった、または削除された道路面のために、撤去済みとした古い面があります。--supersede を付けて取り込むと、切り取りをやり直します
import-export-keeps-class = 「{ $name }」の地物は{ $class }から出力されたものなので、その地物クラスのままにします
import-base-needs-one-file = --base は、返却されたファイルを、貸与したファイルと一対一で比較します
import-base-needs-one-file-next = それぞれ一つずつ指定するか、同じ名前のファイルが入った ZIP かフォルダを指定してください。

## Doubts about positions

import-needs-zone-next = 台帳の平面直角座標系を指定してください。このデータは{ $prefecture }（第{ $zone }系）にあるようです: --crs { $zone }。違う場合は、--crs に都道府県名を指定してください。
import-off-tokyo-grid = 国土地理院の変換パラメータの範囲外（海上）です。日本測地系からの変換量は海岸の値から推定しており、数メートルの誤差があり得ます
import-off-earthquake-grid = 東北地方太平洋沖地震（2011年）の補正パラメータの範囲外です。補正量は範囲の端の値から推定し、9 km より外では補正しません
import-placeholder-position = 座標が 0, 0 や -9999 の地物は、位置不明として形状なしで取り込みます
import-degrees-in-zone = 平面直角座標系と記載されていますが、座標値はメートルではなく緯度・経度です
import-degrees-in-zone-next = シェープファイルの .prj を削除するか、QGIS の「投影法の割り当て」で座標系の記載を訂正してください。

## Tables and the flags for them

import-table-passed-over = 取り込まない表があります。{ $cause }
import-format-passed-over = 対象外のファイルがあります。{ $cause }。{ $advice }
import-unknown-role = 「{ $role }」は --column に指定できる項目ではありません
import-role-repeated = --column で { $role } が重複して指定されています
import-role-repeated-next = 各項目は一度だけ指定してください。lat と lon に限り、度・分・秒の3列まで指定できます。
import-flag-unused = { $flag } の対象となるファイルがありません
import-flag-unused-next = --class と --column は表と GIS のレイヤに、位置の項目は表だけに、--sheet はブックに使います。
import-no-such-heading = { $role } に指定された見出し「{ $heading }」がありません
import-no-such-heading-next = 見出しは { $headings } です。
import-remembered-heading-gone = 前回の取込で { $role } に使った見出し「{ $heading }」がなくなっています
import-choices-not-for-export = 台帳から出力したファイルのため、--class と --column は使いません
## Slips in an edited export

import-added-row-is-other = 追加された行の中に、このファイルの前回の取込で追加した行とキーや位置が同じものがあります。別の担当者の行かもしれないため、両方を残します。同じものであれば、一方を削除してください
import-added-row-changed = このファイルの前回の取込で追加した行の値が変わっているため、新しい値に置き換えます
import-shape-lost = 位置のあった地物の位置がファイルにないため、形状がなくなります
import-base-other-stamp = { $base } とは別に出力されたファイルです。二つの違いは、すべて編集とみなします
import-column-of-class = { $class }の { $column }
import-export-adds-columns = 出力したファイルに、台帳になかった列が追加されています。台帳の列に入れるには、removed_on など出力時の見出しのままにしてください
import-columns-become-text = ファイルに型の合わない値があるため、列の型がすべての地物で文字になります
import-sections-without-distances = 路線名か延長がない区間と、延長のない区間に続く区間は、起終点の距離と形状のない地物として取り込みます
import-taken-as-restationed = これらの路線の行は、以前の測点にも、その後に台帳で付け直した測点にも合うため、新しい測点によるものとして取り込みます。`diff` で確認してください
import-correction-on-other-stretch = この版で延長や位置が変わる区間に、事務所での修正がそのまま残ります。修正が正しい区間に付いているか確認してください
