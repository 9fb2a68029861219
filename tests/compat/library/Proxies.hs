-- Proxy has an implicit kind here, which Coq must not take for Set.
module Proxies where

import Data.Proxy

class Named a where
  name :: Proxy a -> Int

instance Named Bool where
  name _ = 1

same :: Proxy a -> Proxy a -> Bool
same p q = p == q

result :: (Int, Int, Bool, Bool)
result = (name (Proxy :: Proxy Bool), length Proxy, same (Proxy :: Proxy Maybe) Proxy, asProxyTypeOf True Proxy)
