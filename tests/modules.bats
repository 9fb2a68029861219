#!/usr/bin/env bats
# The module system and derived instances, through the whole build.
# shellcheck disable=SC2016 # Backquotes are Haskell's, and those of messages.

load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

@test "the expected values of tests/modules are GHC's" {
    "$BATS_TEST_DIRNAME/tools/expected" --check "$BATS_TEST_DIRNAME/modules"
}

@test "imports, pattern synonyms and derived instances compute GHC's values" {
    "$BATS_TEST_DIRNAME/tools/cases" "$hs2coq" "" "$BATS_TEST_DIRNAME/modules"
}

@test "a misspelt name gets its place and a suggestion, and other modules still build" {
    printf 'module Bad where\nsize :: Int\nsize = lenght "ab"\n' > Bad.hs
    printf 'module Good where\nyes = True\n' > Good.hs
    run "$hs2coq" build --no-coq
    [ "$status" -eq 1 ]
    [[ $output == *'Bad.hs:3:8: error: `lenght` is not in scope; did you mean `length`?'* ]]
    [ -f _hs2coq/coq/Good.v ]
    [ ! -e _hs2coq/coq/Bad.v ]
}

@test "a missing module gets one warning, and only what needs it becomes an axiom" {
    printf 'module Facade (module Gone) where\nimport Gone\nimport Gone (far)\n' > Facade.hs
    printf 'module User where\nimport Facade\nnear, needy :: Bool\nnear = True\nneedy = far\n' > User.hs
    run "$hs2coq" build
    [ "$status" -eq 0 ]
    [ "$(grep -c 'module `Gone` is missing.*`packages` in hs2coq.ini' <<<"$output")" -eq 1 ]
    grep -q 'Axiom needy' _hs2coq/coq/User.v
    grep -q 'Definition near' _hs2coq/coq/User.v
}

@test "an operator from hand-written Coq is used only where its fixity cannot matter" {
    printf 'Definition both (a b : bool) := andb a b.\n' > Ops.v
    printf 'module User where\nimport Ops (both)\nclear, unclear :: Bool\n' > User.hs
    printf 'clear = (True `both` False) || True\nunclear = False `both` False || True\n' >> User.hs
    run "$hs2coq" build
    [ "$status" -eq 0 ]
    [[ $output == *'`both` from `Ops`, whose fixity is not known'* ]]
    grep -q 'Definition clear' _hs2coq/coq/User.v
    grep -q 'Axiom unclear' _hs2coq/coq/User.v
}

@test "a changed default method or fixity reaches an indirect importer" {
    printf 'module A where\ninfixl 5 #\na # b = a - b :: Int\nclass C a where { m :: a -> Char; m _ = %s }\n' "'x'" > A.hs
    printf 'module B (module A) where\nimport A\n' > B.hs
    printf 'module U where\nimport B\ninstance C Bool\nn = 7 # 2 # 1\n' > U.hs
    "$hs2coq" build --no-coq
    grep -q '"x"' _hs2coq/coq/U.v
    sed -i "s/'x'/'y'/" A.hs
    "$hs2coq" build --no-coq
    grep -q '"y"' _hs2coq/coq/U.v
    cp _hs2coq/coq/U.v left.txt
    sed -i 's/infixl/infixr/' A.hs
    "$hs2coq" build --no-coq
    run cmp -s _hs2coq/coq/U.v left.txt
    [ "$status" -eq 1 ]
}

@test "modules in a {-# SOURCE #-} cycle build" {
    printf 'module A where\nimport {-# SOURCE #-} B (b)\na, c :: Bool\na = True\nc = b\n' > A.hs
    printf 'module B where\nimport A\nb :: Bool\nb = not a\n' > B.hs
    run "$hs2coq" build --no-coq
    [ "$status" -eq 0 ]
    grep -q 'Axiom c' _hs2coq/coq/A.v
    grep -q 'Definition b' _hs2coq/coq/B.v
}

@test "syntax that is newer than the installed GHC computes the values that its manual gives" {
    cp "$BATS_TEST_DIRNAME"/syntax/* .
    "$hs2coq" build
    run "$hs2coq" audit
    [ "$(grep -E '^(axiom|skipped)' <<<"$output" | cut -f2 | sort | xargs)" = \
        'Newer.abstracted Newer.applied Newer.required Newer.undecided' ]
}
