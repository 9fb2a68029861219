-- The instances by which TRANSFORMER passes on the effects of the monad under it. NEEDS is what else it asks in order
-- to be a monad, with a comma after it. An instance is there if its macro is: LIFTS_STATE, or the function that
-- carries an operation through, which is MAP, CATCH, or LISTEN with PASS.

#ifdef LIFTS_STATE
instance (NEEDS MonadState s m) => MonadState s (TRANSFORMER m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)
#endif

#ifdef MAP
instance (NEEDS MonadReader r m) => MonadReader r (TRANSFORMER m) where
  ask = lift ask
  local f m = MAP (local f) m
  reader f = lift (reader f)
#endif

#ifdef LISTEN
instance (NEEDS MonadWriter w m) => MonadWriter w (TRANSFORMER m) where
  writer result = lift (writer result)
  tell w = lift (tell w)
  listen m = LISTEN listen m
  pass m = PASS pass m
#endif

#ifdef CATCH
instance (NEEDS MonadError e m) => MonadError e (TRANSFORMER m) where
  throwError e = lift (throwError e)
  catchError m handler = CATCH catchError m handler
#endif
