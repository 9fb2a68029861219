#compdef hs2coq hs2coqd
# Commands and options are read from --help, so they cannot go stale.

local program=$words[1]
local -a choices

if (( CURRENT == 2 )); then
    if [[ $service == hs2coqd ]]; then
        choices=('watch:rebuild on every change')
    else
        choices=(${(f)"$($program --help | sed -nE 's/^  ([a-z]+)  +(.*)/\1:\2/p')"})
    fi
    _describe command choices
elif [[ $words[CURRENT-1] == --since ]]; then
    compadd -- HEAD ${(f)"$(git for-each-ref --format='%(refname:short)' 2>/dev/null)"}
elif [[ $PREFIX == -* ]]; then
    compadd -- ${(f)"$($program $words[2] --help | sed '/^example/,$d' |
        grep -oE -- '(^|[ [|])--?[A-Za-z][a-z-]*' | tr -d ' [|')"}
else
    case $words[2] in
    watch) _files -/ ;;
    translate) _files ;;
    cache) compadd stats gc verify path ;;
    build | stale | why | graph | audit | theorems) compadd -- ${(f)"$($program graph 2>/dev/null | cut -d: -f1)"} ;;
    esac
fi
