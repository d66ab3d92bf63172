"""Checks the migrations in schemas/ against oracles and published tables, in both databases.

Usage: check_migrations.py SAWMILL SHARED_DIR
"""

import csv
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from decimal import Decimal
from functools import partial
from pathlib import Path

import oracle_dblp
import oracle_imdb
import oracle_mondial
import oracle_yelp

PROJECT = Path(__file__).resolve().parents[2]
sys.path.append(str(PROJECT / "benches"))

from databases import Sqlite, check_foreign_keys, postgres_server, quoted  # noqa: E402

ORACLES = {"dblp": oracle_dblp, "imdb": oracle_imdb, "mondial": oracle_mondial, "yelp": oracle_yelp}
REAL_DBLP = ("curated-cites.xml", "mixed-2019.xml", "phdtheses.xml")
NUMERIC_TYPES = "BIGINT|INTEGER|SMALLINT|NUMERIC|REAL|DOUBLE|BOOLEAN"
TRUTH = {"true": 1, "false": 0}


def schema_of(migration):
    return (PROJECT / "schemas" / migration / "schema.sql").read_text(encoding="utf-8")


def bag(migration, table, columns, rows):
    """Values where the schema declares a number or a boolean, and all else as text."""
    body = re.search(rf"CREATE TABLE {table} \((.*?)\n\);", schema_of(migration), re.DOTALL)[1]
    numeric = re.findall(rf"^ +(\w+) +(?:{NUMERIC_TYPES})", body, re.MULTILINE)

    def value(column, cell):
        if cell is None:
            return None
        return Decimal(str(TRUTH.get(cell, cell))) if column in numeric else str(cell)

    return Counter(tuple(map(value, columns, row)) for row in rows)


def compare(table, found, wanted):
    if found != wanted:
        missing, extra = wanted - found, found - wanted
        yield (
            f"{table}: {missing.total()} missing {list(missing)[:1]},"
            f" {extra.total()} extra {list(extra)[:1]}"
        )


def compare_database(database, migration, columns, tables):
    for table, names in columns.items():
        cells = ", ".join(f"CAST({quoted(name)} AS TEXT) AS {quoted(name)}" for name in names)
        # SQLite would round a double to 15 digits on the way to text.
        cells = ", ".join(map(quoted, names)) if isinstance(database, Sqlite) else cells
        found = database.query(f"SELECT {cells} FROM {quoted(table)}")
        as_bag = partial(bag, migration, table, names)
        yield from compare(table, as_bag(found), as_bag(tables[table]))
    check_foreign_keys(database, schema_of(migration))


def read_csv(path):
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return header, [tuple(cell or None for cell in row) for row in rows]


def run(sawmill, migration, *arguments, status=0):
    command = [sawmill, "run", PROJECT / "schemas" / migration, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != status:
        raise ValueError(f"exit {done.returncode}, wanted {status}: {done.stderr}")


def check_against_oracle(sawmill, migration, inputs, database):
    """Without inputs, the migration reads its sample."""
    oracle = ORACLES[migration]
    folder = PROJECT / "datasets" / migration
    sample = [p for p in folder.iterdir() if p.suffix != ".dtd" and p.name != "counts.json"]
    run(sawmill, migration, *inputs, "--to", database.target)
    names = re.findall(r"CREATE TABLE (\w+)", schema_of(migration))
    columns = {name: oracle.COLUMNS[name] for name in names}
    yield from compare_database(database, migration, columns, oracle.read(inputs or sample))


def published_tables(mondial):
    """The publisher's columns and rows, for each of its tables."""
    names = sorted(path.stem for path in (mondial / "published-tables").glob("*.csv"))
    if names != sorted(re.findall(r"CREATE TABLE (\w+)", schema_of("mondial"))):
        raise ValueError("the migration's tables are not the published ones")
    read = {name: read_csv(mondial / "published-tables" / f"{name}.csv") for name in names}
    return {name: read[name][0] for name in names}, {name: read[name][1] for name in names}


def repeated_lake(tables):
    [name] = [name for name, n in Counter(row[0] for row in tables["lake"]).items() if n == 2]
    return name


def check_mondial_as_csv(sawmill, mondial, folder):
    columns, tables = published_tables(mondial)
    run(sawmill, "mondial", mondial / "mondial.xml", "--to", f"{folder}/")
    for table, names in columns.items():
        header, rows = read_csv(folder / f"{table}.csv")
        if header != names:
            yield f"{table}: columns {header}, wanted {names}"
        as_bag = partial(bag, "mondial", table, names)
        yield from compare(table, as_bag(rows), as_bag(tables[table]))


def check_mondial_with_rejects(sawmill, mondial, rejects, database):
    columns, tables = published_tables(mondial)
    lake = repeated_lake(tables)
    flags = ["--to", database.target, "--max-rejects", "1", "--rejects", rejects]
    run(sawmill, "mondial", mondial / "mondial.xml", *flags, status=3)
    reasons = [json.loads(line)["reason"] for line in rejects.read_bytes().splitlines()]
    if len(reasons) != 1 or lake not in reasons[0]:
        yield f"the rejects are {reasons}, wanted the key {lake}"
    for table in ("lake", "geo_lake"):
        tables[table] = list(dict.fromkeys(tables[table]))
    yield from compare_database(database, "mondial", columns, tables)


def checks(sawmill, real, scratch, server):
    """Each check's name, and a generator of its failures."""
    mondial = real / "mondial"
    yield "mondial.xml to CSV", check_mondial_as_csv(sawmill, mondial, scratch / "tables")
    loads = {
        **{f"{m} sample": partial(check_against_oracle, sawmill, m, []) for m in ORACLES},
        **{
            f: partial(check_against_oracle, sawmill, "dblp", [real / "dblp" / f])
            for f in REAL_DBLP
        },
        "mondial.xml": partial(check_mondial_with_rejects, sawmill, mondial, scratch / "rejects"),
    }
    for name, load in loads.items():
        yield f"{name} to SQLite", load(Sqlite(str(scratch / f"{name}.db")))
        yield f"{name} to PostgreSQL", load(server.new_database())


def main(sawmill, shared):
    failed = False
    with tempfile.TemporaryDirectory() as scratch, postgres_server() as server:
        real = Path(shared).resolve() / "real"
        for name, check in checks(Path(sawmill).resolve(), real, Path(scratch), server):
            try:
                failures = list(check)
            except ValueError as error:
                failures = [str(error)]
            print(f"{name}: {'FAILED' if failures else 'ok'}", *failures, sep="\n  ", flush=True)
            failed |= bool(failures)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
