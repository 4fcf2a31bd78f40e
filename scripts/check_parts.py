#!/usr/bin/env python3
"""Has an independent checker judge `piece(part(...))` against real geometry.

Each part stands on a plate in all four headings, under a brick on one of its studs, and in a wall
that hugs its box. One with no stud gets a lid, and one with no socket hangs from that lid.
The checker is given an LDraw file, and fails if anything in it collides or is loose.

Without --sample it tries the catalogue, and Solus gets no LDraw library. With it, it tries that
many other parts of LDRAWDIR.
"""

import argparse
import json
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

HEADINGS = ["front", "right", "rear", "left"]
# The parts that share a model. If that fails, each is tried alone.
BATCH = 10


@dataclass
class Part:
    term: str
    span: int
    has_studs: bool
    has_sockets: bool


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, check=False)


def search(solus: str, in_library: bool) -> list[str]:
    """The parts that Solus lists, since an empty word finds them all."""
    rows = json.loads(run(solus, "list", "parts", "", "--json").stdout)
    parts = (row for row in rows if row["name"].startswith("part("))
    return [row["name"] for row in parts if ("LDRAWDIR" in row["description"]) == in_library]


def measure(solus: str, term: str, work: Path) -> Part | str:
    """What Solus makes of a part, or why it does not."""
    (work / "one.lp").write_text(f"anchor(it). legoGroup(it, piece({term}), root).")
    result = run(solus, "sketch", work / "one.lp")
    if result.returncode != 0:
        return result.stderr.partition("\n")[0]
    [entry] = json.loads(result.stdout)["library"].values()
    length, _, width = entry["size"]
    return Part(term, max(length, width) + 2, bool(entry["studs"]), bool(entry["sockets"]))


def model(parts: list[Part]) -> str:
    """A row for each part, with a place for each heading."""
    lines = ["anchor(plate). legoGroup(plate, volume(solid), root). size(plate, y, 2)."]
    row = 0
    for part in parts:
        for column, heading in enumerate(HEADINGS):
            it, wall, top = (f"{name}({row},{column})" for name in ("it", "wall", "top"))
            lines += [
                f"legoGroup({it}, piece({part.term}), root). facing({it}, {heading}).",
                f"constraint(relativePos({row + 1},2,{column * part.span + 1}), {it}, plate).",
                f"legoGroup({wall}, volume(hollow(1)), root).",
                f"constraint((relativePos(-1,0,-1); relativeSize(2,0,2)), {wall}, {it}).",
            ]
            if part.has_sockets:
                lines.append(f"constraint(standsOn, {it}, plate).")
            if part.has_studs:
                lines.append(f"constraint(onTopOf, {top}, {it}).")
            if part.has_sockets and part.has_studs:
                lines.append(f'legoGroup({top}, piece(part("3005")), root).')
            else:
                lines += [
                    f"legoGroup({top}, volume(solid), root). size({top}, y, 2).",
                    f"constraint((onTopOf; relativePos(0,any,0)), {top}, {wall}).",
                    f"constraint(relativeSize(0,any,0), {top}, {wall}).",
                ]
        row += part.span
    width = len(HEADINGS) * max(part.span for part in parts)
    return "\n".join([*lines, f"size(plate, x, {row}; plate, z, {width})."])


def faults(solus: str, checker: str, parts: list[Part], work: Path) -> list[str]:
    (work / "rows.lp").write_text(model(parts))
    options = ["--effort", "1", "--no-forces", "--strict"]
    result = run(solus, "build", work / "rows.lp", *options, "-o", work / "rows.ldr")
    if result.returncode == 0:
        result = run(checker, work / "rows.ldr")
    if result.returncode == 0:
        return []
    if len(parts) == 1:
        return [f"{parts[0].term}: " + re.sub(r"\s+", " ", result.stdout + result.stderr)]
    return [fault for part in parts for fault in faults(solus, checker, [part], work)]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("solus", help="the command to try")
    parser.add_argument("checker", help="a command that judges an LDraw file")
    parser.add_argument("--sample", type=int, help="how many parts of LDRAWDIR to try")
    parser.add_argument("--seed", type=int, default=0, help="which ones")
    arguments = parser.parse_args()
    if arguments.sample is None:
        os.environ.pop("LDRAWDIR", None)
    terms = search(arguments.solus, in_library=arguments.sample is not None)
    if arguments.sample is not None:
        terms = random.Random(arguments.seed).sample(terms, min(arguments.sample, len(terms)))

    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        parts = []
        for term in terms:
            part = measure(arguments.solus, term, work)
            if isinstance(part, str):
                print(f"{term}: {part}", flush=True)
                tally["refused"] += 1
            elif part.has_studs or part.has_sockets:
                parts.append(part)
            else:
                tally["with no stud or socket"] += 1
        parts.sort(key=lambda part: part.span)
        for start in range(0, len(parts), BATCH):
            batch = parts[start : start + BATCH]
            found = faults(arguments.solus, arguments.checker, batch, work)
            for fault in found:
                print(fault, flush=True)
            tally.update(passed=len(batch) - len(found), failed=len(found))
    print(f"{len(terms)} parts:", ", ".join(f"{count} {what}" for what, count in tally.items()))
    return 1 if tally["failed"] or not tally["passed"] else 0


if __name__ == "__main__":
    sys.exit(main())
