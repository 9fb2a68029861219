{-# LANGUAGE OverloadedStrings, ViewPatterns #-}
module IniFile (result) where

import Data.Map (Map, (!?))
import qualified Data.Map as Map
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.Read as T

type Ini = Map Text (Map Text Text)

parse :: Text -> Ini
parse = snd . foldl line ("", mempty) . map T.strip . T.lines
  where
    line (_, ini) (T.stripPrefix "[" -> Just (T.stripSuffix "]" -> Just name)) = (name, ini)
    line (section, ini) text
      | T.null text || ";" `T.isPrefixOf` text = (section, ini)
      | (key, value) <- T.breakOn "=" text =
          (section, Map.insertWith Map.union section (Map.singleton (T.stripEnd key) (T.strip (T.drop 1 value))) ini)

number :: Ini -> Text -> Text -> Integer
number ini section key = case T.signed T.decimal <$> (ini !? section >>= (!? key)) of
  Just (Right (n, "")) -> n
  Just _ -> -1
  Nothing -> -2

result :: [Integer]
result = [number ini s k | s <- ["net", ""], k <- ["port", "größe", "name"]]
  where ini = parse "port=1\n[net]\n; note\nport = 80\n größe = -12\nport = 8080\nname = x"
