### The rules of a road design, and their findings.

## The rules: what each finds, its title, and the section that it comes from

design-rule-missing-crs = A design that does not name its datum and plane zone
design-rule-missing-crs-title = Missing coordinate system
design-rule-missing-crs-source = J-LandXML 1.6, 4-3-6
design-rule-plain-landxml = LandXML that does not name an edition of J-LandXML. Inside a delivery it is an error
design-rule-plain-landxml-title = Not J-LandXML
design-rule-plain-landxml-source = J-LandXML 1.6, 4-3-1; BIM/CIM delivery rules (2022), 3
design-rule-wrong-units = A design that states no units, or other units than metres
design-rule-wrong-units-title = Wrong units
design-rule-wrong-units-source = J-LandXML 1.6, 4-3-8
design-rule-wrong-encoding = A design that is neither UTF-8 nor UTF-16
design-rule-wrong-encoding-title = Wrong encoding
design-rule-wrong-encoding-source = J-LandXML 1.6, 3-2-2
design-rule-unknown-element = An element that J-LandXML does not have, in a file that claims to be J-LandXML
design-rule-unknown-element-title = Element outside the standard
design-rule-unknown-element-source = J-LandXML 1.6, 4-1
design-rule-duplicate-name = Two alignments of one name. Two surfaces, or two points of one group, are a warning
design-rule-duplicate-name-title = Duplicate name
design-rule-duplicate-name-source = J-LandXML 1.6, 4-3-10, 4-3-12, 4-3-49
design-rule-missing-reference = A reference to an alignment, profile, point or property set that is not there
design-rule-missing-reference-title = Missing reference
design-rule-missing-reference-source = J-LandXML 1.6, 4-3-10, 4-3-39, 4-3-40, 4-3-45
design-rule-element-gap = A horizontal element that does not start where the one before it ends
design-rule-element-gap-title = Gap between elements
design-rule-element-gap-source = J-LandXML 1.6, 2-3-1
design-rule-element-closure = An arc or clothoid whose radii, length and parameter do not lead to its stated points
design-rule-element-closure-title = Element that does not close
design-rule-element-closure-source = J-LandXML 1.6, 4-3-18, 4-3-20
design-rule-element-kink = A change of direction where two horizontal elements meet
design-rule-element-kink-title = Kink between elements
design-rule-element-kink-source = J-LandXML 1.6, 2-3-1
design-rule-length-mismatch = An alignment, line or arc whose stated length is not that of its geometry
design-rule-length-mismatch-title = Length mismatch
design-rule-length-mismatch-source = J-LandXML 1.6, 4-3-12, 4-3-15, 4-3-18
design-rule-brake-mismatch = A brake off its alignment, or whose station before is not the one that the road has reached
design-rule-brake-mismatch-title = Brake mismatch
design-rule-brake-mismatch-source = J-LandXML 1.6, 4-3-13
design-rule-profile-order = A grade point that does not lie after the one before it
design-rule-profile-order-title = Grade points out of order
design-rule-profile-order-source = J-LandXML 1.6, 4-3-34
design-rule-curve-overlap = A vertical curve that reaches into the next, or past a grade point or the profile's end
design-rule-curve-overlap-title = Overlapping vertical curves
design-rule-curve-overlap-source = J-LandXML 1.6, 4-3-36
design-rule-profile-range = A profile that does not cover its alignment. One that no section uses is a warning
design-rule-profile-range-title = Profile too short
design-rule-profile-range-source = J-LandXML 1.6, 2-3-1
design-rule-superelevation-order = A superelevation whose stations are out of order, or whose full rate is off the alignment
design-rule-superelevation-order-title = Wrong superelevation station
design-rule-superelevation-order-source = J-LandXML 1.6, 4-3-24
design-rule-section-range = A cross section beyond the ends of its alignment
design-rule-section-range-title = Cross section off its alignment
design-rule-section-range-source = J-LandXML 1.6, 4-3-40
design-rule-face-reference = A face or outline that names a missing point, a face without three points, or a repeated point id
design-rule-face-reference-title = Wrong reference in a face
design-rule-face-reference-source = J-LandXML 1.6, 4-3-49, 4-3-52, 4-3-54

## Tolerances

design-tolerance-1-mm = 1 mm
design-tolerance-1-cm = 1 cm
design-tolerance-closure = 5 mm; 5 cm for a PI or A
design-tolerance-kink = 0.01°, and 2 mm over each length

## A file as a whole

design-plain-landxml = The project has no applicationCriterion, so this is plain LandXML. Export the design as J-LandXML.
design-not-metres = The file does not state that its lengths are metres. Export it in metres, with its Units.
design-no-datum = The file names a zone but no datum. State horizontalDatum, such as JGD2011, and horizontalCoordinateSystemName, such as 9(X,Y).
design-no-zone = The file names no Japanese plane zone. State horizontalDatum, such as JGD2011, and horizontalCoordinateSystemName, such as 9(X,Y).
design-bad-crs = { $cause }. State horizontalDatum, such as JGD2011, and horizontalCoordinateSystemName, such as 9(X,Y).
design-wrong-encoding = The file is neither UTF-8 nor UTF-16. Save it as UTF-8.

