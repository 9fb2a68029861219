-- | Operations that are neither associative nor commutative, through every container and function.
module Groupings (checks) where

import Check
import Control.Applicative
import Control.Arrow
import Control.Monad
import Data.Array
import Data.Bifoldable
import Data.Bitraversable
import Data.Complex
import Data.Foldable
import Data.Functor
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as F
import qualified Data.Functor.Sum as F
import Data.List (genericLength)
import Data.List.NonEmpty (NonEmpty (..), some1)
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Semigroup (sconcat, stimes)
import qualified Data.Semigroup as S
import Data.Traversable
import Numeric
import Probes

container :: Traversable t => String -> t Int -> [Check]
container name xs =
  [(name ++ " folds", folds (fmap leaf xs)), check (name ++ " traverse") (effects (traverse traced xs), effects (mapM traced xs))]
  where
    effects (Trace shape _) = shape

folds :: (Functor t, Foldable t) => t Shape -> String
folds xs = concatMap show [foldMap Loud xs, Loud (sum xs)]

monoid :: (Monoid a, Show b) => String -> (Int -> a) -> (a -> b) -> [Check]
monoid name wrap run =
  [ check (name ++ " monoid") (map run [wrap 1 <> wrap 2, mappend (wrap 1) mempty, mconcat [wrap 1, wrap 2]])
  , check (name ++ " sconcat") (run (sconcat (wrap 1 :| [wrap 2, wrap 3])))
  , check (name ++ " stimes") (each [1, 3 :: Int] (\n -> run (stimes n (wrap 2))))
  ]

applicative :: (Applicative f, Show b) => String -> (Int -> f Int) -> (f Int -> b) -> [Check]
applicative name act run =
  [ check (name ++ " fmap") (run (fmap negate (act 1)), run (5 <$ act 1), run (pure 1))
  , check (name ++ " <*>") (run (fmap mix (act 1) <*> act 2))
  , check (name ++ " liftA2") (run (liftA2 mix (act 1) (act 2)))
  , check (name ++ " *>") (run (act 1 *> act 2))
  , check (name ++ " <*") (run (act 1 <* act 2))
  ]

monad :: (Monad m, Show b) => String -> (Int -> m Int) -> (m Int -> b) -> [Check]
monad name act run = check (name ++ " >>=") (run (act 1 >>= act), run (act 1 >> act 2), run (return 1)) : applicative name act run

three, exponents :: [Int]
three = [1, 2, 3]
exponents = [1 .. 7] ++ [11, 12]

kleisli :: Kleisli Trace Int Int
kleisli = Kleisli traced

checks, containers, windows, monoids, functors, functions :: [Check]
checks = concat [containers, windows, monoids, functors, functions]

