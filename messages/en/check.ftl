### Findings, the rules that they break, and what `check` prints. Those of designs and plans are in their own files.

## Files

check-mend-line = Mend it at that line.
check-nothing-to-check = holds no design, plan or map. Check that the delivery is whole.

## The folders and file names of a delivery

check-folder-name-characters = the folder "{ $name }" must be named in half-width capitals and digits. Rename it.
check-folder-not-listed = the folder "{ $name }" is not one that the rules list. { $suggestion }
check-documents-missing = BIMCIM/DOCUMENT lacks { $names }. Add what is missing.
check-path-too-long = the path has { $bytes } bytes, and may have { $limit }. Shorten its names.
check-file-name-characters = the file name holds "{ $characters }". Use half-width letters and digits, and JIS X 0208 for the rest.
check-document-misnamed = this document is named like { $example }. Rename it.
check-plan-not-p21 = a completion plan is delivered as P21 or P2Z. Save it so.
check-index-misplaced = BIMCIM holds no index file. Move it to the root of the delivery.
check-design-misplaced = a design belongs in ALIGNMENT_GEOMETRY, and terrain in LANDSCAPING, under BIMCIM/BIMCIM_MODEL. Move it.
check-plan-misplaced = a completion plan belongs in DRAWINGF. Move it there with its SAF.
check-saf-without-drawing = this SAF has no drawing of its name beside it. Put the two together.
check-file-directly-in-bimcim = BIMCIM itself holds only folders. Move the file into one of them.
check-document-misplaced = this document belongs in BIMCIM/DOCUMENT. Move it there.

## One feature's values. $subject names the feature, $heading is the catalogue's Japanese name for $column.

check-outside-crs = { $subject } lies far outside { $crs }. Check the unit and the order of its coordinates.
check-removed-before-installed = { $subject } was removed ({ $removed }) before it was installed ({ $installed }). Correct the dates.
check-gis-id-repeated = { $subject } has the GIS_ID "{ $id }", as another of its class has. Give each its own.
check-value-missing = { $subject } has no { $heading } ({ $column }). Enter it.
check-value-invalid = { $subject } has "{ $text }" for { $heading } ({ $column }). Enter { $expected }.
check-geometry-missing = { $subject } has no geometry, but { $class } is { $expected }. Redraw it, or correct its class.
check-geometry-wrong-kind = { $subject } is { $found }, but { $class } is { $expected }. Redraw it, or correct its class.
check-kind-point = a point
check-kind-line = a line
check-kind-area = an area
check-kind-mixed = a mixture of shapes
check-kind-either = { $one } or { $other }

## One feature's lines and rings

check-line-without-length = { $subject } has a line of no length. Delete it.
check-vertex-repeated = { $subject } repeats a vertex. Delete the repeats ({ $count } in this line).
check-ring-open = { $subject } has a ring with a gap of { $gap } m. End it where it starts.
check-ring-without-area = { $subject } has a ring that encloses no area. Redraw or delete it.
check-meets-itself = { $subject } crosses or touches itself. Redraw it there.
check-hole-outside-ring = { $subject } has a hole that is not inside its outer ring. Move the hole, or make it an area of its own.
check-hole-meets-ring = { $subject } has a hole that meets another ring. Keep the rings apart.
check-hole-in-hole = { $subject } has a hole inside another hole. Make it an area of its own.

## Features compared with each other

check-drawn-twice = { $subject } lies exactly on { $other }. Delete one of the two.
check-areas-overlap = { $subject } overlaps { $other } by { $area } m². Give them one shared boundary, or cut a hole.
check-unexpected-neighbour = { $subject } is next to { $other }, and { $class } seldom borders { $other_class }. Check the class of each.
check-carriageway-joins-many = { $subject } joins { $count } other carriageways. If it is a junction, make it 車道交差部.
check-narrow-gap = { $subject } borders a gap about { $width } mm wide. Snap the boundaries together.
check-near-miss = { $subject } misses { $other } by { $gap } mm. Snap the boundaries together.
check-hole-in-road-surface = { $subject } borders a hole of { $area } m² in the road surface. If that is road, draw it.
check-sidewalk-interrupted = { $subject } stops { $gap } m short of the next sidewalk. If a side road cuts it there, draw that too.
check-stop-line-outlined = { $subject } is a closed outline. Draw the centre of the paint.
check-crosswalk-in-stripes = { $subject } is one of { $count } narrow stripes. Draw one area round the whole crossing.
check-marking-in-dashes = { $subject } is one of { $count } short lines in a row. Draw a dashed marking as one unbroken line.

## Each rule's short title, and what it finds

