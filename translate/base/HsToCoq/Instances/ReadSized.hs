{-# LANGUAGE NoImplicitPrelude #-}
-- | Read for the integers of fixed widths. Data.Int and Data.Word make it visible.
module HsToCoq.Instances.ReadSized () where

import GHC.Base
import GHC.Int
import GHC.Num
import GHC.Read
import GHC.Word

readsWrapped :: Num a => Int -> ReadS a
readsWrapped precedence input = map (\(n, rest) -> (fromInteger n, rest)) (readsPrec precedence input)

instance Read Int8 where readsPrec = readsWrapped
instance Read Int16 where readsPrec = readsWrapped
instance Read Int32 where readsPrec = readsWrapped
instance Read Int64 where readsPrec = readsWrapped
instance Read Word8 where readsPrec = readsWrapped
instance Read Word16 where readsPrec = readsWrapped
instance Read Word32 where readsPrec = readsWrapped
instance Read Word64 where readsPrec = readsWrapped
