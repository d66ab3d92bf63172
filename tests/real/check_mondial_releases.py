"""Checks schemas/mondial against its oracle on releases made up by changing the real one.

A program can equal the published tables by accident: by a position, or by a field that happens to
be there for just the right records. Each change here breaks accidents of one kind.

Usage: check_mondial_releases.py SAWMILL SHARED_DIR
"""

import json
import sys
import tempfile
from copy import deepcopy
from functools import partial
from pathlib import Path
from random import Random

from lxml import etree

import oracle_mondial
from check_migrations import bag, compare, read_csv, run

REFERENCES = set(
    "country capital province memberships continent headq city bordering"
    " river lake sea island water".split()
)
# Elements that are nothing but a reference.
LINKS = set(
    "border dependent encompassed members located located_at located_on through to from".split()
)
FEATURES = ("sea", "river", "lake", "island", "mountain", "desert")
THINGS = ("country", "province", "city", "organization", "airport", *FEATURES)
REQUIRED = {"name", "abbrev", "continent", *THINGS}
OPTIONAL_ATTRIBUTES = {"capital", "headq", "city", "island", "bordering", "from", "length"}


def key_of(element):
    return "car_code" if element.tag == "country" else "id"


def ids(root):
    return [e.get(key_of(e)) for e in root.iter("*") if e.get(key_of(e))]


def references(root):
    """Each element with the name and the ids of an attribute that refers to others."""
    return [(e, k, v.split()) for e in root.iter("*") for k, v in e.items() if k in REFERENCES]


def some(random, elements, share):
    return [element for element in elements if random.random() < share]


def remove(element):
    if element.getparent() is not None:
        element.getparent().remove(element)


def reorder(root, random):
    """Also changes which name is the first, and which population the last."""
    for element in list(root.iter("*")):
        element[:] = random.sample(list(element), len(element))
    for element, attribute, named in references(root):
        element.set(attribute, " ".join(random.sample(named, len(named))))


def change_ids(root, random):
    old = list(dict.fromkeys(ids(root)))
    new = dict(zip(old, (f"x{n}" for n in random.sample(range(10**6), len(old))), strict=True))
    for element, attribute, named in references(root):
        element.set(attribute, " ".join(new.get(one, one) for one in named))
    for element in root.iter("*"):
        if element.get(key_of(element)):
            element.set(key_of(element), new[element.get(key_of(element))])


def drop_fields(root, random):
    for element in some(random, root.iterdescendants("*"), 0.25):
        if element.tag not in REQUIRED:
            remove(element)
    for element in root.iter("*"):
        for attribute in some(random, sorted(OPTIONAL_ATTRIBUTES & set(element.attrib)), 0.25):
            if element.tag != "located_on":
                del element.attrib[attribute]


def drop_things(root, random):
    for thing in some(random, root.iter(*THINGS), 0.2):
        remove(thing)
    left = set(ids(root))
    for element, attribute, named in references(root):
        if kept := [one for one in named if one in left]:
            element.set(attribute, " ".join(kept))
        elif element.tag in LINKS or (element.tag, attribute) == ("airport", "country"):
            remove(element)
        else:
            del element.attrib[attribute]


def add_things(root, random):
    """New features and other names, and a first province for some countries."""
    for number, feature in enumerate(some(random, root.iterchildren(*FEATURES), 0.2)):
        copy = deepcopy(feature)
        copy.set("id", f"new-{number}")
        copy.find("name").text = f"New {number}"
        feature.addprevious(copy)
    for number, thing in enumerate(some(random, root.iter("country", "province", "city"), 0.3)):
        etree.SubElement(thing, "name").text = f"Other {number}"
    for number, feature in enumerate(some(random, root.iterchildren(*FEATURES), 0.5)):
        etree.SubElement(feature, "name").text = f"Other {number}"
    for number, country in enumerate(some(random, root.xpath("country[not(province)]"), 0.3)):
        attributes = {"id": f"first-{number}", "country": country.get("car_code")}
        province = etree.SubElement(country, "province", attributes)
        etree.SubElement(province, "name").text = f"First {number}"
        province.extend(country.findall("city"))


CHANGES = (add_things, drop_things, drop_fields, change_ids, reorder)


def check(sawmill, original, changes, seed, folder):
    document, random = etree.parse(str(original)), Random(seed)
    for change in changes:
        change(document.getroot(), random)
    release, report = folder / "release.xml", folder / "report.json"
    etree.ElementTree(deepcopy(document.getroot())).write(str(release), encoding="utf-8")
    run(sawmill, "mondial", release, "--to", f"{folder}/tables/", "--report", report)
    for table, rows in oracle_mondial.read([release]).items():
        as_bag = partial(bag, "mondial", table, oracle_mondial.COLUMNS[table])
        _, found = read_csv(folder / "tables" / f"{table}.csv")
        yield from compare(table, as_bag(found), as_bag(rows))
    for drift in json.loads(report.read_bytes())["drift"]:
        # The real file has stray text in one city, which is rightly reported.
        if drift["kind"] != "unread_field" or drift["count"] > 1:
            yield f"drift: {drift['message']}"


def main(sawmill, shared):
    original = Path(shared) / "real" / "mondial" / "mondial.xml"
    failed = False
    for seed, changes in enumerate([(), *((change,) for change in CHANGES), CHANGES, CHANGES]):
        with tempfile.TemporaryDirectory() as folder:
            try:
                failures = list(check(sawmill, original, changes, seed, Path(folder)))
            except ValueError as error:
                failures = [str(error)]
        name = ", ".join(change.__name__ for change in changes) or "unchanged"
        print(f"{name}: {'FAILED' if failures else 'ok'}", *failures, sep="\n  ", flush=True)
        failed |= bool(failures)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
