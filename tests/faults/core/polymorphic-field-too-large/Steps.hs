{-# LANGUAGE RankNTypes #-}
module Steps where
newtype Skip = Skip (forall r. r -> r)
newtype Keep out a = Keep (forall r. r -> out a r)
newtype Both out a = Both (Skip, Keep out a, Int)
data Two a b = Two a b
make :: (forall r. r -> out a r) -> Skip -> Both out a
make f (Skip s) = Both (Skip s, Keep (\r -> f (s r)), 0)
twice :: Both out a -> out a r -> out a (out a r)
twice (Both (_, Keep k, _)) = k
use :: Both Two (a, a) -> Two (a, a) (Two (a, a) ()) -> Two (a, a) (Two (a, a) (Two (a, a) ()))
use = twice
pairs :: Both (,) Int -> (Int, (Int, ()))
pairs b = twice b (1, ())
plain :: Two a b -> a
plain (Two a _) = a
