{-# LANGUAGE RankNTypes #-}
module TypedLensSettings (result) where

import Data.Function ((&))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
type Traversal s a = forall f. Applicative f => (a -> f a) -> s -> f s

data Window = Window { _size :: (Integer, Integer), _tabs :: [Integer] }
data Settings = Settings { _window :: Window, _zoom :: Integer }

lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get put f s = put s <$> f (get s)

window :: Lens Settings Window
window = lens _window (\s w -> s { _window = w })

size :: Lens Window (Integer, Integer)
size f w = fmap (\x -> w { _size = x }) (f (_size w))

tabs :: Traversal Window Integer
tabs f (Window s ts) = Window s <$> traverse f ts

both :: Traversal (a, a) a
both f (a, b) = (,) <$> f a <*> f b

view :: Lens s a -> s -> a
view l = getConst . l Const

infixr 4 %~
(%~) :: ((a -> Identity a) -> s -> Identity s) -> (a -> a) -> s -> s
l %~ f = runIdentity . l (Identity . f)

toListOf :: Traversal s a -> s -> [a]
toListOf t = getConst . t (\a -> Const [a])

result :: [Integer]
result = toListOf (window . size . both) new ++ toListOf (window . tabs) new ++ [fst (view (window . size) old), _zoom new]
      ++ maybe [] (_tabs . _window) ((window . tabs) (\t -> if t > 0 then Just (t - 1) else Nothing) old)
  where
    old = Settings (Window (640, 480) [2, 4, 8]) 100
    new = old & window . size . both %~ (`div` 3) & window . tabs %~ negate
