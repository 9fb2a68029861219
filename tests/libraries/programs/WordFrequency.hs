{-# LANGUAGE OverloadedStrings #-}
module WordFrequency (result) where

import Data.Char (isAlpha)
import Data.List (sortOn)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))
import Data.Text (Text)
import qualified Data.Text as T

frequencies :: Text -> Map.Map Text Int
frequencies = Map.fromListWith (+) . map (\w -> (w, 1)) . filter (not . T.null) . T.split (not . isAlpha) . T.toLower

result :: [Integer]
result = concat [[fromIntegral (T.length w), fromIntegral n] | (w, n) <- take 4 ranked]
  where
    ranked = sortOn (Down . snd) (Map.toList (frequencies "The cat, the Hat; THE naïve café and the other café cat."))
