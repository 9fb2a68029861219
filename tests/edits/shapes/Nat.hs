-- Uses every operator of `List` from outside.
module Nat where
import List
import Prelude (Int, Bool(..), String)
x :: Int
x = ((1 ++ 2) * (3 == 4)) || ((5 ^ 6) < (1 <-< (2 |> (3 ⊕ (4 // (5 % (6 & (7 <$> (8 .: (9 ! (1 # (2 ? 3))))))))))))
y = g (x :*: True)
s :: String
s = "a*) (* \" é\n"
