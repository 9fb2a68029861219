{-# LANGUAGE NoImplicitPrelude #-}
-- | Changes of case in lazy texts.
module Data.Text.Internal.Lazy.Case (toCaseFold, toLower, toTitle, toUpper) where

import qualified Data.Text.Internal as Strict
import qualified Data.Text.Internal.Case as Strict
import Data.Text.Internal.Lazy (Text (..))

asStrict :: (Strict.Text -> Strict.Text) -> Text -> Text
asStrict f (OfChars cs) = case f (Strict.OfChars cs) of Strict.OfChars changed -> OfChars changed

toCaseFold, toLower, toTitle, toUpper :: Text -> Text
toCaseFold = asStrict Strict.toCaseFold
toLower = asStrict Strict.toLower
toTitle = asStrict Strict.toTitle
toUpper = asStrict Strict.toUpper
