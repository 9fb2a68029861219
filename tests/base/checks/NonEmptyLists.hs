module NonEmptyLists (checks) where

import Check
import Data.List.NonEmpty (NonEmpty (..), (<|))
import qualified Data.List.NonEmpty as N

rows :: [NonEmpty Int]
rows = map N.fromList filled

countDown :: Int -> (Int, Maybe Int)
countDown n = (n, if n > 0 then Just (n - 2) else Nothing)

checks :: [Check]
checks =
  [ check "ends" $ each rows $ \xs -> (N.head xs, N.last xs, N.tail xs, N.init xs, N.uncons xs)
  , check "size" $ each rows $ \xs -> (N.length xs, xs N.!! (length xs - 1), N.toList xs)
  , check "build" $ each rows $ \xs -> (0 <| xs, N.cons 1 xs, N.singleton 'x', N.map negate xs)
  , check "nonEmpty" $ each lists N.nonEmpty
  , check "unfoldr" $ each counts $ \n -> (N.unfoldr countDown n, N.unfold countDown n)
  , check "reshape" $ each rows $ \xs -> (N.reverse xs, N.intersperse 0 xs, N.xor (fmap odd xs))
  , check "transpose" (N.transpose (N.fromList rows), N.transpose (N.fromList (reverse rows)))
  , check "scans" $ each lists $ \xs -> (N.scanl mix 1 xs, N.scanr mix 1 xs, N.insert 1 xs)
  , check "scans of one" $ each rows $ \xs -> (N.scanl1 mix xs, N.scanr1 mix xs)
  , check "inits" $ each lists $ \xs -> (N.inits xs, N.tails xs)
  , check "take" $ both counts rows $ \n xs -> (N.take n xs, N.drop n xs, N.splitAt n xs)
  , check "while" $ each rows $ \xs -> (N.takeWhile even xs, N.dropWhile even xs, N.filter even xs)
  , check "span" $ each rows $ \xs -> (N.span even xs, N.break even xs, N.partition even xs)
  , check "isPrefixOf" $ both lists rows N.isPrefixOf
  , check "nub" $ each rows $ \xs -> (N.nub xs, N.nubBy near xs)
  , check "group" $ each lists $ \xs -> (N.group xs, N.groupBy near xs)
  , check "groupWith" $ each lists $ \xs -> (N.groupWith even xs, N.groupAllWith even xs)
  , check "group1" $ each rows $ \xs -> (N.group1 xs, N.groupBy1 near xs)
  , check "groupWith1" $ each rows $ \xs -> (N.groupWith1 even xs, N.groupAllWith1 even xs)
  , check "sort" $ each rows $ \xs -> (N.sort xs, N.sortBy bySize xs, N.sortWith abs xs)
  , check "zip" $ both rows rows $ \xs ys -> (N.unzip (N.zip xs ys), N.zipWith mix xs ys)
  , check "order" $ both rows rows $ \xs ys -> (compare xs ys, xs == ys)
  , check "monad" $ each rows $ \xs -> (xs <> xs, xs >>= \x -> x :| [0], mix <$> xs <*> (1 :| [2]))
  , check "container" $ each rows $ \xs -> (traverse logged xs, foldr mix 1 xs, maximum xs, sum xs)
  ]
