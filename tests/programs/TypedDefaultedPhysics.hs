-- Hardly a signature: defaulting and the monomorphism restriction decide the types.
module TypedDefaultedPhysics (result) where

import Data.List (genericLength, genericReplicate)

gravity = 10
ticks = 4
square x = x * x
mean xs = sum xs `div` genericLength xs

fall height t = max 0 (height - gravity * square t `div` 2)

clamp lo hi = max lo . min hi

trajectory height = map (fall height) [0 .. fromIntegral ticks]

energy mass = \speed -> mass * square speed `quot` 2

count p = length . filter p

width n = length (show n)

class Width a where bits :: a -> Integer
instance Width Int where bits _ = 64
instance Width Integer where bits _ = 0

result :: [Integer]
result = trajectory 70 ++ map toInteger (take ticks [square 3, count even [1, 2, 4], width (2 ^ 80), width (-12), 0])
      ++ [mean (trajectory 100), clamp 0 50 (energy 3 7), toInteger (clamp 1 (length "ab") 9)]
      ++ [bits ticks, bits gravity, bits step, fromIntegral (3 + 4), if 2 ^ 64 > 0 then 1 else 0]
      ++ genericReplicate 2 (toInteger (double step) + double 21)
  where
    step = 3
    double n = n + n
    _unused = replicate step ()
