{-# LANGUAGE NoImplicitPrelude #-}
-- | The chunks of a lazy text or byte string, which the libraries do not record.
module HsToCoq.Chunks (chunks) where

-- | Some pieces, none empty, that make up the list.
chunks :: [a] -> [[a]]
{-# FACT chunks :: partial "where a lazy value is cut into chunks is not specified" #-}
