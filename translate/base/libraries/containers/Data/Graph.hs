{-# LANGUAGE DeriveTraversable #-}
-- | Graphs as arrays of neighbours, and what depth-first search finds in them. Each search is structural on a
-- list that is as long as it can be deep. HsToCoq.Graphs has more instances.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG
  , vertices, edges, outdegree, indegree, transposeG
  , dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs
  , Tree (..), Forest, module Omitted
  ) where

import Data.Array
import Data.List (elemIndex, sortBy)
import Data.Maybe (mapMaybe)
import Data.Tree (Forest, Tree (..), flatten, foldTree)
import HsToCoq.Primitives (unspecified)

type Vertex = Int
type Edge = (Vertex, Vertex)
type Bounds = (Vertex, Vertex)
type Table a = Array Vertex a
type Graph = Array Vertex [Vertex]

-- Building

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (\others w -> w : others) []

-- | The vertices are numbered in the order of their keys. An edge to an unknown key is dropped.
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (graphOfSorted sorted, (sorted !!), vertexOf sorted)
  where
    sorted = sortByKey nodes

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of (graph, nodeAt, _) -> (graph, nodeAt)

sortByKey :: Ord key => [(node, key, [key])] -> [(node, key, [key])]
sortByKey = sortBy (\(_, x, _) (_, y, _) -> compare x y)

graphOfSorted :: Ord key => [(node, key, [key])] -> Graph
graphOfSorted sorted = listArray (0, length sorted - 1) [mapMaybe (vertexOf sorted) targets | (_, _, targets) <- sorted]

-- | By bisection, which decides between nodes that have the same key.
vertexOf :: Ord key => [(node, key, [key])] -> key -> Maybe Vertex
vertexOf sorted wanted = search sorted 0 (length sorted - 1)
  where
    search [] _ _ = Nothing
    search (_ : rounds) low high = case drop middle sorted of
      (_, key, _) : _ | low <= high -> case compare wanted key of
        LT -> search rounds low (middle - 1)
        EQ -> Just middle
        GT -> search rounds (middle + 1) high
      _ -> Nothing
      where
        middle = (low + high) `div` 2

-- Looking inside

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(v, w) | (v, targets) <- assocs graph, w <- targets]

reversedEdges :: Graph -> [Edge]
reversedEdges graph = [(w, v) | (v, w) <- edges graph]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree graph = outdegree (transposeG graph)

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (reversedEdges graph)

-- Searching

-- | The trees of a search from each of these vertices in turn.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = fst (explore (vertices graph) roots [])
  where
    -- Also takes and gives the vertices that have been seen.
    explore :: [Vertex] -> [Vertex] -> [Vertex] -> (Forest Vertex, [Vertex])
    explore depth = foldr visit (\seen -> ([], seen))
      where
        visit v continue seen
          | v `elem` seen = continue seen
          | _ : deeper <- depth, inRange (bounds graph) v =
              case explore deeper (graph ! v) (v : seen) of
                (children, below) -> case continue below of (others, after) -> (Node v children : others, after)
          | otherwise = unspecified ([], seen)

dff, components, scc :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)
components graph = dff (buildG (bounds graph) (edges graph ++ reversedEdges graph))
scc graph = dfs graph (topSort (transposeG graph))

topSort, reverseTopSort :: Graph -> [Vertex]
topSort graph = reverse (reverseTopSort graph)
reverseTopSort graph = concatMap (foldTree (\v below -> concat below ++ [v])) (dff graph)

reachable :: Graph -> Vertex -> [Vertex]
reachable graph v = concatMap flatten (dfs graph [v])

path :: Graph -> Vertex -> Vertex -> Bool
path graph v w = w `elem` reachable graph v

-- | A subtree of the search is cut off at its parent unless it has an edge to a vertex that was seen earlier.
bcc :: Graph -> Forest [Vertex]
bcc graph = [cutAt v (snd (foldTree gather child)) | Node v children <- forest, child <- children]
  where
    forest = dff graph
    turn v = elemIndex v (concatMap flatten forest)
    cutAt v (Node members below) = Node (v : members) below
    -- The earliest turn that the subtree reaches, and the component of its root.
    gather v subtrees =
      ( foldr min (turn v) (map turn (graph ! v) ++ map fst subtrees)
      , Node (v : concat [members | (earliest, Node members _) <- subtrees, earliest < turn v])
          (concat [if earliest < turn v then subForest part else [cutAt v part] | (earliest, part) <- subtrees]) )

-- Strongly connected components

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Functor, Foldable, Traversable)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC x) = [x]
flattenSCC (CyclicSCC xs) = xs

flattenSCCs :: [SCC a] -> [a]
flattenSCCs = concatMap flattenSCC

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp nodes = map (fmap (\(node, _, _) -> node)) (stronglyConnCompR nodes)

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
{-# FACT stronglyConnCompR :: total #-}
stronglyConnCompR nodes = map component (scc graph)
  where
    sorted = sortByKey nodes
    graph = graphOfSorted sorted
    component tree = case concatMap (\v -> take 1 (drop v sorted)) (flatten tree) of
      [node] | rootLabel tree `notElem` (graph ! rootLabel tree) -> AcyclicSCC node
      members -> CyclicSCC members
