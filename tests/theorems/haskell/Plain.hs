module Plain where

data Shape = Dot | Line Bool deriving Eq
