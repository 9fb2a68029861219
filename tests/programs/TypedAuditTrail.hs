module TypedAuditTrail (result) where

import Control.Monad
import Data.Monoid (Sum (..))

newtype App r w s a = App { runApp :: r -> s -> (Either Integer a, s, w) }

instance Monoid w => Functor (App r w s) where fmap = liftM

instance Monoid w => Monad (App r w s) where
  return a = App $ \_ s -> (Right a, s, mempty)
  m >>= k = App $ \r s -> case runApp m r s of
    (Left e, s', w) -> (Left e, s', w)
    (Right a, s', w) -> let (b, s'', w') = runApp (k a) r s' in (b, s'', w <> w')

instance Monoid w => Applicative (App r w s) where
  pure = return
  (<*>) = ap

instance Monoid w => MonadFail (App r w s) where
  fail _ = App $ \_ s -> (Left 404, s, mempty)

ask :: Monoid w => App r w s r
ask = App $ \r s -> (Right r, s, mempty)

tell :: w -> App r w s ()
tell w = App $ \_ s -> (Right (), s, w)

state :: Monoid w => (s -> (a, s)) -> App r w s a
state f = App $ \_ s -> let (a, s') = f s in (Right a, s', mempty)

dispense :: Int -> App Integer ([Integer], Sum Integer) [Integer] Integer
dispense n = do
  limit <- ask
  notes@(_ : _) <- state (splitAt n)
  forM_ notes $ \note -> when (note > limit) (tell ([note], 0))
  unless (length notes == n) $ tell ([-1], 0)
  sum notes <$ tell ([], Sum 1)

result :: [Integer]
result = concatMap outcome [sum <$> replicateM 2 (dispense 2), foldM (\t n -> (t +) <$> dispense n) 0 [1, 9, 1], dispense >=> dispense . fromInteger $ 1]
  where
    outcome app = let (answer, left, (flagged, Sum calls)) = runApp app 15 [2, 50, 10, 20, 5]
                  in either negate id answer : calls : flagged ++ left
