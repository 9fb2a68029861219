#!/usr/bin/env bats
# Libraries that go far beyond Haskell 2010, from Debian's documentation packages. Coq must accept every module.

load ../common

# Their cabal files are not shipped, and some of those turn on CPP.
builds() {
    "${tests:?}/tools/corpus" "$BATS_TEST_TMPDIR" "libghc-$1-doc"
    cd "$BATS_TEST_TMPDIR/$1" || return
    grep -rlZ '^#' --include='*.hs' . | xargs -0r sed -i '1i {-# LANGUAGE CPP #-}'
    "${hs2coq:?}" build
}

@test "constraints builds" { builds constraints; }
@test "fclabels builds" { builds fclabels; }
@test "iospec builds" { builds iospec; }
@test "monadlib builds" { builds monadlib; }
@test "reflection builds" { builds reflection; }
@test "sop-core builds" { builds sop-core; }
@test "uulib builds" { builds uulib; }
