#!/bin/sh
# Runs the benchmarks: run.sh BUILD_DIR [--text FOLDER] [GROUP...]
set -eu

here=$(dirname "$0")
build=$(cd "$1" && pwd)
shift

if [ "$*" != window ]; then
  SEPTET_CLI=$build/app/cli/septet-cli SEPTET_SAMPLES=$here/samples \
    "$build/tests/bench/septet-bench" "$@"
fi

if [ $# -eq 0 ] || [ "$*" = window ]; then
  printf '\nIn the window\n'
  "$here/../gui/with-display.sh" "$build/tests/gui/latency" "$here/samples/urdu.txt"
fi
