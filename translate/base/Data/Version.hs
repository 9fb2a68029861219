{-# LANGUAGE NoImplicitPrelude #-}
-- | Version numbers.
module Data.Version (Version (..), makeVersion, showVersion, parseVersion) where

import Data.OldList
import GHC.Base
import GHC.Show
import Text.ParserCombinators.ReadP (ReadP)

data Version = Version {versionBranch :: [Int], versionTags :: [String]}
  deriving (Show)

-- | The order of the tags does not count.
instance Eq Version where
  x == y = versionBranch x == versionBranch y && sort (versionTags x) == sort (versionTags y)

-- | The tags do not count at all.
instance Ord Version where
  compare x y = compare (versionBranch x) (versionBranch y)

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []

showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "-" (intercalate "." (map show branch) : tags)

parseVersion :: ReadP Version
