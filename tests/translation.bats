#!/usr/bin/env bats
# What cannot be translated: the file still compiles, and each gap is owned up to.
# It also runs sanitized, which puts every pass of the translator under ASan and UBSan.

load common

setup_file() {
    cp -r "$BATS_TEST_DIRNAME/translation" "$BATS_FILE_TMPDIR/project"
    cd "$BATS_FILE_TMPDIR/project" || return
    "$hs2coq" build --verbose 2>../build.log
    "$hs2coq" audit >../audit.tsv 2>/dev/null
}

# stands STANDING NAME...
stands() {
    local standing=$1 name
    shift
    for name; do
        grep -qP "^$standing\tFallbacks\\.$name(\t|$)" "$BATS_FILE_TMPDIR/audit.tsv" || {
            echo "$name is not $standing"
            return 1
        }
    done
}

@test "a type that Coq would refuse is opaque, and what matches it is an axiom" {
    stands axiom Fix Untyped Bush Report cata isNum pages
    grep -q 'Fallbacks.hs:12:9: warning: .Fix. is an axiom: .* not strictly positive' "$BATS_FILE_TMPDIR/build.log"
}

@test "missing modules, IO, floating point and cyclic values give axioms" {
    stands axiom puzzled viaPuzzled viaInferred greet bump average truncated ones knot rest outside
    stands axiom shownTwice Visits__Either__5_visits depth
}

@test "a definition whose type cannot be stated is skipped" {
    stands skipped Element first again title inferred same Pretty__Colour Eq___Report Visits__option__5 Ordered Chooser__op_Z8T__
}

@test "the neighbours of a gap are total" {
    stands total counted describe Container__list Eq___Colour sign doubled Ranked hostile "absurd'"
}

@test "partiality is passed on, and is an axiom only where no constraint can be added" {
    stands partial fromWord second third front Chooser__list_orElse
    stands axiom Chooser__list_choose never missingValue
}

@test "a gap in a superclass, an inferred type, a local signature or a promoted constructor costs only its owner" {
    stands skipped Measured merged Wrapping
    stands axiom narrowed viaUnmoved many Step__Nought__Next__Nought
    stands total secondOf unmoved Unmoved
}

@test "large mutual blocks and existentials over a monad compile, and a named default costs what needs it" {
    cd "$BATS_TEST_TMPDIR" || return
    {
        echo 'module Grammar where'
        for i in {0..59}; do
            echo "data T$i = L$i | A$i (Maybe T$(((i + 1) % 60))) T$(((i + 7) % 60)) | B$i T$(((i + 2) % 60)) [T$(((i + 31) % 60))]"
        done
    } >Grammar.hs
    printf '%s\n' '{-# LANGUAGE GADTs, MultiParamTypeClasses #-}' 'module Cells where' \
        'class Monad m => Reads r m a where fetch :: r -> m a' 'data Cell m a where Cell :: Reads r m a => r -> Cell m a' \
        'class HasCell m where fresh :: a -> m (Cell m a)' >Cells.hs
    printf '%s\n' '{-# LANGUAGE NamedDefaults #-}' 'module Named where' 'default Num (Word)' \
        'below :: Bool' 'below = 0 - 1 < 0' 'one :: Int' 'one = 1' >Named.hs
    "$hs2coq" build
    grep -q '^Universe T0__u\.$' _hs2coq/coq/Grammar.v
    "$hs2coq" audit >audit.tsv
    grep -qP '^total\tGrammar\.T59(\t|$)' audit.tsv
    grep -qP '^axiom\tCells\.Cell\t.*universes' audit.tsv
    grep -qP '^axiom\tNamed\.below\t.*named class' audit.tsv
    grep -qP '^total\tNamed\.one(\t|$)' audit.tsv
}

@test "a comment or another function changes nothing else in the Coq" {
    cd "$BATS_FILE_TMPDIR/project" || return
    cp _hs2coq/coq/Fallbacks.v ../before.v
    sed -i 's/^counted = count "abc"$/-- A comment.\ncounted = case "ab" of { [] -> 0; _ : s -> count s }/' Fallbacks.hs
    "$hs2coq" build --no-coq
    without_counted() { awk -v RS= '!/Definition counted /' "$1"; }
    diff <(without_counted ../before.v) <(without_counted _hs2coq/coq/Fallbacks.v)
    [ "$(cksum <../before.v)" != "$(cksum <_hs2coq/coq/Fallbacks.v)" ]
}

@test "with --no-base the output needs no library" {
    cd "$BATS_TEST_DIRNAME/standalone" || return
    "$hs2coq" translate --no-base -N -e edits -e renamings -p preamble.v -o "$BATS_TEST_TMPDIR" Plain.hs
    cd "$BATS_TEST_TMPDIR" || return
    echo 'Goal k (pair O (cons O nil)) <> None /\ head (map S (cons O nil)) = S O. now split. Qed.' >>Plain.v
    coqc Plain.v
}

