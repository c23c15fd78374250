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

## Progress

cli-progress-importing = Importing
cli-progress-deriving = Deriving
cli-progress-saving = Saving
cli-progress-exporting = Exporting
cli-progress-comparing = Looking for edits
cli-progress-committing = Committing
cli-progress-restoring = Restoring
cli-progress-tagging = Tagging
cli-progress-reverting = Reverting
cli-progress-verifying = Verifying
cli-progress-asking-hub = Asking the hub
cli-progress-pulling = Pulling
cli-progress-replaying = Replaying your versions
cli-progress-pushing = Pushing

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
cli-coordinate-system = { $crs }
cli-feature-named = { $class } "{ $name }"
cli-feature-unnamed = { $class }
cli-value-none = (none)
cli-value-edited = (edited)
cli-value-removed = (removed)
cli-value-bytes = ({ $count } bytes)
cli-conflict-settlement = { $subject }: kept { $kept }, not { $lost }
cli-uncommitted-edits-unused = the layers have uncommitted edits, which are not used here; see `roadledger status`
cli-cannot-be-committed = cannot be committed: { $fault }
cli-not-a-uid = "{ $text }" is not a uid
cli-not-a-uid-next = `roadledger query` shows the uid of each feature.
cli-stopped-by-caller = the calling program stopped the work

## init, import and derive

cli-init-done = Made { $ledger }. It is in { $crs }.
cli-init-done-without-crs = Made { $ledger }. The first import will set its coordinate system.
cli-import-made-ledger = Made { $ledger }, in { $crs }.
cli-import-made-empty-ledger = Made { $ledger }.
cli-import-read = Read { $file } ({ $format }) as the dataset "{ $dataset }".
cli-import-dry-run = Dry run, so nothing was recorded: { $counts }.
cli-import-nothing-differs = Nothing differs, so there is no new version.
cli-import-no-input = there is nothing to import
cli-import-no-input-next = Give a file, a zip or a folder.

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
cli-export-empty = the export holds no feature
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
cli-diff-output-not-gpkg = --output writes a GeoPackage
cli-diff-output-not-gpkg-next = Give a name that ends in .gpkg.
cli-commit-no-edits = There are no edits to commit.
cli-commit-no-message = a commit needs a message
cli-commit-no-message-next = Say why the edits were made.
cli-restore-undone = Undone: { $change }
cli-restore-done = Discarded edits since version { $version }: { $counts }.
cli-restore-rebuilt = Built the layers of version { $version } anew.
cli-restore-no-edits = There are no edits to discard.
cli-restore-two-scopes = features, classes and a rebuild cannot be asked for together
cli-restore-two-scopes-next = Give one of them at a time.

## log, tag, revert and verify

cli-log-empty = There is no version yet.
cli-log-source = from { $file }, { $size } bytes, SHA-256 { $hash }…
cli-log-more-files =
    { $count ->
        [one] and 1 more file
       *[other] and { $count } more files
    }
cli-log-settled = settled { $settlement }
cli-log-no-such-feature = no version has a feature { $uid }
cli-tag-done = Version { $version } is "{ $tag }".
cli-tag-misses-edits = the layers have uncommitted edits, which the tag does not cover
cli-revert-nothing-left = Nothing of that version is left to undo.
cli-verify-sound =
    { $count ->
        [one] Sound: 1 version, the layers and their indexes.
       *[other] Sound: { $count } versions, the layers and their indexes.
    }
cli-verify-layers-damaged = The history is sound. Commit any edits, then build the layers anew with `roadledger restore --rebuild`.
cli-verify-history-damaged = The ledger is damaged. Go back to a copy, or clone the hub again.

## clone, sync, pull and push

cli-clone-done = Made { $ledger } from { $hub }, at version { $version }.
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
cli-sync-hub-changed = the hub is now { $hub }, and no longer { $old }
cli-sync-partly-done =
    this much was done, and stands:
    { $lines }

## What changed in a feature. The map of `diff --output` holds these in English.

cli-change-column = { $column }: { $old } → { $new }
cli-change-geometry = geom: { $old } → { $new }
cli-change-key = (key): { $old } → { $new }
cli-change-definition = definition changed
cli-change-details = { $format } details changed
cli-change-summary = { $values }
cli-change-shape = geom: { $changes }
cli-change-in-place = its outline stays in place
cli-change-moved = moved by up to { $distance } m
cli-change-area = area { $old } → { $new } m² ({ $difference })
cli-change-length = length { $old } → { $new } m ({ $difference })

## What changed in the design of an alignment, a cross section or a surface

cli-design-part-added = { $part }: added, with { $values }
cli-design-part-values = { $part }: { $values }
cli-design-part-changed = { $part }: changed
cli-design-part-removed = { $part }: removed
cli-design-value = { $name } { $value }
cli-design-value-changed = { $name } { $old } → { $new }
cli-design-none = none
cli-design-more-changes = and { $count } more changes
cli-design-stations = stations
cli-design-start = start
cli-design-interval = interval
cli-design-height-datum = height datum
cli-design-datum-name = name
cli-design-datum-to-tp = to T.P.
cli-design-station-equation = brake at { $distance } m
cli-design-next-station = next station
cli-design-element = element { $number }
cli-design-kind = kind
cli-design-line = line
cli-design-left-arc = left arc
cli-design-right-arc = right arc
cli-design-left-transition = left transition
cli-design-right-transition = right transition
cli-design-radius = radius
cli-design-length = length
cli-design-end = end
cli-design-grade-point = grade point at { $station }
cli-design-grade-point-of = grade point of { $profile } at { $station }
cli-design-height = height
cli-design-vertical-curve = vertical curve
cli-design-cross-slopes = cross slopes
cli-design-widening = widening
cli-design-ground-line = ground line
cli-design-intersection-points = IP points
cli-design-direction = direction
cli-design-skew = skew
cli-design-target = target
cli-design-shape = { $name }
cli-design-left-shape = { $name } left
cli-design-right-shape = { $name } right
cli-design-repeated-shape = { $shape } ({ $number })
cli-design-width = width
cli-design-end-height = end height
cli-design-area = area
cli-design-volume = volume
cli-design-ground-lines = ground lines
cli-design-point-count = points: { $old } → { $new }
cli-design-points-moved = points: { $count } moved, by up to { $distance } m
cli-design-faces = faces
