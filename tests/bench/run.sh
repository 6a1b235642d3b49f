#!/bin/sh
# Runs the benchmarks: run.sh BUILD_DIR [--text FOLDER] [GROUP...]
set -eu

here=$(dirname "$0")
build=$(cd "$1" && pwd)
shift
export SEPTET_CLI="$build/app/cli/septet-cli" GSETTINGS_SCHEMA_DIR="$build/data"

# A million short messages, of which every third is in UCS-2.
write_log() {
  seq 1000000 | awk '{ print ($1 % 3 ? "The train leaves at " : "Поезд в ") $1 }' |
    "$SEPTET_CLI" encode --lines --profile basic --from +447700900123 --time 2026-03-01T09:30Z
}

if [ "$*" != window ]; then
  SEPTET_SAMPLES=$here/samples "$build/tests/bench/septet-bench" "$@"
fi

if [ $# -eq 0 ] || [ "$*" = window ]; then
  work=$(mktemp -d)
  log=$work/log
  trap 'rm -rf "$work"' EXIT
  write_log >"$log"

  echo
  "$here/../gui/with-display.sh" "$build/tests/gui/latency" "$here/samples/urdu.txt"
  echo
  "$here/../gui/with-display.sh" "$build/tests/gui/inspect/large-log" "$log"
  echo
  head -n 20000 "$log" >"$work/20000-messages.log"
  # GLib's slices would hide what is freed.
  G_SLICE=always-malloc "$here/../gui/with-display.sh" "$build/tests/gui/inspect/leaks" \
    "$here/../data/version-2.septet" "$work/20000-messages.log" "$here/../data/cases/carriers/smpp.pcap"
fi
