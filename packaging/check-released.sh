#!/usr/bin/env bash
# Installs a finished build into a scratch folder, and builds what was written against each release with it.
set -euo pipefail
cd "$(dirname "$0")/.."
releases=(f010723)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cmake --install build --prefix "$scratch/prefix" --component dev >/dev/null
for release in "${releases[@]}"; do
    if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
        echo "NOT CHECKED: this copy of the sources lacks the history that holds release $release." >&2
        continue
    fi
    mkdir "$scratch/$release"
    git archive "$release" examples tests/core tests/support | tar -x -C "$scratch/$release"
    git ls-tree -r --name-only "$release" core | grep '\.h$' >"$scratch/$release/headers.txt"
    cmake -S tests/released -B "$scratch/build-$release" -G Ninja -DCMAKE_PREFIX_PATH="$scratch/prefix" \
        -DRELEASE="$scratch/$release" -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=mold >/dev/null
    cmake --build "$scratch/build-$release" --parallel "$(nproc)"
    echo "Programs written against $release still build."
done
