#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Sum up Meson's logs in one line: count-tests.py LOG_FOLDER

A test that skips counts as one that fails, and so does a program that crashes between tests.
"""

import json
import re
import sys
from pathlib import Path


def count(output: str, succeeded: bool) -> tuple[int, int]:
    """The tests of one program that passed and failed, by its TAP output if it has any."""
    results = re.findall(r"^(?:not )?ok\b.*", output, re.MULTILINE)
    passed = sum(line.startswith("ok") and "# SKIP" not in line.upper() for line in results)
    failed = len(results) - passed
    if not succeeded:
        return passed, max(failed, 1)
    return (passed, failed) if results else (1, 0)


def main() -> int:
    log = Path(sys.argv[1], "testlog.json").read_text(encoding="utf-8")
    programs = [json.loads(line) for line in log.splitlines()]
    counts = [count(program["stdout"], program["result"] == "OK") for program in programs]
    passed, failed = (sum(pair[i] for pair in counts) for i in range(2))
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
