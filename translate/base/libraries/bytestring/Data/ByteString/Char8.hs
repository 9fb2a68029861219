{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Strict byte strings as characters.
module Data.ByteString.Char8 (module Data.ByteString.Char8, module Data.ByteString, module Omitted) where

import Data.ByteString
  ( ByteString, StrictByteString, breakSubstring, findSubstring, findSubstrings, getLine, hGetLine, hGetSome
  , isInfixOf, packCString, packCStringLen, sort, useAsCString, useAsCStringLen
  , append, appendFile, concat, copy, drop, dropEnd, empty, fromStrict, getContents, group, hGet
  , hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits, initsNE, interact
  , intercalate, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt, stripPrefix
  , stripSuffix, tail, tails, tailsNE, take, takeEnd, toStrict, transpose, writeFile
  )
import qualified Data.ByteString as Bytes

#define SIZE Int
#include "Data/ByteString/Char8.inc"

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN limit next = Bytes.unfoldrN limit (\seed -> fmap (\(c, later) -> (c2w c, later)) (next seed))

dropSpace, strip :: ByteString -> ByteString
dropSpace s = dropWhile isSpaceChar8 s
strip s = dropWhileEnd isSpaceChar8 (dropSpace s)
