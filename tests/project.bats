#!/usr/bin/env bats
# Projects and queries: what is found, what is stale, and bad input. Also run sanitized.

load service/helpers
setup() { service_setup && use_fake_coq; }
teardown() { service_teardown; }

@test "discovery skips what git ignores, tool folders, Main modules, editors' files and link loops" {
    write Kept.hs 'module Kept where'
    write lit/Lit.lhs '> module Lit where'
    for path in .hidden/X dist-newstyle/X ignored/X scratch/X Setup .#Kept sub/Local Global; do
        write "$path.hs" 'module ('
    done
    write app/Main.hs 'module Main where' 'main = pure ()'
    write script.hs 'main = pure ()'
    write ignored/Forced.hs 'module Forced where'
    write .gitignore 'ignored/'
    write sub/.gitignore 'Local.hs'
    write "$HOME/.config/git/ignore" 'Global.hs'
    write hs2coq.ini '[project]' 'exclude = scratch'
    cp Kept.hs Kept.hs~
    ln -s . loop && ln -s .. up && ln -s nowhere Dangling.hs && ln -s Kept.hs Alias.hs
    git init -q
    builds 0 "translated Kept Lit" --no-coq
    git add -f ignored/Forced.hs
    builds 0 "translated Forced" --no-coq
    echo lit >>.git/info/exclude
    builds 0 "" --no-coq
    same "$(outputs)" "Forced.v Kept.v"
}

@test "only those that read a changed interface are retranslated" {
    write_chain
    write C.hs 'module C where' 'import B' 'h :: Bool' 'h = g True'
    write Apart.hs 'module Apart where'
    builds 0 "translated A Apart B C" --no-coq
    change_body
    builds 0 "translated A" --no-coq
    printf 'extra :: Bool\nextra = True\n' >>B.hs
    builds 0 "translated B C" --no-coq
}

@test "edits, ambles, flags and headers are inputs, in both layouts" {
    write A.hs '{-# LANGUAGE CPP #-}' 'module A where' 'a, b, c :: Bool' '#include "value.h"' 'a = VALUE' 'b = True' 'c = True'
    write B.hs 'module B where'
    write value.h '#ifndef VALUE' '#define VALUE True' '#endif'
    builds 0 "translated A B" --no-coq
    sed -i s/True/False/ value.h
    builds 0 "translated A" --no-coq
    grep -q 'a : bool := false' _hs2coq/coq/A.v
    write module-edits/A/flags '--ghc -DVALUE=b'
    write module-edits/A/preamble.v '(* before *)'
    write module-edits/A/edits 'rename value A.b = A.bee'
    write A.edits 'skip A.c'
    write A.midamble.v '(* between *)'
    builds 0 "translated A" --no-coq
    text=$(<_hs2coq/coq/A.v)
    has "$text" 'a : bool := bee'
    has "$text" '(* before *)'
    has "$text" '(* between *)'
    lacks "$text" 'Definition c'
    write edits '# For every module.'
    same "$(hs2coq stale --no-coq)" $'A\tedits is new\nB\tedits is new'
}

@test "an edit that keeps the size and the time is seen" {
    write A.hs 'module A where' 'x :: Char' "x = 'a'"
    builds 0 "translated A" --no-coq
    sleep 0.1
    builds 0 "" --no-coq
    for letter in b c d; do
        cp -p A.hs ../before
        write A.hs 'module A where' 'x :: Char' "x = '$letter'"
        touch -r ../before A.hs
        builds 0 "translated A" --no-coq
    done
}

@test "a build with nothing to do is repeated only while nothing changes" {
    write_chain
    write .gitignore Hidden.v
    write Hidden.v ''
    git init -q
    settle() { sleep 0.1 && hs2coq build; }
    settle
    sqlite3 "$(hs2coq cache path)" 'DELETE FROM module'
    builds 0 ""
    touch A.hs
    builds 0 "restored A B Lem Top"
    settle && rm _hs2coq/coq/Top.vo
    builds 0 "restored Top"
    settle && write deep/er/New.v ''
    builds 0 "compiled deep.er.New"
    settle && write _hs2coq/coq/Stray.vo junk
    builds 0 ""
    lacks "$(outputs)" Stray
    write ../outside/Far.v ''
    ln -s deep link
    settle && ln -sfn ../outside link
    builds 0 "compiled link.Far"
    rm link
    settle && git add -f Hidden.v
    builds 0 "compiled Hidden"
    settle && write A.edits '# New.'
    builds 0 "translated A"
    settle && write hs2coq.ini '[coq]' 'flags = -w all'
    builds 0 "compiled A B Hidden Lem Top deep.er.New"
}

