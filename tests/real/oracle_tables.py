"""What the four oracles share: generated keys, naming the source of a file, and CSV output.

An oracle reads a dump without sawmill and gives the rows that the migration of the same name in
schemas/ must produce. Each has COLUMNS, {table: column names}, and read(inputs), {table: rows}.
A row is a tuple of strings spelled as in the source, integers (keys, positions) and None.
"""

import csv
import json
import sys
from pathlib import Path


class Entities(dict):
    """Distinct values, numbered from 1 by first appearance."""

    def key(self, value):
        return None if value is None else self.setdefault(value, len(self) + 1)

    def rows(self):
        return [(key, value) for value, key in self.items()]


def files_by_source(inputs, sources):
    """Sorts inputs, each SOURCE=FILE or a file whose stem ends in a source's name."""
    files = {source: [] for source in sources}
    for given in map(str, inputs):
        source, _, path = given.partition("=")
        if source not in files:
            path = given
            source = next((s for s in sources if Path(path).stem.endswith(s)), None)
        if source is None:
            raise ValueError(f"{given}: write SOURCE=FILE, with one of {', '.join(sources)}")
        files[source].append(path)
    return files


def json_records(paths):
    """The records of JSON Lines files. Numbers stay text, so that 3.0 keeps its spelling."""
    for path in paths:
        with open(path, encoding="utf-8") as lines:
            for line in lines:
                if line.strip():
                    yield json.loads(line, parse_int=str, parse_float=str)


def main(columns, read):
    """The command line of every oracle: OUT_DIR INPUT..."""
    if len(sys.argv) < 3:
        sys.exit(f"usage: {sys.argv[0]} OUT_DIR INPUT...")
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for table, rows in read(sys.argv[2:]).items():
        with open(folder / f"{table}.csv", "w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([columns[table], *rows])
