#!/usr/bin/env bats
# What hs-to-coq's projects ask of edits and of `hs2coq translate`, with no setting. sanitized

load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

write() {
    printf '%s\n' "${@:2}" >"$1"
}

# Builds the project, and allows no warning.
build_cleanly() {
    run "$hs2coq" build
    echo "$output"
    [ "$status" -eq 0 ]
    [[ $output != *warning* ]]
}

lacks() {
    ! grep -E "$@"
}

@test "an edit may be repeated under each spelling of its module" {
    write Lamp.hs 'module Lamp where' 'data Lamp a = Lamp a'
    write edits 'skip Data.Bits.popCount' 'skip GHC.Internal.Bits.popCount' 'skip GHC.Internal.Data.Bits.popCount' \
        'universe polymorphic Lamp.Lamp' 'universe cumulative Lamp.Lamp'
    "$hs2coq" translate -e edits Lamp.hs >Lamp.out 2>messages
    [ ! -s messages ]
    grep -q 'polymorphic, cumulative' Lamp.out
}

@test "a repeat gets a warning if it says the same, and is an error if not" {
    write Lamp.hs 'module Lamp where' 'on = True' 'off = False'
    write edits 'skip Lamp.on' 'skip  Lamp.on # Again.' 'redefine Definition Lamp.off := tt.' \
        'redefine Definition Lamp.off :=' '  tt.'
    "$hs2coq" translate -e edits Lamp.hs 2>messages
    grep -q '^edits:2:1: warning: this `skip` for `Lamp.on` repeats line 1' messages
    grep -q '^edits:4:1: warning: .* repeats line 3' messages
    echo 'redefine Definition Lamp.off := true.' >>edits
    run "$hs2coq" translate -e edits Lamp.hs
    [ "$status" -eq 1 ]
    [[ $output == *'edits:6:1: error: duplicate `redefine`'* ]]
}

