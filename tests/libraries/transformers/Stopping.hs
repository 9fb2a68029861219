-- | The transformers that change which way a program goes, and the functors.
module Stopping (checks) where

import Actions
import Check
import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Error as Error
import Control.Monad.Trans.Except as Except
import Control.Monad.Trans.Identity as Identity
import Control.Monad.Trans.List as List
import Control.Monad.Trans.Maybe as Maybe
import Control.Monad.Trans.Select
import Control.Monad.Zip
import Data.Bifoldable
import Data.Bifunctor (bimap)
import Data.Bitraversable
import Data.Functor.Classes
import Data.Functor.Constant
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Functor.Reverse

-- | Logs, and then fails at an odd number.
tried :: Int -> Log (Either String Int)
tried x = ([x], if odd x then Left (show x) else Right (x + 1))

-- | The same methods again with the opposite outcomes, whatever the seed.
bothWays :: ((Int -> m Int) -> [m Int]) -> (Int -> m Int) -> [m Int]
bothWays methods act = concat [methods (act . f) | f <- [id, (+ 1), (* 2), \x -> 2 * x + 1]]

outcomes :: [[Either String Int]]
outcomes = [[], [Left "é"], [Right 1, Left "a"], [Right (-1), Right 2]]

hush :: Either e a -> Maybe a
hush = either (const Nothing) Just

-- | Leaves with 1, unless the jump is lost.
leaving :: Monad m => (Int -> m ()) -> m Int
leaving exit = exit 1 >> return 2

rewriting :: Functor m => m a -> m (a, [Int] -> [Int])
rewriting = fmap (\a -> (a, (0 :)))

newtype Code = Code Int
  deriving Show

instance Error Code where
  noMsg = Code 7

