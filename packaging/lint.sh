#!/usr/bin/env bash
# Checks the format of all C++, and runs clang-tidy on the translation units of a finished build whose paths match
# the given pattern, or on all. The suites of a folder go together.
set -euo pipefail
cd "$(dirname "$0")/.."
packaging/install-packages.sh clang-format-16 clang-tidy-16

status=0
git ls-files -co --exclude-standard '*.cpp' '*.h' | xargs clang-format-16 --dry-run --Werror || status=1

# Most of the time goes on Qt's headers, so the suites of a folder are read as one unit: the first, after a header that
# holds each of the others in a namespace of its own.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
units=()
for folder in app core ui; do
    suites=("$PWD/tests/$folder"/*Test.cpp)
    grep -h '^#include' "${suites[@]}" | grep -v '\.moc"' | awk '!seen[$0]++' >"$scratch/$folder.h"
    for suite in "${suites[@]:1}"; do
        name=$(basename "$suite" .cpp)
        touch "$scratch/$name.moc"
        printf 'namespace of%s {\n#include "%s"\n}\n' "$name" "$suite" >>"$scratch/$folder.h"
    done
    units+=("${suites[0]}")
done
tidy() {
    local unit=$1 folder extra=()
    if [[ $unit == *Test.cpp ]]; then
        folder=$(dirname "$unit")
        extra=("--extra-arg=-I$scratch" "--extra-arg=-I$folder" "--extra-arg=-include$scratch/$(basename "$folder").h")
    fi
    clang-tidy-16 -p build --config-file=.clang-tidy --quiet "${extra[@]}" "$unit"
}
export -f tidy
export scratch
{
    printf '%s\n' "${units[@]}"
    sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json | grep -vE '_autogen/|/\.rcc/|Test\.cpp$'
} | grep -E "${1:-.}" | xargs -d '\n' -P "$(nproc)" -n 1 bash -c 'tidy "$1"' tidy \
    2> >(grep -v 'warnings generated' >&2) || status=1
((status)) || echo "Format and lint are clean."
exit $status
