{-# LANGUAGE CPP, FlexibleContexts, FlexibleInstances, FunctionalDependencies, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE KindSignatures, UndecidableInstances #-}
-- | Monads that choose a value by what the rest of the program makes of it.
module Control.Monad.Select where

import qualified Control.Monad.Trans.Accum as Accum
import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Cont as Cont
import qualified Control.Monad.Trans.Select as Select
import Data.Functor.Identity
import Data.Kind (Type)
#include "HsToCoq/Mtl/Transformers.inc"

class Monad m => MonadSelect r m | m -> r where
  select :: ((a -> r) -> a) -> m a

instance MonadSelect r (Select.SelectT r Identity) where
  select = Select.select

instance (Monoid w, MonadSelect r m) => MonadSelect r (Accum.AccumT w m) where
  select f = lift (select f)

#define CLASS MonadSelect
#define METHOD select
#define LIFTING LiftingSelect
#include "HsToCoq/Mtl/Everywhere.inc"
