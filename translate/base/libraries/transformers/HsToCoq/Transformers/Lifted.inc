-- Eq, Ord and Show from Eq1, Ord1 and Show1. TYPE is the functor, and CONTEXT(C, C1) is what its parameters need,
-- where C is a class and C1 is that class for functors.

instance (CONTEXT(Eq, Eq1), Eq a) => Eq (TYPE a) where
  (==) = eq1

instance (CONTEXT(Ord, Ord1), Ord a) => Ord (TYPE a) where
  compare = compare1

instance (CONTEXT(Show, Show1), Show a) => Show (TYPE a) where
  showsPrec = showsPrec1

#undef CONTEXT
#undef TYPE
