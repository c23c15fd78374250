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

## The file

ledger-missing = there is no ledger here
ledger-missing-next = Make one with `roadledger import FILE`, or name yours with --ledger.
ledger-bad-extension = a ledger's name must end in .gpkg
ledger-bad-extension-next = QGIS and GDAL go by that ending.
ledger-not-a-ledger = is not a ledger: it has no history, and is left as it is
ledger-not-a-ledger-next = Give a new name with --ledger, and import this file into that ledger.
ledger-newer-format = has ledger format { $format }, and this program knows format { $known }
ledger-newer-format-next = Install a newer roadledger.
ledger-crs-geographic = a ledger is kept in metres, not in latitude and longitude
ledger-crs-geographic-next = Give a plane zone, such as --crs 9.
ledger-exists = already exists
ledger-exists-next = Give another name with --ledger.
ledger-no-random-numbers = no random numbers could be had: { $cause }

## Damage

ledger-damaged = the history is damaged: { $cause }
ledger-damaged-next = Keep this file, which may hold work that no copy has, and run `roadledger verify`. Open a copy, or clone the hub, under another name.
ledger-damaged-setting = the setting "{ $key }" is missing
ledger-damaged-crs = the coordinate system is unknown
ledger-damaged-block-missing = a block is missing
ledger-damaged-span-missing = a span is missing
ledger-damaged-version-missing = version { $number } is missing
ledger-damaged-header = the header of version { $number } cannot be read
ledger-damaged-layer-form = the form of a layer cannot be read
ledger-damaged-geometry = a geometry is not in a known form
ledger-damaged-nesting = a geometry is nested too deeply
ledger-damaged-record = a record is not in a known form
ledger-damaged-block = a block cannot be unpacked
ledger-damaged-record-missing = a record is missing

## Limits

ledger-feature-too-large = one { $class } is larger than { $limit } MiB, the limit for a feature
ledger-feature-too-large-next = Split it into several.
ledger-bad-layer-name = the layer "{ $class }" has a name or a column that is not allowed
ledger-too-many-columns = { $class } would have more than { $limit } columns
ledger-too-many-columns-next = Leave some out.

## Versions and tags

ledger-bad-tag = "{ $name }" cannot be a tag, since it is empty or reads as a number or a date
ledger-bad-tag-next = Give a name such as 竣工 or R6年度.
ledger-nothing-to-tag = there is no version to tag
ledger-nothing-to-tag-next = Import or commit something first.
ledger-tag-taken = the tag "{ $name }" already names version { $tagged }
ledger-tag-taken-next = A tag is part of the record and never moves. Give another name.
ledger-no-version-by-date = no version had been recorded by { $date }
ledger-no-such-version = there is no version or tag "{ $revision }"
ledger-only-one-version = There is only version 1, of { $day }.
ledger-versions-are = The versions are 1 (of { $day }) to { $head }.
ledger-no-version-yet = The ledger has no version yet.
ledger-versions-and-tags = { $versions } The tags are: { $tags }.
ledger-revert-empty = version 0 is the empty ledger, and has nothing to undo
ledger-revert-empty-next = `roadledger log` lists the versions.
ledger-feature-twice = the feature { $uid } comes twice in one version
ledger-one-file-at-a-time = Import the files one at a time.

## Versions that come from a hub

ledger-version-content-differs = a version's content is not what its header says
ledger-version-header-unreadable = a version's header cannot be read
ledger-version-newer-format = a version has ledger format { $format }, and this program knows format { $known }
ledger-version-out-of-line = a version does not follow the one before it
ledger-version-other-crs = a version is in the coordinate system "{ $crs }", which is not this ledger's
ledger-version-undeclared-class = a version holds features of "{ $class }" that its header does not describe
ledger-version-cut-short = a version is cut short

## What `verify` finds

ledger-verify-rows-differ = layer { $class } differs from the history in rows that no edit touched
ledger-verify-rtree-of = the R-tree of { $class }
ledger-verify-file-damaged = the database file is damaged: { $fault }
ledger-verify-version = version { $number }
ledger-verify-header-hash = a header does not have the hash that is its id
ledger-verify-other-crs = a version is in another coordinate system than the ledger
ledger-verify-lost-versions = there are traces of versions after { $head }, which are missing
ledger-verify-block-index = a block of { $class } is not as its index says
ledger-verify-block-unreadable = a block of { $class } cannot be read
ledger-verify-content-hash = a version's blocks do not have the hash in its header
ledger-verify-form-index = the index of the layers' forms does not agree with the history
ledger-verify-uid-index = the index of uids does not agree with the history
ledger-verify-span-index = the index of which records stand at each version does not agree with the history
ledger-verify-rtree-damaged = the R-tree of { $class } is damaged
ledger-verify-box-wrong = the box of fid { $fid } is wrong or missing
ledger-verify-box-without-shape = fid { $fid } has a box but no shape

