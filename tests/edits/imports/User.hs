module User where

data Box a = Box a

pick :: a -> a -> a
pick x _ = x

same :: a -> a
same x = x

open :: Box Bool -> Bool
open (Box b) = same (pick b False)
