#!/usr/bin/env bash
# Checks the format of all C++, and runs clang-tidy on a finished build: on the groups below whose names match the
# given pattern, or on all.
set -euo pipefail
cd "$(dirname "$0")/.."
packaging/install-packages.sh clang-format-16 clang-tidy-16

status=0
git ls-files -co --exclude-standard '*.cpp' '*.h' | xargs clang-format-16 --dry-run --Werror || status=1

# Most of the time goes on the headers of Qt and the standard library, so many units are read as one. Names in
# anonymous namespaces must therefore be unique within a group. The first pattern that matches a unit takes it.
groups=(
    'suites-core=/tests/core/' 'suites-ui=/tests/ui/' 'suites-app=/tests/app/'
    'kernels=/(Predicates|SmoothingPass|SubsetTin)\.cpp'
    'window=/ui/|/app/gui/'
    'files=/leadline_(cell|io|exchange|update)\.dir/'
    'projects=/leadline_(project|compare|series)\.dir/|/core/project/'
    'charts=/leadline_(generalise|soundings|chart|checks)\.dir/'
    'surfaces=/core/'
    'drawing=/render/|/leadline-cli\.dir/'
    'bench=/leadline-bench\.dir/'
    'support=/leadline_test_support\.dir/|/tests/'
    'other=.'
)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
sed -n 's/^ *"command": "\(.*\)",$/\1/p' build/compile_commands.json | grep -vE '(_autogen/|/\.rcc/)[^ ]*$' >"$scratch/left"
names=()
for group in "${groups[@]}"; do
    name=${group%%=*}
    awk -v root="$PWD" -v pattern="${group#*=}" -v taken="$scratch/$name.commands" \
        'BEGIN { printf "" >taken } { if (substr($NF, length(root) + 1) ~ pattern) print >taken; else print }' \
        "$scratch/left" >"$scratch/rest"
    mv "$scratch/rest" "$scratch/left"
    mapfile -t units < <(awk '{ print $NF }' "$scratch/$name.commands")
    ((${#units[@]})) && [[ $name =~ ${1:-.} ]] || continue
    names+=("$name")
    if [[ $name == suites-* ]]; then
        # Each suite has a main() and uses the same names, so it gets a namespace of its own.
        grep -h '^#include' "${units[@]}" | grep -v '\.moc"' | awk '!seen[$0]++' >"$scratch/$name.cpp"
        for suite in "${units[@]}"; do
            touch "$scratch/$(basename "$suite" .cpp).moc"
            printf 'namespace of%s {\n#include "%s"\n}\n' "$(basename "$suite" .cpp)" "$suite" >>"$scratch/$name.cpp"
        done
    else
        printf '#include "%s"\n' "${units[@]}" >"$scratch/$name.cpp"
    fi
    {
        printf '%s\n' -std=c++20 -fPIC -O2 "-I$scratch" "-I$(dirname "${units[0]}")"
        sed 's/-isystem /-isystem/g; s/\\\\\\"/"/g' "$scratch/$name.commands" | tr ' ' '\n' |
            grep -E '^-(I|D|isystem|W)' | grep -v _autogen | awk '!seen[$0]++'
    } >"$scratch/$name.flags"
done
tidy() {
    local flags
    mapfile -t flags <"$scratch/$1.flags"
    clang-tidy-16 --config-file=.clang-tidy --quiet "$scratch/$1.cpp" -- "${flags[@]}"
}
export -f tidy
export scratch
printf '%s\n' "${names[@]}" | xargs -P "$(nproc)" -n 1 bash -c 'tidy "$1"' tidy \
    2> >(grep -v 'warnings generated' >&2) || status=1
((status)) || echo "Format and lint are clean."
exit $status
