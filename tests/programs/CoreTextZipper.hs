{-# LANGUAGE BangPatterns #-}
module CoreTextZipper (result) where

import Data.Char (isAlphaNum, isSpace, ord, toUpper)
import Data.List (foldl')

data Buffer = Buffer String String deriving Eq
data Key = Insert Char | Paste String | Back | Forward | Rubout | WordBack | Upcase | Undo | Times Int Key

edit :: Key -> Buffer -> Buffer
edit (Insert c) (Buffer before after) = Buffer (c : before) after
edit (Paste text) (Buffer before after) = Buffer (reverse text ++ before) after
edit Back (Buffer (c : before) after) = Buffer before (c : after)
edit Forward (Buffer before (c : after)) = Buffer (c : before) after
edit Rubout (Buffer (_ : before) after) = Buffer before after
edit WordBack (Buffer before after) =
  let (gap, rest) = span isSpace before
      (word, start) = span isAlphaNum rest
  in Buffer start (reverse (gap ++ word) ++ after)
edit Upcase (Buffer before after) | (word@(_ : _), rest) <- break isSpace after =
  Buffer (reverse (map toUpper word) ++ before) rest
edit (Times n key) buffer = foldr ($) buffer (replicate n (edit key))
edit _ buffer = buffer

session :: [Key] -> (Buffer, [Buffer])
session = foldl' press (Buffer "" "", [])
  where
    press (_, previous : history) Undo = (previous, history)
    press (!now, history) key
      | next == now = (now, history)
      | otherwise = (next, now : history)
      where !next = edit key now

result :: [Integer]
result = map toInteger (length history : length before : map ord (reverse before ++ after))
  where
    (Buffer before after, history) = session
      [ Undo, Rubout, Paste "say \"hi\" (* to *) all\t", WordBack, Upcase, Times 3 Rubout, Undo
      , Times 2 Forward, Insert '\n', Insert '\955', Paste "\1234\&5\\\DEL\
        \end", Times 4 Back, Insert '\'' ]
