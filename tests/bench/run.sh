#!/bin/sh
# Runs the benchmarks: run.sh BUILD_DIR [--text FOLDER] [GROUP...]
set -eu

build=$(cd "$1" && pwd)
shift

SEPTET_CLI=$build/app/cli/septet-cli SEPTET_SAMPLES=$(dirname "$0")/samples \
  "$build/tests/bench/septet-bench" "$@"
