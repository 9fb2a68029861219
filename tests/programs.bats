#!/usr/bin/env bats
# Whole programs, with no edits: Coq must compute the `result` that GHC does.

setup() {
    hs2coq=${HS2COQ:-$BATS_TEST_DIRNAME/../build/bin/hs2coq}
    export HS2COQ_CACHE=${HS2COQ_CACHE:-$BATS_SUITE_TMPDIR/cache}
    cd "$BATS_TEST_DIRNAME" || return
}

@test "the expected values are GHC's" {
    tools/expected --check programs
}

@test "Coq computes GHC's values for tests/programs" {
    tools/cases "$hs2coq" "" programs
}

@test "Coq computes GHC's values for generated programs" {
    generator/compare.py "$hs2coq" --count 80
}