## Names, references and words

design-bad-character = "{ $text }" holds { $characters }, which other computers may not show. Use only ASCII and JIS X 0208.
design-full-width = "{ $text }" holds full-width letters or digits. Write them half-width.
design-duplicate-name = A second <{ $tag }> is named "{ $name }". Rename one.
design-missing-alignment = The alignment "{ $name }" is not in the file. Add it, or correct the reference.
design-missing-profile = The profile "{ $name }" is not in the file. Add it, or correct the reference.
design-missing-target-point = The target point "{ $name }" is not in the file. Add it, or correct the reference.
design-missing-property-set = The <Feature> "{ $name }" is not in the file. Add it, or correct the reference.
design-unknown-element = J-LandXML has no <{ $tag }>. Remove it, or export the design again.
design-missing-attribute = <{ $tag }> has no { $attribute }. Give one to this and to any like it.

## Surfaces

design-surface-fault = In the surface, { $cause }. Build the surface again, and export it.
design-more-surface-faults =
    { $count ->
        [one] { $count } more point or face has such a fault. Build the surface again.
       *[other] { $count } more points and faces have such faults. Build the surface again.
    }
design-no-faces = The surface has no faces. Export it with its triangles.
design-outline-missing-point = The outline names the point { $id }, which is not among the surface's points. Correct its areaList.
design-repeated-faces =
    { $count ->
        [one] { $count } face repeats another. Remove it.
       *[other] { $count } faces repeat another. Remove them.
    }

## The horizontal alignment. $number counts its elements from 1, and every length is in metres

design-unusable-alignment = { $cause }. Correct the design.
design-no-elements = The alignment has no elements. Add them, or remove it.
design-arc-closure = Element { $number } is an arc of radius { $radius } m whose ends lie { $from } m and { $to } m from its centre. Correct the radius or the points.
design-repeated-element = Element { $number } repeats the one before it. Remove one.
design-element-gap = Element { $number } starts { $gap } m from the end of the one before it. Make them meet.
design-empty-element = Element { $number } has no length. Remove it.
design-element-kink = Element { $number } starts { $angle }° off the direction of the one before it. Make them tangent, unless a corner is meant.
design-element-length = Element { $number } states a length of { $stated } m, but its points give { $measured } m. Correct one or the other.
design-clothoid-end = Element { $number } is a clothoid whose length and radii miss its end by { $miss } m. Correct them or its points.
design-clothoid-tangents = Element { $number } is a clothoid whose tangents meet { $miss } m from its PI. Correct its PI, radii or rot.
design-clothoid-parameter = The clothoid states A = { $stated }, but its length and radii give { $computed }. Correct one or the other.
design-alignment-length = The alignment states a length of { $stated } m, but its elements come to { $measured } m. Correct one or the other.

## Brakes and superelevation. $distance is the distance along the alignment

design-brake-off-alignment = The brake at { $distance } m lies off the alignment. Move or remove it.
design-brake-station = The station before the brake at { $distance } m is { $reached } m, not { $stated } m. Correct its staBack.
design-no-normal-crown = The alignment has superelevation but no normalCrown. State the cross slope of its straights.
design-superelevation-order = The superelevation's station at { $distance } m comes before the station that it must follow. Correct it.
design-superelevation-off-alignment = The superelevation's station at { $distance } m lies off the alignment. Correct it.

## Profiles

design-grade-point-order = In the profile "{ $name }", the grade point at { $to } m follows that at { $from } m. Remove or move it.
design-curve-overlap = In the profile "{ $name }", the vertical curves between { $from } m and { $to } m need { $overlap } m more room. Shorten them.
design-curve-at-end = The profile "{ $name }" has a vertical curve at its very end. Make that a PVI, or add one beyond it.
design-profile-range = The profile "{ $name }" gives no heights from { $from } m to { $to } m. Extend it.

## Cross sections. $section is one of the first two

design-subject-named-section = cross section "{ $name }" at { $distance } m
design-subject-section = cross section at { $distance } m
design-section-off-alignment = The { $section } is off its alignment, which runs from { $from } m to { $to } m. Correct its distance.
design-shape-not-closed = { $shape } in the { $section } is marked closed, but does not return to its first point. Repeat that point.
design-section-without-profile = The { $section } measures heights from a profile, but the alignment has none. Add it.
design-sections-without-alignment =
    { $count ->
        [one] { $count } cross section lies on "{ $alignment }", which is gone. Bring it back, or remove the section.
       *[other] { $count } cross sections lie on "{ $alignment }", which is gone. Bring it back, or remove them.
    }
