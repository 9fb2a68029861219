{-# LANGUAGE RankNTypes #-}
module Forms where

import Data.Functor.Const

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

data Field s = Field String (Lens s Int)

newtype Form s = Form [Field s]

values :: Form s -> s -> [Int]
values (Form fields) s = [getConst (lens Const s) | Field _ lens <- fields]

-- This one is in no container, so Coq's universes have room for it.
newtype Alone s = Alone (Lens s Int)

value :: Alone s -> s -> Int
value (Alone lens) = getConst . lens Const
