{-# LANGUAGE GADTs, RankNTypes, TypeOperators #-}
-- Shapes that Coq is slow to compile, or rejects, unless it is helped.
module TypedLongFallThrough where

import Data.Functor.Identity
import Data.Type.Equality

-- Each equation falls through to the next in several ways.
score :: String -> Integer
score ('a' : 'b' : rest) = 1 + score rest
score ('a' : 'c' : rest) = 2 + score rest
score ('a' : 'd' : rest) = 3 + score rest
score ('b' : 'a' : rest) = 4 + score rest
score ('b' : 'c' : rest) = 5 + score rest
score ('b' : 'd' : rest) = 6 + score rest
score ('c' : 'a' : rest) = 7 + score rest
score ('c' : 'b' : rest) = 8 + score rest
score ('c' : 'd' : rest) = 9 + score rest
score ('d' : 'a' : rest) = 10 + score rest
score ('d' : 'b' : rest) = 11 + score rest
score ('d' : 'c' : rest) = 12 + score rest
score ('e' : 'a' : rest) = 13 + score rest
score ('e' : 'b' : rest) = 14 + score rest
score ('e' : 'c' : rest) = 15 + score rest
score ('e' : 'd' : rest) = 16 + score rest
score ('f' : 'a' : rest) = 17 + score rest
score ('f' : 'b' : rest) = 18 + score rest
score ('f' : 'c' : rest) = 19 + score rest
score ('f' : 'd' : rest) = 20 + score rest
score ('g' : 'a' : rest) = 21 + score rest
score ('g' : 'b' : rest) = 22 + score rest
score ('g' : 'c' : rest) = 23 + score rest
score ('g' : 'd' : rest) = 24 + score rest
score _ = 0

wide :: Maybe (Integer, Integer, Integer, Integer, Integer, Integer, Integer, Integer)
wide = (,,,,,,,) 1 2 3 4 5 6 <$> Just 7 <*> Just 8

convert :: (a :~: b) -> a -> b
convert Refl x = x

type Children label a = [a]
data Node label a = Node label (Children label a)

relabel :: Applicative f => (k -> f l) -> (a -> f b) -> Node k a -> f (Node l b)
relabel f g (Node label children) = fmap Node (f label) <*> traverse g children

data Plan step m a where
  Finished :: a -> Plan step m a
  Next :: step b -> (b -> m a) -> Plan step m a

carryOut :: Monad m => (forall x. step x -> m x) -> m (Plan step m a) -> m a
carryOut run action = do
  plan <- action
  case plan of
    Finished a -> return a
    Next step continue -> run step >>= (id . continue)

class Default a where
  def :: a

data Width = Narrow | Broad

instance Default Width where
  def = Broad

result :: [Integer]
result =
  [ score "abgdcb", score "zz"
  , maybe 0 (\(a, _, _, _, _, _, g, h) -> a + g + h) wide
  , convert Refl 5
  , case def of { Narrow -> 0; Broad -> 1 }
  , maybe 0 (\(Node n ns) -> n + sum ns) (relabel Just (Just . (+ 1)) (Node 1 [2, 3]))
  , sum (carryOut (\(Identity x) -> [x, x]) [Finished 1, Next (Identity 4) (\n -> [n * 2])])
  ]
