# SPDX-License-Identifier: MIT
"""Which lines of the library and the programs some fuzzing has run."""

import re
import subprocess
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent.parent
LEAST_SHARE = 90

# What reads input from outside: folders, and sources with “septet-” and “.c” left out.
PARSERS = {
    "PDUs and broadcasts": "codec/pdu/decode/* codec/pdu/dcs",
    "Text and control sequences": "codec/text/decode/* codec/text/control codec/text/style",
    "Joining parts": "codec/pdu/message/reassembler codec/pdu/message/message-builder "
    "codec/pdu/message/message-formatting",
    "Contents": "codec/content/*",
    "Carriers": "codec/carrier/at/* codec/carrier/mobile/* codec/carrier/sim/* "
    "codec/carrier/smpp/*",
    "Modems and SMSCs": "codec/carrier/session/*",
    "Logs": "codec/import/log/* codec/base/charset codec/base/code-page",
    "Captures": "codec/import/capture/*",
    "Guessing": "codec/import/guess/*",
    "Mapping files": "codec/alphabet/mapping",
    "Documents and lists": "app/model/compose/document-file app/common/sheet* app/common/text-file",
    "Layout": "app/render/bidi app/render/breaks app/render/shaping-input app/render/layout",
}

# In those folders, but no parsers: options, a session's events, and the writer of captures.
OTHERS = {"septet-decoder-options.c", "septet-event.c", "septet-capture.c"}

# For each source, how often each of its lines ran.
Counts = dict[Path, dict[int, int]]


def count_lines(build: Path, profiles: list[Path]) -> Counts:
    merged = profiles[0].with_suffix(".profdata")
    # A target that crashed leaves an empty profile.
    subprocess.run(
        ["llvm-profdata", "merge", "--failure-mode=all", "-o", merged, *profiles], check=True
    )
    programs = [build / "tests/fuzz/septet-fuzz", "-object", build / "codec/libseptet.so"]
    export = ["llvm-cov", "export", "-format=lcov", "-instr-profile", merged, *programs]

    counts: Counts = {}
    for record in subprocess.check_output(list(map(str, export)), text=True).split("SF:")[1:]:
        source = Path(record.partition("\n")[0]).resolve()
        if source.is_relative_to(TOP / "codec") or source.is_relative_to(TOP / "app"):
            found = re.findall(r"^DA:(\d+),(\d+)", record, re.MULTILINE)
            counts[source] = {int(number): int(count) for number, count in found}
    return counts


def list_sources(names: str) -> list[Path]:
    sources = []
    for name in map(Path, names.split()):
        found = sorted((TOP / name.parent).glob(f"septet-{name.name}.c"))
        if not found:
            raise SystemExit(f"{name} names no source")
        sources += [source for source in found if source.name not in OTHERS]
    return sources


def get_share(counts: list[int]) -> int:
    return 100 * (len(counts) - counts.count(0)) // len(counts)


def report_parsers(counts: Counts, missed_path: Path) -> None:
    missed = []
    print("\n| Parsers | Lines | Covered | Its least covered file |\n|---|--:|--:|---|")
    for title, names in PARSERS.items():
        sources = [source for source in list_sources(names) if source in counts]
        lines = [count for source in sources for count in counts[source].values()]
        share, least = min((get_share(list(counts[each].values())), each) for each in sources)
        verdict = f", **under {LEAST_SHARE}%**" if share < LEAST_SHARE else ""
        print(f"| {title} | {len(lines):,} | {get_share(lines)}% |", end=" ")
        print(f"`{least.name}`, {share}%{verdict} |")

        for source in sources:
            text = source.read_text("utf-8").splitlines()
            missed += [
                f"{source.relative_to(TOP)}:{number}: {text[number - 1]}\n"
                for number, count in counts[source].items()
                if count == 0
            ]
    missed_path.write_text("".join(missed), "utf-8")
