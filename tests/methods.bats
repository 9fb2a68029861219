#!/usr/bin/env bats
# An instance's own definition of a method that no dictionary holds.

load common

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    cp "$BATS_TEST_DIRNAME"/methods/* .
    printf '[project]\nrecursion = reject\n' >hs2coq.ini
    "$hs2coq" build 2>messages || { cat messages && false; }
    "$hs2coq" audit >standings
}

setup() {
    cd "$BATS_FILE_TMPDIR" || return
}

@test "callers get it through functions, recursion, instances and modules" {
    values=$(ghc -w -ignore-dot-ghci -e result Kept.hs | tr , ';')
    echo "From Coq Require Import ZArith List. Require Kept. Import ListNotations.
          Goal Kept.result = $values%Z. Proof. lazy. reflexivity. Qed." >"$BATS_TEST_TMPDIR/Values.v"
    "$hs2coq" coqflags | xargs coqc "$BATS_TEST_TMPDIR/Values.v"
    run grep '^Kept.hs' messages
    [ "$status" -eq 1 ]
}

@test "a caller that cannot get it has a warning and is not total" {
    mapfile -t names < <(grep -o 'lost[A-Z]\w*' Lost.hs | sort -u)
    for name in "${names[@]}"; do
        grep -E "warning: .$name. may not have Haskell's value: .* own " messages
        grep -P "^(?!total)\w+\tLost\.$name\t" standings
    done
    [ "$(grep -c warning: messages)" -eq 5 ]
    [ "$(grep -cP '^total\tLost\.fine' standings)" -eq 2 ]
}

@test "a call at a regular instance, or at a type variable, keeps the usual name" {
    for name in Foldable.sum Foldable.maximum Foldable.elem Foldable.product Foldable.foldMap Real.stimes 'Real.^'; do
        grep -qF "$name" _hs2coq/coq/Plain.v
    done
    run grep -E 'Exact|Fractions' _hs2coq/coq/Plain.v
    [ "$status" -eq 1 ]
}
