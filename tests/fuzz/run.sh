#!/usr/bin/env bash
# Fuzzes each of Leadline's own parsers for so many seconds, with the address and undefined-behaviour sanitizers.
# What it finds lands in build-fuzz/found; once mended, it belongs in tests/fixtures/parsers.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-300}
packaging/install-packages.sh clang-16 libclang-rt-16-dev

cmake --preset default -B build-fuzz --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=Fuzz \
    -DCMAKE_COMPILE_WARNING_AS_ERROR=OFF -DLEADLINE_FUZZ=ON \
    -DCMAKE_CXX_FLAGS="-O1 -g1 -w -DNDEBUG -D_GLIBCXX_ASSERTIONS -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all"
cmake --build build-fuzz --parallel "$(nproc)" --target leadline-fuzz

for parser in ${2:-text las project profile cell}; do
    mkdir -p "build-fuzz/corpus/$parser" "build-fuzz/found/$parser"
    LEADLINE_PARSER=$parser build-fuzz/tests/leadline-fuzz -max_total_time="$seconds" -timeout=20 -detect_leaks=0 \
        -artifact_prefix="build-fuzz/found/$parser/" "build-fuzz/corpus/$parser" "tests/fixtures/parsers/$parser"
done
