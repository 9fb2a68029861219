module Automaton (result) where

import qualified Data.IntSet as IS
import qualified Data.Map as M
import qualified Data.Text as T

data Nfa = Nfa {moves :: M.Map (Int, Char) IS.IntSet, start :: Int, accepting :: IS.IntSet}

accepts :: Nfa -> T.Text -> Bool
accepts nfa = not . IS.disjoint (accepting nfa) . T.foldl' advance (IS.singleton (start nfa))
  where advance states c = IS.foldr (\s -> (M.findWithDefault mempty (s, c) (moves nfa) <>)) IS.empty states

result :: [Integer]
result = [if accepts nfa (T.pack w) then 1 else 0 | w <- ["ab", "ba", "bab", "aaa", "", "abb"]]
  where
    nfa = Nfa (M.fromListWith IS.union [((s, c), IS.singleton t) | (s, c, t) <- edges]) 0 (IS.fromList [-2])
    edges = [(0, 'a', 0), (0, 'b', 0), (0, 'a', -1), (-1, 'a', -2), (-1, 'b', -2)]
