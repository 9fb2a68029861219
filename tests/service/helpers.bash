# shellcheck shell=bash
# What the suites of the build service share. Each test has its own project, cache, home and log of coqc runs.

bats_require_minimum_version 1.5.0
load "$(dirname "${BASH_SOURCE[0]}")/../common"

service_setup() {
    local programs
    programs=$(dirname "$hs2coq")
    use_real_coq
    export PATH=$programs:$PATH COQBIN=$BATS_TEST_DIRNAME/service/spy
    export HS2COQ_CACHE=$BATS_TEST_TMPDIR/cache HOME=$BATS_TEST_TMPDIR/home SPY=$BATS_TEST_TMPDIR/spy
    export GIT_AUTHOR_NAME=Test GIT_AUTHOR_EMAIL=test@example.org GIT_COMMITTER_NAME=Test
    export GIT_COMMITTER_EMAIL=test@example.org
    unset XDG_CONFIG_HOME COQPATH
    project=$BATS_TEST_TMPDIR/project
    mkdir -p "$HOME" "$SPY" "$project"
    : >"$SPY/log"
    cd "$project" || return
}

service_teardown() {
    rm -f "$SPY"/hold-*
    if cd "$project" 2>/dev/null; then hs2coq stop 2>/dev/null || true; fi
}

use_real_coq() {
    REAL_COQC=$(command -v coqc)
    export REAL_COQC
}

# For tests that are not about Coq itself: a stand-in that takes milliseconds.
use_fake_coq() {
    export REAL_COQC=$BATS_TEST_DIRNAME/service/fake/coqc
}

# write FILE LINE...
write() {
    mkdir -p "$(dirname "$1")"
    printf '%s\n' "${@:2}" >"$1"
}

# A.hs <- B.hs <- Lem.v <- Top.v
write_chain() {
    write A.hs 'module A where' 'f :: Bool -> Bool' 'f x = not x'
    write B.hs 'module B where' 'import A' 'g :: Bool -> Bool' 'g x = f (f x)'
    write Lem.v 'Require Import B.' 'Lemma twice : forall x, g x = x.' 'Proof. destruct x; reflexivity. Qed.'
    write Top.v 'Require Import Lem.' 'Definition again := twice.'
}

change_body() {
    sed -i 's/^f x = .*/f x = if x then False else True/' A.hs
}

commit() {
    [[ -e .git ]] || git rev-parse --git-dir &>/dev/null || git init -q -b main
    git add -A
    git commit -q -m "${1:-work}"
}

same() {
    [[ $1 == "$2" ]] || { printf 'expected: %s\n     got: %s\n' "$2" "$1" && false; }
}

has() {
    [[ $1 == *"$2"* ]] || { printf 'expected to find: %s\nin: %s\n' "$2" "$1" && false; }
}

lacks() {
    [[ $1 != *"$2"* ]] || { printf 'expected not to find: %s\nin: %s\n' "$2" "$1" && false; }
}

# Checks the files that coqc has been run on since the last call, in order of name.
coqc_ran_on() {
    local files
    files=$(LC_ALL=C sort "$SPY/log" | xargs)
    : >"$SPY/log"
    same "$files" "$*"
}

# builds STATUS WORK [ARGUMENT...], where WORK is such as "translated A; compiled A B", from `build --json`.
builds() {
    local status=0
    hs2coq build --json "${@:3}" >"$SPY/json" 2>"$SPY/errors" || status=$?
    messages=$(<"$SPY/errors")
    echo "$messages"
    same "$(sed -E 's/, "diagnostics".*//; s/^\{"ok": [a-z]+//; s/, "[a-z]+": \[\]//g; s/\], /; /g; s/[]":,[]//g; s/^ //' \
        "$SPY/json")" "$2"
    same "$status" "$1"
}

# eventually COMMAND...
eventually() {
    for _ in {1..1200}; do
        if "$@"; then return; fi
        sleep 0.05
    done
    echo "never came true: $*" && false
}

# A held coqc waits, before it reads its file, until the hold is released.
hold() { touch "$SPY/hold-$1"; }
release() { rm "$SPY/hold-$1"; }
is_held() { [[ -s $SPY/pid-$1 ]]; }
is_gone() { [[ ! -e /proc/$1 || $(cut -d' ' -f3 "/proc/$1/stat") == Z ]]; }

outputs() {
    (cd _hs2coq/coq && find . -type f | cut -c3- | LC_ALL=C sort | xargs)
}
