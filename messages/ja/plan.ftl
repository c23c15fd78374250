### The check of a completion plan: its rules, and its findings.

## What each rule finds, and its title

plan-rule-missing-saf = 属性ファイルが同じフォルダにない図面
plan-rule-missing-saf-title = 属性ファイル(SAF)の欠落
plan-rule-duplicate-id = 図面または属性ファイルの中で重複している図形識別番号
plan-rule-duplicate-id-title = 図形識別番号の重複
plan-rule-missing-figure = 属性ファイルにあるのに、図面に要素がない図形
plan-rule-missing-figure-title = 図形のない属性
plan-rule-missing-target = 存在しない境界線をターゲットにしている面、またはターゲットのない面
plan-rule-missing-target-title = 境界線(ターゲット)の欠落
plan-rule-unreferenced = 完成平面図の中で、地物でも地物の境界線でもない点・線・Area_control
plan-rule-unreferenced-title = 非参照要素
plan-rule-unknown-class = 完成平面図の中で、図形名称が地物カタログの地物クラスにない図形
plan-rule-unknown-class-title = 地物名にない図形名称
plan-rule-wrong-layer = 地物クラスで決められたものと異なる CAD のレイヤにある地物や境界線
plan-rule-wrong-layer-title = レイヤ分類の誤り
plan-rule-boundary-mismatch = ハッチングが、ターゲットの境界線に沿っていない面
plan-rule-boundary-mismatch-title = 面と境界線の不一致
plan-rule-uncut-boundary = 同じレイヤの別の境界線が突き当たる位置で、区切られていない境界線
plan-rule-uncut-boundary-title = 交点で区切られていない境界線
plan-rule-curve-not-allowed = 曲線を含む地物や境界線。円弧は、後の要領で認められているため警告とします
plan-rule-curve-not-allowed-title = 折線以外の曲線
plan-rule-several-sub-figures = 複数の部分図に分かれている地物
plan-rule-several-sub-figures-title = 地物を含む部分図が複数

## Sources and tolerances of the rules

plan-source-checks = 道路基盤データ交換仕様（2005年） 5 (4)
plan-source-layers = 道路基盤データ交換仕様（2005年） 表3
plan-source-representation = 道路基盤データ交換仕様（2005年） 表4
plan-source-drawing-rules = 道路基盤データ交換仕様（2005年） 表7
plan-source-check-items = 道路基盤データ交換仕様（2005年） 表11
plan-source-sub-figure-guide = 国総研による部分図の設定の手引き
plan-tolerance-centimetre = 1 cm
plan-tolerance-millimetre = 1 mm

## What a finding is about

plan-boundary = 境界線
plan-boundary-numbered = 境界線 { $number }
# Two of the layers that a figure may be moved to.
plan-either-layer = { $first } または { $second }

## Findings

plan-boundary-on-wrong-layer = 境界線が、面を置かないレイヤ「{ $layer }」にあります。面と同じレイヤに移してください。
plan-wrong-layer = { $feature } がレイヤ「{ $layer }」にあります。{ $expected } に移してください。
plan-only-text = 「{ $name }」が文字だけで作図されています。点・線・面のいずれかで作図してください。
plan-no-targets = { $feature } にターゲットの境界線がありません。境界線を作図し、ターゲットに指定してください。
plan-circular-arc = { $subject } に、2005年の仕様では認められていない円弧が使われています。ずれが 10 cm 以内の折線で作図し直してください。
plan-other-curve = { $subject } に、楕円、スプラインまたはクロソイドが使われています。ずれが 10 cm 以内の折線で作図し直してください。
plan-unreferenced-line = レイヤ「{ $layer }」の線は、地物でも地物の境界線でもありません。地物の属性を付けるか、面のターゲットに指定するか、削除してください。
plan-unreferenced-point = レイヤ「{ $layer }」の点は地物になっていません。地物の属性を付けるか、削除してください。
plan-unreferenced-area = レイヤ「{ $layer }」の Area_control は地物になっていません。地物の属性を付けるか、削除してください。
plan-unknown-class = 「{ $name }」は地物カタログにない地物クラスです。地物として扱う場合は、図形名称を修正してください。
plan-boundary-doubled = 境界線 { $number } が境界線 { $other } と重なっています。1本だけ作図し、両側の面のターゲットに指定してください。
plan-boundary-uncut = 境界線 { $number } が、境界線 { $other } との交点で区切られていません。交点で分割してください。
