module CoreWordTrie (result) where

import Data.Char (isAlpha, ord, toLower)
import Data.List (insertBy, isInfixOf, isPrefixOf, isSuffixOf)
import Data.Maybe (fromMaybe)
import Data.Ord (comparing)

data Trie = Trie { count :: Integer, edges :: [(Char, Trie)] }

empty :: Trie
empty = Trie 0 []

add :: String -> Trie -> Trie
add [] trie = trie { count = count trie + 1 }
add (c : cs) trie = trie { edges = insertBy (comparing fst) (c, add cs child) others }
  where
    child = fromMaybe empty (lookup c (edges trie))
    others = filter ((/= c) . fst) (edges trie)

below :: String -> Trie -> Maybe Trie
below [] trie = Just trie
below (c : cs) trie = lookup c (edges trie) >>= below cs

entries :: Trie -> [(String, Integer)]
entries (Trie n children) = [("", n) | n > 0] ++ [(c : word, k) | (c, child) <- children, (word, k) <- entries child]

nodes :: Trie -> Integer
nodes (Trie _ children) = 1 + sum (map (nodes . snd) children)

result :: [Integer]
result = nodes trie : map snd (entries trie)
      ++ [toInteger (ord c) | Just rest <- [below "the" trie, below "x" trie], (word, _) <- entries rest, c <- word]
      ++ [sum [n | (word, n) <- entries trie, "he" `test` word] | test <- [isPrefixOf, isInfixOf, isSuffixOf]]
  where trie = foldr add empty . words . map (\c -> if isAlpha c then toLower c else ' ') $ "Then the hen, there: THE theme; she hid."
