#!/usr/bin/env bats
# No file is left out in silence. Also run sanitized.

load service/helpers
setup() { service_setup && use_fake_coq && write A.hs 'module A where'; }
teardown() { service_teardown; }

@test "a slip in a header is an error, on each build" {
    builds 0 "translated A" --no-coq
    for header in 'Module C where' 'modul C (f) where' 'moduleC where' 'C where' 'module c where' 'module C' \
        '- | About C.\nmodule C where' 'import Data.List\nmodule C where' 'g = 1\nmodule C where' \
        '{- About -} C. -}\nmodule C where' '{-# LANGUAGE CPP #-}\nx :: Int\n#define N 1\nmodule C where' \
        'Module C where\nmain = pure ()' 'Module Mainly where' '<<<<<<< HEAD\nmodule C where'; do
        printf '%b\nf :: Int\nf = 1\n' "$header" >C.hs
        for _ in 1 2; do
            builds 1 "failed C" --no-coq
            [[ $messages =~ C.hs:[0-9]+:[0-9]+:\ error ]]
        done
    done
    rm C.hs
    printf 'Module C where\r\nmain = pure ()\r\n' | iconv -t UTF-16 >C.hs
    builds 1 "failed C" --no-coq
    has "$messages" 'C.hs: note: the file does not start with a header'
    write hs2coq.ini '[project]' 'exclude = C'
    builds 0 "" --no-coq
}

@test "a file with no header is left out in silence only if it is a program" {
    write script.hs '#!/usr/bin/env runghc' 'import Data.List' 'main :: IO ()' 'main = pure ()'
    write Thin.hs 'import Library (helper, main)'
    write Story.lhs 'Prose.' '' '> main = pure ()'
    builds 0 "translated A" --no-coq
    lacks "$messages" warning
    write Commented.hs '-- module Commented where' 'mainly = 1'
    write Prose.lhs 'module Prose where' 'f = 1'
    write unfinished.hs 'main = (' 'f = 1'
    write app/Main.hs 'module Main (' 'main = pure ()'
    for _ in 1 2; do
        builds 0 "" --no-coq
        has "$messages" 'Commented.hs: warning: left out, since it has no `module` header and no `main`'
        has "$messages" 'Prose.lhs: warning: left out'
        has "$messages" 'unfinished.hs:2:1: warning: expected'
        has "$messages" 'app/Main.hs: note: it looks like a program, and is left out'
    done
}

@test "in a package, a listed module cannot be Main, and a misnamed one is mentioned" {
    write a.cabal 'library' '  exposed-modules: A B' 'test-suite t' '  hs-source-dirs: test' '  main-is: Spec.hs'
    write test/Spec.hs '{-# OPTIONS_GHC -F -pgmF hspec-discover #-}'
    write B.hs 'module B where'
    builds 0 "translated A B" --no-coq
    lacks "$messages" warning
    write Queue.hs 'module Qeueu where'
    for text in 'f = 1' 'module Main where' 'main = pure ()'; do
        write B.hs "$text"
        builds 1 "failed B" --no-coq
        has "$messages" 'B.hs: error: the `.cabal` file lists this as a module, so it must start with `module B`'
    done
    has "$messages" 'Queue.hs: warning: left out, since its header says `Qeueu`'
}

@test "only Cabal's own Setup.hs is passed over" {
    write Setup.hs 'module Setup where'
    write Game/Setup.hs 'module Game.Setup where'
    write inner/b.cabal 'library'
    write inner/Setup.lhs '> module Setup where'
    builds 0 "translated A Game.Setup" --no-coq
    lacks "$messages" warning
}

@test "a link that is not followed is mentioned, unless the project is in the way" {
    write ../outside/inner/P.v ''
    write ../outside/Q.v ''
    ln -s ../outside/inner first && ln -s ../outside second && ln -s nowhere Gone.v && ln -s .. up
    builds 0 "translated A" --no-coq
    has "$messages" 'Gone.v: warning: left out, since this link leads to no file'
    has "$messages" 'second: warning: left out, since another link leads into this folder'
    lacks "$messages" 'up: warning'
}

@test "a tuple of 5,000 items is refused at its line" {
    write A.hs 'module A where' "f = (True$(printf ',True%.0s' {1..4999}))"
    builds 1 "failed A" --no-coq
    has "$messages" 'A.hs:2:5: error: this is more items in a tuple than the limit of 100'
}

@test "a proof in UTF-16 is refused by the name of its encoding" {
    echo 'Definition n := 1.' | iconv -t UTF-16 >P.v
    builds 1 "failed P" P
    has "$messages" UTF-16
}
