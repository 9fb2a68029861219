module Packets (result) where

import Control.Monad (replicateM, when)
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.State
import qualified Data.ByteString as B
import qualified Data.ByteString.Builder as Builder
import qualified Data.ByteString.Lazy as L
import Data.Word

type Get = ExceptT Int (State B.ByteString)

bytes :: Int -> Get B.ByteString
bytes n = do
  (front, rest) <- lift (gets (B.splitAt n))
  when (B.length front < n) (throwE (n - B.length front))
  front <$ lift (put rest)

number :: Int -> Get Integer
number size = B.foldl' (\n w -> 256 * n + toInteger w) 0 <$> bytes size

encode :: [Word16] -> B.ByteString
encode xs = L.toStrict . Builder.toLazyByteString $ Builder.word8 (fromIntegral (length xs)) <> foldMap Builder.word16BE xs

decode :: B.ByteString -> [Integer]
decode = either (\n -> [negate (toInteger n)]) id . evalState (runExceptT (number 1 >>= \n -> replicateM (fromInteger n) (number 2)))

result :: [Integer]
result = decode message ++ decode (B.init message)
  where message = encode [1, 513, 65535]
