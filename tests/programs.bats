#!/usr/bin/env bats
# Whole programs, with no edits: Coq must compute the `result` that GHC does.

load common

setup() {
    cd "$BATS_TEST_DIRNAME" || return
}

@test "the expected values are GHC's" {
    tools/expected --check programs
}

@test "Coq computes GHC's values for tests/programs" {
    tools/cases "$hs2coq" "" programs
}

@test "Coq computes GHC's values for generated programs" {
    generator/compare.py "$hs2coq" --kinds plain,careless,failures --count 60
}

@test "Coq computes GHC's values for generated instances of base's classes" {
    generator/compare.py "$hs2coq" --kinds overrides --count 20
}
