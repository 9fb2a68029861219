#!/usr/bin/env bats
# Small projects that Coq must accept, each with the standings that `audit` must give. See tests/tools/faults.

setup() {
    hs2coq=${HS2COQ:-$BATS_TEST_DIRNAME/../build/bin/hs2coq}
    export HS2COQ_CACHE=${HS2COQ_CACHE:-$BATS_SUITE_TMPDIR/cache}
    cd "$BATS_TEST_DIRNAME" || return
}

@test "the projects of tests/faults/core build, with their standings" {
    tools/faults "$hs2coq" faults/core
}
