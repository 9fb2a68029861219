{-# LANGUAGE KindSignatures, RankNTypes #-}
module TypedLayeredConfig (result) where

import Control.Applicative (Alternative (..))
import Data.Functor.Identity (Identity (..))
import Data.Kind (Type)
import Data.Maybe (listToMaybe, maybeToList)

data Config f = Config { port :: f Integer, verbose :: f Bool, host :: f String }

newtype Tagged (source :: Type) a = Tagged { untag :: a }
data FromFile
data FromFlags

newtype Compose f g a = Compose (f (g a))

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose x) = Compose (fmap (fmap f) x)

instance Alternative f => Semigroup (Config f) where
  Config a b c <> Config x y z = Config (a <|> x) (b <|> y) (c <|> z)

instance Alternative f => Monoid (Config f) where
  mempty = Config empty empty empty

hoist :: (forall a. f a -> g a) -> Config f -> Config g
hoist change (Config a b c) = Config (change a) (change b) (change c)

complete :: Applicative f => Config f -> f (Config Identity)
complete (Config a b c) = Config <$> fmap Identity a <*> fmap Identity b <*> fmap Identity c

layer :: Tagged FromFlags (Config Maybe) -> Tagged FromFile (Config Maybe) -> Config Maybe
layer flags file = untag flags <> untag file

digest :: Config Identity -> Integer
digest c = runIdentity (port c) * (if runIdentity (verbose c) then -1 else 1) + toInteger (length (runIdentity (host c)))

result :: [Integer]
result = settled ++ [maybe 0 digest (complete (hoist listToMaybe c)) | c <- [mempty, every]]
  where
    flags = mempty { port = Just 8080, verbose = Just True }
    file = Config (Just 80) (Just False) (Just "example")
    every = foldMap (hoist maybeToList) [file, flags]
    Compose found = digest <$> Compose [maybeToList (complete (layer (Tagged flags) (Tagged file))), complete every]
    settled = concat found
