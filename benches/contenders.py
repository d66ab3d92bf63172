"""The ways to do one load, each timed from an empty target to a durable, checked result."""

import csv
import shutil
import subprocess
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from databases import Database, Server, Sqlite, check_foreign_keys, postgres_server, row_count
from measure import PROJECT, Command, Measure, check_counts, measure, tables_of

Contender = Callable[[], Measure]


@dataclass
class Work:
    program: Path
    input: Path
    counts: dict[str, int]

    @property
    def schema(self) -> str:
        return self.program.read_text(encoding="utf-8")

    def check(self, database: Database) -> None:
        check_counts({table: row_count(database, table) for table in self.counts}, self.counts)


def csv_rows(path: Path) -> int:
    with path.open(encoding="utf-8", newline="") as file:
        return sum(1 for _ in csv.reader(file)) - 1


@dataclass
class Contenders:
    binary: Path
    scratch: Path
    stack: ExitStack
    files: int = 0

    @cached_property
    def server(self) -> Server:
        return self.stack.enter_context(postgres_server())

    @cached_property
    def peer(self) -> Command:
        """Installs the peers, and gives the command that runs one."""
        venv, benches = PROJECT / "target" / "peers", PROJECT / "benches"
        if not (venv / "bin" / "pip").exists():
            subprocess.check_call(["python3", "-m", "venv", venv])
        flags = ["--quiet", "--disable-pip-version-check", "-r", str(benches / "requirements.txt")]
        subprocess.check_call([venv / "bin" / "pip", "install", *flags])
        return [venv / "bin" / "python", benches / "peer_loaders.py"]

    def new_file(self, suffix: str) -> Path:
        self.files += 1
        return self.scratch / f"target-{self.files}{suffix}"

    def new_sqlite(self) -> Sqlite:
        return Sqlite(str(self.new_file(".db")))

    def load(self, work: Work, target: str, *flags: str) -> Measure:
        return measure([self.binary, "run", work.program, work.input, "--to", target, *flags])

    def sawmill(self, work: Work, to_postgres: bool = False) -> Contender:
        def run() -> Measure:
            database = self.server.new_database() if to_postgres else self.new_sqlite()
            return finish(work, database, self.load(work, database.target))

        return run

    def sawmill_from_pipe(self, work: Work) -> Contender:
        def run() -> Measure:
            database = self.new_sqlite()
            command: Command = [self.binary, "run", work.program, "-", "--to", database.target]
            with subprocess.Popen(["cat", work.input], stdout=subprocess.PIPE) as cat:
                assert cat.stdout is not None
                return finish(work, database, measure(command, cat.stdout.fileno()))

        return run

    def sawmill_to_csv(self, work: Work, threads: int) -> Contender:
        def run() -> Measure:
            folder = self.new_file("")
            result = self.load(work, f"{folder}/", "--threads", str(threads))
            check_counts({t: csv_rows(folder / f"{t}.csv") for t in work.counts}, work.counts)
            shutil.rmtree(folder)
            return result

        return run

    def flatterer(self, work: Work) -> Contender:
        """It cannot be given tables, so its keys are its own."""

        def run() -> Measure:
            database = self.new_sqlite()
            result = measure([*self.peer, "flatterer", work.input, database.target])
            work.check(database)
            database.drop()
            return result

        return run

    def sqlite_peers(self, work: Work, loader: str) -> dict[str, Contender]:
        """A peer and the floor, on the very tables that sawmill creates."""
        ready = self.new_sqlite()
        self.load(work, ready.target)
        definitions = ready.query("SELECT tbl_name, sql FROM sqlite_master WHERE sql NOT NULL")
        ddl = "".join(f"{sql};" for table, sql in definitions if table in work.counts)

        def run(name: str, source: str | Path) -> Measure:
            database = self.new_sqlite()
            database.execute(ddl)
            return finish(work, database, measure([*self.peer, name, source, database.target]))

        return {
            loader: lambda: run(loader, work.input),
            "floor": lambda: run("floor", ready.target),
        }

    def postgres_peers(self, work: Work) -> dict[str, Contender]:
        """DuckDB and the floor, on sawmill's tables. Both add the keys after the rows."""
        ready, tables = self.server.new_database(), tables_of(work.schema)
        self.load(work, ready.target)
        dump = [str(self.server.programs / "pg_dump"), ready.target, *(f"-t{t}" for t in tables)]
        create, add_keys, copy = (self.new_file(".sql") for _ in range(3))
        subprocess.check_call([*dump, "--section=pre-data", "-f", create])
        subprocess.check_call([*dump, "--section=post-data", "-f", add_keys])
        files = {table: self.new_file(".copy") for table in tables}
        ready.execute("".join(f"\\copy {t} TO '{f}' (FORMAT binary)\n" for t, f in files.items()))
        copy.write_text(
            "".join(
                f"\\copy public.{t} FROM '{f}' (FORMAT binary, FREEZE)\n" for t, f in files.items()
            )
        )
        ready.drop()

        def duckdb() -> Measure:
            database = self.server.new_database()
            database.execute(create.read_text())
            rows = measure([*self.peer, "duckdb", work.input, database.target])
            keys = measure([*database.psql, "-1", "-f", add_keys])
            return finish(work, database, Measure(rows.seconds + keys.seconds, rows.peak_mb))

        def floor() -> Measure:
            database = self.server.new_database()
            scripts = [f"--file={script}" for script in (create, copy, add_keys)]
            return finish(work, database, measure([*database.psql, "-1", *scripts]))

        return {"duckdb": duckdb, "floor": floor}


def finish(work: Work, database: Database, result: Measure) -> Measure:
    work.check(database)
    check_foreign_keys(database, work.schema)
    database.drop()
    return result
