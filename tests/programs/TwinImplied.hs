{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts, FlexibleInstances #-}
-- The superclass of a dictionary that is written out, at a type that Coq cannot tell from Char.
module TwinImplied (result) where

import Numeric.Natural

class Show e => Sized a e where
  size :: a -> e -> Integer

instance Show e => Sized Int e where
  size _ _ = 1

instance Show e => Sized Integer e where
  size _ _ = 20

result :: [Integer]
result = [width (Just (72 :: Natural)), width (7 :: Natural)]
  where
    width :: (Sized Int e, Sized Integer e) => e -> Integer
    width e = 100 * toInteger (length (show e)) + size (0 :: Int) e + size (0 :: Integer) e
