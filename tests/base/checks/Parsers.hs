module Parsers (checks) where

import Check
import qualified Control.Applicative as Applicative
import Data.Char
import Mutants
import Text.ParserCombinators.ReadP
import qualified Text.ParserCombinators.ReadPrec as Prec
import qualified Text.Read.Lex as Lex

-- | A parser for each number, built from two others. Its result shows how it got there.
combine :: Int -> ReadP String -> ReadP String -> ReadP String
combine n p q = case n `mod` 19 of
  0 -> p <++ q
  1 -> (++) <$> p <*> q
  2 -> p >>= \x -> if even (length x) then q else pure x
  3 -> choice [p, q, p]
  4 -> concat <$> many (get >> p)
  5 -> concat <$> manyTill (get >> p) q
  6 -> look >> p
  7 -> readS_to_P (reverse . readP_to_S p) +++ q
  8 -> q +++ readS_to_P (readP_to_S p)
  9 -> concat <$> sepBy p (char 'b')
  10 -> chainl1 p (bracket <$ get)
  11 -> chainr1 p (bracket <$ get)
  12 -> between (optional p) (skipMany (char 'a')) q
  13 -> concat <$> Applicative.many (char 'a' >> p)
  _ -> fmap ('l' :) p +++ fmap ('r' :) q
  where bracket x y = "(" ++ x ++ y ++ ")"

leaf :: Int -> ReadP String
leaf n = case n `mod` 11 of
  0 -> (: []) <$> get
  1 -> string "a"
  2 -> string "ab"
  3 -> munch (== 'a')
  4 -> munch1 isAlpha
  5 -> "e" <$ eof
  6 -> "s" <$ skipSpaces
  7 -> count 2 (satisfy isAlpha)
  8 -> show <$> Lex.lex
  9 -> (: []) <$> Lex.lexChar
  _ -> pure "p"

-- | The list gives the depth.
drawn :: [()] -> Int -> ReadP String
drawn [] n = leaf n
drawn (_ : less) n = case draws n 2 of
  kind : left : right : _ -> combine kind (drawn less left) (drawn less right)
  _ -> pfail

inputs :: [String]
inputs = ["aab", "a 1"]

runs :: Show a => String -> ReadP a -> Check
runs name p = check name (each ("" : "1-2-3" : inputs) (readP_to_S p))

checks :: [Check]
checks =
  [ check "the order of results" $ both [1 .. 40] inputs $ \n -> take 30 . readP_to_S (drawn [(), (), ()] n)
  , runs "gather" (gather (many1 (munch1 isAlpha +++ string "a") <* (look +++ pure "")) >>= \x -> option x (x <$ get))
  , runs "repetition" ((,,) <$> endBy get get <*> skipMany1 get <*> (endBy1 get eof +++ sepBy1 get get))
  , runs "chains" (chainl Lex.readDecP ((-) <$ get) 0 +++ chainr Lex.readHexP ((-) <$ get) (1 :: Int))
  , runs "some" (Applicative.some (satisfy isAlpha))
  , runs "tokens" ((,) <$> Lex.hsLex <*> ((Nothing <$ Lex.expect (Lex.Symbol "-")) <++ fmap Just Lex.lexChar))
  , check "precedences" $ both [0, 3, 4] inputs $ Prec.readPrec_to_S $ Prec.choice
      [ Prec.prec 3 (Prec.step level), Prec.reset level, Prec.pfail Prec.<++ (length <$> Prec.look)
      , length <$> Applicative.many Prec.get, Prec.lift (ord <$> get), Prec.readS_to_Prec (\n rest -> [(n, rest)])
      , Prec.lift (Prec.readPrec_to_P level Prec.minPrec) ]
  ]
  where level = Prec.readP_to_Prec pure
