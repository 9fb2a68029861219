module Tree where

#include "tree.h"

flipped :: Bool -> Bool
flipped = \case
  True -> False
  False -> True
