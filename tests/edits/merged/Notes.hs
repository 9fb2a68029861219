module Notes where

import Expr

note :: Expr -> Int
note = eval
