### The ledger's file, its history, and the edits in its layers.

ledger-version-import = Import { $files }
ledger-version-import-many = Import { $count } files
ledger-version-revert = Revert version { $version }: { $reverted }
ledger-version-derive = Derive { $route }
ledger-version-settle-tags = Settle tags
ledger-version-own-message = { $text }

## Changes to the form of a layer

ledger-layer-added = layer { $class } added
ledger-layer-removed = layer { $class } removed
ledger-layer-changed = layer { $class } changed
ledger-layer-columns-changed = layer { $class } changed: { $details }
ledger-columns-added = added { $columns }
ledger-columns-removed = removed { $columns }
ledger-columns-retyped = retyped { $columns }
ledger-columns-both = { $first }; { $second }
