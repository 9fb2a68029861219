module Legacy where

version :: Int
version = 1
