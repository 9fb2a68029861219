-- | Floating point, which is left out: only names and types are known.
module Data.Text.Lazy.Builder.RealFloat (FPFormat (..), realFloat, formatRealFloat) where

import Data.Text.Internal.Builder (Builder)

data FPFormat = Exponent | Fixed | Generic
  deriving (Enum, Show, Bounded)

realFloat :: RealFloat a => a -> Builder
formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
