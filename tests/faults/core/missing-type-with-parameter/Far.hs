module Far where
import Stack
task :: Task Maybe Int -> Task Maybe Int
task x = x
app :: App [] Int -> App [] Int
app = sameApp
