#!/usr/bin/env bats
# The daemon. Also run sanitized, and threaded.

load service/helpers
setup() { service_setup && use_fake_coq; }

teardown() {
    service_teardown
    [[ -z ${mounted-} ]] || fusermount -uz "$mounted"
}

start() {
    daemon=$(hs2coqd watch --detach "$@" . | sed -E 's/.*process ([0-9]+).*/\1/')
}

logged() { grep -qF "$1" _hs2coq/daemon.log; }
status_says() { [[ $(hs2coq status) == *"$1"* ]]; }

@test "a save retranslates one module and rechecks its dependents; a build then runs nothing" {
    write_chain
    start
    hs2coq status --wait
    coqc_ran_on A.v B.v Lem.v Top.v
    change_body
    eventually logged "ok: translated A; checked A, B, Lem, Top"
    coqc_ran_on A.v B.v Lem.v Top.v
    builds 0 ""
    same "$(hs2coq stale)" ""
    status_says idle
    run -2 hs2coqd watch .
    has "$output" "already watching"
    hs2coq stop
    run -2 hs2coq status
    builds 0 ""
    coqc_ran_on
}

@test "a daemon starts though a child of a killed one still holds the lock for a moment" {
    write_chain
    start
    lock=$(readlink "/proc/$daemon"/fd/* | grep '\.lock$')
    kill -KILL "$daemon"
    flock "$lock" sh -c 'touch held; sleep 0.3' &
    eventually test -e held
    start
    hs2coq status --wait
}

@test "answers are the same with and without it, and no query outruns a save" {
    write_chain
    start
    for number in {1..20}; do
        write A.hs 'module A where' "f :: Bool -> Bool" "f x = wrong$number"
        run -1 hs2coq status --wait
        has "$output" "wrong$number"
    done
    ask_all() { for command in build "build --json" stale "graph --json" audit; do xargs hs2coq <<<"$command" 2>&1 || echo "failed"; done; }
    with=$(ask_all)
    hs2coq stop
    same "$(ask_all)" "$with"
}

@test "a save cancels the work that it makes obsolete, and no other" {
    write_chain
    write Slow.v ''
    hold Top && hold Slow
    start -j 3
    eventually is_held Top
    eventually is_held Slow
    obsolete=$(<"$SPY/pid-Top")
    : >"$SPY/log"
    same "$(hs2coq stale | cut -f1 | xargs)" "Slow Top"
    change_body
    eventually is_gone "$obsolete"
    release Top
    eventually test -e _hs2coq/coq/Top.vo
    release Slow
    hs2coq status --wait
    coqc_ran_on A.v B.v Lem.v Top.v
    [[ -e _hs2coq/coq/Slow.vo ]]
}

@test "an output that is altered during a build is not taken for its own" {
    write_chain
    hold A
    start
    eventually is_held A
    eventually test -e _hs2coq/coq/B.v
    echo '(* Altered. *)' >>_hs2coq/coq/B.v
    release A
    hs2coq status --wait
    lacks "$(<_hs2coq/coq/B.v)" Altered
}

@test "it follows new, moved and deleted folders, saves by rename, links and settings" {
    start --no-coq
    hs2coq status --wait
    write new/deep/er/N.hs 'module N where'
    eventually test -e _hs2coq/coq/N.v
    mv new moved
    write moved/deep/er/.N.tmp 'module M where'
    mv moved/deep/er/.N.tmp moved/deep/er/N.hs
    hs2coq status --wait
    same "$(outputs)" "M.v"
    write hs2coq.ini '[project]' 'exclude = moved'
    eventually test ! -e _hs2coq/coq/M.v
    write hs2coq.ini '[broken'
    run -2 hs2coq status --wait
    rm -r hs2coq.ini moved
    write ../outside/L.hs 'module L where'
    ln -s ../outside/L.hs L.hs
    hs2coq status --wait
    same "$(outputs)" "L.v"
    write ../outside/L.hs 'module K where'
    eventually test -e _hs2coq/coq/K.v
    rm -r _hs2coq
    builds 0 "restored K" --no-coq
    write ../elsewhere/E.hs 'module E where'
    hs2coq status --wait
    ln -s ../elsewhere linked
    hs2coq status --wait
    same "$(outputs)" "E.v K.v"
}

@test "it ends when another tree takes its root's name, and answers for neither" {
    for swapped in "$project/inner" "$project"; do
        rm -rf ../old
        write inner/P.v ''
        cd inner
        start
        hs2coq status --wait
        mv "$swapped" "$BATS_TEST_TMPDIR/old"
        write "$project/inner/P.v" Broken.
        cd "$project/inner"
        builds 1 "failed P"
        eventually is_gone "$daemon"
        cd "$project"
    done
}

@test "it sees a write through a hard link that is new, or already gone again" {
    write_chain
    start
    hs2coq status --wait
    for file in Lem.v A.hs; do
        cp "$file" ../original
        ln "$file" ../other && echo Broken. >>../other && rm ../other
        run -1 hs2coq status --wait
        mv ../original "$file"
        hs2coq status --wait
    done
    ln Top.v ../other
    hs2coq status --wait
    echo Broken. >>../other
    eventually logged "failed Top"
}

@test "a save that sends no event ends a proof that would never finish" {
    write ../P.v '(* Endless. *)'
    ln -s ../P.v P.v
    hold P
    start
    eventually is_held P
    endless=$(<"$SPY/pid-P")
    write ../P.v ''
    eventually is_gone "$endless"
    release P
    hs2coq status --wait
}

@test "it builds again when a library is mended, even after a request that did not look at it" {
    mkdir ../lib
    write _CoqProject '-Q ../lib ""'
    write P.v 'Require Outside.'
    write Other.v ''
    start
    run -1 hs2coq status --wait
    hs2coq build Other
    write ../lib/Outside.vo one
    eventually logged "ok: checked P"
    cp _hs2coq/coq/P.vo ../first.vo
    kill -STOP "$daemon"
    write ../lib/Outside.vo two
    kill -CONT "$daemon"
    hs2coq stale Other P
    differs() { ! cmp -s _hs2coq/coq/P.vo ../first.vo; }
    eventually differs
}

@test "it polls a file system where inotify is blind, and sees one that is mounted later" {
    write ../backing/P.v ''
    mkdir shared
    start
    hs2coq status --wait
    bindfs --no-allow-other -o attr_timeout=600,entry_timeout=600 ../backing shared 3>&- || skip "FUSE cannot be mounted here"
    mounted=$PWD/shared
    hs2coq status --wait
    same "$(outputs)" "shared/P.vo"
    logged "inotify misses changes"
    write ../backing/P.v Broken.
    builds 1 "failed shared.P"
    write ../backing/P.v ''
    write ../backing/deep/New.v ''
    eventually test -e _hs2coq/coq/shared/deep/New.vo
    touch shared/hs2coq.ini
    has "$(cd shared && hs2coq doctor)" "inotify misses changes"
}

@test "it recovers when inotify's queue overflows" {
    write A.hs 'module A where'
    start --no-coq
    hs2coq status --wait
    kill -STOP "$daemon"
    seq -f 'noise%g' $(($(</proc/sys/fs/inotify/max_queued_events) / 2)) | xargs touch
    write A.hs 'module Renamed where'
    kill -CONT "$daemon"
    hs2coq status --wait
    same "$(outputs)" "Renamed.v"
}

@test "it waits while git is at work, but serves git's hooks" {
    write_chain
    commit
    start
    hs2coq status --wait
    : >"$SPY/log"
    touch .git/index.lock
    write Lem.v 'Broken.'
    eventually status_says "waiting for git"
    write Lem.v 'Require Import B.'
    builds 0 "" --no-coq
    coqc_ran_on
    rm .git/index.lock
    hs2coq status --wait
    coqc_ran_on Lem.v Top.v
}

@test "signals leave no coqc behind, with or without a daemon" {
    write P.v ''
    hold P
    for signal in TERM HUP KILL; do
        for command in "hs2coqd watch ." "hs2coq build"; do
            rm -f "$SPY/pid-P"
            env --default-signal=HUP sh -c "exec $command" 3>&- &
            parent=$!
            eventually is_held P
            kill "-$signal" "$parent"
            wait "$parent" || true
            eventually is_gone "$(<"$SPY/pid-P")"
        done
    done
    release P
    builds 0 "compiled P"
}

@test "a caller that gives up leaves no coqc running, and no lock held" {
    write P.v ''
    start --no-coq
    hs2coq status --wait
    hold P
    hs2coq build 3>&- &
    caller=$!
    eventually is_held P
    kill "$caller"
    eventually is_gone "$(<"$SPY/pid-P")"
    release P
    builds 0 "compiled P" --no-cache
}

@test "a caller with another environment builds for itself" {
    write P.v ''
    start
    hs2coq status --wait
    COQBIN=/nowhere builds 2 ""
    HS2COQ_CACHE=$BATS_TEST_TMPDIR/other builds 0 "compiled P"
    builds 0 ""
}

@test "its socket is private, and a long path or a confused caller does no harm" {
    project=$project/$(printf 'long%.0s' {1..50})
    mkdir "$project" && cd "$project"
    start
    socket=$(find "/proc/$daemon/fd" -lname '*.lock' -printf '%l' | sed 's/lock$/socket/')
    same "$(stat -c %a "$(dirname "$socket")" "$socket" | xargs)" "700 600"
    python3 - "$socket" <<'PYTHON'
import socket, subprocess, sys
def call(data):
    connection = socket.socket(socket.AF_UNIX)
    connection.connect(sys.argv[1])
    connection.sendall(data)
    return connection
silent = call(b"\xff")
assert call(b"\x02\0\0\0\x01\x7f").recv(99) == b""
assert b"another version" in call(b"\x02\0\0\0\x63\x01").recv(999)
subprocess.run(["hs2coq", "status", "--wait"], check=True)
PYTHON
    cd .. && rm -r "$project"
    eventually is_gone "$daemon"
}

@test "after each random change, the result is a clean build's" {
    "$BATS_TEST_DIRNAME/service/random_changes.py" "$(command -v hs2coq)" --steps 30 --reference "${HS2COQ_PLAIN:-hs2coq}"
}
