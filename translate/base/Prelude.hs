{-# LANGUAGE NoImplicitPrelude #-}
-- | What every module sees unless it asks not to.
module Prelude
  ( Bool (..), (&&), (||), not, otherwise, Maybe (..), maybe, Either (..), either
  , Ordering (..), Char, String, fst, snd, curry, uncurry
  , Eq (..), Ord (..), Enum (..), Bounded (..)
  , Int, Integer, Word, Float, Double, Rational
  , Num (..), Real (..), Integral (..), Fractional (..), RealFrac (..)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan
             , sinh, cosh, tanh, asinh, acosh, atanh)
  , RealFloat (..)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
  , Semigroup ((<>)), Monoid (..), Functor (..), (<$>)
  , Applicative (pure, (<*>), (*>), (<*), liftA2), Monad (..), MonadFail (..)
  , mapM_, sequence_, (=<<)
  , Foldable (elem, foldMap, foldr, foldl, foldl', foldr1, foldl1, maximum, minimum
             , product, sum, null, length)
  , Traversable (..)
  , id, const, (.), flip, ($), ($!), until, asTypeOf, seq
  , error, errorWithoutStackTrace, undefined
  , map, (++), filter, head, last, tail, init, (!!), reverse
  , and, or, any, all, concat, concatMap, scanl, scanl1, scanr, scanr1
  , iterate, repeat, replicate, cycle, take, drop, takeWhile, dropWhile, span
  , break, splitAt, notElem, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3
  , lines, words, unlines, unwords
  , ShowS, Show (..), shows, showChar, showString, showParen
  , ReadS, Read (readsPrec, readList), reads, readParen, read, lex
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn
  , IOError, ioError, userError
  ) where

import Control.Monad
import Data.Either
import Data.Foldable
import Data.List
import Data.Maybe
import Data.Traversable
import Data.Tuple
import GHC.Base hiding (foldr, mapM, sequence)
import GHC.Enum
import GHC.Float
import GHC.Num
import GHC.Real
import GHC.Show
import HsToCoq.Instances ()
import System.IO
import System.IO.Error
import Text.Read (Read (..), ReadS, lex, read, readParen, reads)
