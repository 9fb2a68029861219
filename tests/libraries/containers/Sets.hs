{-# LANGUAGE CPP #-}
module Sets (checks) where

import Check
import Control.DeepSeq (rnf)
import Data.Char (chr)
import Data.Containers.ListUtils
import Data.Functor.Classes
import Data.List (sort)
import Data.Semigroup (stimes)
import qualified Data.Set as S
import MapKeys
import Probes (Tie, digits, labelled)

type K = Tie
type Elements = S.Set K

#include "SetShapes.inc"

data Fine = Fine Int Char
  deriving (Eq, Show)

instance Ord Fine where
  compare (Fine x _) (Fine y _) = compare x y

checks :: [Check]
checks = shapeChecks ++
  [ check "fromDescList" $ each (keyLists 'a' :: [[K]]) $ \ks ->
      ( S.fromDescList (reverse (sort ks)), S.fromDistinctDescList (S.toDescList (S.fromList ks))
      , S.valid (S.fromList ks), S.valid (S.fromDistinctAscList ks) )
  , check "positions" $ each firsts $ \s ->
      ( S.lookupMin s, S.lookupMax s
      , [(S.elemAt i s, S.deleteAt i s, S.findIndex k s) | (i, k) <- zip [0 ..] (S.elems s)] )
  , check "prefixes" $ both counts firsts $ \n s -> (S.take n s, S.drop n s, S.splitAt n s)
  , check "antitone" $ both sought firsts $ \k s ->
      (S.lookupIndex k s, S.takeWhileAntitone (< k) s, S.dropWhileAntitone (< k) s, S.spanAntitone (<= k) s)
  , check "products" $ both firsts seconds $ \s t ->
      (S.cartesianProduct s t, S.disjointUnion s t, compare s t, compare1 s t, liftEq (<) s t)
  , check "powerSet" $ each firsts S.powerSet
  , check "folding" $ each (map S.fromList filled) $ \s ->
      ([foldr mix 1 s, foldl mix 1 s, length s, sum s, product s, minimum s, maximum s], elem 2 s, foldMap show s)
  , check "characters" $ let s = S.fromList (map chr codePoints) in (s, showsPrec1 11 s "")
  , check "an equality finer than the order" $ each lists $ \ns ->
      let xs = labelled Fine ns in (S.fromList xs, nubOrd xs, S.member (Fine 2 '?') (S.fromList xs))
  , check "nub" $ each lists $ \ns -> (nubOrd ns, nubOrdOn abs ns, nubInt ns, nubIntOn (`div` 2) ns)
  ]
