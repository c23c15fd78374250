### Features, values, geometry and coordinate systems.

model-feature-named = { $class } "{ $name }"
model-feature-by-uid = { $class } { $uid }
model-crs-local = local coordinates
model-crs-plane = { $datum } zone { $zone } ({ $code })
model-crs-geographic = { $datum } latitude and longitude ({ $code })
model-datum-tokyo = Tokyo

## The next step after a name that is not known

model-suggest-none = There are none.
model-suggest-nearest = Did you mean "{ $name }"?
model-suggest-all = There are: { $names }.
model-suggest-first = There are: { $names } …

## Kinds of geometry, as nouns without an article

model-kind-any = mixed geometry
model-kind-point = point
model-kind-line = line
model-kind-polygon = area
model-kind-multi-point = multi-part point
model-kind-multi-line = multi-part line
model-kind-multi-polygon = multi-part area
model-kind-collection = geometry collection

## Types of column, as the noun for one value

model-type-boolean = true or false
model-type-integer = a whole number
model-type-real = a number
model-type-text = text
model-type-date = a date
model-type-date-time = a date and time
model-type-blob = binary data
