#!/usr/bin/env bats
# The local cache: whatever befalls it, builds stay right. Also run sanitized.

load service/helpers
teardown() { service_teardown; }

setup() {
    service_setup
    use_fake_coq
    write_chain
    hs2coq build
    cp -r _hs2coq/coq ../good
    database=$(hs2coq cache path)
}

outputs_are_good() {
    diff -r ../good _hs2coq/coq
}

@test "damaged blobs are misses, and cache verify removes them" {
    run -0 hs2coq cache verify
    sqlite3 "$database" "UPDATE blob_data SET data = (SELECT data FROM blob_data ORDER BY id DESC LIMIT 1)"
    cp "$database" ../damaged.db
    hs2coq clean
    run -0 hs2coq build
    has "$output" "partly damaged"
    outputs_are_good
    cp ../damaged.db "$database"
    run -1 hs2coq cache verify
    run -0 hs2coq cache verify
}

@test "the base library comes translated, and is translated again if that is damaged or out of date" {
    installed=$BATS_TEST_TMPDIR/installed
    programs=$(dirname "$(type -P hs2coq)")
    mkdir -p "$installed/bin" "$installed/share/hs2coq" ../plain
    cp "$programs/hs2coq" "$installed/bin"
    cp "$programs/../share/hs2coq/base.db" "$installed/share/hs2coq"
    cp -r "$BATS_TEST_DIRNAME/../translate/base" "$installed/share/hs2coq"
    cd ../plain
    echo 'module Plain where' >Plain.hs
    cold_build() {
        rm -rf _hs2coq ../empty
        run -0 env -u HS2COQ_BASE HS2COQ_CACHE=../empty "$installed/bin/hs2coq" build --no-coq "$@"
    }
    cold_build --no-cache
    cp -r _hs2coq/base ../translated
    cold_build
    has "$output" "translated Plain; restored"
    diff -r ../translated _hs2coq/base

    echo 'added :: Bool; added = True' >>"$installed/share/hs2coq/base/Data/Maybe.hs"
    cold_build
    grep -q 'Definition added' _hs2coq/base/Data/Maybe.v
    mv _hs2coq/base ../changed

    sqlite3 "$installed/share/hs2coq/base.db" "UPDATE blob_data SET data = x'00'"
    cold_build
    diff -r ../changed _hs2coq/base
    echo junk >"$installed/share/hs2coq/base.db"
    cold_build
    diff -r ../changed _hs2coq/base
}

@test "a lost interface is made again when an importer needs it" {
    sqlite3 "$database" "DELETE FROM blob_data; DELETE FROM blob"
    builds 0 ""
    echo '-- A comment.' >>B.hs
    builds 0 "translated A B"
    outputs_are_good
}

@test "a corrupt database is replaced, with one warning" {
    cp "$database" ../whole.db
    for offset in 0 2 12; do
        cp ../whole.db "$database"
        yes junk | dd of="$database" bs=4096 seek="$offset" count=60 conv=notrunc iflag=fullblock status=none
        hs2coq clean
        run -0 hs2coq build
        same "$(grep -c 'warning: the cache' <<<"$output")" 1
        outputs_are_good
        hs2coq build
        builds 0 ""
        same "$messages" ""
    done
}

@test "a newer schema is left untouched" {
    sqlite3 "$database" "PRAGMA user_version = 99"
    before=$(cksum <"$database")
    run -0 hs2coq build
    has "$output" "newer hs2coq"
    outputs_are_good
    run -2 hs2coq cache gc
    same "$(cksum <"$database")" "$before"
}

@test "a cache that is migrated under a daemon, or during a build, is neither written nor removed" {
    migrate() { sqlite3 -cmd ".timeout 30000" "$database" "ALTER TABLE action RENAME TO newer; PRAGMA user_version = 99"; }
    contents() { sqlite3 -cmd ".timeout 30000" "$database" .dump "PRAGMA user_version" | cksum; }
    hs2coqd watch --detach .
    hs2coq status --wait
    migrate
    before=$(contents)
    change_body
    hs2coq status --wait
    has "$(<_hs2coq/daemon.log)" "newer hs2coq"
    same "$(contents)" "$before"
    rm "$database"*
    write New.v ''
    hs2coq status --wait
    hs2coq stop
    has "$(hs2coq cache stats)" "projects  1"

    write Slow.v ''
    hold Slow
    hs2coq build 2>"$SPY/errors" &
    eventually is_held Slow
    migrate
    before=$(contents)
    release Slow
    wait $!
    has "$(<"$SPY/errors")" "newer hs2coq"
    same "$(contents)" "$before"
}

