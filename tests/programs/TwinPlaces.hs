{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts, FlexibleInstances, UndecidableInstances, RankNTypes, ScopedTypeVariables, GADTs, TypeApplications, AllowAmbiguousTypes, FunctionalDependencies, DefaultSignatures, ConstraintKinds, StandaloneDeriving, GeneralizedNewtypeDeriving, RecordWildCards, PatternSynonyms, ViewPatterns #-}
module TwinPlaces (result) where
import Data.List (sortBy, foldl')
import Data.Ord (comparing)
import Numeric.Natural
class Tag a where
  tag :: a -> Integer
  tags :: [a] -> Integer
  tags = sum . map tag
instance Tag Int where tag _ = 1
instance Tag Integer where { tag _ = 2; tags _ = 99 }
instance Tag Word where tag _ = 3
instance Tag Natural where tag _ = 4
instance Tag a => Tag [a] where tag xs = 10 + tags xs
instance (Tag a, Tag b) => Tag (a, b) where tag (a, b) = 100 * tag a + tag b
instance (Tag a, Tag b, Tag c) => Tag (a, b, c) where tag (a, b, c) = 7 + tag a + tag b + tag c
data Some = forall a. Tag a => Some a
data Two = forall a b. (Tag a, Tag b) => Two a b
newtype Age = Age Int deriving Tag
newtype Big = Big Integer deriving Tag
data Rep a where { I :: Rep Int; Z :: Rep Integer; P :: Rep a -> Rep b -> Rep (a, b) }
data Ev a where Ev :: Tag a => Ev a
ev :: Rep a -> Ev a
ev I = Ev
ev Z = Ev
ev (P a b) = case (ev a, ev b) of (Ev, Ev) -> Ev
viaRep :: Rep a -> a -> Integer
viaRep I x = tag x
viaRep Z x = tag x
viaRep p x = case ev p of Ev -> tag x
rank :: (forall a. Tag a => a -> Integer) -> [Integer]
rank f = [f (1 :: Int), f (1 :: Integer), f [1 :: Word], f [1 :: Natural]]
pattern Tagged :: Tag a => Integer -> a
pattern Tagged n <- (tag -> n)
type Pair a b = (Tag a, Tag b)
syn :: Pair a b => a -> b -> Integer
syn a b = tag (a, b)
result :: [Integer]
result = map (\(Some x) -> tag x) [Some (1 :: Int), Some (1 :: Integer), Some [1 :: Integer], Some ((1 :: Int, 2 :: Integer), 3 :: Word), Some (1 :: Int, 2 :: Integer, 3 :: Word)]
  ++ [case Two (1 :: Int) (2 :: Integer) of Two l r -> tag (l, r), tag (Age 1), tags [Big 1], viaRep I 1, viaRep Z 1, viaRep (P I Z) (1, 1)]
  ++ rank tag ++ rank (\x -> tag [x]) ++ [case (1 :: Int) of Tagged n -> n, case (1 :: Integer) of Tagged n -> n, syn (1 :: Int) (1 :: Integer)]
  ++ [tag (length "ab"), tag (toInteger (length "ab")), tag (fromEnum 'a'), tag @Integer 2, (tag . fromIntegral @Int @Word) 3]
  ++ [let g y = tag y + tag (2 :: Integer) in g (1 :: Int) + g (1 :: Natural), foldl' (\s x -> s + tag x) 0 [1 :: Int, 2]]
  ++ [t | x <- [1 :: Int], y <- [1 :: Integer], let t = tag (x, y)]
