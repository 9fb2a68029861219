module RecStateParser (result) where

import Control.Applicative
import Control.Monad
import Control.Monad.Trans.State
import Data.Char (digitToInt, isDigit)
import Data.List (uncons)

type Parser = StateT String Maybe

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = mfilter ok (StateT uncons)

number :: Parser Integer
number = digit >>= more
  where
    digit = toInteger . digitToInt <$> satisfy isDigit
    more n = (digit >>= \d -> more (10 * n + d)) <|> pure n

expression :: Int -> Parser Integer
expression level
  | level == 2 = number <|> (satisfy (== '(') >>= \_ -> expression 0 <* satisfy (== ')'))
  | otherwise = expression (level + 1) >>= rest
  where
    (symbol, operation) = if level == 0 then ('+', (+)) else ('*', (*))
    rest x = (satisfy (== symbol) >>= \_ -> expression (level + 1) >>= rest . operation x) <|> pure x

result :: [Integer]
result = map (maybe (-1) id . evalStateT (expression 0)) ["1+2*3", "(10+2)*30", "+"]
