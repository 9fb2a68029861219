-- The functions that strict and lazy maps share, and the instances. It comes after MapValues.inc.

missing :: Missing Int
missing = Merge.traverseMaybeMissing noted

matched :: Matched Int
matched = Merge.zipWithMaybeAMatched (\k x -> noted k . mix x)

shapeChecks :: [Check]
shapeChecks =
  [ check "lists" $ each (M.empty : firsts) $ \m ->
      ((M.toList m, M.toAscList m, M.toDescList m, M.assocs m), M.keys m, M.elems m, M.keysSet m, M.null m, M.size m)
  , check "lookup" $ both sought firsts $ \k m ->
      ( M.lookup k m, m M.!? k, M.member k m, M.notMember k m, [m M.! j | j <- M.keys m]
      , [M.lookupLT k m, M.lookupLE k m, M.lookupGT k m, M.lookupGE k m] )
  , check "split" $ both sought firsts $ \k m -> (M.delete k m, M.split k m, M.splitLookup k m)
  , check "combine" $ both firsts seconds $ \m n ->
      [ M.union m n, M.unions [n, m, n], m <> n, mconcat [m, mempty, n], M.intersection m n, M.difference m n, m M.\\ n
      , M.restrictKeys m (M.keysSet n), M.withoutKeys m (M.keysSet n), M.compose n (M.map (\x -> key (x - 2) '?') m) ]
  , check "relations" $ both firsts (firsts ++ map (M.filter odd) firsts) $ \m n ->
      ( digits [M.disjoint m n, M.isSubmapOf n m, M.isSubmapOfBy near m n, m == n, m < n, liftEq near m n]
      , compare m n, liftCompare (flip compare) m n )
  , check "folds" $ each firsts $ \m ->
      ( [M.foldr mix 1 m, M.foldr' mix 1 m, M.foldl mix 1 m, M.foldl' mix 1 m]
      , [M.foldrWithKey keyed2 1 m, M.foldrWithKey' keyed2 1 m]
      , [M.foldlWithKey (flip keyed2) 1 m, M.foldlWithKey' (flip keyed2) 1 m]
      , M.foldMapWithKey (\k x -> [code k, x]) m )
  , check "filter" $ each firsts $ \m ->
      ( M.filter odd m, M.filterWithKey (\k -> odd . (+ code k)) m, M.partition odd m
      , M.partitionWithKey (\k -> odd . (+ code k)) m, M.mapKeys folded m, M.mapKeysMonotonic shifted m )
  , check "views" $ each firsts $ \m ->
      ( [M.lookupMin m, M.lookupMax m], [M.deleteMin m, M.deleteMax m], [M.minView m, M.maxView m]
      , [M.minViewWithKey m, M.maxViewWithKey m] )
  , check "ends" $ each (filter (not . null) firsts) $ \m ->
      ( M.findMin m, M.findMax m, M.deleteFindMin m, M.deleteFindMax m
      , [minimum m, maximum m, foldr1 mix m, foldl1 mix m] )
  , check "instances" $ each firsts $ \m ->
      ( (Just m, showsPrec1 11 m "", rnf m), fmap negate m, 'x' <$ m, traverse logged m, foldMap show m
      , [foldr mix 1 m, foldl mix 1 m, length m, sum m, product m, fromEnum (elem 2 m)]
      , [stimes n m | n <- [0, 3 :: Int]] )
  , check "tactics" $ both sought [1, 2, 3] $ \k x ->
      ( [ Merge.runWhenMissing tactic k x
        | tactic <- [ fmap negate missing, mix <$> missing <*> Merge.lmapWhenMissing (+ 1) missing, pure 4
                    , missing >>= \y -> fmap (mix y) missing, missing Category.. missing, Category.id ] ]
      , [ Merge.runWhenMatched tactic k x 1
        | tactic <- [ fmap negate matched, mix <$> matched <*> Merge.contramapFirstWhenMatched (+ 1) matched, pure 4
                    , matched >>= \y -> fmap (mix y) (Merge.contramapSecondWhenMatched (+ 1) matched)
                    , matched Category.. matched, Category.id ] ] )
  ]
