module Stack where
import Absent (ReaderT, Map, Wrapped)
import Bag
newtype App m a = App (ReaderT Int m a)
newtype Job n a = Job (ReaderT Int n a)
newtype Task m a = Task (ReaderT Int m a)
data Table k v = Table (Map k v) | Empty
data Outer g = Outer (Job g Int) (Bag Int)
data Forest a = Forest [Tree a]
data Tree a = Tree (Wrapped a) (Forest a)
type Index v = Table Int v
run :: Monad m => App m a -> m a
run = undefined
sameApp :: App m a -> App m a
sameApp x = x
sameOuter :: Outer Maybe -> Outer Maybe
sameOuter x = x
sameIndex :: Index v -> Index v
sameIndex x = x
sameTree :: Tree a -> Tree a
sameTree x = x
instance Functor (Table k) where
  fmap _ _ = Empty
