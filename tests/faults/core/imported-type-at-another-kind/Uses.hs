module Uses where

import Data.Proxy
import Types

tagged :: Tag Maybe
tagged = Tag

proxy :: Proxy []
proxy = Proxy

readers :: Int
readers = length ([] :: [Reader IO])

plain :: Tag Int
plain = Tag
