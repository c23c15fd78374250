### Tables: their headings and cells, the syntax of CSV, and the dBASE table of a Shapefile.

## Headings and cells

table-line = line { $line }
table-no-geometry-headings = no row of headings names a WKT column or a pair of coordinates
table-no-geometry-headings-next = Head the columns WKT, or lat and lon (緯度, 経度), or north and east (X座標, Y座標).
table-ambiguous-axes = X and Y are ambiguous: X is north in Japanese surveying, but east in GIS
table-ambiguous-axes-next = Head the two columns north and east, or X座標 and Y座標 if X is north.
table-x-taken-as-north = X is taken as north, as in a surveyor's list; if it is east, head the columns east and north
table-not-a-number = { $heading } is "{ $text }", which is not a number
table-not-a-number-next = Mend that cell.
table-totals-left-out = left out: rows of totals
table-rows-without-position = rows without a position are kept without one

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
table-changed-while-read = it changed meanwhile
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
