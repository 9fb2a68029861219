{-# LANGUAGE ExistentialQuantification #-}
module Action where
data Action a = forall f. Functor f => Action (f a) (f a -> a)
data Worker = Idle | Busy (Action Int)
data Pool = Pool { workers :: [Worker], turn :: Int }
finish :: Worker -> Int
finish Idle = 0
finish (Busy (Action x run)) = run (fmap (+ 1) x)
outcomes :: Pool -> [Int]
outcomes = map finish . workers
plain :: Int -> Int
plain n = n + 1
