{-# LANGUAGE LambdaCase, RecordWildCards #-}
module CoreZipperEdit (result) where

import Control.Monad (foldM, zipWithM)
import Data.Either (partitionEithers)
import Data.List (foldl1', isInfixOf, isPrefixOf, scanl', sortOn, subsequences, unfoldr, zip4)
import qualified Data.List.NonEmpty as N
import Data.List.NonEmpty (NonEmpty (..))

data Zipper a = Zipper { before :: [a], focus :: a, after :: [a] } deriving (Eq, Show)
data Move = L | R | Set Integer | Delete deriving (Eq, Show)

step :: Zipper Integer -> Move -> Either Move (Zipper Integer)
step z@Zipper {..} = \case
  L | b : bs <- before -> Right z { before = bs, focus = b, after = focus : after }
  R | a : as <- after -> Right (Zipper (focus : before) a as)
  Set n -> pure z { focus = n }
  Delete | a : as <- after -> pure z { focus = a, after = as }
         | b : bs <- before -> pure z { focus = b, before = bs }
  m -> Left m

flatten Zipper {..} = reverse before ++ focus : after

result :: [Integer]
result = concat oks ++ [toInteger (length (show bad))]
  ++ N.toList (N.map sum (N.group1 (1 :| [1, 2, 2, 2, 3]))) ++ [N.head (N.sort (3 :| [1, 2])), foldl1' (-) [9, 2, 3]]
  ++ map sum (subsequences [1, 2, 4]) ++ either id id (zipWithM (\a b -> if b == 0 then Left [a] else Right (a `div` b)) [8, 9] [2, 0])
  where
    (bad, oks) = partitionEithers [flatten <$> foldM step (Zipper [] 1 [2, 3]) ms | ms <- [[R, Set 9, L], [L], [R, R, Delete, Delete], [R, R, R]]]
