module Jobs where

import Control.Exception (Exception, SomeException (..), catch, evaluate, throw)
import System.IO

data Failure = Negative | TooLarge Int deriving Show

instance Exception Failure

checked :: Int -> Int
checked n = if n < 0 then throw Negative else n

orThrow :: Exception e => Either e a -> a
orThrow = either throw id

seven :: Int
seven = orThrow (Right 7 :: Either Failure Int)

data Log = Log { target :: Handle, encoding :: TextEncoding, width :: Int }

isWide :: Log -> Bool
isWide it = width it > 80

data Job = Running | Crashed SomeException

reason :: Job -> SomeException
reason (Crashed why) = why

isOver :: Job -> Bool
isOver Running = False
isOver _ = True

unwrap :: SomeException -> String
unwrap (SomeException e) = show e

recover :: IO Int
recover = evaluate (checked 1) `catch` \e -> const (pure 0) (e :: Failure)

quietly :: IO () -> IO ()
quietly action = action `catch` \(SomeException _) -> pure ()
