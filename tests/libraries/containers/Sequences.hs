module Sequences (checks) where

import Check
import Control.Applicative
import Control.DeepSeq (rnf)
import Control.Monad
import Control.Monad.Zip
import Data.Array (listArray)
import Data.Foldable
import Data.Functor.Classes
import Data.Semigroup (stimes)
import Data.Sequence (Seq (..), ViewL (..), ViewR (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq
import Data.String (fromString)
import Probes

seqs, few, nonEmpty :: [Seq Int]
seqs = map Seq.fromList lists
few = take 5 seqs
nonEmpty = drop 1 seqs

ends :: Seq Int -> [Int]
ends Empty = []
ends (x :<| Empty) = [x]
ends (Empty :|> 2 :|> y) = [y, y, y]
ends (x :<| (middle :|> y)) = [x, length middle, y]

countDown :: Int -> Maybe (Int, Int)
countDown n = if n > 0 then Just (n - 1, n - 2) else Nothing

checks :: [Check]
checks =
  [ check "ends" $ each seqs $ \s ->
      (Just s, 7 <| (s |> 8), 7 :<| (s :|> 8), ends s, Just (Seq.viewl s), Just (Seq.viewr s), (Seq.null s, Seq.length s))
  , check "small" (Seq.empty :: Seq (), Seq.singleton 'é', fromString "añ" :: Seq Char, Seq.fromArray (listArray (3, 5 :: Int) ints))
  , check "building" $ each [0, 1, 4] $ \n ->
      ( Seq.replicate n 'x', Seq.fromFunction n (mix 3), Seq.iterateN n (mix 1) 5
      , Seq.replicateA n (logged n), Seq.replicateM n (logged n) )
  , check "unfolding" $ each counts $ \n -> (Seq.unfoldr countDown n, Seq.unfoldl countDown n)
  , check "repeating" $ both counts nonEmpty $ \n s -> (Seq.cycleTaking n s, stimes n s)
  , check "positions" $ both (-3 : counts) seqs $ \i s ->
      ( Seq.lookup i s, s Seq.!? i, Seq.splitAt i s
      , [f i s | f <- [Seq.take, Seq.drop, Seq.deleteAt, Seq.adjust negate, Seq.adjust' succ, (`Seq.update` 9), (`Seq.insertAt` 9)]] )
  , check "index" $ each seqs $ \s -> map (Seq.index s) [0 .. length s - 1]
  , check "parts" $ each seqs $ \s -> (Seq.tails s, Seq.inits s, [Seq.chunksOf n s | n <- [1, 3] ++ [0 | null s]])
  , check "tests" $ both [even, (> -2)] seqs $ \p s ->
      ( [f p s | f <- [Seq.takeWhileL, Seq.takeWhileR, Seq.dropWhileL, Seq.dropWhileR, Seq.filter]]
      , [f p s | f <- [Seq.spanl, Seq.spanr, Seq.breakl, Seq.breakr, Seq.partition]]
      , Seq.findIndexL p s, Seq.findIndexR p s, Seq.findIndicesL p s, Seq.findIndicesR p s )
  , check "elements" $ both [Wild 0, Wild 2] (map (fmap Wild) seqs) $ \x s ->
      (Seq.elemIndexL x s, Seq.elemIndexR x s, Seq.elemIndicesL x s, Seq.elemIndicesR x s, elem x s)
  , check "sorting" $ each seqs $ \s ->
      (Seq.sortBy bySize s, Seq.sortOn abs s, Seq.unstableSort s, Seq.unstableSortBy (flip compare) s, Seq.unstableSortOn negate s)
  , check "ties" $ each (map (Seq.fromList . labelled Tie) keys) $ \s -> (Seq.sort s, maximum s, minimum s)
  , check "folds" $ each seqs $ \s ->
      ( [foldr mix 1 s, foldl mix 1 s, foldr' mix 1 s, foldl' mix 1 s], foldMap show s, toList s
      , sum (fmap leaf s), product (fmap leaf s), traverse logged s, rnf s )
  , check "folds of some" $ each nonEmpty $ \s -> (foldr1 mix s, foldl1 mix s, Seq.scanl1 mix s, Seq.scanr1 mix s)
  , check "with indices" $ each seqs $ \s ->
      ( Seq.foldrWithIndex (\i -> mix . mix i) 1 s, Seq.foldlWithIndex (\z i -> mix z . mix i) 1 s
      , Seq.foldMapWithIndex (\i x -> [i, x]) s, Seq.mapWithIndex mix s, Seq.traverseWithIndex (\i -> logged . mix i) s )
  , check "whole" $ each seqs $ \s -> (Seq.reverse s, Seq.intersperse 0 s, Seq.scanl mix 1 s, Seq.scanr mix 1 s, 'x' <$ s)
  , check "two" $ both few few $ \s t ->
      ( [s >< t, s <> t, s <|> t, mplus s t, mix <$> s <*> t, s *> t, s <* t, s >>= \x -> x <| t, mzipWith mix s t]
      , (s == t, compare s t, liftEq near s t, liftCompare bySize s t) )
  , check "zips" $ both few few $ \s t ->
      ( Seq.zip s t, Seq.zip3 s t s, Seq.zip4 s t t s, Seq.zipWith mix s t, Seq.zipWith3 (\x -> mix . mix x) s t s
      , Seq.zipWith4 (\w x y z -> [w, x, y, z]) s t t s, (Seq.unzip (Seq.zip s t), Seq.unzipWith logged s, munzip (mzip s t)) )
  , check "lifted" $ each seqs $ \s -> (showsPrec1 11 s "", mconcat [s, empty, s])
  , check "reading" $ both [0, 6, 11] ["fromList [1,-2] x", " (fromList [])", "[1]", "1 :< fromList [2]", "fromList [] :> 2", "EmptyL"] $ \d text ->
      (readsPrec d text :: [(Seq Int, String)], readsPrec d text :: [(ViewL Int, String)], readsPrec d text :: [(ViewR Int, String)])
  , check "views" $ both few few $ \s t ->
      ( compare (Seq.viewl s) (Seq.viewl t), compare (Seq.viewr s) (Seq.viewr t), Seq.viewl s == Seq.viewl t
      , traverse logged (Seq.viewl s), traverse logged (fmap negate (Seq.viewr s)), foldr mix 0 (Seq.viewr t) )
  ]
