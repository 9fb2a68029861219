# shellcheck shell=bash
# Bash completion for hs2coq and hs2coqd. Commands and options are read from --help, so they cannot go stale.

_hs2coq_options() {
    "$@" --help 2>/dev/null | sed '/^example/,$d' | grep -oE -- '(^|[ [|])--?[A-Za-z][a-z-]*' | tr -d ' [|'
}

_hs2coq() {
    local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]} choices
    if ((COMP_CWORD == 1)); then
        choices="$("$program" --help | sed -nE 's/^  ([a-z]+)  .*/\1/p') --help --version"
    elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == --since ]]; then
        choices="HEAD $(git for-each-ref --format='%(refname:short)' 2>/dev/null)"
    elif [[ $word == -* ]]; then
        choices=$(_hs2coq_options "$program" "$command")
    elif [[ $command == cache ]]; then
        choices="stats gc verify path"
    elif [[ $command =~ ^(build|stale|why|graph|audit|theorems)$ ]]; then
        # compgen expands its list, so only plain names may reach it.
        choices=$("$program" graph 2>/dev/null | cut -d: -f1 | grep -E '^[[:alnum:]_.]+$')
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices-}" -- "$word")
}

_hs2coqd() {
    local word=${COMP_WORDS[COMP_CWORD]}
    if ((COMP_CWORD == 1)); then
        mapfile -t COMPREPLY < <(compgen -W "watch --help --version" -- "$word")
    elif [[ $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$(_hs2coq_options "${COMP_WORDS[0]}")" -- "$word")
    fi
}

complete -o default -F _hs2coq hs2coq
complete -o dirnames -F _hs2coqd hs2coqd
