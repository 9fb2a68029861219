{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
module TypedPrintQueue (result) where

import Data.List (stripPrefix)

data Queue a = Queue [a] [a]

pop :: Queue a -> Maybe (a, Queue a)
pop (Queue (x : front) back) = Just (x, Queue front back)
pop (Queue [] (reverse -> x : front)) = Just (x, Queue front [])
pop _ = Nothing

pattern Empty :: Queue a
pattern Empty <- (pop -> Nothing) where Empty = Queue [] []

infixr 5 :<
pattern (:<) :: a -> Queue a -> Queue a
pattern x :< rest <- (pop -> Just (x, rest))
  where x :< Queue front back = Queue (x : front) back

pattern Job :: Integer -> Bool -> (Integer, Bool)
pattern Job {sheets, duplex} = (sheets, duplex)

pattern Banner = (1, False)

pattern Even :: Integer -> Integer
pattern Even half <- ((`divMod` 2) -> (half, 0))

command :: Queue (Integer, Bool) -> String -> Queue (Integer, Bool)
command (Queue front back) (stripPrefix "add " -> Just (toInteger . length -> n)) = Queue front (Job n (n > 2) : back)
command queue (words -> ["banner"]) = Banner :< queue
command (_ :< rest) "cancel" = rest
command queue _ = queue

paper :: Queue (Integer, Bool) -> Integer
paper Empty = 0
paper (Banner :< next :< _) = 100 + sheets next
paper (Job (Even n) True :< _) = n
paper (job :< _) = if duplex job then sheets job `div` 2 + 1 else sheets job

result :: [Integer]
result = map paper (scanl command Empty script)
  where script = ["cancel", "add xxxxxx", "add xxxxx", " banner ", "cancel", "cancel", "add xx", "noop", "cancel", "banner"]
