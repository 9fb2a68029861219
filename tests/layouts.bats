#!/usr/bin/env bats
# Projects as people lay them out: package.yaml, package lists, mixins, programs and test drivers. Also run sanitized.

load service/helpers
setup() { shared_cache=$HS2COQ_CACHE && service_setup && use_fake_coq; }
teardown() { service_teardown; }

use_coq() {
    use_real_coq
    export HS2COQ_CACHE=$shared_cache
}

# module FILE NAME [LINE...]
module() {
    write "$1" "module $2 where" "${@:3}"
}

# A module whose Coq shows which macros are defined.
probe() {
    module "$1" "$2" 'seen :: [String]' 'seen = []'
    for macro in "${@:3}"; do
        printf '#ifdef %s\n  ++ ["has%s"]\n#endif\n' "$macro" "$macro" >>"$1"
    done
}

# seen MODULE MACRO...
seen() {
    same "$(grep -o '"has[A-Z]*' "_hs2coq/coq/$1.v" | cut -c5- | xargs)" "${*:2}"
}

# refuses FILE TEXT MESSAGE
refuses() {
    printf '%b\n' "$2" >"$1"
    run -2 hs2coq build --no-coq
    has "$output" "$3"
}

# package FOLDER NAME MODULE [LINE...]
package() {
    write "$1/$2.cabal" "name: $2" library '  hs-source-dirs: src' "  exposed-modules: $3"
    module "$1/src/$3.hs" "$3" "${@:4}"
}

@test "the projects of tests/faults/layouts build, with their standings" {
    use_coq
    "$tests/tools/faults" "$hs2coq" "$tests/faults/layouts"
}

