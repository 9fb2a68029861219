-- The type of strict or lazy texts, with the instances that most programs use.

newtype Text = OfChars [Char]
{-# FACT type Text :: number "text 0 *" #-}

instance Eq Text where
  OfChars xs == OfChars ys = xs == ys

instance Ord Text where
  compare (OfChars xs) (OfChars ys) = compare xs ys

instance Show Text where
  showsPrec _ (OfChars cs) = showList cs

instance IsString Text where
  fromString cs = OfChars (map safe cs)

instance Semigroup Text where
  OfChars xs <> OfChars ys = OfChars (xs ++ ys)

instance Monoid Text where
  mempty = OfChars []
