#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Compile the files of data/alphabets into static C tables: gen-tables.py OUTPUT FILE..."""

import sys
from dataclasses import dataclass, field
from pathlib import Path

TABLES = {"base": 0, "locking": 0, "ss2": 1, "single": 1, "ss3": 2}

# A property of a table file, and how it initializes a SeptetAlphabet.
PROPERTIES = {
    "id": ".id = {}",
    "name": '.name = "{}"',
    "title": '.title = "{}"',
    "family": ".family = SEPTET_FAMILY_{upper}",
    "script": '.script = "{}"',
    "fraction-separator": ".fraction_separator = 0x{}",
    "reads-as": ".reads_as_{} = TRUE",
    "joining-script": '.joining_script = "{}"',
    "visible-zwnj": ".visible_zwnj = 0x{}",
    "visible-zwj": ".visible_zwj = 0x{}",
}
REQUIRED = ("id", "name", "title", "family", "script")


@dataclass
class Alphabet:
    properties: dict[str, str] = field(default_factory=dict)
    cells: dict[tuple[int, int], list[int]] = field(default_factory=dict)

    def add_property(self, key: str, value: str) -> None:
        if key not in PROPERTIES:
            raise ValueError(f"unknown property {key}")
        self.properties[key] = value

    def add_cell(self, table: int, code: int, chars: list[int]) -> None:
        if (table, code) in self.cells:
            raise ValueError(f"code {code:02X} is given twice")
        if code > 0x7F or code == 0x1B or not chars:
            raise ValueError("a row is a septet other than 1B, then its code points")
        self.cells[table, code] = chars


def read_alphabet(path: Path) -> Alphabet:
    alphabet = Alphabet()
    table = None
    for number, raw in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        line = raw.partition("#")[0].strip()
        if not line:
            continue
        try:
            if line.startswith("["):
                table = TABLES[line.strip("[]")]
            elif table is None:
                key, _, value = line.partition("=")
                alphabet.add_property(key.strip(), value.strip())
            else:
                code, *chars = (int(word, 16) for word in line.split())
                alphabet.add_cell(table, code, chars)
        except (KeyError, ValueError) as error:
            sys.exit(f"{path}:{number}: {error}")
    for key in REQUIRED:
        if key not in alphabet.properties:
            sys.exit(f"{path}: the property {key} is missing")
    return alphabet


def format_cell(chars: list[int], sequences: list[int]) -> str:
    if not chars:
        return "SEPTET_CELL_UNDEFINED"
    if len(chars) == 1:
        return hex(chars[0])
    cell = f"SEPTET_CELL_SEQUENCE ({len(sequences)}, {len(chars)})"
    sequences += chars
    return cell


def format_alphabet(alphabet: Alphabet) -> str:
    members = [
        PROPERTIES[key].format(value, upper=value.upper())
        for key, value in alphabet.properties.items()
    ]
    sequences: list[int] = []
    for table in range(3):
        cells = (format_cell(alphabet.cells.get((table, c), []), sequences) for c in range(128))
        members.append(f".cells[{table}] = {{ {', '.join(cells)} }}")
    if sequences:
        members.append(f".sequences = (const gunichar[]) {{ {', '.join(map(hex, sequences))} }}")
    return "  {\n" + "".join(f"    {member},\n" for member in members) + "  },\n"


def main() -> None:
    output, *inputs = map(Path, sys.argv[1:])
    alphabets = sorted(map(read_alphabet, inputs), key=lambda a: int(a.properties["id"], 16))
    output.write_text(
        '#include "alphabet/septet-alphabet-private.h"\n\n'
        "const SeptetAlphabet septet_builtin_alphabets[] = {\n"
        + "".join(map(format_alphabet, alphabets))
        + f"}};\nconst guint septet_n_builtin_alphabets = {len(alphabets)};\n",
        encoding="utf-8",
    )


if __name__ == "__main__":
    main()
