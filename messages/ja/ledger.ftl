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
