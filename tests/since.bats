#!/usr/bin/env bats
# `stale --since --check` exits with 0 only if the build cannot have changed. These tests run sanitized too.

load service/helpers

setup() {
    service_setup
    write A.hs 'module A where'
    write Leaf.v ''
    write README ''
}
teardown() { service_teardown; }

# tells TEXT [ARGUMENT...]: the check fails, with that in its output. Then the changes are undone.
tells() {
    run -1 hs2coq stale --since HEAD --check "${@:2}"
    has "$output" "$1"
    git reset -q --hard && git clean -qfd
}

skips() {
    run -0 hs2coq stale --since HEAD --check "$@"
    same "$output" ""
}

@test "files that the build does not look at change nothing" {
    write hs2coq.ini '[project]' 'exclude = old'
    write old/Old.v ''
    write docs/guide.md ''
    write .hidden/deep/X.v ''
    write .gitignore 'Scratch.v'
    commit
    skips
    rm -r docs .hidden
    touch old/New.hs Scratch.v notes.txt
    echo More >>README
    echo More >>old/Old.v
    skips
}

@test "a module that is gone, has become a program, or cannot be named" {
    write deep/er/B.hs 'module B where'
    commit
    rm Leaf.v && tells "the build may have changed: Leaf.v was removed"
    rm -r deep && tells "deep/er/B.hs was removed"
    rm -r deep A.hs Leaf.v && tells "was removed"
    write A.hs 'module Main where' && tells "A.hs changed"
    write x/A.hs 'module A where' && tells "x/A.hs changed"
    write my-proof.v '' && tells "my-proof.v changed"
    write _RocqProject '-R . My' && tells $'Leaf\t_RocqProject changed'
}

@test "without --since, a file that cannot be named fails the check too" {
    use_fake_coq
    rm A.hs
    hs2coq build
    hs2coq stale --check
    write my-proof.v ''
    run -1 hs2coq stale --check
}

@test "each link of a chain, and a link to a folder that is gone" {
    write ../elsewhere/Far.v ''
    ln -s ../elsewhere lib-1.0
    write .store/one ''
    write .store/two 'Broken'
    ln -s one .store/current
    ln -s .store/current Linked.v
    commit
    skips
    ln -sf two .store/current && tells $'Linked\tLinked.v changed'
    rm .store/current && tells ".store/current was removed"
    rm lib-1.0 && tells "lib-1.0 was removed"
    ln -s loop .store/loop && ln -s .store/loop Loop.v && tells "changed"
    rm lib-1.0
    run -1 env PATH=/nowhere "$hs2coq" stale --since HEAD --check # By libgit2.
}

@test "outside libraries, what they are made from, and a coqc of the repository's own" {
    write hs2coq.ini '[project]' 'exclude = vendor'
    write _CoqProject '-Q vendor V'
    write vendor/Deep.v ''
    write vendor/Near.v 'Require V.Deep.'
    (cd vendor && coqc -noglob -Q . V Deep.v && coqc -noglob -Q . V Near.v)
    write P.v 'Require V.Near.'
    write tools/coqc '#!/bin/sh' && chmod +x tools/coqc
    commit
    echo >>vendor/Deep.vo && tells $'P\tvendor/Deep.vo changed'
    echo >>vendor/Deep.v && skips --no-coq && tells "vendor/Deep.v changed"
    write plugins/dune '' && skips && OCAMLPATH=plugins tells "plugins/dune changed"
    write hs2coq.ini '[project]' 'exclude = vendor' '[coq]' 'coqc = tools/coqc'
    commit
    skips
    echo More >>README && tells "README changed"
}

@test "an input that git ignores may have changed, unless it is a package's" {
    write .gitignore '*.edits' 'fetched/'
    write hs2coq.ini '[project]' 'packages = fetched'
    write fetched/Lib.hs 'module Lib where'
    write A.hs 'module A where' 'import Lib'
    commit
    skips
    write A.edits '' && tells "git ignores A.edits"
}

@test "with modules named, a change to another counts only while their needs are unknown" {
    write B.hs 'module B where' 'import Other'
    write Misnamed.hs 'module Other where'
    write C.hs 'module C where'
    write C.edits ''
    commit
    echo '(* More. *)' >>Leaf.v && skips A B && tells "Leaf.v changed" C
    write Misnamed.hs 'module Another where' && skips A && tells "Misnamed.hs changed" B
}
