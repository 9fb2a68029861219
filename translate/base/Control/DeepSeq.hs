{-# LANGUAGE NoImplicitPrelude #-}
-- | Forcing values, which has no effect in Coq.
module Control.DeepSeq (module Control.DeepSeq, module Omitted) where

import Data.Either
import GHC.Base
import GHC.Num

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()
  rnf _ = ()

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

-- Since no instance can make a difference, the functions ask for none.

deepseq :: a -> b -> b
deepseq _ y = y

force :: a -> a
force x = x

($!!) :: (a -> b) -> a -> b
f $!! x = f x

(<$!!>) :: Monad m => (a -> b) -> m a -> m b
(<$!!>) = liftM

rwhnf :: a -> ()
rwhnf _ = ()

rnf1 :: f a -> ()
rnf1 _ = ()

rnf2 :: p a b -> ()
rnf2 _ = ()

instance NFData ()
instance NFData Bool
instance NFData Ordering
instance NFData Int
instance NFData Integer
instance NFData Word
instance NFData Natural
instance NFData Char
instance NFData Float
instance NFData Double
instance NFData (a -> b)
instance NFData a => NFData [a]
instance NFData a => NFData (Maybe a)
instance NFData a => NFData (NonEmpty a)
instance (NFData a, NFData b) => NFData (Either a b)
instance (NFData a, NFData b) => NFData (a, b)
instance (NFData a, NFData b, NFData c) => NFData (a, b, c)
instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d)
