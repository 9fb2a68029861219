-- Strict or lazy texts in builders of bytes. They are kept apart from the other encodings, so that
-- Coq checks the builders only for programs that use them.

import Data.ByteString.Builder (Builder, charUtf8, stringUtf8)
import Data.ByteString.Builder.Prim (BoundedPrim, primBounded)
import GHC.Base
import GHC.Real
import GHC.Word (Word8)

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder (OfChars cs) = stringUtf8 cs

-- | Only ASCII is escaped.
encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder
encodeUtf8BuilderEscaped escape (OfChars cs) = mconcat (map encoded cs)
  where
    encoded c = if c < '\128' then primBounded escape (fromIntegral (ord c)) else charUtf8 c
