{-# LANGUAGE FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
-- Nested dictionaries with superclasses, which Coq must check without unfolding them.
module TwinNested (result) where

class Show a => Weigh a where
  weigh :: a -> Integer

instance Weigh [Char] where
  weigh _ = 1

instance Weigh [Word] where
  weigh _ = 20

instance (Weigh a, Weigh b) => Weigh (a, b) where
  weigh (a, b) = 2 * weigh a + 3 * weigh b

instance (Weigh a, Weigh c, Show (a, b, c)) => Weigh (a, b, c) where
  weigh (a, _, c) = 5 * weigh a + 7 * weigh c

both :: (Weigh (a, a, [Char]), Weigh (a, a, [Word])) => a -> Integer
both x = weigh (x, x, "y") + toInteger (length (show (x, x, [62 :: Word])))

nested :: (Weigh a, Weigh b) => a -> b -> Integer
nested a b = both a + 100 * both (([23 :: Word], a), b)

result :: [Integer]
result = [nested "a" [1 :: Word]]