check-rule-unreadable = Unreadable file
check-rule-unreadable-finds = A file that is broken, or is in no format that roadledger reads
check-rule-broken-reference = Broken reference
check-rule-broken-reference-finds = A reference in JPGIS XML that loops or leads nowhere
check-rule-off-the-map = Coordinates out of range
check-rule-off-the-map-finds = Coordinates that cannot be in the stated system
check-rule-implausible-position = Doubtful position
check-rule-implausible-position-finds = Degrees given as metres, a feature far from all the others or at 0, 0, or data far outside its zone
check-tolerance-implausible-position = 100 to 200 km
check-rule-repeated-layer = Layer delivered twice
check-rule-repeated-layer-finds = A layer with as many features as one in another file, in the same places
check-tolerance-repeated-layer = 0.2 m
check-rule-missing-attribute = Missing attribute
check-rule-missing-attribute-finds = A required attribute with no value
check-rule-bad-value = Wrong attribute value
check-rule-bad-value-finds = A value that is not of its type, code list or calendar, or a removal before the installation
check-rule-duplicate-gis-id = Duplicate GIS_ID
check-rule-duplicate-gis-id-finds = Two features of one class with one GIS_ID
check-rule-wrong-geometry = Wrong kind of geometry
check-rule-wrong-geometry-finds = A feature with no geometry, or with a kind that is not its class's
check-rule-open-ring = Area not closed
check-rule-open-ring-finds = A ring, or the boundaries of an area, that does not close
check-rule-zero-length = Element of no length
check-rule-zero-length-finds = A repeated vertex, a line with no length, or a ring with no area
check-rule-self-intersection = Self-intersection
check-rule-self-intersection-finds = A line or ring that crosses or touches itself
check-rule-hole-outside = Hole outside its area
check-rule-hole-outside-finds = A hole that is not inside its outer ring
check-rule-hole-touching = Hole crossing or touching
check-rule-hole-touching-finds = A hole that crosses or touches another ring of its area
check-rule-hole-nested = Nested hole
check-rule-hole-nested-finds = A hole inside another hole
check-rule-duplicate-element = Duplicate element
check-rule-duplicate-element-finds = Two boundaries, or two features of one class, at one place
check-rule-overlap = Overlapping road surface
check-rule-overlap-finds = Two areas of the road surface that overlap in plan
check-rule-adjacency = Unexpected neighbours
check-rule-adjacency-finds = Neighbours that the catalogue does not expect, such as an island beside a sidewalk
check-rule-sliver = Hairline gap
check-rule-sliver-finds = A hairline gap between areas of the road surface
check-rule-surface-gap = Missing road surface
check-rule-surface-gap-finds = A small hole in the road surface, or a gap where a side road cuts a sidewalk
check-rule-closed-stop-line = Stop line drawn as an outline
check-rule-closed-stop-line-finds = A stop line drawn as the outline of its paint
check-rule-striped-crosswalk = Crosswalk drawn as stripes
check-rule-striped-crosswalk-finds = A crosswalk drawn stripe by stripe
check-rule-dashed-marking = Lane marking drawn as dashes
check-rule-dashed-marking-finds = A lane marking drawn dash by dash
check-rule-junction-as-carriageway = Intersection classed as carriageway
check-rule-junction-as-carriageway-finds = A carriageway that three or more others end at, as they would at an intersection
check-rule-folder-name = Wrong folder name
check-rule-folder-name-finds = A folder in a delivery whose name is not in half-width capitals and digits. A folder that the rules do not list is a warning
check-rule-file-name = Wrong file name
check-rule-file-name-finds = A document whose name or format is not the prescribed one
check-rule-missing-document = Missing document
check-rule-missing-document-finds = A BIMCIM folder without one of its prescribed documents
check-rule-misplaced-file = File in the wrong folder
check-rule-misplaced-file-finds = A design, plan or index file in a folder that is not meant for it
check-rule-long-path = Path too long
check-rule-long-path-finds = A path that is too long, counted in Shift_JIS from the root of the delivery
check-rule-bad-character = Character not allowed
check-rule-bad-character-finds = A character that deliveries may not use, such as ① or half-width katakana

## Where the rules come from

check-source-characters = J-LandXML 1.6, 3-3-1; BIM/CIM delivery rules (2022), 3
check-source-delivery-documents = BIM/CIM delivery rules (2022), 1.3
check-source-delivery-file-names = BIM/CIM delivery rules (2022), 2.1
check-source-delivery-folders = BIM/CIM delivery rules (2022), 2
check-source-exchange-checks = 2005 exchange specification, 5 (4)
check-source-exchange-road-surface = 2005 exchange specification, 3 (3)
check-source-exchange-table-11 = 2005 exchange specification, table 11
check-source-exchange-table-4 = 2005 exchange specification, table 4
check-source-exchange-table-6 = 2005 exchange specification, table 6
check-source-exchange-table-7 = 2005 exchange specification, table 7
check-source-file-places = BIM/CIM delivery rules (2022), 2; 2005 exchange specification, table 13
check-source-jpgis = JPGIS 1.0
check-source-practice = common practice

## Their tolerances

check-tolerance-1-mm = 1 mm
check-tolerance-zero-length = 0.01 mm
check-tolerance-sliver = 1 mm to 5 cm
check-tolerance-surface-gap = under 100 m²; under 15 m
check-tolerance-striped-crosswalk = 3 or more, under 0.7 m wide, within 1 m
check-tolerance-dashed-marking = 3 or more in line, under 10 m long, within 13 m
check-tolerance-long-path = 255 bytes

## What the command prints

check-progress = Checking
check-json-with-format = --json and --format both ask for the standard output
check-json-with-format-next = Add --output FILE.
check-severity-error = error
check-severity-warning = warning
check-place-line = line { $line }
check-place-figure = figure { $figure }
check-place-position = north { $north }, east { $east }
check-found-in-files = Found { $errors } { $errors ->
        [one] error
       *[other] errors
    } and { $warnings } { $warnings ->
        [one] warning
       *[other] warnings
    } in { $files } { $files ->
        [one] file
       *[other] files
    }.
check-found-in-ledger = Found { $errors } { $errors ->
        [one] error
       *[other] errors
    } and { $warnings } { $warnings ->
        [one] warning
       *[other] warnings
    } in the ledger.
check-not-opened = { $summary } Not opened: { $kinds }.
check-summed-up = Only the first { $count } findings of each rule are listed. For all of them, give --all, --json or --output FILE.csv.
