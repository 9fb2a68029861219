-- The functions of one kind of mutable vector, by name and type. Their types leave out PrimMonad and PrimState,
-- which are another package's, and so accept every use that the real ones do.

length :: MVector s a -> Int
null :: MVector s a -> Bool
overlaps :: MVector s a -> MVector s a -> Bool
slice, unsafeSlice :: Int -> Int -> MVector s a -> MVector s a
init, tail, unsafeInit, unsafeTail :: MVector s a -> MVector s a
take, drop, unsafeTake, unsafeDrop :: Int -> MVector s a -> MVector s a
splitAt :: Int -> MVector s a -> (MVector s a, MVector s a)

new, unsafeNew :: Int -> m (MVector s a)
replicate :: Int -> a -> m (MVector s a)
replicateM :: Int -> m a -> m (MVector s a)
generate :: Int -> (Int -> a) -> m (MVector s a)
generateM :: Int -> (Int -> m a) -> m (MVector s a)
clone :: MVector s a -> m (MVector s a)
grow, unsafeGrow :: MVector s a -> Int -> m (MVector s a)

read, unsafeRead :: MVector s a -> Int -> m a
write, unsafeWrite :: MVector s a -> Int -> a -> m ()
modify, unsafeModify :: MVector s a -> (a -> a) -> Int -> m ()
modifyM, unsafeModifyM :: MVector s a -> (a -> m a) -> Int -> m ()
swap, unsafeSwap :: MVector s a -> Int -> Int -> m ()
exchange, unsafeExchange :: MVector s a -> Int -> a -> m a
clear :: MVector s a -> m ()
set :: MVector s a -> a -> m ()
copy, move, unsafeCopy, unsafeMove :: MVector s a -> MVector s a -> m ()
nextPermutation :: MVector s a -> m Bool

mapM_ :: (a -> m b) -> MVector s a -> m ()
imapM_ :: (Int -> a -> m b) -> MVector s a -> m ()
forM_ :: MVector s a -> (a -> m b) -> m ()
iforM_ :: MVector s a -> (Int -> a -> m b) -> m ()
foldl, foldl'
  :: (b -> a -> b) -> b -> MVector s a -> m b
foldr, foldr'
  :: (a -> b -> b) -> b -> MVector s a -> m b
ifoldl, ifoldl'
  :: (b -> Int -> a -> b) -> b -> MVector s a -> m b
ifoldr, ifoldr'
  :: (Int -> a -> b -> b) -> b -> MVector s a -> m b
foldM, foldM'
  :: (b -> a -> m b) -> b -> MVector s a -> m b
foldrM, foldrM'
  :: (a -> b -> m b) -> b -> MVector s a -> m b
ifoldM, ifoldM'
  :: (b -> Int -> a -> m b) -> b -> MVector s a -> m b
ifoldrM, ifoldrM'
  :: (Int -> a -> b -> m b) -> b -> MVector s a -> m b
