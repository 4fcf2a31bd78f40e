#!/usr/bin/env python3
"""Remakes colours.lp and shops.lp in crates/parts/data, for the parts in names.lp.

A shop's number for a part is the first of these that there is:

1. the one in the part's own !KEYWORDS, which libraries have had since late 2023;
2. the one in shop_numbers.csv, beside this script, which gives the source of each;
3. for Rebrickable, that of the same design or mould with elements in its tables;
4. LDraw's.
"""

import argparse
import csv
import gzip
import re
import sys
import zipfile
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

HERE = Path(__file__).resolve().parent
DATA = HERE.parent / "crates/parts/data"
COLOURS = HERE.parent / "crates/base/data/colours.csv"

COLOURS_HEAD = """\
% The colours that each part is made in, after the list of elements at https://rebrickable.com.
% scripts/catalogue.py writes this file.
%
%   madeIn(Part, Code)    the colour's LDraw code
"""
SHOPS_HEAD = """\
% What shops call a part, after the tables at https://rebrickable.com and the LDraw Parts Library.
% scripts/catalogue.py writes this file.
%
%   bricklinkPart(Part, Number)    rebrickablePart(Part, Number)    where that is not LDraw's
%   lookAlike(Part, Number)        another mould or number, which an inventory may hold it as
"""

Row = dict[str, str]


def read_csv(path: Path) -> list[Row]:
    """The rows of a table, which may be in `path` with .gz added."""
    if path.exists():
        text = path.read_text(encoding="utf-8")
    else:
        text = gzip.decompress(Path(f"{path}.gz").read_bytes()).decode()
    return list(csv.DictReader(text.splitlines()))


class Rebrickable:
    """Rebrickable's tables of parts, elements and related parts."""

    def __init__(self, folder: Path) -> None:
        self.parts = {row["part_num"] for row in read_csv(folder / "parts.csv")}
        self.colours: defaultdict[str, set[str]] = defaultdict(set)
        self.designs: defaultdict[str, set[str]] = defaultdict(set)
        for row in read_csv(folder / "elements.csv"):
            self.colours[row["part_num"]].add(row["color_id"])
            self.designs[row["design_id"]].add(row["part_num"])
        self.moulds: defaultdict[str, set[str]] = defaultdict(set)
        self.alternates: defaultdict[str, set[str]] = defaultdict(set)
        for row in read_csv(folder / "part_relationships.csv"):
            related = {"M": self.moulds, "A": self.alternates}.get(row["rel_type"])
            if related is not None:
                related[row["child_part_num"]].add(row["parent_part_num"])
                related[row["parent_part_num"]].add(row["child_part_num"])

    def number(self, part: str) -> str:
        """The number under which an LDraw part has elements."""
        for numbers in {part}, self.designs[part], self.moulds[part], self.alternates[part]:
            made = sorted(number for number in numbers if self.colours[number])
            if made:
                return max(made, key=lambda number: len(self.colours[number]))
        return part

    def family(self, number: str) -> set[str]:
        """A part and its other moulds, which are often related only through the oldest."""
        near = {number, *self.moulds[number]}
        return near.union(*(self.moulds[mould] for mould in near))


class Library:
    """The headers of the parts of an LDraw library."""

    def __init__(self, path: Path) -> None:
        root: Path | zipfile.Path = path if path.is_dir() else zipfile.Path(path)
        folder = root / "ldraw/parts" if (root / "ldraw").exists() else root / "parts"
        self.texts = {
            file.name.lower().removesuffix(".dat"): file.read_bytes().decode(errors="replace")
            for file in folder.iterdir()
            if file.is_file()
        }
        # A moved part or an alias is a file that only places the part which it stands for.
        self.stands_for: dict[str, str] = {}
        for number, text in self.texts.items():
            if re.match(r"0 (~Moved to|=)", text):
                placed = re.findall(r"^\s*1 .* (\w+)\.dat\s*$", text, re.MULTILINE | re.IGNORECASE)
                if len(placed) == 1:
                    self.stands_for[number] = placed[0].lower()

    def keyword(self, part: str, shop: str) -> str | None:
        """A shop's number, if the part names it."""
        text = self.texts[self.stands_for.get(part, part)]
        found = re.search(rf"^0 !KEYWORDS.*\b{shop} (\w+)", text, re.MULTILINE | re.IGNORECASE)
        return found[1] if found else None

    def other_numbers(self, part: str) -> set[str]:
        """The numbers that stand for the same part."""
        target = self.stands_for.get(part, part)
        return {target, *(old for old, new in self.stands_for.items() if new == target)}


def fact(predicate: str, part: str, values: Iterable[object]) -> str:
    """One fact with a pool of the values, or nothing if there are none."""
    terms = [f'"{value}"' if isinstance(value, str) else str(value) for value in values]
    pool = terms[0] if len(terms) == 1 else f"({';'.join(terms)})"
    return f'{predicate}("{part}", {pool}).\n' if terms else ""


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("tables", type=Path, help="a folder of Rebrickable's .csv or .csv.gz files")
    parser.add_argument("ldraw", type=Path, help="an LDraw library, as a folder or a zip file")
    arguments = parser.parse_args()
    rebrickable = Rebrickable(arguments.tables)
    library = Library(arguments.ldraw)

    names = (DATA / "names.lp").read_text(encoding="utf-8")
    parts: list[str] = re.findall(r'^partName\("(\w+)"', names, re.MULTILINE)
    if unknown := [part for part in parts if part not in library.texts]:
        sys.exit(f"the LDraw library lacks {', '.join(unknown)}")
    listed = {row["part"]: row for row in read_csv(HERE / "shop_numbers.csv")}
    # A rubber colour has the id of the plain one, which comes first.
    codes = {row["rebrickable"]: int(row["code"]) for row in reversed(read_csv(COLOURS))}

    def stated(part: str, shop: str) -> str | None:
        return library.keyword(part, shop) or listed.get(part, {}).get(shop)

    at_bricklink = {part: stated(part, "bricklink") or part for part in parts}
    at_rebrickable = {
        part: stated(part, "rebrickable") or rebrickable.number(part) for part in parts
    }

    colours, shops, look_alikes = "", "", ""
    for part in parts:
        number = at_rebrickable[part]
        made = sorted(codes[colour] for colour in rebrickable.colours[number] if colour in codes)
        if not made:
            sys.exit(
                f"Rebrickable has no element of {number}; give {part} a row in shop_numbers.csv"
            )
        colours += fact("madeIn", part, made)
        shops += fact("bricklinkPart", part, {at_bricklink[part]} - {part})
        shops += fact("rebrickablePart", part, {number} - {part})
        # LDraw's oldest numbers are short ones of its own, which mean other things at a shop.
        renumbered = {other for other in library.other_numbers(part) if len(other) > 3}
        others = rebrickable.family(number) | (renumbered - rebrickable.parts)
        look_alikes += fact("lookAlike", part, sorted(others - {part, number, at_bricklink[part]}))
    (DATA / "colours.lp").write_text(f"{COLOURS_HEAD}\n{colours}", encoding="utf-8")
    (DATA / "shops.lp").write_text(f"{SHOPS_HEAD}\n{shops}\n{look_alikes}", encoding="utf-8")


if __name__ == "__main__":
    try:
        main()
    except (OSError, zipfile.BadZipFile) as error:
        sys.exit(str(error))