## Edits in the layers

ledger-cannot-commit = nothing was committed, since this cannot be recorded:
    {"  "}{ $faults }
ledger-cannot-commit-next = Mend it, and commit again.
ledger-fault-lines = { $above }
    {"  "}{ $line }
ledger-more-faults = and { $count } more
ledger-row = layer { $layer }, row { $fid }
ledger-named-row = layer { $layer }, row { $fid } ("{ $name }")
ledger-layer-other-crs = it is in { $own }, not in the ledger's { $ledger }
ledger-layer-no-plane-zone = it is in { $own }, not in a plane zone
ledger-system-numbered = the system numbered { $number }
ledger-derived-shape-edited = its shape is derived from an exact definition, and cannot be edited
ledger-derived-shape-edited-next = Change the design and import it again. `roadledger restore { $uid }` takes back this edit and keeps the others.
ledger-uncommitted-edits = has uncommitted edits
ledger-uncommitted-edits-next = See them with `roadledger diff`. Then record them with `commit -m MESSAGE`, or discard them with `restore`.
ledger-no-such-feature = the newest version has no feature { $uid }
ledger-no-such-feature-next = `roadledger diff` lists the edits.
ledger-layer-changed-whole = the layer { $class } has changed as a whole, so one row of it cannot be restored
ledger-layer-changed-whole-next = `roadledger restore --class { $class }` discards all of its edits.
ledger-layer-no-key = it has no integer primary key
ledger-layer-no-key-next = Save it again from QGIS, which adds one.
ledger-layer-other-crs-next = Save the layer to a file of its own. Then take it out of the ledger with `roadledger restore --class { $class }`, and import that file, which projects it.
ledger-layer = layer { $layer }
ledger-row-bad-geometry-next = Draw it again with straight segments, or delete the row.
ledger-row-vanished = a row vanished while it was read
ledger-row-not-a-blob = the geometry is not a GeoPackage blob
ledger-row-other-crs = the geometry is in the system numbered { $srs_id }, not in the layer's
ledger-row-other-crs-next = Project it to the layer's system, or delete the row.

## Selections

ledger-no-such-dataset = there is no dataset "{ $name }"
ledger-not-a-date = "{ $text }" is not a date
ledger-not-a-date-next = Write it as 2024-04-01, 2024/4/1 or 令和6年4月1日.
ledger-no-such-class = there is no class "{ $name }"
ledger-no-such-column = there is no column "{ $column }"
ledger-box-inside-out = the box is inside out
ledger-box-inside-out-next = Give WEST,SOUTH,EAST,NORTH. Japanese Y is east, and X is north.
ledger-area-empty = the area to select by is empty
ledger-area-empty-next = Give a polygon, or a longer stretch of the route.
ledger-version-restate = Restate the coordinate system as { $crs }

## Revisions that a sync has affected

ledger-tag-merged = the tag "{ $tag }" cannot give exactly what its author saw: a sync has since put other offices' versions before it, and version { $version } holds their changes too
ledger-date-leaves-out =
    { $count ->
        [one] version { $first } was recorded by { $date }, but is left out, since a sync put it after the later version { $later }
       *[other] { $count } versions from { $first } on were recorded by { $date }, but are left out, since a sync put them after the later version { $later }
    }

## Restating the coordinate system

