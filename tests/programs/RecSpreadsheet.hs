module RecSpreadsheet (result) where

import Data.Char (digitToInt, isDigit, isUpper)

data Formula = Number Integer | Cell Char | Binary Char Formula Formula

type Parse a = String -> Maybe (a, String)

expression, term, atom :: Parse Formula
expression = chain "+-" term
term = chain "*/" atom
atom ('(' : text) = do
  (inner, ')' : rest) <- expression text
  Just (inner, rest)
atom text@(c : rest)
  | isUpper c = Just (Cell c, rest)
  | isDigit c, (digits, after) <- span isDigit text = Just (Number (foldl push 0 digits), after)
  where push n d = 10 * n + toInteger (digitToInt d)
atom _ = Nothing

chain :: [Char] -> Parse Formula -> Parse Formula
chain operators operand text = operand text >>= more
  where
    more (left, c : rest) | c `elem` operators = do
      (right, after) <- operand rest
      more (Binary c left right, after)
    more done = Just done

value :: [(Char, String)] -> [Char] -> Char -> Maybe Integer
value sheet visiting name
  | name `elem` visiting = Nothing
  | otherwise = do { (formula, "") <- lookup name sheet >>= expression; eval formula }
  where
    eval (Number n) = Just n
    eval (Cell other) = value sheet (name : visiting) other
    eval (Binary op a b) = do
      x <- eval a
      y <- eval b
      lookup op ([('+', x + y), ('-', x - y), ('*', x * y)] ++ [('/', x `div` y) | y /= 0])

result :: [Integer]
result = map (maybe (-999) id . value sheet []) "ABCDEFG"
  where sheet = zip ['A' ..] ["12-4-3", "A*(A+2)", "(1-B)/4", "E+1", "D", "(A", "7/(A-5)"]
