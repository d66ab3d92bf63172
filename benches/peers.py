#!/usr/bin/env python3
"""Runs sawmill side by side with its peers and with each database's floor.

Contenders take turns, each as a whole process, and every result must have the generator's row
counts. Peak memory is the client's, without the PostgreSQL server. The peers are installed from
PyPI into target/peers. All other files go under TMPDIR, and are deleted.
"""

import json
import os
import statistics
import sys
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

import forms
from contenders import Contender, Contenders, Work
from measure import PROGRAMS, Measure, argument_parser, binaries, generate, measure, wanted_counts

MOST_FILES = 100_000
# The part of the generator's imdb dump that is titles.jsonl, rounded down.
TITLES_SHARE = 0.5


@dataclass
class Bench:
    ways: Contenders
    generator: Path
    length: int
    runs: int

    def work(self, program: str, divisor: int = 1) -> Work:
        path, length = PROGRAMS / f"{program}.saw", self.length // divisor
        if program.startswith("dblp"):
            source = generate(self.generator, "dblp", length, self.ways.scratch) / "dblp.xml"
        else:
            length = int(length / TITLES_SHARE)
            source = generate(self.generator, "imdb", length, self.ways.scratch) / "titles.jsonl"
        return Work(path, source, wanted_counts(source.parent, path.read_text(encoding="utf-8")))

    def moved(self, work: Work, source: Path, old: str, new: str) -> Work:
        """The same tables from records that lie at another path."""
        program = self.ways.new_file(".saw")
        program.write_text(work.schema.replace(f" in {old}", f" in {new}"), encoding="utf-8")
        return Work(program, source, work.counts)

    def race(self, title: str, work: Work, contenders: dict[str, Contender]) -> dict[str, float]:
        """Prints each contender's figures, and gives the median times."""
        files = work.input.iterdir() if work.input.is_dir() else [work.input]
        megabytes = sum(file.stat().st_size for file in files) / 1e6
        print(f"\n{title} ({megabytes:.0f} MB, {sum(work.counts.values())} rows)", flush=True)
        results: dict[str, list[Measure]] = {name: [] for name in contenders}
        for _ in range(self.runs):
            for name, contender in contenders.items():
                os.sync()
                results[name].append(contender())
        medians = {}
        for name, measures in results.items():
            times, peak = [m.seconds for m in measures], max(m.peak_mb for m in measures)
            medians[name] = statistics.median(times)
            spread = f"({min(times):.2f} to {max(times):.2f})"
            print(f"  {name:<24}{medians[name]:8.2f} s {spread:<18} peak {peak:5.0f} MB")
        return medians


def ratio(times: dict[str, float], above: str, below: str) -> None:
    print(f"  {above} / {below}: {times[above] / times[below]:.2f}x", flush=True)


def against(
    bench: Bench, title: str, work: Work, own: Contender, others: dict[str, Contender]
) -> None:
    times = bench.race(title, work, {"sawmill": own} | others)
    for name in others:
        ratio(times, *(("sawmill", name) if name == "floor" else (name, "sawmill")))


def xml(bench: Bench) -> None:
    ways, work = bench.ways, bench.work("dblp-three")
    against(bench, "XML to SQLite", work, ways.sawmill(work), ways.sqlite_peers(work, "lxml"))


def json_lines(bench: Bench) -> None:
    ways, work = bench.ways, bench.work("imdb-three")
    others = {"flatterer": ways.flatterer(work)} | ways.sqlite_peers(work, "duckdb")
    against(bench, "JSON Lines to SQLite", work, ways.sawmill(work), others)


def postgres(bench: Bench) -> None:
    ways, work = bench.ways, bench.work("imdb-three")
    own = ways.sawmill(work, to_postgres=True)
    against(bench, "JSON Lines to PostgreSQL", work, own, ways.postgres_peers(work))