@test "a newer cache is kept even if it is damaged" {
    sqlite3 "$database" "PRAGMA user_version = 99"
    truncate -s 5000 "$database"
    before=$(cksum <"$database")
    run -0 hs2coq build
    run -2 hs2coq cache verify
    same "$(cksum <"$database")" "$before"
}

# Has another process run the statements and keep its locks, until `unlock`.
lock() {
    mkfifo "$SPY/statements"
    sqlite3 "$database" <"$SPY/statements" >"$SPY/locked" 3>&- &
    locker=$!
    exec 7>"$SPY/statements"
    echo "$1; SELECT 'held';" >&7
    eventually grep -q held "$SPY/locked"
}

unlock() {
    echo .quit >&7
    wait "$locker"
}

@test "a locked cache is waited for once, is still read, and is used again afterwards" {
    hs2coqd watch --detach .
    hs2coq status --wait
    lock 'BEGIN IMMEDIATE'
    for number in {1..20}; do write "P$number.v" ''; done # Each result is saved by itself.
    run -0 timeout 60 hs2coq status --wait
    has "$(<_hs2coq/daemon.log)" "is locked"
    rm _hs2coq/coq/Top.vo
    builds 0 "restored Top"
    unlock
    write Later.v ''
    builds 0 "" --no-coq
    hs2coq status --wait
    hs2coq stop
    rm _hs2coq/coq/Later.vo
    builds 0 "restored Later" Later
}

@test "a signal ends the wait for a locked cache, and a cache that cannot even be read is not replaced" {
    inode=$(stat -c %i "$database")
    lock 'PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE'
    run -143 timeout --preserve-status 0.5 hs2coq build
    same "$output" ""
    run -0 timeout 60 hs2coq build
    same "$(grep -c 'is locked' <<<"$output")" 1
    outputs_are_good
    unlock
    same "$(stat -c %i "$database")" "$inode"
    run -0 hs2coq cache verify
}

@test "a cache that cannot be written is still read" {
    chmod -R a-w "$HS2COQ_CACHE"
    hs2coq clean
    : >"$SPY/log"
    powerless=()
    [[ $(id -u) != 0 ]] || powerless=(setpriv --bounding-set -dac_override)
    run -0 "${powerless[@]}" hs2coq build
    chmod -R u+w "$HS2COQ_CACHE"
    has "$output" "cannot be written"
    coqc_ran_on
    outputs_are_good
    HS2COQ_CACHE=$PWD/A.hs/cache run -0 hs2coq build
    has "$output" "cannot be written (Not a directory)"
}

@test "a full disk gives a message and no half-written file" {
    for number in {1..400}; do printf 'v%d :: Bool\nv%d = True\n' "$number" "$number"; done >>A.hs
    run -1 bash -c 'ulimit -f 8 && hs2coq build'
    has "$output" "_hs2coq/coq/A.v: error: cannot write this: File too large"
    has "$output" "warning: the cache"
    same "$(outputs)" ""
    run -0 hs2coq build
    run -0 hs2coq cache verify
}

@test "the least recently used entries are evicted down to max_size" {
    write ../big-coqc '#!/bin/sh' "'$REAL_COQC' \"\$@\" || exit" 'case $* in *Big.v) head -c 400000 /dev/urandom >Big.vo ;; esac'
    chmod +x ../big-coqc
    mkdir ../big && cd ../big
    export REAL_COQC=$BATS_TEST_TMPDIR/big-coqc HS2COQ_CACHE=$BATS_TEST_TMPDIR/small
    write hs2coq.ini '[cache]' 'max_size = 1100K'
    version() { write Big.v "(* $1 *)" && builds 0 "$2 Big"; }
    version 1 compiled
    version 2 compiled
    version 1 restored
    version 3 compiled
    version 1 restored
    version 2 compiled
    (($(stat -c %s "$(hs2coq cache path)") <= 1100 * 1024))
}

@test "gc forgets projects that are gone" {
    cp -r . ../copy
    (cd ../copy && hs2coq build)
    has "$(hs2coq cache stats)" "projects  2"
    rm -r ../copy
    hs2coq cache gc
    has "$(hs2coq cache stats)" "projects  1"
    builds 0 ""
}

@test "several processes share a new cache, and a project" {
    export HS2COQ_CACHE=$BATS_TEST_TMPDIR/new
    hs2coq clean
    cp -r . ../copy1 && cp -r . ../copy2
    builders=()
    for folder in . . ../copy1 ../copy2; do
        (cd "$folder" && hs2coq build 2>>"$SPY/errors") &
        builders+=($!)
    done
    for builder in "${builders[@]}"; do wait "$builder"; done
    same "$(<"$SPY/errors")" ""
    outputs_are_good
    diff -r ../good ../copy2/_hs2coq/coq
    run -0 hs2coq cache verify
}
