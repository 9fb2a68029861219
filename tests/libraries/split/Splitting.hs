module Splitting (checks) where

import Check
import Data.List.Split
import Data.List.Split.Internals hiding (build)
import qualified Data.List.Split.Internals as Internals
import Probes

texts :: [String]
texts = ["", ",", "é", ",,a,,,b;c,;", "aaa,aa", map (\n -> "a,;" !! mod n 3) (concat lists)]

marks :: [String]
marks = ["", ",", ",;", "aa", ",,"]

policies :: [Splitter Char -> Splitter Char]
policies =
  [ delims . inner . ends
  | delims <- [id, dropDelims, keepDelimsL, keepDelimsR]
  , inner <- [id, condense, dropInnerBlanks]
  , ends <- [id, dropInitBlank, dropFinalBlank] ]

pieces :: [SplitList Char]
pieces = [[], [Delim "x"], [Text ""], [Text "a", Text "b", Delim "x", Delim "y", Text "", Delim "z", Text ""]]

checks :: [Check]
checks =
  [ check "on a sublist" $ both marks texts $ \d s -> [splitOn d s, sepBy d s, unintercalate d s, endBy d s]
  , check "on an element" $ both marks texts $ \d s -> [splitOneOf d s, sepByOneOf d s, endByOneOf d s]
  , check "by a test" $ each lists $ \xs -> [splitWhen even xs, wordsBy even xs, linesBy even xs]
  , check "order of ==" $ both (take 4 lists) lists $ \d xs ->
      [f (map Wild d) (map Wild xs) | f <- [splitOn, splitOneOf, split . onSublist, split . oneOf]]
  , check "chunks" $ both [1, 2, 3, 9] lists $ \n xs -> [chunksOf n xs, splitEvery n xs, chunk n xs]
  , check "no chunks" (chunksOf 0 "", divvy 0 0 "")
  , check "divvy" [divvy n step xs | n <- counts, step <- [1, 3], xs <- lists]
  , check "places" $ both lists texts $ \sizes s -> (splitPlaces sizes s, splitPlacesBlanks sizes s)
  , check "chop" $ each lists (chop (\xs -> (sum (take 2 xs), drop 2 xs)))
  , check "policies" [split (policy (onSublist d)) s | policy <- policies, d <- ["", ",", "aa"], s <- take 5 texts]
  , check "splitters" $ both marks texts $ \d s ->
      [ split splitter s
      | splitter <- [defaultSplitter, whenElt (`elem` d), dropBlanks (oneOf d), startsWith d, startsWithOneOf d, endsWith d, endsWithOneOf d] ]
  , check "delimiters" $ both marks texts $ \d s ->
      let tests = delimiter (onSublist d) in (matchDelim tests s, breakDelim tests s, splitInternal tests s)
  , check "fields" $ each policies $ \policy ->
      let s = policy defaultSplitter in (delimPolicy s, condensePolicy s, initBlankPolicy s, finalBlankPolicy s)
  , check "steps" $ each pieces $ \ps ->
      ( [step ps | step <- [mergeLeft, mergeRight, postProcess (dropBlanks defaultSplitter)]]
      , [step policy ps | step <- [doDrop, doMerge], policy <- [Drop, Keep, KeepLeft, KeepRight]]
      , [step policy ps | step <- [doCondense, insertBlanks, insertBlanks'], policy <- [Condense, DropBlankFields, KeepBlankFields]]
      , [step policy ps | step <- [dropInitial, dropFinal], policy <- [DropBlank, KeepBlank]]
      , [(fromElem p, isDelim p, isText p) | p <- ps] )
  , check "build" (Internals.build (\add done -> add 'a' done))
  ]
