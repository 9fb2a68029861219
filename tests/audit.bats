#!/usr/bin/env bats
# `hs2coq audit` against what Coq itself finds that a definition rests on.

load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

@test "audit follows an axiom along every route, as Print Assumptions does" {
    cp "$BATS_TEST_DIRNAME"/audit/project/* .
    "$hs2coq" build
    "$BATS_TEST_DIRNAME/audit/assumptions.py" --both-ways "$hs2coq"

    "$hs2coq" audit | cut -f 1,2 | grep -E '\.(total|partial|deferred|axiom)[A-Z]' >named
    [ "$(wc -l <named)" -eq 29 ]
    run grep -vP '^(\w+)\t\w+\.\1[A-Z]' named
    [ "$output" = "" ]
}

@test "nothing that audit trusts in the test programs rests on an axiom" {
    cp "$BATS_TEST_DIRNAME"/programs/*hs .
    "$hs2coq" build
    "$BATS_TEST_DIRNAME/audit/assumptions.py" "$hs2coq"
}
