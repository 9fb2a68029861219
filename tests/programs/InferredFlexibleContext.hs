{-# LANGUAGE FlexibleContexts, FlexibleInstances #-}
-- | An inferred context keeps a constraint that only some choices of its variables have an instance for.
module InferredFlexibleContext (result) where

class Weigh a where
  weigh :: a -> Integer

instance Weigh (Maybe Bool) where
  weigh = maybe 0 (const 1)

instance Weigh (Maybe Char) where
  weigh = maybe 0 (const 2)

double x = 2 * weigh (Just x)

result :: [Integer]
result = [wrapped True, wrapped 'a', double 'b']
  where wrapped x = weigh (Just x)
