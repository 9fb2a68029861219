{-# LANGUAGE LambdaCase #-}
-- Recursion that passes through other functions.
module GuardNested (result) where

import Data.Foldable (foldl', for_, toList, traverse_)
import Data.List (find)
import Data.Maybe (fromMaybe, mapMaybe)
import Data.Monoid (Sum (..))
import Control.Monad (foldM, forM, forM_)

data Rose = Rose { label :: Integer, children :: [Rose] }

data Json = Number Integer | Array [Json] | Object [(Char, Json)] | Option (Maybe Json) | Triple (Int, Json, [Json])

data Two a = Two a a | Some a (Two a)

data Bush = Twig Integer | Bush (Two Bush)

viaMap, viaFoldr, viaFoldl, viaFoldMap, viaFmap, viaComprehension, viaField, viaSection, viaCompose :: Rose -> Integer
viaMap (Rose n ts) = n + sum (map viaMap ts)
viaFoldr (Rose n ts) = foldr ((+) . viaFoldr) n ts
viaFoldl (Rose n ts) = foldl' (\acc t -> 2 * acc + viaFoldl t) n ts
viaFoldMap (Rose n ts) = n + getSum (foldMap (Sum . viaFoldMap) ts)
viaFmap (Rose n ts) = n + product (viaFmap <$> ts)
viaComprehension (Rose n ts) = n + sum [viaComprehension t | t@(Rose m _) <- ts, m > 1]
viaField t = label t + sum (map viaField (children t))
viaSection (Rose n ts) = n + sum (map (`scaled` 2) ts)
  where scaled t k = k * viaSection t
viaCompose = (+ 1) . sum . map viaCompose . children

viaLambdaCase :: Rose -> Integer
viaLambdaCase = \case
  Rose n [] -> n
  Rose _ ts -> maximum (map viaLambdaCase ts)

viaTraverse, viaMapM, viaForM, viaFoldM, viaBind :: Rose -> Maybe Integer
viaTraverse (Rose n ts) = (n +) . sum <$> traverse viaTraverse ts
viaMapM (Rose n ts) = do { ns <- mapM viaMapM ts; return (n - sum ns) }
viaForM (Rose n ts) = do { ns <- forM ts $ \t -> fmap (* 2) (viaForM t); pure (n + sum ns) }
viaFoldM (Rose n ts) = foldM (\acc t -> (acc +) <$> viaFoldM t) n ts
viaBind (Rose n ts) = Just (n + sum (ts >>= toList . viaBind))

positive :: Rose -> Maybe ()
positive (Rose n ts)
  | n < 0 = Nothing
  | n == 1 = forM_ ts positive
  | n == 2 = for_ ts positive
  | n == 3 = traverse_ positive ts
  | otherwise = mapM_ positive ts

same :: Rose -> Rose -> Bool
same (Rose m ss) (Rose n ts) = m == n && length ss == length ts && and (zipWith same ss ts)

prune :: Rose -> Maybe Rose
prune (Rose n ts) = if even n then Nothing else Just (Rose n (mapMaybe prune ts))

heavy :: Rose -> Bool
heavy (Rose n ts) = n > 5 || not (null (filter heavy ts)) || maybe False (const True) (find heavy ts)

weigh :: Json -> Integer
weigh (Number n) = n
weigh (Array js) = sum (concatMap (\j -> [weigh j, 1]) js)
weigh (Object fields) = sum [weigh j | (_, j) <- fields] + sum (map (weigh . snd) fields)
                      + sum (map (uncurry (\_ j -> weigh j)) fields)
weigh (Option j) = maybe 0 weigh j + fromMaybe 0 (fmap weigh j)
weigh (Triple (n, j, js)) = toInteger n + weigh j + sum (map weigh js)

-- A plain recursive function, until another recursion passes through it.
mapTwo :: (a -> b) -> Two a -> Two b
mapTwo f (Two a b) = Two (f a) (f b)
mapTwo f (Some a rest) = Some (f a) (mapTwo f rest)

foldTwo :: b -> (a -> b -> b) -> Two a -> b
foldTwo z f (Two a b) = f a (f b z)
foldTwo z f (Some a rest) = foldTwo (f a z) f rest

grow :: Bush -> Bush
grow (Twig n) = Twig (n + 1)
grow (Bush two) = Bush (mapTwo grow two)

twigs :: Bush -> [Integer]
twigs (Twig n) = [n]
twigs (Bush two) = foldTwo [] (\b rest -> twigs b ++ rest) two

data Tree = Leaf | Node Tree Integer Tree

listed, paired, chosen :: Tree -> Integer
listed Leaf = 1
listed (Node l n r) = n + sum (map listed [l, r])
paired t = case (t, True) of
  (Node l n r, _) -> paired l + n + paired r
  (Leaf, _) -> 0
chosen Leaf = 0
chosen (Node l n r) = n + chosen (if even n then l else r)

rose :: Rose
rose = Rose 1 [Rose 2 [Rose 5 [], Rose 7 []], Rose 3 [Rose 9 []], Rose 4 []]

result :: [Integer]
result =
  map ($ rose) [viaMap, viaFoldr, viaFoldl, viaFoldMap, viaFmap, viaComprehension, viaField, viaSection, viaCompose, viaLambdaCase]
    ++ mapMaybe ($ rose) [viaTraverse, viaMapM, viaForM, viaFoldM, viaBind, fmap viaMap . prune, fmap (const 1) . positive]
    ++ [if b then 1 else 0 | b <- [same rose rose, same rose (Rose 1 []), heavy rose]]
    ++ [weigh (Object [('a', Array [Number 2, Option (Just (Number 3))]), ('b', Triple (4, Number 5, [Number 6]))])]
    ++ twigs (grow (Bush (Some (Twig 1) (Two (Twig 2) (Bush (Two (Twig 3) (Twig 4)))))))
    ++ map ($ Node (Node Leaf 3 Leaf) 2 (Node Leaf 7 Leaf)) [listed, paired, chosen]
