-- The type of strict, lazy or short byte strings, with its instances.

newtype BYTES = OfBytes [Word8]
{-# FACT type BYTES :: number "text 0 *" #-}

instance Eq BYTES where
  OfBytes xs == OfBytes ys = xs == ys

instance Ord BYTES where
  compare (OfBytes xs) (OfBytes ys) = compare xs ys

instance Show BYTES where
  showsPrec _ (OfBytes bytes) = showList (map w2c bytes)

instance IsString BYTES where
  fromString cs = OfBytes (map c2w cs)

instance Semigroup BYTES where
  OfBytes xs <> OfBytes ys = OfBytes (xs ++ ys)

instance Monoid BYTES where
  mempty = OfBytes []

instance NFData BYTES
