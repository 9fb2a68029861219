  , let act x = T.ask >>= \r -> lift (logged x) >>= \y -> T.tell [r, y] >> T.state (\s -> (mix y s, s + x))
    in check "RWST"
      (each (bound act) (\m -> T.runRWST m 1 first), T.evalRWST (act 1) 2 3, T.execRWST (act 1) 2 3)
  , check "RWST's choice" $
      each (fail "no" : added (\x -> T.tell [x] >> T.modify (+ x) >> lift (forked x))) (\m -> T.runRWST m () first)
  , let act = T.rws (\r s -> (mix r s, s + 1, [r]))
        change r s = (r + s, 2 * s)
        actions = [ T.asks negate, T.reader (* 2), T.local (+ 1) act, T.get, T.gets negate, T.put 1 >> act
                  , T.mapRWS (\(a, s, w) -> (s, a, 0 : w)) act, T.withRWS change act, T.withRWST change act ]
    in check "RWS"
      ( each actions (\m -> T.runRWS (act >> m) first second), T.evalRWS act 1 2, T.execRWS act 1 2
      , T.runRWST (T.tell [0] >> T.mapRWST (\(Identity r) -> [r, r]) act) 1 2 )
  , let body exit = T.tell [1] >> T.modify (* 2) >> exit 1 >> T.put 0 >> return 2
    in check "jumps in RWST" $ each [T.liftCallCC, T.liftCallCC'] $ \lifted ->
      runCont (T.runRWST (T.tell [0] >> lifted callCC body) () first) show
#ifdef CPS
  , check "rwsT" (T.runRWST (T.tell [0] >> T.rwsT (\r s -> [(r, s, [1]), (s, r, [2])])) 3 4)
#else
  , check "RWST as a consumer" (getOp (T.runRWST (contramap negate (T.RWST (\_ _ -> shown))) () 1) (1, 2, "w"))
#endif
#define RUN(m) T.runRWST (m) () first
#include "Output.inc"
