road-expected-code = { $code }（{ $label }）
road-expected-codes = { $codes }のいずれか
