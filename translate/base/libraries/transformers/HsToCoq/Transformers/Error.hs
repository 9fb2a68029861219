{-# LANGUAGE FlexibleInstances #-}
-- | The errors of ErrorT. They are apart from it so that mtl can export them beside a transformers that lacks it.
module HsToCoq.Transformers.Error (Error (..), ErrorList (..)) where

class Error a where
  noMsg :: a
  noMsg = strMsg ""
  strMsg :: String -> a
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance ErrorList Char where
  listMsg message = message

instance ErrorList a => Error [a] where
  strMsg = listMsg
