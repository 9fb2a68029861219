#!/usr/bin/env bats
# What git ignores and what it says has changed, in each form of repository. Also run sanitized.

load service/helpers
teardown() { service_teardown; }

setup() {
    service_setup
    use_fake_coq
    write ../leaks 'leak:libpcre2-8' # libgit2 leaks what it matches .gitmodules with.
    export LSAN_OPTIONS=suppressions=$BATS_TEST_TMPDIR/leaks:print_suppressions=0
}

# The modules of the build, and any message.
found() { "$hs2coq" graph 2>&1 | sed 's/:$//' | LC_ALL=C sort | paste -sd ' '; }
changed() { "$hs2coq" stale --since HEAD 2>&1 | cut -f1 | LC_ALL=C sort | paste -sd ' '; }

# Runs a command where hs2coq finds no `git` program.
without_git() {
    mkdir -p "$SPY/bin"
    for program in sed sort paste cut; do ln -sf "$(command -v "$program")" "$SPY/bin"; done
    PATH=$SPY/bin "$@"
}

# Forced.v is tracked in spite of the rules, and Scratch.v is ignored.
write_repository() {
    git init -q -b main "$@"
    write .gitignore 'Forced.v' 'Scratch.v'
    touch Forced.v Plain.v Scratch.v
    write away/Far.v ''
    git add -f Forced.v
    commit
}

@test "on random trees, rules and indexes, the files found are those that git lists" {
    "$BATS_TEST_DIRNAME/service/random_ignores.py" "$hs2coq" --trees 15
}

@test "a file that an inner rule takes back is checked and counts as new, with or without the git program" {
    git init -q -b main
    write .gitignore '*.v'
    write proofs/.gitignore '!P*.v'
    commit
    touch Top.v proofs/P.v proofs/Q.v
    for way in without_git ''; do
        same "$($way found)" proofs.P
        same "$($way changed)" proofs.P
    done
}

@test "every form of repository is read, and one that cannot be is checked whole, with a warning" {
    split() { write_repository && git update-index --split-index; }
    sparse() { write_repository && git sparse-checkout set --cone --sparse-index none; }
    sha256() { write_repository --object-format=sha256; }
    for form in split sparse sha256; do
        mkdir "$form" && cd "$form"
        $form
        rm -rf away
        has "$(without_git found)" 'Forced Plain Scratch'
        has "$(without_git found)" 'so no file there is ignored: there is no `git` in $PATH'
        without_git run -2 "$hs2coq" stale --since HEAD
        same "$(found)" "Forced Plain"
        echo '(* More. *)' >Forced.v
        touch New.v
        same "$(changed)" "Forced New"
        GIT_DIR=/nowhere GIT_INDEX_FILE=/nowhere run -0 hs2coq stale --since HEAD
        echo junk >.git/index
        has "$(found)" 'Forced New Plain Scratch'
        COQBIN='' run -2 hs2coq doctor
        has "$output" "PROBLEM  git"
        cd ..
    done
}

@test "another user's repository is read only if safe.directory allows it" {
    [[ $(id -u) == 0 ]] || skip "only root can give a folder away"
    write_repository
    chown -R nobody .
    has "$(found)" 'Forced Plain Scratch'
    has "$(found)" 'dubious ownership'
    run -2 hs2coq stale --since HEAD
    git config --global safe.directory '*'
    same "$(found)" "Forced Plain away.Far"
    same "$(changed)" ""
}

@test "a submodule and a linked folder have their own rules, and none of the project's" {
    mkdir ../upstream && (cd ../upstream && write_repository && touch Gen.v && commit)
    git init -q -b main
    git -c protocol.file.allow=always submodule -q add "$BATS_TEST_TMPDIR/upstream" vendor
    touch vendor/Scratch.v vendor/Gen2.v Gen.v
    ln -s ../upstream linked
    write .gitignore 'Gen*.v' 'vendor/' 'linked/' 'Plain.v'
    same "$(found)" "linked.Forced linked.Gen linked.Plain linked.away.Far vendor.Forced vendor.Gen vendor.Gen2 vendor.Plain vendor.away.Far"
    rm vendor/.git linked
    same "$(found)" "vendor.Forced vendor.Gen vendor.Gen2 vendor.Plain vendor.Scratch vendor.away.Far"
}

@test "a project in a subfolder has the rules from above, unless they ignore all of it" {
    git init -q -b main
    write .gitignore '/deep/er/A.v' 'B.v'
    write deep/.gitignore '!B.v' 'er/C.v'
    mkdir deep/er && cd deep/er
    touch A.v B.v C.v
    same "$(found)" B
    echo 'deep/' >>../../.gitignore
    same "$(found)" "A B C"
}

@test "the file of global rules is the one that git's settings choose, and a daemon follows them" {
    git init -q -b topic/one
    git remote add origin https://example.org/team/repository
    touch A.v B.v C.v
    write "$HOME/.config/git/ignore" A.v
    write "$HOME/my rules" B.v
    write "$HOME/more" '[Core] ; A comment.' '  ExcludesFile = "~/my "rul'\\ 'es  # Another.'
    hs2coqd watch --detach --no-coq .
    hs2coq status --wait
    agrees() {
        same "$(git ls-files --others --exclude-standard | sed 's/\.v$//' | xargs)" "$1"
        same "$(found)" "$1"
    }
    agrees "B C"
    for condition in gitdir:project/ "gitdir/i:${PWD^^}/" onbranch:topic/ 'hasconfig:remote.*.url:https://*/team/**'; do
        write "$HOME/.gitconfig" "[includeIf \"$condition\"]" 'path = more'
        agrees "A C"
        write "$HOME/.gitconfig" "[includeIf \"${condition}other\"]" 'path = more'
        agrees "B C"
    done
    GIT_CONFIG_GLOBAL=$HOME/more agrees "A C"
    GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.excludesFile GIT_CONFIG_VALUE_0='' agrees "A B C"
    GIT_CONFIG_PARAMETERS="'core.excludesFile'='$HOME/my rules'" agrees "A C"
    git config extensions.worktreeConfig true
    git config --worktree include.path "$HOME/more"
    agrees "A C"
}

@test "a change that git was told not to look for counts as one" {
    write_repository
    git update-index --assume-unchanged Plain.v
    git update-index --skip-worktree Forced.v
    echo '(* More. *)' | tee Plain.v >Forced.v
    for way in without_git ''; do
        same "$($way changed)" "Forced Plain"
    done
    run -2 hs2coq stale --since=--all
}

@test "a daemon follows the index and the rules, in a repository that is made later too" {
    write .gitignore '*.v'
    write inner/P.v ''
    touch A.v B.v
    hs2coqd watch --detach .
    hs2coq status --wait
    same "$(outputs)" "A.vo B.vo inner/P.vo"
    git init -q --object-format=sha256
    git add -f A.v
    same "$(found)" A
    git add -f B.v
    same "$(found)" "A B"
    git rm -q --cached A.v
    write inner/.gitignore '!P.v'
    has_outputs() { [[ $(outputs) == "$1" ]]; }
    eventually has_outputs "B.vo inner/P.vo"
    rm inner/.gitignore
    same "$(found)" B
    git init -q inner
    same "$(found)" "B inner.P"
}
