module TypedTrieTable (result) where

import Data.Char (ord)
import Data.Foldable (foldl', toList)
import Data.Maybe (fromMaybe)

type Table k v = [(k, v)]
type Grid a = [[a]]
type Parse a = String -> Maybe (a, String)

data Trie a = Trie (Maybe a) (Table Char (Trie a))

instance Functor Trie where
  fmap f (Trie v cs) = Trie (f <$> v) [(c, fmap f t) | (c, t) <- cs]

instance Foldable Trie where
  foldMap f (Trie v cs) = foldMap f v <> foldMap (foldMap f . snd) cs

instance Show a => Show (Trie a) where
  show (Trie v cs) = maybe "" show v ++ concatMap (\(c, t) -> c : show t) cs

insert :: String -> a -> Trie a -> Trie a
insert [] v (Trie _ cs) = Trie (Just v) cs
insert (k : ks) v (Trie w cs) = Trie w ((k, insert ks v child) : filter ((/= k) . fst) cs)
  where child = fromMaybe (Trie Nothing []) (lookup k cs)

depth :: Trie a -> Int
depth (Trie _ cs) = 1 + maximum (0 : map (depth . snd) cs)

counts :: Grid a -> Table Int Int
counts g = zip [0 ..] (fmap length g)

letter :: Parse Int
letter s = do { c : cs <- pure s; pure (ord c, cs) }

result :: [Integer]
result = toList (fmap (* 2) trie) ++ map toInteger ([length trie, depth trie, length (show trie), length (counts ["a", "bc"])]
           ++ concatMap (\(a, b) -> [a, b]) (counts ["abc", ""]) ++ foldMap (pure . fst) (letter "x") ++ [sum (fmap sum [[1, 2], [3]])])
  where trie = foldl' (\t (k, v) -> insert k v t) (Trie Nothing []) [("to", 1), ("tea", 2), ("in", 3), ("", 4)]
