{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}
-- | The standings of reading, under the default `recursion`.
module Readers where

import Data.Word
import Text.ParserCombinators.ReadP
import Text.Read (Read (..), readMaybe, reset)

data Expr = Lit Word8 | Expr :+ Expr | Call {name :: String, arguments :: [Maybe Expr]} deriving Read

expression :: String -> Maybe Expr
expression = readMaybe

data Statement a = Block [Statement a] | Evaluate (Term a) deriving Read

data Term a = Variable a | Do (Statement a) deriving Read

statement :: String -> Maybe (Statement Int)
statement = readMaybe

data Even = Zero | Even Odd deriving Read

data Odd = Odd Even deriving Read

parity :: String -> Maybe Even
parity = readMaybe

numbers :: String -> Maybe (Int, Word, [Integer])
numbers = readMaybe

copied :: Integer -> Maybe Integer
copied n = readMaybe (show n)

increment :: Int -> Int
increment n = read (show n) + 1

number :: String -> Int
number = read

-- | "1 % 0" is read as a division by zero.
fraction :: String -> Maybe Rational
fraction = readMaybe

data Reading = Reading Double | Missing deriving Read

measurement :: String -> Maybe Reading
measurement = readMaybe

isMissing :: Reading -> Bool
isMissing Missing = True
isMissing _ = False

-- | With this instance GHC loops on every 'Looping', derived though it is.
newtype Box a = Box a

instance Read a => Read (Box a) where
  readPrec = Box <$> reset readPrec

data Looping = Box Looping :> Int | Stop deriving Read

looping :: String -> Maybe Looping
looping = readMaybe

newtype Forest = Forest [Forest] deriving newtype Read

forest :: String -> Maybe Forest
forest = readMaybe

word :: ReadS String
word = readP_to_S (skipSpaces >> munch1 (/= ' '))

letters :: ReadS String
letters = readP_to_S (many get)
