{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}
-- | It imports only the homes of types and classes, and still has all their instances.
module Direct where

import Control.Applicative
import Control.Monad.IO.Class
import Control.Monad.State.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.State.Lazy (StateT (..), evalStateT)
import Data.Char

newtype Parser m a = Parser (ExceptT () (StateT String m) a)
  deriving (Functor, Applicative, Monad, Alternative, MonadFail, MonadIO, MonadState String)

digit :: Monad m => Parser m Char
digit = get >>= \input -> case input of
  c : rest | isDigit c -> c <$ put rest
  _ -> empty

-- | `many` is defined by itself, so it ends only if the derived methods take the newtype apart lazily.
digits :: Maybe Int
digits = case get >>= \(_ : rest) -> put rest >> many digit of
  Parser p -> either (const 0) length <$> evalStateT (runExceptT p) "#123x"

failed :: Maybe Int
failed = evalStateT (do { [n] <- get; return n }) []
