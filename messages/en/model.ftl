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
