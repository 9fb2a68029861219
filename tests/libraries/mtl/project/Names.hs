-- | A program for mtl 2.3, which has its own meanings for names that 2.2 exports, and for some that only 2.3 does.
module Names (module Names, module Control.Monad.Writer) where

import Control.Monad.Error.Class
import Control.Monad.State
import Control.Monad.Writer
import Data.Semigroup (First (..))

data Error = Product | Any

join :: Int -> Int -> Int
join = (+)

tryError :: Error -> Bool
tryError Product = True
tryError Any = False

own :: (Int, Bool)
own = runWriterFirst (when (tryError Product) (tell (Just (First (join 1 2)))) >> tell (Just (First 0)))
  where
    runWriterFirst m = maybe (0, False) (\first -> (getFirst first, True)) (execWriter m)
