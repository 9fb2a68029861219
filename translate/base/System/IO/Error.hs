{-# LANGUAGE NoImplicitPrelude #-}
-- | Errors in IO, which are left out: only names and types are known.
module System.IO.Error (module System.IO.Error, module Omitted) where

import Data.Either
import GHC.Base
import GHC.IO
import GHC.Show

data IOError

instance Eq IOError
instance Show IOError

userError :: String -> IOError
ioError :: IOError -> IO a
catchIOError :: IO a -> (IOError -> IO a) -> IO a
tryIOError :: IO a -> IO (Either IOError a)
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError :: IOError -> Bool
isEOFError, isIllegalOperation, isPermissionError, isUserError :: IOError -> Bool
ioeGetErrorString :: IOError -> String
ioeGetFileName :: IOError -> Maybe FilePath
