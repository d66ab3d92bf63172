"""What a task is made from: a source file and the tables wanted from it."""

from collections.abc import Callable
from dataclasses import dataclass, field


def cell(value):
    if isinstance(value, bool):
        return "true" if value else "false"
    return "" if value is None else str(value)


@dataclass
class Table:
    name: str
    about: str
    columns: list[str]
    # (record, root) -> the rows that the record gives.
    rows: Callable
    # record -> cases that the example must show and that its rows alone do not reveal.
    cases: Callable = lambda _record: ()
    # (record, root) -> the records it refers to, which the example must hold as well.
    needs: Callable = lambda _record, _root: ()

    def record_rows(self, record, root):
        return [tuple(map(cell, row)) for row in self.rows(record, root)]

    def all_rows(self, dump):
        return [row for r in dump.records for row in self.record_rows(r, dump.root)]


@dataclass
class Source:
    name: str
    file: str
    # path -> XmlDump or JsonDump
    read: Callable
    # Another file of the same kind to take the example from, when `file` has too few records.
    examples_from: str | None = None
    tables: list[Table] = field(default_factory=list)

    def table(self, columns, **options):
        """Decorates a row function; its name and docstring name and describe the table."""

        def register(rows):
            name = rows.__name__.replace("_", "-")
            self.tables.append(Table(name, rows.__doc__, columns.split(), rows, **options))
            return rows

        return register