@test "package.yaml gives each component its options, with conditions, anchors, includes and defaults" {
    cp "$tests"/service/hpack/* .
    macros=(TOP DEFAULTS INCLUDED MERGED LIB LINUX WINDOWS FAST SLOW NEVER EXE VERBATIM)
    probe src/Lib.hs Lib "${macros[@]}"
    probe 'the app/Helper.hs' Helper "${macros[@]}"
    probe test/Check.hs Check "${macros[@]}"
    module src/Win.hs Win 'broken ='
    module off/Off.hs Off 'broken ='
    module notes/Loose.hs Loose
    builds 0 "translated Lib Check Helper" --no-coq
    same "$messages" 'notes/Loose.hs: warning: built only if needed, like 1 more, since no component of `package.yaml` builds its folder'
    seen Lib TOP DEFAULTS LIB LINUX SLOW
    seen Helper TOP DEFAULTS INCLUDED MERGED EXE
    seen Check VERBATIM
    builds 0 "translated Loose" --no-coq Loose
}

@test "hpack lists the modules of a program itself, and leaves a library its own" {
    write package.yaml 'library: {source-dirs: src}' 'executables: {run: {main: Main.hs, source-dirs: app}}' \
        'tests: {t: {main: T.hs, source-dirs: [src, test], other-modules: Lib}}'
    module src/Lib.hs Lib && module app/Helper.hs Helper && module test/Old.hs Old 'f = gone'
    builds 0 "translated Helper Lib" --no-coq
    module app/Helper.hs Helper 'f = gone'
    run -1 hs2coq build --no-coq
    module app/Helper.hs Helper && module src/Lib.hs Lib 'f = gone'
    run -1 hs2coq build --no-coq
}

@test "a .cabal file wins over package.yaml, unless git ignores it" {
    write package.yaml 'library: {source-dirs: src, default-extensions: CPP, cpp-options: -DYAML}'
    write p.cabal library '  hs-source-dirs: src' '  default-extensions: CPP' '  cpp-options: -DCABAL'
    probe src/A.hs A YAML CABAL
    builds 0 "translated A" --no-coq
    seen A CABAL
    write .gitignore '*.cabal' && commit
    builds 0 "translated A" --no-coq
    seen A YAML
}

@test "a change to any file that describes a package is seen, with and without the daemon, and by --since" {
    probe p/src/A.hs A ONE TWO THREE
    for daemon in false true; do
        if $daemon; then hs2coqd watch --detach .; fi
        write p/package.yaml 'defaults: {local: ../.shared/d.yaml}' 'library: !include lib.yaml'
        write .shared/d.yaml 'default-extensions: CPP'
        write p/lib.yaml 'source-dirs: src'
        rm -f stack.yaml && echo "-- $daemon" >>p/src/A.hs
        hs2coq build --no-coq && builds 0 "" --no-coq && commit
        echo 'cpp-options: -DONE' >>p/lib.yaml
        has "$(hs2coq stale --no-coq --since HEAD)" A
        builds 0 "translated A" --no-coq && builds 0 "" --no-coq
        echo 'cpp-options: -DTWO' >>.shared/d.yaml
        builds 0 "translated A" --no-coq && builds 0 "" --no-coq
        echo 'cpp-options: -DTHREE' >>p/package.yaml
        builds 0 "translated A" --no-coq && builds 0 "" --no-coq
        seen A ONE TWO THREE
        write stack.yaml 'packages: ['
        run -2 hs2coq build --no-coq
    done
}

@test "a byte-order mark, CRLF and UTF-16 change nothing" {
    probe p/src/A.hs A ONE && package q q Q 'broken ='
    for list in 'stack.yaml packages:\n- p' 'cabal.project packages:\n  p'; do
        for encoding in UTF-8 UTF-16LE UTF-16BE; do
            for mark in '' '\xef\xbb\xbf'; do
                save() { printf '%b\n' "$mark$2" | sed 's/$/\r/' | iconv -f UTF-8 -t "$encoding" >"$1"; }
                save p/package.yaml 'library:\n  source-dirs: src\n  ghc-options: |\n    -cpp\n    -DONE'
                save "${list%% *}" "${list#* }"
                hs2coq build --no-coq
                seen A ONE
            done
        done
        rm "${list%% *}"
    done
}

@test "a malformed package.yaml gets its line and cause" {
    module src/A.hs A
    refuses package.yaml 'name: a\nlibrary:\n\tsource-dirs: src' 'package.yaml:3:1: error: this is not valid YAML: found character'
    refuses package.yaml 'name: a\nlibrary: {source-dirs: [src' "package.yaml:2:24: error: this is not valid YAML: did not find"
    refuses package.yaml 'name: a\nb: \x01' 'package.yaml:2:1: error: this is not valid YAML: control characters'
    refuses package.yaml '- a' 'package.yaml:1:1: error: expected a map for a package, found a list'
    refuses package.yaml 'name: a\nlibrary: src' 'package.yaml:2:10: error: expected a map for `library`, found text'
    refuses package.yaml 'library:\n  source-dirs: {a: b}' ':2:16: error: expected text for `source-dirs`, found a map'
    refuses package.yaml 'library:\n  buildable: maybe' ':2:14: error: expected `true` or `false` for `buildable`'
    refuses package.yaml 'library:\n  when: {source-dirs: a}' ':2:9: error: this `when` has no `condition`'
    refuses package.yaml 'library:\n  when:\n    condition: os(' ':3:1: error: cannot read this condition'
    refuses package.yaml 'library: &a [*a]' ':1:14: error: no value before this has the anchor `&a`'
    refuses package.yaml 'a: b\n---\nc: d' ':3:1: error: expected one YAML document'
    refuses package.yaml 'library: !include gone.yaml' ':1:10: error: cannot read `gone.yaml`'
    refuses package.yaml 'library: !include package.yaml' 'include each other in a cycle'
    refuses package.yaml 'defaults: {local: package.yaml}' 'include each other in a cycle'
    write package.yaml 'defaults: some/repository@v1' 'library: {source-dirs: src}'
    write web/package.yaml '- [not, for, hpack'
    builds 0 "translated A" --no-coq
    has "$messages" 'package.yaml:1:11: warning: these defaults are not fetched'
    lacks "$messages" web/
    write package.yaml 'default-extension: CPP' 'cc-options: -g' 'build-type: Simple' 'library: {source-dirs: src}'
    run -0 hs2coq build --no-coq
    has "$output" 'package.yaml:1:1: warning: `default-extension` is ignored; did you mean `default-extensions`?'
    same "$(grep -c warning <<<"$output")" 1
}

@test "YAML has limits on its size, its depth and its aliases" {
    module A.hs A
    for file in package.yaml stack.yaml; do
        refuses "$file" "$(python3 -c 'print("a: " + "[" * 100000)')" 'nested over 100 deep'
        refuses "$file" "$(python3 -c 'print("a: " + "x" * 2**20)')" 'YAML may hold 1 MB'
        refuses "$file" "$(python3 -c 'print("a0: &a0 x")
for i in range(60): print(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]")')" 'with its aliases written out'
        refuses "$file" "$(python3 -c 'print("a0: &a0 x")
for i in range(200): print(f"a{i + 1}: &a{i + 1} [*a{i}]")')" 'nested over 100 deep'
        rm "$file"
    done
    refuses package.yaml "$(python3 -c 'print("ghc-options: " + "x" * 100000 + "\ntests:")
for i in range(9000): print(f"  t{i}: {{}}")')" 'the components hold over'
}

@test "cabal.project and stack.yaml say which packages are built" {
    package libs/a a A 'import Far' 'f = far'
    package libs/b b B
    package old old A 'broken ='
    package extra extra Extra
    write fixtures/bad.cabal '}' && module fixtures/Bad.hs Bad 'broken ='
    write libs/a/stack.yaml 'packages: ['
    package ../far far Far 'far = True'
    write more.project 'optional-packages: ../f*/ absent/'
    for list in 'cabal.project packages: libs/*/*.cabal\nimport: more.project\nif os(windows)\n  packages: old' \
        'cabal.project packages:\n  -- old\n  ./libs/{a,b}/,\n  "../far" https://example.org/x.tar.gz\npackage a\n  tests: True' \
        'stack.yaml resolver: lts-19\npackages: [libs/a, {location: libs/b/}]\nextra-deps: [text-1.2, ../far, {git: x}]'; do
        printf '%b\n' "${list#* }" >"${list%% *}"
        hs2coq build --no-coq 2>"$SPY/errors"
        same "$(outputs)" "A.v B.v Far.v"
        has "$(<"$SPY/errors")" 'only as far as they are needed: extra/extra.cabal, fixtures/bad.cabal, old/old.cabal'
        lacks "$(<"$SPY/errors")" 'there is no'
        rm -r "${list%% *}" _hs2coq
    done
    write cabal.project 'packages: libs/b gone'
    write Proof.v 'Require Extra.'
    run -0 hs2coq build
    has "$output" 'cabal.project:1:1: warning: there is no `.cabal` file or `package.yaml` at `gone`'
    same "$(outputs)" "B.v B.vo Extra.v Extra.vo Proof.vo"
    run -1 hs2coq build A
    has "$output" 'the module `A` is also defined by'
}

