### Tables: their headings and cells, the syntax of CSV, and the dBASE table of a Shapefile.

## Headings and cells

table-line = line { $line }
table-ambiguous-axes = X and Y are ambiguous: X is north in Japanese surveying, but east in GIS
table-not-a-number = { $heading } is "{ $text }", which is not a number
table-not-a-number-next = Mend that cell.
table-totals-left-out = left out: rows of totals
table-rows-without-position = rows without a position are kept without one
table-line-apart = line { $line }, by { $metres } m
table-cell = { $heading } "{ $text }"
table-empty = holds no table
table-no-geometry-headings = no heading names a position; the headings are { $headings }
table-no-geometry-headings-next = Name the columns: --column lat=HEADING --column lon=HEADING for degrees, north= and east= for metres, wkt= for shapes, or route= and from= for stations. For a table of sections or of routes, give --class road_section or --class route. In a table without headings, give their numbers, such as --column "north=#2".
table-ambiguous-axes-next = If X is north, give --column "north={ $x }" --column "east={ $y }". If it is east, give them the other way round.
table-x-taken-as-north = X is taken as north, as in a surveyor's list; if it is east, give --column "east={ $x }" --column "north={ $y }"
table-strange-heading = the heading "{ $heading }" says something that is not understood, which may change what its numbers mean
table-several-positions = has several positions, such as { $headings }, and does not say which is the row's own
table-position-flags = If those columns are the position, give { $flags }.
table-position-not-used = another position is not used, since { $cause }
table-prefix-passed-over = { $north } and { $east } are taken as the position, although "{ $prefix }" is not understood
table-half-a-position = --column names only one of the two coordinates
table-half-a-position-next = Give both lat and lon, or both north and east, with headings that the table has.
table-taken-as-degrees = { $lat } and { $lon } hold degrees, and are taken as latitude and longitude
table-whole-degrees = { $lat } and { $lon } hold only whole degrees, which may be up to 140 km out
table-whole-degrees-next = If the minutes and seconds have columns of their own, name all three in order: --column lat=DEGREES --column lat=MINUTES --column lat=SECONDS, and so for lon.
table-looks-packed = { $lat } and { $lon } are taken as decimal degrees, but look like degrees, minutes and seconds (35.404812 for 35°40′48.12″); if so, give --column "lat_dms={ $lat }" --column "lon_dms={ $lon }"
table-not-an-angle = { $heading } is "{ $text }", which is not degrees, minutes and seconds
table-positions-disagree = the position is taken from { $taken }, but { $other } say otherwise
table-line-is-point = rows whose start and end are one place, or that lack one of them, become points
table-unknown-system = { $heading } is "{ $text }", which is not understood as a coordinate system
table-unknown-system-next = Write it as 第9系, JGD2011 or EPSG:6677. If the column means something else, give --column { $role }= with nothing after it.
table-remark-used = the zone or datum is taken from "{ $text }"; if that is about something else, give --column zone= --column datum=
table-remark-not-used = "{ $text }" names a zone or a datum, but not plainly the table's, and is not used; --crs says which the table is in
table-remarks-disagree = its titles and notes name different zones or datums: { $texts }
table-remarks-disagree-next = Give each row its system in a column 座標系 or 測地系. If all are in one, give --column zone= --column datum= and name it with --crs.
table-remark-says-packed = a title or note speaks of degrees, minutes and seconds, but the positions could be that or decimal degrees
table-remark-says-packed-next = For degrees, minutes and seconds, give --column "lat_dms={ $lat }" --column "lon_dms={ $lon }". For decimal degrees, give lat= and lon= instead.
table-blank-system = rows with nothing under { $heading } are taken to be in the system of the row before, or else of the first that has one
table-blank-datum = { $heading } is blank here, while other rows are on the Tokyo Datum, which lies 450 m from the world datum
table-blank-datum-next = Fill it in for every row that has a position.
table-second-table = another table starts here, with other headings
table-second-table-next = Put each table in a sheet or a file of its own.
table-row-in-cell = a cell holds what looks like a whole row; a lone quotation mark may have swallowed it
table-heading-twice = is an export in which two columns are headed "{ $heading }"
table-heading-twice-next = Give the column that was added a heading of its own.
table-export-without-shapes = is an export whose columns for the shape have been removed
table-export-without-shapes-next = Put WKT, or north and east, back, or export again and repeat the edits there.
table-h-taken-as-height = { $heading } is taken as the height above sea level, and kept as a column too; if it is a size, give --column height=
table-taken-as-zone = the column { $heading } is taken as each row's plane zone; if it means something else, give --column zone=
table-notes-left-out = left out: rows of notes
table-dittos-replaced = ditto marks are replaced by the value above them
table-placeholders = placeholders among numbers or dates are taken as no value
table-cells-beside-left-out = left out: cells to the right of the last heading
table-changed-while-read = changed while it was being read

## CSV

table-too-many-cells =
    { $count ->
        [one] the row has { $cells } cells, but there is 1 heading
       *[other] the row has { $cells } cells, but there are { $count } headings
    }
table-too-many-cells-next = Put quotation marks around a value that holds the delimiter.
table-row-too-long = the row has over { $cells } cells or { $mebibytes } MiB
table-row-too-long-next = Look for a quotation mark that is never closed.
table-unclosed-quote = a quotation mark is never closed
table-unclosed-quote-next = Mend that row, or ask for a whole copy.
table-row-not-text = the row is not text
table-cut-short = the file ends in the middle of a row
table-cut-short-next = Ask for a whole copy.
table-geometry-too-long = geometries are too long for a cell in Excel, which would cut them on saving

## dBASE

table-dbf-damaged = the table is damaged or cut short
table-dbf-too-few-rows =
    { $count ->
        [one] has 1 row, but there are more shapes
       *[other] has { $count } rows, but there are more shapes
    }
table-dbf-too-many-rows =
    { $count ->
        [one] has 1 row, but there are fewer shapes
       *[other] has { $count } rows, but there are fewer shapes
    }
table-dbf-row-count-next = Ask for all the files of the Shapefile from one save.
table-dbf-wrong-encoding = row { $row }: "{ $text }" is not { $encoding } text
table-dbf-wrong-encoding-next = Put the name of its encoding in a .cpg file beside it.
table-dbf-deleted-rows = left out: rows that are marked as deleted
table-dbf-memo-field = left out: the memo or binary field { $field }
## Workbooks

table-sheet = sheet "{ $name }"
table-sheet-left-out = left out: { $cause }
table-hidden-sheets-left-out = left out: hidden sheets, unless --sheet names one
table-no-sheet = has no sheet "{ $name }"
table-no-sheet-next = { $suggestion } Choose one with --sheet NAME, or all with --sheet "".
table-merged-cells-repeated = cells that are merged over several rows are repeated in each
table-workbook-damaged = the workbook is damaged: { $cause }
table-workbook-damaged-next = Open it in Excel and save it again, or ask for a whole copy.
table-workbook-too-large = has over { $cells } cells or { $gibibytes } GiB of text, or a row that is too long
table-too-many-rows = { $class } has more features than the { $limit } rows that a sheet can hold
table-too-many-rows-next = Export a part at a time, by route or by area.
table-sheet-dropped = the sheet "{ $name }" of its last edition is now hidden, not chosen or without positions, so all its features would be removed
table-sheet-dropped-next = Show or mend the sheet. To import another sheet beside it, give that a name of its own with --dataset NAME. To remove the features, name this dataset with --dataset.
table-cell-in-line = line { $line }, { $heading } "{ $text }"
