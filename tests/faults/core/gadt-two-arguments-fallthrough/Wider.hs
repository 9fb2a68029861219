{-# LANGUAGE GADTs, DataKinds, KindSignatures #-}
module Wider where
import Plain
three :: Cell a -> Cell b -> Cell c -> [(a, b, c)]
three Flag _ _ = []
three _ Flag _ = []
three _ _ Flag = []
three (Full x) (Full y) (Full z) = [(x, y, z)]
paired :: (Cell a, Cell b) -> Maybe (b, a)
paired (Flag, _) = Nothing
paired (_, Flag) = Nothing
paired (Full x, Full y) = Just (y, x)
mixed :: Cell a -> Maybe b -> Either Bool (a, b)
mixed Flag _ = Left True
mixed _ Nothing = Left False
mixed (Full x) (Just y) = Right (x, y)
both :: Cell a -> Cell b -> (a, b)
both Flag Flag = (True, True)
both Flag (Full y) = (True, y)
both (Full x) Flag = (x, True)
both (Full x) (Full y) = (x, y)
guarded :: Eq a => a -> Cell a -> Cell b -> Maybe (a, b)
guarded z (Full x) (Full y) | x == z = Just (x, y)
guarded z Flag (Full y) | z = Just (z, y)
guarded _ _ _ = Nothing
listed :: [Cell a] -> Cell b -> [(a, b)]
listed [] _ = []
listed (Flag : rest) c = listed rest c
listed _ Flag = []
listed (Full x : rest) c@(Full y) = (x, y) : listed rest c
same :: Cell a -> Cell a -> [a]
same Flag _ = [True]
same _ Flag = [False]
same (Full x) (Full y) = [x, y]
lacking :: Cell a -> Cell b -> Maybe (a, b)
lacking Flag _ = Nothing
lacking (Full x) (Full y) = Just (x, y)
lackingInside :: Cell a -> Cell b -> Bool -> Maybe (a, b)
lackingInside Flag _ _ = Nothing
lackingInside _ Flag _ = Nothing
lackingInside (Full x) (Full y) b = case b of True -> Just (x, y)
inGuards :: Cell a -> Cell b -> Maybe (a, b)
inGuards c d | Full x <- c, Full y <- d = Just (x, y)
data Size = None | More Size
data Row (n :: Size) a where
  End :: Row 'None a
  Item :: a -> Row n a -> Row ('More n) a
heads :: Row n a -> Row m b -> Maybe (Row n a, Row m b)
heads End _ = Nothing
heads _ End = Nothing
heads (Item x xs) (Item y ys) = Just (Item x xs, Item y ys)
