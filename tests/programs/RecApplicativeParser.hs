module RecApplicativeParser (result) where

import Control.Applicative (Alternative (empty, (<|>)))
import Data.Char (digitToInt, isDigit)

newtype Parser a = Parser (String -> Maybe (a, String))

instance Functor Parser where
  fmap f (Parser p) = Parser $ \s -> fmap (\(a, rest) -> (f a, rest)) (p s)

instance Applicative Parser where
  pure a = Parser $ \s -> Just (a, s)
  Parser p <*> Parser q = Parser $ \s -> do
    (f, rest) <- p s
    (a, rest') <- q rest
    pure (f a, rest')

instance Alternative Parser where
  empty = Parser (const Nothing)
  Parser p <|> Parser q = Parser $ \s -> p s <|> q s

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser $ \s -> case s of
  c : cs | ok c -> Just (c, cs)
  _ -> Nothing

star, plus :: Parser a -> Parser [a]
star p = plus p <|> pure []
plus p = (:) <$> p <*> star p

numbers :: Parser [Integer]
numbers = (:) <$> number <*> star (satisfy (== ',') *> number)
  where number = foldl (\n d -> 10 * n + toInteger (digitToInt d)) 0 <$> plus (satisfy isDigit)

result :: [Integer]
result = concat [maybe [-1] (\(ns, rest) -> ns ++ [toInteger (length rest)]) (p s) | s <- ["12,7,300", "5,", "x"]]
  where Parser p = numbers