@test "a file saved while coqc runs does not poison the cache" {
    write P.v '(* Fine. *)'
    hold P
    hs2coq build &
    eventually is_held P
    write P.v 'Broken.'
    release P
    wait $! || true
    builds 1 "failed P"
    write P.v '(* Fine. *)'
    builds 0 "restored P"
}

@test "altered outputs are put back" {
    write_chain
    hs2coq build
    cp -r _hs2coq/coq ../good
    echo 'Axiom cheat : False.' >>_hs2coq/coq/A.v
    echo junk >_hs2coq/coq/Lem.vo
    write _hs2coq/coq/Old/Gone.vo junk
    write ../mine/Notes.txt 'Not an output.'
    ln -s ../../../mine _hs2coq/coq/Linked
    builds 0 "restored A Lem"
    diff -r ../good _hs2coq/coq
    [[ -e ../mine/Notes.txt ]]
}

@test "a broken module blocks only its dependents" {
    write_chain
    write Apart.hs 'module Apart where'
    hs2coq build
    write A.hs 'module A where' 'f = = True'
    builds 1 "failed A"
    has "$messages" $'A.hs:2:5: error:'
    has "$messages" $'    2 | f = = True\n      |     ^'
    has "$(<"$SPY/json")" '"file": "A.hs", "line": 2, "column": 5, "severity": "error"'
    same "$(outputs)" "Apart.v Apart.vo"
    mkdir sub && cd sub
    run -1 hs2coq build
    has "$output" "../A.hs:2:5"
    has "$output" "failed A; blocked B, Lem, Top"
}

@test "cycles are shown, and SOURCE imports break them" {
    write A.hs 'module A where' 'import B'
    write B.hs 'module B where' 'import C'
    write C.hs 'module C where' 'import A'
    write D.hs 'module D where'
    write P.v 'Require Q.'
    write Q.v 'Require P.'
    builds 1 "translated D; compiled D; failed A B C P Q"
    has "$messages" "A.hs:2:1: error: import cycle: A -> B -> C -> A"
    has "$messages" 'P.v:1:9: error: `Require` cycle: P -> Q -> P'
    write C.hs 'module C where' 'import {-# SOURCE #-} A'
    run -0 hs2coq build --no-coq
    builds 0 "" --no-coq
}

@test "two files for one module are an error, unless the Coq one is listed as handwritten" {
    write A.hs 'module A where' 'x :: Bool' 'x = True'
    write A.v 'Definition x := false.'
    write B.hs 'module B where' 'import A' 'y :: Bool' 'y = x'
    builds 1 "failed A"
    has "$messages" 'A.v: error: this file has the name of the Haskell module `A`'
    write hs2coq.ini '[project]' 'handwritten = A'
    builds 0 "translated A B; compiled A B"
    same "$(outputs)" "A.vo B.v B.vo"
    write old/B.hs 'module B where'
    builds 1 "failed B"
    has "$messages" 'the module `B` is also defined by B.hs'
}

@test "a renamed module is found by its Coq name, and leaves nothing under the old one" {
    write A.hs 'module A where' 'x :: Bool' 'x = True'
    write A.edits 'rename module A First'
    write P.v 'Require First.'
    builds 0 "translated A; compiled A P"
    write A.edits 'rename module A Second'
    builds 1 "translated A; compiled A; failed P"
    same "$(outputs)" "Second.v Second.vo"
}

