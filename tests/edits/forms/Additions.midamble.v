Definition twice_limit := (limit, limit, Quick).
