module Containers (checks) where

import Check
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Functor.Product
import Data.Functor.Sum
import Data.Maybe
import Data.Ord
import Data.Traversable
import Data.Tuple

-- | Has only the methods that an instance must, so that it tries the defaults.
data Trio a = Trio a a a
  deriving Show

instance Functor Trio where
  fmap = fmapDefault

instance Foldable Trio where
  foldMap = foldMapDefault

instance Traversable Trio where
  traverse f (Trio x y z) = Trio <$> f x <*> f y <*> f z

folds :: Foldable t => t Int -> ([Int], [Int], [Bool])
folds xs =
  ( toList xs ++ foldMap (: [0]) xs ++ foldMap' (: [1]) xs
  , [foldr mix 1 xs, foldr' mix 1 xs, foldl mix 1 xs, foldl' mix 1 xs, length xs, sum xs, product xs]
  , [null xs, elem 2 xs] )

container :: (Traversable t, Show (t Int)) => t Int -> String
container xs = show (folds xs, traverse logged xs, mapM logged xs, mapAccumR (\s x -> (mix s x, s)) 1 xs)

eithers :: [Either Int Char]
eithers = [Left 1, Right 'a', Left (-2), Right 'b']

checks :: [Check]
checks =
  [ check "list" $ each lists container
  , check "Maybe" $ each maybes container
  , check "Either" $ each [Left 'x', Right 2] container
  , check "others" [container ('x', 2), container (Identity 2), container (Down 2), container (Trio 1 2 5)]
  , check "Compose" $ container (Compose [Just 1, Nothing, Just 2])
  , check "Product" (container (Pair [1, 2] (Just 3)), container (InL [1] :: Sum [] Maybe Int))
  , check "partial defaults" $ let t = Trio 4 9 2 in (foldr1 mix t, foldl1 mix t, maximum t, minimum t)
  , check "fold" (fold lists, asum maybes, msum lists)
  , check "monadic folds" $ each lists $ \xs ->
      (foldrM (\x y -> logged (mix x y)) 1 xs, foldlM (\x y -> logged (mix x y)) 1 xs)
  , check "effects only" $ each lists $ \xs ->
      [ traverse_ logged xs, for_ xs logged, mapM_ logged xs, forM_ xs logged
      , sequenceA_ (map logged xs), sequence_ (map logged xs) ]
  , check "effects" $ each lists $ \xs ->
      [for xs logged, forM xs logged, sequenceA (map logged xs), sequence (map logged xs)]
  , check "Data.Maybe" $ each maybes $ \m ->
      (maybe 0 negate m, isJust m, isNothing m, fromMaybe 7 m, maybeToList m, fromJust (Just m))
  , check "lists of Maybe" (each lists listToMaybe, catMaybes maybes, mapMaybe listToMaybe lists)
  , check "Data.Either" $ each eithers $ \e ->
      (either show (: []) e, isLeft e, isRight e, fromLeft 0 e, fromRight 'z' e)
  , check "lists of Either" (lefts eithers, rights eithers, partitionEithers eithers)
  , check "orders" (both maybes maybes compare, both eithers eithers compare, both eithers eithers (==))
  , check "small orders" $ both [(False, GT), (True, LT), (True, EQ)] [(False, EQ), (True, EQ)] $ \x y ->
      (compare x y, x < y, x >= y, max x y, fst x > fst y, fst x >= fst y, snd x <= snd y)
  , check "Down" $ both counts counts $ \x y -> (comparing Down x y, getDown (max (Down x) (Down y)))
  , check "tuples" (swap (1 :: Int, 'a'), curry fst 'a' 'b', uncurry mix (1, 2))
  , check "functions" (id 'a', const 'a' 'b', flip mix 1 2, (mix `on` abs) (-1) (-2), 'a' & succ, succ $! 'a')
  , check "booleans" $ both [False, True] [False, True] $ \x y -> (x && y, x || y, not x, seq x otherwise)
  , check "errors unused" $ take 1 ['a', undefined, error "no", errorWithoutStackTrace "no"]
  , check "Bifunctor" $ each eithers $ \e -> (bimap negate succ e, first negate e, second succ e)
  , check "Bifoldable" $ let p = (3, 5) in
      (bifoldr mix mix 1 p, bifoldl mix mix 1 p, biList p, bisum p, bitraverse logged logged p)
  ]
