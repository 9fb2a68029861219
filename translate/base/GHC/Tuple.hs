{-# LANGUAGE NoImplicitPrelude, PatternSynonyms #-}
-- | The tuple of one component. The other tuples are built in.
module GHC.Tuple
  ( Solo (.., Solo), getSolo, Unit, Tuple0, Tuple1, Tuple2, Tuple3, Tuple4, Tuple5, Tuple6, Tuple7
  ) where

data Solo a = MkSolo a
{-# FACT type Solo, MkSolo, Solo, getSolo :: recent #-}

-- | The constructor's name before GHC 9.6.
pattern Solo :: a -> Solo a
pattern Solo x = MkSolo x

getSolo :: Solo a -> a
getSolo (MkSolo x) = x

type Unit = ()
type Tuple0 = ()
type Tuple1 = Solo
type Tuple2 = (,)
type Tuple3 = (,,)
type Tuple4 = (,,,)
type Tuple5 = (,,,,)
type Tuple6 = (,,,,,)
type Tuple7 = (,,,,,,)
{-# FACT type Unit, type Tuple0, type Tuple1, type Tuple2, type Tuple3 :: recent #-}
{-# FACT type Tuple4, type Tuple5, type Tuple6, type Tuple7 :: recent #-}
