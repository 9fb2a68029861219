-- What IdentityT, Backwards and Reverse have alike. WRAPPER is the type and its constructor, and NAME is that as text.

instance Contravariant m => Contravariant (WRAPPER m) where
  contramap f (WRAPPER m) = WRAPPER (contramap f m)

instance Eq1 m => Eq1 (WRAPPER m) where
  liftEq eq (WRAPPER m) (WRAPPER n) = liftEq eq m n

instance Ord1 m => Ord1 (WRAPPER m) where
  liftCompare cmp (WRAPPER m) (WRAPPER n) = liftCompare cmp m n

instance Show1 m => Show1 (WRAPPER m) where
  liftShowsPrec one several precedence (WRAPPER m) = showsUnaryWith (liftShowsPrec one several) NAME precedence m

#ifndef REVERSED
instance Foldable m => Foldable (WRAPPER m) where
  foldMap f (WRAPPER m) = foldMap f m
  foldr f z (WRAPPER m) = foldr f z m
  foldl f z (WRAPPER m) = foldl f z m
  null (WRAPPER m) = null m
  length (WRAPPER m) = length m

instance Traversable m => Traversable (WRAPPER m) where
  traverse f (WRAPPER m) = fmap WRAPPER (traverse f m)
#endif

#define TYPE WRAPPER m
#define CONTEXT(C, C1) C1 m
#include "HsToCoq/Transformers/Lifted.inc"
