-- | Kept apart, so that Coq checks it only for programs that show a set.
module Data.Set.Internal.Show (showsFromList) where

import Data.Set.Internal (Set, toList)

-- | How each container is shown, given its precedence and its list.
showsFromList :: Int -> ShowS -> ShowS
showsFromList precedence list = showParen (precedence > 10) (showString "fromList " . list)

instance Show a => Show (Set a) where
  showsPrec precedence s = showsFromList precedence (shows (toList s))
