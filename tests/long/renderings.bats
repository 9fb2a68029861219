#!/usr/bin/env bats
# Coq must confirm every definition of these projects: no copy rejected, and none left without a verdict.

load ../common
load ../corpus

confirm() {
    cp -r "$1" "$BATS_TEST_TMPDIR/project"
    cd "$BATS_TEST_TMPDIR/project" || return
    rm -rf _hs2coq
    [[ -z $2 ]] || printf '[project]\n%s\n' "$2" >hs2coq.ini
    "$hs2coq" build --verify >log 2>&1 || { grep -A5 'error' log && false; }
    if grep -A5 'cannot confirm' log; then false; fi
    grep 'Coq confirms' log | sed 's/^/# /' >&3
    grep -q 'Coq confirms' log
}

@test "the test programs" {
    confirm "${tests:?}/programs" 'recursion = fuel'
}

@test "the base library" {
    HS2COQ_BASE=$BATS_TEST_TMPDIR/project confirm "$tests/../translate/base"
}

@test "a use of each value of the base library" {
    mkdir "$BATS_TEST_TMPDIR/every"
    cd "$BATS_TEST_TMPDIR/every"
    touch hs2coq.ini
    "$tests/checks/every_name.py" "$hs2coq" "$tests/../translate/base"
    confirm "$PWD"
}

@test "transformers" {
    confirm "${corpus:?}/transformers"
}

@test "containers" {
    confirm "$corpus/containers"
}
