#!/usr/bin/env bats
# How transformers and mtl are put together. Their values and lemmas are tested in libraries/.

load common

setup() {
    libraries=$BATS_TEST_DIRNAME/../translate/base/libraries
    cd "$BATS_TEST_TMPDIR" || return
    cat >Count.hs <<'EOF'
module Count where
import Control.Monad.State
tick :: State Int Int
tick = do { n <- get; put (n + 1); modify (* 2); return n }
EOF
}

write_stack() {
    cat >Stack.hs <<'EOF'
module Stack where
import Control.Monad.State.Class
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.State.Strict (StateT)
first :: MaybeT (StateT [Int] Maybe) Int
first = do { x : _ <- get; return x }
EOF
}

@test "a program that uses only State has Coq check no other transformer" {
    "$hs2coq" build --total
    diff <(cd _hs2coq/base && find . -name '*.vo' | grep -E 'Mtl|Transformers|Monad/(Trans|[A-Za-z]+/Class)' | sort) - <<'EOF'
./Control/Monad/State/Class.vo
./Control/Monad/Trans/Class.vo
./Control/Monad/Trans/State/Lazy.vo
EOF
}

@test "translate finds the instances of a companion" {
    write_stack
    "$hs2coq" translate Stack.hs >Stack.out
    grep -q '^Require HsToCoq.Mtl.Maybe' Stack.out
}

@test "mtl and its lifting instances work with another transformers" {
    write_stack
    cp -r "$libraries/transformers" real
    rm -r real/Proofs real/Control/Monad/Trans/{Error,List}.hs real/HsToCoq/Transformers/Error.hs
    printf '%s\n' 'name: transformers' 'library' '  include-dirs: .' >real/transformers.cabal
    printf '%s\n' '[project]' 'packages = real' >hs2coq.ini
    "$hs2coq" build --no-coq
    "$hs2coq" audit >standings
    grep -qP '^total\tStack.first\t' standings
    run grep 'our model of transformers' standings
    [ "$status" -eq 1 ]
}

@test "a module of the project with a transformer's name leaves the others alone" {
    mkdir -p Control/Monad/Trans
    printf '%s\n' 'module Control.Monad.Trans.Maybe where' 'import Control.Monad.State' >Control/Monad/Trans/Maybe.hs
    "$hs2coq" build --no-coq
    "$hs2coq" audit | grep -qP '^total\tCount.tick\t'
}

@test "two names that every version exports are still ambiguous" {
    printf '%s\n' 'module Twice where' 'import Control.Monad.State' 'import Control.Monad (when)' 'when = ()' \
        'used = when' >Twice.hs
    run "$hs2coq" build --no-coq
    [ "$status" -eq 1 ]
    [[ $output == *'`when` is ambiguous'* ]]
}

@test "the lemmas about each strict transformer are those about the lazy one" {
    local count=0 lazy
    while read -r lazy; do
        diff <(sed 's/\.Lazy\b/.Strict/g' "$lazy") "${lazy%Lazy.v}Strict.v"
        count=$((count + 1))
    done < <(find "$libraries"/{mtl,transformers}/Proofs -name Lazy.v)
    [ "$count" -eq 6 ]
}
