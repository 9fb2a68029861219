-- Values that hold functions, and come back to themselves only through those.
module RecTables (result) where

data Expr = Number Integer | Call String [Expr]

primitives :: [(String, [Expr] -> Maybe Integer)]
primitives = arithmetic ++ [("if", choose), ("twice", \args -> eval (Call "+" (args ++ args)))]

arithmetic :: [(String, [Expr] -> Maybe Integer)]
arithmetic = [("+", fmap sum . mapM eval), ("*", fmap product . mapM eval)]

choose :: [Expr] -> Maybe Integer
choose [test, yes, no] = eval test >>= \n -> eval (if n /= 0 then yes else no)
choose _ = Nothing

eval :: Expr -> Maybe Integer
eval (Number n) = Just n
eval (Call name args) = lookup name primitives >>= \run -> run args

data Rule a = Rule { applies :: a -> Bool, step :: a -> [a] }

rules :: Integral a => [Rule a]
rules = [Rule (== 1) (const []), Rule even (path . (`div` 2)), Rule odd (\n -> path (3 * n + 1))]

path :: Integral a => a -> [a]
path n = n : concat (take 1 [step rule n | rule <- rules, applies rule n])

countdown :: Integer -> Integer
countdown = go
  where
    go n = if n <= 0 then 0 else (moves !! fromInteger (n `mod` 2)) n
    moves = [\n -> 1 + go (n `div` 2), \n -> 10 + go (n - 1)]

result :: [Integer]
result =
  [ maybe (-1) id (eval e)
  | e <- [ Call "twice" [Number 2, Call "*" [Number 3, Number 4]]
         , Call "if" [Number 0, Call "nope" [], Number 9]
         , Call "nope" []
         ]
  ]
    ++ path 6
    ++ [countdown 13]
