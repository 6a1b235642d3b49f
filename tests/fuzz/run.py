#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Fuzz each target on a processor of its own: run.py BUILD [SECONDS] [TARGET…]

It prints each one's runs and the lines that they covered, then how much of each parser the targets
have covered between them. BUILD/fuzz keeps what they learn, which the next run starts from, and
lists the lines that none of them reached in missed.txt.
"""

import configparser
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from line_counts import count_lines, report_parsers

HERE = Path(__file__).resolve().parent
DEFAULT_SECONDS = 300

Target = configparser.SectionProxy


def make_command(build: Path, seconds: int, target: Target) -> list[str]:
    work = build / "fuzz" / target.name
    return [
        str(build / "tests/fuzz/septet-fuzz"),
        f"--{target.name}",
        f"-max_total_time={seconds}",
        f"-max_len={target['length']}",
        f"-dict={HERE / 'dictionaries' / target['dictionary']}.dict",
        f"-artifact_prefix={work}/",
        "-timeout=25",
        # The default schedule takes as long as the parsers do.
        "-entropic=0",
        str(work / "corpus"),
        str(HERE / "corpus" / target.name),
        *(str(HERE.parent / "data" / folder) for folder in target["seeds"].split()),
    ]


def fuzz(build: Path, seconds: int, target: Target) -> bool:
    work = build / "fuzz" / target.name
    (work / "corpus").mkdir(parents=True, exist_ok=True)
    settings = os.environ | {
        "G_SLICE": "always-malloc",
        "LLVM_PROFILE_FILE": str(work / "run.profraw"),
        "LSAN_OPTIONS": f"suppressions={HERE / 'lsan.supp'}",
        "UBSAN_OPTIONS": "halt_on_error=1:print_stacktrace=1",
    }
    with (work / "log").open("wb") as log:
        command = make_command(build, seconds, target)
        subprocess.run(command, env=settings, stdout=log, stderr=log, check=False)

    said = (work / "log").read_text("utf-8", "replace")
    done = re.search(r"^Done (\d+) runs", said, re.MULTILINE)
    if done is None or "ERROR: " in said[done.end() :]:
        print(*said.splitlines()[-40:], sep="\n", file=sys.stderr)
        print(f"| `{target.name}` | **failed** | The input is in {work} |", flush=True)
        return False

    counts = count_lines(build, [work / "run.profraw"])
    covered = sum(count > 0 for lines in counts.values() for count in lines.values())
    print(f"| `{target.name}` | {int(done[1]):,} | {covered:,} |", flush=True)
    return True


def main() -> int:
    build_name, *names = sys.argv[1:]
    build = Path(build_name)
    seconds = int(names.pop(0)) if names and names[0].isdecimal() else DEFAULT_SECONDS
    targets = configparser.ConfigParser()
    targets.read(HERE / "targets.ini", "utf-8")

    every_name = sorted(folder.name for folder in (HERE / "corpus").iterdir())
    for name in names:
        if name not in every_name:
            sys.exit(f"There is no target “{name}”. Each has a folder in tests/fuzz/corpus")
    for name in set(every_name) - set(targets):
        targets.add_section(name)

    print("| Target | Runs | Lines covered |\n|---|--:|--:|", flush=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(
            pool.map(lambda name: fuzz(build, seconds, targets[name]), names or every_name)
        )

    counts = count_lines(build, list(build.glob("fuzz/*/run.profraw")))
    report_parsers(counts, build / "fuzz/missed.txt")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
