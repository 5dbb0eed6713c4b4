#!/usr/bin/env bash
# Sets up a fresh Debian 12 machine, builds into build/, and runs Leadline, its tests or its benchmarks.
set -euo pipefail

action=${1:-}
if [[ ! $action =~ ^(run|test|bench)$ ]]; then
    echo "usage: $0 run [SURVEY... | PROJECT]  open the window, by default on the demo survey" >&2
    echo "       $0 test                       run the tests" >&2
    echo "       $0 bench                      run the benchmarks" >&2
    exit 2
fi
shift
root=$(cd "$(dirname "$0")/.." && pwd)
if [[ -n ${LEADLINE_TEST_DATA:-} ]]; then
    LEADLINE_TEST_DATA=$(cd "$LEADLINE_TEST_DATA" && pwd)
fi

mapfile -t packages < <(grep '^[a-z]' "$root/packaging/packages.txt")
bash "$root/packaging/install-packages.sh" "${packages[@]}"

build() {
    (cd "$root" && cmake --preset default --log-level=WARNING && cmake --build --preset default --parallel "$(nproc)" --target "$@")
}

case $action in
run)
    build product
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec "$root/build/bin/leadline" "${@:---demo}"
    fi
    out=$root/build/demo
    mkdir -p "$out"
    "$root/build/bin/leadline-cli" demo -o "$out/survey.xyz" --overwrite
    "$root/build/bin/leadline-cli" compile "$out/survey.xyz" --scale 10000 -o "$out/chart.gpkg" -o "$out/chart.png" --overwrite
    echo "There is no display, so the demo was compiled to $out/chart.gpkg and $out/chart.png"
    ;;
test)
    build all
    cd "$root" && ctest --preset default --parallel "$(nproc)" "$@"
    ;;
bench)
    bash "$root/packaging/install-packages.sh" gdal-bin time
    build leadline-bench
    xvfb-run -a -s "-screen 0 1920x1080x24" "$root/build/tests/leadline-bench" "$@"
    ;;
esac
