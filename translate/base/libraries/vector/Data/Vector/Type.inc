-- A kind of vector, with the instances that every kind has.

-- | As a field, toList gives a part of its argument, so recursion on the elements is structural.
newtype Vector a = Mk_Vector {toList :: [a]}

fromList :: [a] -> Vector a
fromList = Mk_Vector

instance Eq a => Eq (Vector a) where
  v == w = toList v == toList w

instance Ord a => Ord (Vector a) where
  compare v w = compare (toList v) (toList w)

instance Prelude.Show a => Prelude.Show (Vector a) where
  showsPrec _ v = Prelude.showList (toList v)

instance Semigroup (Vector a) where
  (<>) = (++)

instance Monoid (Vector a) where
  mempty = empty
  mconcat = concat

instance NFData (Vector a)

instance Generic.Listed Vector where
  elements = toList
  fromElements = fromList

instance Generic.Vector Vector a
