#!/usr/bin/env bats
# `hs2coq theorems`, `build --proved` and `assume`.

load service/helpers

setup() {
    shared_cache=$HS2COQ_CACHE
    service_setup
}

teardown() { service_teardown; }

# lists LINE...: what `theorems` prints, with ` | ` for a tab.
lists() {
    run --separate-stderr -0 hs2coq theorems
    same "${output//$'\t'/ | }" "$(printf '%s\n' "$@")"
}

# Lem.v <- Top.v, with this proof of the lemma.
write_lemma() {
    write Lem.v "Lemma one : 1 = 1. $1"
    write Top.v 'Require Import Lem.' 'Theorem top : 1 = 1. Proof. exact one. Qed.'
}

@test "each way of cheating is seen, as Print Assumptions sees it" {
    cp "$BATS_TEST_DIRNAME"/theorems/cheats/*.v .
    hs2coq theorems | diff "$BATS_TEST_DIRNAME/theorems/cheats.expected" -
    run -0 "$BATS_TEST_DIRNAME/tools/assumptions" "$hs2coq"
    same "$output" 'compared 73 of 85'

    run --separate-stderr -1 hs2coq build --proved
    same "$(grep -oP 'error: `\K[^`]+(?=` is not proved)' <<<"$stderr" | sort)" \
        "$(grep -v ^proved "$BATS_TEST_DIRNAME/theorems/cheats.expected" | cut -f2 | sort)"
    has "$stderr" 'Owed.v:5:1: error: `Owed.under_qed` is not proved: it rests on the admitted `Owed.wrong`'
    has "$stderr" 'is not proved: it rests on the axiom `Axioms.magic`'
    has "$stderr" 'is not proved: `Checks.Curry` is assumed to be positive'
}

@test "a plain build counts admitted proofs, and --proved refuses them" {
    write_lemma 'Admitted.'
    builds 0 'compiled Lem Top'
    has "$messages" 'warning: 1 proof is admitted'
    has "$(<"$SPY/json")" '"admitted": 1'
    coqc_ran_on Lem.v Top.v
    builds 1 'failed Lem Top' --proved
    has "$messages" 'Lem.v:1:1: error: `Lem.one` is not proved: it is admitted'
    run -1 hs2coq build --proved --no-cache
    has "$output" 'Top.v:2:1: error'
    run -2 hs2coq build --proved --no-coq
}

@test "answers are cached, and follow a change inside a Qed" {
    write Ax.v 'Axiom ax : 1 = 1.'
    write_lemma 'Proof. reflexivity. Qed.'
    sed -i '1i Require Ax.' Lem.v
    lists 'proved | Lem.one' 'proved | Top.top'
    : >"$SPY/log"
    lists 'proved | Lem.one' 'proved | Top.top'
    builds 0 '' --proved
    hs2coq clean
    lists 'proved | Lem.one' 'proved | Top.top'
    coqc_ran_on

    sed -i 's/reflexivity/exact Ax.ax/' Lem.v
    builds 0 'compiled Lem'
    lists 'assumes | Lem.one | Ax.ax' 'assumes | Top.top | Ax.ax'
    : >"$SPY/log"
    builds 1 'failed Lem Top' --proved
    coqc_ran_on
}

@test "the daemon gives the same answers" {
    write_lemma 'Admitted.'
    hs2coqd watch --detach . 3>&-
    lists 'admitted | Lem.one | Lem.one' 'admitted | Top.top | Lem.one'
    run -1 hs2coq build --proved
    run -0 hs2coq status --wait
    has "$output" '1 proof is admitted'
    write_lemma 'Proof. reflexivity. Qed.'
    hs2coq build --proved
    lists 'proved | Lem.one' 'proved | Top.top'
}

@test "a save while Coq is being asked is not missed" {
    write_lemma 'Proof. reflexivity. Qed.'
    hs2coqd watch --detach . 3>&-
    hold Hs2coq_probe
    hs2coq theorems Lem >"$SPY/listed" 3>&- &
    eventually is_held Hs2coq_probe
    write Lem.v 'Lemma one : 1 = 1. Admitted.'
    release Hs2coq_probe
    wait $!
    same "$(<"$SPY/listed")" $'admitted\tLem.one\tLem.one'
}

@test "assume allows axioms, and nothing else" {
    write A.v "Axiom a' : 1 = 1. Axiom b : 2 = 2. Module M. Axiom b : 3 = 3. End M." \
        'Lemma owed : False. Admitted.' \
        "Theorem x : 1 = 1. Proof. exact a'. Qed." \
        'Theorem y : 2 = 2 /\ 3 = 3. Proof. exact (conj b M.b). Qed.'
    write hs2coq.ini '[project]' "assume = a', b owed"
    lists 'admitted | A.owed | A.owed' "proved | A.x | A.a'" 'assumes | A.y | A.M.b, A.b'
    has "$stderr" '`b` in `assume` could be `A.M.b` or `A.b`'
    : >"$SPY/log"
    write hs2coq.ini '[project]' 'assume = A.b' '  M.b'
    lists 'admitted | A.owed | A.owed' "assumes | A.x | A.a'" 'proved | A.y | A.M.b, A.b'
    coqc_ran_on
    write hs2coq.ini '[project]' 'assume = A.*'
    run -2 hs2coq theorems
    has "$output" 'hs2coq.ini:2:1: error: bad `assume`'
}

@test "an outside library is seen through, and cannot pass for Coq's" {
    write ../lib/Deep.v 'Lemma owed : False. Admitted.'
    write ../lib/Near.v 'Require Lib.Deep.' 'Lemma no : False. Proof. exact Deep.owed. Qed.'
    write ../logic/Extra.v 'Axiom no : False.'
    compile() { (cd .. && coqc -Q lib Lib -Q logic Coq.Logic "$1"); }
    compile lib/Deep.v && compile lib/Near.v && compile logic/Extra.v
    write _CoqProject '-Q ../lib Lib' '-Q ../logic Coq.Logic'
    write A.v 'Require Lib.Near Coq.Logic.Extra.' 'Theorem x : False. Proof. exact Near.no. Qed.' \
        'Theorem y : False. Proof. exact Extra.no. Qed.'
    lists 'admitted | A.x | Lib.Deep.owed' 'assumes | A.y | Coq.Logic.Extra.no'
    write ../lib/Deep.v 'Axiom owed : False.'
    compile lib/Deep.v && compile lib/Near.v
    lists 'assumes | A.x | Lib.Deep.owed' 'assumes | A.y | Coq.Logic.Extra.no'
}

@test "checks that flags turn off count, and other flags do no harm" {
    write A.v 'Theorem x : 1 = 1. Proof. reflexivity. Qed.' 'Theorem y : 2 = 2. Proof. reflexivity. Qed.'
    write hs2coq.ini '[coq]' 'flags = -type-in-type'
    run -1 hs2coq build --proved
    has "$output" '`A.x` relies on an unsafe hierarchy'
    write hs2coq.ini '[coq]' 'flags = -unset "Guard Checking"'
    lists 'assumes | A.x | A.x is assumed to be guarded' 'assumes | A.y | A.y is assumed to be guarded'
    write hs2coq.ini '[coq]' 'flags = -w +all -time -quiet -mangle-names x -set "Printing Width=9"'
    lists 'proved | A.x' 'proved | A.y'
}

@test "theorems in a loaded file, and in a long one, are all listed" {
    write hs2coq.ini '[project]' 'exclude = Part.v'
    write Part.v 'Module Type S. End S.' 'Module F (X : S). Lemma owed : False. Admitted. End F.'
    write A.v 'Load Part.'
    for i in {1..3000}; do echo "Lemma a_name_that_makes_the_answers_long_$i : True. Proof. exact I. Qed."; done >>A.v
    run --separate-stderr -0 hs2coq theorems
    same "${lines[0]}" $'admitted\tA.F.owed\tA.F.owed'
    same "$(grep -c ^proved <<<"$output")" 3000
}

@test "only the named modules are listed, and a failed build fails" {
    write_lemma 'Proof. reflexivity. Qed.'
    write proofs/Bad.v 'Theorem bad : False. Proof. Qed.'
    run --separate-stderr -0 hs2coq theorems Top
    same "$output" $'proved\tTop.top'
    run --separate-stderr -1 hs2coq theorems --json
    has "$output" '{"ok": false, "theorems": [{"name": "Lem.one"'
}

@test "a coqc that fails on the questions fails the build" {
    write_lemma 'Proof. reflexivity. Qed.'
    write ../bin/coqc '#!/bin/sh' 'case $* in *Hs2coq_probe*) exit $(cat "$SPY/code") ;; esac' 'exec "$REAL_COQC" "$@"'
    chmod +x ../bin/coqc
    write hs2coq.ini '[coq]' 'coqc = ../bin/coqc'
    for code in 0 3; do
        echo $code >"$SPY/code"
        run -1 hs2coq build --proved
        has "$output" 'Lem.v: error: cannot learn what the theorems of `Lem` rest on'
    done
}

@test "Haskell that is not total is named, and its axioms count" {
    HS2COQ_CACHE=$shared_cache
    cp "$BATS_TEST_DIRNAME"/theorems/haskell/* .
    hs2coq build
    : >"$SPY/log"
    hs2coq build --proved Plain
    coqc_ran_on # It has no theorems to ask about.
    hs2coq theorems | diff "$BATS_TEST_DIRNAME/theorems/haskell.expected" -
    run --separate-stderr -0 hs2coq theorems --json
    has "$output" '{"name": "Proofs.deferred", "module": "Proofs", "file": "Proofs.v", "line": 5, "status": "proved", '
    has "$output" '"kind": "axiom", "allowed": true, "remark": null}], "not_total": [{"name": "Code.collatz", "status": "deferred"}]}'
    run -1 hs2coq build --proved
    has "$output" 'Code.preamble.v:1:1: error: `Code.in_preamble` is not proved'
}

@test "a name that Coq prints with a keyword in front is located" {
    write Data/Set/Ops.v 'Axiom magic : 1 = 1.' 'Definition one := 1.'
    write Data/Map/Ops.v 'Axiom magic : 2 = 2.' 'Definition one := 1.'
    write Top.v 'Require Data.Set.Ops Data.Map.Ops.' 'Theorem plain : Data.Set.Ops.one = 1. Proof. reflexivity. Qed.' \
        'Theorem owing : 1 = 1. Proof. exact Data.Set.Ops.magic. Qed.'
    run --separate-stderr -1 hs2coq build --proved
    has "$stderr" '`Top.owing` is not proved: it rests on the axiom `Data.Set.Ops.magic`'
    [[ $stderr != *Top.plain* ]]
}
