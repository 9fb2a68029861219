-- A nested type: each level holds pairs of the level above, so every function recurses at another type.
module TypedRandomAccess (result) where

data Seq a = Nil | Zero (Seq (a, a)) | One a (Seq (a, a))

cons :: a -> Seq a -> Seq a
cons x Nil = One x Nil
cons x (Zero rest) = One x rest
cons x (One y rest) = Zero (cons (x, y) rest)

size :: Seq a -> Int
size Nil = 0
size (Zero rest) = 2 * size rest
size (One _ rest) = 1 + 2 * size rest

index :: Int -> Seq a -> Maybe a
index _ Nil = Nothing
index 0 (One x _) = Just x
index i (One _ rest) = half (i - 1) <$> index ((i - 1) `div` 2) rest
index i (Zero rest) = half i <$> index (i `div` 2) rest

half :: Int -> (a, a) -> a
half i = if even i then fst else snd

instance Functor Seq where
  fmap _ Nil = Nil
  fmap f (Zero rest) = Zero (fmap (\(a, b) -> (f a, f b)) rest)
  fmap f (One x rest) = One (f x) (fmap (\(a, b) -> (f a, f b)) rest)

instance Eq a => Eq (Seq a) where
  Nil == Nil = True
  Zero a == Zero b = a == b
  One x a == One y b = x == y && a == b
  _ == _ = False

result :: [Integer]
result = toInteger (size squares) : [maybe (-1) id (index i squares) | i <- [0, 1, 5, 10, 11]]
      ++ [if same then 1 else 0 | same <- [fmap abs squares == squares, fmap negate squares == squares, cons 0 squares /= squares]]
  where squares = fmap (^ 2) (foldr cons Nil [1 .. 11])