@test "a project's module may shadow a base module that the base library does not need" {
    write Data/Bits.hs 'module Data.Bits where'
    write A.hs 'module A where' 'import Data.Word'
    run -1 hs2coq build --no-coq
    has "$output" 'the base library needs its own `Data.Bits`'
    rm -r Data A.hs
    write Data/Graph/Own.hs 'module Control.Arrow where' 'mine :: Bool' 'mine = True'
    write A.hs 'module A where' 'import Control.Arrow' 'x :: Bool' 'x = mine'
    builds 0 "translated Control.Arrow A; compiled Control.Arrow A"
}

@test "stale, why and graph explain a change and build nothing" {
    write_chain
    write Apart.v ''
    same "$(hs2coq stale | cut -f1 | xargs)" "A B Apart Lem Top"
    [[ ! -e _hs2coq ]]
    builds 0 "translated A B; compiled A B" B
    builds 0 "compiled Lem" Lem.v
    hs2coq build
    run -0 hs2coq stale --check
    same "$output" ""
    same "$(hs2coq why Top)" "Top is up to date"
    change_body
    chain=$'A\tA.hs changed\nB\timports A, which is stale\nLem\trequires B, which is stale\nTop\trequires Lem, which is stale'
    run -1 hs2coq stale --check
    same "$output" "$chain"
    same "$(hs2coq why Top)" "$chain"
    same "$(hs2coq stale --no-coq | cut -f1 | xargs)" "A B"
    has "$(hs2coq stale --json)" '{"stale": [{"module": "A", "file": "A.hs", "reason": "A.hs changed"}, '
    same "$(hs2coq graph)" $'A:\nB: A\nApart:\nLem: B\nTop: Lem'
    has "$(hs2coq graph --dot)" '"Lem" -> "B";'
    has "$(hs2coq graph --json)" '"module": "Top", "file": "Top.v", "language": "coq", "origin": "project", "needs": ["Lem"]'
    same "$(sqlite3 "$(hs2coq cache path)" "SELECT needs FROM dependency WHERE path = 'Top.v'")" Lem
}

@test "stale --since follows git, in a subfolder of a shallow clone too" {
    run -2 hs2coq stale --since HEAD
    has "$output" "not in a git repository"
    git init -q -b main
    mkdir inner && cd inner
    write_chain
    write Apart.hs '{-# LANGUAGE CPP #-}' 'module Apart where' 'x :: Bool' '#include "x.h"'
    write x.h 'x = True'
    write A.edits ''
    commit one
    write ../README 'Elsewhere.'
    commit two
    echo '(* More. *)' >>Lem.v
    commit three
    git clone -q --depth 2 "file://$project" ../../shallow
    cd ../../shallow/inner
    same "$(hs2coq stale --since HEAD)" ""
    same "$(hs2coq stale --since HEAD~1)" $'Lem\tLem.v changed\nTop\trequires Lem, which is affected'
    run -2 hs2coq stale --since HEAD~2
    has "$output" shallow
    write x.h 'x = False'
    write New.v ''
    same "$(hs2coq stale --since HEAD)" $'Apart\tx.h changed\nNew\tNew.v changed'
    git checkout -q x.h && rm New.v A.edits
    same "$(hs2coq why B --since HEAD)" $'A\tA.edits was removed\nB\timports A, which is affected'
    git checkout -q A.edits && rm B.hs
    same "$(hs2coq stale --since HEAD | head -n 1)" $'Lem\tB.hs was removed'
}

@test "stale --since sees a submodule move, and the settings of a package" {
    write ../leaks 'leak:libpcre2-8' # libgit2 leaks what it matches .gitmodules with.
    export LSAN_OPTIONS=suppressions=$BATS_TEST_TMPDIR/leaks:print_suppressions=0
    write ../upstream/Sub.hs 'module Sub where'
    (cd ../upstream && commit)
    git init -q -b main
    git -c protocol.file.allow=always submodule -q add "$BATS_TEST_TMPDIR/upstream" vendor
    write library/Lib.hs 'module Lib where'
    write library/lib.cabal 'library'
    write proofs/hs2coq.ini '[project]' 'packages = ../vendor ../library'
    write proofs/A.hs 'module A where' 'import Sub' 'import Lib'
    commit
    cd proofs
    same "$(hs2coq stale --since HEAD)" ""
    echo '  cpp-options: -DX' >>../library/lib.cabal
    same "$(hs2coq stale --since HEAD)" $'Lib\tlibrary/lib.cabal changed\nA\timports Lib, which is affected'
    commit
    (cd ../vendor && echo '-- More.' >>Sub.hs && commit)
    commit
    same "$(hs2coq stale --since HEAD~1 | cut -f1 | xargs)" "Sub A"
}

