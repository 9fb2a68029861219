{-# LANGUAGE NoImplicitPrelude #-}
-- | Values of any type, which are left out: only names and types are known.
module Data.Dynamic (module Data.Dynamic, Typeable, module Omitted) where

import Data.Typeable
import GHC.Base
import GHC.Show

data Dynamic
{-# FACT type Dynamic :: opaque HsToCoq.Opaque.Unknown_Dynamic #-}

instance Show Dynamic

toDyn :: Typeable a => a -> Dynamic
fromDyn :: Typeable a => Dynamic -> a -> a
fromDynamic :: Typeable a => Dynamic -> Maybe a
dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApp :: Dynamic -> Dynamic -> Dynamic
dynTypeRep :: Dynamic -> TypeRep
