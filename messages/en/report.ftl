### The report: its tables, which the screen and the workbook share, and what `report` prints.

report-not-a-workbook = a report can only be written as a workbook
report-not-a-workbook-next = Give a name that ends in .xlsx, or leave it out to print text or --json.
report-too-many-rows = a table has more rows than a sheet can hold
report-too-many-rows-next = Select less, such as one --route.
report-workbook-failed = the workbook cannot be made: { $cause }
report-progress = Reporting
report-empty = nothing is selected, so the report is empty
report-written = Wrote the report on version { $version } to { $file }.
report-heading = Version { $version } of { $date }, in { $crs }
report-heading-undated = Version { $version }, in { $crs }

## The head of each sheet

report-sheet-version = Ledger: { $ledger }, version { $version } of { $date }
report-sheet-version-undated = Ledger: { $ledger }, version { $version }
report-sheet-zone = { $datum } zone { $zone }
report-sheet-whole = Coordinates: { $crs }. Selected: everything
report-sheet-selection = Coordinates: { $crs }. Selected: { $conditions }
report-sheet-no-rows = None
report-selected-route = route { $route }
report-selected-stretch = { $from } to { $to }
report-selected-from = from { $from }
report-selected-to = up to { $to }
report-selected-width = { $width } m to each side
report-selected-day = as of { $day }
report-selected-dataset = dataset { $dataset }
report-selected-box = north { $south } to { $north }, east { $west } to { $east }
report-selected-area = within the given area
report-selected-value = { $column } = { $value }

## Columns of several tables

report-column-route = route
report-column-dataset = dataset
report-column-length = length m
report-column-area = area m2
report-column-distance = distance m

## The table of routes

report-routes = Routes
report-routes-start = start
report-routes-end = end
report-routes-min-radius = min radius m
report-routes-max-grade = max grade %
report-routes-min-carriageway-width = min carriageway m
report-routes-width-measured-on = width from

## The table of classes

report-classes = Classes
report-classes-title = title
report-classes-class = class
report-classes-count = count

## The table of structures

report-structures = Structures
report-structures-title = kind
report-structures-name = name
report-structures-from = from
report-structures-to = to
report-structures-kp = kp
report-structures-installed-on = installed

## The table of quantities

report-quantities = Quantities
report-quantities-item = item
report-quantities-construction-class = construction class
report-quantities-pavement-class = pavement
report-quantities-material = material
report-quantities-volume = volume m3

## The table of elements

report-elements = Horizontal elements
report-elements-type = element
report-elements-turn = turn
report-elements-start-point = point
report-elements-start = from
report-elements-end = to
report-elements-length = length m
report-elements-start-radius = start R m
report-elements-end-radius = end R m
report-elements-parameter = A m
report-elements-north = north
report-elements-east = east

## The table of vertical curves

report-vertical-curves = Vertical curves
report-vertical-curves-station = station
report-vertical-curves-height = height m
report-vertical-curves-grade-in = grade in %
report-vertical-curves-grade-out = grade out %
report-vertical-curves-length = curve m
report-vertical-curves-radius = radius m

## The table of stations

report-stations = Stations
report-stations-station = station
report-stations-north = north
report-stations-east = east
report-stations-bearing = bearing
report-stations-height = height m
report-stations-height-tp = T.P. m
report-stations-slope-left = left %
report-stations-slope-right = right %
report-stations-approximate = note

## Words in cells

report-word-line = line
report-word-arc = arc
report-word-clothoid = clothoid
report-word-left = left
report-word-right = right
report-word-sections = sections
report-word-areas = areas
report-word-approximate = approximate
report-more-rows = … and { $count } more
report-summed-up = This is a summary. For everything, give --all, --json or a FILE.xlsx; for one route, --route NAME.
