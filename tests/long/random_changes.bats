#!/usr/bin/env bats
# 20,000 random steps, with kills, outside libraries and git's operations. Each must end as a clean build does.

load ../common

# steps COUNT SEEDS [OPTION...]: that many steps from each seed.
steps() {
    xargs -n 1 -P "${JOBS:-1}" "$tests/service/random_changes.py" "$hs2coq" "${@:3}" --steps "$1" --seed <<<"$2"
}

@test "19,500 random steps equal a clean build, with a stand-in for coqc" {
    steps 1950 "$(seq 2 11)"
}

@test "500 random steps equal a clean build, with the real coqc" {
    steps 250 "101 102" --real
}
