{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Lazy byte strings as characters. Infinite ones are left out.
module Data.ByteString.Lazy.Char8
  ( module Data.ByteString.Lazy.Char8, module Data.ByteString.Lazy, module Omitted
  ) where

import Data.ByteString.Lazy
  ( ByteString, LazyByteString, compareLength, cycle, fromChunks, toChunks
  , append, appendFile, concat, copy, drop, dropEnd, empty, fromStrict, getContents, group, hGet
  , hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits, initsNE, interact
  , intercalate, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt, stripPrefix
  , stripSuffix, tail, tails, tailsNE, take, takeEnd, toStrict, transpose, writeFile
  )
import qualified Data.ByteString.Lazy as Bytes

#define SIZE Int64
#include "Data/ByteString/Char8.inc"

infixr 5 `cons'`

cons' :: Char -> ByteString -> ByteString
cons' c s = cons c s

{-# FACT foldr', foldr1', scanl1, scanr, scanr1, elemIndexEnd, unzip :: recent #-}
{-# FACT takeWhileEnd, dropWhileEnd, spanEnd, breakEnd :: recent #-}

-- Left out

repeat :: Char -> ByteString
iterate :: (Char -> Char) -> Char -> ByteString
