#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Write the table behind the quick check for NFC: gen-traits.py OUTPUT

The traits of an assigned character never change. One that this Python does not know gets every
trait, which sends it to GLib's own data.
"""

import sys
import unicodedata
from pathlib import Path

ATTACHES, DECOMPOSES, UNSTABLE, COMPOSES = 1, 2, 4, 8
LIMIT = 0x20000
ROW = 128


def later_pieces() -> set[str]:
    """The characters that can compose with one before them."""
    pieces = {chr(jamo) for jamo in range(0x1160, 0x1200)}
    for code in range(LIMIT):
        pieces.update(unicodedata.normalize("NFD", chr(code))[1:])
    return pieces


def first_pieces() -> set[str]:
    """The characters that can compose with one after them, unless they decompose themselves."""
    decompositions = (unicodedata.normalize("NFD", chr(code)) for code in range(LIMIT))
    return {pieces[0] for pieces in decompositions if len(pieces) > 1}


def traits_of(char: str, first: set[str], later: set[str]) -> int:
    if unicodedata.category(char) == "Cn":
        return ATTACHES | DECOMPOSES | UNSTABLE | COMPOSES
    decomposed = unicodedata.normalize("NFD", char)
    attaches = unicodedata.combining(decomposed[0]) != 0 or decomposed[0] in later
    return (
        ATTACHES * attaches
        | DECOMPOSES * (decomposed != char)
        | UNSTABLE * (unicodedata.normalize("NFC", char) != char)
        | COMPOSES * (char in first)
    )


def main() -> None:
    first, later = first_pieces(), later_pieces()
    traits = [str(traits_of(chr(code), first, later)) for code in range(LIMIT)]
    rows = (",".join(traits[start : start + ROW]) for start in range(0, LIMIT, ROW))
    Path(sys.argv[1]).write_text(
        '#include "base/septet-unicode-private.h"\n\n'
        f"const guint8 septet_traits[{LIMIT}] = {{\n"
        + "".join(f"  {row},\n" for row in rows)
        + "};\n",
        encoding="utf-8",
    )


if __name__ == "__main__":
    main()
