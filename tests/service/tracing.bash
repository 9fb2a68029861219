# shellcheck shell=bash
# Running the real coqc under strace. See trace_coqc.py.

# From here on, each coqc adds to $trace.
trace_coqc() {
    local folder=$BATS_TEST_TMPDIR/traced
    trace=$folder/log
    mkdir "$folder" && : >"$trace"
    printf '#!/bin/sh\nexec "%s" "%s" "%s" "$@"\n' "$(dirname "${BASH_SOURCE[0]}")/trace_coqc.py" "$trace" \
        "$(command -v coqc)" >"$folder/coqc"
    chmod +x "$folder/coqc"
    export PATH=$folder:$PATH
    unset COQBIN
}

# read_only_what_is_keyed RUNS: at least that many were traced.
read_only_what_is_keyed() {
    if grep UNKEYED "$trace"; then return 1; fi
    grep -q 'keyed .*/Init/Prelude.vo' "$trace"
    echo "$(grep -c '^run$' "$trace") runs were traced"
    (($(grep -c '^run$' "$trace") >= $1))
}
