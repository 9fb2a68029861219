{-# LANGUAGE ExistentialQuantification, NoImplicitPrelude, RankNTypes #-}
-- | Exceptions, which are left out but for `throw`: only names and types are known.
module Control.Exception (module Control.Exception, assert, evaluate, ioError, module Omitted) where

import Data.Either
import GHC.Base
import GHC.IO
import GHC.Show
import System.IO.Error

class Show e => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String

data SomeException
{-# FACT type SomeException :: opaque HsToCoq.Opaque.Unknown_SomeException #-}

data Handler a = forall e. Exception e => Handler (e -> IO a)

type IOException = IOError

newtype ErrorCall = ErrorCall String

newtype AssertionFailed = AssertionFailed String

data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator

instance Show SomeException
instance Show ErrorCall
instance Show AssertionFailed
instance Show ArithException
instance Exception SomeException
instance Exception IOError
instance Exception ErrorCall
instance Exception AssertionFailed
instance Exception ArithException

throw :: forall a e. Exception e => e -> a
{-# FACT throw :: partial "it throws an exception" #-}
throw _ = undefined

throwIO :: Exception e => e -> IO a
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catches :: IO a -> [Handler a] -> IO a
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
try :: Exception e => IO a -> IO (Either e a)
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
finally, onException :: IO a -> IO b -> IO a
mask_, uninterruptibleMask_ :: IO a -> IO a
mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
