instance (Monoid w, Monad m) => MonadWriter w (TRANSFORMER m) where
  writer = T.writer
  tell = T.tell
  listen = T.listen
  pass = T.pass
