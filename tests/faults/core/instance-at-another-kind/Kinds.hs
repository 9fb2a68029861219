{-# LANGUAGE PolyKinds #-}
module Kinds where
newtype Apply f a = Apply (f a)
class Named f where name :: f a -> Int
instance Named Maybe where name _ = 1
newtype Outer g = Outer (g Int)
unwrap :: Apply f a -> f a
unwrap (Apply x) = x
keep :: f a -> f a
keep x = x
same :: Outer Maybe -> Outer Maybe
same x = keep x
usual :: Int
usual = name (keep (Just 'x'))
