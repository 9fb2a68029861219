module Primitives (checks) where

import Check
import Data.ByteString.Builder (toLazyByteString)
import Data.ByteString.Builder.Prim
import Samples

encoded :: String -> [a] -> [FixedPrim a] -> [BoundedPrim a] -> Check
encoded name xs fixed bounded =
  check name (map toLazyByteString (map (`primMapListFixed` xs) fixed ++ map (`primMapListBounded` xs) bounded))

numbers :: Num a => String -> [FixedPrim a] -> [BoundedPrim a] -> Check
numbers name = encoded name (map fromInteger wide)

countdown :: Int -> Maybe (Int, Int)
countdown n = if n < 0 then Nothing else Just (n, n - 4)

checks :: [Check]
checks =
  [ encoded "Char" (map toEnum codePoints) [char7, char8] [charUtf8]
  , encoded "Int" ints [intHost, emptyF, (\n -> (n, 'x')) >$< intHost >*< char7] [intDec, emptyB]
  , encoded "Word" [0, 171, maxBound] [wordHost] [wordDec, wordHex]
  , encoded "choices" [Left 1, Right 'a', Left 2] [] [eitherB (condB even intDec (liftFixedToBounded intHost)) charUtf8]
  , check "builders" $ map toLazyByteString
      [ primFixed char8 '\300', primBounded intDec 5, primUnfoldrFixed intHost countdown 5
      , primUnfoldrBounded intDec countdown 13, primMapByteStringFixed word8HexFixed (mconcat strict)
      , primMapByteStringBounded word8Dec (mconcat strict), primMapLazyByteStringFixed word8HexFixed (mconcat lazy)
      , primMapLazyByteStringBounded word8Dec (mconcat lazy) ]
  , numbers "Int8" [int8, int8HexFixed] [int8Dec]
  , numbers "Word8" [word8, word8HexFixed] [word8Dec, word8Hex]
  , numbers "Int16" [int16BE, int16LE, int16Host, int16HexFixed] [int16Dec]
  , numbers "Word16" [word16BE, word16LE, word16Host, word16HexFixed] [word16Dec, word16Hex]
  , numbers "Int32" [int32BE, int32LE, int32Host, int32HexFixed] [int32Dec]
  , numbers "Word32" [word32BE, word32LE, word32Host, word32HexFixed] [word32Dec, word32Hex]
  , numbers "Int64" [int64BE, int64LE, int64Host, int64HexFixed] [int64Dec]
  , numbers "Word64" [word64BE, word64LE, word64Host, word64HexFixed] [word64Dec, word64Hex]
  ]
