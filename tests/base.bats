#!/usr/bin/env bats
# The base library: its names, shapes and axioms, and its values against GHC's.

load common

setup_file() {
    export base=$BATS_TEST_DIRNAME/../translate/base
    export inputs=$BATS_TEST_DIRNAME/base
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# Prints the Coq name of every module of the library that has a Coq file.
coq_modules() {
    (cd "$base" && find . -name '*.hs' -o -name '*.v' ! -name '*amble.v') | sed 's|^\./||; s|\.[a-z]*$||' |
        grep -v -e ^_hs2coq/ -e ^libraries/ | sort -u | while read -r path; do
        grep -qs '^skip module' "$base/$path.edits" || echo "${path//\//.}"
    done | sed s/Semigroup.Internal/SemigroupInternal/
}

@test "every name that existing proofs use resolves" {
    "$inputs/names.py" >Names.v
    [ "$(grep -c ^Goal Names.v)" -gt 2000 ]
    "$hs2coq" build
}

@test "definitions unfold as existing proofs expect, and leave room for large types" {
    cp "$inputs/Shapes.v" "$inputs/Universes.v" .
    "$hs2coq" build
}

@test "hand-written functions take the arguments that translated ones would" {
    "$inputs/binders.py" "$base" .
    [ "$(grep -c ^Definition Binders.v)" -gt 20 ]
    "$hs2coq" build
}

@test "every function computes what GHC's does" {
    "$inputs/compare.py" "$hs2coq"
}

@test "what is left out has GHC's type" {
    "$inputs/left_out.py" "$base" .
    [ "$(cat Claims.*.hs | grep -c '^claim.* ::')" -gt 250 ]
    ghc -v0 -w -fno-code Claims.*.hs
}

@test "what is left out becomes an axiom with a reason" {
    cat >Outside.hs <<'END'
module Outside where
import Control.Concurrent
import Control.Monad.ST
import Data.STRef
import Text.Printf
greet :: IO ()
greet = putStrLn "hello"
half :: Double -> Double
half x = x / 2
parse :: String -> Double
parse = read
counted :: Int
counted = runST (newSTRef 0 >>= readSTRef)
label :: Int -> String
label = printf "%d"
data Server = Server (MVar Int) Int
fine :: Server -> Int
fine (Server _ port) = port
END
    "$hs2coq" build --verbose 2>warnings
    for name in greet half parse counted label; do
        grep -q "^Axiom $name " _hs2coq/coq/Outside.v
        grep -q "warning: .*$name" warnings
    done
    grep -q "Definition fine " _hs2coq/coq/Outside.v
}

@test "both spellings of the support modules come with generated code" {
    printf '%s\n' 'module Loop where' 'data T = A Int | B' 'newtype U = U T' \
        'f :: Int -> Int' 'f n = if n < 1 then 0 else f (n - 1)' >Loop.hs
    echo '#[global] Instance u : HsToRocq.Err.Default U := HsToRocq.Err.Build_Default _ (Mk_U B).' >Loop.midamble.v
    echo 'Require Import Loop. Goal f = f.
          unfold f. progress unfold HsToRocq.DeferredFix.deferredFix1. Abort.' >Use.v
    "$hs2coq" build
}

@test "a comparison of pointers computes, even through unsafeCoerce" {
    cat >Pointers.hs <<'END'
{-# LANGUAGE MagicHash #-}
module Pointers where
import GHC.Exts
import Unsafe.Coerce
same :: a -> b -> Bool
same x y = isTrue# (unsafeCoerce reallyUnsafePtrEquality# x y)
END
    echo 'Require Pointers. Goal Pointers.same 1 tt = false. reflexivity. Qed.' >Use.v
    "$hs2coq" build --total
}

@test "the library builds without warnings, and coqchk finds only the documented axioms" {
    echo "Require $(coq_modules | xargs)." >Everything.v
    "$hs2coq" build 2>messages
    run grep -i warning messages
    [ "$status" -eq 1 ]
    { "$hs2coq" coqflags && coq_modules | sed 's/^/-norec /'; } | xargs coqchk -silent -o >report 2>&1
    sed -n '/^\* Axioms/,/^\* /p' report | awk '/^ +[A-Z]/ && $1 !~ /^Coq\./ { print $1 }' | sort >axioms
    printf '%s\n' HsToRocq.DeferredFix.deferredFix HsToRocq.DeferredFix.deferredFix_eq_on | diff - axioms
}
