-- | Arithmetic with local variables, and what it means.
module Expression where

data Operator = Add | Subtract | Multiply | Divide

data Expression
  = Literal Integer
  | Var Int -- ^ 0 is bound by the innermost 'Bind', 1 by the next, and so on.
  | Binary Operator Expression Expression
  | Bind Expression Expression

operate :: Operator -> Integer -> Integer -> Maybe Integer
operate Add a b = Just (a + b)
operate Subtract a b = Just (a - b)
operate Multiply a b = Just (a * b)
operate Divide a b
  | b == 0 = Nothing
  | otherwise = Just (a `div` b)

fetch :: Int -> [Integer] -> Maybe Integer
fetch _ [] = Nothing
fetch index (value : outer)
  | index == 0 = Just value
  | otherwise = fetch (index - 1) outer

-- | Fails on a division by zero or an unbound variable.
evaluate :: [Integer] -> Expression -> Maybe Integer
evaluate _ (Literal n) = Just n
evaluate variables (Var index) = fetch index variables
evaluate variables (Binary operator first second) = do
  a <- evaluate variables first
  b <- evaluate variables second
  operate operator a b
evaluate variables (Bind definition body) = do
  value <- evaluate variables definition
  evaluate (value : variables) body