@test "a malformed package list gets its line and cause" {
    package . p A
    refuses cabal.project 'tests: True\npackages .' 'cabal.project:2:1: error: expected `:` after `packages`'
    refuses cabal.project '\npackages: a/{b' 'cabal.project:2:1: error: a `{` in this list is not closed'
    refuses cabal.project 'packages: "a' 'a quote in this list is not closed'
    refuses cabal.project 'import: cabal.project' 'import each other in a cycle'
    refuses cabal.project "packages: x$(printf '{a,b}%.0s' {1..40})" 'with its braces written out'
    rm cabal.project
    refuses stack.yaml 'packages:\n- a: b' "stack.yaml:2:3: error: expected text for a package's folder, found a map"
}

@test "mixins rename and hide modules, Prelude included" {
    use_coq
    package lib lib Own 'import qualified Prelude as P' 'length :: [a] -> P.Bool' 'length _ = P.True'
    module app/A.hs A 'import qualified Lists' 'import qualified Lists as L' \
        'a = length (Lists.reverse (L.tails "x"))' 'b = Prelude.length "y"'
    write Check.v 'Require A.' 'Example renamed : (A.a, A.b) = (true, true) := eq_refl.'
    write app/app.cabal library '  exposed-modules: A' \
        '  mixins: base hiding (Prelude), base (Data.List as Lists),' '    lib (Own as Prelude)'
    run -0 hs2coq build
    lacks "$output" warning
    rm app/app.cabal
    write app/package.yaml 'dependencies:' '- {name: base, mixin: [hiding (Prelude), (Data.List as Lists)]}' \
        'library: {source-dirs: ., dependencies: {lib: {mixin: (Own as Prelude)}}}'
    run -0 hs2coq build
    lacks "$output" warning
    sed -i 's/Own as Prelude/Own as Other/' app/package.yaml
    run -0 hs2coq build --no-coq
    has "$output" '`mixins` hides the `Prelude` that we have'
    refuses app/package.yaml 'library:\n  dependencies:\n    base: {mixin: (A as)}' \
        'package.yaml:3:1: error: cannot read this mixin: expected a module, found `)`'
}

