{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | A value that carries nothing but a type.
module Data.Proxy (Proxy (..), KProxy (..), asProxyTypeOf) where

import GHC.Base

data Proxy (t :: k) = Proxy

data KProxy (t :: Type) = KProxy

instance Eq (Proxy s) where
  _ == _ = True

instance Ord (Proxy s) where
  compare _ _ = EQ

instance Semigroup (Proxy s) where
  _ <> _ = Proxy
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesTrivial #-}

instance Monoid (Proxy s) where
  mempty = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x
