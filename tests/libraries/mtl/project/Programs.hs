{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}
-- | Programs of the usual kinds, for proofs about them.
module Programs where

import Control.Applicative
import Control.Monad.Except
import Control.Monad.RWS
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer

data Tree = Leaf Int | Node Tree Tree

leaves :: Tree -> [Int]
leaves (Leaf x) = [x]
leaves (Node left right) = leaves left ++ leaves right

size :: Tree -> Int
size (Leaf _) = 1
size (Node left right) = size left + size right

fresh :: MonadState Int m => m Int
fresh = do
  n <- get
  put (n + 1)
  return n

relabel :: Tree -> State Int Tree
relabel (Leaf _) = Leaf <$> fresh
relabel (Node left right) = Node <$> relabel left <*> relabel right

total :: [Int] -> Strict.State Int ()
total xs = forM_ xs $ \x -> modify (+ x)

emit :: Tree -> Writer [Int] ()
emit (Leaf x) = tell [x]
emit (Node left right) = emit left >> emit right

deeper :: Reader Int (Int, Int)
deeper = do
  inner <- local (+ 1) ask
  outer <- asks negate
  return (inner, outer)

step :: RWS Int [Int] Int Int
step = do
  increment <- ask
  old <- gets id
  tell [old]
  modify (+ increment)
  return old

retry :: MaybeT (State Int) Int
retry = (fresh >> empty) <|> fresh

-- | Counts, fails and recovers. Whether the count survives depends on the stack.
attempt :: (MonadState Int m, MonadError Bool m) => m Int
attempt = (fresh >> throwError True) `catchError` \_ -> get

undone :: StateT Int (Either Bool) Int
undone = attempt

kept :: ExceptT Bool (State Int) Int
kept = attempt

newtype App a = App {unApp :: ReaderT Int (StateT Int (WriterT [Int] (Except Bool))) a}
  deriving (Functor, Applicative, Monad, MonadReader Int, MonadState Int, MonadWriter [Int], MonadError Bool)

report :: ReaderT Int (StateT Int (WriterT [Int] (Except Bool))) Int
report = do
  n <- local (* 2) (ask >>= put >> attempt)
  (_, heard) <- listen (tell [n])
  return (length heard)

-- | Recursion through the operations that take an action or a function.
data Expr = Number Int | Variable | Sum [Expr] | Let Expr Expr | Try Expr Expr | Traced Expr | Fail

eval :: Expr -> App Int
eval (Number n) = return n
eval Variable = ask
eval (Programs.Sum parts) = forM_ parts eval >> sum <$> mapM eval parts
eval (Let bound body) = eval bound >>= \value -> local (const value) (eval body)
eval (Try body handler) = eval body `catchError` \_ -> eval handler
eval (Traced body) = censor reverse (eval body) >>= \value -> value <$ (fresh >> tell [value])
eval Fail = throwError False

runApp :: App a -> Either Bool ((a, Int), [Int])
runApp app = runExcept (runWriterT (runStateT (runReaderT (unApp app) 0) 0))

sample :: Either Bool ((Int, Int), [Int])
sample = runApp (eval (Let (Number 5) (Try (Programs.Sum [Traced Variable, Fail]) (Programs.Sum [Traced Variable, Number 1]))))