@test "a program is named by its path, and built if it is named, required or alone" {
    use_coq
    write app/Day01.hs 'import Lib' 'data T = T Integer' 'part :: Integer -> Integer' 'part n = twice n + 1' \
        'both = Main.part 1' 'gone = 1' 'main = print both'
    write app/Day01.edits 'skip app.Day01.gone'
    module app/Day02.hs Main 'part = True' 'main = pure ()' "-- New to the cache: $BATS_TEST_TMPDIR"
    module Lib.hs Lib 'twice :: Integer -> Integer' 'twice n = n + n'
    hs2coq build
    same "$(outputs)" "Lib.v Lib.vo"
    write Check.v 'From Coq Require Import ZArith.' 'Require Import app.Day01.' 'Example three : both = 3%Z := eq_refl.'
    hs2coq build
    same "$(outputs)" "Check.vo Lib.v Lib.vo app/Day01.v app/Day01.vo"
    lacks "$(<_hs2coq/coq/app/Day01.v)" 'Definition gone'
    has "$(hs2coq audit --json)" '"app.Day01.part"'
    builds 0 "translated app.Day02" --no-coq app.Day02
    builds 0 "" --no-coq app/Day02.hs
    rm -r Lib.hs Check.v app/Day01.* _hs2coq
    hs2coq build --no-coq
    same "$(outputs)" app/Day02.v
    write _CoqProject '-Q app Advent'
    builds 0 "translated Advent.Day02" --no-coq
}

@test "programs = all builds every program, with its component's options" {
    write p.cabal library '  default-extensions: CPP' '  exposed-modules: Lib' 'executable a' '  main-is: one/run.hs' \
        '  ghc-options: -cpp -DONE' 'executable b' '  main-is: Main.hs' '  ghc-options: -cpp -DTWO' \
        'test-suite t' '  main-is: Old.hs'
    module Lib.hs Lib && probe one/run.hs Main ONE TWO && probe Main.hs Main ONE TWO
    module Old.hs Main 'main = gone'
    builds 0 "translated Lib" --no-coq
    write hs2coq.ini '[project]' 'programs = all'
    builds 0 "translated Main one.run" --no-coq
    has "$messages" '`Old` cannot be built and is left out'
    seen one/run ONE && seen Main TWO
    module Main.hs Main 'main = gone'
    run -1 hs2coq build --no-coq
    refuses hs2coq.ini '[project]\nprograms = some' 'hs2coq.ini:2:1: error: bad `programs`: expected `needed` or `all`'
}

@test "a program yields its name, and no import means it" {
    module src/Tool.hs Tool && module A.hs A 'import Run' && write day-1.hs 'main = pure ()'
    module Tool.hs Main 'main = pure ()' && module Run.hs Main 'main = pure ()'
    builds 0 "translated A Tool" --no-coq
    lacks "$messages" 'left out'
    write hs2coq.ini '[project]' 'programs = all'
    builds 0 "translated Run day_1" --no-coq
    has "$messages" 'Tool.hs: warning: left out, since this program would be the Coq library `Tool`, as src/Tool.hs is'
}

@test "a test driver does not fail the build, though another preprocessor does" {
    write hs2coq.ini '[project]' 'programs = all'
    write test/Spec.hs '{-# OPTIONS_GHC -F -pgmF hspec-discover #-}'
    write test/Tasty.hs '-- Found by the tool.' '{-# OPTIONS_GHC' '  -F -pgmF=tasty-discover #-}' 'anything at all'
    module A.hs A '-- {-# OPTIONS_GHC -F -pgmF other #-}'
    builds 0 "translated A" --no-coq
    lacks "$messages" warning
    write test/Some.hs '{-# OPTIONS_GHC -F -pgmF htfpp #-}' 'module Some (htf_thisModulesTests) where'
    builds 0 "" --no-coq
    has "$messages" '`Some` cannot be built and is left out'
    write B.hs '{-# OPTIONS_GHC -F -pgmF bin/rewrite #-}' 'module B where'
    run -1 hs2coq build --no-coq
}

@test "the old library of a module that has become a program is not found" {
    use_coq
    module src/Tool.hs Tool && module Other.hs Other
    write Proof.v 'Require Tool.'
    hs2coq build
    module src/Tool.hs Main
    run -1 hs2coq build
    has "$output" "Proof.v:1:"
}
