-- What ExceptT and ErrorT have alike as containers. EITHER is the type and its constructor, and NAME is that as text.

instance Contravariant m => Contravariant (EITHER e m) where
  contramap f (EITHER m) = EITHER (contramap (fmap f) m)

instance Foldable m => Foldable (EITHER e m) where
  foldMap f (EITHER m) = foldMap (foldMap f) m

instance Traversable m => Traversable (EITHER e m) where
  traverse f (EITHER m) = fmap EITHER (traverse (traverse f) m)

instance (Eq e, Eq1 m) => Eq1 (EITHER e m) where
  liftEq eq (EITHER m) (EITHER n) = liftEq (liftEq eq) m n

instance (Ord e, Ord1 m) => Ord1 (EITHER e m) where
  liftCompare cmp (EITHER m) (EITHER n) = liftCompare (liftCompare cmp) m n

instance (Show e, Show1 m) => Show1 (EITHER e m) where
  liftShowsPrec one several precedence (EITHER m) =
    showsUnaryWith (liftShowsPrec (liftShowsPrec one several) (liftShowList one several)) NAME precedence m

#define TYPE EITHER e m
#define CONTEXT(C, C1) C e, C1 m
#include "HsToCoq/Transformers/Lifted.inc"
