#!/usr/bin/env bats
# How a project finds the libraries that we ship, and what happens when it has modules of their names. The libraries
# here are made up, in a copy of the base library. These tests are sanitized.

load common

put() {
    mkdir -p "$(dirname "$1")"
    printf '%s\n' "${@:2}" >"$1"
}

setup_file() {
    export HS2COQ_BASE=$BATS_FILE_TMPDIR/base
    cp -r "$BATS_TEST_DIRNAME/../translate/base" "$HS2COQ_BASE"
    cd "$HS2COQ_BASE" || return
    rm -rf libraries
    put libraries/boxes/Box/Core.hs 'module Box.Core where' 'newtype Box = Box Bool' 'full :: Box' 'full = Box True'
    put libraries/boxes/Box/Value.inc 'open (Box b) = b'
    put libraries/boxes/Box.hs '{-# LANGUAGE CPP #-}' 'module Box (Box, full, open) where' 'import Box.Core' \
        '#include "Box/Value.inc"'
    put libraries/boxes/Proofs/Box.v 'Require Box Box.Core.' 'Lemma open_full : Box.open Box.Core.full = true.' \
        'Proof. reflexivity. Qed.'
    put libraries/lids/Lid.hs 'module Lid where' 'import Box' 'lifted :: Bool' 'lifted = open full'
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    put Use.hs 'module Use where' 'import Lid' 'used, plain :: Bool' 'used = lifted' 'plain = True'
}

computes() {
    put Value.v 'Require Use.' "Goal Use.used = $1. reflexivity. Qed."
    "$hs2coq" build
}

is_missing() {
    "$hs2coq" build --no-coq 2>messages
    grep -q '^Axiom used' _hs2coq/coq/Use.v
    grep -qF "$1" messages
}

@test "a library and its lemmas need no set-up, and audit says what rests on it" {
    put Proof.v 'Require Use Proofs.Box.' 'Goal Use.used = true. exact Proofs.Box.open_full. Qed.'
    "$hs2coq" build --total --proved
    "$hs2coq" audit --json | python3 -c '
import json, sys
notes = {each["name"]: each["notes"] for each in json.load(sys.stdin)["definitions"]}
assert notes["Use.used"] == ["rests on our model of boxes", "rests on our model of lids"] and not notes["Use.plain"]'
}

@test "a project that imports no library builds none" {
    put Use.hs 'module Use where' 'used :: Bool' 'used = False'
    computes false
    [ -z "$(find _hs2coq -name 'Box*' -o -name 'Lid*')" ]
}

@test "the project's own module wins, also after ours was built" {
    computes true
    put Lid.hs 'module Lid where' 'lifted :: Bool' 'lifted = False'
    computes false
    [ ! -e _hs2coq/base/Lid.vo ]
    rm Lid.hs
    computes true
}

@test "a hand-written file of the name wins" {
    put Lid.v 'Definition lifted := false.'
    put Use.hs 'module Use where' 'import qualified Lid (lifted)' 'used :: Bool' 'used = Lid.lifted'
    computes false
}

@test "edits that stand in for a module win" {
    put edits 'rename value Lid.lifted = false'
    computes false
    put edits 'skip module Lid'
    is_missing used
}

@test "a library works with the real package of one that it uses, but the lemmas about ours do not" {
    computes true
    put real/Box.hs 'module Box where' 'data Box = Full' 'full :: Box' 'full = Full' 'open :: Box -> Bool' \
        'open _ = False'
    put hs2coq.ini '[project]' 'packages = real'
    computes false
    put Proof.v 'Require Proofs.Box.'
    run "$hs2coq" build
    [ "$status" -eq 1 ]
    [[ $output == *'real/Box.hs: error: `Proofs.Box` cannot be required: it is about our model of boxes'* ]]
    rm -r Proof.v real hs2coq.ini
    computes true
}

@test "a library that needs a module which the project replaces says so" {
    put Box/Core.hs 'module Box.Core where'
    is_missing 'our `Lid` needs our own `Box.Core`, but the project has Box/Core.hs'
}

@test "exclude turns a module off, and so does an outside library of its name" {
    put hs2coq.ini '[project]' 'exclude = Box outside'
    is_missing 'needs our own `Box`, but `exclude` in hs2coq.ini names that'
    put outside/Box.v ''
    coqc -Q outside '' outside/Box.v
    put hs2coq.ini '[project]' 'exclude = outside'
    put _CoqProject '-Q outside ""'
    is_missing 'but the project has outside/Box.vo'
}

@test "translate uses a library only where the user has none of its modules" {
    "$hs2coq" translate Use.hs | grep -q 'Definition used'
    put Box/Core.hs 'module Box.Core where'
    "$hs2coq" translate --permissive Use.hs | grep -q '^Axiom used'
}
