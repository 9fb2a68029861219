module Set where
import Nat
z :: String
z = s
(<+>) :: a -> a -> a
a <+> _ = a
