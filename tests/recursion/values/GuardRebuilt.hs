-- Calls on values that are built from the parts of an argument.
module GuardRebuilt (result) where

newtype Stack a = Stack [a]
data Queue a = Queue { front :: Stack a, count :: Integer }
data Rose = Rose Integer [Rose]
data Expr = Lit Integer | Neg Expr | Add Expr Expr

sorted :: Ord a => [a] -> Bool
sorted (x : y : rest) | x <= y = sorted (y : rest)
                      | otherwise = False
sorted _ = True

windows :: [Integer] -> [Integer]
windows (a : b : c : rest) = a + b + c : windows (b : c : rest)
windows _ = []

gaps :: [Integer] -> [Integer]
gaps [] = []
gaps (x : xs) = case xs of
  [] -> []
  y : ys -> y - x : gaps (y : ys)

value :: Expr -> Integer
value (Lit n) = n
value (Neg (Add a b)) = 0 - value (Add a b)
value (Neg e) = negate (value e)
value (Add a b) = value a + value b

size :: Stack a -> Integer
size (Stack []) = 0
size (Stack (_ : xs)) = 1 + size (Stack xs)

drain :: Integer -> Queue Integer -> Integer
drain k (Queue (Stack (x : xs)) n) = drain (k * 2) (Queue (Stack xs) (n + k * x))
drain _ queue = count queue

dot :: ([Integer], [Integer], Integer) -> Integer
dot (x : xs, y : ys, acc) = dot (xs, ys, acc + x * y)
dot (_, _, acc) = acc

total :: Rose -> Integer
total (Rose n []) = n
total (Rose n (t : ts)) = total t + total (Rose n ts)

instance Show a => Show (Stack a) where
  show (Stack []) = "."
  show (Stack (x : xs)) = show x ++ show (Stack xs)

result :: [Integer]
result =
  [if sorted xs then 1 else 0 | xs <- ["abc", "acb"]] ++ windows [1 .. 5] ++ gaps [1, 4, 9]
    ++ [value (Neg (Add (Lit 1) (Neg (Lit 3)))), size (Stack "abc"), drain 1 (Queue (Stack [1, 2, 3]) 0)]
    ++ [dot ([1, 2], [3, 4], 5), total (Rose 1 [Rose 2 [Rose 3 []], Rose 4 []]), toInteger (length (show (Stack [True])))]