@test "coqc's exit status is seen though the caller ignores SIGCHLD" {
    write P.v ''
    write ../failing '#!/bin/sh' "'$REAL_COQC' \"\$@\"" 'case $* in *.v) exit 3 ;; esac'
    chmod +x ../failing
    REAL_COQC=$BATS_TEST_TMPDIR/failing run -1 env --ignore-signal=CHLD hs2coq build
    has "$output" "exit status 3"
}

@test "the longest chain starts first" {
    write Alone.v ''
    write X1.v ''
    write X2.v 'Require X1.'
    write X3.v 'Require X2.'
    hs2coq build -j 1
    same "$(head -n 2 "$SPY/log" | xargs)" "X1.v X2.v"
}

@test ".cabal files give source folders, extensions, macros and include folders" {
    cp -r "$BATS_TEST_DIRNAME/service/cabal/." .
    builds 0 "translated Tree Other Extra Helper" --no-coq
    grep -q 'depth : bool := true' _hs2coq/coq/Tree.v
    write other/other.cabal 'library' '  if flag(' '    buildable: False'
    builds 2 "" --no-coq
    has "$messages" "other/other.cabal:2:1: error: cannot read this condition"
}

@test "a tree of packages builds: shared and overriding folders, programs, and modules that share a name" {
    flag() { write "$1" "module $(basename "$1" .hs) where" 'flag :: Bool' "flag = $2"; }
    user() { write "$1" "module $(basename "$1" .hs) where" "import $2" 'it :: Bool' 'it = flag'; }
    write cabal.project 'packages: one two'
    write one/one.cabal 'library' '  hs-source-dirs: src old ../shared' '  exposed-modules: One Compat Shared' \
        '  other-modules: Util Paths_one' '  default-extensions: CPP' '  cpp-options: -DVALUE=True' \
        'test-suite spec' '  hs-source-dirs: checks' '  main-is: Spec.hs' '  other-modules: Util Check'
    write two/two.cabal 'library' '  exposed-modules: Two' '  other-modules: Util'
    flag one/src/Compat.hs True && flag one/old/Compat.hs False && flag shared/Shared.hs VALUE
    flag one/src/Util.hs True && flag one/checks/Util.hs False && flag two/Util.hs False
    user one/src/One.hs Util && user one/checks/Check.hs Util && user two/Two.hs Util
    sed -i '2a import One ()' one/checks/Check.hs two/Two.hs
    write one/checks/Spec.hs '{-# OPTIONS_GHC -F -pgmF hspec-discover #-}'
    write tools/Tool.hs '{-# LANGUAGE CPP #-}' 'module Main (main) where' '#include "absent.h"'
    builds 0 "translated Util One Check Compat Shared Two" --no-coq
    has "$messages" 'one/checks/Util.hs: warning: left out, since one/src/Util.hs'
    has "$messages" 'two/Two.hs:2:1: warning: this means two/Util.hs, but one/src/Util.hs has taken the name'
    cd _hs2coq/coq
    same "$(grep -l ':= true' ./*.v | xargs)" "./Compat.v ./Shared.v ./Util.v"
    same "$(grep -l 'Util.flag' ./*.v | xargs)" "./One.v"
}

