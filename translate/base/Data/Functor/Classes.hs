{-# LANGUAGE NoImplicitPrelude #-}
-- | Eq, Ord and Show for type constructors. Read1 and Read2 are left out.
module Data.Functor.Classes (module Data.Functor.Classes, module Omitted) where

import Data.Either
import Data.Functor.Const
import Data.Functor.Identity
import Data.Proxy
import GHC.Base
import GHC.Num ()
import GHC.Read (Read, ReadS)
import GHC.Show
import GHC.Tuple (Solo (..))
import Text.ParserCombinators.ReadPrec (ReadPrec)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one several = showListWith (liftShowsPrec one several 0)

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 :: (Int -> a -> ShowS) -> ([a] -> ShowS)
                 -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS)
                -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 oneA listA oneB listB = showListWith (liftShowsPrec2 oneA listA oneB listB 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith one name precedence x =
  showParen (precedence > appPrec) (showString name . showSpace . one appPrec1 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith oneA oneB name precedence x y = showParen (precedence > appPrec) $
  showString name . showSpace . oneA appPrec1 x . showSpace . oneB appPrec1 y

-- Reading

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]

class Read2 f where
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a]
                 -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
readsData :: (String -> ReadS a) -> Int -> ReadS a
readData :: ReadPrec a -> ReadPrec a
readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b)
                -> String -> (a -> b -> t) -> String -> ReadS t
readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t

instance Read1 []
instance Read1 Maybe
instance Read1 Identity
instance Read a => Read1 ((,) a)
instance Read a => Read1 (Either a)
instance Read2 (,)
instance Read2 Either

-- Instances

instance Eq1 [] where
  liftEq eq = go
    where
      go [] [] = True
      go (x : xs) (y : ys) = eq x y && go xs ys
      go _ _ = False

instance Ord1 [] where
  liftCompare cmp = go
    where
      go [] [] = EQ
      go [] _ = LT
      go _ [] = GT
      go (x : xs) (y : ys) = cmp x y <> go xs ys

instance Show1 [] where
  liftShowsPrec _ several _ = several

instance Eq1 Maybe where
  liftEq _ Nothing Nothing = True
  liftEq eq (Just x) (Just y) = eq x y
  liftEq _ _ _ = False

instance Ord1 Maybe where
  liftCompare _ Nothing Nothing = EQ
  liftCompare _ Nothing _ = LT
  liftCompare _ _ Nothing = GT
  liftCompare cmp (Just x) (Just y) = cmp x y

instance Show1 Maybe where
  liftShowsPrec _ _ _ Nothing = showString "Nothing"
  liftShowsPrec one _ precedence (Just x) = showsUnaryWith one "Just" precedence x

instance Eq1 NonEmpty where
  liftEq eq (x :| xs) (y :| ys) = eq x y && liftEq eq xs ys

instance Ord1 NonEmpty where
  liftCompare cmp (x :| xs) (y :| ys) = cmp x y <> liftCompare cmp xs ys

instance Show1 NonEmpty where
  liftShowsPrec one several precedence (x :| xs) =
    showParen (precedence > 5) (one 6 x . showString " :| " . several xs)

instance Eq1 Identity where
  liftEq eq (Identity x) (Identity y) = eq x y

instance Ord1 Identity where
  liftCompare cmp (Identity x) (Identity y) = cmp x y

instance Show1 Identity where
  liftShowsPrec one _ precedence (Identity x) = showsUnaryWith one "Identity" precedence x

instance Eq1 Solo where
  liftEq eq (MkSolo x) (MkSolo y) = eq x y

instance Ord1 Solo where
  liftCompare cmp (MkSolo x) (MkSolo y) = cmp x y

instance Show1 Solo where
  liftShowsPrec one _ precedence (MkSolo x) = showsUnaryWith one "MkSolo" precedence x

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Eq2 (,) where
  liftEq2 eqA eqB (a, b) (a', b') = eqA a a' && eqB b b'

instance Ord2 (,) where
  liftCompare2 cmpA cmpB (a, b) (a', b') = cmpA a a' <> cmpB b b'

instance Show2 (,) where
  liftShowsPrec2 oneA _ oneB _ _ (a, b) = showParen True (oneA 0 a . showChar ',' . oneB 0 b)

instance Eq2 Either where
  liftEq2 eq _ (Left x) (Left y) = eq x y
  liftEq2 _ eq (Right x) (Right y) = eq x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 cmp _ (Left x) (Left y) = cmp x y
  liftCompare2 _ _ (Left _) (Right _) = LT
  liftCompare2 _ _ (Right _) (Left _) = GT
  liftCompare2 _ cmp (Right x) (Right y) = cmp x y

instance Show2 Either where
  liftShowsPrec2 oneA _ oneB _ precedence =
    either (showsUnaryWith oneA "Left" precedence) (showsUnaryWith oneB "Right" precedence)

instance Eq2 Const where
  liftEq2 eq _ (Const x) (Const y) = eq x y

instance Ord2 Const where
  liftCompare2 cmp _ (Const x) (Const y) = cmp x y

instance Show2 Const where
  liftShowsPrec2 one _ _ _ precedence (Const x) = showsUnaryWith one "Const" precedence x

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Eq a => Eq1 (Either a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Either a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Either a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Eq a => Eq1 (Const a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Const a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Const a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList
