module Far where
import Task
tasks :: [Task Int]
tasks = map (\n -> Task [n] sum) [1, 2]
ends :: [Int]
ends = map finish tasks
type Tasks = [Task Int]
newtype Named = Named (Task Int)
data Queue = Queue [Named] Int
size :: Queue -> Int
size (Queue _ n) = n
single :: Int
single = finish (Task (Just 1) (maybe 0 id))
counted :: Int
counted = length [Task (Just 'x') (maybe 'y' id)]