@test "a type that an edit renames takes the instances of its new type" {
    cd "$BATS_TEST_TMPDIR" || return
    printf '%s\n' 'module Span where' 'import Data.Int' 'gap :: Int8 -> Int8 -> Int8' 'gap a b = max a b - min a b + 200' \
        'mean :: Double -> Double -> Double' 'mean a b = a + b' >Span.hs
    printf '%s\n' 'rename type GHC.Int.Int8 = GHC.Num.Int' 'skip module GHC.Int' 'rename type GHC.Types.Double = GHC.Num.Int' >edits
    echo 'Require Import ZArith Span. Goal (gap 1 5 = 204 /\ mean 1 2 = 3)%Z. now split. Qed.' >Check.v
    "$hs2coq" build
}

@test "a module whose only numbers are fractions compiles" {
    cd "$BATS_TEST_TMPDIR" || return
    printf '%s\n' 'module Half where' 'half :: Fractional a => a' 'half = 0.5' >Half.hs
    "$hs2coq" build --total
}

@test "valid Haskell that leans on missing modules is no error, and a dependency's type error is an axiom" {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir own library
    printf '%s\n' 'module Broken where' 'bad :: Int' 'bad = True' 'good :: Int' 'good = 1' >library/Broken.hs
    cd own
    printf '%s\n' '[project]' 'packages = ../library' >hs2coq.ini
    cat >Uses.hs <<'END'
module Uses where
import Broken
import qualified Lazy.State as Lazy
import qualified Lazy.Writer as Lazy
import qualified Strict.State as Strict
import qualified Strict.Writer as Strict
class Sized t where size :: t -> Int
instance Sized (Lazy.State s) where size _ = good
instance Sized (Strict.State s) where size _ = bad
END
    printf '%s\n' '{-# LANGUAGE PolyKinds, FunctionalDependencies #-}' 'module Kinded where' \
        'class Picks (p :: k) c | k c -> p' >Kinded.hs
    cat >Hidden.hs <<'END'
{-# LANGUAGE TemplateHaskell, TypeFamilies #-}
module Hidden where
import Prelude (Maybe (..))
import Compat (Monad (..))
import Control (Controls (..), Ring)
data Box a = Box a
instance Monad Box
data Wide v = Wide (Ring v)
data Wider v = Wider (Wide v)
unwrap :: Inner a -> Maybe a
unwrap _ = Nothing
END
    printf '%s\n' '{-# LANGUAGE TemplateHaskell #-}' 'module Spliced where' 'data Made = Made' 'makeEverything' >Spliced.hs
    printf '%s\n' 'module Trusts where' 'import Hidden' 'import Spliced' 'boxed :: Box Int' 'boxed = return 1' \
        'alike :: Bool' 'alike = Made == Made' >Trusts.hs
    printf '%s\n' 'module Kinds where' 'import Hidden' 'import Control' 'f :: Wider v -> v Int -> Int' 'f _ _ = 1' >Kinds.hs
    run "$hs2coq" build
    [ "$status" -eq 0 ]
    run "$hs2coq" build --no-coq --verbose Broken
    [[ $output == *'`bad` is an axiom: '*'type mismatch'* ]]
    cp ../library/Broken.hs .
    run "$hs2coq" build --no-coq
    [ "$status" -eq 1 ]
}

@test "a default method sees the variables of its signature" {
    cd "$BATS_TEST_TMPDIR" || return
    cat >Scoped.hs <<'END'
{-# LANGUAGE ScopedTypeVariables #-}
module Scoped where
class Pairs f where
  pairUp :: forall a b. f a -> b -> (f a, b)
  pairUp x y = let { again :: b; again = y } in (x, again)
instance Pairs Maybe
instance Pairs (Either e)
END
    echo 'Require Import Scoped. Goal pairUp (Some tt) true = (Some tt, true). reflexivity. Qed.' >Check.v
    "$hs2coq" build --total
}

@test "a class that is an operator brings its superclasses" {
    cd "$BATS_TEST_TMPDIR" || return
    cat >Inject.hs <<'END'
{-# LANGUAGE TypeOperators, MultiParamTypeClasses #-}
module Inject where
class (Functor f, Functor g) => f :<: g where inject :: f a -> g a
instance Maybe :<: [] where inject = maybe [] (: [])
negated :: f :<: g => f Bool -> g Bool
negated x = fmap not (inject x)
result :: [Bool]
result = negated (Just True)
END
    echo 'Require Import Inject. Goal result = cons false nil. reflexivity. Qed.' >Check.v
    "$hs2coq" build --total
}

@test "the README's proof checks" {
    cd "$BATS_TEST_TMPDIR" || return
    block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{//!p}" "$BATS_TEST_DIRNAME/../README.md"; }
    block haskell >Tree.hs
    block coq >TreeProofs.v
    "$hs2coq" build --total
    [ -f _hs2coq/coq/TreeProofs.vo ] || [ -f TreeProofs.vo ]
}

@test "every test program translates with no axiom for a definition" {
    cd "$BATS_TEST_TMPDIR" || return
    cp "$BATS_TEST_DIRNAME"/programs/*hs .
    "$hs2coq" build --no-coq --verbose 2>messages
    run grep -E 'warning: .* is (an axiom|skipped):' messages
    [ "$status" -eq 1 ]
}