@test "a package's broken tests and stray examples fail a build only if they are needed" {
    write a.cabal 'library' '  hs-source-dirs: src' 'executable demo' '  hs-source-dirs: demo' 'benchmark b' '  hs-source-dirs: bench'
    write src/A.hs 'module A where'
    write demo/Stray.hs 'module Stray where' 'x = nope'
    write bench/Old.hs 'module Old where ('
    write bench/User.hs 'module User where' 'import Old'
    builds 0 "translated A; compiled A"
    has "$messages" 'demo/Stray.hs:2:5: warning: `nope` is not in scope'
    has "$messages" 'bench/User.hs: warning: `User` cannot be built and is left out'
    builds 1 "failed Old" User
    builds 1 "failed Old Stray" --total
    write P.v 'Require User.'
    builds 1 "failed Old Stray"
    mv P.v Old.v
    builds 1 "failed Old Stray"
    rm Old.v
    sed -i 's/: demo/&\n  other-modules: Stray/' a.cabal
    builds 1 "failed Old Stray"
}

@test "a file that a package ships as an extra fails a build only if it is a module too" {
    write a.cabal 'extra-source-files: Template.hs, Old/*.hs' 'library' '  exposed-modules: A'
    write A.hs 'module A where'
    write Template.hs 'module Template where' 'x = MACRO'
    write Old/B.hs 'module Old.B where ('
    builds 0 "translated A" --no-coq
    has "$messages" 'Template.hs:2:5: warning: `MACRO` is not in scope'
    sed -i 's/modules: A/& Template/' a.cabal
    builds 1 "failed Old.B Template" --no-coq
}

@test "imports are found after a comment that looks like a declaration, under CPP too" {
    write A.hs '{-# LANGUAGE CPP #-}' 'module A where' '{-' 'it :: Int' '-}' '#if 1' 'import Z' 'it :: Bool' 'it = flag' '#endif'
    write Z.hs 'module Z where' 'flag :: Bool' 'flag = True'
    builds 0 "translated Z A" --no-coq
    echo '#error late' >>A.hs
    builds 1 "failed A" --no-coq
    has "$messages" 'A.hs:11:1: error: #error late'
}

@test "an import that names another package never means this package's module" {
    write a.cabal 'name: mine' 'flag old--api' 'library' '  if flag(old--api) -- on' '    default-extensions: PackageImports'
    write Util.hs 'module Util where' 'import "theirs" Util ()' 'flag :: Bool' 'flag = True'
    write A.hs 'module A where' 'import "theirs" Util' 'it :: Bool' 'it = flag'
    write B.hs 'module B where' 'import "mine" Util' 'it :: Bool' 'it = flag'
    builds 0 "translated A Util B" --no-coq
    grep -q '^Axiom it' _hs2coq/coq/A.v
    grep -q ':= Util.flag' _hs2coq/coq/B.v
    sed -i 's/mine/theirs/' a.cabal
    sed -i '/import/d' Util.hs
    builds 0 "translated Util A B" --no-coq
    grep -q ':= Util.flag' _hs2coq/coq/A.v
    grep -q '^Axiom it' _hs2coq/coq/B.v
}

@test "a package's module is not silently replaced by the project's Haskell or Coq" {
    write ../library/Lib.hs 'module Lib where' 'import Util' 'it :: Bool' 'it = flag'
    write ../library/Util.hs 'module Util where' 'flag :: Bool' 'flag = True'
    write Util.hs 'module Util where' 'flag :: Bool' 'flag = False'
    write A.hs 'module A where' 'import Lib'
    write hs2coq.ini '[project]' 'packages = ../library'
    builds 0 "translated Util Lib A" --no-coq
    has "$messages" 'this means ../library/Util.hs, but Util.hs has taken the name `Util`; that is used instead'
    rm Util.hs
    write Util.v 'Definition flag := false.'
    builds 1 "failed Util" --no-coq
    has "$messages" 'Util.v: error: this file has the name of the Haskell module `Util`'
    echo 'handwritten = Util' >>hs2coq.ini
    hs2coq build
    same "$(outputs)" "A.v A.vo Lib.v Util.vo"
}

