-- | A program for text 1.2, which has its own meaning for newer names.
module Older where

import Data.Char (isAscii)
import Data.Text hiding (all)

data Shape = Empty | Char :< Shape

describe :: Shape -> Text
describe Empty = empty
describe (c :< _) = pack (show (all isAscii [c]))
