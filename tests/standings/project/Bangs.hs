{-# LANGUAGE BangPatterns #-}
module Bangs where

totalLazy, totalUnused, partialMatch, partialWild, partialCase, partialGuard, partialEarly, partialEarlyPair,
  partialLoop :: Integer -> Integer
totalLazy x = let Just _ = Nothing :: Maybe () in x
totalUnused x = let !_ = x + 1 in x
partialMatch x = let !1 = x in x
partialWild x = let !_ = 1 `div` x in x
partialCase x = case undefined :: () of !_ -> x
partialGuard x | !_ <- 1 `div` x = x
partialEarly x = let !q = 1 `div` x in if x == 0 then 0 else q
partialEarlyPair x = let !(q, _) = 1 `divMod` x in if x == 0 then 0 else q
partialLoop x = let !_ = partialLoop x in x

totalSigned :: Integer -> Integer
totalSigned x = if x == 0 then 0 else q
  where
    q :: Integer
    q = 1 `div` x
