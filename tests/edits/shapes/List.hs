-- A module, names and operators that all mean something else to Coq.
module List where
import Prelude hiding ((++), (*), (==), (||), (^), (<))
import qualified Prelude as P
data Eval = Eval Int | Inline | Let | I | S
list :: [a] -> Maybe [a]
list xs = Just xs
option, negb, bool, tt, app, unit :: Bool -> Bool
option = not
negb x = if x then False else not x
bool x = x
tt x = x
app x = x
unit x = x
(++), (*), (==), (||), (^), (<), (<-<), (|>), (⊕), (//), (%), (&), (<$>), (.:), (!), (#), (?) :: Int -> Int -> Int
a ++ b = a P.* b
a * b = a ++ b
a == b = a * b
a || b = a == b
a ^ b = a || b
a < b = a ^ b
a <-< b = a < b
a |> b = a <-< b
a ⊕ b = a |> b
a // b = a ⊕ b
a % b = a // b
a & b = a % b
a <$> b = a & b
a .: b = a List.<$> b
a ! b = a .: b
a # b = a ! b
a ? b = (a # b) ! 3
e :: Eval
e = Eval 3
f :: (Int, Bool) -> ((), [Int])
f (xH, conj) = let at = xH; using = conj; by = [at] P.++ [] in ((), if using then by else [])
data a :+: b = a :*: b | a := b | a :> b | a ::: b
g :: a :+: b -> (a :+: b, a)
g (a :*: b) = (a := b, a)
g (a := b) = (a :> b, a)
g (a :> b) = (a ::: b, a)
g (a ::: b) = (a :*: b, a)
