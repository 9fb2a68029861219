{-# LANGUAGE OverloadedStrings #-}
module HttpHeaders (result) where

import Control.Monad (guard)
import qualified Data.ByteString.Char8 as BC
import Data.Char (isSpace, toLower)
import qualified Data.Map as Map

headers :: BC.ByteString -> Map.Map BC.ByteString BC.ByteString
headers = Map.fromList . map field . takeWhile (not . BC.null) . drop 1 . map (BC.filter (/= '\r')) . BC.lines
  where field line = let (k, v) = BC.break (== ':') line in (BC.map toLower k, BC.dropWhile isSpace (BC.drop 1 v))

contentLength :: BC.ByteString -> Maybe Int
contentLength request = do
  (n, rest) <- BC.readInt =<< Map.lookup "content-length" (headers request)
  n <$ guard (BC.null rest)

method :: BC.ByteString -> Integer
method request = case BC.words request of
  "GET" : _ -> 1
  "POST" : _ -> 2
  _ -> 0

result :: [Integer]
result = concat [[method r, maybe (-1) toInteger (contentLength r)] | r <- requests]
  where requests = ["POST / HTTP/1.1\r\nHost: a\r\nContent-Length:  42\r\n\r\nbody: 1", "GET /\r\ncontent-length: 4x\r\n", ""]
