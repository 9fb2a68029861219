#!/usr/bin/env bats
# The libraries that we ship: their values against the real libraries', their lemmas, and their standings.

load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# Compares the package with GHC's. Then builds its project, which has proofs and perhaps `standings`.
check_package() {
    local folder=$tests/libraries/$1
    "$tests/libraries/compare.py" "$hs2coq" "$1"
    if [ -d "$folder/project" ]; then
        "$tests/tools/faults" "$hs2coq" "$folder" project
        cp -r "$folder/project" .
        (cd project && "$hs2coq" build --proved)
    fi
}

@test "array agrees with the real library, and its lemmas can be used" {
    check_package array
}

@test "bytestring agrees with the real library, and its lemmas can be used" {
    check_package bytestring
}

@test "containers agrees with the real library, and its lemmas can be used" {
    check_package containers
}

@test "mtl agrees with the real library, and its lemmas can be used" {
    check_package mtl
}

@test "split agrees with the real library, and its lemmas can be used" {
    check_package split
}

@test "text agrees with the real library, and its lemmas can be used" {
    check_package text
}

@test "transformers agrees with the real library, and its lemmas can be used" {
    check_package transformers
}

@test "vector agrees with the real library, and its lemmas can be used" {
    check_package vector
}

@test "programs that use the libraries compute what GHC does" {
    "$tests/tools/expected" --check "$tests/libraries/programs"
    "$tests/tools/cases" "$hs2coq" "" "$tests/libraries/programs"
}

@test "the libraries build without warnings or axioms" {
    cp -r "$tests/../translate/base" base
    cd base
    mapfile -t files < <(find libraries -name '*.hs' -o -name '*.v' ! -name '*amble.v')
    HS2COQ_BASE=$PWD "$hs2coq" build "${files[@]}" --verbose 2>../messages
    run grep -i 'libraries/.*warning\|Coq warns' ../messages
    [ "$status" -eq 1 ]
    run grep -rE '^\s*(Axiom|Parameter|Admitted)|Unset (Guard|Positivity|Universe) Checking' --include='*.v' \
        libraries _hs2coq/base/{Control,Data}
    [ "$status" -eq 1 ]
}
