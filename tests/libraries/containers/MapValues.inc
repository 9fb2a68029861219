-- The functions that have a strict and a lazy version. The module gives M, Merge, Sets, K and Table.

firsts, seconds :: [Table Int]
firsts = map M.fromList (entryLists 'a')
seconds = map M.fromList (entryLists 'n')

ascending :: [[(K, Int)]]
ascending = map (sortOn fst) (entryLists 'a')

changes :: [Maybe Int -> Maybe Int]
changes = [const Nothing, const (Just 0), maybe (Just 7) sift]

noted :: K -> Int -> ([Int], Maybe Int)
noted k x = ([code k], sift x)

valueChecks :: [Check]
valueChecks =
  [ check "fromList" $ each (entryLists 'a' :: [[(K, Int)]]) $ \es ->
      (M.fromList es, M.fromListWith mix es, M.fromListWithKey keyed2 es, M.fromSet code (Sets.fromList (map fst es)))
  , check "fromAscList" $ each ascending $ \es ->
      ( M.fromAscList es, M.fromAscListWith mix es, M.fromAscListWithKey keyed2 es
      , M.fromDistinctAscList (M.toList (M.fromList es)) )
  , check "insert" $ both sought firsts $ \k m ->
      ( M.singleton k 'x', M.findWithDefault 0 k m, M.insert k 9 m, M.insertWith mix k 9 m
      , M.insertWithKey keyed2 k 9 m, M.insertLookupWithKey keyed2 k 9 m )
  , check "update" $ both sought firsts $ \k m ->
      ( M.adjust negate k m, M.adjustWithKey keyed k m, M.update sift k m
      , M.updateWithKey (\j -> sift . keyed j) k m, M.updateLookupWithKey (\j -> sift . keyed j) k m )
  , check "alter" $ both sought firsts $ \k m ->
      ([M.alter f k m | f <- changes], M.alterF (\old -> map ($ old) changes) k m)
  , check "union" $ both firsts seconds $ \m n ->
      (M.unionWith mix m n, M.unionWithKey keyed2 m n, M.unionsWith mix [m, n, m])
  , check "intersection" $ both firsts seconds $ \m n ->
      ( M.intersectionWith mix m n, M.intersectionWithKey keyed2 m n, M.differenceWith (\x -> sift . mix x) m n
      , M.differenceWithKey (\k x -> sift . keyed2 k x) m n
      , M.mergeWithKey (\k x -> sift . keyed2 k x) (M.mapMaybe sift) (M.map negate) m n )
  , check "map" $ each firsts $ \m ->
      ( M.map negate m, M.mapWithKey keyed m, M.mapMaybe sift m, M.mapMaybeWithKey (\k -> sift . keyed k) m
      , M.mapKeysWith mix folded m, M.mapEither (\x -> maybe (Left x) Right (sift x)) m
      , M.mapEitherWithKey (\k x -> maybe (Left (code k)) Right (sift x)) m )
  , check "traverse" $ each firsts $ \m ->
      ( M.traverseWithKey (\k -> logged . keyed k) m, M.traverseMaybeWithKey noted m
      , M.mapAccum (\s x -> (mix s x, s)) 1 m, M.mapAccumWithKey (\s k x -> (keyed2 k s x, s)) 1 m
      , M.mapAccumRWithKey (\s k x -> (keyed2 k s x, s)) 1 m )
  , check "update the ends" $ each (filter (not . null) firsts) $ \m ->
      ( M.updateMin sift m, M.updateMax sift m
      , M.updateMinWithKey (\k -> sift . keyed k) m, M.updateMaxWithKey (\k -> sift . keyed k) m )
  , check "merge" $ both firsts seconds $ \m n ->
      ( Merge.merge (Merge.mapMissing keyed) (Merge.mapMaybeMissing (const sift)) (Merge.zipWithMatched keyed2) m n
      , Merge.merge Merge.dropMissing (Merge.mapWhenMissing negate Merge.preserveMissing)
          (Merge.mapWhenMatched negate (Merge.zipWithMaybeMatched (\_ x -> sift . mix x))) m n )
  , check "mergeA" $ both firsts seconds $ \m n ->
      ( Merge.mergeA (Merge.traverseMaybeMissing noted) (Merge.traverseMissing (\k -> logged . keyed k))
          (Merge.zipWithMaybeAMatched (\k x -> noted k . mix x)) m n
      , Merge.mergeA (Merge.filterAMissing (\k x -> (Sum (code k), even x))) (Merge.filterMissing (const odd))
          (Merge.zipWithAMatched (\k x y -> (Sum x, keyed2 k x y))) m n )
  ]
