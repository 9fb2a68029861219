{-# LANGUAGE ExistentialQuantification #-}
module Task where
data Task a = forall f. Functor f => Task (f a) (f a -> a)
finish :: Task Int -> Int
finish (Task x run) = run (fmap (+ 1) x)
