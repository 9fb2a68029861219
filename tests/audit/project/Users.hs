-- Each way for an axiom to spread. A name's first word is what audit must say of it.
module Users where

import Data.List (sort)
import Oracle (oracle)
import Sources

axiomCaller :: Int
axiomCaller = totalLength [axiomMissing 1]

axiomHandWritten :: Bool
axiomHandWritten = oracle True

axiomThroughInstance :: Bool
axiomThroughInstance = Tainted 1 == Tainted 2

axiomThroughContext :: Bool
axiomThroughContext = [Just (Tainted 1)] /= []

axiomThroughSuperclass :: [Tainted] -> [Tainted]
axiomThroughSuperclass = sort

axiomThroughType :: Handle -> Bool
axiomThroughType _ = True

data Wrapper = Wrapper Tainted deriving Eq

axiomThroughDeriving :: Wrapper -> Bool
axiomThroughDeriving w = w == w

totalGeneric :: Sized a => a -> Int
totalGeneric x = size x + depth x

totalInstance, deferredThroughDefault, deferredThroughSibling :: Int
totalInstance = totalGeneric ()
deferredThroughDefault = totalGeneric True
deferredThroughSibling = size True

deferredLocal :: Integer -> Integer
deferredLocal = go 0
  where go steps n = if n <= 0 then steps else go (steps + 1) (n - 3)

partialCaller, partialFromBase :: [Int] -> Int
partialCaller xs = partialFirst xs + 1
partialFromBase = maximum

totalFromBase :: String -> [String]
totalFromBase = sort . words . unlines . lines
