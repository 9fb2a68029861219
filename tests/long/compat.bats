#!/usr/bin/env bats
# The whole base library under `compat = hs-to-coq`.

load ../common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    printf '%s\n' '[project]' 'compat = hs-to-coq' >hs2coq.ini
}

@test "every function computes what GHC's does" {
    "$tests/base/compare.py" "$hs2coq" --compat hs-to-coq
}

@test "the names and shapes that both libraries share hold, and coqchk finds only the documented axioms" {
    base=$tests/../translate/base
    (cd "$base" && find . -name '*.hs' -o -name '*.v' ! -name '*amble.v') | sed 's|^\./||; s|\.[a-z]*$||' |
        grep -v -e ^_hs2coq/ -e ^libraries/ | sort -u | while read -r path; do
        grep -qs '^skip module' "$base/$path.edits" || echo "${path//\//.}"
    done | sed s/Semigroup.Internal/SemigroupInternal/ >modules
    printf '%s\n' 'Set Warnings "-masking-absolute-name".' "Require $(xargs <modules)." >Everything.v
    "$tests/base/names.py" >Names.v
    cp "$tests/base/Shapes.v" "$tests/base/Universes.v" .
    "$hs2coq" build 2>messages || { cat messages && false; }
    run grep -i 'warning: ' messages
    [ "$status" -eq 1 ]
    { "$hs2coq" coqflags && sed 's/^/-norec /' modules; } | xargs coqchk -silent -o >report 2>&1
    sed -n '/^\* Axioms/,/^\* /p' report | awk '/^ +[A-Z]/ && $1 !~ /^Coq\./ { print $1 }' | sort >axioms
    printf '%s\n' HsToRocq.DeferredFix.deferredFix HsToRocq.DeferredFix.deferredFix_eq_on | diff - axioms
}

@test "the lemmas of maps and sets hold, and apply" {
    cp "$tests"/libraries/containers/project/{Tally.hs,Versions.hs,MapProofs.v} .
    "$hs2coq" build --proved
}
