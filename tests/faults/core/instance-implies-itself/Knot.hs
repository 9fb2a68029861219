{-# LANGUAGE FlexibleContexts, UndecidableInstances #-}
module Knot where
newtype Tagged t a = Tagged (t, a)
instance Applicative (Tagged t) => Functor (Tagged t) where
  fmap f x = pure f <*> x
instance Monoid t => Applicative (Tagged t) where
  pure x = Tagged (mempty, x)
  Tagged (s, f) <*> Tagged (t, x) = Tagged (s <> t, f x)
next :: Tagged String Int -> Tagged String Int
next = fmap (+ 1)

class Size a where size :: a -> Int
data Loop = Loop
newtype Box a = Box a
instance Size (Box Loop) => Size Loop where size _ = 1
instance Size a => Size (Box a) where size (Box x) = size x
looped :: Int
looped = size Loop
