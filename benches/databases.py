"""SQLite files and a throwaway PostgreSQL server, read without sawmill."""

import json
import os
import pwd
import shutil
import signal
import socket
import sqlite3
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@dataclass
class Sqlite:
    target: str

    def query(self, sql: str) -> list[tuple[Any, ...]]:
        with closing(sqlite3.connect(self.target)) as connection:
            return connection.execute(sql).fetchall()

    def execute(self, script: str) -> None:
        with closing(sqlite3.connect(self.target)) as connection:
            connection.executescript(script)

    def dangling(self) -> list[int]:
        """For each foreign key, the number of rows that point at nothing."""
        keys = self.query(
            "SELECT DISTINCT t.name, k.id FROM sqlite_master t, pragma_foreign_key_list(t.name) k"
        )
        broken = [(row[0], row[3]) for row in self.query("PRAGMA foreign_key_check")]
        return [broken.count(key) for key in keys]

    def drop(self) -> None:
        Path(self.target).unlink(missing_ok=True)


@dataclass
class Postgres:
    server: "Server"
    name: str

    @property
    def target(self) -> str:
        return f"postgresql://postgres@127.0.0.1:{self.server.port}/{self.name}"

    @property
    def psql(self) -> list[str]:
        return [str(self.server.programs / "psql"), "-XqAt", "-vON_ERROR_STOP=1", self.target]

    def execute(self, script: str) -> str:
        environment = os.environ | {"PGCLIENTENCODING": "UTF8"}
        return subprocess.check_output(self.psql, input=script, encoding="utf-8", env=environment)

    def query(self, sql: str) -> list[tuple[Any, ...]]:
        lines = self.execute(f"SELECT row_to_json(r) FROM ({sql}) r").split("\n")
        return [tuple(json.loads(line).values()) for line in lines if line]

    def dangling(self) -> list[int]:
        """For each foreign key, the number of rows that point at nothing.

        A constraint can be there without having been checked, so this looks at the rows.
        """
        keys = self.query(
            """SELECT conrelid::regclass::text AS child, confrelid::regclass::text AS parent,
                   string_agg(format('c.%I IS NOT NULL', c.attname), ' AND ') AS filled,
                   string_agg(format('c.%I = p.%I', c.attname, p.attname), ' AND ') AS same
               FROM pg_constraint k, unnest(conkey, confkey) AS pair (here, there),
                   pg_attribute c, pg_attribute p
               WHERE contype = 'f' AND (c.attrelid, c.attnum) = (conrelid, here)
                   AND (p.attrelid, p.attnum) = (confrelid, there)
               GROUP BY k.oid, conrelid, confrelid"""
        )
        counts = "".join(
            f"SELECT count(*) FROM {child} c WHERE {filled}"
            f" AND NOT EXISTS (SELECT FROM {parent} p WHERE {same});"
            for child, parent, filled, same in keys
        )
        return [int(count) for count in self.execute(counts).split()]

    def drop(self) -> None:
        Postgres(self.server, "postgres").execute(f"DROP DATABASE {self.name}; CHECKPOINT")


Database = Sqlite | Postgres


def row_count(database: Database, table: str) -> int:
    return int(database.query(f"SELECT count(*) FROM {quoted(table)}")[0][0])


def check_foreign_keys(database: Database, schema: str) -> None:
    """Raises ValueError unless every foreign key of the schema is there, and holds."""
    dangling, declared = database.dangling(), schema.count("REFERENCES")
    if len(dangling) != declared:
        raise ValueError(f"{len(dangling)} foreign keys, but the schema has {declared}")
    if any(dangling):
        raise ValueError(f"{sum(dangling)} references point at nothing")


@dataclass
class Server:
    programs: Path
    port: int
    databases: int = 0

    def new_database(self) -> Postgres:
        self.databases += 1
        database = Postgres(self, f"load_{self.databases}")
        Postgres(self, "postgres").execute(f"CREATE DATABASE {database.name}")
        return database


def postgres_programs() -> Path:
    packaged = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    initdb = shutil.which("initdb") or max(packaged, default=None)
    if initdb is None:
        raise SystemExit("PostgreSQL is not installed: initdb was not found")
    return Path(initdb).resolve().parent


@contextmanager
def postgres_server() -> Iterator[Server]:
    """A server on loopback with the default settings, so that its commits are durable."""
    programs = postgres_programs()
    # The server runs apart from this process, so being terminated has to unwind as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with tempfile.TemporaryDirectory(prefix="sawmill-pg-") as folder:
        account: dict[str, Any] = {}
        if os.geteuid() == 0:  # The server refuses to be root.
            nobody = pwd.getpwnam("nobody")
            os.chown(folder, nobody.pw_uid, nobody.pw_gid)
            account = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}

        def call(program: str, *arguments: str) -> None:
            command = [str(programs / program), "-D", "data", *arguments]
            environment = os.environ | {"LC_ALL": "C"}
            subprocess.check_call(
                command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, **account
            )

        call("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        with socket.create_server(("127.0.0.1", 0)) as listener:
            port = listener.getsockname()[1]
        call("pg_ctl", "start", "-w", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k {folder}")
        try:
            yield Server(programs, port)
        finally:
            call("pg_ctl", "stop", "-m", "immediate")
