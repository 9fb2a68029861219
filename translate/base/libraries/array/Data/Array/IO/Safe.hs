-- | Another name of Data.Array.IO.
module Data.Array.IO.Safe (module Data.Array.IO, module Omitted) where

import Data.Array.IO
