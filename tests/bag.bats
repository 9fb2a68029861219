#!/usr/bin/env bats
# GHC's own GHC.Data.Bag, unchanged and with no edits. Its source is not ours, so it comes from the corpus.

load common
load corpus

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp "${corpus:?}/ghc/GHC/Data/Bag.hs" .
}

@test "Bag builds alone, and at least 25 of its 33 functions are definitions that compute" {
    "$hs2coq" build
    sed -n '/^module/,/) where/p' Bag.hs | grep -oE '\b[a-z]\w*Bag\w*|bagToList' >exported
    [ "$(wc -l <exported)" -eq 33 ]
    grep -oP '(Definition|Fixpoint) \K\w+' _hs2coq/coq/GHC/Data/Bag.v | grep -xFf exported >defined
    [ "$(wc -l <defined)" -ge 25 ]

    cp "$BATS_TEST_DIRNAME/bag/BagValues.v" .
    "$hs2coq" build
    [ "$(grep -owFf defined BagValues.v | sort -u | wc -l)" -ge 25 ]
}

@test "Bag's functions agree with those on lists, by proofs without axioms" {
    # The Foldable instance takes foldl' from GHC's own prelude.
    cp "$corpus/ghc/GHC/Prelude.hs" "$BATS_TEST_DIRNAME/bag/BagProofs.v" .
    "$hs2coq" build
    [ "$(grep -cP '^Theorem \w*[bB]ag\w*_spec' BagProofs.v)" -ge 19 ]
    "$BATS_TEST_DIRNAME/tools/closed" "$hs2coq" BagProofs.v
}