containers = concat
  [ container "list" three, container "Maybe" (Just 1), container "Nothing" Nothing
  , container "NonEmpty" (1 :| [2, 3]), container "one" (1 :| []), container "Either" (Right 1 :: Either () Int)
  , container "pair" ((), 1), container "Identity" (Identity 1), container "Proxy" Proxy
  , container "Const" (Const ()), container "Dual" (Dual 1), container "Sum" (Sum 1)
  , container "Product" (Product 1), container "Down" (Down 1), container "First" (First (Just 1))
  , container "Last" (Last (Just 1)), container "Alt" (Alt three), container "Ap" (Ap three)
  , container "Min" (S.Min 1), container "Max" (S.Max 1), container "semigroup First" (S.First 1)
  , container "semigroup Last" (S.Last 1), container "Arg" (S.Arg () 1), container "ZipList" (ZipList three)
  , container "Compose" (Compose [[1, 2], [3]]), container "functor Product" (F.Pair [1, 2] (Just 3))
  , container "functor Sum" (F.InL three :: F.Sum [] [] Int), container "Complex" (1 :+ 2)
  , container "Array" (listArray (LT, GT) three)
  , [check "list" (fold (map loud three), foldMap' loud three, product (fmap leaf (1 :| [2])), product (Sum (leaf 1)))] ]

windows =
  [ check "own methods" (foldings wholeWindow, foldings1 wholeWindow)
  , check "own methods in Alt" (foldings (Alt wholeWindow), foldings1 (Alt wholeWindow))
  , check "own methods in Compose" (foldings (Compose [wholeWindow]), foldings1 (Compose (Just wholeWindow)))
  , check "folds of own methods" $ let t = wholeWindow in
      ( (concat (fmap (: []) t), concatMap (: []) t, filter (`notElem` t) [9 .. 12], find (> 0) t)
      , (maximumBy compare t, minimumBy compare t, any (== 1) t, all (> 2) t, and (fmap (> 2) t), or (fmap (== 1) t))
      , (traverse_ traced t, mapM_ traced t, sequence_ (fmap traced t), asum (fmap choice t), msum (fmap choice t))
      , (foldrM (const . traced) 0 t, foldlM (const traced) 0 t) ) ]

monoids = concat
  [ monoid "Maybe" (Just . loud) id, monoid "Dual" (Dual . loud) getDual, monoid "Sum" (Sum . leaf) getSum
  , monoid "Product" (Product . leaf) getProduct, monoid "Identity" (Identity . loud) runIdentity
  , monoid "Down" (Down . loud) getDown, monoid "Const" (\n -> Const (loud n) :: Const Loud ()) getConst
  , monoid "pair" (\n -> (loud n, leaf n)) id, monoid "triple" (\n -> (loud n, (), leaf n)) id
  , monoid "four" (\n -> (loud n, (), (), leaf n)) id
  , monoid "WrappedMonoid" (S.WrapMonoid . loud) S.unwrapMonoid, monoid "Alt" (Alt . choice) getAlt
  , monoid "Ap" (Ap . fmap loud . traced) getAp, monoid "function" (\n -> loud . (+ n)) ($ 0)
  , [ check "no times" $ let none :: Semigroup a => a -> a; none = stimes (0 :: Int) in
        ( (none "ab", none (Just [LT]), none LT, none (), none (Any True), none (All False), none Proxy)
        , (none (Sum (leaf 1)), none (Product (leaf 1)), none (First (Just 'a')), none (Last (Just 'a')))
        , (appEndo (none (Endo not)) True, none (Alt "a"), none (Dual "a"), none ("a", "b"), none (: []) 'a') )
    , check "idempotent" $ each [1, 3 :: Int] $ \n ->
        (stimes n (S.Min (Wild 1)), stimes n (S.Max (Wild 1)), stimes n (S.First 'a'), stimes n (Left 'a' :: Either Char ()))
    , check "choices in Alt" (getAlt empty :: Choice (), getAlt (Alt (choice 1) <|> Alt (choice 2)), getAlt (some (Alt (choice 1))), getAlt (many (Alt (choice 1))))
    , check "choices in Ap" (getAp empty :: Choice (), getAp (Ap (choice 1) <|> Ap (choice 2)), getAp (some (Ap (choice 1))), getAp (many (Ap (choice 1))))
    , check "some1" (some1 (choice 1)) ] ]

functors = concat
  [ monad "pair" (\n -> (loud n, n)) id, monad "triple" (\n -> (loud n, leaf n, n)) id
  , monad "four" (\n -> (loud n, (), leaf n, n)) id, applicative "Const" (Const . loud) id
  , monad "Alt" (Alt . traced) getAlt, monad "Ap" (Ap . traced) getAp
  , monad "WrappedMonad" (WrapMonad . traced) unwrapMonad
  , applicative "Compose" (\n -> Compose (fmap traced (traced n))) getCompose
  , monad "Product" (\n -> F.Pair (traced n) (Just n)) (\(F.Pair x y) -> (x, y))
  , monad "Kleisli" (\n -> Kleisli (traced . (+ n))) (`runKleisli` 1)
  , applicative "WrappedArrow" (\n -> WrapArrow (Kleisli (traced . (+ n)))) (\f -> runKleisli (unwrapArrow f) 1) ]

functions =
  [ check "^" (each (0 : exponents) (leaf 2 ^))
  , check "^^" (each [-3, 0, 3 :: Int] (leaf 2 ^^))
  , check "stimes" (each exponents (`stimes` leaf 2))
  , check "stimesMonoid" (each (0 : exponents) (`S.stimesMonoid` leaf 2))
  , check "mtimesDefault" (each (0 : exponents) (`S.mtimesDefault` leaf 2))
  , check "own stimes" (each [0, 3 :: Int] (\n -> (S.stimesMonoid n (loud 2), S.mtimesDefault n (loud 2))))
  , check "numbers" (subtract (leaf 1) 2, genericLength three :: Shape, readHex' "1f", fromIntegral (-2 :: Int) :: Shape)
  , check "wrapped numbers" (Sum (leaf 1) - 2, negate (Product (leaf 1)), Down (leaf 1) - 2, Identity (leaf 1) - 2)
  , check "Min numbers" (S.Min (leaf 1) - 2, negate (S.Max (leaf 1)))
  , check "traverse_" (traverse_ traced three, for_ three traced, sequenceA_ (map traced three))
  , check "mapM_" (mapM_ traced three, forM_ three traced, sequence_ (map traced three))
  , check "foldM" (foldM (\x y -> traced (mix x y)) 0 three, foldM_ (\_ -> traced) 0 three)
  , check "foldrM" (foldrM (\x y -> traced (mix x y)) 0 three)
  , check "asum" (asum (map choice three), msum (map choice three), optional (choice 1))
  , check "guard" (guard True :: Choice (), guard False :: Choice (), mfilter even (choice 1))
  , check "filterM" (filterM (fmap even . traced) three)
  , check "zipWithM" (zipWithM (const traced) three three, zipWithM_ (const traced) three three)
  , check "mapAndUnzipM" (mapAndUnzipM (fmap (\x -> (x, x)) . traced) three)
  , check "replicateM" (replicateM 3 (traced 1), replicateM_ 3 (traced 1))
  , check "liftA" (liftA negate (traced 1), liftA3 (,,) (traced 1) (traced 2) (traced 3), traced 1 <**> fmap mix (traced 2))
  , check "liftM" (liftM negate (traced 1), liftM3 (,,) (traced 1) (traced 2) (traced 3), ap (fmap mix (traced 1)) (traced 2))
  , check "compositions" ((traced >=> traced) 1, (traced <=< traced) 1, negate <$!> traced 1, join (traced <$> traced 1))
  , check "when" (when False (void (traced 1)), unless True (void (traced 1)), traced 1 $> 'a')
  , check "defaults" (foldMapDefault loud three, foldMapDefault loud (1 :| [2]))
  , check "bifold" (bifold (loud 1, loud 2), bisum (leaf 1, leaf 2), biproduct (leaf 1, leaf 2), bifoldMap loud loud (S.Arg 1 2))
  , check "bitraverse" (bitraverse traced traced (1, 2), bitraverse traced traced (S.Arg 1 2), bifoldMapDefault loud loud (1, 2))
  , check "bitraverse_" (bitraverse_ traced traced (1, 2), biasum (choice 1, choice 2))
  , check "bifoldM" (bifoldrM (const traced) (const traced) 0 ((), ()), bifoldlM (const . traced) (const . traced) 0 ((), ()))
  , check "first" (runKleisli (first kleisli) (1, 'a'), runKleisli (second kleisli) ('a', 1))
  , check "***" (runKleisli (kleisli *** kleisli) (1, 2), runKleisli (kleisli &&& kleisli) 1)
  , check "left" (each [Left 1, Right 2] (runKleisli (left kleisli)), each [Left 1, Right 2] (runKleisli (right kleisli)))
  , check "+++" (each [Left 1, Right 2] (runKleisli (kleisli +++ kleisli)))
  , check "|||" (each [Left 1, Right 2] (runKleisli (kleisli ||| kleisli)))
  , check "arrows" (runKleisli (succ ^>> kleisli >>^ succ) 1, runKleisli (succ ^<< kleisli <<^ succ) 1, runKleisli returnA 1 :: Trace Int)
  ]
  where
    readHex' = readInt (leaf 16) (const True) fromEnum
