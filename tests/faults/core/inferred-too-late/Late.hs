{-# LANGUAGE DataKinds, GADTs, KindSignatures, RankNTypes, ScopedTypeVariables #-}
module Late where
data Peano = Zero | Next Peano
data Below (n :: Peano) where
  Top :: Below ('Next n)
  Under :: Below n -> Below ('Next n)
newtype Boxed n = Boxed { unbox :: Below n }
extend :: (Below n -> Int) -> Boxed ('Next n) -> Int
extend f = (\below -> case below of Top -> 0; Under rest -> f rest) . unbox

newtype Marked f s a = Marked (f a)
instance Functor f => Functor (Marked f s) where fmap f (Marked x) = Marked (fmap f x)
instance Applicative f => Applicative (Marked f s) where
  pure = Marked . pure
  Marked f <*> Marked x = Marked (f <*> x)
unmarked :: (forall s. t -> Marked f s a) -> t -> f a
unmarked k x = case k x of Marked y -> y
flipped :: (Traversable t, Applicative f) => t (f a) -> f (t a)
flipped = unmarked (traverse Marked)

same :: Below n -> Below n -> Bool
same Top Top = True
same Top _ = False
same _ Top = False
same (Under x) (Under y) = same x y
