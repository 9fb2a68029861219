# shellcheck shell=bash
# What every suite loads: the program under test, with its lint on, and a cache that is not the user's.

tests=$(realpath "$(dirname "${BASH_SOURCE[0]}")")
export hs2coq=${HS2COQ:-$tests/../build/bin/hs2coq}
export HS2COQ_CACHE=${HS2COQ_CACHE:-$BATS_SUITE_TMPDIR/cache}
export HS2COQ_LINT=1
