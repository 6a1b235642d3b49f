#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Sum up Meson's JUnit log in one line. A test that skips counts as one that fails."""

import sys
from xml.etree import ElementTree


def main() -> int:
    cases = list(ElementTree.parse(sys.argv[1]).iter("testcase"))
    failed = sum(
        any(child.tag in ("failure", "error", "skipped") for child in case) for case in cases
    )
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
