{-# LANGUAGE LambdaCase, TupleSections #-}
-- Proofs name the binders and unfold the definitions below, so their shapes and numbers must not drift.
module Shapes where

data Chain a = End | Link a (Chain a)

data Options = Options { width :: Int, quiet :: Bool }

data Marker = Marker

type Outcome e a = Either e a

class Eq a => Measured a where
  weight :: a -> Int
  (<#>) :: a -> a -> a
  doubled :: a -> a
  doubled x = x <#> x

instance Measured b => Measured [b] where
  weight _ = 0
  _ <#> q = q

instance (Eq a, Eq b, Eq c, Eq d) => Measured (a, b, c, d) where
  weight _ = 4
  p <#> _ = p

instance Eq a => Measured (Either a Bool) where
  weight _ = 2
  p <#> _ = p

instance Functor Chain where
  fmap _ End = End
  fmap f (Link x r) = Link (f x) (fmap f r)

links :: Chain a -> Int
links End = 0
links (Link _ r) = 1 + links r

above :: Maybe Int -> Int -> Int
above (Just n) d | n > d = n
above _ d = d + 1

nonZero :: Int -> Int
nonZero 0 = 1
nonZero n = n

hush :: Options -> Options
hush o = o { quiet = True }

sign :: Int -> Ordering
sign n
  | n < 0 = LT
  | n > 0 = GT
  | otherwise = EQ

locals :: [Int] -> Int
locals xs = case reverse xs of
    [] -> go xs
    y : _ -> y
  where
    go [] = 0
    go (z : zs) = z + go zs

pairs :: Monad m => m (a, b) -> m () -> m a
pairs m n = do
  n
  x <- m
  (p, _) <- return x
  return p

present :: [Maybe Int] -> [(Int, Char)]
present ms = [(, 'k') n | Just n <- ms, k <- [1 .. n], even k]

sections :: [Int] -> [Int]
sections = map (+ 1) . map (2 *) . filter (\case { 0 -> False; _ -> True })

isEven, isOdd :: Chain a -> Bool
isEven End = True
isEven (Link _ r) = isOdd r
isOdd End = False
isOdd (Link _ r) = isEven r

whole :: [a] -> ([a], Int, String)
whole l@(_ : _) = (l, -7, "say \"hi\"")

mod, end :: Int
mod = 1
end = 2
