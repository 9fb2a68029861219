import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance (Monoid w, MonadZip m) => MonadZip (WriterT w m) where
  mzipWith f m n = WriterT (mzipWith (\x y -> (f (fst x) (fst y), mappend (snd x) (snd y))) (runWriterT m) (runWriterT n))

instance Contravariant m => Contravariant (WriterT w m) where
  contramap f = mapWriterT (contramap (uncurry (\a w -> (f a, w))))

instance Foldable m => Foldable (WriterT w m) where
  foldMap f (WriterT m) = foldMap (\(a, _) -> f a) m
  null (WriterT m) = null m
  length (WriterT m) = length m

instance Traversable m => Traversable (WriterT w m) where
  traverse f (WriterT m) = fmap WriterT (traverse (\(a, w) -> fmap (\b -> (b, w)) (f a)) m)

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq eq (WriterT m) (WriterT n) = liftEq (liftEq2 eq (==)) m n

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare cmp (WriterT m) (WriterT n) = liftCompare (liftCompare2 cmp compare) m n

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec one several precedence (WriterT m) = showsUnaryWith
    (liftShowsPrec (liftShowsPrec2 one several showsPrec showList) (liftShowList2 one several showsPrec showList))
    "WriterT" precedence m

#define TYPE WriterT w m
#define CONTEXT(C, C1) C w, C1 m
#include "HsToCoq/Transformers/Lifted.inc"
