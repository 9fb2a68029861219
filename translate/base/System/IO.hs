{-# LANGUAGE NoImplicitPrelude #-}
-- | Input and output, which are left out: only names and types are known.
module System.IO (module System.IO, IO, FilePath, module Omitted) where

import GHC.Base
import GHC.IO
import GHC.Num
import GHC.Read (Read)
import GHC.Show

data Handle
{-# FACT type Handle :: opaque HsToCoq.Opaque.Unknown_Handle #-}

data TextEncoding
{-# FACT type TextEncoding :: opaque HsToCoq.Opaque.Unknown_TextEncoding #-}

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd

instance Eq IOMode
instance Eq BufferMode
instance Eq Handle
instance Show Handle

stdin, stdout, stderr :: Handle
utf8, latin1, char8, localeEncoding :: TextEncoding

putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
print :: Show a => a -> IO ()
getChar :: IO Char
getLine, getContents, getContents' :: IO String
isEOF :: IO Bool
interact :: (String -> String) -> IO ()
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
fixIO :: (a -> IO a) -> IO a

readFile, readFile' :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)

hClose, hFlush :: Handle -> IO ()
hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPrint :: Show a => Handle -> a -> IO ()
hGetChar, hLookAhead :: Handle -> IO Char
hGetLine, hGetContents, hGetContents' :: Handle -> IO String
hIsEOF, hIsOpen, hIsClosed, hIsTerminalDevice, hReady, hGetEcho :: Handle -> IO Bool
hSetEcho, hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hGetBuffering :: Handle -> IO BufferMode
hSetEncoding :: Handle -> TextEncoding -> IO ()
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hTell, hFileSize :: Handle -> IO Integer
