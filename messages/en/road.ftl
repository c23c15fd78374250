### Alignments, stations, cross sections, surfaces, derived data and the catalogue.

## What a message is about, and its examples

road-subject-alignment = alignment "{ $name }"
road-subject-route = route "{ $name }"
road-subject-dataset = dataset "{ $name }"
road-subject-class = class "{ $key }"
road-subject-element = element { $number }
road-subject-section = the cross section at { $station }
road-range = { $from } to { $to }
road-gap-at = { $metres } m at { $place }
road-class-from = { $class } from { $station }
road-choices-cut-short = { $names } …

## Designs that cannot be computed with

road-invalid-design-next = Correct the design in the program that made it, and export it again.
road-impossible-number = { $number } is not a possible coordinate, height or distance
road-alignment-too-long = it is longer than { $km } km, or its curves need more than { $vertices } vertices
road-spiral-without-length = a spiral has no length, or a negative one
road-arc-without-radius = an arc starts at its centre
road-curve-too-tight = a curve { $length } m long cannot have a radius of { $radius } m
road-arc-radius-too-small = an arc of radius { $radius } m cannot join points { $chord } m apart
road-profile-backwards = the profile "{ $name }" runs backwards, from the distance { $from } to { $to }
road-surface-missing-point = a face or the outline names a point that the surface lacks
road-definition-damaged = its stored definition is damaged, or comes from a newer roadledger
road-definition-damaged-next = Run `roadledger verify`, and update roadledger if that finds nothing.

## Designs that are drawn only in part

road-alignment-without-elements = alignments without horizontal elements are kept without a geometry
road-transition-approximated = { $kind } transitions are kept and drawn approximately, and `locate` refuses them
road-elements-apart = elements of an alignment do not meet, and stations do not count the gap
road-section-beyond-ends = cross sections beyond the ends of their alignment are kept without a geometry
road-surface-tangled = surfaces whose faces are tangled or in countless parts are outlined by their convex hull

## Choosing a route

road-no-route = there is no route
road-no-route-next = Import a design with an alignment, or a layer of centre lines (centre_line).
road-no-such-route = there is no route "{ $name }"
road-dataset-without-route = the dataset "{ $dataset }" has no route
road-dataset-without-route-next = `roadledger info` lists the routes and their datasets.
road-route-not-in-dataset = the dataset "{ $dataset }" has no route "{ $name }"
road-several-routes = there are { $count } routes
road-several-routes-next = Choose one with --route: { $names }.
road-routes-of-one-name = { $count } routes are called "{ $name }"
road-routes-of-one-name-next = Choose one with --dataset: { $datasets }.
road-routes-of-one-name-uid-next = Rename one, or give its uid to --route: { $uids }.
road-no-course = it has no horizontal geometry
road-no-course-next = Choose another route with --route.

## Stations and kilometre points

road-not-a-station = "{ $text }" is not a station
road-not-a-station-next = Write it as No.17+5.25, STA.3+50, 12.3kp, or a cumulative distance such as 345.25.
road-station-repeated = a brake repeats { $station }: it lies at the distances { $earlier } and { $last }
road-station-repeated-next = Give the cumulative distance that you mean in place of the station.
road-station-skipped = a brake skips { $station }: the stations jump from { $back } to { $ahead }
road-station-skipped-next = Give a station outside the jump, or the brake's own distance, { $distance }.
road-station-beyond-ends = { $station } lies beyond its ends
road-position-beyond-ends = the position lies beyond its ends
road-range-beyond-ends = the range lies beyond its ends
road-beyond-ends-next = The route runs from { $first } to { $last }, which are the distances { $start } to { $end }.
road-kp-repeated = the mile posts repeat { $km }kp: it lies at the distances { $earlier } and { $last }
road-kp-repeated-next = Give the cumulative distance that you mean in place of the kilometre point.
road-no-mile-post = no mile post stands within { $reach } m of it, so { $km }kp cannot be placed
road-no-mile-post-next = Import mile posts that have a distance_km, or give a station or a cumulative distance.
road-kp-skipped = its mile posts jump over { $km }kp
road-kp-skipped-next = Check distance_km of the posts on either side, or give a cumulative distance.
road-kp-outside = { $km }kp is not between its mile posts, which run from { $lowest }kp to { $highest }kp
road-kp-outside-next = Give a kilometre point in that range, or a cumulative distance.

## Positions beside a route

