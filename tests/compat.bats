#!/usr/bin/env bats
# `compat = hs-to-coq`: the overlay on the base library, and moving a project over. long/compat.bats has its values.

load common

setup() {
    inputs=$BATS_TEST_DIRNAME/compat
    cd "$BATS_TEST_TMPDIR" || return
}

teardown() {
    "$hs2coq" stop >/dev/null 2>&1 || true
}

write() {
    printf '%s\n' "${@:2}" >"$1"
}

@test "lemmas, exports and definitions are as hs-to-coq's proofs expect" {
    cp "$inputs"/library/* .
    run "$hs2coq" build
    echo "$output"
    [ "$status" -eq 0 ]
    [[ $output != *warning* ]]
}

@test "a project moves over by the manual's steps" {
    cp -r "$inputs/queue" "$inputs/hs-to-coq" .
    cd queue
    PATH=$(dirname "$hs2coq"):$PATH "$BATS_TEST_DIRNAME/tools/transcript" "$BATS_TEST_DIRNAME/../docs/migrating.md"
    [ "$("$hs2coq" theorems QueueProofs | grep -c '^proved.QueueProofs')" -eq 4 ]
    grep -q "let 'pair top rest := Data.Queue.Pair.pop bs in" lib/Data/Queue.v
}

@test "the setting can be turned on and off under a daemon" {
    write Own.v 'Require Import GHC.Num.' 'Definition ours := @subtract.'
    "$(dirname "$hs2coq")/hs2coqd" watch --detach . 3>&-
    "$hs2coq" build
    write hs2coq.ini '[project]' 'compat = hs-to-coq'
    run "$hs2coq" build
    [[ $status -eq 1 && $output == *'subtract was not found'* ]]
    write hs2coq.ini '[project]' 'compat = none'
    "$hs2coq" build
    write hs2coq.ini '[project]' 'compat = coq'
    run "$hs2coq" build
    [[ $status -eq 2 && $output == *'expected `none` or `hs-to-coq`'* ]]
}

@test "import module writes in full a name that the module does not export" {
    write hs2coq.ini '[project]' 'compat = hs-to-coq'
    write Less.hs 'module Less where' 'less :: Int -> Int' 'less = subtract 1 . negate'
    write edits 'import module GHC.Num'
    "$hs2coq" build
    grep -q 'GHC.Num.subtract .* negate' _hs2coq/coq/Less.v
}

@test "init sets it only for a project that names hs-to-coq's base" {
    mkdir own old set own/base
    write own/_CoqProject '-Q base ""'
    write own/Makefile 'all: database/edits'
    write old/Makefile 'T.v: ; hs-to-coq -e ../../base/edits -p preamble.v T.hs'
    touch old/preamble.v
    cp old/Makefile set
    write set/hs2coq.ini '[project]'
    (cd own && "$hs2coq" init && "$hs2coq" init) >said
    grep -qx 'compat = none' own/hs2coq.ini
    [ "$(grep -c hs-to-coq said)" -eq 0 ]
    (cd old && "$hs2coq" init) | grep -q '^move preamble.v to module-edits/'
    grep -qx 'compat = hs-to-coq' old/hs2coq.ini
    (cd set && "$hs2coq" init) | grep -q '^add `compat = hs-to-coq`'
    [ "$(cat set/hs2coq.ini)" = '[project]' ]
}

@test "an overlay that no longer fits the library, or changes one part twice, is refused" {
    cp -r "$BATS_TEST_DIRNAME/../translate/base" base
    write A.hs 'module A where'
    printf '%s\n' '@@ replace gone' '@@ replace filter' >>base/overlays/hs-to-coq/GHC/List.hs.amend
    HS2COQ_BASE=base "$hs2coq" translate A.hs
    HS2COQ_BASE=base run "$hs2coq" translate --compat hs-to-coq A.hs
    [ "$status" -eq 2 ]
    [[ $output == *'List.hs.amend:'*'matches nothing in GHC/List.hs'*'cannot be combined'* ]]
}
