### Reading and writing RoadGM.

## Faults in an element. $element is its start tag, such as <ElementPnt Name="BP">

roadgm-element-next = Correct that line, or export the file again from the program that made it.
roadgm-missing-part = { $element } has no { $name }
roadgm-not-a-number = { $element } has { $attribute }="{ $text }", which is no number
roadgm-missing-interval = { $element } cannot be read without an Interval
roadgm-repeated-point-name = { $element } has the name of another point, so the elements cannot tell them apart
roadgm-missing-point = { $element } has { $attribute }="{ $name }", but no ElementPnt has that name
roadgm-missing-geometry = { $element } holds no Line, Curve or Clothoid
roadgm-missing-direction = { $element } needs a Direction of cw or ccw
roadgm-bad-curve-length = { $element } has a vertical curve of impossible length
roadgm-missing-side = { $element } needs an IsSide that names the left (左側) or the right (右側)
roadgm-bad-angle = { $element } needs a TangentDirectionAngle like 90-00-00.000
roadgm-unknown-zone = { $element } names "{ $name }", but only 1(X,Y) to 19(X,Y) can be read
roadgm-unknown-datum = { $element } names the unknown datum "{ $datum }"
roadgm-missing-crs = { $element } has RefCRS="{ $name }", but no CRS has that name
roadgm-second-horizontal = { $element } is the second of its Alignment, which can have only one

## Warnings of an import

roadgm-ground-lines-left-out = left out: ground lines whose RefHorizontalName names no alignment
roadgm-unused-points-left-out = left out: ElementPnt points that no element starts or ends at
roadgm-slopes-on-one-side = cross slopes are stated for one side only; a LandXML export repeats them on the other
roadgm-ellipsoidal-heights = heights are ellipsoidal; they are stored unchanged, although layers should hold T.P.
roadgm-datum-taken-as-tp = heights are in { $datum }, but there is no DifferToTP; they are taken as T.P. unchanged
roadgm-attributes-left-out = left out: { $attribute } attributes of { $tag }
roadgm-elements-left-out = left out: { $tag } elements

## Damage to what an import stored

roadgm-extras-damaged = what was kept of its RoadGM file is damaged
roadgm-extras-damaged-next = Run `roadledger verify`, or import the file again.

## Errors and warnings of an export

roadgm-no-alignment = a RoadGM file needs an alignment or a centre line, and the selection has none that it can hold
roadgm-no-alignment-next = Widen the selection, or export with --format landxml.
roadgm-characters-replaced = characters that XML cannot hold were replaced
roadgm-one-project = RoadGM describes one project, which was taken from the dataset "{ $dataset }"
roadgm-empty-routes-left-out = left out: routes without a course
roadgm-centre-lines-left-out = left out: centre lines that have the name of an alignment
roadgm-other-transitions-left-out = left out: alignments with transitions that are not clothoids
roadgm-column-left-out = left out: the column { $column } of { $class }
roadgm-widening-left-out = left out: widening lists
roadgm-written-as-straight-lines = lines without a design were written as alignments of straight elements
roadgm-superelevation-converted = superelevation was written as lists of slopes
roadgm-no-profile = RoadGM asks for a profile, which some routes lack
roadgm-vertical-curves-converted = circular and unsymmetrical vertical curves were written as parabolas
roadgm-local-coordinates = RoadGM has no name for local coordinates, so the system was left blank
roadgm-no-classification = RoadGM asks for the road's Classification and DesignSpeed; what the source did not state is missing
