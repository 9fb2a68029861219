{-# LANGUAGE ExistentialQuantification, RankNTypes #-}
-- | Calls that cannot, whose names start with `lost`, beside some that need not.
module Lost where

import Library

data Box = forall t. Foldable t => Box (t Integer)

holdsOne :: Box -> Bool
holdsOne (Box xs) = 1 `elem` xs

lostInConstructor, fineInConstructor :: Bool
lostInConstructor = holdsOne (Box (First2 0 [1]))
fineInConstructor = holdsOne (Box [0, 1])

onLog :: (forall a. Semigroup a => a -> a) -> Log
onLog f = f (Log [1])

lostInArgument :: Log
lostInArgument = onLog twice

lostInRange, lostInSteps :: [Step]
lostInRange = threeFrom (Step 1)
lostInSteps = threeSteps (Step 1) (Step 3)

fineInSteps :: [Int]
fineInSteps = threeSteps 1 3

lostInRecursion :: Integer
lostInRecursion = firstIn (First2 3 [1]) 0
