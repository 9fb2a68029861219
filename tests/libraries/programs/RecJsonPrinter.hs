{-# LANGUAGE OverloadedStrings #-}
module RecJsonPrinter (result) where

import qualified Data.Map as Map
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Vector as V

data Value = Null | Bool Bool | Number Integer | String Text | Array (V.Vector Value) | Object (Map.Map Text Value)

render :: Value -> Text
render Null = "null"
render (Bool b) = if b then "true" else "false"
render (Number n) = T.pack (show n)
render (String s) = quote s
render (Array xs) = "[" <> T.intercalate "," (V.toList (V.map render xs)) <> "]"
render (Object fields) = "{" <> T.intercalate "," [quote k <> ":" <> render v | (k, v) <- Map.toList fields] <> "}"

quote :: Text -> Text
quote s = T.concat ["\"", T.concatMap escape s, "\""]
  where
    escape '"' = "\\\""
    escape '\n' = "\\n"
    escape c = T.singleton c

result :: [Integer]
result = map (toInteger . fromEnum) . T.unpack . render . Object $
  Map.fromList [("b", Array (V.fromList [Null, Number (-3), Bool True])), ("a", String "é\"\n")]
