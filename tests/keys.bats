#!/usr/bin/env bats
# All that coqc reads is in the key, and whatever plain coqc finds from the root is found.

load service/helpers
load service/tracing

setup() { service_setup; }
teardown() { service_teardown; }

# library NAME TEXT: compiles L.NAME outside the project.
library() {
    write "../lib/$1.v" "$2"
    (cd ../lib && coqc -noglob -Q . L "$1.v")
}

# plugin NAME [REQUIRED]: builds the findlib package NAME.plugin.
plugin() {
    write "../ml/$1/META" 'package "plugin" (' "requires = \"$2\"" "plugin(native) = \"$1.cmxs\"" ')'
    (cd "../ml/$1" && write "$1.ml" 'let () = ()' && ocamlopt -shared -o "$1.cmxs" "$1.ml")
}

@test "the scripts of tests/faults/service pass" {
    COQBIN='' "$tests/tools/faults" "$hs2coq" "$tests/faults/service"
}

@test "strace sees coqc read only what is in the key, and a change to any of it makes the proof stale" {
    plugin inner
    plugin outer inner.plugin
    plugin direct
    export OCAMLPATH=$BATS_TEST_TMPDIR/ml COQPATH=../path
    library Deep 'Declare ML Module "outer.plugin".'
    library Near 'Require L.Deep.'
    library Flagged ''
    library Scripted ''
    write ../lib/Found.v 'Definition found := 1.'
    write ../lib/table.txt data
    write ../path/Far/Away.v ''
    (cd ../path && coqc -noglob -Q . '' Far/Away.v)
    write ../Above.v 'Require L.Scripted.'
    write ../Absolute.v 'Definition absolute := 1.'
    write ../First.v 'Definition first := 1.'
    write _CoqProject '-Q ../lib L' '-arg "-ri L.Flagged -l ../First.v"'
    write P.v 'Require L.Near Far.Away Lia.' 'Declare ML Module "direct.plugin".' 'Load "../Above".' 'Load Found.' \
        "Load \"$BATS_TEST_TMPDIR/Absolute.v\"." 'From L Extra Dependency "table.txt".'
    trace_coqc
    builds 0 "compiled P"
    read_only_what_is_keyed 1
    mapfile -t inputs < <(sed -n "s|^keyed $(realpath ..)/||p" "$trace" | grep -v '^traced/' | LC_ALL=C sort)
    same "${inputs[*]}" "Absolute.v lib/Deep.vo lib/Flagged.vo lib/Found.v lib/Near.vo lib/Scripted.vo ml/direct/META \
ml/direct/direct.cmxs ml/inner/META ml/inner/inner.cmxs ml/outer/META ml/outer/outer.cmxs path/Far/Away.vo"
    for input in "${inputs[@]}" Above.v First.v lib/table.txt; do
        echo "$input"
        cp "../$input" ../kept
        sed -i '1s/^/ /' "../$input"
        run -1 hs2coq stale --check
        cp ../kept "../$input"
    done
    builds 0 ""
}

@test "the trace finds a file that a wrapper has coqc read behind our back" {
    write ../Secret.v ''
    write P.v ''
    trace_coqc
    sed -i "s|\"\$@\"|-l $BATS_TEST_TMPDIR/Secret.v &|" ../traced/coqc
    builds 0 "compiled P"
    run -1 read_only_what_is_keyed 1
    same "$output" "UNKEYED $(realpath ../Secret.v)"
}

@test "a library that a wrapper loads unasked is reported, and its users are checked every time" {
    library Unasked ''
    write ../wrapper '#!/bin/sh' "exec '$REAL_COQC' -Q '$BATS_TEST_TMPDIR/lib' L -ri L.Unasked \"\$@\""
    chmod +x ../wrapper
    write hs2coq.ini '[coq]' 'coqc = ../wrapper'
    write P.v ''
    builds 0 "compiled P"
    has "$messages" 'coqc loads a library `L.Unasked` that hs2coq did not expect'
    builds 0 "compiled P"
}

@test "what --verify refutes is forgotten by other clones too" {
    write ../moody '#!/bin/sh' "case \$* in *.v) [ -e '$SPY/refuse' ] && exit 1 ;; esac" "exec '$REAL_COQC' \"\$@\""
    chmod +x ../moody
    export REAL_COQC=$BATS_TEST_TMPDIR/moody
    write P.v ''
    write ../clone/P.v ''
    builds 0 "compiled P"
    (cd ../clone && builds 0 "restored P")
    touch "$SPY/refuse"
    builds 1 "failed P" --verify
    (cd ../clone && builds 1 "failed P")
    rm "$SPY/refuse"
    builds 0 "compiled P"
    (cd ../clone && builds 0 "restored P")
}

@test "a build says once that a Coq is untested" {
    write ../newer '#!/bin/sh' '[ "$1" = -print-version ] && echo 8.18.0 4.14.1 && exit' \
        "exec '$tests/service/fake/coqc' \"\$@\""
    chmod +x ../newer
    write P.v ''
    use_fake_coq
    builds 0 "compiled P"
    same "$messages" ""
    export REAL_COQC=$BATS_TEST_TMPDIR/newer
    builds 0 "compiled P"
    has "$messages" "not with this Coq 8.18.0"
    builds 0 ""
    same "$messages" ""
    write P.v '(* More. *)'
    builds 0 "compiled P"
    same "$messages" ""
}

# agrees FILE LINE...: coqc in the root and a build both accept the file. Then both refuse it, once `$spoil` has run.
agrees() {
    local flags
    write "$@"
    read -ra flags <_CoqProject
    plain() { coqc "${flags[@]}" -noglob -o "$BATS_TEST_TMPDIR/$(basename "$1")o" "$1"; }
    plain "$1"
    hs2coq build
    eval "$spoil"
    run -1 plain "$1"
    run -1 hs2coq build
    rm "$1"
}

@test "scripts and folders are found as plain coqc finds them from the root" {
    write hs2coq.ini '[project]' 'exclude = theories/parts'
    write _CoqProject '-R theories My'
    write theories/parts/Outer.v $'\xEF\xBB\xBFLoad "./theories/parts/Inner".\r'
    write theories/parts/Inner.v ''
    spoil='write theories/parts/Inner.v Broken.' agrees theories/P.v 'Load Outer.'
    write theories/parts/Inner.v ''
    spoil='rm theories/parts/Inner.v' agrees theories/P.v 'Cd "theories/parts".' 'Load "./Inner".'
    mkdir logs
    spoil='rm -r logs' agrees theories/P.v 'Redirect "logs/out" Check 1.'
    write ../lib/Far.v ''
    spoil='write ../lib/Far.v Broken.' agrees theories/P.v 'Load "./theories/../../lib/Far".'
}
