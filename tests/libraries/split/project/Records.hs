module Records where

import Data.List (intercalate)
import Data.List.Split

fields :: String -> [String]
fields = splitOn ","

table :: String -> [[String]]
table = map fields . endBy "\n"

rows :: [a] -> [[a]]
rows = chunksOf 3

groupsOf :: Int -> [a] -> [[a]]
groupsOf = chunksOf

thousands :: Int -> String
thousands = reverse . intercalate "," . chunksOf 3 . reverse . show

humps :: String -> [String]
humps = split (dropInitBlank (keepDelimsL (whenElt (< 'a'))))

signs :: [Int] -> [[Int]]
signs = split (mapSplitter signum (condense (oneOf [-1])))

runs :: Eq a => [a] -> [[a]]
runs = chop (\xs -> span (`elem` take 1 xs) xs)
