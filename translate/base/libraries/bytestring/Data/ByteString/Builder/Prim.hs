{-# LANGUAGE NoImplicitPrelude #-}
-- | Primitive encodings, from which builders are made. Floating point is left out.
module Data.ByteString.Builder.Prim (FixedPrim, BoundedPrim, module Data.ByteString.Builder.Prim, module Omitted) where

import Data.ByteString.Builder (Builder)
import qualified Data.ByteString.Builder as Builder
import qualified Data.ByteString.Builder.Extra as Builder
import Data.ByteString.Builder.Prim.Internal
import qualified Data.ByteString.Internal as Strict
import qualified Data.ByteString.Lazy.Internal as Lazy
import Data.Either
import Data.OldList (unfoldr)
import GHC.Base
import GHC.Int
import GHC.Word

infixl 4 >$<
infixr 5 >*<

-- Combinators

(>$<) :: (b -> a) -> Primitive size a -> Primitive size b
f >$< prim = Primitive (\x -> encoding prim (f x))

(>*<) :: Primitive size a -> Primitive size b -> Primitive size (a, b)
first >*< second = Primitive (\(x, y) -> encoding first x <> encoding second y)

emptyF :: FixedPrim a
emptyF = Primitive (\_ -> mempty)

emptyB :: BoundedPrim a
emptyB = Primitive (\_ -> mempty)

liftFixedToBounded :: FixedPrim a -> BoundedPrim a
liftFixedToBounded prim = Primitive (encoding prim)

eitherB :: BoundedPrim a -> BoundedPrim b -> BoundedPrim (Either a b)
eitherB left right = Primitive (either (encoding left) (encoding right))

condB :: (a -> Bool) -> BoundedPrim a -> BoundedPrim a -> BoundedPrim a
condB p yes no = Primitive (\x -> if p x then encoding yes x else encoding no x)

-- Builders

primBounded :: BoundedPrim a -> a -> Builder
primBounded prim = encoding prim

primMapListBounded :: BoundedPrim a -> [a] -> Builder
primMapListBounded prim xs = mconcat (map (encoding prim) xs)

primUnfoldrBounded :: BoundedPrim b -> (a -> Maybe (b, a)) -> a -> Builder
primUnfoldrBounded prim next seed = primMapListBounded prim (unfoldr next seed)

primMapByteStringBounded :: BoundedPrim Word8 -> Strict.ByteString -> Builder
primMapByteStringBounded prim s = primMapListBounded prim (Strict.unpackBytes s)

primMapLazyByteStringBounded :: BoundedPrim Word8 -> Lazy.ByteString -> Builder
primMapLazyByteStringBounded prim s = primMapByteStringBounded prim (Lazy.toStrict s)

primFixed :: FixedPrim a -> a -> Builder
primFixed prim = encoding prim

primMapListFixed :: FixedPrim a -> [a] -> Builder
primMapListFixed prim = primMapListBounded (liftFixedToBounded prim)

primUnfoldrFixed :: FixedPrim b -> (a -> Maybe (b, a)) -> a -> Builder
primUnfoldrFixed prim = primUnfoldrBounded (liftFixedToBounded prim)

primMapByteStringFixed :: FixedPrim Word8 -> Strict.ByteString -> Builder
primMapByteStringFixed prim = primMapByteStringBounded (liftFixedToBounded prim)

primMapLazyByteStringFixed :: FixedPrim Word8 -> Lazy.ByteString -> Builder
primMapLazyByteStringFixed prim = primMapLazyByteStringBounded (liftFixedToBounded prim)

-- Characters and numbers

char7, char8 :: FixedPrim Char
charUtf8 :: BoundedPrim Char
char7 = Primitive Builder.char7
char8 = Primitive Builder.char8
charUtf8 = Primitive Builder.charUtf8

intHost :: FixedPrim Int
intDec :: BoundedPrim Int
intHost = Primitive Builder.intHost
intDec = Primitive Builder.intDec

wordHost :: FixedPrim Word
wordDec, wordHex :: BoundedPrim Word
wordHost = Primitive Builder.wordHost
wordDec = Primitive Builder.wordDec
wordHex = Primitive Builder.wordHex

int8, int8HexFixed :: FixedPrim Int8
int8Dec :: BoundedPrim Int8
int8 = Primitive Builder.int8
int8HexFixed = Primitive Builder.int8HexFixed
int8Dec = Primitive Builder.int8Dec

word8, word8HexFixed :: FixedPrim Word8
word8Dec, word8Hex :: BoundedPrim Word8
word8 = Primitive Builder.word8
word8HexFixed = Primitive Builder.word8HexFixed
word8Dec = Primitive Builder.word8Dec
word8Hex = Primitive Builder.word8Hex

int16BE, int16LE, int16Host, int16HexFixed :: FixedPrim Int16
int16Dec :: BoundedPrim Int16
int16BE = Primitive Builder.int16BE
int16LE = Primitive Builder.int16LE
int16Host = Primitive Builder.int16Host
int16HexFixed = Primitive Builder.int16HexFixed
int16Dec = Primitive Builder.int16Dec

word16BE, word16LE, word16Host, word16HexFixed :: FixedPrim Word16
word16Dec, word16Hex :: BoundedPrim Word16
word16BE = Primitive Builder.word16BE
word16LE = Primitive Builder.word16LE
word16Host = Primitive Builder.word16Host
word16HexFixed = Primitive Builder.word16HexFixed
word16Dec = Primitive Builder.word16Dec
word16Hex = Primitive Builder.word16Hex

int32BE, int32LE, int32Host, int32HexFixed :: FixedPrim Int32
int32Dec :: BoundedPrim Int32
int32BE = Primitive Builder.int32BE
int32LE = Primitive Builder.int32LE
int32Host = Primitive Builder.int32Host
int32HexFixed = Primitive Builder.int32HexFixed
int32Dec = Primitive Builder.int32Dec

word32BE, word32LE, word32Host, word32HexFixed :: FixedPrim Word32
word32Dec, word32Hex :: BoundedPrim Word32
word32BE = Primitive Builder.word32BE
word32LE = Primitive Builder.word32LE
word32Host = Primitive Builder.word32Host
word32HexFixed = Primitive Builder.word32HexFixed
word32Dec = Primitive Builder.word32Dec
word32Hex = Primitive Builder.word32Hex

int64BE, int64LE, int64Host, int64HexFixed :: FixedPrim Int64
int64Dec :: BoundedPrim Int64
int64BE = Primitive Builder.int64BE
int64LE = Primitive Builder.int64LE
int64Host = Primitive Builder.int64Host
int64HexFixed = Primitive Builder.int64HexFixed
int64Dec = Primitive Builder.int64Dec

word64BE, word64LE, word64Host, word64HexFixed :: FixedPrim Word64
word64Dec, word64Hex :: BoundedPrim Word64
word64BE = Primitive Builder.word64BE
word64LE = Primitive Builder.word64LE
word64Host = Primitive Builder.word64Host
word64HexFixed = Primitive Builder.word64HexFixed
word64Dec = Primitive Builder.word64Dec
word64Hex = Primitive Builder.word64Hex

-- Left out

floatBE, floatLE, floatHost, floatHexFixed :: FixedPrim Float
doubleBE, doubleLE, doubleHost, doubleHexFixed :: FixedPrim Double
