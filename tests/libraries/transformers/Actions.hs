-- | Each method of a class, applied to actions whose results show the order of their effects.
module Actions where

import Check
import Control.Applicative
import Control.Monad
import Data.Foldable
import Data.Functor.Classes
import Data.Functor.Contravariant

-- | Inner monads: one that logs, and one that fails.
type Log = (,) [Int]

type Failing = Either Int

first, second :: Int
first = last ints
second = last (init ints)

applied :: Applicative m => (Int -> m Int) -> [m Int]
applied act =
  [fmap negate m, 3 <$ m, pure 4, mix <$> m <*> n, liftA2 mix m n, m *> n, m <* n, n *> m, mix <$> n <*> m]
  where
    m = act first
    n = act second

bound :: Monad m => (Int -> m Int) -> [m Int]
bound act = applied act ++ [act x >>= act | x <- counts] ++ [act first >> act second, return 5]

chosen :: Alternative m => (Int -> m Int) -> [m Int]
chosen act = [empty, act first <|> empty, empty <|> act first] ++ both [1, 2] [3, 4] (\x y -> act x <|> act y)

added :: MonadPlus m => (Int -> m Int) -> [m Int]
added act = chosen act ++ [mzero] ++ both [1, 2] [3, 4] (\x y -> mplus (act x) (act y) >>= act)

forked :: Int -> [Int]
forked x = [x + 1, 2 * x]

catching :: Failing a -> (Int -> Failing a) -> Failing a
catching m handler = either handler Right m

listening :: Log a -> Log (a, [Int])
listening (w, a) = (w, (a, w))

passing :: Log (a, [Int] -> [Int]) -> Log a
passing (w, (a, f)) = (f w, a)

-- | What a container holds, in which order, and how it compares and is shown.
contained :: (Traversable t, Ord1 t, Show1 t, Ord (t Int), Show (t Int)) => [t Int] -> String
contained ts = show
  ( each ts (\t -> (Just t, toList t, foldl mix 1 t, foldMap forked t, null t, length t, traverse logged t))
  , both ts ts (\s t -> (s == t, compare s t, liftEq near s t, liftCompare bySize s t))
  , each ts (\t -> showsPrec1 11 t "") )

-- | A contravariant functor that shows what it is given.
shown :: Show a => Op String a
shown = Op show
