-- What strict and short byte strings share, beyond Basics.inc.

-- | The seed is given back if the limit is reached.
unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (BYTES, Maybe a)
unfoldrN limit next = applyTimes limit step (\seed -> (empty, Just seed))
  where
    step continue seed = case next seed of
      Nothing -> (empty, Nothing)
      Just (byte, later) -> case continue later of (s, final) -> (cons byte s, final)

isInfixOf :: BYTES -> BYTES -> Bool
isInfixOf s t = List.isInfixOf (unpack s) (unpack t)

breakSubstring :: BYTES -> BYTES -> (BYTES, BYTES)
breakSubstring needle s = splitAt (List.length (List.takeWhile lacks (List.tails (unpack s)))) s
  where
    lacks bytes = not (List.isPrefixOf (unpack needle) bytes)

-- | The first byte limits the second, which rules out surrogates and forms that are too long.
isValidUtf8 :: BYTES -> Bool
{-# FACT isValidUtf8 :: recent #-}
isValidUtf8 s = go [] (unpack s)
  where
    go :: [(Word8, Word8)] -> [Word8] -> Bool
    go due [] = List.null due
    go ((low, high) : due) (byte : bytes) = low <= byte && byte <= high && go due bytes
    go [] (byte : bytes) = (byte < 0x80 || (byte >= 0xC2 && byte <= 0xF4)) && go (dueAfter byte) bytes
    dueAfter :: Word8 -> [(Word8, Word8)]
    dueAfter byte
      | byte < 0x80 = []
      | byte < 0xE0 = [(0x80, 0xBF)]
      | byte < 0xF0 = [(if byte == 0xE0 then 0xA0 else 0x80, if byte == 0xED then 0x9F else 0xBF), (0x80, 0xBF)]
      | otherwise =
          [(if byte == 0xF0 then 0x90 else 0x80, if byte == 0xF4 then 0x8F else 0xBF), (0x80, 0xBF), (0x80, 0xBF)]

-- C's strings, which are left out

packCString :: CString -> IO BYTES
packCStringLen :: CStringLen -> IO BYTES
useAsCString :: BYTES -> (CString -> IO a) -> IO a
useAsCStringLen :: BYTES -> (CStringLen -> IO a) -> IO a
