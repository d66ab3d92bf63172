"""Reads a data file as a list of records, and cuts it down to a few of them."""

import codecs
import gzip
import io
import json
import re

from lxml import etree


class XmlDump:
    """Records are the root's children with the given tags; its other children are the header."""

    suffix = ".xml"

    def __init__(self, path, tags):
        data = path.read_bytes()
        self.data = gzip.decompress(data) if path.suffix == ".gz" else data
        self.tags = [f"{{*}}{tag}" for tag in tags]
        self.root = self.parse(attribute_defaults=True).getroot()
        self.records = list(self.root.iterchildren(*self.tags))

    def parse(self, **options):
        return etree.parse(io.BytesIO(self.data), etree.XMLParser(**options))

    def size(self, index):
        return len(etree.tostring(self.records[index]))

    def paths(self, index):
        def walk(element, path):
            path = (*path, element.tag)
            yield path
            yield from ((*path, name) for name in element.attrib)
            for child in element.iterchildren("*"):
                yield from walk(child, path)

        return set(walk(self.records[index], ()))

    def excerpt(self, indexes):
        """Keeps the BOM, the DTD and entity references as the file has them."""
        tree = self.parse(resolve_entities=False)
        root = tree.getroot()
        for index, record in enumerate(list(root.iterchildren(*self.tags))):
            if index not in indexes:
                root.remove(record)
        bom = codecs.BOM_UTF8 if self.data.startswith(codecs.BOM_UTF8) else b""
        declared = self.data.startswith(bom + b"<?xml")
        return bom + etree.tostring(tree, encoding="UTF-8", xml_declaration=declared)


class JsonDump:
    """The records are the items of the array under a key, or of the top-level array."""

    suffix = ".json"
    decoder = json.JSONDecoder(parse_int=str, parse_float=str)
    separator = re.compile(r"[\s,]*")

    def __init__(self, path, key=None):
        self.text = path.read_text(encoding="utf-8")
        self.root = self.decoder.decode(self.text)
        self.records = self.root[key] if key else self.root
        at = re.search(rf'"{key}"\s*:\s*\[' if key else r"\[", self.text).end()
        self.spans = []
        for _ in self.records:
            start = self.separator.match(self.text, at).end()
            _, at = self.decoder.raw_decode(self.text, start)
            self.spans.append((start, at))

    def size(self, index):
        start, end = self.spans[index]
        return end - start

    def paths(self, index):
        def walk(value, path):
            if isinstance(value, dict):
                for key, child in value.items():
                    yield from walk(child, (*path, key))
            elif isinstance(value, list):
                for item in value:
                    yield from walk(item, path)
            elif value is not None:
                yield path

        return set(walk(self.records[index], ()))

    def excerpt(self, indexes):
        """Keeps the file's own text, so that numbers and escapes stay as spelled."""
        kept = ",\n".join(self.text[slice(*self.spans[i])] for i in sorted(indexes))
        before, after = self.text[: self.spans[0][0]], self.text[self.spans[-1][1] :]
        return (before + kept + after).encode()
