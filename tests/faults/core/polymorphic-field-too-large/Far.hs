module Far where
import Steps
first :: Both (,) Int -> Int
first = fst . pairs
