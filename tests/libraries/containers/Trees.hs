module Trees (checks) where

import Check
import Control.Monad.Zip
import Data.Array (assocs)
import Data.Foldable
import Data.Functor.Classes
import Data.Graph
import Data.Tree
import Probes

grow :: [Int] -> (Int, [[Int]])
grow [] = (0, [])
grow (x : xs) = (x, filter (not . null) [filter even xs, filter odd xs])

trees, few :: [Tree Int]
trees = unfoldForest grow (ints : lists)
few = take 4 (drop 1 trees)

graphs :: [Graph]
graphs =
  buildG (0, -1) [] : buildG (0, 5) [(0, 1), (0, 2), (1, 2), (2, 0), (3, 2), (3, 4), (4, 4), (0, 3)]
    : [buildG (-4, 5) (zip xs (drop n xs)) | let xs = concat lists, n <- [1, 2, 5, 9]]

nodes :: [[(Char, Int, [Int])]]
nodes = [zip3 "abcdefg" xs (drop 1 lists ++ [xs]) | xs <- [1, 3, 2, 0, -1] : [1, 1, 1, 1, 2, 2] : lists]

-- | Shorter than what Show gives.
brief :: Show a => Tree a -> String
brief = foldTree (\x children -> show x ++ "(" ++ concat children ++ ")")

checks :: [Check]
checks =
  [ check "trees" $ each trees $ \t -> (Just t, rootLabel t, length (subForest t), flatten t, levels t)
  , check "folds" $ each trees $ \t ->
      ( [foldr mix 1 t, foldl mix 1 t, foldl' mix 1 t, foldr1 mix t, foldl1 mix t, length t], null t, toList t
      , foldMap leaf t, sum (fmap leaf t), product (fmap leaf t), fmap brief (traverse logged t) )
  , check "ties" $ each trees $ \t -> let tied = fmap (\x -> Tie (mod x 2) (toEnum (97 + mod x 26))) t in (maximum tied, minimum tied)
  , check "drawing" (drawForest (map (fmap show) trees), drawTree (Node "a\né" [Node "" [Node "x\n\ny" []], Node "c\nd\n" [Node "" []]]))
  , check "growing" $ each lists $ \xs ->
      let noisy seed = ([seed], grow seed)
      in ( brief (unfoldTree grow xs), [fmap brief (f noisy xs) | f <- [unfoldTreeM, unfoldTreeM_BF]]
         , [fmap (map brief) (f noisy [xs, ints]) | f <- [unfoldForestM, unfoldForestM_BF]] )
  , check "two" $ both few few $ \s t ->
      ( map brief [mix <$> s <*> t, s *> t, s <* t, s >>= \x -> fmap (mix x) t, mzipWith mix s t]
      , s == t, liftEq near s t, liftCompare bySize s t )
  , check "lifted show" $ each few $ \t -> (showsPrec1 11 t "", showsPrec1 10 t "")
  , check "reading" (read (show (take 3 few)) == take 3 few, reads "CyclicSCC [1,2] x" :: [(SCC Int, String)])
  , check "graphs" $ each graphs $ \g -> (vertices g, edges g, assocs (transposeG g), toList (indegree g), toList (outdegree g))
  , check "searches" $ each graphs $ \g ->
      (map (map brief) [dff g, dfs g (reverse (vertices g)), scc g, components g], topSort g, reverseTopSort g, map brief (bcc g))
  , check "paths" $ each (drop 1 graphs) $ \g -> [(reachable g v, path g v 2) | v <- [0 .. 3]]
  , check "keys" $ each nodes $ \ns ->
      let (g, nodeAt, vertexOf) = graphFromEdges ns
      in (g, map nodeAt (vertices g), map vertexOf [-1 .. 3], fst (graphFromEdges' ns) == g)
  , check "components" $ each nodes $ \ns ->
      let found = stronglyConnComp ns
      in (stronglyConnCompR ns, map flattenSCC found, flattenSCCs found, [(showsPrec1 11 c "", eq1 c c) | c <- found])
  ]