@test "an instance of a class that Coq lacks is skipped with a warning, even under --strict" {
    cat >Tag.hs <<'END'
{-# LANGUAGE TypeFamilies #-}
module Tag where
import Control.Exception
import Control.Monad.Fix
import Data.Data
import Data.Functor.Classes
import Data.Type.Equality
import Foreign.Storable
import GHC.Exts
import Text.Read
newtype Tag = Tag Int
newtype Box a = Box a
instance Read Tag where readsPrec _ _ = []
instance Read a => Read (Box a) where
  readPrec = parens $ prec 10 $ do { Ident "Box" <- lexP; Box <$> readPrec }
  readListPrec = readListPrecDefault
newtype Size = Size Double
instance Read Size where readPrec = Size <$> readPrec
instance Show Tag where show _ = "tag"
instance Exception Tag
instance Storable Tag where { sizeOf _ = 8; alignment _ = 8 }
instance IsList Tag where { type Item Tag = Int; fromList = Tag . sum; toList (Tag n) = [n] }
instance Data Tag where
  gfoldl f z (Tag n) = z Tag `f` n
  gunfold k z c = case constrIndex c of _ -> k (z Tag)
  toConstr _ = error "toConstr"
  dataTypeOf _ = mkNoRepType "Tag"
instance Read1 Box where liftReadsPrec rp rl = readsData (readsUnaryWith rp "Box" Box)
instance Functor Box where fmap f (Box x) = Box (f x)
instance Applicative Box where { pure = Box; Box f <*> Box x = Box (f x) }
instance Monad Box where Box x >>= k = k x
instance MonadFix Box where mfix f = Box (fix (\x -> case f x of Box y -> y))
END
    write skips 'skip module GHC.Show'
    "$hs2coq" translate --strict -e skips -o out Tag.hs 2>messages
    for class in Read Data Read1 MonadFix Storable Exception IsList; do
        grep -q "warning: \`instance $class .* is skipped" messages
    done
    grep -q 'warning: `instance Show Tag` is skipped: .* GHC.Show is skipped by an edit' messages
    rm Tag.hs
    build_cleanly
}

@test "a bare name in an edit's Coq is the module's own" {
    cat >Tally.hs <<'END'
module Tally where
data Tally = O | Notch Tally
user :: Tally -> Tally
user = Notch
twice :: Bool -> Bool
twice x = not x
(.|.) :: Bool -> Bool -> Bool
x .|. y = if x then x else y
END
    cat >edits <<'END'
add Tally Definition Tally.blank (t : Tally) : bool := match t with | O => true | _ => false end.
add Tally Fixpoint Tally.depth (t : Tally) : nat := match t with | Notch u => Datatypes.S (Tally.depth u) | _ => 0 end.
add Tally Lemma depth_refl (t : Tally) : depth t = depth t. Proof. reflexivity. Qed.
add Tally Definition early : Tally := Tally.late.
add Tally Definition late : Tally := O.
order Tally.depth Tally.user
order depth_refl Tally.user
order early user
in Tally.twice rewrite forall x, negb x = x .|. x
END
    write Facts.v 'Require Import Tally.' 'Goal blank O = true /\ twice true = true. now split. Qed.'
    build_cleanly
    grep -q 'op_zizbzi__ x x' _hs2coq/coq/Tally.v
}

@test "a bare name that means something from outside makes no cycle" {
    write Loop.hs 'module Loop where' 'import Prelude (Bool)' 'first, negb :: Bool -> Bool' 'first x = x' 'negb = first'
    write edits 'redefine Definition Loop.first (x : bool) : bool := negb x.'
    write Facts.v 'Require Loop.' 'Goal Loop.negb true = false. reflexivity. Qed.'
    build_cleanly
}

@test "an invariant takes bare names, and says when it has no effect" {
    cat >Pile.hs <<'END'
module Pile where
data Pile = MkPile [Bool]
start :: Pile
start = MkPile []
sound :: [Bool] -> Bool
sound [] = True
sound _ = False
END
    cat >edits <<'END'
promote Pile.sound
obligations Pile.start reflexivity
add invariant { module = Pile, qid = Pile.Pile, tyVars = [], constructor = MkPile, useSigmaType = [Pile.start], invariant = Definition Sound (p : RawPile) : Prop := match p with | MkPile_Raw xs => sound xs = true end. }
END
    write Facts.v 'Require Import Pile.' 'Goal projT1 start = MkPile_Raw nil. reflexivity. Qed.'
    build_cleanly
    sed -i 's/\[Pile.start\]/[]/' edits
    "$hs2coq" translate -e edits Pile.hs 2>&1 | grep -q '^edits:3:1: warning: .* `useSigmaType` is empty'
}

@test "one source can be translated under two names, in either order" {
    write Unit.hs 'module Unit where' 'unit = True'
    write Trip.hs 'module Trip where' 'import Unit' 'trip = unit'
    write renamed 'rename module Unit UnitB'
    "$hs2coq" translate -N -o one Unit.hs
    "$hs2coq" translate -N -o one -e renamed Unit.hs
    "$hs2coq" translate -N -o two -e renamed Unit.hs
    "$hs2coq" translate -N --iface-dir two Trip.hs | grep -qx 'Require UnitB.'
    "$hs2coq" translate -N -o two Unit.hs
    rm Unit.hs
    for folder in one two; do
        "$hs2coq" translate -N --iface-dir "$folder" Trip.hs | grep -qx 'Require Unit.'
        "$hs2coq" translate -N --iface-dir "$folder" -e renamed Trip.hs | grep -qx 'Require UnitB.'
    done
}

@test "edits give the names, fixities and types of a missing module" {
    cat >Near.hs <<'END'
module Near where
import Far.Away
import Far.Gone
ok :: Bool -> Bool
ok x = x %% x %% x
mixed x y z = x ## y %% z
pass :: Token -> Token
pass t = t
weigh t = weight t + 1
END
    cat >edits <<'END'
skip module Far.Away
skip module Far.Gone
declare Far.Away infixr 3 %%
declare Far.Away infixr 2 ## # Looser.
declare Far.Away (%%), (##) :: Bool -> Bool -> Bool
declare Far.Away weight :: Token -> Integer
declare Far.Away unused :: NotInScope
rename value Far.Away.%% = andb
rename value Far.Away.op_zhzh__ = orb
rename type Far.Away.Token = nat
rename value Far.Away.weight = Coq.ZArith.BinInt.Z.of_nat
END
    write Facts.v 'Require Import ZArith Near.' 'Check pass : nat -> nat.' \
        'Goal forall x y z, mixed x y z = orb x (andb y z) /\ weigh 2 = 3%Z. now split. Qed.'
    build_cleanly
    "$hs2coq" build --total
    "$hs2coq" translate --strict -e edits Near.hs >/dev/null
    echo 'wrong = () %% True' >>Near.hs
    run "$hs2coq" translate --strict -e edits Near.hs
    [ "$status" -eq 1 ]
    echo 'declare Far.Away f x = x' >>edits
    "$hs2coq" translate -e edits Near.hs 2>&1 | grep -q '^edits:12:1: error: expected a signature or a fixity'
}

@test "skip module drops only the Require, where another import loads the module" {
    write Lib.hs 'module Lib where' 'weight = True'
    write Mid.hs 'module Mid where' 'import Lib' 'heavy = weight'
    write Top.hs 'module Top where' 'import Lib' 'import Mid' 'top = weight'
    write Lone.hs 'module Lone where' 'import Lib' 'lone :: Bool' 'lone = weight'
    write Top.edits 'skip module Lib'
    cp Top.edits Lone.edits
    write Facts.v 'Require Top.' 'Goal Top.top = true. reflexivity. Qed.'
    "$hs2coq" build 2>messages
    lacks 'Require Lib' _hs2coq/coq/Top.v
    grep -q '`lone` is an axiom: .* Lib is skipped by an edit' messages
    "$hs2coq" translate -N -e Top.edits Top.hs | tail -n +2 | diff - _hs2coq/coq/Top.v
    "$hs2coq" translate -e Top.edits -o out Top.hs
    [ ! -e out/Lib.v ]
}

@test "translate advises -i for a missing module" {
    write Near.hs 'module Near where' 'import Far'
    "$hs2coq" translate Near.hs 2>&1 | grep -q 'name the folder of its source with `-i`'
}

@test "a field goes with the constructors that have it" {
    write Lamp.hs 'module Lamp where' 'data Lamp = Off | Dimmed { level, warm :: Bool } | On { warm :: Bool }'
    write edits 'skip constructor Lamp.Dimmed'
    write Facts.v 'Require Import Lamp.' 'Check warm.' 'Fail Check level.'
    build_cleanly
}

@test "a partial accessor does not hide a preamble's own GHC.Base" {
    write Lamp.hs 'module Lamp where' 'data Lamp = Off | Dimmed { level :: Bool }'
    write edits 'skip module GHC.Err' 'skip Lamp.Default__Lamp'
    write preamble 'Require Import Coq.Strings.String.' 'Module GHC.' \
        'Module Base. Definition hs_string__ (s : string) := s. End Base.' \
        'Module Err. Definition error (_ : string) := false. End Err.' 'End GHC.'
    "$hs2coq" translate -e edits -p preamble -o . Lamp.hs
    coqc Lamp.v
}

@test "polykinds reaches the functions and instances over its type" {
    cat >App.hs <<'END'
{-# LANGUAGE DeriveFunctor, PolyKinds, UndecidableInstances #-}
module App where
newtype Ap f x = Ap (f x) deriving Functor
newtype AtBool g = AtBool (g Bool)
sample :: Ap AtBool Maybe
sample = Ap (AtBool (Just True))
class Sized a where
  size, twice :: a -> Int
instance Sized (Ap f x) where
  size _ = 1
  twice a = size a + size a
open :: Ap f x -> f x
open (Ap y) = y
inferred (Ap y) = y
again :: Ap f x -> Ap f x
again a = Ap (open a)
count :: [Ap f x] -> Int
count [] = 0
count (a : as) = size a + count as
plain :: f x -> f x
plain y = y
fixed, fixedToo :: Ap f x -> f x
fixed a = plain (open a)
fixedToo a = fixed a
none :: Int
none = count []
END
    cat >User.hs <<'END'
module User where
import App
opened = (open (again sample), inferred sample, fixedToo (fmap not (Ap [True])))
total :: Int
total = twice sample + count [sample] + none
passed :: Ap g y -> g y
passed = open
END
    cat >App.edits <<'END'
polykinds App.Ap k
data kinds App.Ap (k -> Type), k
redefine Definition App.Sized__Ap_twice {k : Type} {f : k -> Type} {x : k} (a : App.Ap f x) : GHC.Num.Int :=
  #5 GHC.Num.* App.Sized__Ap_size a.
END
    cat >Facts.v <<'END'
Require Import ZArith App User.
Goal True.
  pose (@open nat (fun _ => bool) 3). pose (@again nat). pose (@count nat). pose (@inferred nat). pose (@passed nat).
  pose (@App.Sized__Ap_size nat (fun _ => bool) 3). pose (@fixed list bool). pose (@fixedToo list bool).
Abort.
Goal total = 6%Z /\ snd opened = cons false nil. now split. Qed.
END
    build_cleanly
    "$hs2coq" build --total
    grep -q 'Sized__Ap_size {inst_k : Type} {inst_f : inst_k -> Type}' _hs2coq/coq/App.v
}
