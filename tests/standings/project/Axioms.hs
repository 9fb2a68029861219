{-# LANGUAGE EmptyDataDecls #-}
module Axioms where

import Absent (Text, mystery)
import Data.Void

newtype Name = Name Text

data Empty

knownNumber :: Double -> Double
knownNumber = sqrt

knownAction :: String -> IO ()
knownAction = putStrLn

knownArgument :: a -> [a] -> a
knownArgument = mystery

knownByFunction :: (a -> b) -> (a, c) -> b
knownByFunction = mystery

knownByClass :: Bounded a => Int -> a
knownByClass = mystery

knownOpaque :: Int -> Name
knownOpaque = mystery

knownVacuously :: Void -> a
knownVacuously = mystery

knownCaller :: Int
knownCaller = knownArgument 1 []

unknownAny :: [a] -> a
unknownAny = mystery

unknownCast :: a -> b
unknownCast = mystery

unknownEmpty :: Int -> Empty
unknownEmpty = mystery

unknownByCases :: Either a b -> a
unknownByCases = mystery

unknownCaller :: Int
unknownCaller = unknownAny [knownCaller]
