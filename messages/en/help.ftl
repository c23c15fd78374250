### The help. `src/cli/help.rs` looks these up by the names of clap's commands and arguments.


## Headings and notes

help-heading-usage = Usage
help-heading-commands = Commands
help-heading-arguments = Arguments
help-heading-options = Options
help-heading-selection = Selection
help-heading-global = Options of every command
help-usage-options = OPTIONS
help-usage-command = COMMAND
help-note-variable = env
help-note-default = default
help-note-values = possible values

## The program

help-about = Keeps a road office's designs, completion plans and base data in one GeoPackage that remembers every version
help-after =
    Example:
      roadledger import design.xml
      roadledger locate No.17+5
      roadledger export view.html

    Exit codes: 0 done, 1 errors found, 2 wrong usage, 3 an input cannot be used, 4 stopped to protect work,
    5 the disk or the hub failed.
help-help-about = Print this message or the help of the given subcommand(s)

## Arguments of several commands. A command's own help-COMMAND-arg-NAME goes before these.

help-arg-help = Print help
help-arg-version = Print version
help-arg-lang = The language of help, results and errors [default: $ROADLEDGER_LANG, else the system's]
help-arg-ledger = The ledger file
help-arg-json = Print the result as one JSON document
help-arg-catalogue = Your own class table, in place of the built-in one
help-arg-at = What the ledger said at a version, tag or date
help-arg-on = What stood on the ground on a date: installed by then, and not yet removed
help-arg-class = A class, by key or in Japanese; may be repeated
help-arg-dataset = A dataset
help-arg-where = A value that a column must have; may be repeated
help-arg-bbox = What meets a box, in the ledger's metres
help-arg-within = What meets an area, given as WKT or as a file
help-arg-route = What meets a strip along this route
help-arg-from = Where the strip starts: No.17+5, 12.3kp or a distance
help-arg-to = Where the strip ends
help-arg-width = Metres to each side of the route [default: 30]
help-arg-resolve = Settle all conflicts, or those of one feature; may be repeated
help-arg-message = Why the version is made
help-arg-author = Who makes it [default: $ROADLEDGER_AUTHOR, else the login]
help-arg-dry-run = Show what would change, and change nothing
help-arg-force = Overwrite the file if it exists, unless it is a ledger
help-arg-hub = A folder or s3://BUCKET/PREFIX, which is remembered [default: the last one]

## init

help-init-about = Make an empty ledger
help-init-arg-crs = Its coordinate system: a plane zone such as 9, JGD2000/9 or EPSG:6677, or local [default: the first import's]
help-init-after =
    Example:
      roadledger init --crs 9

## import

help-import-about = Import files, zips or folders as one version, making the ledger if there is none
help-import-arg-paths = LandXML, RoadGM, SXF, JPGIS, GeoPackage, GeoJSON, Shapefile, CSV or xlsx; * and ? work in any shell
help-import-arg-crs = The system of a new ledger, and of inputs that state none: 9, JGD2000/9, EPSG:6677, a prefecture or local
help-import-arg-dataset = The dataset to make or to bring up to date [default: the file's stem]
help-import-arg-figure = The sub-figure to take from an SXF drawing that has several
help-import-arg-class = The class for a table's or a GIS layer's features [default: the name of the file, layer or sheet]
help-import-arg-column = The column for lat, lon, north, east, height or wkt, or for a column such as name; may be repeated
help-import-arg-sheet = The one sheet of a workbook to read [default: every sheet that has positions]
help-import-arg-base = The export that was lent; only what has been changed since is applied
help-import-arg-replace = Make the dataset match the file, undoing what the office has changed in it
help-import-arg-supersede = Lay its road surface over the older surface, whose covered parts are marked as removed
help-import-arg-on = The date of installation for its road areas that have none
help-import-after =
    What the office has corrected stays. In a conflict, ours is the ledger's value and theirs is the file's.
    The dataset remembers --class, --column and --sheet for its next edition.

    Examples:
      roadledger import design.xml -m 詳細設計
      roadledger import PLAN.P21 --crs 9
      roadledger import 一覧.xlsx --class 橋梁 --column name=呼び名
      roadledger import RETURNED.P21 --base LENT.P21

## info

help-info-about = Show the coordinate system, layers, routes, datasets and hub
help-info-arg-at = What the ledger held at a version, tag or date
help-info-after =
    Example:
      roadledger info

## query

help-query-about = List features; along a route, in station order
help-query-arg-count = Only count them
help-query-arg-format = How to list them
help-query-after =
    Examples:
      roadledger query --route 本線 --from No.10 --to No.17+5
      roadledger query --class 歩道部 --at 2024-04-01 --format csv

## locate

help-locate-about = Find the position, heights and slopes at a station, or the station of a position
help-locate-arg-station = No.17+5.25, STA.3+50, 12.3kp, or a cumulative distance in metres
help-locate-arg-offset = Metres from the route, positive to the right
help-locate-arg-north = Metres north in the ledger's system, which Japanese surveys call X
help-locate-arg-east = Metres east in the ledger's system, which Japanese surveys call Y
help-locate-arg-lat = Latitude in decimal degrees, on the ledger's datum
help-locate-arg-lon = Longitude in decimal degrees
help-locate-arg-route = An alignment or a centre line [default: the only one; for a position, the nearest]
help-locate-arg-dataset = The dataset of the route, where several have its name
help-locate-arg-at = A version, tag or date [default: the newest version]
help-locate-after =
    Examples:
      roadledger locate No.17+5 --offset -3.5
      roadledger locate --route 国道6号 12.3kp
      roadledger locate --north 46300 --east -24600
      roadledger locate --lat 36.417 --lon 139.559

## export

help-export-about = Write any version in any format
help-export-arg-file = The file to write
help-export-arg-format = The format [default: by the extension; .xml is j-landxml]
help-export-arg-sxf-version = The version of SXF to write
help-export-after =
    Examples:
      roadledger export old.gpkg --at 2024-04-01
      roadledger export LENT.P21 --route 本線 --from No.10 --to No.20
      roadledger export base.xml --format jpgis
      roadledger export view.html

## status

help-attach-about = Keep files, such as reports, photographs and models, with a feature
help-attach-arg-files = Files, or folders whose files are all attached
help-attach-arg-to = The feature, by its uid or its gis_id
help-attach-after =
    The contents go into the history for good, and reach every office that syncs. One file may have 2 GiB.

    Examples:
      roadledger attach 点検調書.pdf photos --to T0046
      roadledger query --class document

help-extract-about = Write the documents of the selected features into a folder
help-extract-arg-folder = Where to write. Each feature gets a folder inside it
help-extract-arg-force = Overwrite files that exist, unless they are ledgers
help-extract-after =
    The exit code is 1 if the contents of some document are absent or damaged. The others are written.

    Examples:
      roadledger extract out --where gis_id=T0046
      roadledger extract out --class bridge --at 2025-03-31

help-status-about = Count the edits that QGIS or another program has made since the last version
help-status-after =
    Example:
      roadledger status

## diff

help-diff-about = Show the uncommitted edits, or what changed between two versions, column by column
help-diff-arg-old = The version to start from. Without it, the uncommitted edits are shown, or what the version of --at changed
help-diff-arg-new = The version to end at [default: the newest]
help-diff-arg-output = Also write the changes as a GeoPackage, to look at on a map
help-diff-arg-force = Overwrite that file if it exists, unless it is a ledger
help-diff-after =
    Examples:
      roadledger diff
      roadledger diff 竣工 5 --class 歩道部 --output changes.gpkg

## commit

help-commit-about = Record the edits that QGIS or another program has made, as a new version
help-commit-arg-message = Why the edits were made
help-commit-arg-author = Who made them [default: $ROADLEDGER_AUTHOR, else the login]
help-commit-after =
    Example:
      roadledger commit -m "現地確認による修正"

## restore

help-restore-about = Discard uncommitted edits, and bring back layers that were dropped or overwritten
help-restore-arg-uids = Only the edits of these features
help-restore-arg-class = Only the edits of this layer; may be repeated
help-restore-arg-rebuild = Also build every layer and R-tree anew from the history, as `verify` may advise
help-restore-after =
    Examples:
      roadledger restore
      roadledger restore --class alignment

## log

help-log-about = List the versions, newest first: all of them, or those of one feature
help-log-arg-uid = A feature, whose changes are shown too
help-log-after =
    Examples:
      roadledger log
      roadledger log rl3k9w2m7c0x5e8tq4

## tag

help-tag-about = Give a version a name, for good
help-tag-arg-name = The name, which then works wherever a version does
help-tag-arg-revision = The version: a number, tag or date [default: the newest]
help-tag-after =
    Example:
      roadledger tag 竣工

## revert

help-revert-about = Undo one version with a new one, keeping what later versions changed
help-revert-arg-revision = The version to undo: a number, tag or date
help-revert-after =
    In a conflict, ours is today's value and theirs is the one from before the version.

    Example:
      roadledger revert 7

## crs

help-crs-about = Correct the coordinate system that the ledger states, without changing any number
help-crs-arg-zone = The system that the numbers are really in: 9, JGD2000/9, EPSG:6677 or local
help-crs-after =
    This is for a ledger whose first import was given the wrong zone, or none. It converts nothing.

    Example:
      roadledger crs 9

## verify

help-verify-about = Recompute every hash, and compare the layers and their indexes with the history
help-verify-after =
    Example:
      roadledger verify

## clone

help-clone-about = Make a ledger from a hub, with all its versions and tags
help-clone-arg-hub = A folder or s3://BUCKET/PREFIX
help-clone-after =
    Example:
      roadledger clone \\nas\roads\hub --ledger branch.gpkg

## sync

help-sync-about = Take the hub's new versions, put yours on top, and send them
help-sync-arg-author = Who settles a conflict of tags [default: $ROADLEDGER_AUTHOR, else the login]
help-sync-after =
    Example:
      roadledger sync \\nas\roads\hub

## pull

help-pull-about = Take the hub's new versions and put yours on top, without sending
help-pull-arg-author = Who settles a conflict of tags [default: $ROADLEDGER_AUTHOR, else the login]
help-pull-after =
    Example:
      roadledger pull --resolve theirs

## push

help-push-about = Send your versions, if the hub has none that you lack
help-push-after =
    Example:
      roadledger push

## check

help-check-about = Find the faults in a delivery, or in the ledger
help-check-arg-paths = Files, zips or delivery folders [default: the ledger]
help-check-arg-format = The form of the findings [default: by the extension of --output, else table]
help-check-arg-output = Write the findings to this file
help-check-arg-force = Overwrite that file if it exists, unless it is a ledger
help-check-arg-at = Check the ledger as it was at a version, tag or date
help-check-after =
    Examples:
      roadledger check 納品
      roadledger check PLAN.P21 --output 確認結果.csv
      roadledger check 納品.zip --output 確認結果.html
      roadledger check

    Any error makes it exit with 1. This is not the official checker.

## derive

help-derive-about = Make a centre line and road areas from a design's cross sections, or bring them up to date
help-derive-arg-route = The alignment; it may be left out where there is only one
help-derive-arg-replace = Make the derived features match the design, undoing what the office has changed in them
help-derive-arg-dataset = The dataset of the alignment, where several have its name
help-derive-after =
    Examples:
      roadledger derive --route 本線
      roadledger export PLAN.P21 --dataset derived/design/本線

## report

help-report-about = Tabulate routes, areas, structures and quantities
help-report-arg-file = A workbook (.xlsx) to write instead of printing
help-report-arg-force = Overwrite the file if it exists
help-report-after =
    Examples:
      roadledger report --route 本線 --from No.0 --to No.10
      roadledger report 調書.xlsx --at 2024-04-01

## catalogue

help-catalogue-about = Print the class table, ready to edit
help-catalogue-arg-file = Save it to this file instead
help-catalogue-after =
    Examples:
      roadledger catalogue our-classes.toml
      roadledger --catalogue our-classes.toml import PLAN.P21

## completions

help-completions-about = Print the script that lets a shell complete commands and flags
help-completions-arg-shell = The shell
help-completions-after =
    Example, in PowerShell:
      roadledger completions powershell | Out-String | Invoke-Expression

help-check-arg-all = List every finding, however many there are
help-arg-all = Print every row of every table, however long

help-totals-about = Add up the sections of the statutory ledger, as of a day
help-totals-arg-file = A workbook (.xlsx) to write instead of printing
help-totals-arg-since = Add each route's gains and losses since this day
help-totals-arg-since-version = Take the earlier figures from this version, tag or date
help-totals-arg-force = Overwrite the file if it exists
help-totals-arg-on = The day that the totals are as of [default: today]
help-totals-after =
    Examples:
      roadledger totals --on 2026-04-01
      roadledger totals 現況.xlsx --on R8.4.1 --since R7.4.1
      roadledger totals --where 等級=1級

help-inspections-about = List bridges, tunnels and other inspected facilities by their latest rating, worst first
help-inspections-arg-rating = Keep only those with this rating; may be repeated
help-inspections-arg-overdue = Keep only those whose due year has ended
help-inspections-arg-due = Keep only those that are overdue, or due in this fiscal year
help-inspections-arg-worsened = Keep only those that are rated worse than in the round before
help-inspections-arg-format = The form of the list [default: by the extension of --output, else table]
help-inspections-arg-output = Write the list to this file (.csv or .xlsx)
help-inspections-arg-force = Overwrite that file if it exists, unless it is a ledger
help-inspections-after =
    Examples:
      roadledger inspections --rating III --rating IV
      roadledger inspections --due --on 2027-04-01 --output 点検計画.xlsx

help-overlay-about = Cut the routes wherever a stationed row begins or ends, and list what covers each stretch
help-overlay-arg-having = Keep only the stretches with a row that meets this comparison; may be repeated
help-overlay-arg-format = The form of the list [default: by the extension of --output, else table]
help-overlay-arg-output = Write the list to this file (.csv or .xlsx)
help-overlay-arg-force = Overwrite that file if it exists, unless it is a ledger
help-overlay-after =
    Examples:
      roadledger overlay --class 区間 --class 舗装調査 --output 重ね合わせ.xlsx
      roadledger overlay --class 区間 --class 舗装調査 --having "車道幅員<5.5" --having "ひび割れ率>40"

help-restation-about = Bring stationed rows into agreement with a route whose line has changed
help-restation-arg-route = The route [default: every route]
help-restation-arg-keep = What stays: with stations the rows are drawn again, and with places they are measured again
help-restation-arg-dataset = The dataset of the route's line, where several have its name
help-restation-after =
    A row that cannot be brought into agreement is left as it is, and named. No legal length changes.

    Examples:
      roadledger restation --route 町道1号線 --keep places
      roadledger restation --route 町道1号線 --keep stations --dry-run
