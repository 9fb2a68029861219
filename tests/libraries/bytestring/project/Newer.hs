{-# LANGUAGE OverloadedStrings #-}
-- | The names that bytestring 0.10 lacks. Each of `results` is true.
module Newer where

import qualified Data.ByteString as B
import Data.ByteString.Builder (word8)
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Lazy as L
import qualified Data.ByteString.Lazy.Char8 as LC
import qualified Data.ByteString.Short as S
import Data.List.NonEmpty (NonEmpty (..))

results :: [Bool]
results =
  [ map (`B.takeEnd` "abc") [-1, 2, 4] == ["", "bc", "abc"] && map (`L.dropEnd` "abc") [-1, 2, 4] == ["abc", "a", ""]
  , map ("ab" B.!?) [-1, 1, 2] == [Nothing, Just 98, Nothing] && LC.indexMaybe "ab" 0 == Just 'a'
  , B.initsNE "a" == "" :| ["a"] && L.tailsNE "a" == "a" :| [""]
  , B.packZipWith (-) "cc" "abc" == "\2\1" && C.packZipWith max "az" "mm" == "mz"
  , B.toStrict (B.fromStrict ("ab" :: B.StrictByteString) :: L.LazyByteString) == "ab"
  , all B.isValidUtf8 ["", "a\194\128", "\224\160\128\237\159\191", "\240\144\128\128\244\143\191\191"]
  , not (any B.isValidUtf8 ["\128", "\193\191", "\194", "\224\159\191", "\237\160\128", "\240\143\191\191", "\244\144\128\128"])
  , C.findIndexEnd (< 'c') "abc" == Just 1 && LC.elemIndexEnd 'a' "aab" == Just 1
  , map C.readInt8 ["-128x", "128"] == [Just (-128, "x"), Nothing]
  , map C.readWord8 ["+255", "256", "-0"] == [Just (255, ""), Nothing, Nothing]
  , (C.readInt16 "32768", C.readInt32 "-1", C.readInt64 "9223372036854775808") == (Nothing, Just (-1, ""), Nothing)
  , (C.readWord16 "65535", C.readWord32 "4294967296", LC.readWord64 "1") == (Just (65535, ""), Nothing, Just (1, ""))
  , (C.readWord "18446744073709551616", C.readNatural "18446744073709551616") == (Nothing, Just (2 ^ (64 :: Int), ""))
  , map (L.compareLength "ab") [-1, 2, 3] == [GT, EQ, LT]
  , L.scanr (-) 1 "\5\3" == "\3\2\1" && LC.spanEnd (== 'b') "abb" == ("a", "bb")
  , S.split 44 (S.reverse "a,b") == ["b", "a"] && S.breakSubstring "b" "abc" == ("a", "bc")
  , show (word8 200) == "\"\\200\""
  ]
