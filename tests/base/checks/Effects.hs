module Effects (checks) where

import Check
import Control.Applicative
import Control.Arrow
import Control.Monad
import Data.Functor

applicative :: (Applicative f, Show (f Int)) => f Int -> f Int -> String
applicative x y = show
  [ pure 1, mix <$> x <*> y, liftA2 mix x y, x *> y, x <* y, x <**> fmap mix y, 1 <$ x, x $> 2
  , liftA negate x, liftA3 (\a b c -> mix a (mix b c)) x y x, x <&> negate ]

monad :: (Monad m, Show (m Int)) => m Int -> m Int -> String
monad x y = show
  [ return 1, x >>= k, x >> y, k =<< x, join (fmap k x), (k >=> k) 1, (k <=< return) 1, negate <$!> x
  , liftM negate x, liftM2 mix x y, ap (fmap mix x) y ]
  where
    k n = fmap (mix n) y

choice :: (MonadPlus m, Show (m Int)) => m Int -> m Int -> String
choice x y = show [empty, mzero, x <|> y, mplus x y, mfilter even x, x >>= \n -> guard (n > 2) $> n]

short :: [[Int]]
short = [[], [2], [3, -1]]

pairs :: [([Int], Int)]
pairs = [logged 1, logged 5]

checks :: [Check]
checks =
  [ check "list" $ both short short $ \x y -> applicative x y ++ monad x y ++ choice x y
  , check "Maybe" $ both maybes maybes $ \x y -> applicative x y ++ monad x y ++ choice x y
  , check "Either" $ both [Left 'a', Right 1] [Left 'b', Right 2] $ \x y -> applicative x y ++ monad x y
  , check "pair" $ both pairs pairs $ \x y -> applicative x y ++ monad x y
  , check "triple" $ monad ("a", "b", 1) ("c", "d", 2)
  , check "function" [(mix <$> negate <*> abs) 3, (negate >>= mix) 3, liftA2 mix abs negate 3]
  , check "wide lifts" $ let m = logged 1 in
      (liftM3 (,,) m m m, liftM4 (,,,) m m m m, liftM5 (,,,,) m (logged 2) m m (logged 3))
  , check "conditions" $ each [False, True] $ \b -> (when b ("w", ()), unless b ("u", ()), void (Just b))
  , check "fail" (fail "no" :: Maybe Int, fail "no" :: [Int], each maybes optional)
  , check "filterM" $ each short $ filterM (const [True, False])
  , check "mapAndUnzipM" $ each lists $ mapAndUnzipM (\x -> ([x], (x, negate x)))
  , check "zipWithM" $ both short lists $ \xs ys ->
      (zipWithM (\x y -> logged (mix x y)) xs ys, zipWithM_ (\x y -> logged (mix x y)) xs ys)
  , check "foldM" $ each lists $ \xs ->
      (foldM (\x y -> logged (mix x y)) 1 xs, foldM_ (\x y -> logged (mix x y)) 1 xs)
  , check "replicateM" (each [-1, 0, 2] (`replicateM` "ab"), each counts (`replicateM_` logged 1))
  , check "ZipList" $ both short short $ \x y -> getZipList (mix <$> ZipList x <*> ZipList y <|> ZipList y)
  , check "Const" $ getConst (traverse (\x -> Const [x, x] :: Const [Int] ()) ints)
  , check "wrappers" ( unwrapMonad (liftA2 mix (WrapMonad [1, 2]) (WrapMonad [3, 4]))
                     , unwrapArrow (liftA2 mix (WrapArrow negate) (WrapArrow abs)) 3 )
  , check "arrows" $ each counts $ \n ->
      ( (negate &&& abs >>> first succ >>> second pred >>> succ *** negate) n
      , (left negate >>> right not >>> abs +++ id >>> show ||| show) (Left n :: Either Int Bool)
      , runKleisli (Kleisli logged &&& Kleisli (logged . negate) >>^ uncurry mix) n )
  ]
