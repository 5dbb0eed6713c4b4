#!/usr/bin/env bash
# Retakes the images of the manual, by having tests follow its pages in the window.
set -euo pipefail
cd "$(dirname "$0")/.."
packaging/install-packages.sh pngquant

cmake --build --preset default --target TutorialTest UpdateTutorialTest SeriesWindowTest
mkdir -p docs/images
for suite in TutorialTest UpdateTutorialTest SeriesWindowTest; do
    LEADLINE_SCREENSHOTS=$PWD/docs/images QT_QPA_PLATFORM=xcb xvfb-run -a -s "-screen 0 1600x1000x24" "build/tests/$suite"
done
pngquant --force --strip --speed 1 --ext .png docs/images/*.png
