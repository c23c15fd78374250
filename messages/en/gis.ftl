### GIS files: what they have in common, then GeoJSON, GeoPackage and Shapefile.

gis-damaged-next = Ask for a whole copy.

## What a message is about

gis-feature-number = feature { $number }
gis-record-number = record { $number }
gis-layer-row = layer "{ $layer }", row { $number }
gis-quoted-value = "{ $value }"

## Coordinate systems

gis-unknown-crs = the coordinate system "{ $name }" is unknown
gis-unknown-crs-next = Save the layer in a Japanese plane zone, or in JGD2011 latitude and longitude.
gis-foreign-crs = { $name } is not a Japanese plane zone, so it counts as local; QGIS can reproject the layer

## Fields and geometry

gis-too-many-fields = layer "{ $layer }" has more than { $limit } fields
gis-too-many-fields-next = Remove the fields that the ledger does not need.
gis-misfit-kept = { $class }: values of { $column } that are not { $expected } are kept as written
gis-misfit-moved = { $class }: values of { $column } that are not { $expected } are kept in { $other }
gis-wrong-geometry-kind = { $class }: features have a kind of geometry that the class should not
gis-open-ring = a ring does not close: it starts at east { $start_east }, north { $start_north } and ends at east { $end_east }, north { $end_north }
gis-open-ring-next = Close it, for example with Fix Geometries in QGIS.
gis-degenerate-ring = rings with fewer than three corners enclose nothing
gis-design-left-out = { $class }: written as drawn, without the exact design
gis-extras-left-out = { $class }: written without the details that fit no column
gis-m-values-left-out = left out: the M values of shapes
gis-m-values-not-written = geometries are written without their M values

## GeoJSON

gis-not-geojson = is not GeoJSON: { $cause }
gis-not-geojson-next = Mend that line.
gis-geojson-no-features = is JSON, but holds no GeoJSON features
gis-geojson-no-features-next = Save the layer as GeoJSON.
gis-geojson-bad-feature = an item is not a GeoJSON Feature: { $cause }
gis-geojson-bad-feature-next = Mend that feature.
gis-geojson-bad-geometry = the geometry is not GeoJSON: { $cause }
gis-geojson-not-degrees = its coordinates are not the degrees that GeoJSON should have, and are taken as metres east and north
gis-geojson-datum-shifted = positions are shifted from { $datum } to JGD2011, which stands for WGS 84
gis-geojson-local = local coordinates are written in metres, which other programs may take for degrees

## The $cause of a failure to read GeoJSON

gis-geojson-no-type-or-geometry = it has neither that type nor a geometry
gis-geojson-unknown-type = the type "{ $name }" is unknown
gis-geojson-short-position = a position needs two numbers
gis-geojson-too-deep = collections nest too deeply
gis-json-cut-short = the file is cut short
gis-json-missing-punctuation = a comma, a colon, a quotation mark or a closing bracket is missing
gis-json-bad-value = a value is missing, or is a word that JSON does not have, such as NaN
gis-json-bad-name = the name of a member is missing, or is not in double quotation marks
gis-json-bad-number = a number is wrongly written, or too large
gis-json-control-character = a text holds a line break or another control character
gis-json-bad-escape = a backslash in a text starts no valid escape
gis-json-trailing-comma = a comma follows the last item
gis-json-trailing-text = there is more text after the end of the JSON
gis-json-too-deep = lists and objects nest too deeply
gis-json-missing-member = the member "{ $name }" is missing
gis-json-repeated-member = the member "{ $name }" is there twice
gis-json-wrong-type = a value is of the wrong kind, such as text for a number, or a list that is nested to the wrong depth

## GeoPackage

