### What an import refuses, assumes or leaves out, whatever the format of its files.

import-ledger-itself = is the ledger itself
import-ledger-itself-next = To record edits made in it, use `roadledger commit`.
import-passed-over =
    { $count ->
        [one] passed over 1 other file: { $kinds }
       *[other] passed over { $count } other files: { $kinds }
    }
import-crs-assumed = states no coordinate system, and is taken to be in { $crs }
import-crs-none = states no coordinate system, so the ledger has local coordinates and cannot be laid over a map; --crs names the zone of a new ledger
import-no-features = holds no feature that can be imported
import-remote = lies over { $km } km from everything else in the ledger; check its coordinate system
import-stopped = the import has stopped
import-empty-dataset-name = the dataset's name is empty
import-empty-dataset-name-next = Give a name, or leave --dataset out.

## Features that the ledger has already

import-copied-uid = has the uid of another feature, as a copy does, and is added with one of its own
import-changed-twice = { $feature } is changed by another of the files too
import-other-place = lies { $metres } m from the dataset "{ $name }", which it would replace
import-other-classes = has no class in common with the dataset "{ $name }", which it would replace
import-other-job-next = Give it a name of its own with --dataset NAME. To replace that dataset, say --dataset "{ $name }".
import-lent-feature-gone = was changed or removed in the drawing, but the office had already moved or removed it
import-base-unrelated = holds no feature of this ledger
import-base-unrelated-next = Give --base the file that was exported from this ledger and lent.
import-derived-shape-kept = a shape that is derived from an exact definition cannot be edited, and is left as it was
import-moved-far = moved by more than { $metres } m
import-heights-lost = the new shape has no heights, which the old one had

## Coordinate systems

import-datum-assumed = names no datum for its latitude and longitude, and is taken to be on { $datum }
import-zone-datum-assumed = names zone { $zone } but no datum, and is taken to be on { $datum }
import-needs-zone = is in latitude and longitude, and a ledger is kept in metres
import-kept-local = is in no Japanese plane zone, and is kept in local coordinates
import-taken-as-local = is in { $from }, but its numbers are taken as local coordinates
import-into-local = is in { $from }, and the ledger is in local coordinates
import-into-local-next = If the ledger is in fact in that system, say so first with `roadledger crs ZONE`. Otherwise import the file into another ledger. --crs local takes its numbers as they are.
import-from-local = is in an arbitrary or foreign system, which cannot be placed in the ledger's { $ledger }
import-from-local-next = Import it into a ledger of its own, without --crs, or have it converted to a plane zone.
import-datum-shifted = is shifted from { $old } to { $new } by GSI's grids
import-projected = is projected from { $from } to the ledger's { $ledger }
import-position = north { $north }, east { $east }
import-coordinate = the coordinate { $value }
import-not-in-japan = { $place } is no latitude and longitude in Japan
import-not-in-japan-next = Check that the two are not swapped, and are not metres.
import-outside-zone = { $place } lies far outside { $crs }
import-outside-zone-next = Check the coordinate system, and that the numbers are metres and not millimetres.
import-far-from-zone = far outside { $crs }
import-nowhere = { $place } is no place on earth
import-nowhere-next = Correct the coordinates.

## Merging with what the office has done

