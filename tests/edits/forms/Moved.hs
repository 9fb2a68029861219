module Moved where

origin :: Int
origin = 7
