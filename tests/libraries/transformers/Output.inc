  , let act = T.tell [1] >> T.writer (first, [2, 3])
        body exit = T.tell [1] >> exit 1 >> T.tell [2] >> return 2
    in check "output"
      ( runIdentity (RUN(T.tell [0] >> T.listen act)), runIdentity (RUN(T.tell [0] >> T.listens length act))
      , runIdentity (RUN(T.tell [0] >> T.pass (fmap (\a -> (a, reverse)) act)))
      , runIdentity (RUN(T.tell [0] >> T.censor reverse act))
      , runCont (RUN(T.tell [0] >> T.liftCallCC callCC body)) show
      , RUN(T.tell [0] >> T.liftCatch catching (T.tell [1] >> lift (Left 2)) (\e -> T.tell [e])) )
#undef RUN
#undef T
