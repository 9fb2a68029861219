{-# LANGUAGE OverloadedStrings, FlexibleInstances #-}
module RecJsonPretty (result) where

import Data.Char (ord)
import Data.List (intercalate, sortOn)
import Data.String (IsString (..))

data Json = Null | Bool Bool | Number Integer | String String | Array [Json] | Object [(String, Json)]
  deriving (Eq, Ord, Show)

instance IsString Json where fromString = String

class ToJson a where toJson :: a -> Json
instance ToJson Integer where toJson = Number
instance ToJson Int where toJson = String . show
instance ToJson Bool where toJson = Bool
instance {-# OVERLAPPING #-} ToJson String where toJson = String
instance ToJson a => ToJson [a] where toJson = Array . map toJson
instance ToJson a => ToJson (Maybe a) where toJson = maybe Null toJson
instance (ToJson a, ToJson b) => ToJson (a, b) where toJson (a, b) = Array [toJson a, toJson b]

(.=) :: ToJson a => String -> a -> (String, Json)
k .= v = (k, toJson v)

render :: Json -> String
render Null = "null"
render (Bool b) = if b then "true" else "false"
render (Number n) = show n
render (String s) = show s
render (Array vs) = "[" ++ intercalate "," (map render vs) ++ "]"
render (Object kvs) = "{" ++ intercalate "," [show k ++ ":" ++ render v | (k, v) <- kvs] ++ "}"

normal :: Json -> Json
normal (Array vs) = Array (normal <$> vs)
normal (Object kvs) = Object (sortOn fst (fmap (fmap normal) kvs))
normal v = v

leaves :: Json -> [Json]
leaves (Array vs) = vs >>= leaves
leaves (Object kvs) = concatMap leaves (map snd kvs) where _unused = ()
leaves v = [v]

result :: [Integer]
result = [hash (render doc), hash (render (normal doc)), hash (show doc), toInteger (fromEnum (compare doc (normal doc))), toInteger (length (filter (== "x") (leaves doc)))]
  where
    hash = foldl (\h c -> (h * 31 + toInteger (ord c)) `mod` 1000003) 0
    doc = Object ["z" .= (3 :: Int, 3 :: Integer), "a" .= [Just ("x" :: String), Nothing], ("m", "x")]
