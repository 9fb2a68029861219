{-# LANGUAGE PolyKinds #-}
module Types where

import Gone (ParserT)

data Tag a = Tag

-- Only the missing module knows the kind of `m`.
data Reader m = Reader (ParserT m Int)
