{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
module TypedAffineFundeps (result) where

newtype Day = Day Integer deriving (Eq, Ord)
newtype Span = Span Integer
data Pixel = Pixel Int Int

instance Semigroup Span where Span a <> Span b = Span (a + b)
instance Monoid Span where mempty = Span 0

class Affine point offset | point -> offset where
  (.-.) :: point -> point -> offset
  (.+^) :: point -> offset -> point

instance Affine Day Span where
  Day a .-. Day b = Span (a - b)
  Day a .+^ Span n = Day (a + n)

instance Affine Pixel (Int, Int) where
  Pixel a b .-. Pixel c d = (a - c, b - d)
  Pixel a b .+^ (c, d) = Pixel (a + c) (b + d)

instance Affine p v => Affine [p] [v] where
  (.-.) = zipWith (.-.)
  (.+^) = zipWith (.+^)

class Convert a b where convert :: a -> b
instance Convert Span Integer where convert (Span n) = n
instance Convert Span Bool where convert (Span n) = n /= 0
instance Convert Day Integer where convert (Day n) = n + 1000
instance Convert Pixel Integer where convert (Pixel x y) = toInteger (100 * x + y)

mirror :: Affine p v => p -> p -> p
mirror centre p = centre .+^ (centre .-. p)

gaps points = zipWith (.-.) (drop 1 points) points

result :: [Integer]
result = map convert (gaps days) ++ [convert (mconcat (gaps days)), convert (mirror (Pixel 5 5) (Pixel 2 9))]
      ++ map convert (mirror days (reverse days)) ++ [if convert gap then 1 else 0 | gap <- gaps days]
  where days = map Day [3, 10, 10, 24]
