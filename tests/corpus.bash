# Real modules are not ours to commit, so suites take them from Debian's ghc-doc when they first run.

setup_file() {
    export corpus=${CORPUS:-${tests:?}/../build/corpus}
    mkdir -p "$(dirname "$corpus")"
    (
        flock 9
        [ -d "$corpus" ] || { "$tests/tools/corpus" "$corpus.partial" && mv "$corpus.partial" "$corpus"; }
    ) 9>"$corpus.lock"
}
