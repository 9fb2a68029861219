module Beyond where
import Action
import Far
import Path ()
total :: Int
total = sum ends + sum (outcomes (Pool [Idle] 0))
