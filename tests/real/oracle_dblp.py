"""The rows of schemas/dblp, read with lxml. Usage: oracle_dblp.py OUT_DIR INPUT..."""

import re
from pathlib import Path

from lxml import etree

from oracle_tables import Entities, main

COLUMNS = {
    table: columns.split()
    for table, columns in {
        "publication": "id kind key modified publtype title year month venue_id volume number"
        " pages chapter publisher_id series",
        "person": "id name",
        "venue": "id name",
        "publisher": "id name",
        "school": "id name",
        "authorship": "publication_id position person_id orcid",
        "editorship": "publication_id position person_id orcid",
        "publication_school": "publication_id position school_id",
        "electronic_edition": "publication_id position url type",
        "url": "publication_id position url",
        "isbn": "publication_id position isbn",
        "note": "publication_id position type text",
        "crossref": "publication_id position target_key target_id",
        "citation": "publication_id position label target_key target_id",
    }.items()
}


def records(path):
    """The records of one file, with entities from the dblp.dtd beside it."""
    path = Path(path).resolve()
    # A DOCTYPE often names a path on its author's machine.
    data = re.sub(rb"<!DOCTYPE[^>]*>", b'<!DOCTYPE dblp SYSTEM "dblp.dtd">', path.read_bytes())
    parser = etree.XMLParser(load_dtd=True, resolve_entities=True, huge_tree=True)
    return etree.fromstring(data, parser, base_url=path.as_uri()).iterchildren("*")


def text(element):
    return "".join(element.itertext()).strip(" \t\r\n")


def attribute(element, name):
    value = element.get(name)
    return value and value.strip(" \t\r\n")


def first(record, *tags):
    return next(map(text, record.iterchildren(*tags)), None)


def read(inputs):
    tables = {table: [] for table in COLUMNS}
    people, venues, publishers, schools = Entities(), Entities(), Entities(), Entities()
    # For each repeated field: its table, and the cells after publication_id and position.
    repeated = {
        "author": ("authorship", lambda e: (people.key(text(e)), attribute(e, "orcid"))),
        "editor": ("editorship", lambda e: (people.key(text(e)), attribute(e, "orcid"))),
        "school": ("publication_school", lambda e: (schools.key(text(e)),)),
        "ee": ("electronic_edition", lambda e: (text(e), attribute(e, "type"))),
        "url": ("url", lambda e: (text(e),)),
        "isbn": ("isbn", lambda e: (text(e),)),
        "note": ("note", lambda e: (attribute(e, "type"), text(e))),
        "crossref": ("crossref", lambda e: (text(e),)),
        "cite": ("citation", lambda e: (attribute(e, "label"), text(e))),
    }
    id_of_key = {}
    for number, record in enumerate((r for path in inputs for r in records(path)), 1):
        # A reference to a repeated key means its first record.
        id_of_key.setdefault(attribute(record, "key"), number)
        tables["publication"].append(
            (
                number,
                record.tag,
                attribute(record, "key"),
                attribute(record, "mdate"),
                attribute(record, "publtype"),
                first(record, "title"),
                first(record, "year"),
                first(record, "month"),
                venues.key(first(record, "journal", "booktitle")),
                first(record, "volume"),
                first(record, "number"),
                first(record, "pages"),
                first(record, "chapter"),
                publishers.key(first(record, "publisher")),
                first(record, "series"),
            )
        )
        positions = dict.fromkeys(repeated, 0)
        for field in record.iterchildren(*repeated):
            table, cells = repeated[field.tag]
            positions[field.tag] += 1
            tables[table].append((number, positions[field.tag], *cells(field)))
    for table in ("crossref", "citation"):
        tables[table] = [(*row, id_of_key.get(row[-1])) for row in tables[table]]
    return tables | {
        "person": people.rows(),
        "venue": venues.rows(),
        "publisher": publishers.rows(),
        "school": schools.rows(),
    }


if __name__ == "__main__":
    main(COLUMNS, read)
