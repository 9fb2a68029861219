module LruCache (result) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.State.Strict
import Data.Foldable (toList)
import Data.Sequence (Seq, (<|))
import qualified Data.Sequence as Seq

type Cache = State (Seq (Int, Integer))

hit :: Int -> MaybeT Cache Integer
hit key = do
  place <- MaybeT (gets (Seq.findIndexL ((== key) . fst)))
  entry <- MaybeT (gets (Seq.lookup place))
  lift (modify ((entry <|) . Seq.deleteAt place))
  return (snd entry)

fetch :: Int -> Cache Integer
fetch key = runMaybeT (hit key) >>= maybe miss (pure . negate)
  where miss = let value = toInteger key * 10 in value <$ modify (Seq.take 3 . ((key, value) <|))

result :: [Integer]
result = answers ++ map snd (toList cache)
  where (answers, cache) = runState (mapM fetch [1, 2, 1, 3, 4, 2, 1, 4]) Seq.empty
