### Features, values, geometry and coordinate systems, also as a GeoPackage stores them.

model-feature-named = { $class } "{ $name }"
model-feature-by-uid = { $class } { $uid }
model-crs-local = local coordinates
model-crs-plane = { $datum } zone { $zone } ({ $code })
model-crs-geographic = { $datum } latitude and longitude ({ $code })
model-datum-tokyo = Tokyo

## The next step after a name that is not known

model-suggest-none = There are none.
model-suggest-nearest = Did you mean "{ $name }"?
model-suggest-all = There are: { $names }.
model-suggest-first = There are: { $names } …

## Kinds of geometry, as nouns without an article

model-kind-any = mixed geometry
model-kind-point = point
model-kind-line = line
model-kind-polygon = area
model-kind-multi-point = multi-part point
model-kind-multi-line = multi-part line
model-kind-multi-polygon = multi-part area
model-kind-collection = geometry collection

## Types of column, as the noun for one value

model-type-boolean = true or false
model-type-integer = a whole number
model-type-real = a number
model-type-text = text
model-type-date = a date
model-type-date-time = a date and time
model-type-blob = binary data

## What a user types

model-unknown-side = "{ $text }" names no side
model-unknown-side-next = Give ours, theirs, UID=ours or UID=theirs.
model-unknown-crs = "{ $text }" is not a Japanese coordinate system
model-unknown-crs-next = Give a plane zone from 1 to 19, such as 9, JGD2000/9 or EPSG:6677, or a prefecture such as 香川県, or give local.
model-crs-not-convertible = { $from } cannot be turned into { $to }

## Stored bytes

model-data-cut-short = the data is cut short or damaged
model-text-not-utf8 = a text is not UTF-8
model-not-a-geometry-blob = the geometry is not a GeoPackage blob
model-not-wkb = the geometry is not WKB
model-geometry-has-curves = the geometry holds curves, which a layer cannot
model-geometry-unknown-type = the geometry has the unknown type { $code }
model-geometry-mixed-parts = a part of the geometry is of another kind than the whole
model-coordinate-not-finite = a coordinate is not a finite number

## Well-known text

model-wkt-has-curves = the WKT holds curves
model-wkt-has-curves-next = Save the layer as a GeoPackage, whose curves can be read.
model-wkt-bad-brackets = "{ $text }" is not WKT: its brackets do not pair up, or nest too deeply
model-wkt-unknown-kind = "{ $text }" is not WKT: it names no known kind of geometry
model-wkt-malformed = "{ $text }" is not WKT: a position has too few or too many numbers, or a comma or bracket is out of place
model-wkt-next = Mend it, as in POINT (east north) or POLYGON ((east north, …)). A spreadsheet cuts a cell short at 32,767 characters.
model-several-zones = { $prefecture } has several plane zones: { $zones }
model-several-zones-next = Give the number of the zone that your area is in.
model-stray =
    { $count ->
        [one] { $feature } lies { $km } km from the other features; check its coordinates
       *[other] { $count } features, such as { $feature }, lie { $km } km from the others; check their coordinates
    }
model-outside-zone = lies about { $km } km outside the land of { $crs }, nearest to { $prefecture } (zone { $zone }); check the zone, and that north and east are not swapped
model-degrees-as-metres = its coordinates are taken as metres, but look like degrees of latitude and longitude
model-layer-repeated = { $class } has as many features as in { $other }, in the same places, and seems to be the same layer delivered again
model-at-origin =
    { $count ->
        [one] { $feature } lies at the zone's origin, far from the other features; its position is probably 0, 0 for "unknown", or in degrees
       *[other] { $count } features, such as { $feature }, lie at the zone's origin, far from the others; their positions are probably 0, 0 for "unknown", or in degrees
    }
