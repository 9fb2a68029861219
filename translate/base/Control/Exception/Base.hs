{-# LANGUAGE NoImplicitPrelude #-}
-- | Exceptions, which are left out.
module Control.Exception.Base (module Control.Exception, module Omitted) where

import Control.Exception
