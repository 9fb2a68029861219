-- An integer type of a fixed width, which wraps around. The module that includes
-- this defines the macros that are undefined at the end. The constructor holds an
-- Int, which is unbounded, and only ever one within the type's range.

#define WRAP(n) (CON ((((n) - LOWEST) .&. MASK) + LOWEST))

newtype TYPE = CON Int

instance Eq TYPE where
  CON x == CON y = x == y

instance Ord TYPE where
  compare (CON x) (CON y) = compare x y

instance Show TYPE where
  showsPrec precedence (CON x) = showsPrec precedence x

instance Bounded TYPE where
  minBound = CON LOWEST
  maxBound = CON HIGHEST

instance Num TYPE where
  CON x + CON y = WRAP(x + y)
  CON x - CON y = WRAP(x - y)
  CON x * CON y = WRAP(x * y)
  abs (CON x) = WRAP(abs x)
  signum (CON x) = CON (signum x)
  fromInteger n = WRAP(fromInteger n)

instance Enum TYPE where
  toEnum n = CON (if n >= LOWEST && n <= HIGHEST then n else unspecified n)
  fromEnum (CON x) = x
  {-# FACT fromEnum :: fails-unless "#1 <= 9223372036854775807" #-}
  enumFrom x = enumFromTo x maxBound
#ifdef SIGNED
  enumFromThen = boundedEnumFromThen
#endif

instance Real TYPE where
  toRational (CON x) = toRational x

instance Integral TYPE where
  quotRem (CON x) (CON y) = (WRAP(quot x y), WRAP(rem x y))
  toInteger (CON x) = toInteger x
#ifdef SIGNED
  {-# FACT quotRem :: irregular #-}
#endif

instance Bits TYPE where
  CON x .&. CON y = CON (x .&. y)
  CON x .|. CON y = CON (x .|. y)
  xor (CON x) (CON y) = CON (xor x y)
  complement (CON x) = WRAP(negate x - 1)
  shift (CON x) n = WRAP(shift x (max (negate WIDTH) (min n WIDTH)))
  rotate (CON x) n = WRAP(shiftL x (mod n WIDTH) .|. shiftR (x .&. MASK) (WIDTH - mod n WIDTH))
  bit n = shiftL 1 n
  testBit (CON x) n = n < WIDTH && testBit x n
  bitSizeMaybe _ = Just WIDTH
  isSigned _ = LOWEST < (0 :: Int)
  popCount (CON x) = popCount (toInteger (x .&. MASK))

instance FiniteBits TYPE where
  finiteBitSize _ = WIDTH

#undef TYPE
#undef CON
#undef WIDTH
#undef LOWEST
#undef MASK
#undef HIGHEST
#undef WRAP
