{-# LANGUAGE NoImplicitPrelude #-}
-- | The arguments and environment of a process, which are left out: only names and types are known.
module System.Environment (module System.Environment, module Omitted) where

import GHC.Base
import GHC.IO

getArgs :: IO [String]
getProgName :: IO String
getExecutablePath :: IO FilePath
getEnv :: String -> IO String
lookupEnv :: String -> IO (Maybe String)
getEnvironment :: IO [(String, String)]
setEnv :: String -> String -> IO ()
unsetEnv :: String -> IO ()
withArgs :: [String] -> IO a -> IO a
withProgName :: String -> IO a -> IO a
