"""What the benchmarks share: the binaries, generated dumps, and timing a whole process."""

import argparse
import json
import os
import re
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
PROGRAMS = PROJECT / "benches" / "programs"

Command = Sequence[str | Path]


@dataclass
class Measure:
    seconds: float
    peak_mb: float


def measure(command: Command, stdin: int = subprocess.DEVNULL) -> Measure:
    """The kernel starts a child's peak at its parent's, so this process has to stay small."""
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stdin, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            said = log.read().decode(errors="replace")
            raise ValueError(f"{' '.join(map(str, command))}: exit {process.returncode}\n{said}")
    return Measure(seconds, usage.ru_maxrss * 1024 / 1e6)


def size(text: str) -> int:
    """A number of bytes; K, M and G are powers of 1000, as for the generator."""
    match = re.fullmatch(r"(\d+(?:\.\d+)?)([KMG]?)B?", text.upper())
    if match is None:
        raise ValueError(text)
    return int(float(match[1]) * 1000 ** ["", "K", "M", "G"].index(match[2]))


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--bytes", type=size, default="300M", help="input size (default: 300M)")
    parser.add_argument("--sawmill", type=Path, help="the binary (default: a release build)")
    parser.add_argument("--generator", type=Path, help="the generator (default: a release build)")
    return parser


def build(kind: str, name: str, path: str) -> Path:
    subprocess.check_call(["cargo", "build", "--locked", "--release", kind, name], cwd=PROJECT)
    return PROJECT / os.environ.get("CARGO_TARGET_DIR", "target") / "release" / path


def binaries(options: argparse.Namespace) -> tuple[Path, Path]:
    """sawmill and the generator. Builds those that the options do not name."""
    sawmill = options.sawmill or build("--bin", "sawmill", "sawmill")
    generator = options.generator or build("--example", "generate", "examples/generate")
    return sawmill.resolve(), generator.resolve()


def generate(generator: Path, dataset: str, length: int, parent: Path) -> Path:
    """The folder of a dump under `parent`. One that is there and complete is used again."""
    folder = parent / f"{dataset}-{length}"
    if not folder.exists():
        draft = folder.with_suffix(".part")
        measure([generator, dataset, "--bytes", str(length), "--seed", "1", "--out", draft])
        draft.rename(folder)
        os.sync()  # Or the first load would pay for writing its input.
    return folder


def tables_of(schema: str) -> list[str]:
    return re.findall(r"CREATE TABLE (\w+)", schema)


def wanted_counts(dump: Path, schema: str) -> dict[str, int]:
    """The rows that the generator wrote for each table of the schema."""
    counts = json.loads((dump / "counts.json").read_text())
    return {table: counts[table] for table in tables_of(schema)}


def check_counts(found: dict[str, int], wanted: dict[str, int]) -> None:
    if found != wanted:
        raise ValueError(f"the row counts are {found}, wanted {wanted}")
