#!/usr/bin/env bats
# Installing, the .deb, the man pages and completion.

load service/helpers

setup() {
    service_setup
    source_tree=$(realpath "$BATS_TEST_DIRNAME/..")
    public=$(mktemp -d) # Other users cannot reach bats' own folder.
    chmod 755 "$public"
}

teardown() {
    rm -rf "$public"
}

# A copy of what `make install` reads, with the programs already built.
copy_sources() {
    mkdir -p clone/build/bin clone/translate
    cp -r "$source_tree"/{Makefile,docs,packaging} clone
    cp -r "$source_tree/translate/base" clone/translate
    cp "$(command -v hs2coq)" "$(command -v hs2coqd)" clone/build/bin
}

make_in_clone() {
    (umask 077 && make -s -C clone "MAKE=make -o build/bin/hs2coq -o build/bin/hs2coqd" -o build/bin/hs2coq -o build/bin/hs2coqd "$@")
}

builds_as_another_user() {
    local as=()
    mkdir -m 777 "$public/work"
    cd "$public/work" || return
    write A.hs 'module A where' 'x :: Bool' 'x = not False'
    write P.v 'Require A HsToCoq.Err.' 'Check (eq_refl : A.x = true).'
    chmod a+r ./*
    [[ $(id -u) != 0 ]] || as=(setpriv --reuid 65534 --regid 65534 --clear-groups)
    "${as[@]}" env -i HOME="$public/work" PATH="$1:$(dirname "$REAL_COQC"):/usr/bin:/bin" hs2coq build
    [[ -e _hs2coq/coq/P.vo && -e .cache/hs2coq/cache.db ]]
}

@test "make install works without its clone, and make uninstall leaves no file" {
    copy_sources
    make_in_clone install DESTDIR="$public/stage" PREFIX=/opt/x
    make_in_clone uninstall DESTDIR="$public/stage" PREFIX=/opt/x
    same "$(find "$public/stage" ! -type d)" ""
    make_in_clone install PREFIX="$public/my prefix"
    rm -r clone
    builds_as_another_user "$public/my prefix/bin"
}

@test "the .deb works, and depends on the libraries that are loaded late" {
    copy_sources
    make_in_clone deb
    depends=$(dpkg-deb --field clone/build/*.deb Depends)
    has "$depends" libgit2
    has "$depends" libyaml
    has "$depends" libcurl
    has "$depends" libsqlite3
    dpkg-deb --extract clone/build/*.deb "$public/root"
    rm -r clone
    builds_as_another_user "$public/root/usr/bin"
}

@test "the man page, the manual and completion cover every command and option" {
    page=$(MANWIDTH=400 LC_ALL=C man --warnings -l "$source_tree/packaging/hs2coq.1" 2>"$SPY/errors")
    man --warnings -l "$source_tree/packaging/hs2coqd.1" 2>>"$SPY/errors" >/dev/null
    same "$(<"$SPY/errors")" ""
    zsh -n "$source_tree/packaging/completion.zsh"
    completions() {
        bash -c 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); "_$1"; echo "${COMPREPLY[*]}"' \
            "$source_tree/packaging/completion.bash" "$@"
    }
    write Queue.hs 'module Queue where'
    same "$(completions hs2coq st)" "stale status stop"
    same "$(completions hs2coq why Q)" Queue
    has "$(completions hs2coq build --no)" --no-cache
    has "$(completions hs2coqd watch --d)" --detach
    for command in $(completions hs2coq ''); do
        [[ $command != -* ]] || continue
        has "$page" "       $command"
        for option in $(completions hs2coq "$command" --); do
            [[ $command == translate ]] || has "$page" "$option"
            has "$(<"$source_tree/docs/commands.md")" "$option"
        done
    done
}
