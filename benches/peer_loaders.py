"""The loaders that peers.py compares sawmill with. Each runs in a process of its own.

Usage: peer_loaders.py LOADER INPUT TARGET

The tables are in the target already, except for flatterer, which makes its own. Each loader
imports only its own package, since starting up is part of its time.
"""

import sqlite3
import sys
import sysconfig
from pathlib import Path
from typing import Any

BATCH = 20_000

DUCKDB_LOAD = """
CREATE TEMP TABLE titles AS
SELECT row_number() OVER () AS number, *
FROM read_json($1, format = 'newline_delimited', columns = {
    id: 'TEXT', title: 'TEXT', kind: 'TEXT', rating: 'STRUCT(rank DOUBLE, votes INTEGER)',
    companies: 'STRUCT(name TEXT, type TEXT)[]', release_dates: 'STRUCT(country TEXT, date TEXT)[]'
})"""
DUCKDB_INSERT = """
BEGIN;
INSERT INTO target.title SELECT number, id, title, kind, rating.rank, rating.votes FROM titles;
INSERT INTO target.title_company
SELECT number, generate_subscripts(companies, 1), unnest(companies, recursive := true) FROM titles;
INSERT INTO target.title_release
SELECT number, generate_subscripts(release_dates, 1), unnest(release_dates, recursive := true)
FROM titles;
COMMIT"""

# flatterer's name for each table, ours, and the fields to keep. `_link` is its key.
FLATTERER_TABLES = [
    ("main", "title", "_link id title kind rating_rank rating_votes"),
    ("companies", "title_company", "_link _link_main name type"),
    ("release_dates", "title_release", "_link _link_main country date"),
]


def open_sqlite(target: str) -> sqlite3.Connection:
    """Without a journal, which a new file does not need. The commit still syncs."""
    connection = sqlite3.connect(target, isolation_level=None)
    connection.executescript("PRAGMA journal_mode = OFF; PRAGMA cache_size = -32768")
    return connection


def with_lxml(source: str, target: str) -> None:
    from lxml import etree

    connection = open_sqlite(target)
    publications: list[tuple[Any, ...]] = []
    authors: list[tuple[Any, ...]] = []
    editions: list[tuple[Any, ...]] = []

    def flush() -> None:
        connection.executemany("INSERT INTO publication VALUES (?, ?, ?, ?, ?)", publications)
        connection.executemany("INSERT INTO authorship VALUES (?, ?, ?)", authors)
        connection.executemany("INSERT INTO electronic_edition VALUES (?, ?, ?)", editions)
        for rows in (publications, authors, editions):
            rows.clear()

    kinds = "article inproceedings proceedings book incollection phdthesis mastersthesis www"
    records = etree.iterparse(source, tag=kinds.split(), load_dtd=True, resolve_entities=True)
    connection.execute("BEGIN")
    for number, (_, record) in enumerate(records, 1):
        title = year = None
        author = edition = 0
        for field in record:
            tag = field.tag
            if tag == "author":
                author += 1
                authors.append((number, author, field.text))
            elif tag == "ee":
                edition += 1
                editions.append((number, edition, field.text))
            elif tag == "title":
                title = "".join(field.itertext()) if len(field) else field.text
            elif tag == "year":
                year = field.text
        publications.append((number, record.tag, record.get("key"), title, year))
        record.clear()
        if number % BATCH == 0:
            flush()
            root = record.getparent()
            del root[: root.index(record)]
    flush()
    connection.execute("COMMIT")


def with_duckdb(source: str, target: str) -> None:
    import duckdb

    kind = "postgres" if "://" in target else "sqlite"
    package = Path(sysconfig.get_path("purelib")) / f"duckdb_extension_{kind}_scanner"
    [extension] = package.rglob("*.duckdb_extension")
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    connection.load_extension(str(extension))
    literal = target.replace("'", "''")
    connection.execute(f"ATTACH '{literal}' AS target (TYPE {kind})")
    connection.execute(DUCKDB_LOAD, [source])
    connection.execute(DUCKDB_INSERT)


def with_flatterer(source: str, target: str) -> None:
    import tempfile

    import flatterer

    with tempfile.TemporaryDirectory(dir=Path(target).parent) as scratch:
        tables, fields = Path(scratch, "tables.csv"), Path(scratch, "fields.csv")
        titles = [f"{own},{own}\n" for own, _, _ in FLATTERER_TABLES]
        tables.write_text("table_name,table_title\n" + "".join(titles))
        kept = [f"{own},{f}\n" for own, _, names in FLATTERER_TABLES for f in names.split()]
        fields.write_text("table_name,field_name\n" + "".join(kept))
        flatterer.flatten(
            source,
            f"{scratch}/out",
            ndjson=True,
            csv=False,
            sqlite=True,
            tables_csv=str(tables),
            only_tables=True,
            fields_csv=str(fields),
            only_fields=True,
            threads=0,
        )
        # With several threads, its own `sqlite_path` fails.
        Path(scratch, "out", "sqlite.db").rename(target)
    renames = "".join(f"ALTER TABLE {own} RENAME TO {ours};" for own, ours, _ in FLATTERER_TABLES)
    open_sqlite(target).executescript(f"BEGIN; {renames} COMMIT")


def copy_sqlite(source: str, target: str) -> None:
    """The floor: ready rows from another file."""
    connection = open_sqlite(target)
    tables = connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
    connection.execute("ATTACH ? AS ready", [source])
    copies = "".join(f"INSERT INTO main.{t} SELECT * FROM ready.{t};" for (t,) in tables)
    connection.executescript(f"BEGIN; {copies} COMMIT")


if __name__ == "__main__":
    loaders = {
        "lxml": with_lxml,
        "duckdb": with_duckdb,
        "flatterer": with_flatterer,
        "floor": copy_sqlite,
    }
    loaders[sys.argv[1]](*sys.argv[2:])
