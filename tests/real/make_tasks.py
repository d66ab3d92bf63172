#!/usr/bin/env python3
"""Makes learning tasks from public data files that are kept outside the repository.

usage: make_tasks.py REAL_DIR OUT_DIR

Each task is a folder: example.* holds a few whole records in the file's own wrapper, full.* is the
whole file, and the two CSV files hold the rows that an independent reading (json, lxml) gives.
The output holds other people's data, so OUT_DIR belongs outside the repository too. Needs lxml.
"""

import csv
import gzip
import json
import sys
from pathlib import Path

import json_tables
import xml_tables
from picking import pick


def write_csv(path, table, dump):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([table.columns, *table.all_rows(dump)])


def link_or_unpack(source, target):
    target.unlink(missing_ok=True)
    if source.suffix == ".gz":
        target.write_bytes(gzip.decompress(source.read_bytes()))
    else:
        target.symlink_to(source.resolve())


def make_task(real, folder, source, table):
    folder.mkdir(parents=True, exist_ok=True)
    sample = source.read(real / (source.examples_from or source.file))
    example = folder / f"example{sample.suffix}"
    example.write_bytes(sample.excerpt(pick(table, sample)))
    write_csv(folder / "example.csv", table, source.read(example))
    link_or_unpack(real / source.file, folder / f"full{sample.suffix}")
    write_csv(folder / "full.csv", table, source.read(real / source.file))
    description = {
        "about": table.about,
        "tier": "real",
        "features": [source.name],
        "modelled_on": None,
    }
    (folder / "task.json").write_text(json.dumps(description, indent=2) + "\n")


def main(real, out):
    for source in (*xml_tables.SOURCES, *json_tables.SOURCES):
        for table in source.tables:
            folder = Path(out) / f"{source.name}-{table.name}"
            make_task(Path(real), folder, source, table)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
