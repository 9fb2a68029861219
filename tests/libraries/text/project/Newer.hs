{-# LANGUAGE OverloadedStrings #-}
-- | The names that text 1.2 lacks. Each of `results` is true.
module Newer where

import Data.Char (isDigit)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import qualified Data.Text.Lazy as L
import qualified Data.Text.Lazy.Encoding as EL

ends :: T.StrictText -> String
ends T.Empty = ""
ends (first T.:< (_ T.:> final)) = [first, final]
ends (only T.:< _) = [only]

front :: L.Text -> L.Text
front L.Empty = L.Empty
front (rest L.:> _) = rest

noted :: Char -> (String, Bool)
noted c = ([c], isDigit c)

results :: [Bool]
results =
  [ map ends ["", "a", "abc"] == ["", "a", "ac"] && front "ab" == "a"
  , ('a' T.:< T.Empty) T.:> '\55296' == "a\65533"
  , T.show (Just 'x') == "Just 'x'" && L.show [1 :: Int] == ("[1]" :: L.LazyText)
  , T.foldr' (:) "" "ab" == "ab"
  , T.foldlM' (\n c -> ([c], n + 1)) (0 :: Int) "ab" == ("ab", 2)
  , map T.isAscii ["", "\DEL", "a\128"] == [True, True, False]
  , T.spanM noted "12a3" == ("12a", ("12", "a3"))
  , T.spanEndM noted "1a23" == ("32a", ("1a", "23"))
  , T.initsNE "ab" == "" :| ["a", "ab"] && L.tailsNE "ab" == "ab" :| ["b", ""]
  , E.decodeUtf8Lenient "a\226\130" == "a\65533\65533" && EL.decodeUtf8Lenient "\255" == "\65533"
  , map E.decodeASCII' ["a", "\128"] == [Just "a", Nothing]
  , E.decodeASCIIPrefix "a\128b" == ("a", "\128b")
  ]
