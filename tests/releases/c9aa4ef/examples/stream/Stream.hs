-- | Sequences without an end.
module Stream where

data Stream a = Next a (Stream a)

orbit :: (a -> a) -> a -> Stream a
orbit f x = Next x (orbit f (f x))

mapStream :: (a -> b) -> Stream a -> Stream b
mapStream f (Next x rest) = Next (f x) (mapStream f rest)

-- | Pairs the elements of a list with the first ones of a stream.
label :: [a] -> Stream b -> [(a, b)]
label [] _ = []
label (x : xs) (Next y rest) = (x, y) : label xs rest

fibonacci :: Stream Integer
fibonacci = mapStream fst (orbit (\(a, b) -> (b, a + b)) (0, 1))
