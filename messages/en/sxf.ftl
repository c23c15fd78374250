### Reading and writing SXF drawings (P21 and SFC) and their attribute files (SAF).

## Places and things that other messages name

sxf-figure = figure { $number }
sxf-line = line { $line }
sxf-attribute-of-figure = { $attribute } of figure { $number }
sxf-record-on-line = { $record } on line { $line }
sxf-code-on-line = { $table } { $code } on line { $line }
sxf-table-layer = layer
sxf-table-colour = colour
sxf-table-line-type = line type
sxf-table-width = width
sxf-quoted-text = "{ $text }"
sxf-sub-figure-with-size =
    { $count ->
        [one] "{ $name }" (1 element)
       *[other] "{ $name }" ({ $count } elements)
    }

## The syntax of P21 and SFC

# The advice for any fault that has none of its own.
sxf-damaged-next = Save the drawing again from CAD, or ask for a sound copy.
sxf-cut-short = the file ends before END-ISO-10303-21, so it is cut short
sxf-cut-short-next = Ask for a whole copy.
sxf-too-large = is larger than 4 GiB
sxf-too-large-next = Split it into smaller drawings.
sxf-not-a-number = "{ $text }" is not a usable number
sxf-not-an-instance = "{ $text }" is not an instance
sxf-not-a-reference = "{ $text }" is not a reference
sxf-not-a-list = "{ $text }" is not a list of values
sxf-duplicate-instance = #{ $id } is defined twice
sxf-missing-instance = #{ $id } is referred to but is not there
sxf-wrong-entity = #{ $id } should be, but is not, { $entity }
sxf-too-few-parameters = #{ $id } has too few values for { $entity }
sxf-no-sheet = holds no drawing sheet
sxf-second-sheet = is a second sheet, but SXF has only one
sxf-no-style-or-item = has no style or no item
sxf-placed-instance-not-a-figure = places #{ $id }, which is no figure
sxf-too-few-coordinates = needs two coordinates
sxf-unknown-curve = is no curve that SXF has
sxf-record-outside-markers = a record is not between /*SXF and SXF*/ on lines of their own
sxf-record-not-closed = the record has no closing SXF*/
sxf-not-a-record = is not a record
sxf-too-few-values = has too few values
sxf-quote-not-closed = has a value with no closing quote
sxf-wrong-list-length =
    { $stated ->
        [one] states 1 value but lists { $listed }
       *[other] states { $stated } values but lists { $listed }
    }
sxf-outline-member-not-a-curve = takes the element on line { $line }, which is no curve
sxf-unknown-figure-kind = { $code } is no kind of figure
sxf-duplicate-figure-name = a second figure is named "{ $name }"
sxf-undefined-figure = places the figure "{ $name }", which is not defined before it
sxf-missing-composite-curve = refers to composite curve { $number }, which is not there

## Limits

sxf-too-many-shared-instances = shared instances swell the file over { $limit } times
sxf-too-many-elements = its nested parts would add over { $limit } elements
sxf-too-many-elements-next = Remove the parts that are not needed in CAD, or split the drawing.
sxf-figure-contains-itself = the figure "{ $name }" contains itself
sxf-nested-too-deep = the figure "{ $name }" is nested over { $limit } levels deep
sxf-too-many-vertices = a curve would need over { $limit } vertices
sxf-too-many-vertices-next = Look for a wrong radius or scale in CAD, and save the drawing again.
sxf-too-far-away = an element lies further from the origin than any place on earth
sxf-too-far-away-next = Look for a wrong coordinate or scale in CAD, and save the drawing again.
sxf-expands-too-much = its parts and curves would swell the drawing by over { $mebibytes } MiB and { $factor } times its size
sxf-expands-too-much-next = Look for a wrong radius or scale in CAD, or split the drawing.
sxf-too-many-safs = names over { $limit } attribute files
sxf-saf-name-too-long = the { $attribute } is over { $limit } bytes long
sxf-saf-figure-too-large = a figure has over { $attributes } attributes or { $levels } levels of groups

## A drawing and its SAF

sxf-not-a-saf = is no SAF: it starts with <{ $found }>, not <{ $expected }>
sxf-missing-saf = its attribute file { $name } is missing
sxf-missing-saf-next = Put { $name } beside the drawing. Without it the classes and attributes are unknown.
sxf-renamed-saf = the drawing names { $named }, but { $read } beside it was read
sxf-duplicate-figure-number = figure number { $number } is also used on line { $line }
sxf-duplicate-figure-number-next = Give each figure a number of its own.
sxf-figure-not-in-drawing = figure { $number } ({ $name }) has no element in the drawing
sxf-figure-not-in-drawing-next = Draw it or take it out of the SAF, and save both files together from CAD.
sxf-figure-not-in-saf = figure { $number } is not in the SAF
sxf-figure-not-in-saf-next = Give it its attributes, and save the drawing and its SAF together from CAD.
sxf-missing-target = figure { $number } targets figure { $target }, which is not in the drawing
sxf-missing-target-next = Choose its boundaries again in CAD.
sxf-wrong-attribute-type = { $attribute } has the type { $found }, but should have { $expected }
sxf-wrong-attribute-unit = { $attribute } has the unit { $found }, but should have { $expected }
sxf-wrong-attribute-next = Correct it in the attribute set.

