# shellcheck shell=bash
# What the scripts of discovery/ share: an empty project in the current folder, with its own cache and home.

set -u
T=$(pwd -P)
export HS2COQ_CACHE=$T/cache HOME=$T/home
unset HS2COQ_REMOTE HS2COQ_UPLOAD XDG_CONFIG_HOME
mkdir "$HOME" "$T/p" && cd "$T/p" && : >hs2coq.ini || exit 2

build() { timeout 60 "$HS2COQ" build "$@"; }
new_repo() { git init -q "$@" . && git config user.name t && git config user.email t@example.org || exit 2; }
