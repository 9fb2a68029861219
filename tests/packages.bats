#!/usr/bin/env bats
# Whole packages as they are, with no edits.

load common
load corpus

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp -r "${corpus:?}/containers" "$corpus/transformers" .
}

@test "every module of the corpus parses" {
    for package in "$corpus"/*/; do
        find "$package" -name '*.hs' -exec "$hs2coq" translate --parse-only -I "$package" {} +
    done
}

@test "transformers builds, with at least 90% of its functions defined" {
    cd transformers
    "$BATS_TEST_DIRNAME/tools/coverage" "$hs2coq" 90
}

@test "containers builds, with at least 80% of its functions defined" {
    cd containers
    "$BATS_TEST_DIRNAME/tools/coverage" "$hs2coq" 80
}

@test "a program on the real Data.Map, Data.Set and StateT computes GHC's values" {
    mkdir program
    cd program
    cp "$BATS_TEST_DIRNAME/packages/WordCount.hs" .
    printf '%s\n' '[project]' 'recursion = fuel' 'packages = ../containers ../transformers' >hs2coq.ini
    values=$(ghc -e 'putStrLn (Data.List.intercalate "; " (map show result))' WordCount.hs)
    printf '%s\n' 'Require Import ZArith List WordCount.' 'Import ListNotations.' \
        "Goal result = [$values]%Z." 'Proof. timeout 60 lazy. reflexivity. Qed.' >Check.v
    "$hs2coq" build
    "$hs2coq" audit 2>/dev/null | grep -P '\tWordCount.result\t.*converts to Word'
}
