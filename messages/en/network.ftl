### Stationed rows: `overlay`, `restation`, and the findings about them and about sections.

network-overlay = Overlay
network-overlay-progress = Overlaying
network-overlay-from = from m
network-overlay-to = to m
network-overlay-total = Stretches in version { $version }: { $count }, of { $length } m in all.
network-overlay-written = Wrote { $file }. Stretches: { $count }, of { $length } m in all.
network-overlay-without-stations = { $class }: left out: features without a route and a distance
network-overlay-too-deep = on route "{ $route }" at { $distance } m, the rows overlap in more than { $limit } combinations
network-overlay-too-deep-next = Select fewer rows with --dataset or --having, or use --json.
network-not-a-comparison = "{ $text }" is no comparison
network-not-a-comparison-next = Give a column, one of < <= = != >= > and a value, in quotation marks, such as --having "幅員<5.5".
network-not-a-table-file = a table can be saved only as CSV or as a workbook
network-not-a-table-file-next = Give a name that ends in .csv or .xlsx.
network-restation-progress = Restationing
network-restationed = Version { $version }: { $changed } changed, { $left } left as they were.
network-restation-dry-run = Nothing was recorded: { $changed } would be changed, and { $left } left as they are.
network-restation-nothing = Nothing to change; { $left } left as they were.

## Rules

network-rule-section-gap = Gap between sections
network-rule-section-gap-finds = A stretch between two sections of a route that no section covers
network-rule-section-overlap = Sections overlap
network-rule-section-overlap-finds = Two sections of a route that overlap, or that have one number
network-rule-section-length = Length disagrees
network-rule-section-length-finds = A stated length that is not that between the stations. A small difference, or one from the drawing, is a warning
network-rule-section-widths = Widths out of order
network-rule-section-widths-finds = A carriageway wider than its roadway, or a roadway wider than its site
network-rule-unknown-route = Unknown route
network-rule-unknown-route-finds = Rows that name a route which the ledger lacks, or has several lines for
network-rule-station-mismatch = Row off its stations
network-rule-station-mismatch-finds = A stationed row whose shape is not where its stations are on the route
network-tolerance-sections = 5 cm
network-tolerance-length = 5 cm; 1 m and 1% for a warning
network-tolerance-mismatch = 10 cm; 5 m for a shape of its own

## Findings

network-section-gap = No section covers { $from } m to { $to } m, between { $before } and { $section }. Add one, or correct their distances.
network-section-overlap = Sections { $before } and { $section } both cover { $from } m to { $to } m. Correct their distances, or give the old one its 廃止日 (removed_on).
network-section-repeated = Section { $section } is there twice, and both are counted. Remove one, renumber it, or give it its 廃止日 (removed_on).
network-section-backwards = Section { $section } ends before it starts. Swap 起点 (from_distance) and 終点 (to_distance).
network-length-not-stations = Section { $section } has a 延長 (length) of { $length } m, but its stations are { $between } m apart. The stated length is counted; correct whichever is wrong.
network-length-not-drawn = Section { $section } has a 延長 (length) of { $length } m, but is drawn { $drawn } m long. The stated length is counted; correct whichever is wrong.
network-sections-not-line = The sections of route "{ $route }" run from { $from } m to { $to } m, but its line from { $start } m to { $end } m. Look for a missing section or a wrong length.
network-widths-out-of-order = Section { $section } has a { $inner } of { $inner_width } m, which is more than its { $outer } of { $outer_width } m. Correct one of them.
network-not-a-station = { $subject } has "{ $text }" in { $column }, which is no station. Enter one such as No.5+10, 1.2kp or 110.
network-route-unknown = Rows name the route "{ $route }", which has no line and is not in the register. Correct the name, or import the route.
network-route-not-registered = Sections name the route "{ $route }", which the register lacks, so it counts as 市町村道. Correct the name, or add the route.
network-route-unclear = Rows name the route "{ $route }", whose lines fork or are in several datasets. Join them into one, or give each a name of its own.
network-off-route = { $subject } does not lie along its route "{ $route }". Correct it, or draw it again with `restation --keep stations`.
network-other-offset = { $subject } lies { $found } m to the right of its route "{ $route }", but says { $stated } m. Run `restation` with `--keep places` or `--keep stations`.
network-elsewhere = { $subject } lies at { $found } of its route "{ $route }", but says { $stated }. Run `restation` with `--keep places` or `--keep stations`.
network-not-drawn = { $subject } has no shape yet, although its route "{ $route }" has a line. Draw it with `restation --keep stations`.
network-cannot-be-drawn = { $subject } has no shape: its stations are not on the route "{ $route }", which ends at { $length } m, or wait for mile posts. Correct them or the line, and run `restation --keep stations`.
network-route-registered-twice = The register has the route "{ $route }" twice, and the later row counts. Remove one, or give it its 廃止日 (removed_on).
network-section-without-number = Section { $section } has no 区間番号 (section_number), although the others of its route have. Give it one, or remove it if it is a subtotal.
network-other-kilometres = The { $column } of { $subject } is at { $found } m by the mile posts, but its { $distance } is { $stated } m. Correct whichever is wrong, or import its table again.
