### The check of a completion plan: its rules, and its findings.

## What each rule finds, and its title

plan-rule-missing-saf = A drawing whose attribute file is not beside it
plan-rule-missing-saf-title = Missing attribute file (SAF)
plan-rule-duplicate-id = A figure number that is used twice in the drawing or in its SAF
plan-rule-duplicate-id-title = Figure number used twice
plan-rule-missing-figure = A figure in the SAF that has no element in the drawing
plan-rule-missing-figure-title = Attributes without an element
plan-rule-missing-target = An area that targets a boundary that is not there, or targets none
plan-rule-missing-target-title = Missing boundary (target)
plan-rule-unreferenced = A point, line or Area_control in a plan that is no feature and bounds none
plan-rule-unreferenced-title = Unreferenced element
plan-rule-unknown-class = A figure in a plan whose name is no class of the catalogue
plan-rule-unknown-class-title = Figure name of no class
plan-rule-wrong-layer = A feature or boundary on a CAD layer that is not its class's
plan-rule-wrong-layer-title = Wrong layer
plan-rule-boundary-mismatch = An area whose hatch does not follow the boundaries that it targets
plan-rule-boundary-mismatch-title = Area differs from its boundaries
plan-rule-uncut-boundary = A boundary that runs on where another on its layer ends on it
plan-rule-uncut-boundary-title = Boundary not cut at a junction
plan-rule-curve-not-allowed = A feature or boundary with a curve in it. A circular arc, which later rules allow, is a warning
plan-rule-curve-not-allowed-title = Curve that is no polyline
plan-rule-several-sub-figures = Features in more than one sub-figure
plan-rule-several-sub-figures-title = Features in several sub-figures

## Sources and tolerances of the rules

plan-source-checks = 2005 exchange specification, 5 (4)
plan-source-layers = 2005 exchange specification, table 3
plan-source-representation = 2005 exchange specification, table 4
plan-source-drawing-rules = 2005 exchange specification, table 7
plan-source-check-items = 2005 exchange specification, table 11
plan-source-sub-figure-guide = NILIM's guide to setting up the sub-figure
plan-tolerance-centimetre = 1 cm
plan-tolerance-millimetre = 1 mm

## What a finding is about

plan-boundary = the boundary
plan-boundary-numbered = boundary { $number }
# Two of the layers that a figure may be moved to.
plan-either-layer = { $first } or { $second }

## Findings

plan-boundary-on-wrong-layer = the boundary is on { $layer }, a layer with no areas. Move it to its area's.
plan-wrong-layer = { $feature } is on the layer "{ $layer }". Move it to { $expected }.
plan-only-text = { $name } is only a text. Draw it as a point, a line or an area.
plan-no-targets = { $feature } targets no boundaries. Draw them as lines, and list them as its targets.
plan-circular-arc = { $subject } is drawn with a circular arc, which the rules of 2005 do not allow. Redraw it as a polyline, within 10 cm.
plan-other-curve = { $subject } is drawn with an ellipse, a spline or a clothoid. Redraw it as a polyline, within 10 cm.
plan-unreferenced-line = the line on "{ $layer }" is no feature and bounds none. Give it a class, make it an area's target, or delete it.
plan-unreferenced-point = the point on "{ $layer }" is no feature. Give it a class, or delete it.
plan-unreferenced-area = the Area_control on "{ $layer }" is no feature. Give it a class, or delete it.
plan-unknown-class = { $name } is no class of the catalogue. Correct the figure's name if it should be one.
plan-boundary-doubled = boundary { $number } lies on boundary { $other }. Draw it once, and let both areas target it.
plan-boundary-uncut = boundary { $number } runs on where boundary { $other } meets it. Cut it there.