gis-not-a-geopackage = is a database, but not a GeoPackage
gis-not-a-geopackage-next = Save its layers as a GeoPackage.
gis-rasters-left-out = left out: raster and tile layers
gis-views-left-out = left out: views, unless they are saved as layers
gis-curves-linearized = curved geometries are drawn in straight pieces within 5 mm, without M values
gis-bad-geometry-next = Mend or delete that feature in QGIS.
gis-not-wkb = the geometry is not WKB
gis-unknown-wkb-type = the geometry has the unknown type { $code }
gis-bad-curve-part = a part of a curve is not a line
gis-bad-surface-part = a part of a surface is not an area
gis-incomplete-arc = an arc lacks one of its three points
gis-too-many-arc-vertices = its arcs would need more than { $limit } vertices
gis-writing-stopped = writing has stopped

## Shapefile

gis-shapefile-damaged = the Shapefile is damaged or cut short: { $cause }
gis-shapefile-bad-header = the .shp or the .shx does not start as it should
gis-shapefile-bad-length = a stated length or number of points cannot be right
gis-unknown-shape-type = the shape type { $code } is unknown
## What is assumed or mended

gis-datum-assumed = no datum is stated for its latitudes and longitudes, so { $datum } is assumed
gis-world-datum-assumed = the world datum is stated without its year, so { $datum } is assumed
gis-system-completed = states only a part of its coordinate system, and is taken to be in { $crs }
gis-meridian-rounded = its central meridian { $meridian } is taken for that of zone { $zone }, rounded
gis-wrong-ellipsoid = its coordinate system names the datum "{ $datum }", but has the ellipsoid of another
gis-heights-filled = shapes lack the height of some vertices, which is taken from their neighbours along the line
gis-heights-left-out = left out: the heights of shapes in which a whole part has none
gis-rings-rewound = areas have rings that run the wrong way round, so their holes are told by which ring lies in which
gis-shapefile-no-dbf = { $stem }.dbf is not beside it, so its features come without attributes
gis-no-supplement = { $stem }.roadledger is not beside it, so names and values that a Shapefile shortens are taken as they stand
gis-supplement-damaged = is damaged, so the names and values that were shortened cannot be restored
gis-names-shortened = names of columns are shortened to ten bytes; `import` restores them from the .roadledger files
gis-name-shortened = { $column } as { $field }
gis-values-shortened = { $class }: values are cut to 254 bytes; `import` restores them from the .roadledger files
gis-written-in-utf8 = layers with characters that CP932 lacks are written in UTF-8
gis-shapefile-many-fields = { $class } has more than the { $limit } fields that some programs can read
gis-shapefile-too-wide = { $class } has more columns than a Shapefile can hold
gis-shapefile-too-wide-next = Export it as a GeoPackage.
gis-shapefile-too-large = { $class } would take more than the 2 GiB that a Shapefile can hold
gis-shapefiles-are-zipped = Shapefiles are written together into one zip
gis-shapefiles-are-zipped-next = Give the name { $file }.
gis-export-without-dbf = is an export, but { $stem }.dbf, which has its uids, is not beside it
gis-cut-value-edited = values that the export had cut short were edited, so their ends are lost; `roadledger diff` shows them
gis-not-a-station = values that are no station are kept in { $other }, and their rows have no shape
gis-not-an-offset = values that are no offset are kept in { $other }, and their rows are drawn on the route itself
gis-taken-as-station-number = bare numbers under this heading are taken as station numbers, and not as metres
gis-offset-not-used = rows are drawn on the route itself; to move them sideways, give `--column "offset={ $heading }"`
gis-may-be-sections = "{ $layer }" is kept as a class of its own, which `totals` does not count; if it holds the sections of the ledger, give `--class road_section`
gis-may-be-routes = the shapes in "{ $layer }" are no routes to count stations along; if they are the centre lines, give `--class centre_line`
gis-counted-from-last-number = stations that begin with + are counted from the station number before them
gis-side-unclear = sides that are neither 左 nor 右, or that the offset contradicts, are not used; an offset without a side is drawn to the right
gis-usage-not-read = the column "{ $heading }" is kept, but `totals` does not read it and counts these sections as 実延長; give such a stretch a row of its own with its 供用区分, or name that column with `--column usage=HEADING`
gis-several-for-column = several columns could be { $column }; "{ $taken }" is taken, and "{ $other }" is kept beside it
