#!/usr/bin/env bats
# Thousands of generated programs against GHC.

load ../common

@test "Coq computes GHC's values for 5,000 generated programs" {
    "$tests/generator/compare.py" "$hs2coq" --count 5000
}
