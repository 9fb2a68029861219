module Original where

zero :: Int
zero = 0
