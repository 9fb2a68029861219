{-# LANGUAGE GeneralizedNewtypeDeriving, OverloadedStrings #-}
-- | What `audit` knows of empty texts.
module Fields where

import Control.DeepSeq (NFData)
import Data.Functor.Identity (Identity (..))
import Data.String (IsString (..))
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import Data.Text.Encoding.Error (lenientDecode, strictDecode)
import qualified Data.Text.Lazy as L

newtype Name = Name Text
  deriving (Eq, Ord, Show, IsString, Semigroup, Monoid, NFData)

comma :: Text
comma = ","

fields, arrows, packed :: Text -> [Text]
fields = T.splitOn comma
arrows = T.splitOn "a\8594"
packed = T.splitOn (T.pack "::") . T.replace (T.singleton '\t') " "

joined :: [Text] -> Text
joined = T.intercalate comma

byNothing :: Text -> [Text]
byNothing = T.splitOn ""

byAnything, byTested :: Text -> Text -> [Text]
byAnything separator = T.splitOn separator
byTested "" t = [t]
byTested separator t = T.splitOn separator t

initial, measured, mismeasured, untested, ofAnother, wrapped :: Text -> Char
initial t = if T.null t then '?' else T.head t
measured t = if T.length t >= 2 then T.last t else '?'
mismeasured t = if T.length t < 2 then T.last t else '?'
untested t = if t /= "a" then T.head t else '?'
ofAnother t = if T.null t then '?' else T.head (T.strip t)
wrapped t = if null (Identity t) then '?' else T.head t

-- | Its instances say nothing of the text in it.
newtype Odd = Odd Text

instance Eq Odd where
  _ == _ = False

instance IsString Odd where
  fromString _ = Odd T.empty

misled :: Odd -> Char
misled whole@(Odd t) = if whole /= Odd "" then T.head t else '?'

misspelt :: Char
misspelt = case "a" of Odd t -> T.head t

lenient, strict :: Text -> Text
lenient = E.decodeUtf8With lenientDecode . E.encodeUtf16BE . T.toUpper
strict = E.decodeUtf8With strictDecode . E.encodeUtf16BE

rejoined :: L.Text -> Text
rejoined = T.concat . L.toChunks
