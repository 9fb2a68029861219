-- Each way for an axiom to get in. A name's first word is what audit must say of it.
module Sources where

import Vendor.Missing (mystery)

axiomMissing :: Int -> Int
axiomMissing n = mystery n

axiomEndless :: [Integer]
axiomEndless = 1 : map (* 2) axiomEndless

axiomEffect :: IO ()
axiomEffect = putStrLn "hello"

axiomByEdit, axiomRedefined, axiomRewritten, axiomPreamble, axiomMidamble, axiomAdded :: Bool -> Bool
axiomByEdit b = b
axiomRedefined b = b
axiomRewritten b = not b
axiomPreamble b = b
axiomMidamble b = b
axiomAdded b = b

axiomAdmitted, deferredHalvings :: Int -> Int
axiomAdmitted n = if n <= 1 then 0 else 1 + axiomAdmitted (n `div` 2)
deferredHalvings n = if n <= 1 then 0 else 1 + deferredHalvings (n `div` 2)

data Handle = Handle Int

partialFirst :: [a] -> a
partialFirst (x : _) = x

totalLength :: [a] -> Int
totalLength [] = 0
totalLength (_ : xs) = 1 + totalLength xs

data Tainted = Tainted Int

instance Eq Tainted where
  Tainted a == Tainted b = axiomMissing a == b

instance Ord Tainted where
  compare (Tainted a) (Tainted b) = compare a b

class Sized a where
  size :: a -> Int
  depth :: a -> Int
  depth x = deferredHalvings (size x)

instance Sized Bool where
  size _ = 1

instance Sized () where
  size _ = 0
  depth _ = 0
