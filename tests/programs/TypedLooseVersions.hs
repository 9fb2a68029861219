-- Instances whose methods disagree on purpose, so that calling the wrong one shows.
module TypedLooseVersions (result) where

import Data.Char (toLower)
import Data.List (group, insert, nub, sort, union, (\\))

data Tag = Tag String Integer

instance Ord Tag where
  Tag a _ <= Tag b _ = map toLower a <= map toLower b

instance Eq Tag where
  a /= b = not (a <= b && b <= a)

serial :: Tag -> Integer
serial (Tag _ n) = n

data Release = Release Tag [Tag] | Draft deriving (Eq, Ord)

newtype Latest = Latest Integer deriving Eq

instance Ord Latest where
  compare (Latest a) (Latest b) = compare a b
  max _ b = b

data Window a = Window Int [a]

instance Foldable Window where
  foldr f z (Window _ xs) = foldr f z xs
  length (Window n _) = n

result :: [Integer]
result = map serial (sort tags ++ nub tags ++ insert (Tag "BETA" 9) (sort tags) ++ (tags \\ [Tag "Rc" 0]) ++ union [Tag "rc" 8] tags)
      ++ map serial [max (Tag "a" 1) (Tag "A" 2), min (Tag "a" 1) (Tag "A" 2)] ++ map (toInteger . length) (group (sort tags))
      ++ map (toInteger . fromEnum) [compare (Release (Tag "X" 1) tags) (Release (Tag "x" 2) (reverse tags)), compare Draft (Release (Tag "" 0) [])]
      ++ [case max (Latest 9) (Latest 1) of Latest n -> n, toInteger (length (Window 10 "ab")), sum (Window 0 [3, 4])]
  where tags = [Tag "rc" 1, Tag "Beta" 2, Tag "RC" 3, Tag "alpha" 4, Tag "beta" 5]