@test "of a package, only the needed modules are built" {
    write ../library/src/Lib/Used.hs 'module Lib.Used where' 'import Lib.Deep' 'used :: Bool' 'used = deep'
    write ../library/src/Lib/Deep.hs 'module Lib.Deep where' 'deep :: Bool' 'deep = VALUE'
    write module-edits/Lib/Deep/flags '-XCPP -DVALUE=True'
    write ../library/src/Lib/Broken.hs 'module Lib.Broken where ('
    write vendor/Inside.hs 'module Inside where'
    write A.hs 'module A where' 'import Lib.Used' 'x :: Bool' 'x = used'
    write hs2coq.ini '[project]' 'packages = ../library, vendor'
    builds 0 "translated Lib.Deep Lib.Used A; compiled Lib.Deep Lib.Used A"
    write A.hs 'module A where'
    builds 0 "translated A; compiled A"
    same "$(outputs)" "A.v A.vo"
}

@test "settings are read as people save them" {
    write theories/P.v ''
    write Skipped.v 'Broken.'
    printf '\xef\xbb\xbf[project]\r\n\texclude = Skipped.v # caf\xe9\r\n  recursion = "Fuel"' >hs2coq.ini
    printf '\xef\xbb\xbf# Comment\r\n-Q "theories" Mine\r\ntheories/P.v' >_CoqProject
    builds 0 "compiled Mine.P"
    before=$(<_CoqProject)
    hs2coq init
    has "$(<_CoqProject)" "$before"$'\r\n-Q _hs2coq/base ""\r\n'
}