ledger-restate-projected-design = { $feature } was designed in { $crs } and projected into the ledger's system, which therefore cannot be restated
ledger-restate-projected-design-next = Revert the import of that design, restate the system, and import it again.
ledger-restate-moves-stated = these datasets stated another coordinate system and were placed by it, so they now lie elsewhere on the map: { $datasets }. If their system was right, revert this version
ledger-stale-side-file = is left over from an earlier GeoPackage of this name, and would corrupt the new ledger
ledger-stale-side-file-next = It may hold that file's last edits. Move it beside that file, or delete it, or give the ledger another name.
ledger-version-settings = Record styles and other settings
ledger-own-catalogue-unusable = the class table that the ledger remembers cannot be used: { $cause }
ledger-own-catalogue-unusable-next = Upgrade roadledger, or give a table with --catalogue.
ledger-catalogue-remembered = the ledger now remembers this class table, and passes it to other offices, so --catalogue is no longer needed
ledger-index-clash = your unique index { $index } on { $layer } forbids the values that these features would share: { $features }
ledger-index-clash-next = Give the features different values, or drop the index in QGIS's DB Manager. Then run the command again.
ledger-addition-dropped = your indexes or triggers were dropped with the layer or column that they were on
ledger-impossible-date = { $column } holds text that is no date, and is recorded as typed
ledger-value-of-feature = "{ $value }" in { $feature }
ledger-refers-to-fid = { $column } of { $layer } seems to refer to a fid, which differs between offices and so points at the wrong feature after a sync; refer to uid instead
ledger-layer-renamed-back = the layer { $layer } is the class { $class }, and its table has that name; to show another name, rename it in QGIS's Layers panel
ledger-name-in-use = a new layer needs the name of your view, raster, index or table "{ $name }"
ledger-name-in-use-next = Rename yours in QGIS's Browser panel or DB Manager, and run the command again.
ledger-link-in-uid = rows of { $layer } had another feature's uid in their own column uid; each now has a uid of its own, and the link is in { $column }
ledger-verify-route-index = the index of routes disagrees with the history
ledger-station-unresolved = stations that give no single place are kept in { $column }, and their rows have no shape; correct them, or run `restation --keep stations` once the route has its mile posts
ledger-usual-interval = station numbers are counted at 20 m until their route has a line
ledger-kilometres-from-start = kilometres are counted from the start of the route, which has no mile posts
ledger-row-and-length = { $row }, on a route that ends at { $length } m
ledger-row-off-end = rows that lie off the end of their route, or over 1 km to its side, are kept without a shape
ledger-row-without-line = rows whose route has no line are kept without a shape, and are drawn when the line arrives
ledger-row-route-unclear = rows are kept without a shape, since their route forks or is in several datasets; give each line a name of its own, or choose one with `restation --route UID --keep stations`
ledger-shape-off-stations = rows keep a shape that is not where their stations say; `restation --keep places` measures them again, and a row whose shape you delete is drawn from its stations
ledger-waiting-rows-drawn = rows that were waiting for the line of their route are drawn now
ledger-waiting-rows-stay = rows still have no shape, since the line of their route does not reach their stations
ledger-rows-off-redrawn-route = rows no longer fit the line of their route, and are left as they are; run `restation --route NAME` with `--keep places` or `--keep stations`
ledger-rows-lost-route = rows name a route that no longer has one line, and are left as they are
ledger-left-without-line = left as they are: rows whose route has no line, or several
ledger-left-with-own-shape = left as they are: rows with coordinates of their own; `--keep places` measures those again
ledger-left-off-end = left as they are: rows whose stations the route does not reach
ledger-left-without-shape = left as they are: rows without a shape to measure; `--keep stations` draws them
ledger-left-off-route = left as they are: rows that no longer lie along the route
ledger-moved-rows-put-back = rows that had been moved by hand are put back at their stations
ledger-legal-length-kept = sections without a stated length get the one that they had, in `length`, so that no total changes
ledger-sections-in-other-dataset = the dataset "{ $dataset }" has the same sections, and `totals` counts both; if this file is its new edition, undo this with `revert` and import it with `--dataset "{ $dataset }"`
ledger-sections-drawn-by-hand = the ledger has the same sections that were added by hand, and `totals` counts both
ledger-sections-follow-restationed = new sections are placed by the distances of this file, but the ledger counts their route from another start; run `check`, and correct their distances
ledger-may-be-kilometres = stations such as 1+200 are taken as No.1+200; if they are kilometres and metres, put km in their heading
ledger-drawn-on-new-line = rows that no longer fitted their route's line have moved, since they are now drawn on it by their old distances; if they were to stay, `revert` this and run `restation --keep places` first
ledger-route-registered-twice = the register has routes of one name twice, and the later row counts; remove the other, or import a new edition of the register under its old name or with `--dataset`
ledger-sections-without-number = rows without a 区間番号 among numbered sections are counted as sections; if they are subtotals, write 計 in them
ledger-needed-column-gone = the rows of { $layer } no longer count without their column { $column }; revert this version to get it back
