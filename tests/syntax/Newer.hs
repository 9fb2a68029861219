{-# LANGUAGE GHC2024, DeriveAnyClass, DuplicateRecordFields, NoFieldSelectors, OrPatterns #-}
{-# LANGUAGE OverloadedRecordDot, RequiredTypeArguments, TypeAbstractions #-}
module Newer where

import Data.Monoid qualified as M

data Pet = Pet {size :: Int, legs :: Int}
data Owner a = Owner {size :: Int, pet :: Pet, tag :: a}

ann, bob :: Owner Bool
ann = Owner {size = 1, pet = Pet {size = 20, legs = 4}, tag = True}
bob = Owner {size = 3, pet = Pet {size = 40, legs = 2}, tag = False}

class Sized a where
  owner :: a -> Owner Bool
  total :: a -> Int
  total x = (owner x).size + (owner x).pet.size

instance Sized () where owner _ = bob

legsOf p = p.legs

dots :: [Int]
dots =
  map (.size) [ann, bob] ++ map (.pet.size) [ann, bob] ++ map ((.size) . (.pet)) [ann]
    ++ [o.pet.legs | o <- filter (\o -> o.tag) [ann, bob]]
    ++ [negate ann.size, total (), legsOf bob.pet, (M.Sum 5).getSum]

choose :: Maybe Int -> Int
choose (Nothing; Just (0; 1)) = 0
choose (Just n) = case n of
  2; 3
  4 | n > 2 -> 1
  _ -> 2

guarded :: Int
guarded = \cases | choose Nothing > 0 -> 1
                 | otherwise -> 2

class Rank a where
  rank :: a -> Int
  rank _ = 1

instance Rank [a] where rank _ = 2
deriving anyclass instance {-# OVERLAPPING #-} Rank [Bool]

result :: [[Int]]
result = [dots, choose Nothing : map (choose . Just) [0, 1, 2, 3, 4, 5], [guarded, rank [True], rank "a"]]

-- Each of these costs itself alone.

undecided x = x.size

abstracted :: forall a. Bool -> a -> a
abstracted @a True x = x :: a
abstracted False x = x

required :: forall a -> a -> a
required t x = x :: t

applied :: Bool
applied = required (Int -> Bool) even (required Int 2)
