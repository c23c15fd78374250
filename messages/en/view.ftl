### The viewer. A page holds its words in both languages, and shows those of the reader's browser.

## Refusals

view-too-many-features = the selection is over the limit for one page, which is { $limit } features
view-too-many-vertices = the selection is over the limit for one page, which is { $limit } vertices
view-too-many-bytes = the selection is over the limit for one page, which is { $limit } MB
view-too-large-next = Select a part with --class, --dataset, --bbox or --route R --from A --to B, or export a .gpkg for QGIS.

## Notes on what was thinned or left out. The page shows them in a row, so each has a full stop.

view-map-left-out = The plan is left out: { $cause }.
view-findings-cut = The page lists { $shown } of { $all } findings; --format csv lists them all.
view-versions-cut = The history has only the newest { $shown } of { $all } versions.
view-changes-cut = The oldest { $count ->
        [one] change is
       *[other] { $count } changes are
    } counted but not drawn or listed.
view-routes-cut = Only the longest { $shown } of { $all } centre lines have a profile or cross sections; select fewer to see the others'.
view-rows-without-distance = Rows whose station gives no usable distance ({ $count }) are not in the strip diagrams.
view-features-without-geometry = Features without a geometry ({ $count }) are not drawn; the search box finds them.
view-lines-thinned = Lines are thinned, and stray by up to { $metres } m.
view-surfaces-thinned = Dense surfaces are thinned to a grid of { $metres } m.
view-samples-thinned = Between station marks, positions and heights along the routes are thinned.
view-sections-thinned = Only one cross section in { $stride } can be opened; select a shorter stretch to see them all.
view-sections-without-design = Cross sections that lack their design or their alignment cannot be opened.

## Words that are put into the page when it is written

view-crs = { $crs }
view-drawn-area = drawn area (m²)
view-drawn-length = drawn length (m)
view-needs-javascript = This page needs JavaScript.

## Words that the page's script looks up. It fills in arguments itself, so these cannot select on a plural.

view-page-sidebar = Show or hide the side panel
view-page-search = Route, name or station (No.12+5)
view-page-print = Print
view-page-legend = Layers
view-page-history = History
view-page-findings = Findings
view-page-details = Columns
view-page-profile = Profile
view-page-section = Cross section
view-page-route = Route
view-page-north = Grid north
view-page-zoom-in = Zoom in (+)
view-page-zoom-out = Zoom out (−)
view-page-zoom-all = Show everything (0)
view-page-enlarge = Enlarge or restore
view-page-previous = Previous section (←)
view-page-next = Next section (→)
view-page-close = Close
view-page-more = Show more
view-page-route-keys = ← → step   Shift+arrows pan   + − zoom   / search
view-page-pan-keys = Arrows pan   + − zoom   / search
view-page-map-keys = Plan. Shift and the arrow keys pan, plus and minus zoom, and Enter picks what is in the middle.
view-page-empty = There is nothing to draw.
view-page-no-match = Nothing matches.
view-page-no-station = This route has no such station.
view-page-no-profile = This route has no heights.
view-page-no-findings = The check found nothing.
view-page-no-changes = Nothing on this page changed.
view-page-unnamed = (no name)
view-page-station-marks = Station marks
view-page-documents = Documents
view-page-documents-note = The files are not in this page. roadledger extract writes them out.
view-page-also-here = Also here
view-page-added = Added
view-page-changed = Changed
view-page-removed = Removed
view-page-former-shape = Former shape
view-page-reshaped = Shape changed
view-page-error = Error
view-page-warning = Warning
view-page-figure = Figure { $figure }
view-page-line = Line { $line }
view-page-grade = Grade
view-page-fill = Fill
view-page-cut = Cut
view-page-design = Design
view-page-ground = Ground
view-page-distance = Distance
view-page-station = Station
view-page-curvature = Curvature
view-page-superelevation = Cross slope
view-page-left = L
view-page-right = R
view-page-nearest-section = nearest to the cursor
view-page-cut-section = cut from the surfaces
view-page-version = Version { $number }
view-page-all-rules = All rules
view-page-rule = Rule
view-page-cad-layers = CAD layers
view-page-strip = Strip diagram
view-page-choose-route = Click one of the { $count } routes, or search for its name.
view-page-leave-route = Leave this route (Esc)
view-page-route-length = length { $metres } m
view-page-no-line = no centre line
view-page-route-names = Route names
view-page-gone = No longer standing
view-page-colour-by = Colour by a column
view-page-one-colour = One colour
view-page-no-value = No value
view-page-other-values = Other values
view-page-yes = Yes
view-page-no = No
view-page-under = under { $to }
view-page-between = { $from } to under { $to }
view-page-at-least = { $from } or more

## The parts of a cross section, by J-LandXML's names in lower case

view-page-shape-carriageway = Carriageway
view-page-shape-centerstrip = CenterStrip
view-page-shape-roadshoulder = RoadShoulder
view-page-shape-roadside = RoadSide
view-page-shape-stoppinglane = StoppingLane
view-page-shape-sidewalk = SideWalk
view-page-shape-plantingzone = PlantingZone
view-page-shape-frontageroad = FrontageRoad
view-page-shape-track = Track
view-page-shape-separator = Separator
view-page-shape-marginalstrip = MarginalStrip
view-page-shape-subbase = SubBase
view-page-shape-subgrade = SubGrade
view-page-shape-excavation = Excavation
view-page-shape-slopefill = SlopeFill
view-page-shape-slopecut = SlopeCut
view-page-shape-bermfill = BermFill
view-page-shape-bermcut = BermCut
view-page-shape-roadsidepart = RoadSidePart
view-page-shape-retainingwall = RetainingWall
view-page-shape-drainage = Drainage
view-page-shape-pavement = Pavement
view-page-shape-areafill = areaFill
view-page-shape-areacut = areaCut
view-page-shape-areaexcavation = areaExcavation
view-page-shape-areabackfill = areaBackfill
view-page-shape-crown = Crown
view-page-shape-earthworkbaselinefill = EarthWorkBaseLineFill
view-page-shape-existingground = ExistingGround
view-page-shape-other = Other
