{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module Bank (result) where

import Control.Monad (forM_, when)
import Control.Monad.Except
import Control.Monad.State.Strict
import Control.Monad.Writer
import qualified Data.Map.Strict as M

data Failure = NoAccount String | Overdrawn Integer

newtype Bank a = Bank {unBank :: ExceptT Failure (StateT (M.Map String Integer) (Writer [Integer])) a}
  deriving (Functor, Applicative, Monad, MonadError Failure, MonadState (M.Map String Integer), MonadWriter [Integer])

balance :: String -> Bank Integer
balance name = gets (M.lookup name) >>= maybe (throwError (NoAccount name)) pure

transfer :: String -> String -> Integer -> Bank ()
transfer from to amount = do
  have <- balance from
  _ <- balance to
  when (have < amount) $ throwError (Overdrawn (amount - have))
  modify' (M.adjust (subtract amount) from . M.adjust (+ amount) to)
  tell [amount]

result :: [Integer]
result = M.elems accounts ++ history
  where
    ((_, accounts), history) = runWriter (runStateT (runExceptT (unBank day)) (M.fromList [("ann", 50), ("bob", 5)]))
    day = forM_ [("ann", "bob", 20), ("bob", "ann", 99), ("cy", "bob", 1), ("bob", "ann", 25)] $ \(a, b, n) ->
      transfer a b n `catchError` \e -> tell [case e of NoAccount _ -> -1; Overdrawn k -> negate k]
