#!/usr/bin/env bash
# Completion for konnex and konnex-workbench. The words come from --help, so they cannot go out of date.
_konnex() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words
    local program=("${COMP_WORDS[0]}")
    if [[ ${program[0]} != *workbench ]]; then
        ((COMP_CWORD == 1)) || program+=("${COMP_WORDS[1]}")
    fi
    if [[ ${program[*]} == *konnex && $current != -* ]]; then
        words=$("${program[@]}" --help | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p')
    elif [[ $current == -* ]]; then
        words=$("${program[@]}" --help | sed -n 's/^  \(-.,\)\?\(--[a-z-]\+\).*/\2/p')
    elif [[ $previous =~ ^--[a-z-]+$ ]]; then
        words=$("${program[@]}" --help | sed -n "s/^  $previous :\?{\?\([a-z-]\+[|,][a-z|,-]\+\).*/\1/p" | tr '|,' '  ')
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
}
complete -o default -F _konnex konnex konnex-workbench
