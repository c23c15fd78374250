### JSGI / JPGIS XML.

## What a message is about

jpgis-feature-by-id-and-name = { $tag } "{ $id }" ({ $name })
jpgis-feature-by-name = { $tag } "{ $name }"
jpgis-feature-by-line = { $tag } on line { $line }
jpgis-reference-from-to = { $feature } to { $id }

## The file as a whole

jpgis-unknown-crs = the coordinate system "{ $name }" is unknown
jpgis-unknown-crs-next = Ask the supplier which system it is. These are read: "JGD2011 / (B, L)", "JGD2000 / 9(X, Y)", "fguuid:jgd2011.bl", "公共座標9系" and the like.
jpgis-two-systems = the file has two coordinate systems, "{ $first }" and "{ $second }"
jpgis-two-systems-next = Ask for one file for each system.
jpgis-too-many-classes = the file has more than { $limit } classes
jpgis-too-many-properties = { $tag } has more than { $limit } kinds of property
jpgis-no-features = the file holds no features
jpgis-filler-parcels = some 筆 only fill the map (their 地番 starts with 地区外 or 別図), and are imported too
jpgis-grids-left-out = left out: elevation grids (DEM)

## References

jpgis-repeated-id = two different objects have the id "{ $id }"
jpgis-dangling-reference = the reference to "{ $id }" leads nowhere
jpgis-circular-reference = the reference to "{ $id }" goes round in a loop
jpgis-reference-not-geometry = the reference to "{ $id }" leads to a date, where geometry is due
jpgis-reference-not-date = the reference to "{ $id }" leads to no date
jpgis-reference-not-point = a vertex refers to something that is no point
jpgis-reference-not-curve = a line or ring refers to something that is no curve
jpgis-period-in-period = a period ends in another period
jpgis-too-many-vertices = its references expand to over { $limit } vertices
jpgis-reference-kept-as-text = a reference leads nowhere, and is kept as text
jpgis-underscore-ignored = a reference such as "_cv1" leads nowhere, and was read as "cv1"

## Geometry and values

jpgis-unsupported-geometry = <{ $tag }> is a kind of geometry that cannot be read
jpgis-no-coordinates = <{ $tag }> holds no coordinates
jpgis-not-a-number = <{ $tag }> holds "{ $text }", not a number
jpgis-bad-position =
    { $count ->
        [one] <{ $tag }> has a position of 1 number, where 2 or 3 are due
       *[other] <{ $tag }> has a position of { $count } numbers, where 2 or 3 are due
    }
jpgis-bad-orientation = <{ $tag }> has the orientation "{ $text }", which is neither + nor -
jpgis-bad-arc =
    { $count ->
        [one] an arc cannot have 1 point
       *[other] an arc cannot have { $count } points
    }
jpgis-open-ring = a ring does not close: there is a gap of { $gap } m at { $north } { $east }
jpgis-curves-do-not-meet = two of its curves do not meet: there is a gap of { $gap } m at { $north } { $east }
jpgis-curve-reversed = a curve runs against its stated orientation, and was turned round
jpgis-gap-closed = a gap of under 1 mm between curves was closed
jpgis-flat-ring = a ring encloses no area
jpgis-keyhole-ring = a ring goes out and back along one edge, and is kept as drawn
jpgis-arc-linearized = an arc was drawn as a line within 5 mm of it
jpgis-second-geometry = { $property } is a second geometry, and is kept as WKT text in the file's coordinates
jpgis-misfit-kept = { $column } is not { $expected }, and is kept as written

## Export

jpgis-local-coordinates = local coordinates have no latitude and longitude, so they are written as metres
jpgis-characters-replaced = characters that XML cannot hold were replaced by U+FFFD
jpgis-design-left-out = { $class }: the exact design is left out, and only geometry and columns are written
jpgis-extras-left-out = { $class }: details that only the source's format holds are left out
jpgis-m-values-left-out = { $class }: M values are left out
jpgis-damaged-metadata = the JPGIS metadata that is stored with dataset "{ $dataset }" is damaged
jpgis-damaged-metadata-next = Run `roadledger verify`, which says whether the ledger is damaged.
