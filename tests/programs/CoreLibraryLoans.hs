{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
module CoreLibraryLoans (result) where

import Data.Maybe (mapMaybe)

data Item
  = Book { title :: String, pages :: Int, due :: Maybe Int }
  | Disc { due :: Maybe Int, title :: String, minutes :: Int }
  | Atlas { title :: String }
  deriving (Eq, Ord)

data Policy = Policy { period, grace :: !Int, perDay :: Integer, cap :: Integer }

standard :: Policy
standard = Policy { cap = 500, perDay = 25, grace = 2, period = 21 }

lend :: Policy -> Int -> Item -> Item
lend Policy {period} today item@Book {due = Nothing} = item { due = Just (today + period) }
lend Policy {period} today Disc {due = Nothing, ..} = let due = Just (today + period `div` 3) in Disc {..}
lend _ _ item = item

fine :: Policy -> Int -> Item -> Maybe Integer
fine _ _ Atlas {} = Nothing
fine Policy {..} today item
  | Just day <- due item, let late = today - day, late > grace = Just (min cap (perDay * toInteger late))
  | Book {pages} <- item, pages > 900 = Just 1
fine _ _ _ = Nothing

shelf :: [Item]
shelf =
  [ Book "Dune" 412 Nothing, Book { title = "Ulysses", due = Just 90, pages = 933 }
  , Disc Nothing "Blue" 36, Atlas "Alps", Disc { title = "Low", minutes = 39, due = Just 1 } ]

result :: [Integer]
result = concat [mapMaybe (fine policy day) lent | policy <- [standard, lenient], day <- [12, 30]]
      ++ map (toInteger . length . title) [minimum lent, maximum lent, (head lent) { title = "Emma, again" }]
  where
    lent = map (lend standard 3) shelf
    lenient = standard { grace = 10, cap = cap standard `div` 2 }
