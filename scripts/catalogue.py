#!/usr/bin/env python3
"""Remakes common.lp, colours.lp and shops.lp in crates/parts/data.

The catalogue has the parts in names.lp, and the building parts that are made in the most colours.

A shop's number for a part is the first of these that there is:

1. the one in the part's own !KEYWORDS, which libraries have had since late 2023;
2. the one in shop_numbers.csv, beside this script, which gives the source of each;
3. for Rebrickable, that of the same design or mould with elements in its tables;
4. LDraw's.

A Rebrickable number in that file may have `?` for a digit, if it differs from colour to colour.
"""

import argparse
import csv
import fnmatch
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

COMMON_PARTS = 640
# The first words of the titles of parts that stand on studs, or bear them.
BUILDING_PART = re.compile(
    r"(Animal|Antenna|Arch|Baseplate|Boat|Bracket|Brick|Car|Cone|Container|Cylinder|Dish|Door|Fence"
    r"|Flag|Hinge|Panel|Plant|Plate|Rock|Roof|Slope|Stair\w*|Support|Tail|Tap"
    r"|Technic Brick|Tile|Train|Turntable|Wedge|Window|Windscreen|Wing)\b"
)

COMMON_HEAD = """\
% The building parts that are made in the most colours, by their titles in the LDraw Parts Library.
% scripts/catalogue.py writes this file. Volumes are not filled with these.
%
%   commonPart(Part, Name)
"""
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
%   rebrickablePart(Part, Code, Number)    where that depends on the colour
%   otherNumber(Part, Number)      an earlier number in LDraw, or an alias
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
        self.names = {row["part_num"]: row["name"] for row in read_csv(folder / "parts.csv")}
        self.parts = set(self.names)
        self.colour_names = {row["id"]: row["name"] for row in read_csv(folder / "colors.csv")}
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

    def numbers_by_colour(self, pattern: str) -> dict[str, str]:
        """The number that each colour is made under, of those that match."""
        matching = fnmatch.filter(self.parts, pattern)

        def best(colour: str) -> str:
            # An assembly whose name gives the colour first has most of it.
            is_named = re.compile(f"[^,]*, {re.escape(self.colour_names[colour])} ").match
            made = (number for number in matching if colour in self.colours[number])
            return min(made, key=lambda number: (not is_named(self.names[number]), number))

        return {colour: best(colour) for number in matching for colour in self.colours[number]}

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

    def title(self, part: str) -> str:
        """What the part is called, in the words of names.lp."""
        words = self.texts[part].partition("\n")[0].split()[1:]
        return " ".join(words).replace("Slope Brick", "Slope").replace('"', "'")

    def is_same(self, part: str, other: str) -> bool:
        """Whether a number is the part's, or places it unturned at the origin."""
        if other not in self.stands_for:
            return other == part
        line = re.findall(r"^\s*1 (.*)", self.texts[other], re.MULTILINE)[0].split()
        in_place = [float(word) for word in line[:13]] == [16, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]
        return in_place and self.stands_for[other] == part

    def keyword(self, part: str, shop: str) -> str | None:
        """A shop's number, if the part names it."""
        text = self.texts[self.stands_for.get(part, part)]
        found = re.search(rf"^0 !KEYWORDS.*\b{shop} (\w+)", text, re.MULTILINE | re.IGNORECASE)
        return found[1] if found else None

    def other_numbers(self, part: str) -> set[str]:
        """The numbers that stand for the same part."""
        target = self.stands_for.get(part, part)
        return {target, *(old for old, new in self.stands_for.items() if new == target)}


def common_parts(library: Library, rebrickable: Rebrickable, named: dict[str, str]) -> list[str]:
    """The parts to add to those that are named, which come with their numbers at Rebrickable."""
    taken = {*named, *named.values()}
    for part, number in named.items():
        # An inventory's other moulds of a plain part must go on counting as that part.
        if re.fullmatch(r"(Brick|Plate|Tile) \d+ x \d+( with Groove)?", library.title(part)):
            taken |= rebrickable.family(number)
        taken |= library.other_numbers(part)

    def rank(part: str) -> tuple[int, bool, str]:
        number = rebrickable.number(part)
        return -len(rebrickable.colours[number]), number != part, part

    def is_building_part(part: str) -> bool:
        title = library.title(part)
        is_odd = re.search(r"Pattern|Sticker|Obsolete|Needs Work", title, re.IGNORECASE)
        return bool(BUILDING_PART.match(title)) and not is_odd

    common: list[str] = []
    for part in sorted(filter(is_building_part, library.texts), key=rank):
        numbers = {part, rebrickable.number(part), library.keyword(part, "bricklink") or part}
        if len(common) < COMMON_PARTS and not numbers & taken:
            common.append(part)
            taken |= numbers
    return sorted(common, key=lambda part: (len(re.split(r"\D", part)[0]), part))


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

    def number_of(part: str) -> str:
        return stated(part, "rebrickable") or rebrickable.number(part)

    common = common_parts(library, rebrickable, {part: number_of(part) for part in parts})
    titles = "".join(fact("commonPart", part, [library.title(part)]) for part in common)
    parts += common
    at_bricklink = {part: stated(part, "bricklink") or part for part in parts}

    colours, shops, look_alikes = "", "", ""
    for part in parts:
        number = number_of(part)
        by_colour = rebrickable.numbers_by_colour(number) if "?" in number else {}
        ids = rebrickable.colours[number] | set(by_colour)
        made = sorted(codes[colour] for colour in ids if colour in codes)
        if not made:
            sys.exit(
                f"Rebrickable has no element of {number}; give {part} a row in shop_numbers.csv"
            )
        colours += fact("madeIn", part, made)
        shops += fact("bricklinkPart", part, {at_bricklink[part]} - {part})
        if by_colour:
            for code, own in sorted((codes[c], n) for c, n in by_colour.items() if c in codes):
                shops += f'rebrickablePart("{part}", {code}, "{own}").\n'
        else:
            shops += fact("rebrickablePart", part, {number} - {part})
        # LDraw's oldest numbers are short ones of its own, which mean other things at a shop.
        renumbered = {other for other in library.other_numbers(part) if len(other) > 3}
        others = rebrickable.family(number) | (renumbered - rebrickable.parts)
        look_alikes += fact("lookAlike", part, sorted(others - {part, number, at_bricklink[part]}))
        # A number that is another part at Rebrickable would turn an inventory's lot into this one.
        alike = rebrickable.family(number) | rebrickable.alternates[number]
        same = renumbered - (rebrickable.parts - alike) - set(parts)
        shops += fact("otherNumber", part, sorted(it for it in same if library.is_same(part, it)))
    (DATA / "common.lp").write_text(f"{COMMON_HEAD}\n{titles}", encoding="utf-8")
    (DATA / "colours.lp").write_text(f"{COLOURS_HEAD}\n{colours}", encoding="utf-8")
    (DATA / "shops.lp").write_text(f"{SHOPS_HEAD}\n{shops}\n{look_alikes}", encoding="utf-8")


if __name__ == "__main__":
    try:
        main()
    except (OSError, zipfile.BadZipFile) as error:
        sys.exit(str(error))
