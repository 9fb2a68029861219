module Tree where

#include "tree.inc"

flipped :: Bool -> Bool
flipped = \case
  True -> False
  False -> True
