{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts, FlexibleInstances, UndecidableInstances, RankNTypes, ScopedTypeVariables, GADTs, TypeApplications, AllowAmbiguousTypes, FunctionalDependencies, DefaultSignatures, ConstraintKinds, StandaloneDeriving, GeneralizedNewtypeDeriving, RecordWildCards, PatternSynonyms, ViewPatterns #-}
module TwinInstances (result) where
class Has a e where get :: e -> a
class (Has Int e, Has Integer e) => Both e where
  both :: e -> Integer
  both e = toInteger (get e :: Int) - get e
class Both e => Deep e where deep :: e -> Integer
instance Has Int () where get _ = 1
instance Has Integer () where get _ = 20
instance Has Int e => Has Int [e] where get xs = 3 * sum (map get xs)
instance Has Integer e => Has Integer [e] where get xs = 5 * sum (map get xs)
instance Both ()
instance Both e => Both [e] where both xs = sum (map both xs) + toInteger (get xs :: Int) + 2 * get xs
instance Deep () where deep e = both e + get e
instance Deep e => Deep [e] where deep xs = both xs + sum (map deep xs) + toInteger (get xs :: Int)
data Packed = forall e. Deep e => Packed e
open :: Packed -> [Integer]
open (Packed e) = [toInteger (get e :: Int), get e, both e, deep [e], both [[e]]]
count :: (Has Int e, Has Integer e) => [e] -> Integer
count [] = 0
count (e : es) = toInteger (get e :: Int) + 2 * other es
other :: (Has Integer e, Has Int e) => [e] -> Integer
other [] = 0
other (e : es) = get e + 3 * count es
again :: (Has Int e, Both e, Has Integer e) => e -> Integer
again e = both e + toInteger (get e :: Int) + 7 * get e + deeper e
  where
    deeper :: forall x. (Has Integer x, Has Int x) => x -> Integer
    deeper x = count [x, x] + toInteger (get e :: Int)
newtype Run = Run { run :: forall e. (Has Int e, Has Integer e) => e -> Integer }
result :: [Integer]
result = open (Packed ()) ++ open (Packed [()]) ++ [count [(), (), ()], again [()], run (Run (\e -> toInteger (get e :: Int) * 1000 + get e)) [()], run (Run (count . pure)) ()]
