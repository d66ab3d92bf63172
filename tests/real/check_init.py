"""Checks that init, learn and run give a database with no edit.

Usage: check_init.py SAWMILL SHARED_DIR [NAME...]
"""

import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

DUMPS = [
    "gpx/korita-zbevnica.gpx",
    "stackexchange/Posts.xml",
    "geojson/usgs_all_week.geojson",
    "jmdict/JMdict_mini.xml",
    "jmdict/kanjidic2_mini.xml",
    "dblp/mixed-2019.xml",
    "discogs/artists.xml",
    "discogs/labels.xml",
    "osm/map.osm",
    "nvd/nvdcve-1.1-recent.json",
    "wikidata/entities.json",
    "discogs/releases.xml.gz",
    "mondial/mondial.xml",
]
MOST_COLUMNS = 600


def tables_of(database: Path) -> dict[str, list[tuple[object, ...]]]:
    with closing(sqlite3.connect(database)) as db:
        names = [
            name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        ]
        own = [name for name in names if not name.startswith(("_sawmill", "sawmill_", "sqlite_"))]
        return {name: db.execute(f'SELECT * FROM "{name}" ORDER BY 1').fetchall() for name in own}


def fault_in(sawmill: str, dump: Path, folder: Path) -> str | None:
    """The draft must leave no field unread, and the learned program must give the same rows."""
    migration, drafted, learned = folder / "m", folder / "drafted.db", folder / "learned.db"
    for command in (
        ["init", dump, "--dir", migration],
        ["run", migration, "--to", drafted],
        ["learn", migration],
        ["run", migration, "--to", learned],
    ):
        ended = subprocess.run(
            [sawmill, *map(str, command)], capture_output=True, text=True, check=False
        )
        if ended.returncode != 0 or (drafted in command and "drift:" in ended.stderr):
            return f"{command[0]}: {ended.stderr[-600:]}"
    expected, found = tables_of(drafted), tables_of(learned)
    if sum(len(rows[0]) for rows in expected.values() if rows) > MOST_COLUMNS:
        return "too many columns"
    different = [name for name in expected if expected[name] != found.get(name)]
    return f"the learned program differs from the draft in {different}" if different else None


def main() -> int:
    sawmill, shared, *wanted = sys.argv[1:]
    faults = 0
    for dump in DUMPS:
        if wanted and not any(name in dump for name in wanted):
            continue
        started = time.monotonic()
        with tempfile.TemporaryDirectory() as folder:
            fault = fault_in(sawmill, Path(shared, "real", dump).resolve(), Path(folder))
        print(f"{dump} ({time.monotonic() - started:.0f} s): {fault or 'ok'}", flush=True)
        faults += fault is not None
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
