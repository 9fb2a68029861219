{-# LANGUAGE DerivingStrategies, EmptyDataDeriving, GeneralizedNewtypeDeriving, MagicHash #-}
{-# LANGUAGE ScopedTypeVariables, TypeApplications, AllowAmbiguousTypes #-}
module Reading (checks) where

import Check
import Data.Char
import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Ratio
import Data.Word
import Mutants
import Numeric
import Numeric.Natural
import Text.Read

infixl 6 :+
infixr 3 `And`

data Expr = Lit Int | Expr :+ Expr | Expr `And` Expr | Nil | (:*:) Word8 Bool | (:-:)
  deriving (Show, Read)

data Record a = Record {name :: String, (%%) :: Maybe a, size# :: Int} | Hashed# Int | Empty {} | Lone#
  deriving (Show, Read)

data Only = Only# deriving (Show, Read)

data None deriving (Show, Read)

data Rose a = Rose a [Rose a] deriving (Show, Read)

data Statement a = Block [Statement a] | Let (a, Term) (Maybe (Statement a)) deriving (Show, Read)

data Term = Term (Rose Term) | Do (Statement Char) | Zero deriving (Show, Read)

data Nest a = Flat a | Nest (Nest (a, a)) deriving (Show, Read)

newtype Age = Age Int deriving stock Show deriving newtype Read

newtype Wrapped = Wrapped {unwrap :: [Age]} deriving (Show, Read)

-- | By 'readsPrec', with several results.
data Run = Run String deriving Show

instance Read Run where
  readsPrec _ text = [(Run (take n letters), drop n start) | n <- reverse [1 .. length letters]]
    where
      start = dropWhile isSpace text
      letters = takeWhile isLower start

-- | By 'readPrec', and recursive.
data Path = Here | Into Int Path deriving Show

instance Read Path where
  readPrec = parens $ (do { Ident "here" <- lexP; pure Here })
    +++ prec 5 (do { n <- step readPrec; Symbol "/" <- lexP; Into n <$> readPrec })
  readListPrec = readListPrecDefault
  readList = readListDefault

data Mixed = Run :& Mixed | Mixed :% Word | Int :^ Natural | End deriving (Show, Read)

-- | All that the class tells of each text and of its mutants.
reading :: forall a. (Read a, Show a) => String -> [String] -> Check
reading title texts = check title
  ( each (concatMap (mutants 3) texts) (\text -> (reads @a text, either length (const 0) (readEither @a text)))
  , each (take 2 texts) (\text -> (readsPrec @a 7 text, readsPrec @a 11 text, readMaybe @a text))
  , each (take 1 texts) (\text -> readList @a ("[" ++ text ++ " ," ++ text ++ "]x")) )

numbers :: [String]
numbers = ["-12", " ( 0x1F )", "- 0o17 ", "1e2", "2.5", "0xg"]

tokens :: [String]
tokens =
  [ "_a'1.b", "@", "=>>", "`a`", "1.e", "12.50e+3x", "1E-2", "0X1f.3", "0o78", "0b1", "'''", "'\\''", " ", "\8853+"
  , "a\178\768", "\171", "\"a\\&b\\ \n\\c\\\"\"", "\"\\SOH\\SO\\&H\\^A\\DEL\\SP\"", "'\\1114111'", "'\\1114112'"
  , "\"\\x41\\O7\\v\\DC4\\\\\"" ]

checks :: [Check]
checks =
  [ reading @Integer "Integer" numbers
  , check "wide" $ each (map show wide) $ \text ->
      ( (read text :: Integer, read text :: Int, read text :: Word, readMaybe text :: Maybe Natural)
      , (read text :: Int8, read text :: Int64, read text :: Word16, read text :: Word32) )
  , check "Ratio" $ both [7, 8] ["-3 % 6", "((-3)%(-9))", "3%-9", "1 % 2 % 3", "1"] (readsPrec @(Ratio Int))
  , reading @String "String" [show (map chr (take 12 codePoints)), "(['a', '\\n'])"]
  , check "characters" $ each codePoints $ \n -> (read (show (chr n)) :: Char, lex [chr n, chr n])
  , reading @[((), Ordering, Either Bool (Maybe Int))] "containers" ["[((),LT,Right (Just -1))]", "[ ]"]
  , reading @(NonEmpty Int) "NonEmpty" ["1 :| [2]"]
  , reading @(Int, Int, Int, Int, (Int, Int, Int, Int, Int, Int, Char)) "tuples" ["(1,2,3,4,(5,6,7,8,9,0,'a'))"]
  , reading @(Sum Int, Down Int, Identity Int, Const Int (), Proxy Int, GeneralCategory) "wrappers"
      ["(Sum {getSum = 1},Down 2,Identity 3,Const 4,Proxy,Space)"]
  , reading @Expr "operators" ["Lit 1 :+ Nil `And` (:-:)", "(Nil :+ Nil) :+ (:*:) 257 True"]
  , reading @(Record Int) "records"
      ["Record {name = \"a\", (%%) = Just 1, size # = -2}", "Hashed# 1", "Empty {}", "Lone#"]
  , check "few constructors" (reads "Only#" :: [(Only, String)], reads "()" :: [(None, String)])
  , reading @(Rose Int) "Rose" ["Rose 1 [Rose 2 [],Rose 3 []]"]
  , reading @(Statement Char) "mutual" ["Block [Let ('x',Term (Rose Zero [Rose (Do (Block [])) []])) (Just (Block []))]"]
  , reading @(Nest Int) "nested" ["Nest (Nest (Flat ((1,2),(3,4))))"]
  , reading @Wrapped "newtypes" ["Wrapped {unwrap = [1,(2)]}"]
  , reading @Path "readPrec" ["1 / (2 / here)"]
  , reading @Mixed "order of results" ["ab :& (End :% 1)", "End :% 1 :% 2", "(abc :& End) :% 3", "1 :^ 2"]
  , check "readsPrec" (reads "abc" :: [(Run, String)], readEither "[ab,c]" :: Either String [Run])
  , check "lex" $ each (concatMap (mutants 2) tokens) $ \text -> (lex text, readPrec_to_S lexP 0 text)
  , check "literal characters" $ each (concatMap (mutants 2) ["a\\&\\&b", "\\SOH1", "\\12\\&3", "\\^[", "\\\\&"]) $
      \text -> (lexLitChar text, readLitChar text)
  , check "long inputs"
      ( read (replicate 40 '(' ++ replicate 40 ' ' ++ "1" ++ replicate 40 ')') :: Int
      , read ("\"" ++ concat (replicate 40 "\\&\\  \\\\DEL") ++ "\"") :: String
      , sum (read (show [1 .. 100 :: Int]) :: [Int]) )
  , check "readParen" $ both [False, True] (mutants 4 " ((1) )2") $ \needed -> readParen needed lex
  , check "Numeric" $ each (concatMap (mutants 2) numbers) $ \text ->
      ( readSigned readDec text :: [(Int, String)], readHex text :: [(Int, String)]
      , readOct text :: [(Integer, String)], readFloat text :: [(Rational, String)], lexDigits text )
  ]
