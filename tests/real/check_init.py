"""Checks that init, learn and run give a database with no edit, and that check tells the truth.

The values of each dump are read with lxml or json, and looked for in the database. As many must be
there as check says, also after a column is deleted from the examples.

Usage: check_init.py SAWMILL SHARED_DIR [NAME...]
"""

import csv
import gzip
import json
import re
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from lxml import etree

ENDINGS = {".xml", ".gz", ".gpx", ".osm", ".json", ".geojson"}
MOST_COLUMNS = 300
NUMBER = re.compile(r"-?\d+(\.\d+)?([eE][-+]?\d+)?")
FOR_PARSERS = re.compile(r"\{http://www.w3.org/2001/XMLSchema-instance\}(?!type)")
# Gives an object as the list of its values, so that a repeated key loses none.
DECODER = json.JSONDecoder(object_pairs_hook=lambda pairs: [it for _, it in pairs], parse_float=str)


class Fault(Exception):
    pass


def key(value: object) -> object:
    """The same for a value and for what a typed column makes of it."""
    text = str(value).strip()
    text = {"true": "1", "false": "0"}.get(text.lower(), text)
    return Decimal(text) if NUMBER.fullmatch(text) else "".join(text.split())


def json_values(value: object) -> Iterator[object]:
    if isinstance(value, list):
        for item in value:
            yield from json_values(item)
    elif value is not None and value != "":
        yield value


def xml_values(element: etree._Element) -> Iterator[str]:
    """Each attribute, and for each element with text of its own the longest run of it."""
    yield from (text for name, text in element.items() if text and not FOR_PARSERS.match(name))
    if text := max((run.strip() for run in element.xpath("text()")), key=len, default=""):
        yield text
    for child in element.iterchildren("*"):
        yield from xml_values(child)


def values_in(dump: Path) -> Counter[object]:
    data = gzip.decompress(dump.read_bytes()) if dump.suffix == ".gz" else dump.read_bytes()
    if data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<"):
        parser = etree.XMLParser(
            attribute_defaults=True, resolve_entities=True, remove_comments=True, collect_ids=False
        )
        parser.resolvers.add(DtdBeside(dump))
        return Counter(map(key, xml_values(etree.fromstring(data, parser))))
    text, values = data.decode("utf-8-sig").strip(), []
    while text:
        value, end = DECODER.raw_decode(text)
        values.append(value)
        text = text[end:].lstrip()
    return Counter(map(key, json_values(values)))


class DtdBeside(etree.Resolver):
    def __init__(self, dump: Path) -> None:
        self.folder = dump.parent

    def resolve(self, _url: str, _public_id: str, context: object) -> object:
        """Some files name a DTD on another machine."""
        texts = (file.read_bytes() for file in self.folder.glob("*.dtd"))
        return self.resolve_string(next(texts, b""), context)


def cells_in(database: Path) -> dict[tuple[str, str], list[object]]:
    """The cells of each column that is no generated key and refers to none."""
    query = """
        SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c
        WHERE t.type = 'table' AND t.name NOT LIKE '%sawmill%' AND NOT c.pk
          AND t.name NOT LIKE 'sqlite%'
          AND c.name NOT IN (SELECT "from" FROM pragma_foreign_key_list(t.name))"""
    with closing(sqlite3.connect(database)) as db:
        if db.execute("PRAGMA foreign_key_check").fetchone():
            raise Fault("a foreign key is broken")
        cells = 'SELECT "{1}" FROM "{0}" WHERE "{1}" IS NOT NULL'
        return {
            (table, column): [cell for (cell,) in db.execute(cells.format(table, column))]
            for table, column in db.execute(query).fetchall()
        }


def held_by(cell: object) -> Iterator[object]:
    """A field that is an object in some records and plain in others is kept as JSON text."""
    yield cell
    if isinstance(cell, str) and cell.startswith('{"'):
        yield from json_values(DECODER.decode(cell))


