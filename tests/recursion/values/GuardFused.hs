-- Calls on the elements of a list that is made from a list of subterms.
module GuardFused (result) where

import Control.Monad (forM)
import Data.List (foldl')

data Rose = Rose { label :: Integer, children :: [Rose] }
data Json = Number Integer | Object [(Char, Json)] | Table [[Json]]
data Tree a = Tree a [Tree a]

reversed, filtered, numbered, weighted, folded, named, both, chained :: Rose -> [Integer]
reversed (Rose n ts) = n : concatMap reversed (reverse ts)
filtered (Rose n ts) = n : concat (map filtered (filter (odd . label) ts))
numbered (Rose n ts) = n : [i * m | (i, t) <- zip [1 ..] ts, m <- numbered t]
weighted (Rose n ts) = n : concat (zipWith (\w t -> map (* w) (weighted t)) [2, 4 ..] ts)
folded (Rose n ts) = foldl' (\acc t -> folded t ++ acc) [n] (drop 1 ts)
named (Rose n ts) = n : foldr (\t rest -> named t ++ rest) [] kept
  where kept = take 2 (reverse ts)
both (Rose n ts) = n : concatMap both (ts ++ [t | t@(Rose m _) <- ts, m > 3])
chained t = label t : concatMap (\(u, k) -> map (+ k) (chained u)) (zip (reverse (children t)) [10, 20])

same :: Rose -> Rose -> Bool
same (Rose m ss) (Rose n ts) = m == n && all (uncurry same) (zip ss ts)

numbers :: Json -> [Integer]
numbers (Number n) = [n]
numbers (Object fields) = concatMap numbers (map snd fields)
numbers (Table rows) = concatMap numbers (concat rows)

paths :: Show a => Tree a -> Maybe [String]
paths (Tree a ts) = do
  below <- forM (zip "abc" ts) $ \(c, t) -> fmap (map (c :)) (paths t)
  return (show a : concat below)

result :: [Integer]
result =
  concatMap ($ rose) [reversed, filtered, numbered, weighted, folded, named, both, chained]
    ++ [if same rose t then 1 else 0 | t <- [rose, Rose 1 [Rose 3 []]]]
    ++ numbers (Object [('a', Table [[Number 1, Number 2], [Number 3]]), ('b', Number 4)])
    ++ maybe [] (map (toInteger . length)) (paths (Tree True [Tree False [], Tree True [Tree True []]]))
  where rose = Rose 1 [Rose 2 [Rose 5 [], Rose 7 []], Rose 3 [Rose 9 []], Rose 4 []]
