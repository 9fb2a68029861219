{-# LANGUAGE RankNTypes #-}
module TypedTaglessCircuits (result) where

class Gates r where
  wire :: Int -> r
  nand :: r -> r -> r
  inv :: r -> r
  inv a = nand a a
  conj, disj :: r -> r -> r
  conj a b = inv (nand a b)
  disj a b = nand (inv a) (inv b)

newtype Simulate = Simulate { simulate :: [Bool] -> Bool }
newtype Delay = Delay Integer
newtype Circuit = Circuit (forall r. Gates r => r)

instance Gates Simulate where
  wire n = Simulate (or . take 1 . drop n)
  nand (Simulate a) (Simulate b) = Simulate (\inputs -> not (a inputs && b inputs))

instance Gates Delay where
  wire _ = Delay 0
  nand (Delay a) (Delay b) = Delay (3 + max a b)
  inv (Delay a) = Delay (a + 1)

instance (Gates a, Gates b) => Gates (a, b) where
  wire n = (wire n, wire n)
  nand (a, b) (c, d) = (nand a c, nand b d)

differ a b = conj (disj a b) (nand a b)

majority :: Gates r => r
majority = foldr1 disj [conj (wire i) (wire j) | i <- [0 .. 2], j <- [i + 1 .. 2]]

analyse :: Circuit -> [Integer]
analyse (Circuit circuit) = [direct, paired, foldl (\n bit -> 2 * n + if bit then 1 else 0) 0 table]
  where
    Delay direct = circuit
    (Delay paired, model) = circuit
    table = map (simulate model) (sequence (replicate 3 [False, True]))

result :: [Integer]
result = concatMap analyse [Circuit majority, Circuit (wire 0 `differ` wire 1 `differ` wire 2)]
