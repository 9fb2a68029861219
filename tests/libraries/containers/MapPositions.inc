-- What Map has in both versions, and IntMap lacks. It comes after MapValues.inc.

positionChecks :: [Check]
positionChecks =
  [ check "fromDescList" $ each (map reverse ascending) $ \es ->
      ( M.fromDescList es, M.fromDescListWith mix es, M.fromDescListWithKey keyed2 es
      , M.fromDistinctDescList (M.toDescList (M.fromList es)) )
  , check "updateAt" $ each firsts $ \m ->
      ([M.updateAt (\k -> sift . keyed k) i m | i <- [0 .. M.size m - 1]], M.updateMin sift m, M.updateMax sift m)
  ]
