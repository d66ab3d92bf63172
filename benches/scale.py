#!/usr/bin/env python3
"""Loads a generated dump once, prints time and peak memory, and checks the result.

Its files go under TMPDIR, and are deleted.
"""

import argparse
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from databases import Database, Sqlite, check_foreign_keys, postgres_server, row_count
from measure import (
    PROGRAMS,
    PROJECT,
    argument_parser,
    binaries,
    check_counts,
    generate,
    measure,
    wanted_counts,
)


def parse_options() -> argparse.Namespace:
    parser = argument_parser(__doc__)
    parser.add_argument("dataset", choices=["dblp", "imdb", "mondial", "yelp"])
    parser.add_argument("--to", choices=["sqlite", "postgres"], default="sqlite")
    parser.add_argument("--memory", metavar="SIZE", help="passed on to sawmill")
    parser.add_argument("--keep-input", type=Path, metavar="DIR", help="keep and reuse dumps here")
    parser.add_argument("--flat", action="store_true", help="two dblp tables, no dictionaries")
    options = parser.parse_args()
    if options.flat and options.dataset != "dblp":
        parser.error("--flat is for dblp")
    return options


def main(options: argparse.Namespace, stack: ExitStack) -> None:
    sawmill, generator = binaries(options)
    scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="sawmill-scale-")))
    dump = generate(generator, options.dataset, options.bytes, options.keep_input or scratch)
    files = [p for p in sorted(dump.iterdir()) if p.suffix != ".dtd" and p.name != "counts.json"]
    program = PROGRAMS / "dblp-flat.saw" if options.flat else PROJECT / "schemas" / options.dataset
    schema = (program if options.flat else program / "schema.sql").read_text(encoding="utf-8")
    database: Database = Sqlite(str(scratch / "load.db"))
    if options.to == "postgres":
        database = stack.enter_context(postgres_server()).new_database()

    inputs = [f"{file.stem}={file}" if len(files) > 1 else str(file) for file in files]
    flags = ["--to", database.target, *(["--memory", options.memory] if options.memory else [])]
    result = measure([sawmill, "run", program, *inputs, *flags])
    wanted = wanted_counts(dump, schema)
    megabytes = sum(file.stat().st_size for file in files) / 1e6
    print(
        f"{program.stem} to {options.to}: {megabytes:.0f} MB, {len(wanted)} tables,"
        f" {sum(wanted.values())} rows, {result.seconds:.2f} s,"
        f" {megabytes / result.seconds:.1f} MB/s, peak {result.peak_mb:.0f} MB",
        flush=True,
    )
    check_counts({table: row_count(database, table) for table in wanted}, wanted)
    check_foreign_keys(database, schema)
    print("the row counts agree, and no key dangles")


if __name__ == "__main__":
    try:
        with ExitStack() as resources:
            main(parse_options(), resources)
    except ValueError as error:
        sys.exit(f"error: {error}")