@test "any of Unicode's spaces separates, unless it is quoted" {
    for space in $'\xc2\xa0' $'\xe2\x80\xaf' $'\xe3\x80\x80' $'\xe2\x80\x8b'; do
        rm -rf ./*
        for path in one/X two/X three/X "in${space}side/X"; do write "$path.v" Broken.; done
        write theories/P.v ''
        write hs2coq.ini '[project]' "exclude$space=${space}one${space}two$space# Old." "${space}three '""in${space}side'" \
            "${space}recursion = fuel$space"
        write _CoqProject "-Q${space}theories${space}Mine"
        same "$(hs2coq graph 2>&1)" "Mine.P:"
    done
}

@test "_RocqProject is read, and completed, where there is no _CoqProject" {
    write theories/P.v ''
    write _RocqProject '-Q theories Mine'
    builds 0 "compiled Mine.P"
    hs2coq init
    has "$(<_RocqProject)" '-Q _hs2coq/coq ""'
    [[ ! -e _CoqProject ]]
    sed -i s/Mine/Ours/ _RocqProject
    builds 0 "compiled Ours.P"
    cp _RocqProject _CoqProject
    builds 0 ""
    same "$messages" ""
    write _CoqProject '-Q theories Older'
    builds 0 "compiled Older.P"
    has "$messages" "_RocqProject: warning: this is not read"
}

@test "a folder with no modules is not made a root" {
    builds 0 ""
    has "$messages" "there are no Haskell modules"
    [[ ! -e _hs2coq ]]
}

@test "wrong usage and set-up exit with 2 and name the cause" {
    write A.hs 'module A where'
    for arguments in "" frobnicate "build --nope" "build -j 0" "why" "build Nope" "graph --dot --json" "cache nope" \
        status stop translate "translate Nope.hs"; do
        # shellcheck disable=SC2086 # A list of words.
        run -2 hs2coq $arguments
        [[ -n $output ]]
    done
    COQBIN=/nowhere builds 2 "translated A"
    has "$messages" 'cannot find coqc: $COQBIN is `/nowhere`'
    COQBIN=/nowhere run -2 hs2coq doctor
    has "$output" "PROBLEM  coq      cannot find coqc"
    write hs2coq.ini '[project]' 'recursion = sometimes' 'coqc = x' 'nonsense'
    builds 2 ""
    has "$messages" 'hs2coq.ini:2:1: error: bad `recursion`: expected `deferred`, `fuel` or `reject`'
    has "$messages" 'hs2coq.ini:3:1: error: `coqc` belongs under `[coq]`'
    has "$messages" 'hs2coq.ini:4:1: error: expected'
}

@test "doctor passes a good set-up, and refuses an old Coq" {
    COQBIN='' run -0 hs2coq doctor
    write ../old/coqc '#!/bin/sh' 'case $1 in -where) echo / ;; *) echo 8.10.2 4.08 ;; esac'
    chmod +x ../old/coqc
    COQBIN=../old run -2 hs2coq doctor
    has "$output" "version 8.10.2, which is not supported"
}

@test "progress and colour follow the terminal and NO_COLOR" {
    write A.hs 'module A where' 'x = nope'
    on_terminal() { python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$@" </dev/null; }
    shown=$(TERM=xterm on_terminal hs2coq build)
    has "$shown" '] translating '
    has "$shown" $'\e[1;31merror'
    lacks "$(TERM=xterm NO_COLOR=1 on_terminal hs2coq build)" $'\e[1;'
    lacks "$(hs2coq build 2>&1)" $'\e'
}

@test "audit and --total see through calls, instances and the base library" {
    write A.hs 'module A where' 'import Not.There' \
        'class Shape a where { good :: a -> Bool; bad :: a -> Bool }' \
        'instance Shape Bool where { good x = x; bad True = True }' \
        'viaGood, viaBad :: Shape a => a -> Bool' 'viaGood x = good x' 'viaBad x = bad x' \
        'safe, unsafe, first, foreign_, onTop :: Bool' 'safe = viaGood True' 'unsafe = viaBad True' \
        'first = head [True]' 'foreign_ = missing' 'onTop = not foreign_'
    run -0 --separate-stderr hs2coq audit
    for row in $'total\tA.safe' $'total\tA.viaBad' $'partial\tA.unsafe\tuses' $'partial\tA.first\t' \
        $'axiom\tA.onTop\tuses `A.foreign_`' 'used by A.onTop'; do
        has "$output" "$row"
    done
    has "$(hs2coq audit --json)" '"name": "A.onTop", "haskell": "onTop", "module": "A", "file": "A.hs"'
    builds 1 "failed A" --no-coq --total
    has "$messages" '`first` is partial, which `--total` forbids'
    lacks "$messages" '`safe`'
    write A.hs 'module A where' 'data Colour = Red | Green deriving Enum' 'given, user :: Bool' 'given = True' 'user = given'
    write A.edits 'axiomatize definition A.given'
    builds 0 "translated A" --no-coq --total
    printf 'next :: Colour -> Colour\nnext = succ\n' >>A.hs
    builds 1 "translated A; failed A" --no-coq --total
}

@test "translate writes what hs-to-coq's Makefiles expect" {
    write src/A.hs 'module A where' 'data T = T | U' 'f :: T -> Bool' 'f _ = True'
    write src/Deep/B.hs 'module Deep.B where' 'import A' 'g :: Bool' 'g = f U'
    write a.edits 'rename value A.f = A.eff'
    write pre.v '(* first *)'
    hs2coq translate -e a.edits -N -o lib src/A.hs
    mv src/A.hs A.away
    hs2coq translate --iface-dir lib --dependency-dir=deps -p pre.v -N -olib src/Deep/B.hs
    grep -q 'A.eff A.U' lib/Deep/B.v
    grep -q first lib/Deep/B.v
    same "$(<deps/Deep.B.mk)" "lib/Deep/B.v: lib/A.h2ci"
    mv A.away src/A.hs
    same "$(hs2coq translate -isrc src/Deep/B.hs | grep -E '^\(\* (A|Deep.B) \*\)$' | xargs)" "(* A *) (* Deep.B *)"
    has "$(hs2coq translate -p /dev/null -e <(cat a.edits) <(cat src/A.hs))" 'Definition eff'
    write list 'Deep/ # A folder.' '  B'
    hs2coq translate --modules list -d src -o all
    [[ -e all/A.v && -e all/Deep/B.h2ci && ! -e _hs2coq ]]

    write C.hs 'module C where' 'import Not.There' 'x :: Bool' 'x = (\case { _ -> missing }) ()'
    write Bad.hs 'module Bad where' 'x = ('
    run -1 hs2coq translate --parse-only C.hs Bad.hs
    run -0 hs2coq translate -XLambdaCase --parse-only C.hs
    run -1 hs2coq translate --ghc -XLambdaCase C.hs
    run -0 hs2coq translate --ghc -XLambdaCase -P C.hs
    has "$output" "Axiom x"
}
