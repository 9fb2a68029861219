{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds, TypeOperators #-}
-- | Types at run time, which are left out: only names and types are known.
module Data.Typeable (module Data.Typeable, Proxy (..), (:~:) (..), module Omitted) where

import Data.Proxy
import Data.Type.Equality
import GHC.Base
import GHC.Show

class Typeable (a :: k)

instance Typeable a

data TypeRep

data TyCon

instance Eq TypeRep
instance Ord TypeRep
instance Show TypeRep

typeOf :: Typeable a => a -> TypeRep
typeRep :: Typeable a => proxy a -> TypeRep
typeRepTyCon :: TypeRep -> TyCon
typeRepArgs :: TypeRep -> [TypeRep]
tyConName, tyConModule :: TyCon -> String
cast :: (Typeable a, Typeable b) => a -> Maybe b
eqT :: (Typeable a, Typeable b) => Maybe (a :~: b)
gcast :: (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast1 :: (Typeable t, Typeable u) => c (t a) -> Maybe (c (u a))
gcast2 :: (Typeable t, Typeable u) => c (t a b) -> Maybe (c (u a b))
