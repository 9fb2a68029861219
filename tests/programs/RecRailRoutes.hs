module RecRailRoutes (result) where

import Data.Maybe (fromMaybe)

data Heap a = Leaf | Heap Int a (Heap a) (Heap a)

rank :: Heap a -> Int
rank Leaf = 0
rank (Heap r _ _ _) = r

instance Ord a => Semigroup (Heap a) where
  Leaf <> h = h
  h <> Leaf = h
  g@(Heap _ x l r) <> h@(Heap _ y l' r')
    | x <= y = node x l (r <> h)
    | otherwise = node y l' (g <> r')
    where node v a b | rank a >= rank b = Heap (rank b + 1) v a b
                     | otherwise = Heap (rank a + 1) v b a

instance Ord a => Monoid (Heap a) where
  mempty = Leaf

singleton :: a -> Heap a
singleton x = Heap 1 x Leaf Leaf

shortest :: Ord station => (station -> [(station, Integer)]) -> station -> [(station, Integer)]
shortest links start = visit (singleton (0, start)) []
  where
    visit Leaf done = reverse done
    visit (Heap _ (minutes, here) l r) done
      | Just _ <- lookup here done = visit (l <> r) done
      | otherwise = visit (l <> r <> foldMap reach (links here)) ((here, minutes) : done)
      where reach (there, leg) = singleton (minutes + leg, there)

result :: [Integer]
result = [fromMaybe (-1) (lookup to times) | from <- "ae", let times = shortest links from, to <- "abcdef"]
  where
    track = [('a', 'b', 7), ('a', 'c', 2), ('c', 'b', 3), ('b', 'd', 4), ('c', 'e', 12), ('d', 'e', 1)]
    links s = [(b, n) | (a, b, n) <- track, a == s] ++ [(a, n + 1) | (a, b, n) <- track, b == s]
