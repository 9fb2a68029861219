{-# LANGUAGE CPP, OverloadedStrings, ViewPatterns #-}
module LazyTexts (checks) where

import Check
import Control.DeepSeq (rnf)
import Data.Int (Int64, Int8)
import Data.Semigroup (stimes)
import qualified Data.Text as Strict
import qualified Data.Text.Lazy as T
import qualified Data.Text.Lazy.Builder as B
import qualified Data.Text.Lazy.Builder.Int as B
import qualified Data.Text.Lazy.Read as R
import Data.Word (Word8)
import Samples

#include "Operations.inc"

-- | Under GHC it has several chunks, which must make no difference.
text :: String -> T.Text
text s = T.fromChunks (Strict.chunksOf (1 + length s `mod` 3) (Strict.pack s))

sizes :: [Int64]
sizes = map fromIntegral counts

builders :: [B.Builder]
builders =
  [ mempty, B.singleton '\55296', B.fromString wild, B.fromText "b" <> B.flush <> "a\57343", B.fromLazyText "ba"
  , B.decimal (minBound :: Int8), foldMap B.decimal wide, foldMap (B.hexadecimal . abs) wide ]

checks :: [Check]
checks = shared ++
  [ check "strictness" $ each texts $ \t -> (T.toStrict t, T.fromStrict (T.toStrict t))
  , check "builders" (builders, B.toLazyText (mconcat builders), B.toLazyTextWith 3 "chunks")
  , check "order of builders" $ both builders builders $ \x y -> (fromEnum (compare x y), fromEnum (x == y))
  ]
