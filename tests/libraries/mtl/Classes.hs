{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses #-}
-- | One program for each class, run through each transformer that has an instance.
module Classes (checks) where

import Check
import Control.Monad.Cont
import Control.Monad.Error (ErrorT (..))
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.List
import Control.Monad.RWS
import qualified Control.Monad.RWS.Strict as Strict
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as Strict

seed :: Int
seed = last ints

stateful :: MonadState Int m => m [Int]
stateful = sequence [get, put 3 >> gets negate, modify (mix seed) >> get, modify' (* 2) >> state (\s -> (s, s + 1))]

reading :: MonadReader Int m => m [Int]
reading = sequence [local (mix 1) (local (* 2) ask), asks negate, reader (+ 1), ask]

writing :: MonadWriter [Int] m => m [Int]
writing = do
  tell [seed]
  (a, w) <- listen (writer (1, [2, 3]))
  (b, n) <- listens length (censor reverse (writer (4, [5, 6])))
  c <- pass (writer ((7, map negate), [8]))
  return (a : b : c : n : w)

-- | Each transformer's own effect stands inside the handled or abandoned part, to show whether it survives.
recovering :: MonadError Int m => m () -> m [Int]
recovering effect = effect >> sequence
  [ (effect >> throwError seed) `catchError` (return . negate), (effect >> liftEither (Right 1)) `catchError` return
  , (liftEither (Left 2) `catchError` (throwError . (* 2))) `catchError` return ]

jumping :: MonadCont m => m () -> m [Int]
jumping effect = effect >> sequence [callCC (\exit -> effect >> exit seed >> return 0), callCC (\_ -> return 1)]

everything :: MonadRWS Int [Int] Int m => m [Int]
everything = concat <$> sequence [reading, writing, stateful]

-- | Running one layer, and showing its result.
state1 :: Functor m => StateT Char m [Int] -> m String
state1 m = show <$> runStateT m 'a'

state2 :: Functor m => Strict.StateT Char m [Int] -> m String
state2 m = show <$> Strict.runStateT m 'a'

writer1 :: Functor m => WriterT String m [Int] -> m String
writer1 m = show <$> runWriterT m

writer2 :: Functor m => Strict.WriterT String m [Int] -> m String
writer2 m = show <$> Strict.runWriterT m

rws1 :: Functor m => RWST () String Char m [Int] -> m String
rws1 m = show <$> runRWST m () 'a'

rws2 :: Functor m => Strict.RWST () String Char m [Int] -> m String
rws2 m = show <$> Strict.runRWST m () 'a'

reader1 :: Functor m => ReaderT () m [Int] -> m String
reader1 m = show <$> runReaderT m ()

except1 :: Functor m => ExceptT () m [Int] -> m String
except1 m = show <$> runExceptT m

error1 :: Functor m => ErrorT String m [Int] -> m String
error1 m = show <$> runErrorT m

maybe1 :: Functor m => MaybeT m [Int] -> m String
maybe1 m = show <$> runMaybeT m

identity1 :: Functor m => IdentityT m [Int] -> m String
identity1 m = show <$> runIdentityT m

list1 :: Functor m => ListT m [Int] -> m String
list1 m = show <$> runListT m

cont1 :: Monad m => ContT String m [Int] -> m String
cont1 m = runContT m (return . show)

-- | Instances that write the fewest methods, and log which are called.
newtype Primitive a = Primitive {primitive :: RWS Int String Int a}

newtype Wholesale a = Wholesale {wholesale :: RWS Int String Int a}

instance Functor Primitive where
  fmap = liftM

instance Applicative Primitive where
  pure = Primitive . pure
  (<*>) = ap

instance Monad Primitive where
  m >>= k = Primitive (primitive m >>= primitive . k)

instance MonadState Int Primitive where
  get = Primitive (tell "g" >> get)
  put s = Primitive (tell "p" >> put s)

instance MonadReader Int Primitive where
  ask = Primitive (tell "a" >> ask)
  local f m = Primitive (local f (primitive m))

instance Functor Wholesale where
  fmap = liftM

instance Applicative Wholesale where
  pure = Wholesale . pure
  (<*>) = ap

instance Monad Wholesale where
  m >>= k = Wholesale (wholesale m >>= wholesale . k)

instance MonadState Int Wholesale where
  state f = Wholesale (tell "s" >> state f)

instance MonadReader Int Wholesale where
  reader f = Wholesale (tell "r" >> reader f)
  local f m = Wholesale (local f (wholesale m))

checks :: [Check]
checks =
  [ check "own instances"
      ( (runState stateful seed, Strict.runState stateful seed, runReader reading seed, reading seed)
      , (runWriter writing, Strict.runWriter writing, writing :: ([Int], [Int]))
      , (runRWS everything 1 seed, Strict.runRWS everything 1 seed, runCont (jumping (return ())) show)
      , (runExcept (recovering (return ())), recovering (return ()) :: Either Int [Int])
      , each maybes (\m -> (m `catchError` \() -> Just 0, m >> throwError () :: Maybe ()))
      , runErrorT (throwError "a" `catchError` (return . length)) :: [Either String Int] )
  , check "MonadState" $ map (`runState` seed)
      [ reader1 stateful, writer1 stateful, writer2 stateful, except1 stateful, error1 stateful, maybe1 stateful
      , identity1 stateful, list1 stateful, cont1 stateful ]
  , check "MonadReader" $ map (`runReader` seed)
      [ state1 reading, state2 reading, writer1 reading, writer2 reading, except1 reading, error1 reading, maybe1 reading
      , identity1 reading, list1 reading, cont1 reading ]
  , check "MonadWriter" $ map runWriter
      [ state1 writing, state2 writing, reader1 writing, except1 writing, error1 writing, maybe1 writing, identity1 writing
      , except1 (censor reverse (writing >> throwError ())), maybe1 (fst <$> listen (writing >> mzero)) ]
  , check "MonadError"
      ([ state1 (recovering (modify succ)), state2 (recovering (modify succ)), reader1 (recovering ask)
       , writer1 (recovering (tell "w")), writer2 (recovering (tell "w"))
       , rws1 (recovering (modify succ >> tell "w")), rws2 (recovering (modify succ >> tell "w"))
       , maybe1 (recovering (return ())), identity1 (recovering (return ())), list1 (recovering (ListT (return [(), ()])))
       ] :: [Either Int String])
  , check "MonadCont" $ map (`runCont` id)
      [ state1 (jumping (modify succ)), state2 (jumping (modify succ)), reader1 (jumping ask)
      , writer1 (jumping (tell "w")), writer2 (jumping (tell "w"))
      , rws1 (jumping (modify succ >> tell "w")), rws2 (jumping (modify succ >> tell "w"))
      , except1 (jumping (return ())), error1 (jumping (return ())), maybe1 (jumping (return ()))
      , identity1 (jumping (return ())), list1 (jumping (return ())) ]
  , check "MonadRWS" $ each [except1 everything, error1 everything, maybe1 everything, identity1 everything] $ \m ->
      runRWS m 1 seed
  , check "defaults" $ map (\m -> runRWS m 1 seed)
      [ primitive (show <$> stateful), primitive (show <$> reading), primitive (maybe1 (stateful >> reading))
      , wholesale (show <$> stateful), wholesale (show <$> reading), wholesale (maybe1 (stateful >> reading)) ]
  ]
