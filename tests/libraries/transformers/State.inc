  , let act x = T.StateT (\s -> logged (mix x s) >>= \y -> return (y, s + x))
        run m = T.runStateT m first
    in check "StateT" (map run (bound act ++ [lift (logged 1)]), T.evalStateT (act 1) 2, T.execStateT (act 1) 2)
  , check "StateT's choice" $
      each (fail "no" : added (\x -> T.StateT (\s -> [(y, s + y) | y <- forked x]))) (\m -> T.runStateT m first)
  , let act = T.state (\s -> (mix s 1, s + 2))
    in check "State" $ each counts $ \s ->
      ( map (`T.runState` s) [act, T.get, T.gets negate, T.put 3 >> act, T.modify (* 2) >> act, T.modify' (* 3) >> act]
      , T.evalState (T.withState (* 2) act) s, T.execState (T.mapState (\(a, t) -> (t, a)) act) s
      , T.runStateT (T.mapStateT (\(Identity r) -> [r, r]) (T.withStateT negate act)) s )
  , let body exit = T.modify (* 2) >> exit 1 >> T.put 0 >> return 2
    in check "lifting to StateT"
      ( map (\lifted -> runCont (T.runStateT (lifted callCC body) first) show) [T.liftCallCC, T.liftCallCC']
      , T.runStateT (T.liftCatch catching (T.put 1 >> lift (Left 2)) (\e -> T.gets (mix e))) first
      , T.runStateT (T.liftListen listening (T.put 1 >> lift (logged 2))) first
      , T.runStateT (T.liftPass passing (T.put 1 >> lift (logged 2) >> return 'a' >>= \a -> return (a, (0 :)))) first
      , getOp (T.runStateT (contramap negate (T.StateT (const shown))) first) (1, 2) )
#undef T