checks :: [Check]
checks =
  [ check "ExceptT" $ map runExceptT (lift (logged 1) : bothWays bound (ExceptT . tried) ++ added (ExceptT . tried))
  , check "errors" $ each counts $ \x ->
      let m = ExceptT (tried x)
          plain = except (snd (tried x))
      in ( runExceptT (catchE m (ExceptT . tried . length)), runExceptT (withExceptT length m)
         , runExceptT (mapExceptT (\(_, r) -> [r, r]) m), runExcept (plain >> throwE "b" :: Except String ())
         , runExcept (withExcept length plain), runExcept (mapExcept (either Right Left) plain) )
  , check "lifting to ExceptT"
      ( runCont (runExceptT (Except.liftCallCC callCC leaving)) (show . fmap negate . either (Left . not) Right)
      , each counts (\x -> runExceptT (Except.liftListen listening (ExceptT (tried x))))
      , each counts (\x -> runExceptT (Except.liftPass passing (rewriting (ExceptT (tried x)))))
      , runExceptT (fail "no" :: ExceptT () Maybe ()) )
  , check "ExceptT as a container"
      ( contained (map ExceptT outcomes), both outcomes outcomes (\xs ys -> mzip (ExceptT xs) (ExceptT ys))
      , getOp (runExceptT (contramap negate (ExceptT shown))) (snd (tried 2)) )
  , check "ErrorT" $ map runErrorT $
      [lift (logged 1), fail "no", throwError "a", catchError (ErrorT (tried 1)) (ErrorT . tried . (* 2) . length)]
      ++ bothWays bound (ErrorT . tried) ++ added (ErrorT . tried)
  , check "lifting to ErrorT"
      ( runCont (runErrorT (Error.liftCallCC callCC leaving)) (either ('e' :) show)
      , each counts (\x -> runErrorT (Error.liftListen listening (ErrorT (tried x))))
      , each counts (\x -> runErrorT (Error.liftPass passing (rewriting (ErrorT (tried x)))))
      , contained (map (mapErrorT reverse . ErrorT) outcomes), added (snd . tried)
      , (strMsg "a" :: Code, noMsg :: String, listMsg "b" :: String) )
  , let act = MaybeT . fmap hush . tried
    in check "MaybeT" $ map runMaybeT ([lift (logged 1), fail "no"] ++ bothWays bound act ++ added act)
  , check "lifting to MaybeT" $ each counts $ \x ->
      let m = exceptToMaybeT (ExceptT (tried x))
      in ( runExceptT (maybeToExceptT 'e' m), runMaybeT (mapMaybeT (\(_, r) -> [r, r]) m)
         , runMaybeT (Maybe.liftListen listening m), runMaybeT (Maybe.liftPass passing (rewriting m))
         , runCont (runMaybeT (Maybe.liftCallCC callCC leaving)) show
         , runMaybeT (Maybe.liftCatch catching (lift (Left x)) return) )
  , let ms = map (MaybeT . map hush) outcomes
    in check "MaybeT as a container"
      (contained ms, both ms ms mzip, getOp (runMaybeT (contramap negate (MaybeT shown))) (Just 1))
  , let act x = ListT ([x], forked x)
        ms = map ListT [[], [[]], [[1, 2], [3]], [[-1]]]
    in check "ListT"
      ( map runListT ([lift (logged 1), fail "no", mapListT (fmap reverse) (act 1)] ++ bound act ++ added act)
      , runCont (runListT (List.liftCallCC callCC leaving)) show, runListT (List.liftCatch catching (lift (Left 1)) return)
      , contained ms, both ms ms mzip )
  , check "IdentityT"
      ( map runIdentityT (lift (logged 1) : bound (IdentityT . logged))
      , map runIdentityT (fail "no" : mapIdentityT reverse (IdentityT ints) : added (IdentityT . forked))
      , runCont (runIdentityT (Identity.liftCallCC callCC leaving)) show
      , runIdentityT (Identity.liftCatch catching (lift (Left 1)) return)
      , contained (map IdentityT (take 4 lists)), mzip (IdentityT ints) (IdentityT counts) )
  , let act x = ContT (\rest -> logged x >>= rest >>= logged)
        actions = [ lift (logged 1), callCC leaving, mapContT (>>= logged) (act 1), withContT (\rest -> rest . negate) (act 1)
                  , resetT (shiftT (\rest -> lift (rest 1 >>= rest)) >>= act) ]
    in check "ContT" (each (actions ++ bound act) (`runContT` logged), evalContT (act 1), evalContT (fail "no") :: [()])
  , let act = cont (\rest -> mix (rest 1) (rest first))
        actions = [act, mapCont negate act, withCont (. (* 2)) act, reset (shift (\rest -> return (rest (rest 1))) >>= \x -> mix x <$> act)]
    in check "Cont"
      ( each actions (`runCont` (+ 3)), evalCont act
      , runContT (liftLocal id (flip (.)) (* 2) (lift id)) (\a r -> (a, r)) first )
  , let act x = SelectT (\score -> score x >>= \y -> logged (mix x y))
    in check "SelectT"
      ( each (lift (logged 1) : mapSelectT (>>= logged) (act 1) : bound act) (`runSelectT` logged)
      , each (fail "no" : added (\x -> SelectT (\score -> score x))) (`runSelectT` forked)
      , runSelect (mapSelect negate (select (\score -> score first))) (* 2)
      , each [selectToContT, selectToCont] (\convert -> runContT (convert (act 1)) logged) )
  , check "Backwards"
      ( map forwards (applied (Backwards . logged)), map forwards (chosen (Backwards . forked))
      , contained (map Backwards (take 4 lists)), getOp (forwards (contramap negate (Backwards shown))) first )
  , check "Reverse"
      ( map getReverse (bound (Reverse . logged)), map getReverse (fail "no" : added (Reverse . forked))
      , contained (map Reverse lists), each filled (\xs -> (foldr1 mix (Reverse xs), foldl1 mix (Reverse xs))) )
  , let act x = if odd x then Pure x else Other (forked x)
    in check "Lift"
      ( bothWays applied act, chosen act, contained (map act counts ++ [Other []])
      , each counts (\x -> (unLift (act x), mapLift reverse (act x), elimLift negate sum (act x)))
      , map runErrors (failure "f" : bothWays applied (eitherToErrors . snd . tried)) )
  , let c = Constant first :: Constant Int Int
    in check "Constant"
      ( map getConstant (applied (Constant . forked)), contained (map Constant counts)
      , (Constant "a" <> Constant "b" <> mempty :: Constant String (), bimap negate show c, bifoldMap forked forked c)
      , bitraverse logged logged c, contramap negate c, (eq2 c c, compare2 c (Constant 0), showsPrec2 11 c "") )
  ]
