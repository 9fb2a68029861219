{-# LANGUAGE FlexibleContexts, OverloadedStrings #-}
module Template (result) where

import Control.Monad.Reader
import Control.Monad.Writer.Strict
import Data.Foldable (traverse_)
import qualified Data.Text as T
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.Builder as B
import qualified Data.Text.Lazy.Builder.Int as B

data Doc = Line T.Text | Count Int | Nest [Doc]

layout :: (MonadReader Int m, MonadWriter B.Builder m) => Doc -> m ()
layout (Nest docs) = local (+ 2) (traverse_ layout docs)
layout (Line text) = emit (B.fromText (T.toTitle text))
layout (Count n) = emit ("#" <> B.decimal n)

emit :: (MonadReader Int m, MonadWriter B.Builder m) => B.Builder -> m ()
emit content = do
  depth <- ask
  tell (B.fromText (T.replicate depth " ") <> content <> B.singleton '\n')

result :: [Integer]
result = map (toInteger . fromEnum) . TL.unpack . B.toLazyText . execWriter $
  runReaderT (layout (Nest [Line "élan vital", Nest [Count (-12)], Line "x"])) 0
