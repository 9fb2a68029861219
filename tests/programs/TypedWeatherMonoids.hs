module TypedWeatherMonoids (result) where

import Data.Foldable (fold, for_, toList)
import Data.List (sortBy)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid (All (..), Dual (..), Endo (..), First (..), Last (..), Sum (..))
import Data.Ord (comparing)
import Data.Semigroup (Max (..), Min (..), sconcat, stimes)

data Summary = Summary (Min Integer) (Max Integer) (Sum Integer)

instance Semigroup Summary where
  Summary a b c <> Summary x y z = Summary (a <> x) (b <> y) (c <> z)

summarise :: NonEmpty Integer -> [Integer]
summarise days = [lowest, highest, total]
  where Summary (Min lowest) (Max highest) (Sum total) = sconcat (fmap (\t -> Summary (Min t) (Max t) (Sum t)) days)

frost :: Integer -> Maybe Integer
frost t = if t < 0 then Just t else Nothing

plausible :: [Integer] -> Either Integer ()
plausible days = for_ (zip days (drop 1 days)) $ \(a, b) -> if abs (a - b) > 8 then Left b else Right ()

result :: [Integer]
result = summarise (3 :| week) ++ concatMap summarise (NonEmpty.groupBy (\a b -> signum a == signum b) week)
      ++ toList (getFirst (foldMap (First . frost) week)) ++ toList (getLast (foldMap (Last . frost) week))
      ++ [appEndo (foldMap (Endo . (-)) week) 0, appEndo (getDual (foldMap (Dual . Endo . (-)) week)) 1]
      ++ sortBy (comparing abs <> flip compare) week ++ stimes 2 [0, 1] ++ fold [Just [1], Nothing, Just [2]] `orElse` []
      ++ [either id (const 0) (plausible week), if getAll (foldMap (All . (< 9)) week) then 1 else 0]
  where
    week = [4, -2, -4, 0, 7, 2, -7]
    orElse m fallback = maybe fallback id m