import-other-features = would remove or displace { $count } of the { $total } features of the dataset "{ $name }", so it seems to be another job's file
import-respelt = some cells differ from the ledger only as a spreadsheet spells them, and are not taken as edits
import-respelt-cell = { $new } for { $old }
import-export-lacks-rows = lacks features that it was exported with. They stay in the ledger; to remove them, give the unedited export with --base
import-export-lacks-features = is another ledger's export, and lacks features that the dataset has. They stay, since an export may be only a part; --replace or --base removes them
import-base-guessed = does not say which of this ledger's versions it was exported from, so values that the ledger had earlier are not taken as edits. If you did set one back, give the unedited export with --base, or use --replace
import-export-before-restatement = was exported in { $old }, before the ledger was restated as { $new }, so its features would all move
import-export-before-restatement-next = Export again and repeat the edits there, or give the unedited export with --base.
import-overlaps = the road surface overlaps areas that the ledger has, such as { $features }; if one replaces the other, import the newer with --supersede
import-supersede-undated = { $feature } covers older road surface, but has no date of installation
import-supersede-undated-next = Give the day on which it was laid with --on.
import-supersede-newer = areas under the file's road surface were installed later than it, and are left as they are
import-supersede-narrow = strips narrower than { $cm } cm are left of older areas; if the surveys merely differ there, correct them in QGIS
import-base-doubtful = the file does not say when it was exported, so its edits may replace what was committed after that; see `roadledger diff` for these features
import-earlier-edit-stays = an earlier import of this file changed or removed these features, and that stays although the file no longer says so; to take it back, `revert` that import first
import-base-of-another = is not the export that { $returned } was edited from
import-base-of-another-next = Give --base that very export. If you no longer have it, export the same selection again, with --at for the version that was lent.
import-supersede-no-surface = --supersede has done nothing, since the file has no area in a class of the road surface
import-supersede-gap = old areas were marked as removed for road surface that this import has moved, redated or removed; import it with --supersede to cut them anew
import-export-keeps-class = the features under "{ $name }" came from { $class }, and stay in that class
import-base-needs-one-file = --base compares each returned file with one lent file
import-base-needs-one-file-next = Give one of each, or two zips or folders whose files have the same names.

## Doubts about positions

import-needs-zone-next = Name the ledger's plane zone. These features seem to lie in { $prefecture }, zone { $zone }: --crs { $zone }. If not, give your prefecture after --crs.
import-off-tokyo-grid = at sea, off GSI's grids, where the shift from Tokyo Datum is estimated from the coast and may be metres out
import-off-earthquake-grid = off GSI's grid for the 2011 earthquake, so the shift is estimated from the grid's edge, and is none beyond 9 km
import-placeholder-position = positions of 0, 0 or -9999 stand for "unknown", and those features are kept without one
import-degrees-in-zone = states a plane zone, but its coordinates are degrees of latitude and longitude, not metres
import-degrees-in-zone-next = Correct what it states: delete the .prj of a Shapefile, or use Assign Projection in QGIS.

## Tables and the flags for them

import-table-passed-over = passed over { $cause }
import-format-passed-over = passed over a file that { $cause }. { $advice }
import-unknown-role = "{ $role }" is no role for --column
import-role-repeated = --column names { $role } too often
import-role-repeated-next = Give each role once. Only lat and lon take up to three columns: degrees, minutes and seconds.
import-flag-unused = none of the files has a use for { $flag }
import-flag-unused-next = --class and --column are for tables and GIS layers, the roles of a position for tables alone, and --sheet for workbooks.
import-no-such-heading = has no heading "{ $heading }" for { $role }
import-no-such-heading-next = Its headings are { $headings }.
import-remembered-heading-gone = no longer has the heading "{ $heading }", from which its last edition took { $role }
import-choices-not-for-export = is a ledger's export, which says for itself what it holds, so --class and --column are not used
## Slips in an edited export

import-added-row-is-other = new rows share a key or a place with rows that an earlier import of this file added, and are added beside them, since they may be another crew's; remove one of each pair if they are the same
import-added-row-changed = rows that an earlier import of this file added now have other values, which replace those
import-shape-lost = the file has no position for features that had one, so they lose their shapes
import-base-other-stamp = was not exported together with { $base }, so whatever differs between the two is taken as an edit
import-column-of-class = { $column } of { $class }
import-export-adds-columns = an export brings columns that the ledger did not have; to fill one of the ledger's, keep its exported heading, such as removed_on
import-columns-become-text = columns become text for all their features, since a value in the file is not of their type
import-sections-without-distances = sections are kept without distances or a shape, since they lack a route or a length, or follow one that does
import-taken-as-restationed = the rows of these routes fit both their old stations and those that the ledger has given them since, and are taken to be in the new ones; check them with `diff`
import-correction-on-other-stretch = the office's own corrections stay with sections whose length or place this edition changes; check that they are still on the right stretch
