#!/usr/bin/env python3
"""Compares a load with a time, a product and a regular expression in each row to one without.

Both read the same fields of the same seeded records. The files go under TMPDIR, and are deleted.
"""

import argparse
import json
import random
import sqlite3
import statistics
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from measure import PROGRAMS, build, measure, size

# The first record is fixed, to check what each program makes of it.
FIRST = (1_700_000_000, 1050, 42)
WANTED = {
    "plain": (1_700_000_000, 1050, "Payment for invoice INV-42, thank you"),
    "functions": ("2023-11-14 22:13:20+00:00", 10.5, "42"),
}


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bytes", type=size, default="300M", help="input size (default: 300M)")
    parser.add_argument("--sawmill", type=Path, help="the binary (default: a release build)")
    parser.add_argument("--runs", type=int, default=5, help="of each load (default: 5)")
    return parser.parse_args()


def write_charges(path: Path, length: int) -> int:
    """Writes about `length` bytes of JSON Lines, and gives the number of records."""
    draw = random.Random(1)
    (created, cents, invoice), count, written = FIRST, 0, 0
    with path.open("w", encoding="utf-8") as out:
        while written < length or count == 0:
            charge = {
                "id": f"ch_{draw.getrandbits(64):016x}",
                "created": created,
                "cents": cents,
                "currency": draw.choice(["eur", "usd", "gbp"]),
                "status": draw.choice(["succeeded", "pending", "failed"]),
                "customer": f"cus_{draw.getrandbits(24):06x}",
                "description": f"Payment for invoice INV-{invoice}, thank you",
            }
            written += out.write(json.dumps(charge, separators=(",", ":")) + "\n")
            count += 1
            created += draw.randrange(60)
            cents, invoice = draw.randrange(1, 100_000), draw.randrange(1_000_000)
    return count


def timed_load(sawmill: Path, name: str, dump: Path, records: int) -> float:
    """The seconds of one load into a new SQLite file, whose rows are then checked."""
    target = dump.with_name(f"{name}.db")
    program = PROGRAMS / f"charges-{name}.saw"
    seconds = measure([sawmill, "run", program, dump, "--strict", "--to", target]).seconds
    with closing(sqlite3.connect(target)) as database:
        (count,) = database.execute("SELECT count(*) FROM charge").fetchone()
        first = database.execute("SELECT created, amount, invoice FROM charge").fetchone()
    target.unlink()
    if (count, first) != (records, WANTED[name]):
        raise ValueError(f"{name}: {count} rows from {records} records, the first with {first}")
    return seconds


def main(options: argparse.Namespace) -> None:
    sawmill = (options.sawmill or build("--bin", "sawmill", "sawmill")).resolve()
    with tempfile.TemporaryDirectory(prefix="sawmill-functions-") as scratch:
        dump = Path(scratch) / "charges.jsonl"
        records = write_charges(dump, options.bytes)
        # In turn, so that a machine whose speed varies treats both alike.
        runs = [
            {name: timed_load(sawmill, name, dump, records) for name in WANTED}
            for _ in range(options.runs)
        ]
    plain, functions = (statistics.median(run[name] for run in runs) for name in WANTED)
    print(
        f"{records} rows to SQLite, median of {options.runs}: {plain:.2f} s without functions,"
        f" {functions:.2f} s with them, {functions / plain:.2f} times as long"
    )


if __name__ == "__main__":
    try:
        main(parse_options())
    except ValueError as error:
        sys.exit(f"error: {error}")
