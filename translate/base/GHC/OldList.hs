{-# LANGUAGE NoImplicitPrelude #-}
-- | The functions of Data.List, for lists only.
module GHC.OldList (module Data.OldList, module Omitted) where

import Data.OldList
