### Reading and writing LandXML and J-LandXML.

## Faults in an element. $element is its start tag, such as <CgPoint name="K1">

landxml-element-next = Mend that line, or correct the design in the program that made it and export it again.
landxml-number-too-large = { $element } holds { $text }, which is too large to be a coordinate or a measure
landxml-attribute-too-large = { $element } { $attribute } holds { $text }, which is too large to be a coordinate or a measure
landxml-not-a-number = { $element } holds "{ $text }" where a number is due
landxml-attribute-not-a-number = { $element } { $attribute } holds "{ $text }" where a number is due
landxml-wrong-count =
    { $count ->
        [one] { $element } holds { $count } number, where { $expected } are due
       *[other] { $element } holds { $count } numbers, where { $expected } are due
    }
landxml-several-numbers = { $element } holds { $count } numbers, where one is due
landxml-missing-attribute = { $element } has no { $attribute }
landxml-missing-point = { $element } refers to the point "{ $name }", which is not in the file
landxml-unknown-geometry = { $element } is no line, curve or spiral, nor a polyline of points that are in the file
landxml-missing-end-point = { $element } has no <{ $child }>, so it cannot be placed
landxml-negative-length = { $element } has a negative { $attribute }
landxml-missing-rotation = { $element } does not say which way it turns: rot must be "cw" or "ccw"
landxml-missing-radius = { $element } has neither a <Center> nor a radius
landxml-unknown-unit = { $element } has the unknown { $attribute } "{ $unit }"
landxml-unknown-zone = { $element } names zone { $zone }, but the plane zones run from 1 to 19
landxml-unknown-datum = { $element } names the datum "{ $datum }", where JGD2024, JGD2011, JGD2000 or TD is due
landxml-shape-mismatch = { $element } has other lines and points than its shape property describes
landxml-missing-class = <PlanFeatures> has lost the name of its class
landxml-wrong-root = the root element is <{ $tag }>, not <LandXML>
landxml-second-definition = a surface has a second <Definition>

## What an element should hold, for landxml-wrong-count

landxml-expected-point = north, east and perhaps a height
landxml-expected-grade-point = a distance and a height
landxml-expected-ground-line = pairs of a distance and a height
landxml-expected-slopes = a distance and one or two slopes
landxml-expected-widening = a distance, a width and perhaps a type
landxml-expected-positions = whole positions
landxml-expected-slope-and-width = a slope and a width
landxml-expected-offset-and-height = an offset and a height

## Faults in the points and faces of a surface

landxml-point-not-three-numbers = { $element } does not hold three numbers: north, east and height
landxml-point-without-id = a <P> has no id
landxml-repeated-point-id = two points have the id { $id }
landxml-face-missing-point = the face "{ $face }" names the point { $id }, which is not among the surface's points
landxml-face-collapsed = the face "{ $face }" names one point twice
landxml-face-not-three-points = the face "{ $face }" does not name three points
landxml-surface-next = Export the surface again from the program that made it; `roadledger check` lists every fault.

## What an error is about

landxml-subject-surface = surface "{ $name }"
landxml-subject-alignment = alignment "{ $name }"
landxml-subject-section = a cross section of "{ $alignment }"
landxml-subject-dataset = dataset "{ $name }"

## Damage to what an import stored

landxml-extras-damaged = what was kept of its LandXML is damaged, or comes from a newer roadledger
landxml-extras-damaged-next = Run `roadledger verify`, and update roadledger if that finds nothing.

## Warnings of an import

landxml-material-marks-left-out = left out: the material marks of LandXML 2.0
landxml-unknown-part-left-out = left out, since LandXML 1.2 has no such part: <{ $tag }>
landxml-no-units = the file states no units, and is read as metres; if it is in feet, export it with its Units
landxml-lengths-converted = lengths were converted from { $unit } to metres
landxml-height-unit-differs = heights are read in { $unit }, as the file says, although its lengths are in another unit
landxml-rotation-ignored = the coordinate system's rotationAngle is not applied
landxml-epsg-disagrees = the EPSG code disagrees with the zone's name; { $crs } is used
landxml-standard-datum-used = the file has no differTP; the standard's { $difference } m for its height datum is used
landxml-ap-taken-as-tp = heights are in A.P, but the file has no differTP; they are taken as T.P. unchanged
landxml-grid-split = the cells of a grid surface were split into triangles
landxml-face-marks-left-out = left out: the neighbour, breakline and material marks of faces
landxml-outline-unused = stated outlines that name a missing point are not used
landxml-points-renumbered = points were numbered anew, since ids must be positive numbers
landxml-surface-without-triangles = surfaces without triangles have no geometry and give no heights
landxml-alignments-share-name = alignments share a name, so give --route the uid of the one that you mean
landxml-heights-taken-as-relative = the heights of design sections are taken to be measured from the profile
landxml-target-point-missing = cross sections are aimed at points that are not in the file, so their skew or a right angle is used
landxml-point-without-coordinates = points without plane coordinates have no geometry
landxml-part-in-no-layer = kept for `export --format landxml`, but in no layer: the contents of <{ $tag }>
landxml-unconvertible-left-out = left out, since their numbers cannot be converted: <{ $tag }>

## Warnings of an export

landxml-other-projects-left-out = a file has one project, so that of other datasets is left out
landxml-characters-replaced = control characters, which XML cannot hold, were replaced
landxml-column-left-out = left out, since J-LandXML has no place for them: values of { $class }.{ $column }
landxml-m-values-left-out = left out: the M values of geometries
landxml-written-in-design-zone = the file is in { $crs }, in which it was designed, and not in the ledger's { $layers }
landxml-designs-projected = designs of other zones were projected to { $crs }; their lengths and radii are as designed, and differ slightly from their points
landxml-written-in-tp = the designs have different height datums, so all heights are written in T.P.
landxml-mixed-height-editions = JGD2024 heights and earlier ones are written side by side, unconverted
landxml-unknown-transition-type = J-LandXML has no name for the type of a transition curve
landxml-alignments-added = alignments were added, since the selected cross sections need them
landxml-sections-without-alignment = cross sections cannot be written as such, since their alignment is gone
landxml-written-as-straight-lines = alignments with no definition are written as straight lines
landxml-alignments-renamed = alignments were renamed, since another dataset has the same names
landxml-target-replaced-by-angle = cross sections have an angle in place of a target point that is not in the export
landxml-hidden-faces-left-out = left out, since J-LandXML cannot hide them: hidden faces
landxml-circular-curves-converted = circular vertical curves were converted to parabolas of the same length
landxml-unsymmetrical-curves-converted = unsymmetrical vertical curves were each converted to two parabolas of the same shape
landxml-elements-left-out = elements that J-LandXML has no place for are left out: { $elements }
landxml-attributes-left-out = attributes that J-LandXML has no place for are left out: { $attributes }

## The items of the two lists above

landxml-lost-child = <{ $tag }> in <{ $parent }> ({ $count })
landxml-lost-text = the text of <{ $tag }> ({ $count })
landxml-lost-attribute = { $name } ({ $count })
landxml-unknown-system = { $element } names the system "{ $name }", which is not understood as a plane zone such as 9(X,Y)
landxml-unplaced-rates = { $element } has { $rates } FullSuperelev but { $stations } FullSuperSta, so it is not clear where each rate holds
