### Inspections: reading them, the list of facilities, and their checks.

inspection-expected-year = a fiscal year such as 2023, R5 or 令和5年度
inspection-listed-misfit = values that cannot be read are left out of the inspections, and stay in the facilities' own columns
inspection-listed-without-id = facilities without a 施設ID keep only the inspection in their own row, which the next list overwrites; give them an ID in the list to keep a record
inspection-without-facility = inspections name no facility, and count for none
inspection-without-year = inspections have no year or date that can be read, and count as the oldest
inspection-without-rating = inspections have no rating, and do not count as done
inspection-other-year = dates of inspections lie outside their fiscal years; the stated year counts
inspection-may-be-inspections = the ratings in { $layer } are only columns; to keep them as inspections too, import the file once more with --class inspection and a --dataset of another name
inspection-unknown-facilities = inspections are kept for facilities that the ledger lacks; import those, or correct the IDs
inspection-shared-ids = several features have the ID of one inspected facility, and each shows its inspections
inspection-list-doubles = { $count } of its facilities are in the ledger already, in the dataset "{ $name }"
inspection-list-doubles-next = If it is a newer edition of that list, add --dataset "{ $name }". To take only its inspections, add --class inspection. To keep the facilities twice, add --dataset "{ $own }".
inspection-later-left-out = inspections dated after { $day } are left out
inspection-not-listed = inspections of facilities that the ledger lacks are not listed; check names them
inspection-not-a-rating = "{ $text }" is not a rating
inspection-not-a-rating-next = Give I, II, III or IV, or 1 to 4.
inspection-progress = Reading the inspections
inspection-list = Inspections
inspection-as-of = as of { $day }
inspection-overdue = overdue
inspection-due = due
inspection-due-or-overdue = due or overdue
inspection-worsened = worse than before
inspection-column-rating = rating
inspection-column-previous = before
inspection-column-id = ID
inspection-column-year = inspected
inspection-column-due-year = due year
inspection-column-state = state
inspection-column-findings = findings
inspection-column-record = inspections
inspection-written = Wrote { $count ->
        [one] 1 facility
       *[other] { $count } facilities
    } to { $file }.
inspection-total = { $count ->
        [one] 1 facility
       *[other] { $count } facilities
    } on { $day }, in version { $version }. IV: { $four }, III: { $three }, II: { $two }, I: { $one }. Overdue: { $overdue }.
inspection-layer = { $class } by rating
inspection-never = not inspected
inspection-rule-unknown-facility = Inspection without its facility
inspection-rule-unknown-facility-finds = An inspection whose 施設ID is the `gis_id` of no feature, or of several
inspection-rule-doubtful = Doubtful inspection
inspection-rule-doubtful-finds = An inspection without a year or a rating, with a date outside its year, or that is there twice
inspection-check-no-facility = Inspection { $subject } names no facility. Fill in its 施設ID (facility).
inspection-check-unknown = Inspection { $subject } is of { $id }, which no feature has as its gis_id. Import the facility, or correct the ID.
inspection-check-shared = Inspection { $subject } is of { $id }, which { $count } features have as their gis_id. Give each an ID of its own.
inspection-check-no-year = Inspection { $subject } has no year or date, and counts as the oldest. Fill in its 点検年度 (fiscal_year).
inspection-check-no-rating = Inspection { $subject } has no rating, and does not count as done. Fill in its 判定区分 (rating).
inspection-check-other-year = The date of inspection { $subject } lies outside its fiscal year, which starts on 1 April. Correct one of them.
inspection-check-twice = Inspection { $subject } is there more than once, and the worst rating counts. Remove the wrong one.
inspection-column-latest = latest rating
inspection-only-inspections = only the inspections are taken, and not the facilities with their columns and positions
inspection-values-kept = the ledger has these inspections from elsewhere with another { $column }, which stays; --replace takes the file's
inspection-doubled = inspections of these facilities are now there twice, and the worse rating counts; check lists them, so that you can delete one
