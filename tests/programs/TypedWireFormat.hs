{-# LANGUAGE FlexibleInstances #-}
-- Types that Coq could confuse: Int with Integer, and a triple with a nested pair.
module TypedWireFormat (result) where

import Data.Char (ord)

class Wire a where
  put :: a -> [Integer]
  putMany :: [a] -> [Integer]
  putMany xs = toInteger (length xs) : concatMap put xs

instance Wire a => Wire [a] where put = putMany
instance Wire Int where put n = [1, toInteger n]
instance Wire Integer where put n = [2, signum n, abs n]
instance Wire Word where put n = [3, toInteger n]
instance Wire () where put () = []
instance Wire Bool where put b = [if b then 1 else 0]

instance Wire Char where
  put c = [toInteger (ord c)]
  putMany text = concatMap put text ++ [0]

instance (Wire a, Wire b) => Wire (a, b) where
  put (a, b) = 20 : put a ++ put b

instance (Wire a, Wire b, Wire c) => Wire (a, b, c) where
  put (a, b, c) = 30 : put a ++ put b ++ put c

instance Wire a => Wire (Maybe a) where
  put = maybe [0] ((1 :) . put)

framed :: Wire a => a -> [Integer]
framed x = put (length body) ++ body
  where body = put x

result :: [Integer]
result = concat
  [ put (5 :: Int), put (-5 :: Integer), put (5 :: Word), put (length "abc"), put (toInteger (ord 'a'))
  , put (True, 'x', ()), put ((True, 'x'), ()), put (True, ('x', ()))
  , framed [(1 :: Int, 2 :: Integer, Just "ok")], framed [((1 :: Integer, 2 :: Int), [False])] ]
