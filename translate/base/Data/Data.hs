{-# LANGUAGE NoImplicitPrelude, RankNTypes #-}
-- | Generic traversals, which are left out: only names and types are known.
module Data.Data (module Data.Data, module Data.Typeable, module Omitted) where

import Data.Typeable
import GHC.Base

data Constr

data DataType

data Fixity = Prefix | Infix

type ConIndex = Int

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a

instance Data a

mkDataType :: String -> [Constr] -> DataType
mkNoRepType :: String -> DataType
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
constrIndex :: Constr -> ConIndex
constrFields :: Constr -> [String]
showConstr :: Constr -> String
dataTypeName :: DataType -> String
dataTypeConstrs :: DataType -> [Constr]
