-- | Keys for the checks of maps and sets.
module MapKeys where

import Check
import Control.DeepSeq (NFData (..))
import Data.Char (ord)
import Probes (Tie (..))

class (Ord k, Show k) => Keyed k where
  key :: Int -> Char -> k
  -- | It tells equal keys apart, and so shows which of them a function was given.
  code :: k -> Int
  -- | Increases with the key.
  rank :: k -> Int

instance NFData Tie where
  rnf _ = ()

instance Keyed Tie where
  key = Tie
  code (Tie n label) = 100 * n + ord label
  rank (Tie n _) = n

-- | Far enough apart to fall in several words of a bitmap.
instance Keyed Int where
  key n _ = 23 * n
  code n = n
  rank n = n `div` 23

-- | With repeated and negative keys. No two have the same label.
keyLists :: Keyed k => Char -> [[k]]
keyLists first = [zipWith key ns [first ..] | ns <- [1, -2, 1, 4, -3, 1, 0] : lists]

entryLists :: Keyed k => Char -> [[(k, Int)]]
entryLists first = [zip ks [ord first - 96 ..] | ks <- keyLists first]

sought :: Keyed k => [k]
sought = [key n '?' | n <- [-5, -2, 1, 2, 3]]

-- | Drops some values.
sift :: Int -> Maybe Int
sift x = if x `mod` 3 == 0 then Nothing else Just (x + 10)

keyed :: Keyed k => k -> Int -> Int
keyed k = mix (code k)

keyed2 :: Keyed k => k -> Int -> Int -> Int
keyed2 k x y = keyed k (mix x y)

-- | Sends several keys to one.
folded :: Keyed k => k -> k
folded k = key (abs (rank k) `div` 2) (toEnum (97 + code k `mod` 26))

shifted :: Keyed k => k -> k
shifted k = key (rank k - 2) 's'
