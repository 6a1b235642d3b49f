#!/bin/sh
# screenshots.sh BUILD_DIR [FOLDER [light|dark]]
set -eu

top=$(cd "$(dirname "$0")/.." && pwd)
folder=${2:-$top/docs/images}

mkdir -p "$folder"
"$top/tests/gui/with-display.sh" "$1/tests/gui/screenshots" "$folder" "$top/tests/data/inputs" "${3:-light}"
