#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""POTFILES and LINGUAS are complete, and the catalogues are sound."""

import re
import subprocess
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
PO = TOP / "po"
SOURCES = ["codec/**/*.[ch]", "app/**/*.[ch]", "app/**/*.ui"]
MARKED = re.compile(r'\b(N?C?_\s*\(|\w*gettext2?\s*\((\s*\w+,)?)\s*"|translatable="')


def entries(name: str) -> set[str]:
    lines = (PO / name).read_text("utf-8").splitlines()
    return {line for line in lines if line and not line.startswith("#")}


class Translations(unittest.TestCase):
    def test_every_source_with_strings_is_in_potfiles(self) -> None:
        sources = [path for pattern in SOURCES for path in TOP.glob(pattern)]
        marked = [path for path in sources if MARKED.search(path.read_text("utf-8"))]
        wanted = {str(path.relative_to(TOP)) for path in [*marked, *TOP.glob("data/*.in")]}
        self.assertEqual(wanted - entries("POTFILES"), set(), "add these to po/POTFILES")

    def test_every_file_in_potfiles_exists(self) -> None:
        self.assertEqual([name for name in entries("POTFILES") if not (TOP / name).exists()], [])

    def test_linguas_lists_the_catalogues(self) -> None:
        self.assertEqual(entries("LINGUAS"), {path.stem for path in PO.glob("*.po")})

    def test_formats_and_plurals_match(self) -> None:
        for path in PO.glob("*.po"):
            subprocess.run(["msgfmt", "--check", "-o", "/dev/null", path], check=True)


if __name__ == "__main__":
    unittest.main()
