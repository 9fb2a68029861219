-- Recursive values whose types wrap a function.
module RecParsers (result) where

import Control.Applicative
import Control.Monad

newtype Parser a = Parser { parse :: String -> Maybe (a, String) }

instance Functor Parser where fmap = liftM
instance Applicative Parser where { pure a = Parser (\s -> Just (a, s)); (<*>) = ap }
instance Monad Parser where p >>= k = Parser (\s -> parse p s >>= \(a, rest) -> parse (k a) rest)
instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\s -> parse p s <|> parse q s)

char :: Char -> Parser Char
char c = Parser (\s -> case s of { d : rest | c == d -> Just (c, rest); _ -> Nothing })

several :: Parser a -> Parser [a]
several p = go where go = ((:) <$> p <*> go) <|> pure []

expr, term :: Parser Integer
expr = do { n <- term; ns <- several (char '+' *> term); return (n + sum ns) }
term = (toInteger . length <$> ((:) <$> char '|' <*> several (char '|'))) <|> (char '(' *> fmap (* 2) expr <* char ')')

newtype Checked a = Checked (Parser a)

nesting :: Checked Integer
nesting = Checked ((char '<' *> (case nesting of Checked p -> (+ 1) <$> p)) <|> pure 0)

till :: Alternative f => f a -> f b -> f [a]
till p end = scan where scan = ([] <$ end) <|> ((:) <$> p <*> scan)

class (Monad m, Alternative m) => Source m where symbol :: Char -> m Char
instance Source Parser where symbol = char

opened, closed :: Source m => m Integer
opened = (symbol '[' >> fmap (+ 1) closed) <|> return 0
closed = symbol ']' >> opened

result :: [Integer]
result = map (maybe (-1) fst . parse expr) ["||+(|+||)", "((|))", "(|"]
      ++ (case nesting of Checked p -> maybe [] (\(n, _) -> [n]) (parse p "<<<x"))
      ++ map (maybe (-1) fst) [parse (toInteger . length <$> till (char 'a') (char ';')) "aaa;", parse opened "[][]x"]