road-impossible-place-next = Give it in metres.
road-no-degrees = the ledger has local coordinates, which have no latitude and longitude
road-no-degrees-next = Give the position with --north and --east.
road-outside-japan = latitude { $lat } and longitude { $lon } lie outside Japan
road-outside-japan-next = Give decimal degrees, such as --lat 35.68 --lon 139.77.
road-position-far-away = the position lies { $km } km away from it
road-position-before-start = the position lies { $metres } m before its start, { $station }
road-position-past-end = the position lies { $metres } m past its end, { $station }
road-position-off-route-next = Check the route, and that north (X) and east (Y) are not swapped.
road-inexact-transition = { $station } lies on a { $kind } transition, and only clothoids can be computed
road-inexact-transition-next = Ask for a place outside { $from } to { $to }.
road-impossible-width = { $width } is not a possible width
road-impossible-width-next = Give the metres on each side of the route, from 0 to { $limit }.

## Deriving road base data

road-nothing-to-derive = it is no alignment with a course, so nothing can be derived from it
road-nothing-to-derive-next = Import a design (J-LandXML), and name its alignment with --route.
road-too-many-components = its surface has more than { $limit } components
road-too-many-components-next = Give the shapes that are not the road's surface a desc such as 路床面.
road-components-left-out = components that belong to no road base class were left out
road-only-centre-line-derived = only the centre line was derived: areas need two cross sections with J-LandXML components such as Carriageway
road-areas-self-overlap = areas that run over themselves were merged where they do; check them
road-sections-far-apart = areas were swept between sections over { $metres } m apart; look for bridges and tunnels
road-component-tapered = a component that the next section lacks was narrowed to nothing between the two
road-sections-passed-over = sections off the route, or with no road base component, were passed over

## The values that an attribute accepts

road-expected-code = { $code } ({ $label })
road-expected-codes = one of { $codes }

## A user's own catalogue

road-catalogue-next = Mend that entry. `roadledger catalogue` prints a sound table.
road-catalogue-not-toml = the text here is not valid TOML
road-catalogue-unknown-field = unknown field `{ $name }`, expected one of { $known }
road-catalogue-missing-field = missing field `{ $name }`
road-catalogue-field-repeated = a field is given twice
road-catalogue-wrong-type = the value has the wrong type for its field
road-catalogue-bad-xml-tag = "{ $text }" cannot be the name of an XML element
road-catalogue-bad-colour = "{ $text }" is not a colour such as "#9aa0a6"
road-catalogue-not-common = a common column is one of { $columns }
road-catalogue-name-taken = an earlier class already has the name "{ $name }"
road-catalogue-unnamed = it needs a key and a Japanese name
road-catalogue-key-reserved = that key is a design or drawing layer
road-catalogue-bad-geometry = its geometry is one or more of "point", "line" and "area"
road-catalogue-no-sxf-layer = it needs an SXF layer
road-catalogue-unknown-neighbour = not_beside names "{ $key }", which is no class's key
road-catalogue-column-taken = attribute "{ $column }" needs a column of its own
road-catalogue-attribute-name-taken = attribute "{ $column }" needs a Japanese name and an XML tag of its own
road-catalogue-label-repeated = attribute "{ $column }" has two codes with one label

## What differs between two designs

road-design-part-added = { $part }: added, with { $values }
road-design-part-values = { $part }: { $values }
road-design-part-changed = { $part }: changed
road-design-part-removed = { $part }: removed
road-design-value = { $name } { $value }
road-design-value-changed = { $name } { $old } → { $new }
road-design-none = none
road-design-more-changes = and { $count } more changes
road-design-stations = stations
road-design-start = start
road-design-interval = interval
road-design-height-datum = height datum
road-design-datum-name = name
road-design-datum-to-tp = to T.P.
road-design-station-equation = brake at { $distance } m
road-design-next-station = next station
road-design-element = element { $number }
road-design-kind = kind
road-design-line = line
road-design-left-arc = left arc
road-design-right-arc = right arc
road-design-left-transition = left transition
road-design-right-transition = right transition
road-design-radius = radius
road-design-length = length
road-design-end = end
road-design-grade-point = grade point at { $station }
road-design-grade-point-of = grade point of { $profile } at { $station }
road-design-height = height
road-design-vertical-curve = vertical curve
road-design-cross-slopes = cross slopes
road-design-widening = widening
road-design-ground-line = ground line
road-design-intersection-points = IP points
road-design-direction = direction
road-design-skew = skew
road-design-target = target
road-design-shape = { $name }
road-design-left-shape = { $name } left
road-design-right-shape = { $name } right
road-design-repeated-shape = { $shape } ({ $number })
road-design-width = width
road-design-end-height = end height
road-design-area = area
road-design-volume = volume
road-design-ground-lines = ground lines
road-design-point-count = points: { $old } → { $new }
road-design-points-moved = points: { $count } moved, by up to { $distance } m
road-design-faces = faces
road-expected-metres = a length in metres
road-expected-flag = ○ or ×
road-kp-without-line = the route has no line on which to find { $station }
road-kp-without-line-next = Give the distance in metres, or import the route's centre line and mile posts.
