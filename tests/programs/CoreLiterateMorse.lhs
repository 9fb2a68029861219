\documentclass{article}
\begin{document}
A Morse alphabet is a binary tree: a dot goes left and a dash goes right.

\begin{code}
module CoreLiterateMorse (result) where

import Control.Applicative ((<|>))
import Data.Char (ord)
import Data.List (intercalate)
import Data.Maybe (catMaybes)

data Tree = Tip | Fork Tree (Maybe Char) Tree

insert :: String -> Char -> Tree -> Tree
insert code letter tree = case code of
    [] -> Fork dots (Just letter) dashes
    '.' : more -> Fork (insert more letter dots) here dashes
    _ : more -> Fork dots here (insert more letter dashes)
  where
    (dots, here, dashes) = case tree of Tip -> (Tip, Nothing, Tip)
                                        Fork l x r -> (l, x, r)
\end{code}

Decoding follows a path; encoding searches for one. This line is not code: x = 1.

\begin{code}
decode :: Tree -> String -> Maybe Char
decode Tip _ = Nothing
decode (Fork _ here _) "" = here
decode (Fork l _ r) (c : cs) = decode (if c == '.' then l else r) cs

encode :: Tree -> Char -> Maybe String
encode Tip _ = Nothing
encode (Fork l here r) c
  | here == Just c = Just ""
  | otherwise = ('.' :) <$> encode l c <|> ('-' :) <$> encode r c

result :: [Integer]
result = map (toInteger . ord) (sent ++ catMaybes (map (decode alphabet) (words (sent ++ " ....."))))
  where
    alphabet = foldr (uncurry insert) Tip (zip (words ". - .- -. ... --- .-.") "ETANSOR")
    sent = intercalate " " [code | Just code <- map (encode alphabet) "SONAR?"]
\end{code}
\end{document}
