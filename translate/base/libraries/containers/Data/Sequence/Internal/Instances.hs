{-# LANGUAGE DeriveTraversable, FlexibleInstances, StandaloneDeriving #-}
-- | The instances that few programs use. Only those that do must compile them.
module Data.Sequence.Internal.Instances () where

import Control.DeepSeq (NFData)
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (toList)
import Data.Functor.Classes
import Data.Sequence.Internal (Seq, ViewL (..), ViewR (..))
import qualified Data.Sequence.Internal as Seq
import Data.String (IsString (..))

instance Eq1 Seq where
  liftEq = Seq.equalBy

instance Ord1 Seq where
  liftCompare = Seq.compareBy

instance Show1 Seq where
  liftShowsPrec _ several precedence xs = showsUnaryWith (\_ -> several) "fromList" precedence (toList xs)

instance MonadZip Seq where
  mzipWith = Seq.zipWith
  munzip = Seq.unzip

instance IsString (Seq Char) where
  fromString = Seq.fromList

instance NFData a => NFData (Seq a)

deriving instance Eq a => Eq (ViewL a)
deriving instance Ord a => Ord (ViewL a)
deriving instance Show a => Show (ViewL a)
deriving instance Functor ViewL
deriving instance Foldable ViewL
deriving instance Traversable ViewL

deriving instance Eq a => Eq (ViewR a)
deriving instance Ord a => Ord (ViewR a)
deriving instance Show a => Show (ViewR a)
deriving instance Functor ViewR
deriving instance Foldable ViewR
deriving instance Traversable ViewR
