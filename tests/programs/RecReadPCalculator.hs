{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- A grammar whose parsers refer to each other, a wrapper around ReadP, and a Read instance made of one.
module RecReadPCalculator (result) where

import Control.Applicative (Alternative ((<|>)))
import Data.Char
import Data.Maybe
import Text.ParserCombinators.ReadP
import Text.Read (Read (..), lift, readMaybe)

data Expr = Number Integer | Apply Char Expr Expr | Sum [Expr]

symbol :: Char -> ReadP Char
symbol c = char c <* skipSpaces

expr, term, atom :: ReadP Expr
expr = chainl1 term (Apply <$> (symbol '+' +++ symbol '-'))
term = chainr1 atom (Apply <$> symbol '*')
atom = choice
  [ Number . read <$> munch1 isDigit <* skipSpaces
  , between (symbol '(') (symbol ')') expr
  , Sum <$> between (symbol '[') (symbol ']') (sepBy expr (symbol ',')) ]

instance Read Expr where
  readPrec = lift (skipSpaces >> expr)

value :: Expr -> Integer
value (Number n) = n
value (Apply '+' x y) = value x + value y
value (Apply '-' x y) = value x - value y
value (Apply _ x y) = value x * value y
value (Sum xs) = sum (map value xs)

newtype Parser a = Parser (ReadP a) deriving (Functor, Applicative, Monad, Alternative)

depth :: Parser Integer
depth = (Parser (char '<') *> fmap (+ 1) depth <* Parser (char '>')) <|> pure 0

data Line = Assign String Expr | Skip deriving Read

result :: [Integer]
result =
  map (value . fst) (reads " 10 - 2 - 3 * (1 + [4, 5 * 2])")
    ++ map value (mapMaybe readMaybe ["1 +", "[]", "(((7)))"])
    ++ (case depth of Parser p -> map fst (readP_to_S p "<<<>>>"))
    ++ [value e | Just (Assign _ e) <- map readMaybe ["Assign \"x\" 6 * 7", "Skip", "Assign x 1"]]
