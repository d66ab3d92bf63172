"""The same records in other forms: packed, wrapped, on one line, or one to a file."""

import shutil
import subprocess
from itertools import islice
from pathlib import Path


def gzipped(source: Path) -> Path:
    subprocess.check_call(["gzip", "--keep", "--force", source])
    return source.with_name(source.name + ".gz")


def json_array(lines: Path, name: str, before: bytes = b"", after: bytes = b"") -> Path:
    """One array on one line."""
    path = lines.with_name(name)
    with lines.open("rb") as source, path.open("wb") as out:
        out.write(before + b"[" + next(source).rstrip())
        out.writelines(b"," + line.rstrip() for line in source)
        out.write(b"]" + after)
    return path


def nested_xml(document: Path) -> Path:
    """The `dblp` element inside `export/data`."""
    path = document.with_name("nested.xml")
    with document.open("rb") as source, path.open("wb") as out:
        out.write(source.read(4096).replace(b"<dblp>", b"<export><data><dblp>", 1))
        shutil.copyfileobj(source, out)
        out.write(b"</data></export>")
    return path


def small_files(lines: Path, count: int) -> Path:
    """The first `count` records, each in a file of its own."""
    folder = lines.with_name(f"files-{count}")
    folder.mkdir()
    with lines.open("rb") as source:
        for number, line in enumerate(islice(source, count)):
            (folder / f"{number:06}.json").write_bytes(line)
    return folder
