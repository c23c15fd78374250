### What the commands say: their results, warnings and progress, and the errors of the command line.

cli-label-warning = warning
cli-label-error = error
cli-label-next = next

## The errors of the command line

cli-usage-next = See `{ $command } --help`.
cli-usage-similar-next = Did you mean "{ $name }"?
cli-usage-values-next = Give one of: { $values }.
cli-no-command = no command is given
cli-unknown-command = there is no command "{ $name }"
cli-unexpected-argument = the argument "{ $argument }" was not expected
cli-unexpected-argument-dash-next = See `{ $command } --help`. If it is a value and not a flag, put -- before it.
cli-missing-value = { $argument } needs a value
cli-invalid-value = "{ $value }" is not a value for { $argument }
cli-refused-value = "{ $value }" is not a value for { $argument }: { $cause }
cli-surplus-value = { $argument } cannot take the value "{ $value }"
cli-missing-arguments = something required is missing: { $arguments }
cli-repeated-argument = { $argument } may be given only once
cli-conflicting-arguments = { $argument } cannot be used with { $others }
cli-argument-not-unicode = an argument is not valid Unicode
cli-bad-command-line = the arguments cannot be understood
cli-not-a-condition = it has no equals sign
cli-not-a-condition-next = Write it as COLUMN=VALUE.
cli-not-a-box = it is not four numbers
cli-not-a-box-next = Give four numbers, such as -12000,-35000,-11900,-34900.
cli-not-a-width = it is not a number above zero
cli-not-a-width-next = Give the width in metres, such as 30.
cli-not-a-number = it is not a number
cli-not-a-number-next = Give a number without its unit, such as -3.5.
cli-no-match = matches no file
cli-no-match-next = Check the folder and the pattern.

## The headings of tables

cli-heading-class = class
cli-heading-layer = layer
# Beside a class: in English its Japanese name, and in Japanese its key.
cli-heading-other-name = { "" }
cli-heading-features = features
cli-heading-route = route
cli-heading-dataset = dataset
cli-heading-start = start
cli-heading-end = end
cli-heading-length = length (m)
cli-heading-tag = tag
cli-heading-version = version
cli-heading-from = from
cli-heading-to = to
cli-heading-uid = uid
cli-heading-name = name
cli-heading-column = column
cli-heading-base = base
cli-heading-ours = ours
cli-heading-theirs = theirs

## Words that several commands use

cli-added = added
cli-changed = changed
cli-removed = removed
cli-counts = { $added } added, { $changed } changed, { $removed } removed
cli-count-of-class = { $count } { $class }
cli-version-recorded = Version { $version }: { $counts }.
cli-since-version = Since version { $version }: { $counts }.
cli-feature-named = { $class } "{ $name }"
cli-feature-unnamed = { $class }
cli-value-edited = (edited)
cli-value-removed = (removed)
cli-value-bytes = ({ $count } bytes)
cli-conflict-settlement = { $subject }: kept { $kept }, not { $lost }
cli-uncommitted-edits-unused = the layers have uncommitted edits, which are not used here; see `roadledger status`
cli-cannot-be-committed = cannot be committed: { $fault }

## init, import and derive

cli-init-done = Made { $ledger }. It is in { $crs }.
cli-init-done-without-crs = Made { $ledger }. The first import will set its coordinate system.
cli-import-made-ledger = Made { $ledger }, in { $crs }.
cli-import-made-empty-ledger = Made { $ledger }.
cli-import-read = Read { $file } ({ $format }) as the dataset "{ $dataset }".
cli-import-role = { $role } from { $heading }
cli-import-roles = { "  " }{ $class }: { $roles }
cli-import-sheet = { "  " }sheet "{ $sheet }" as { $class }
cli-import-sheet-roles = { "  " }sheet "{ $sheet }" as { $class }: { $roles }
cli-not-a-column = it has no =
cli-not-a-column-next = Give a role and a heading, such as lat=緯度.
cli-import-dry-run = Dry run, so nothing was recorded: { $counts }.
cli-import-nothing-differs = Nothing differs, so there is no new version.
cli-import-nothing-new = The source brings nothing new, so there is no new version.
cli-import-kept =
    { $count ->
        [one] The office's own change stays in 1 feature, where the source says otherwise. `--replace` would undo it.
       *[other] The office's own changes stay in { $count } features, where the source says otherwise. `--replace` would undo them.
    }

## info, query, export and catalogue

cli-info-ledger = { $ledger }: version { $version }, { $crs }
cli-info-ledger-without-crs = { $ledger }: version { $version }, no coordinate system yet
cli-info-hub = hub: { $hub }, with nothing to push
cli-info-hub-behind = hub: { $hub }, with { $amount } to push
cli-info-more = … and { $count } more, which --json lists
cli-query-total =
    { $count ->
        [one] 1 feature in version { $version }.
       *[other] { $count } features in version { $version }.
    }