## Shapes

sxf-open-ring = the outline of the hatch has a gap of { $gap } m
sxf-open-ring-next = Make its ends meet.
sxf-too-few-points = the element, or a hole in it, has too few points to have a shape
sxf-too-few-points-next = Redraw or delete it.
sxf-boundary-off-hatch = the boundaries that figure { $number } targets lie up to { $distance } m from its hatch
sxf-boundary-not-a-line = the boundaries that figure { $number } targets are no lines of this sub-figure
sxf-boundary-ends-apart = the boundaries that figure { $number } targets do not meet at their ends
sxf-boundary-next = Mend them, and make the area again from them.

## Sub-figures

sxf-no-sub-figures = has no sub-figure "{ $name }", nor any other
sxf-no-sub-figures-next = Leave out --figure.
sxf-no-such-sub-figure = has no sub-figure "{ $name }"
sxf-several-sub-figures = holds { $count } sub-figures, each with coordinates of its own
sxf-several-sub-figures-next = Choose one with --figure=NAME: { $choices }.
sxf-features-in-several-sub-figures = the sub-figure "{ $name }" is not the only one that holds features
sxf-features-in-several-sub-figures-next = Draw all features in one sub-figure.

## Warnings of an import

sxf-sheet-read = the drawing has no sub-figure, so its sheet was read at the size of the paper
sxf-off-sheet = the sub-figure lies off its sheet, so its north and east may be swapped: look at it on a map
sxf-rings-closed = rings that do not close were closed with a straight line
sxf-hatch-taken-for-loose-boundaries = areas target boundaries that do not meet; the hatch was taken
sxf-hatch-taken-for-other-boundaries = areas disagree with the boundaries that they target; the hatch was taken
sxf-attributes-misdeclared = attributes have another type or unit than the catalogue's
sxf-values-kept-as-text = values that the catalogue does not allow were kept as text
sxf-text-only-figures = figures of road base classes hold only text, and went to drawing_text
sxf-wrong-kind-of-shape = features are not drawn as the kind of shape that their class has
sxf-undefined-codes = codes that the drawing does not define were read as the default
sxf-left-out-arrowheads = left out: arrowheads of dimensions and leaders
sxf-left-out-unknown-elements = left out: elements of kinds that SXF does not have
sxf-left-out-unused-outlines = left out: composite curves that bound no hatch
sxf-left-out-shapeless-elements = left out: elements with too few points to have a shape
sxf-left-out-unplaced-figures = left out: groups and parts that are placed nowhere
sxf-left-out-images = left out: images, of which only the frames were read
sxf-left-out-other-sub-figures = left out: other sub-figures
sxf-left-out-sheet-elements = left out: elements on the sheet, outside the sub-figure
sxf-left-out-boundary-attributes = left out: attributes of boundary lines
sxf-left-out-empty-groups = left out: attribute groups with no element of their own
sxf-left-out-links = left out: links from figures that are no areas

## Errors of an export

sxf-nothing-to-draw = nothing that is selected can be drawn, and an SXF drawing cannot be empty
sxf-nothing-to-draw-next = Widen the selection. Cross sections, surfaces and features with no geometry are never drawn.
sxf-named-like-saf = the drawing would have the name of its own SAF
sxf-named-like-saf-next = End its name in .P21 or .SFC.
sxf-damaged-extras = the curves and styles that were stored from the drawing of { $feature } are damaged
sxf-damaged-title-block = the title block that was stored with the dataset "{ $dataset }" is damaged
sxf-damaged-extras-next = Run `roadledger verify`, or leave it out of the selection.

## Warnings of an export

sxf-required-attribute-missing = features have no { $column } ({ $attribute }), which a delivery needs
sxf-alignments-drawn-once = alignments were drawn once, as the centre lines that lie on them
sxf-curves-as-polylines = curves that were edited or projected were written as polylines
sxf-clothoids-as-polylines = clothoids were written as polylines, since SXF Ver3.0 has none
sxf-texts-cut = texts were cut to the { $limit } bytes that SXF holds
sxf-characters-replaced = characters that SXF cannot hold were replaced
sxf-layers-merged = layers beyond the { $limit } that SXF holds were merged into { $layer }
sxf-layer-partly-hidden = a CAD layer holds both hidden and shown elements; its first one decided for all
sxf-colours-replaced = colours beyond the 256 that SXF holds took the nearest other
sxf-widths-replaced = line widths beyond the 15 that SXF holds took the nearest other
sxf-line-types-replaced = line types that SXF cannot hold became continuous
sxf-fonts-replaced = fonts beyond the { $limit } that SXF holds took the first
sxf-left-out-shapeless-features = left out: features with no geometry, length or area
sxf-left-out-shapeless-parts = left out: parts of features that have no length or area
sxf-left-out-heights = left out: heights, but for those of single points
sxf-left-out-title-blocks = left out: title blocks, since the datasets have different ones
