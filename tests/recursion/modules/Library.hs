{-# LANGUAGE DeriveTraversable #-}
module Library (Chain (..), Weigh (..), mapChain, weighChain) where

data Chain a = End | Link a (Chain a) deriving (Eq, Show, Functor, Foldable, Traversable)

class Weigh a where weigh :: a -> Integer

mapChain :: (a -> b) -> Chain a -> Chain b
mapChain _ End = End
mapChain f (Link a rest) = Link (f a) (mapChain f rest)

weighChain :: Weigh a => Chain a -> Integer
weighChain End = 0
weighChain (Link a rest) = hidden (weigh a) + toInteger (length (show (2 ^ 3))) - 1 + weighChain rest

hidden :: Integer -> Integer
hidden n = 2 * n
