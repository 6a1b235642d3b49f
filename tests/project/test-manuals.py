#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""The man pages and the Bash completion are in step with septet-cli."""

import os
import re
import subprocess
import unittest
from pathlib import Path

DATA = Path(__file__).resolve().parents[2] / "data"
CLI = os.environ["SEPTET_CLI"]


def run(*command: str | Path) -> str:
    done = subprocess.run(command, input="", capture_output=True, encoding="utf-8", check=False)
    return done.stdout + done.stderr


def complete(*words: str) -> set[str]:
    """What Bash offers for the last of the words after septet-cli."""
    script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                _septet_cli "$1"; echo "${COMPREPLY[@]}" """
    return set(run("bash", "-c", script, DATA / "septet-cli.bash", CLI, *words).split())


COMMANDS = re.findall(r"^  ([a-z]+)  ", run(CLI, "--help"), re.M)
OPTIONS = {
    command: set(re.findall(r"^  (?:-., )?(--[\w-]+)", run(CLI, command, "--help"), re.M))
    for command in COMMANDS
}


class ManPages(unittest.TestCase):
    def test_groff_has_no_warnings(self) -> None:
        for name in "septet.1", "septet-cli.1":
            self.assertEqual(run("groff", "-man", "-ww", "-z", DATA / "man" / name), "")

    def test_each_command_has_the_options_of_its_help(self) -> None:
        page = re.sub(r"\\f.|\\", "", (DATA / "man/septet-cli.1").read_text("utf-8"))
        documented: dict[str, set[str]] = {command: set() for command in COMMANDS}
        for title, body in re.findall(r"^\.SS (.*?)$(.*?)(?=^\.S[SH] )", page, re.M | re.S):
            for command in COMMANDS if title == "Any command" else title.split(", "):
                documented[command] |= set(re.findall(r"^\.TP\n(?:-., )?(--[\w-]+)", body, re.M))
        self.assertIn("encode", documented)
        self.assertEqual(documented, OPTIONS)


class Completion(unittest.TestCase):
    def test_commands(self) -> None:
        self.assertEqual(complete(""), {*COMMANDS, "--help", "--mapping", "--version"})
        self.assertEqual(complete("--mapping", "file", "en"), {"encode"})

    def test_options(self) -> None:
        for command in COMMANDS:
            self.assertEqual(complete(command, "--"), OPTIONS[command])

    def test_choices_are_those_that_the_program_lists(self) -> None:
        checked = 0
        for command in COMMANDS:
            for option in OPTIONS[command] & {"--as", "--bidi", "--format", "--profile", "--smsc"}:
                if refusal := re.search("one of: (.*)", run(CLI, command, option, "?")):
                    choices = set(refusal[1].split(", "))
                    self.assertEqual(complete(command, option, ""), choices, (command, option))
                    checked += 1
        self.assertGreater(checked, 8)

    def test_alphabets(self) -> None:
        self.assertEqual(complete("alphabets", "ur"), {"urdu"})
        self.assertEqual(complete("encode", "--alphabet", "=", "u"), {"ucs2", "ukrainian", "urdu"})

    def test_free_values_get_no_words(self) -> None:
        self.assertEqual(complete("encode", "--to", ""), set())
        self.assertEqual(complete("decode", "-o", ""), set())


if __name__ == "__main__":
    unittest.main()
