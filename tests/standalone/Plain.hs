-- Translated without the built-in edits, and checked without the base library.
module Plain where
import Prelude hiding (map, head)
data Nat = O | S Nat
data List a = Nil | Cons a (List a)
data P = P Nat Bool
data R = R { x :: Nat, y :: Bool }
class C a where { m :: a -> Bool; n :: a -> Bool; n v = not (m v) }
instance C Nat where { m O = True; m _ = False }
instance (C a, C b) => C (a, b) where m (a, b) = m a && m b
instance C a => C [a] where m _ = True
map :: (a -> b) -> [a] -> [b]
map f [] = []
map f (a:as) = f a : map f as
head :: [a] -> a
head (a:_) = a
g :: Maybe a -> [a] -> ([a], ())
g v l | Just w <- v = (w : l ++ l, ())
      | otherwise = ([], ())
k a = if m a || False then Just (a, a) else Nothing
