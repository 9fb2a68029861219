#!/usr/bin/env bats
# The manual's examples and tutorial, and the library of laws that they use.

load common

setup() {
    docs=$BATS_TEST_DIRNAME/../docs
    cd "$BATS_TEST_TMPDIR" || return
}

teardown() {
    # The tutorial starts a daemon, which a failure would leave running.
    "$hs2coq" stop >/dev/null 2>&1 || true
}

# check_example FOLDER PROOFS: all its definitions are total, and its theorems need no axiom.
check_example() {
    find "$docs/examples/$1" -maxdepth 1 -type f -exec cp {} . \;
    "$hs2coq" build --total --proved
    "$BATS_TEST_DIRNAME/tools/closed" "$hs2coq" "$2"
    # Each theorem is listed, with nothing under it.
    diff <("$hs2coq" theorems "$2") \
        <(grep -oP '^\s*(Theorem|Lemma|Corollary|Example|#\[global\] Instance) \K\w+' "$2" | sed "s/^/proved\t${2%.v}./")
}

@test "example: a compiler for a stack machine is correct" {
    check_example stack-machine Correctness.v
}

@test "example: a Functor, Applicative and Monad are lawful" {
    check_example lawful-monad SearchLaws.v
}

@test "example: a multiset keeps its invariant" {
    check_example multiset MultisetProofs.v
}

@test "example: quicksort terminates and sorts" {
    check_example quicksort QuicksortProofs.v
}

@test "example: a stream is coinductive" {
    check_example stream StreamProofs.v
}

@test "example: an interpreter over a Map changes only what it assigns" {
    check_example interpreter InterpreterProofs.v
    [ "$(wc -l <InterpreterProofs.v)" -lt 40 ]
}

@test "a wrong compiler fails its proof" {
    cp "$docs"/examples/stack-machine/*.{hs,v} .
    sed -i 's/compile first ++ compile second/compile second ++ compile first/' Compiler.hs
    run "$hs2coq" build
    [ "$status" -eq 1 ]
    [[ $output == *Correctness.v:*error* ]]
}

@test "the laws, lemmas and tactics can be used, and need no axiom" {
    cp "$BATS_TEST_DIRNAME/laws/Laws.v" .
    "$hs2coq" build
    "$BATS_TEST_DIRNAME/tools/closed" "$hs2coq" Laws.v
}

@test "the tutorial's commands print what it shows" {
    PATH=$(dirname "$hs2coq"):$PATH "$BATS_TEST_DIRNAME/tools/transcript" "$docs/tutorial.md" 3>&-
}