cli-query-json-with-csv = --json and --format csv ask for two forms
cli-query-json-with-csv-next = Leave one out.
cli-export-left-out = left out, since the format cannot hold them: { $classes }
cli-export-done =
    { $count ->
        [one] Wrote 1 feature of version { $version } to { $file }.
       *[other] Wrote { $count } features of version { $version } to { $file }.
    }
cli-catalogue-saved = Wrote { $file }. Edit it, and pass it with --catalogue.
cli-catalogue-not-toml = the catalogue is not valid TOML

## locate. A heading has at most eleven cells.

cli-locate-route = Route
cli-locate-station = Station
cli-locate-distance = Distance
cli-locate-kilometre = Kilometre
cli-locate-offset = Offset
cli-locate-north = North (X)
cli-locate-east = East (Y)
cli-locate-degrees = Lat, lon
cli-locate-bearing = Bearing
cli-locate-profile = Profile
cli-locate-left-slope = Left side
cli-locate-right-slope = Right side
cli-locate-surface = Surface
cli-locate-to-the-left = { $distance } m to the left
cli-locate-to-the-right = { $distance } m to the right
cli-locate-level = level
cli-locate-falling-left = { $percent }%, falling to the left
cli-locate-falling-right = { $percent }%, falling to the right
cli-locate-no-place = no place is given
cli-locate-no-place-next = Give a station, --north and --east, or --lat and --lon.

## status, diff, commit and restore

cli-status-clean = No edits since version { $version }.
cli-status-next-steps = `diff` shows the edits, `commit -m MESSAGE` records them, and `restore` discards them.
cli-diff-at-station = { $feature } at { $route } { $station }
cli-diff-along-stretch = { $feature } at { $route } { $from } to { $to }
cli-diff-dataset-changed = dataset { $dataset } changed in what belongs to the whole file
cli-diff-between = From version { $old } to { $new }: { $counts }.
cli-commit-no-edits = There are no edits to commit.
cli-restore-undone = Undone: { $change }
cli-restore-done = Discarded edits since version { $version }: { $counts }.
cli-restore-rebuilt = Built the layers of version { $version } anew.
cli-restore-no-edits = There are no edits to discard.

## log, tag, revert and verify

cli-log-empty = There is no version yet.
cli-log-source = from { $file }, { $size } bytes, SHA-256 { $hash }…
cli-log-more-files =
    { $count ->
        [one] and 1 more file
       *[other] and { $count } more files
    }
cli-log-settled = settled { $settlement }
cli-tag-done = Version { $version } is "{ $tag }".
cli-revert-nothing-left = Nothing of that version is left to undo.
cli-verify-sound =
    { $count ->
        [one] Sound: 1 version, the layers and their indexes.
       *[other] Sound: { $count } versions, the layers and their indexes.
    }
cli-verify-layers-damaged = The history is sound. Commit any edits, then build the layers anew with `roadledger restore --rebuild`.
cli-verify-history-damaged = The ledger is damaged. Keep it, since it may hold work that no copy has. Open a copy, or clone the hub, under another name.

## clone, sync, pull and push

cli-clone-done = Made { $ledger } from { $hub }, at version { $version }.
cli-crs-restated = Version { $version }: the coordinates are now stated to be in { $new }, not { $old }. No number has changed.
cli-crs-stated = The ledger is in { $crs }, and there is no new version.
cli-sync-versions =
    { $count ->
        [one] 1 version
       *[other] { $count } versions
    }
cli-sync-tags =
    { $count ->
        [one] 1 tag
       *[other] { $count } tags
    }
cli-sync-versions-and-tags = { $versions } and { $tags }
cli-sync-pulled = Pulled { $amount }.
cli-sync-pushed = Pushed { $amount }.
cli-sync-settled = Settled { $settlement }.
cli-sync-made-hub = Made the hub { $hub }.
cli-sync-version-moved = Your version { $version } is now version { $new }.
cli-sync-versions-moved = Your versions { $first } to { $last } are now { $new_first } to { $new_last }.
cli-sync-version-dropped = Your version { $version } is dropped, since nothing was left to change.
cli-sync-versions-dropped = Your versions { $first } to { $last } are dropped, since nothing was left to change.
cli-sync-same-as-hub = At version { $version }, the same as the hub.
cli-sync-still-to-push = At version { $version }, with { $amount } still to push.
cli-sync-partly-done =
    this much was done, and stands:
    { $lines }
cli-conflict-tag = tag
cli-conflict-ledger = ledger
cli-conflict-dataset = dataset
cli-conflict-own-version = this ledger's version { $version }
cli-conflict-hub-version = the hub's version { $version }
cli-info-routes = In all, { $count } routes of { $km } km.
