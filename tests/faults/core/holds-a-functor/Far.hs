module Far where
import Task
tasks :: [Task Int]
tasks = map (\n -> Task [n] sum) [1, 2]
ends :: [Int]
ends = map finish tasks
