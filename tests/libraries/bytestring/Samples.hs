-- | Byte strings for the checks.
module Samples (strict, lazy) where

import Check
import qualified Data.ByteString.Char8 as B
import qualified Data.ByteString.Lazy as L

-- | The seeded ones have few different bytes, so that a part of one recurs in it.
strict :: [B.ByteString]
strict = map B.pack (["aaab,a,,", "\160x\133y\r\n\nz\v\FS \t", "\255\128"] ++ map (map letter) lists)
  where
    letter n = "ab,\n\255" !! (n `mod` 5)

-- | Under GHC they have several chunks, which must make no difference.
lazy :: [L.ByteString]
lazy = [L.fromChunks [B.take 1 s, B.take 2 (B.drop 1 s), B.drop 3 s] | s <- strict]
