-- What Set and IntSet share. The module gives S, K and Elements.

firsts, seconds :: [Elements]
firsts = map S.fromList (keyLists 'a')
seconds = map S.fromList (keyLists 'n')

shapeChecks :: [Check]
shapeChecks =
  [ check "lists" $ each (S.empty : firsts) $ \s ->
      ([S.toList s, S.toAscList s, S.toDescList s, S.elems s], S.null s, S.size s, Just s, rnf s)
  , check "fromAscList" $ each (keyLists 'a' :: [[K]]) $ \ks ->
      (S.fromAscList (sort ks), S.fromDistinctAscList (S.toList (S.fromList ks)))
  , check "lookup" $ both sought firsts $ \k s ->
      (S.member k s, S.notMember k s, [S.lookupLT k s, S.lookupLE k s, S.lookupGT k s, S.lookupGE k s])
  , check "change" $ both sought firsts $ \k s ->
      ( S.singleton k, S.insert k s, S.delete k s, S.alterF (\there -> [there, not there]) k s
      , S.split k s, S.splitMember k s )
  , check "combine" $ both firsts seconds $ \s t ->
      [S.union s t, S.unions [t, s, t], s <> t, mconcat [s, mempty, t], S.intersection s t, S.difference s t, s S.\\ t]
  , check "relations" $ both firsts (firsts ++ map (S.filter (odd . rank)) firsts) $ \s t ->
      digits [S.disjoint s t, S.isSubsetOf t s, S.isProperSubsetOf t s, s == t]
  , check "folds" $ each firsts $ \s ->
      [S.foldr keyed 1 s, S.foldr' keyed 1 s, S.fold keyed 1 s, S.foldl (flip keyed) 1 s, S.foldl' (flip keyed) 1 s]
  , check "map" $ each firsts $ \s ->
      (S.map folded s, S.mapMonotonic shifted s, S.partition (odd . code) s, [stimes n s | n <- [0, 3 :: Int]])
  , check "views" $ each firsts $ \s -> (S.deleteMin s, S.deleteMax s, S.minView s, S.maxView s)
  , check "ends" $ each (filter (not . S.null) firsts) $ \s ->
      (S.findMin s, S.findMax s, S.deleteFindMin s, S.deleteFindMax s)
  ]
