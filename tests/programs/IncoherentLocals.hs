{-# LANGUAGE FlexibleInstances, IncoherentInstances #-}
module IncoherentLocals (result) where

class Code a where code :: a -> Integer
instance Code a where code _ = 0
instance Code Bool where code _ = 1
instance Code a => Code [a] where code xs = 10 + sum (map code xs)

inferred x = code x

declared :: Code a => a -> Integer
declared = code

result :: [Integer]
result = [code True, inferred True, declared True, restricted True, listed True, code [True]]
  where
    restricted = \x -> code x
    listed x = code [x]
