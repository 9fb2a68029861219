{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Short byte strings.
module Data.ByteString.Short (ShortByteString, fromShort, toShort, module Data.ByteString.Short, module Omitted) where

import Data.ByteString.Short.Internal (ShortByteString (..), fromShort, toShort)
import Foreign.C.String (CString, CStringLen)
import HsToCoq.Primitives (applyTimes)

#define BYTES ShortByteString
#define SIZE Int
#define TO_INT(n) n
#define TO_SIZE(n) n
#include "Data/ByteString/Basics.inc"
#include "Data/ByteString/Blocks.inc"

{-# FACT singleton, replicate, unfoldr, unfoldrN, cons, snoc, append, uncons, unsnoc :: recent #-}
{-# FACT head, last, tail, init, map, reverse, intercalate, concat, any, all, foldl, foldl', foldr, foldr' :: recent #-}
{-# FACT foldl1, foldl1', foldr1, foldr1', take, drop, splitAt, takeWhile, dropWhile :: recent #-}
{-# FACT takeWhileEnd, dropWhileEnd, span, break, spanEnd, breakEnd, split, splitWith :: recent #-}
{-# FACT isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, breakSubstring :: recent #-}
{-# FACT filter, partition, find, elem, count, findIndices, findIndex, elemIndices, elemIndex :: recent #-}
