module Monoids (checks) where

import Check
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
import Data.Semigroup hiding (First (..), Last (..))
import qualified Data.Semigroup as S

monoid :: (Monoid a, Show a) => (Int -> a) -> [String]
monoid wrap = each lists $ \xs ->
  show (mconcat (map wrap xs), foldr (mappend . wrap) mempty xs, wrap 1 <> foldMap wrap xs)

semigroup :: (Semigroup a, Show a) => (Int -> a) -> [String]
semigroup wrap = each lists $ \xs -> show (sconcat (fmap wrap (1 :| xs)), stimes (3 :: Int) (wrap 2))

positive :: Int -> Maybe Int
positive n = if n > 0 then Just n else Nothing

checks :: [Check]
checks =
  [ check "list" $ monoid (\x -> [x])
  , check "Maybe" $ monoid (fmap show . positive)
  , check "Ordering" $ monoid (compare 2)
  , check "tuples" $ monoid (\x -> (Sum x, Product x, ()))
  , check "truths" $ monoid (\x -> (Any (odd x), All (odd x)))
  , check "First" $ monoid (\x -> (First (positive x), Last (positive x)))
  , check "Dual" $ monoid (\x -> Dual [x])
  , check "Alt" $ monoid (Alt . positive)
  , check "Ap" $ monoid (Ap . fmap Sum . positive)
  , check "Min" $ monoid (\x -> (Min x, Max x))
  , check "WrappedMonoid" $ monoid (WrapMonoid . Sum)
  , check "Endo" $ each lists $ \xs -> (appEndo (foldMap (Endo . mix) xs) 1, appEndo (diff xs) [0])
  , check "function" $ mconcat [show, show . negate] (3 :: Int)
  , check "semigroups" $ semigroup (\x -> (S.First x, S.Last x))
  , check "Either" $ semigroup (\x -> if odd x then Left x else Right x)
  , check "Arg" $ semigroup (\x -> (Min (Arg (abs x) x), Max (Arg (abs x) x)))
  , check "repeats" $ each [0, 1, 3 :: Int] $ \n ->
      (stimesMonoid n "ab", mtimesDefault n "ab", stimesIdempotentMonoid n "ab", stimesIdempotent (n + 1) 'a')
  , check "numbers" (getSum (2 + 3 :: Sum Int), getProduct (2 * 3 :: Product Int), Sum 'a' < Sum 'b')
  , check "fields" ( [getAll mempty, getAny mempty], getDual (Dual 'a'), unwrapMonoid (WrapMonoid 'a')
                   , [getFirst mempty, getLast mempty, getAlt mempty, getAp (pure 'a')]
                   , [getMin (pure 'a'), getMax (pure 'b'), S.getFirst (pure 'c'), S.getLast (pure 'd')] )
  ]
