"""Checks that sawmill reads every public file as Python's json and lxml do.

Usage: check_reading.py SAWMILL SHARED_DIR
"""

import csv
import gzip
import io
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from lxml import etree

Row = tuple[str, ...]

XML_SPACE = " \t\r\n"
SCHEMA_HINTS = {
    "{http://www.w3.org/2001/XMLSchema-instance}" + name
    for name in ("nil", "schemaLocation", "noNamespaceSchemaLocation")
}
# The root's text is not asked for, so that large documents are cut into chunks.
ELEMENTS = """for top in /*/* select parent = name(top/..) name = name(top) value = top
    union for top in /*/* for e in top//* select parent = name(e/..) name = name(e) value = e"""
ATTRIBUTES = "for e in //* for a in e/@* select parent = name(e) name = name(a) value = a"
RECORDS = "for record in /* select one = 1 text = json(record)"
LEAVES = "for v in //* where not exists(v/*) select name = name(v) value = v"


class Literal(str):
    """A JSON number as it is spelled."""


class Members(list[tuple[str, Any]]):
    """A JSON object, with its duplicate keys."""


def parse_json(text: str) -> Any:
    return json.loads(text, parse_int=Literal, parse_float=Literal, object_pairs_hook=Members)


def compact(value: Any) -> str:
    if isinstance(value, Members):
        return "{" + ",".join(f"{compact(key)}:{compact(item)}" for key, item in value) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(compact, value)) + "]"
    return value if isinstance(value, Literal) else json.dumps(value, ensure_ascii=False)


def json_records(path: Path) -> list[Any]:
    document = parse_json(path.read_text(encoding="utf-8"))
    return document if type(document) is list else [document]


def scalars(value: Any, name: str = "") -> Iterator[Row]:
    """The name and text of what is not empty. An array's items bear its key."""
    if isinstance(value, Members):
        for key, member in value:
            for item in member if type(member) is list else [member]:
                yield from scalars(item, key)
    elif isinstance(value, list):
        for item in value:
            yield from scalars(item)
    elif value is not None:
        yield name, value if isinstance(value, str) else compact(value)


def xml_rows(path: Path) -> tuple[list[Row], list[Row]]:
    """The parent, name and value of each element below the root, and of each attribute."""
    parser = etree.XMLParser(
        load_dtd=True, attribute_defaults=True, resolve_entities=True, collect_ids=False
    )
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    if dtd := next(path.parent.glob("*.dtd"), None):
        # Some files name no DTD, or one on another machine, and lxml has nothing to fall back on.
        doctype = f'<!DOCTYPE root SYSTEM "{dtd.name}">'.encode()
        content = re.sub(rb"<!DOCTYPE[^>]*>|(?=<\w)", doctype, content, count=1)
    root = etree.fromstring(content, parser, base_url=str(path))

    def local(name: Any) -> str:
        return str(etree.QName(name).localname)

    elements: list[Row] = [
        (local(e.getparent()), local(e), e.xpath("string()").strip(XML_SPACE))
        for e in root.iterdescendants("*")
    ]
    attributes: list[Row] = [
        (local(e), local(name), value.strip(XML_SPACE))
        for e in root.iter("*")
        for name, value in e.items()
        if name not in SCHEMA_HINTS
    ]
    return elements, attributes


class Sawmill:
    def __init__(self, binary: Path, scratch: Path) -> None:
        self.binary, self.scratch = binary, scratch

    def run(self, syntax: str, table: str, what: str, path: Path) -> list[Row]:
        program = f"sawmill 1\nsource input {syntax}\ntable t {table}\n"
        (self.scratch / "program.saw").write_text(program)
        command = [self.binary, "run", what, path, "--to", "-", "--allow-empty"]
        ended = subprocess.run(command, cwd=self.scratch, capture_output=True, check=False)  # type: ignore[arg-type]
        if ended.returncode != 0:
            raise ValueError(ended.stderr.decode())
        rows = csv.reader(io.StringIO(ended.stdout.decode(), newline=""))
        return [tuple(row) for row in rows][1:]

    def dump(self, syntax: str, table: str, path: Path) -> list[Row]:
        return self.run(syntax, table, "program.saw", path)

    def verify(self, path: Path, records: list[Row]) -> None:
        """A migration runs only if the parser for examples gives these rows too."""
        with open(self.scratch / "t.csv", "w", encoding="utf-8", newline="") as file:
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("one", "text"), *records])
        example = f"[[examples]]\ndocument = {json.dumps(str(path))}\ntables = {{ t = 't.csv' }}\n"
        (self.scratch / "sawmill.toml").write_text(example)
        self.run("json", RECORDS, ".", path)


def compare(found: list[Row], wanted: list[Row]) -> int:
    extra, missing = Counter(found) - Counter(wanted), Counter(wanted) - Counter(found)
    if extra or missing:
        raise ValueError(f"extra {list(extra)[:3]!r:.400}, missing {list(missing)[:3]!r:.400}")
    return len(wanted)


def check_json(sawmill: Sawmill, path: Path) -> int:
    records = json_records(path)
    texts: list[Row] = [("1", "" if record is None else compact(record)) for record in records]
    compare(sawmill.dump("json", RECORDS, path), texts)
    sawmill.verify(path, texts)

    def is_scalar(row: Row) -> bool:
        return row[1] != "" and not row[1].startswith(("{", "["))

    wanted = [row for record in records for row in scalars(record)]
    found = sawmill.dump("json", LEAVES, path)
    return compare(list(filter(is_scalar, found)), list(filter(is_scalar, wanted)))


def check_xml(sawmill: Sawmill, path: Path) -> int:
    tables = zip((ELEMENTS, ATTRIBUTES), xml_rows(path), strict=True)
    return sum(compare(sawmill.dump("xml", table, path), rows) for table, rows in tables)


def notices_a_wrong_example(sawmill: Sawmill) -> bool:
    path = sawmill.scratch / "control.json"
    path.write_text('["a"]')
    try:
        sawmill.verify(path, [("1", '"b"')])
    except ValueError:
        return True
    return False


def main() -> int:
    binary, shared = (Path(argument).resolve() for argument in sys.argv[1:])
    csv.field_size_limit(sys.maxsize)
    others = {".md", ".dtd", ".sql", ".csv"}
    paths = sorted(path for path in shared.glob("real/*/*.*") if path.suffix not in others)
    failures, values = [], 0
    with tempfile.TemporaryDirectory() as scratch:
        sawmill = Sawmill(binary, Path(scratch))
        for path in paths:
            check = check_json if path.suffix.endswith("json") else check_xml
            try:
                values += check(sawmill, path)
            except ValueError as error:
                failures.append(f"{path}: {error}")
        if not notices_a_wrong_example(sawmill):
            failures.append("a wrong example passes, so the parser for examples was not checked")
    if sum(path.parent.name == "json-must-accept" for path in paths) != 95:
        failures.append("json-must-accept does not hold its 95 documents")
    print(*failures, f"{len(paths)} files, {values} values, {len(failures)} failures", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
