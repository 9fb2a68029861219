module Repetition (checks) where

import Check
import Control.Applicative
import Data.List.NonEmpty (some1)

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap = liftA

instance Applicative Parser where
  pure x = Parser (\text -> Just (x, text))
  p <*> q = Parser $ \text -> do
    (f, rest) <- parse p text
    (x, left) <- parse q rest
    Just (f x, left)

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\text -> parse p text <|> parse q text)

letter :: Parser Char
letter = Parser $ \text -> case text of
  c : rest | c >= 'a' -> Just (c, rest)
  _ -> Nothing

checks :: [Check]
checks =
  [ check "parsers" $ each ["", "1", "a", "abc1d"] $ \text ->
      (parse (many letter) text, parse (some letter) text, parse (some1 letter) text)
  , check "failure" (many (Nothing :: Maybe Int), some ([] :: [Int]))
  ]
