-- | What the variants of RWST share.
module HsToCoq.Transformers.Triple (uncurry3) where

-- | Like `uncurry`, it calls the function before it looks at the tuple.
uncurry3 :: (a -> b -> c -> d) -> (a, b, c) -> d
uncurry3 f triple = f (first triple) (second triple) (third triple)

first :: (a, b, c) -> a
first (a, _, _) = a

second :: (a, b, c) -> b
second (_, b, _) = b

third :: (a, b, c) -> c
third (_, _, c) = c
