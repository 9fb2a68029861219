#!/usr/bin/env bats
# What the real coqc opens, by strace, against the key.

load ../common
load ../service/tracing

@test "in every script of tests/faults, coqc reads only what is in the key" {
    trace_coqc
    for folder in service discovery; do
        "$tests/tools/faults" "$hs2coq" "$tests/faults/$folder"
    done
    read_only_what_is_keyed 40
}
