# shellcheck shell=bash
# What the scripts of service/ start with: an empty project in $T/p, with a cache and a home of its own. A script exits
# with 1 if the behaviour is wrong, and with 2 if it could not set the scene. What it lists in $pids is ended with it.

set -u
T=$(mktemp -d) && T=$(cd "$T" && pwd -P) || exit 2
pids=
trap 'for p in $pids; do kill "$p" 2>/dev/null; done; wait; cd /; rm -rf "$T"' EXIT
export HS2COQ_CACHE=$T/cache HOME=$T/home
unset HS2COQ_REMOTE HS2COQ_UPLOAD XDG_CONFIG_HOME
mkdir "$HOME" "$T/p" && cd "$T/p" && : >hs2coq.ini || exit 2

build() { timeout 150 "$HS2COQ" build -j1 "$@"; }

start_daemon() {
    "$HS2COQD" watch -j1 . >"$T/daemon.log" 2>&1 &
    pids="$pids $!"
    for _ in $(seq 100); do "$HS2COQ" status >/dev/null 2>&1 && return; sleep 0.1; done
    exit 2
}

new_repo() { git init -q -b main . && git config user.name t && git config user.email t@example.org || exit 2; }
