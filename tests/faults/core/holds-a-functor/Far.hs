module Far where
import Path
paths :: [Path (->) Int Int]
paths = map Step [(+ 1), negate]
ends :: [Int]
ends = map (`walk` 0) paths
