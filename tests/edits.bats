#!/usr/bin/env bats
# The edit language, end to end. edits/forms is a project that uses every form; each line of a .checks file
# is a Coq command that holds only because of the edits beside it.

load common

setup() {
    cp -r "$BATS_TEST_DIRNAME"/edits/. "$BATS_TEST_TMPDIR"
    cd "$BATS_TEST_TMPDIR" || return
}

# Writes Checks.v, with $1 before each command.
write_checks() {
    echo 'Require Import ZArith.'
    echo 'Require Additions Assumed Clauses Kinds Loops Names Original Skips.'
    echo 'Import Names.Notations.'
    sed "s/^/$1/" ./*.checks
} > Checks.v

translations() {
    "$hs2coq" build --no-coq 2>&1 > /dev/null | grep error
    find _hs2coq/coq -name '*.v' | sort | xargs cat
}

@test "Coq accepts every edit form, and sees its effect" {
    cd forms
    write_checks ''
    run "$hs2coq" build
    echo "$output"
    [ "$status" -eq 0 ]
    [[ ${output/warning: 5 proofs are admitted/} != *warning* ]] # Those that the edits ask for.
}

@test "every check fails without the edits" {
    cd forms
    rm edits ./*.edits ./*.midamble.v
    write_checks 'Fail '
    "$hs2coq" build
}

@test "no edit of the project can be left out" {
    cd forms
    whole=$(translations)
    for file in edits ./*.edits; do
        cp "$file" all.txt
        # An edit runs up to the next line that is not indented. `class kinds` is ignored by design.
        mapfile -t starts < <(grep -n '^[a-z]' all.txt | grep -v ':class kinds' | cut -d: -f1)
        for line in "${starts[@]}"; do
            awk -v line="$line" '/^[a-z]/ { dropped = NR == line } !dropped' all.txt > "$file"
            [ "$(translations)" != "$whole" ] || { echo "no effect: $file:$line"; idle=1; }
        done
        cp all.txt "$file"
    done
    [ -z "$idle" ]
}

@test "generated Coq has the shapes and numbers that proofs rely on" {
    cd shapes
    "$hs2coq" build Shapes
    diff -u Shapes.expected _hs2coq/coq/Shapes.v
}

@test "names, operators and modules that Coq also has compile without warnings" {
    cd shapes
    run "$hs2coq" build String
    echo "$output"
    [ "$status" -eq 0 ]
    [[ $output != *warning* ]]
}

@test "modules of an import cycle are merged, and rebuilt when any of them changes" {
    cd merged
    "$hs2coq" build
    "$hs2coq" stale --check
    sed -i 's/10 \* n/11 * n/' Type.hs
    run "$hs2coq" build
    [ "$status" -eq 1 ]
    [[ $output == *Facts.v:4:*error* ]]
}

@test "translate merges the modules that it is given" {
    cd merged
    "$hs2coq" build --no-coq
    "$hs2coq" translate -N -e edits -o out Type.hs Notes.hs Expr.hs
    "$hs2coq" translate -N -e edits -o out --iface-dir out Client.hs
    diff out/Core.v _hs2coq/coq/Core.v
    diff out/Client.v _hs2coq/coq/Client.v
}

@test "a merger that only some of its modules know of is refused" {
    cd merged
    mv edits Expr.edits
    run "$hs2coq" build --no-coq
    [ "$status" -eq 1 ]
    [[ $output == *'but the edits of'*Notes*'do not say so'* ]]
}

@test "import module reaches what a module only passes on, and a later import does not hide it" {
    cd imports
    run "$hs2coq" build
    echo "$output"
    [ "$status" -eq 0 ]
    [[ $output != *warning* ]]
}
