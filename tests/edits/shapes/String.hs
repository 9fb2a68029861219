-- One of Coq's libraries has this name, and `Set` is a keyword.
module String where

import qualified Set

twice :: String
twice = Set.z Set.<+> Set.z
