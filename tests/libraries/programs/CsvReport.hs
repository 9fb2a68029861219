module CsvReport (result) where

import Data.List.Split (chunksOf, splitOn, wordsBy)
import qualified Data.Map as Map
import Data.Maybe (mapMaybe)
import Text.Read (readMaybe)

parseRow :: String -> Maybe (String, Integer)
parseRow line = case splitOn "," line of
  [name, count, price] -> (\c p -> (name, c * p)) <$> readMaybe count <*> readMaybe price
  _ -> Nothing

result :: [Integer]
result = Map.elems totals ++ map sum (chunksOf 2 (Map.elems totals))
  where totals = Map.fromListWith (+) . mapMaybe parseRow $ wordsBy (== '\n') "tea,2,30\n\nmilk, 1 ,12\ntea,-1,5\nbad,x,1\njam,0x10,2\nshort,1"
