#!/usr/bin/env bats
# What earlier releases left with their users still works: projects, generated Coq and caches.
# Each folder of releases/ is frozen. releases/record made it.

load common

# open_release FOLDER: goes to a copy of its examples, with the cache that it wrote. A spare of that is ../old.db.
open_release() {
    cd "$(mktemp -d -p "$BATS_TEST_TMPDIR")" || return
    cp -r "$1/examples" .
    export HS2COQ_CACHE=$PWD/cache
    mkdir cache
    gzip -dc "$1/cache.db.gz" | tee old.db >cache/cache.db
    cd examples || return
}

# Tells the cache that its projects are the ones here, so that a build reads what it recorded of them.
adopt_projects() {
    local here=${PWD//\'/\'\'} database
    for database in ../old.db "$HS2COQ_CACHE/cache.db"; do
        sqlite3 "$database" "UPDATE project SET root = replace(root, '/tmp/hs2coq-release/projects', '$here')"
    done
}

# still_holds 'COLUMNS FROM TABLE'...: the old cache has such rows, and today's has every one of them.
still_holds() {
    local rows
    for rows; do
        [[ $(sqlite3 ../old.db "SELECT count(*) FROM (SELECT $rows)") -gt 0 ]]
        diff /dev/null <(sqlite3 -quote "$HS2COQ_CACHE/cache.db" "ATTACH '../old.db' AS old;
            SELECT ${rows/FROM /FROM old.} EXCEPT SELECT ${rows/FROM /FROM main.}" 2>&1)
    done
}

results_are_kept() {
    still_holds 'id, digest, size FROM blob' 'id, data FROM blob_data' 'key, checksum, value FROM action' \
        'id, root FROM project'
    "$hs2coq" cache verify
    [[ $(ls "$HS2COQ_CACHE") == cache.db ]]
}

check_example() {
    local proofs
    cd "$1" || return
    "$hs2coq" build --total 2>../../messages || { cat ../../messages && false; }
    diff /dev/null ../../messages
    for proofs in *.v; do
        [[ $proofs == *.preamble.v ]] || "$tests/tools/closed" "$hs2coq" "$proofs"
    done
}

@test "an old cache opens whole" {
    for release in "$tests"/releases/*/; do
        open_release "$release"
        "$hs2coq" cache verify >../said 2>&1
        entries=$(sqlite3 ../old.db 'SELECT (SELECT count(*) FROM blob) + (SELECT count(*) FROM action)')
        [[ $(<../said) == "checked $entries entries: all are intact" ]]
        results_are_kept
        still_holds 'project, path, facts FROM file' 'project, path, name, checksum, steps FROM module' \
            'project, path, needs FROM dependency'
    done
}

@test "old examples translate to the same Coq" {
    for release in "$tests"/releases/*/; do
        open_release "$release"
        for example in *; do
            (cd "$example" && "$hs2coq" build --no-coq)
            for old in "$release/coq/$example"/*.v; do
                diff -u "$old" "$example/_hs2coq/coq/$(basename "$old")"
            done
        done
        results_are_kept
    done
}

@test "old examples build on the old cache, total and with no warning, and their theorems need no axiom" {
    for release in "$tests"/releases/*/; do
        open_release "$release"
        adopt_projects
        for example in *; do (check_example "$example"); done
        results_are_kept
    done
}
