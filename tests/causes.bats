#!/usr/bin/env bats
# A build reports each root cause once, with what it costs. Also run sanitized.
# shellcheck disable=SC2016 # Backquotes are part of messages.

load service/helpers
setup() { service_setup && use_fake_coq; }
teardown() { service_teardown; }

# module NAME [LINE...]
module() {
    write "$1.hs" "module ${1##*/} where" "${@:2}"
}

# Sets `messages` to what the command says on standard error.
says() {
    messages=$(hs2coq "$@" 2>&1 >/dev/null)
    echo "$messages"
}

# The place and the cost of each warning, in order.
costs() {
    same "$(sed -nE 's/: warning: .*; this costs (.*) definitions?$/ \1/p' <<<"$messages" | paste -sd,)" "$1"
}

warnings() {
    same "$(grep -c ': warning: ' <<<"$messages")" "$1"
}

write_till() {
    module Till 'import Money (Cents, cents)' 'data Price = Price Cents' 'free :: Price' 'free = Price (cents 0)' \
        'isFree :: Price -> Bool' 'isFree (Price _) = True'
    module Shop 'import Till' 'import Money (Cents)' 'gift :: Bool' 'gift = isFree free' 'tag :: Cents -> Price' 'tag = Price' \
        'unwrap :: Price -> ()' 'unwrap (Price _) = ()' 'fine :: Bool' 'fine = True'
}

@test "a cause is reported once, across modules, and costs what audit calls lost" {
    write_till
    says build --no-coq
    warnings 1
    costs 'Till.hs:2:1 6'
    same "$(grep -c '`Money`' <<<"$messages")" 1
    has "$messages" '`packages` in hs2coq.ini'
    same "$(hs2coq audit 2>/dev/null | grep -cE '^(axiom|skipped)')" 6
}

@test "--verbose, --json and audit list every warning" {
    write_till
    for command in 'build --no-coq --verbose' 'build --no-coq --json' audit; do
        # shellcheck disable=SC2086
        says $command
        warnings 7
        has "$messages" 'Shop.hs:9:1: warning: `unwrap` is an axiom'
    done
    same "$(hs2coq build --no-coq --json 2>/dev/null | grep -o '"severity": "warning"' | wc -l)" 7
}

@test "the largest cause comes first, and recursion last" {
    module A 'spin :: Int -> Int' 'spin n = spin (n + 1)' 'foreign import ccall "abs" size :: Int -> Int' \
        'newtype Loop = Loop (Loop -> Int)'
    module B 'import A' 'one, two :: Int' 'one = size 1' 'two = one + one'
    says build --no-coq
    costs 'A.hs:4:28 3,A.hs:5:9 1'
    has "$(grep ': warning: ' <<<"$messages" | tail -1)" 'A.hs:3:10: warning: `spin` is not structurally recursive'
    lacks "$messages" --verbose
}

@test "one or two warnings still name the definition, the file and the line" {
    module A 'import Gone' 'f :: Bool' 'f = far' 'g :: Bool' 'g = not far'
    says build --no-coq
    has "$messages" 'A.hs:4:5: note: `f` is an axiom: it uses `far`'
    has "$messages" 'A.hs:6:9: note: `g` is an axiom: it uses `far`'
}

@test "an unknown fixity, record syntax and a derived instance are charged to the module" {
    module A 'import Gone' 'a, b :: Int' 'a = 1 +++ 2 * 3' 'b = size (Far { near = 1 })' \
        'data T = T { field :: Far } deriving Eq'
    module B 'import A' 'alike :: T -> Bool' 'alike t = t == t'
    says build --no-coq
    warnings 1
    costs "A.hs:2:1 $(hs2coq audit 2>/dev/null | grep -cE '^(axiom|skipped)')"
}

@test "a name that may be from several modules counts for each" {
    module A 'import Here' 'import There' 'import qualified Yonder' 'a, b, c :: Int' 'a = far' 'b = a' 'c = Yonder.far'
    says build --no-coq
    costs 'A.hs:2:1 up to 2,A.hs:3:1 up to 2,A.hs:4:1 1'
}

@test "the edit that a warning spells out supplies the name" {
    module A 'import Data.List (noSuchThing)' 'a :: Bool' 'a = noSuchThing'
    says build --no-coq
    has "$messages" '`rename value Data.List.noSuchThing = ...`; this costs 1 definition'
    write edits 'rename value Data.List.noSuchThing = true'
    has "$(hs2coq audit 2>/dev/null)" $'total\tA.a'
}

@test "errors and warnings of a different value are never folded" {
    write_till
    cp "$BATS_TEST_DIRNAME"/methods/*.hs .
    module Bad 'x :: Bool' 'x = nope'
    run hs2coq build --no-coq --verbose
    local all
    all=$(grep -E "error: |may not have Haskell's value" <<<"$output")
    has "$all" "may not have"
    run -1 hs2coq build --no-coq
    same "$(grep -E "error: |may not have Haskell's value" <<<"$output")" "$all"
}

@test "a build with nothing to do, a restored one and the daemon's say the same" {
    write_till
    says build --no-coq
    local first=$messages
    says build --no-coq && same "$messages" "$first"
    hs2coq clean
    says build --no-coq && same "$messages" "$first"
    hs2coqd watch --no-coq --detach .
    says status --wait && same "$messages" "$first"
    says build --no-coq && same "$messages" "$first"
    says build --no-coq --verbose && warnings 7
    says status --wait --verbose && warnings 7
    has "$(<_hs2coq/daemon.log)" "$first"
}

write_package() {
    write hs2coq.ini '[project]' 'packages = ../library'
    module ../library/Tree 'import Gone (far)' 'plain, outer, inner, aside :: Int' 'plain = 1' 'outer = inner' 'inner = far' \
        'aside = spin 1' 'spin :: Int -> Int' 'spin n = spin (n + 1)' 'foreign import ccall "abs" size :: Int -> Int' \
        'newtype Loop = Loop (Loop -> Int)'
}

@test "nothing is said of a package's definitions that the project does not reach" {
    write_package
    module A 'import Tree' 'a :: Int' 'a = plain'
    for command in 'build --no-coq' 'build --no-coq --verbose' 'build --no-coq --json' audit; do
        # shellcheck disable=SC2086
        says $command
        same "$messages" ''
    done
    says build --no-coq --verbose Tree
    warnings 5
}

@test "what Haskell or a proof reaches in a package is reported" {
    write_package
    module A 'import Tree' 'a, b :: Int' 'a = outer' 'b = a'
    says build --no-coq
    warnings 1
    has "$messages" 'library/Tree.hs:2:1: warning: module `Gone` is missing'
    has "$messages" 'this costs 2 definitions'
    write P.v 'Require Import Tree.' 'Check aside.'
    says build --no-coq
    warnings 2
    has "$messages" '`spin` is not structurally recursive'
}

@test "a package's definition that is skipped is named where it costs the project" {
    write hs2coq.ini '[project]' 'packages = ../library'
    module ../library/Wide 'newtype Loop = Loop (Loop -> Int)'
    module A 'import Wide' 'a :: Int -> Loop' 'a n = Loop (const n)'
    says build --no-coq
    warnings 1
    has "$messages" '`Loop` is an axiom: its recursion'
    has "$messages" 'this costs 1 definition'
}
