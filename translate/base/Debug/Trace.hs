{-# LANGUAGE NoImplicitPrelude #-}
-- | Tracing, without the output.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceM, traceShowM, traceIO
  , module Omitted
  ) where

import GHC.Base
import GHC.Show

trace, traceStack :: String -> a -> a
trace _ x = x
traceStack _ x = x

traceId :: String -> String
traceId text = text

traceShow :: Show a => a -> b -> b
traceShow _ x = x

traceShowId :: Show a => a -> a
traceShowId x = x

traceM :: Applicative f => String -> f ()
traceM _ = pure ()

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM _ = pure ()

traceIO :: String -> IO ()
