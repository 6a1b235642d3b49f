#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Dependencies point one way, and only app/ui knows GTK."""

import re
import unittest
from collections.abc import Iterator
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
INCLUDE = re.compile(r'^\s*#\s*include\s*["<](.*?)[">]', re.M)

# The folders of app/ that each folder may include from.
LAYERS: dict[str, set[str]] = {
    "codec": set(),
    "app/render": {"render"},
    "app/report": {"render", "report"},
    "app/model": {"render", "report", "model"},
    "app/cli": {"render", "report", "cli"},
    "app/ui": {"render", "report", "model", "ui"},
}


def includes(*folders: str) -> Iterator[tuple[str, str]]:
    """Give each source of the folders with each header that it includes."""
    for folder in folders:
        for path in sorted((TOP / folder).rglob("*.[ch]")):
            for header in INCLUDE.findall(path.read_text("utf-8")):
                yield str(path.relative_to(TOP)), header


class Layers(unittest.TestCase):
    def test_every_folder_has_a_layer(self) -> None:
        folders = {f"app/{path.parent.name}" for path in TOP.glob("app/*/*.[ch]")}
        self.assertLessEqual(folders, set(LAYERS))

    def test_no_layer_includes_a_higher_one(self) -> None:
        in_app = {layer.removeprefix("app/") for layer in LAYERS} - {"codec"} | {"app"}
        for layer, allowed in LAYERS.items():
            for source, header in includes(layer):
                self.assertLessEqual(set(Path(header).parts) & in_app, allowed, source)

    def test_only_the_window_includes_gtk(self) -> None:
        for source, header in includes(*(set(LAYERS) - {"app/ui"})):
            self.assertNotRegex(header, r"^(gtk|gdk|gsk|adwaita)", source)

    def test_codec_includes_only_glib_and_libc(self) -> None:
        for source, header in includes("codec"):
            self.assertNotRegex(header, r"^(gio|pango|cairo|hb|fribidi|uni(?!std)|json)", source)

    def test_application_uses_only_the_public_codec(self) -> None:
        for source, header in includes("app"):
            if header.endswith("-private.h"):
                self.assertFalse((TOP / "codec" / header).exists(), f"{source}: {header}")


if __name__ == "__main__":
    unittest.main()
