module Oracle (oracle) where

oracle :: Bool -> Bool
oracle b = b
