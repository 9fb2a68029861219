#!/usr/bin/env bats
# What `audit` says of code that can throw, loop or overflow. Each name begins with its standing. It also runs sanitized.

bats_require_minimum_version 1.5.0
load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    cp "$BATS_TEST_DIRNAME"/standings/project/* .
}

@test "what can throw or loop is not total, and what a test protects is" {
    "$hs2coq" audit | grep -P '^\w+\t\w+\.(total|partial|fuelled)[A-Z]' >named
    [ "$(wc -l <named)" -ge 130 ]
    run grep -vP '^(\w+)\t\w+\.\1[A-Z]' named
    [ "$output" = "" ]
}

@test "the note on width reaches every caller, and nothing else" {
    "$hs2coq" audit Width | grep -P '^total\tWidth\.total' >named
    [ "$(grep -cP 'Noted\tnote: .*depends on the width' named)" -eq "$(grep -cP '^total\w+Noted [^:]*= ' Width.hs)" ]
    [ "$(grep -c note: named)" -eq "$(grep -c Noted named)" ]
}

@test "--total names the condition that may fail" {
    run -1 "$hs2coq" build --no-coq --total Division
    [[ $output == *'`partialAny` is partial, which `--total` forbids: `div` in instance Integral Integer may fail unless argument 2 /= 0'* ]]
    [[ $output != *'`total'*'` is partial'* ]]
}

@test "a changed constant changes the standings in another module, which is not translated again" {
    "$hs2coq" audit | grep -qP '^total\tDivision.totalImported'
    sed -i 's/+ 7$/* 0/' Constants.hs
    run -0 "$hs2coq" build --no-coq
    [[ $output == *Constants* && $output != *Division* ]]
    "$hs2coq" audit | grep -qP '^partial\tDivision.totalImported'
}

@test "audit says whether the type of each axiom is known to have a value" {
    "$hs2coq" audit Axioms | grep -P '^axiom\tAxioms\.(known|unknown)[A-Z]' >named
    [ "$(grep -cP '\.known\w+\t.*note: .* is known to have a value' named)" -eq 8 ]
    [ "$(grep -cP '\.unknown\w+\t.*note: .* is not known to have a value' named)" -eq 5 ]

    "$hs2coq" audit --json Axioms | python3 -c '
import json, sys
found = {entry["haskell"]: entry["inhabited"] for entry in json.load(sys.stdin)["definitions"]}
assert [found[name] for name in ("knownCaller", "unknownCaller", "Empty")] == [True, False, None]'
}

@test "a divisor is still seen to be safe at the end of a long chain of equations" {
    {
        printf '%s\n' 'module Long where' 'f :: Int -> Int -> Int'
        for i in {1..400}; do echo "f $i y = y \`div\` $i + 7 \`mod\` (abs y + 1)"; done
        echo 'f x y = if x > 0 then y `div` x else 0'
    } >Long.hs
    "$hs2coq" audit Long | grep -qP '^total\tLong.f'
}

@test "audit ends on dictionaries that grow without end, and still finds a failure inside them" {
    cp "$BATS_TEST_DIRNAME"/recursion/values/*.hs .
    cat >Growing.hs <<'END'
module Growing where
class Size a where size :: a -> Integer
instance Size Bool where size _ = 1
instance Size Char where size _ = error "no size"
instance Size a => Size [a] where size = sum . map size
instance Size a => Size (Maybe a) where size = maybe 0 size
instance (Size a, Size b) => Size (a, b) where size (a, b) = size a + size b
grow :: (Size a, Size b) => [()] -> a -> b -> Integer
grow [] a b = size (a, b)
grow (_ : n) a b = grow n [a] (b, a) + grow n (Just b) a + grow n (a, b) [b]
sound, failing :: Integer
sound = grow [(), ()] True False
failing = grow [(), ()] True 'x'
END
    timeout -s KILL 120 "${hs2coq:?}" audit >standings
    grep -P '^total\tGrowing.sound' standings
    grep -P '^partial\tGrowing.failing' standings
}
