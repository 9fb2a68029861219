-- What MaybeT and ListT have alike as containers. NESTED is the type and its constructor, and NAME is that as text.

instance Contravariant m => Contravariant (NESTED m) where
  contramap f (NESTED m) = NESTED (contramap (fmap f) m)

instance Foldable m => Foldable (NESTED m) where
  foldMap f (NESTED m) = foldMap (foldMap f) m

instance Traversable m => Traversable (NESTED m) where
  traverse f (NESTED m) = fmap NESTED (traverse (traverse f) m)

instance MonadZip m => MonadZip (NESTED m) where
  mzipWith f (NESTED m) (NESTED n) = NESTED (mzipWith (mzipWith f) m n)

instance Eq1 m => Eq1 (NESTED m) where
  liftEq eq (NESTED m) (NESTED n) = liftEq (liftEq eq) m n

instance Ord1 m => Ord1 (NESTED m) where
  liftCompare cmp (NESTED m) (NESTED n) = liftCompare (liftCompare cmp) m n

instance Show1 m => Show1 (NESTED m) where
  liftShowsPrec one several precedence (NESTED m) =
    showsUnaryWith (liftShowsPrec (liftShowsPrec one several) (liftShowList one several)) NAME precedence m

#define TYPE NESTED m
#define CONTEXT(C, C1) C1 m
#include "HsToCoq/Transformers/Lifted.inc"
