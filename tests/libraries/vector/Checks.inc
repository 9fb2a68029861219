-- The checks of the functions that every kind of vector has. V is its module, and Vector a type of that kind.

import Check
import Data.Functor.Identity

vectors, few, nonEmpty :: [Vector Int]
vectors = map V.fromList lists
few = take 5 vectors
nonEmpty = drop 1 vectors

-- | Fixes the kind, which Data.Vector.Generic leaves open.
these :: [Vector Int] -> [Vector Int]
these = id

noisy :: [([Int], Vector Int)] -> [([Int], Vector Int)]
noisy = id

countDown :: Int -> Maybe (Int, Int)
countDown n = if n > 0 then Just (n * 3, n - 2) else Nothing

mix3 :: Int -> Int -> Int -> Int
mix3 x y z = mix x (3 * y) + 7 * z

logged2 :: Int -> Int -> ([Int], Int)
logged2 x y = logged (mix x y)

logged3 :: Int -> Int -> Int -> ([Int], Int)
logged3 x y z = logged (mix3 x y z)

halved :: Int -> Maybe Int
halved x = if even x then Just (div x 2) else Nothing

changes :: Vector Int -> [(Int, Int)]
changes v = [(mod x (V.length v), x) | x <- ints]

common :: [Check]
common =
  [ check "whole" $ each vectors $ \v ->
      ( Just v, V.length v, V.null v, V.toList v, V.uncons v, V.unsnoc v
      , these [V.cons 7 v, V.snoc v 7, V.concat [v, V.empty, V.singleton 1, v], V.force v, V.reverse v, V.uniq v, V.convert v] )
  , check "ends" $ each nonEmpty $ \v ->
      ( [f v | f <- [V.head, V.last, V.unsafeHead, V.unsafeLast]], [f v | f <- [V.init, V.tail, V.unsafeInit, V.unsafeTail]]
      , [runIdentity (f v) | f <- [V.headM, V.lastM, V.unsafeHeadM, V.unsafeLastM]] )
  , check "inside" $ each few $ \v -> each [0 .. V.length v - 1] $ \i ->
      ( [v V.! i, V.unsafeIndex v i, runIdentity (V.indexM v i), runIdentity (V.unsafeIndexM v i)]
      , [V.slice i 1 v, V.unsafeSlice 1 i v, V.unsafeTake i v, V.unsafeDrop i v] )
  , check "anywhere" $ both counts few $ \i v -> (v V.!? i, V.splitAt i v, [V.take i v, V.drop i v, V.fromListN i (V.toList v)])
  , check "building" $ each counts $ \n -> these
      [ V.replicate n 3, V.generate n (mix 1), V.iterateN n (mix 1) 5, V.unfoldr countDown n, V.unfoldrN n countDown 5
      , V.unfoldrExactN n (\x -> (x, mix 1 x)) 5, V.enumFromN 4 n, V.enumFromStepN 4 (-3) n, V.enumFromTo 1 n
      , V.enumFromThenTo 5 3 n, V.constructN (abs n) (V.foldl mix 1), V.constructrN (abs n) (V.foldl mix 1)
      , V.fromListN n [3 ..] ]
  , check "building with effects" $ each counts $ \n -> noisy
      [ V.replicateM n (logged 2), V.generateM n logged, V.iterateNM n logged 5, V.unfoldrM (\x -> ([x], countDown x)) n
      , V.unfoldrNM n (\x -> ([x], countDown x)) 5, V.unfoldrExactNM n (\x -> ([x], (x, mix 1 x))) 5 ]
  , check "updates" $ each nonEmpty $ \v ->
      let (places, values) = (V.fromList (map fst (changes v)), V.fromList (drop 1 ints))
      in [ v V.// changes v, V.unsafeUpd v (changes v), V.accum mix v (changes v), V.unsafeAccum mix v (changes v)
         , V.update_ v places values, V.unsafeUpdate_ v places values, V.accumulate_ mix v places values
         , V.unsafeAccumulate_ mix v places values, V.backpermute v places, V.unsafeBackpermute v places ]
  , check "maps" $ each vectors $ \v ->
      [ V.map negate v, V.imap mix v, V.concatMap (`V.take` v) v, V.mapMaybe halved v, V.imapMaybe (\i -> halved . (+ i)) v
      , V.ifilter near v ]
  , check "effects" $ each vectors $ \v ->
      ( [ V.mapM logged v, V.imapM logged2 v, V.forM v logged, V.iforM v logged2, V.filterM (fmap even . logged) v
        , V.mapMaybeM (fmap halved . logged) v, V.imapMaybeM (\i x -> ([i], halved x)) v ]
      , [V.mapM_ logged v, V.imapM_ logged2 v, V.forM_ v logged, V.iforM_ v logged2] )
  , check "two" $ both few few $ \v w ->
      ( [v V.++ w, v <> w, mconcat [v, mempty, w], V.zipWith mix v w, V.izipWith mix3 v w]
      , [v == w, v < w, V.eqBy near v w], [compare v w, V.cmpBy bySize v w] )
  , check "zips" $ each nonEmpty $ \v ->
      let w = V.reverse (V.snoc v 9)
          join = foldl mix 0
      in ( [ V.zipWith3 mix3 v w v, V.zipWith4 (\a b c d -> join [a, b, c, d]) v w v w
           , V.zipWith5 (\a b c d e -> join [a, b, c, d, e]) v w v w w, V.zipWith6 (\a b c d e f -> join [a, b, c, d, e, f]) v w v w w v
           , V.izipWith3 (\i a b c -> join [i, a, b, c]) v w v, V.izipWith4 (\i a b c d -> join [i, a, b, c, d]) v w v w
           , V.izipWith5 (\i a b c d e -> join [i, a, b, c, d, e]) v w v w w
           , V.izipWith6 (\i a b c d e f -> join [i, a, b, c, d, e, f]) v w v w w v ]
         , [V.zipWithM logged2 v w, V.izipWithM logged3 v w], [V.zipWithM_ logged2 v w, V.izipWithM_ logged3 v w] )
  , check "tests" $ both [even, (> -2)] vectors $ \p v ->
      ( [f p v | f <- [V.filter, V.takeWhile, V.dropWhile, V.findIndices]]
      , [f p v | f <- [V.partition, V.unstablePartition, V.span, V.break]], [V.find p v, V.findIndex p v]
      , [V.all p v, V.any p v, V.and (V.map p v), V.or (V.map p v)]
      , V.partitionWith (\x -> if p x then Left x else Right (x > 0)) v )
  , check "reading" $ both [0, 11] ["[1,-2] x", " ([])", "[1", "fromList [1]"] $ \d text ->
      (readsPrec d text :: [(Vector Int, String)], readsPrec d ('[' : text ++ "]") :: [([Vector Int], String)])
  , check "elements" $ each vectors $ \v -> (V.elem 2 v, V.notElem 2 v, V.elemIndex 2 v, V.elemIndices 2 v)
  , check "folds" $ each vectors $ \v ->
      ( [f mix 1 v | f <- [V.foldl, V.foldl', V.foldr, V.foldr']], [f mix3 1 v | f <- [V.ifoldl, V.ifoldl', V.ifoldr, V.ifoldr']]
      , [V.foldMap show v, V.foldMap' show v], [V.sum v, V.product v] )
  , check "folds of some" $ each nonEmpty $ \v ->
      ( [f mix v | f <- [V.foldl1, V.foldl1', V.foldr1, V.foldr1']], [f v | f <- [V.maximum, V.minimum, V.maxIndex, V.minIndex]]
      , [f order v | f <- [V.maximumBy, V.minimumBy, V.maxIndexBy, V.minIndexBy], order <- [bySize, \_ _ -> EQ]]
      , [f mix v | f <- [V.scanl1, V.scanl1', V.scanr1, V.scanr1']]
      , [V.fold1M logged2 v, V.fold1M' logged2 v], [V.fold1M_ logged2 v, V.fold1M'_ logged2 v] )
  , check "folds with effects" $ each vectors $ \v ->
      ( [V.foldM logged2 1 v, V.foldM' logged2 1 v, V.ifoldM logged3 1 v, V.ifoldM' logged3 1 v]
      , [V.foldM_ logged2 1 v, V.foldM'_ logged2 1 v, V.ifoldM_ logged3 1 v, V.ifoldM'_ logged3 1 v] )
  , check "scans" $ each vectors $ \v ->
      [f mix 1 v | f <- [V.scanl, V.scanl', V.prescanl, V.prescanl', V.postscanl, V.postscanl']]
        ++ [f mix 1 v | f <- [V.scanr, V.scanr', V.prescanr, V.prescanr', V.postscanr, V.postscanr']]
        ++ [f mix3 1 v | f <- [V.iscanl, V.iscanl', V.iscanr, V.iscanr']]
#ifndef STORABLE
  , check "tuples" $ each nonEmpty $ \v ->
      let w = V.reverse (V.snoc v 9)
          pairs = V.fromList (changes v)
      in ( V.indexed v, [V.update v pairs, V.unsafeUpdate v pairs, V.accumulate mix v pairs, V.unsafeAccumulate mix v pairs]
         , (V.unzip (V.zip v w), V.unzip3 (V.zip3 v w w), V.unzip4 (V.zip4 v w w v))
         , V.unzip5 (V.zip5 v w w v w), V.unzip6 (V.zip6 v w w v w v) )
#endif
  ]
