module TypedShowInvoices (result) where

import Data.Char (ord)

infixl 6 :+
infixr 7 `Of`

data Amount = Cents Integer | Amount :+ Amount | Int `Of` Amount | Free deriving Show
data Line a = Line { label :: String, (%%) :: a, note' :: Maybe Int } deriving Show
newtype Code = Code { unCode :: [Int] } deriving Show
newtype Percent = Percent Int
data Range = Range Int Int

instance Show Percent where
  show (Percent n) = show n ++ "%"

instance Show Range where
  showsPrec d (Range a b) = showParen (d > 4) $ showsPrec 7 a . showString " to " . shows b
  showList ranges = showChar '<' . foldr ((.) . shows) id ranges . showChar '>'

printed :: [String]
printed =
  [ show (Cents (-5) :+ 2 `Of` (Free :+ Cents 3) :+ Free)
  , show (Just (Line "a\"b\n" (Percent (-3)) (Just (-1))))
  , show [Code [], Code [-1, 2]]
  , show (1 :: Int, 'x', "\1234\&5\SOH"), show ((1 :: Int, '\''), ())
  , show (Left (Range (-1) 2) :: Either Range Bool), show [Range 1 2, Range 3 4]
  , show (compare 1 2, [Nothing, Just True]), show "", show ([] :: [Int]) ]

result :: [Integer]
result = map (toInteger . ord) (unlines printed)
