{-# LANGUAGE ConstraintKinds, FlexibleInstances, GADTs, KindSignatures, MultiParamTypeClasses, RankNTypes #-}
module Evidence where
import Control.Applicative (Alternative)
import Data.Kind (Constraint)
data Has c = c => Has
data Some c = forall a. c a => Some a
data Holder a = Holder (Has (Ord a))
type Ordered a = Has (Ord a)
given :: Has c -> (c => r) -> r
given Has r = r
least :: Ordered a -> a -> a -> a
least Has = min
through :: Has (Ord a) -> a -> a -> Bool
through has x y = given has (x < y)
nothing :: Has ()
nothing = Has
pair :: Has (Eq a, Show a) -> a -> String
pair Has = show
large :: Has (Monad m, Alternative m) -> Int
large _ = 0
floats :: Has (Ord Float) -> Int
floats _ = 0
functions :: Maybe (Has (Ord (Int -> Int))) -> Int
functions _ = 0
absent :: Maybe (Has (Ord a)) -> a -> Int
absent _ _ = 0
unordered :: Int
unordered = absent Nothing not
ranks :: Some Ord
ranks = Some 'x'
shown :: Some Show
shown = Some 'x'
data Weight = Weight Double deriving (Eq, Ord)
weights :: Has (Ord Weight) -> Int
weights _ = 0
class Checked (c :: Constraint) where
  checked :: Has c -> (c => r) -> Maybe r
instance Checked () where checked _ r = Just r
instance Checked (Ord a) where checked Has r = Just r
instance Checked (Eq a) where checked Has r = Just r
class Sorted a where
  order :: a -> Has (Ord a)
instance Sorted Int where order _ = Has
