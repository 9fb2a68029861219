-- The instances of CLASS, whose one essential METHOD needs only `lift`. LIFTING is its wrapper for `deriving via`.

newtype LIFTING t (m :: Type -> Type) a = LIFTING (t m a)
  deriving (Functor, Applicative, Monad)

instance (MonadTrans t, Monad (t m), CLASS x m) => CLASS x (LIFTING t m) where
  METHOD f = LIFTING (lift (METHOD f))

instance CLASS x m => CLASS x (Cont.ContT r m) where
  METHOD f = lift (METHOD f)

instance CLASS x m => CLASS x (Except.ExceptT e m) where
  METHOD f = lift (METHOD f)

instance CLASS x m => CLASS x (Identity.IdentityT m) where
  METHOD f = lift (METHOD f)

instance CLASS x m => CLASS x (Maybe.MaybeT m) where
  METHOD f = lift (METHOD f)

instance CLASS x m => CLASS x (Reader.ReaderT r m) where
  METHOD f = lift (METHOD f)

instance CLASS x m => CLASS x (LazyState.StateT s m) where
  METHOD f = lift (METHOD f)

instance CLASS x m => CLASS x (StrictState.StateT s m) where
  METHOD f = lift (METHOD f)

instance (Monoid w, CLASS x m) => CLASS x (LazyWriter.WriterT w m) where
  METHOD f = lift (METHOD f)

instance (Monoid w, CLASS x m) => CLASS x (StrictWriter.WriterT w m) where
  METHOD f = lift (METHOD f)

instance (Monoid w, CLASS x m) => CLASS x (CPSWriter.WriterT w m) where
  METHOD f = lift (METHOD f)

instance (Monoid w, CLASS x m) => CLASS x (LazyRWS.RWST r w s m) where
  METHOD f = lift (METHOD f)

instance (Monoid w, CLASS x m) => CLASS x (StrictRWS.RWST r w s m) where
  METHOD f = lift (METHOD f)

instance (Monoid w, CLASS x m) => CLASS x (CPSRWS.RWST r w s m) where
  METHOD f = lift (METHOD f)
