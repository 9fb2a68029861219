#!/usr/bin/env bats
# The translator's checks of its own work: the lint, Coq's comparison of the two renderings, and --dump-after.
# checks/faulty.c puts in the faults that they must catch.

bats_require_minimum_version 1.5.0
load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp "$BATS_TEST_DIRNAME/checks/Twins.hs" .
}

# Its results must not reach a cache that others use.
faulty() {
    FAULT=$1 HS2COQ_CACHE=$BATS_TEST_TMPDIR/cache "$(dirname "$hs2coq")/../faulty/bin/hs2coq" "${@:2}"
}

@test "the lint names the pass that breaks a scope, a type or evidence, or that should only analyse" {
    faulty none translate Twins.hs
    run -1 faulty scope translate Twins.hs
    [[ $output == *'after the pass `endless`, in `twice`: `x` is out of scope'* ]]
    run -1 faulty type translate Twins.hs
    [[ $output == *'after the pass `endless`, in `twice`: `a` does not match `Char`'* ]]
    run -1 faulty evidence translate Twins.hs
    [[ $output == *'after the pass `endless`, in `twice`: nothing provides `Num a`'* ]]
    run -1 faulty meddle translate Twins.hs
    [[ $output == *'after the pass `model`, in `twice`: an analysis has changed a term'* ]]
    HS2COQ_LINT='' faulty scope translate Twins.hs
}

@test "the base library passes the lint" {
    cp -r "${tests:?}/../translate/base" base
    cd base
    HS2COQ_BASE=$PWD "$hs2coq" build --no-coq --no-cache
}

@test "--verify catches a dictionary that Coq guesses wrongly, and goes on past a copy that Coq rejects" {
    run -1 faulty guess,copy build --verify
    [[ $output == *'Twins.hs:8:1: warning: cannot confirm the types and instances of `first`: with all'* ]]
    [[ $output == *'Twins.hs:11:1: error: in `both`, Coq infers another type or instance than Haskell does'* ]]
    [[ $output == *'Coq confirms the types and instances of 1 definition'* ]]
    faulty guess build
}

@test "--dump-after shows each pass, with types" {
    run -0 "$hs2coq" translate --dump-after=help
    [[ ${lines[0]} == parse* && ${lines[-1]} == interface* ]]
    for line in "${lines[@]}"; do
        "$hs2coq" translate --dump-after="${line%%[[:space:]]*}" Twins.hs >dump
        grep -q twice dump
    done
    "$hs2coq" translate --dump-after=elaborate Twins.hs | grep -F 'given Has Integer e'
    run -2 "$hs2coq" translate --dump-after=nothing Twins.hs
}

@test "docs/architecture.md lists the passes in their order" {
    diff <("$hs2coq" translate --dump-after=help | awk '{ print $1, $2 }') \
        <(awk -F '[|` ]+' '$3 == "rewrites" || $3 == "analyses" { print $2, $3 }' \
            "$BATS_TEST_DIRNAME/../docs/architecture.md")
}

@test "the lint changes no output, though under it even small modules are made compact" {
    for source in "$tests"/programs/[A-D]*.hs; do
        diff <("$hs2coq" translate --permissive "$source" 2>&1) \
            <(HS2COQ_LINT='' "$hs2coq" translate --permissive "$source" 2>&1)
    done
}