def missing(values: Counter[object], columns: dict[tuple[str, str], list[object]]) -> int:
    """How many values have no cell of their own, nor a place in the markup of one."""
    cells = Counter(key(it) for all_ in columns.values() for cell in all_ for it in held_by(cell))
    texts = "\0".join(cell for cell in cells if isinstance(cell, str))
    lost = values - cells
    # The text of `<i>` in a title is a value of its own, and is a part of the title's cell.
    inline = {value for value in lost if str(value) in texts}
    return sum(count for value, count in lost.items() if value not in inline)


class Migration:
    def __init__(self, sawmill: str, folder: Path) -> None:
        self.sawmill, self.folder = sawmill, folder

    def do(self, *command: object) -> str:
        ended = subprocess.run(
            [self.sawmill, *map(str, command)], capture_output=True, text=True, check=False
        )
        if ended.returncode != 0 or "drift:" in ended.stderr:
            raise Fault(f"{command[0]}: {ended.stderr[-600:]}")
        return ended.stdout

    def load(self, name: str) -> tuple[dict[tuple[str, str], list[object]], int, int]:
        """The cells of the database, and how many values check says it takes and has seen."""
        self.do("learn", self.folder)
        share = re.search(r"\((\d+) of (\d+)\)", self.do("check", self.folder, "--all"))
        if not share:
            raise Fault("check gives no share")
        self.do("run", self.folder, "--to", self.folder / name)
        return cells_in(self.folder / name), int(share[1]), int(share[2])

    def delete_column(self, table: str, column: str) -> None:
        file = self.folder / "examples" / f"{table}.csv"
        with file.open(encoding="utf-8-sig", newline="") as source:
            rows = list(csv.reader(source))
        at = rows[0].index(column)
        with file.open("w", encoding="utf-8", newline="") as target:
            csv.writer(target).writerows(row[:at] + row[at + 1 :] for row in rows)


def verify(sawmill: str, dump: Path, folder: Path) -> str:
    migration, values = Migration(sawmill, folder / "m"), values_in(dump)
    migration.do("init", dump, "--dir", migration.folder)
    columns, taken, seen = migration.load("whole.db")
    if len(columns) > MOST_COLUMNS:
        raise Fault(f"{len(columns)} columns")
    if seen != values.total():
        raise Fault(f"check sees {seen} values, and the dump has {values.total()}")
    if (lost := missing(values, columns)) != seen - taken:
        raise Fault(f"check leaves {seen - taken} values behind, and the database lacks {lost}")

    def plain_values(name: tuple[str, str]) -> int:
        cells = Counter(key(cell) for cell in columns[name] if cell != "")
        return cells.total() if cells <= values and name[1] not in ("name", "kind") else 0

    fullest = max(columns, key=plain_values)
    migration.delete_column(*fullest)
    rest, fewer, _ = migration.load("less.db")
    if rest != {**columns, fullest: []}:
        raise Fault(f"deleting {fullest} changed other columns")
    if taken - fewer != plain_values(fullest):
        raise Fault(f"{fullest} has {plain_values(fullest)} values, not {taken - fewer}")
    return f"{taken} of {seen} values in {len(columns)} columns"


def main() -> int:
    sawmill, shared, *wanted = sys.argv[1:]
    faults = 0
    for dump in sorted(Path(shared, "real").resolve().glob("*/*")):
        # Those are cases for a parser, and no dataset.
        is_dump = dump.suffix in ENDINGS and dump.parent.name != "json-must-accept"
        if not is_dump or (wanted and not any(name in str(dump) for name in wanted)):
            continue
        started = time.monotonic()
        try:
            with tempfile.TemporaryDirectory() as folder:
                outcome = f"ok, {verify(sawmill, dump, Path(folder))}"
        except Fault as fault:
            outcome, faults = f"FAULT: {fault}", faults + 1
        print(f"{dump.name} ({time.monotonic() - started:.0f} s): {outcome}", flush=True)
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
