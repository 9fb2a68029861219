{-# LANGUAGE DataKinds, GADTs, KindSignatures #-}
module TypedSizedVectors (result) where

data Nat = Zero | Succ Nat

infixr 5 :>
data Vec (n :: Nat) a where
  End :: Vec Zero a
  (:>) :: a -> Vec n a -> Vec (Succ n) a

instance Functor (Vec n) where
  fmap _ End = End
  fmap f (x :> xs) = f x :> fmap f xs

instance Foldable (Vec n) where
  foldr _ z End = z
  foldr f z (x :> xs) = f x (foldr f z xs)

first :: Vec (Succ n) a -> a
first (x :> _) = x

rest :: Vec (Succ n) a -> Vec n a
rest (_ :> xs) = xs

pairwise :: (a -> b -> c) -> Vec n a -> Vec n b -> Vec n c
pairwise _ End End = End
pairwise f (x :> xs) (y :> ys) = f x y :> pairwise f xs ys

snoc :: Vec n a -> a -> Vec (Succ n) a
snoc End y = y :> End
snoc (x :> xs) y = x :> snoc xs y

apply :: Num a => Vec m (Vec n a) -> Vec n a -> Vec m a
apply matrix v = fmap (sum . pairwise (*) v) matrix

result :: [Integer]
result = foldr (:) [] image ++ [first (rest image), toInteger (length v), maximum (rest v `snoc` first v)]
  where
    v = 2 :> (-1) :> 5 :> End
    image = apply (v :> fmap (+ 1) v :> End) v
