road-expected-code = { $code } ({ $label })
road-expected-codes = one of { $codes }
