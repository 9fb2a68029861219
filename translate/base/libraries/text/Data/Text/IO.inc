-- Input and output, which are left out: only names and types are known.

import GHC.Base
import System.IO (FilePath, Handle)

readFile :: FilePath -> IO Text
writeFile, appendFile :: FilePath -> Text -> IO ()
getContents, getLine :: IO Text
putStr, putStrLn :: Text -> IO ()
interact :: (Text -> Text) -> IO ()
hGetContents, hGetLine :: Handle -> IO Text
hPutStr, hPutStrLn :: Handle -> Text -> IO ()
