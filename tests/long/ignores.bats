#!/usr/bin/env bats
# Many random trees against git.

load ../common

@test "on 1,000 random trees, the files found are those that git lists" {
    "$tests/service/random_ignores.py" "$hs2coq" --seed 1000 --trees 1000
}
