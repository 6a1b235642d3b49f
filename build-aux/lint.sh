#!/bin/sh
# Every static check. The argument is a finished build with warnings as errors.
set -eu

build=$1
cd "$(dirname "$0")/.."

sources() {
  find app build-aux codec data docs flatpak po tests -type f -name "$1" | sort
}

echo "clang-format"
sources '*.[ch]' | xargs clang-format --dry-run --Werror

echo "shellcheck"
sources '*.sh' | xargs shellcheck dev .ci/run data/*.bash

echo "mypy"
sources '*.py' | grep -v '^tests/' |
  xargs -n 1 mypy --strict --ignore-missing-imports --no-error-summary --cache-dir "$build/mypy"

echo "clang-tidy"
sources '*.c' | xargs -P "$(nproc)" -n 8 clang-tidy -p "$build" --quiet 2>"$build/clang-tidy.log" ||
  { grep -v 'warnings\? generated' "$build/clang-tidy.log"; exit 1; }

echo "Lint is clean."
