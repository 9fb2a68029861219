{-# LANGUAGE PatternSynonyms, ScopedTypeVariables, ViewPatterns #-}
module Views where

import Data.List (uncons)

totalFirst, totalNested, partialFirst, partialOtherView, partialLiteral :: [Int] -> Int
totalFirst (uncons -> Nothing) = 0
totalFirst (uncons -> Just (x, _)) = x
totalNested (uncons -> Just (_, uncons -> Just (y, _))) = y
totalNested (uncons -> Just (x, uncons -> Nothing)) = x
totalNested (uncons -> Nothing) = 0
partialFirst (uncons -> Just (x, _)) = x
partialFirst (uncons -> Just (_, [])) = 0
partialOtherView (reverse -> []) = 0
partialOtherView (concatMap (const []) -> _ : _) = 1
partialLiteral (uncons -> Nothing) = 0
partialLiteral (uncons -> Just (0, _)) = 1

pattern None :: [a]
pattern None <- (uncons -> Nothing)

pattern Some :: a -> [a]
pattern Some x <- (uncons -> Just (x, _))

{-# COMPLETE Some #-}

totalSynonyms, partialComplete :: [Int] -> Int
totalSynonyms None = 0
totalSynonyms (Some x) = x
partialComplete (Some x) = x

-- One name, but two functions.
partialBound :: (a -> Bool) -> (a -> Bool) -> a -> Int
partialBound test _ (test -> True) = 1
partialBound _ test (test -> False) = 0

class Pick a where
  pick :: Int -> Maybe a

instance Pick Bool where
  pick _ = Just True

instance Pick () where
  pick _ = Nothing

picked :: Pick a => Int -> Maybe a
picked = pick

partialOverloaded :: Int -> Int
partialOverloaded (picked -> Just ()) = 1
partialOverloaded (picked -> (Nothing :: Maybe Bool)) = 0