def threads(bench: Bench) -> None:
    lines = bench.work("imdb-three")
    array = replace(lines, input=forms.json_array(lines.input, "array.json"))
    works = {"XML": bench.work("dblp-three"), "JSON Lines": lines, "One JSON array": array}
    for name, work in works.items():
        one, two = (bench.ways.sawmill_to_csv(work, count) for count in (1, 2))
        times = bench.race(f"{name} to CSV", work, {"1 thread": one, "2 threads": two})
        ratio(times, "1 thread", "2 threads")
    array.input.unlink()


def gzip(bench: Bench) -> None:
    def compare(name: str, work: Work) -> None:
        packed = forms.gzipped(work.input)
        contenders = {
            "gzip load": bench.ways.sawmill(replace(work, input=packed)),
            "plain load": bench.ways.sawmill(work),
            "gzip -t": lambda: measure(["gzip", "-t", packed]),
        }
        times = bench.race(f"{name} with gzip to SQLite", work, contenders)
        ratio(times, "gzip load", max("plain load", "gzip -t", key=times.__getitem__))
        packed.unlink()

    compare("XML", bench.work("dblp-three"))
    compare("JSON Lines", bench.work("imdb-three"))


def memory(bench: Bench) -> None:
    ways, document, lines = bench.ways, bench.work("dblp-three"), bench.work("imdb-three")
    nested = bench.moved(document, forms.nested_xml(document.input), "/dblp", "/export/data/dblp")
    contenders = {"plain": ways.sawmill(document), "three levels down": ways.sawmill(nested)}
    bench.race("Streaming XML to SQLite", document, contenders)
    nested.input.unlink()
    source = forms.json_array(lines.input, "wrapped.json", b'{"meta":1,"data":{"items":', b"}}")
    contenders = {
        "plain": ways.sawmill(lines),
        "standard input": ways.sawmill_from_pipe(lines),
        "wrapped, on one line": ways.sawmill(bench.moved(lines, source, "/*", "/*/data/items")),
    }
    bench.race("Streaming JSON to SQLite", lines, contenders)
    source.unlink()


def in_small_files(work: Work, count: int) -> Work:
    folder = forms.small_files(work.input, count)
    counts = dict.fromkeys(work.counts, 0) | {"title": count}
    for file in folder.iterdir():
        title = json.loads(file.read_bytes())
        counts["title_company"] += len(title.get("companies", []))
        counts["title_release"] += len(title.get("release_dates", []))
    return Work(work.program, folder, counts)


def growth(bench: Bench) -> None:
    def compare(name: str, tenth: Work, whole: Work) -> None:
        contenders = {"a tenth": bench.ways.sawmill(tenth), "all": bench.ways.sawmill(whole)}
        ratio(bench.race(f"Ten times the input: {name}", whole, contenders), "all", "a tenth")

    programs = {"XML": "dblp-three", "JSON Lines": "imdb-three", "XML with a join": "dblp-join"}
    for name, program in programs.items():
        compare(name, bench.work(program, divisor=10), bench.work(program))
    lines = bench.work("imdb-three")
    count = min(MOST_FILES, lines.counts["title"]) // 10
    compare(f"{10 * count} files", in_small_files(lines, count), in_small_files(lines, 10 * count))


PARTS: dict[str, Callable[[Bench], None]] = {
    "xml": xml,
    "json": json_lines,
    "postgres": postgres,
    "threads": threads,
    "gzip": gzip,
    "memory": memory,
    "growth": growth,
}


def main(stack: ExitStack) -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--runs", type=int, default=3, help="runs of each contender (default: 3)")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    sawmill, generator = binaries(options)
    scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="sawmill-peers-")))
    bench = Bench(Contenders(sawmill, scratch, stack), generator, options.bytes, options.runs)
    print(f"Medians of {options.runs} runs, on {os.cpu_count()} cores")
    for part in options.only:
        PARTS[part](bench)


if __name__ == "__main__":
    try:
        with ExitStack() as resources:
            main(resources)
    except ValueError as error:
        sys.exit(f"error: {error}")
