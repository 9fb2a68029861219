-- Groups whose members do not all decrease, lexicographic orders, and recursion at other types.
module GuardMutual (result) where

data Rose a = Rose a [Rose a]

size :: Rose a -> Integer
size (Rose _ ts) = 1 + sizes ts

sizes :: [Rose b] -> Integer
sizes [] = 0
sizes (t : ts) = size t + sizes ts

flatten :: Rose a -> [a]
flatten (Rose a ts) = a : go ts
  where
    go [] = []
    go (t : rest) = flatten t ++ go rest

data Expr = Lit Integer | Call [Expr] | Block [Stmt] Expr | Case Expr [(Integer, Expr)]
data Stmt = Assign Integer Expr | While Expr [Stmt]

expr :: Integer -> Expr -> Integer
expr k (Lit n) = k * n
expr k (Call es) = sum (exprs k es)
expr k (Block ss e) = stmts ss k + entry e
expr k (Case e alts) = expr k e + sum (map (alt k) alts)

entry :: Expr -> Integer
entry e = expr 1 e

exprs :: Integer -> [Expr] -> [Integer]
exprs k = map (expr k)

alt :: Integer -> (Integer, Expr) -> Integer
alt k (n, e) = n + expr k e

stmt :: Stmt -> Integer -> Integer
stmt (Assign n e) k = n + expr k e
stmt (While e ss) k = expr k e + stmts ss (k + 1)

stmts :: [Stmt] -> Integer -> Integer
stmts [] _ = 0
stmts (s : ss) k = stmt s k + stmts ss k

evens, odds :: [a] -> [a]
evens [] = []
evens (x : xs) = x : odds xs
odds [] = []
odds (_ : xs) = evens xs

merge :: Ord a => [a] -> [a] -> [a]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

data Nat = Zero | Next Nat

ackermann :: Nat -> Nat -> Nat
ackermann Zero n = Next n
ackermann (Next m) Zero = ackermann m (Next Zero)
ackermann k@(Next m) (Next n) = ackermann m (ackermann k n)

count :: Nat -> Integer
count Zero = 0
count (Next n) = 1 + count n

data Perfect a = Flat a | Deeper (Perfect (a, a))

total :: (a -> Integer) -> Perfect a -> Integer
total f (Flat a) = f a
total f (Deeper p) = total (\(a, b) -> f a + 2 * f b) p

shown :: Show a => Perfect a -> Integer
shown p = go p
  where
    go :: Show b => Perfect b -> Integer
    go (Flat a) = toInteger (length (show a))
    go (Deeper q) = go q

data Ping a = Ping a | ToPong (Pong [a])
data Pong a = Pong a | ToPing (Ping (Maybe a))

ping :: Ping a -> Integer
ping (Ping _) = 0
ping (ToPong p) = 1 + pong p

pong :: Pong a -> Integer
pong (Pong _) = 0
pong (ToPing p) = 10 + ping p

result :: [Integer]
result =
  [size rose, sizes [rose, rose]] ++ flatten rose
    ++ [entry program, stmts [While program []] 2, alt 3 (1, program)] ++ exprs 2 [program]
    ++ evens [1 .. 7] ++ odds [1 .. 7] ++ merge [1, 4, 9] [2, 3, 10, 11]
    ++ [count (ackermann (Next (Next Zero)) (Next (Next (Next Zero))))]
    ++ [total id perfect, shown perfect, ping (ToPong (ToPing (Ping (Just "a"))))]
  where
    rose = Rose 1 [Rose 2 [Rose 3 []], Rose 4 []]
    program = Block [Assign 1 (Call [Lit 2, Lit 3]), While (Lit 4) [Assign 5 (Lit 6)]] (Case (Lit 7) [(8, Lit 9)])
    perfect = Deeper (Deeper (Flat ((1, 2), (3, 4))))
