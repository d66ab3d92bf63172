"""The tables wanted from the JSON files."""

from functools import partial

from dumps import JsonDump
from model import Source


def items(node, path):
    """Everything at a dotted path, going through arrays."""
    found = [node]
    for key in path.split("."):
        children = [parent[key] for parent in found if key in parent]
        found = [i for c in children for i in (c if isinstance(c, list) else [c])]
    return found


def value(node, path):
    return next(iter(items(node, path)), None)


def values(node, paths):
    return [value(node, path) for path in paths.split()]


NVD = Source("nvd", "nvd/nvdcve-1.1-recent.json", partial(JsonDump, key="CVE_Items"))
CVE_ID = "cve.CVE_data_meta.ID"


def configuration_nodes(nodes):
    for node in nodes:
        yield node
        yield from configuration_nodes(node.get("children", []))


def match_depths(item):
    paths = ("configurations.nodes.cpe_match", "configurations.nodes.children")
    return [path for path in paths if items(item, path)]


@NVD.table("id published modified description v3_score v3_severity v2_score")
def cves(item, _root):
    """One row per vulnerability."""
    yield values(
        item,
        f"{CVE_ID} publishedDate lastModifiedDate"
        " cve.description.description_data.value impact.baseMetricV3.cvssV3.baseScore"
        " impact.baseMetricV3.cvssV3.baseSeverity impact.baseMetricV2.cvssV2.baseScore",
    )


@NVD.table("cve_id position url name source")
def references(item, _root):
    """The references of each vulnerability, in order."""
    for position, link in enumerate(items(item, "cve.references.reference_data"), 1):
        yield value(item, CVE_ID), position, *values(link, "url name refsource")


@NVD.table("cve_id url tag")
def reference_tags(item, _root):
    """The tags of each reference."""
    for link in items(item, "cve.references.reference_data"):
        for tag in items(link, "tags"):
            yield value(item, CVE_ID), link["url"], tag


@NVD.table("feed_time cve_id weakness")
def weaknesses(item, root):
    """The weaknesses of each vulnerability, with the time in the feed's header."""
    for weakness in items(item, "cve.problemtype.problemtype_data.description.value"):
        yield root["CVE_data_timestamp"], value(item, CVE_ID), weakness


@NVD.table("cve_id cpe vulnerable from_version before_version", cases=match_depths)
def products(item, _root):
    """The products matched at any depth of the configuration tree."""
    paths = "cpe23Uri vulnerable versionStartIncluding versionEndExcluding"
    for node in configuration_nodes(items(item, "configurations.nodes")):
        for match in items(node, "cpe_match"):
            yield value(item, CVE_ID), *values(match, paths)


@NVD.table("cve_id vendor product", cases=match_depths)
def vendors(item, _root):
    """Vendor and product cut out of each product name, at any depth."""
    for node in configuration_nodes(items(item, "configurations.nodes")):
        for name in items(node, "cpe_match.cpe23Uri"):
            yield value(item, CVE_ID), *name.split(":")[3:5]


QUAKES = Source("geojson", "geojson/usgs_all_week.geojson", partial(JsonDump, key="features"))


def packed(feature, key):
    return [part for part in feature["properties"][key].split(",") if part]


@QUAKES.table("id time magnitude place longitude latitude depth")
def quakes(feature, _root):
    """One row per event, with its coordinates in three columns."""
    cells = values(feature["properties"], "time mag place")
    yield feature["id"], *cells, *feature["geometry"]["coordinates"]


@QUAKES.table("id type status felt cdi mmi alert tsunami stations gap magnitude_type")
def quake_details(feature, _root):
    """The mostly empty measurements of each event."""
    paths = "type status felt cdi mmi alert tsunami nst gap magType"
    yield feature["id"], *values(feature["properties"], paths)


@QUAKES.table("quake_id product")
def quake_products(feature, _root):
    """A list packed as `,a,b,`, one item to a row."""
    for product in packed(feature, "types"):
        yield feature["id"], product


@QUAKES.table("generated id network code")
def quake_networks(feature, root):
    """Each event with the time in the feed's header."""
    cells = values(feature, "id properties.net properties.code")
    yield root["metadata"]["generated"], *cells


@QUAKES.table(
    "id alert magnitude title",
    cases=lambda f: [
        (key, f["properties"][key] is None, f["properties"]["alert"] is None)
        for key in ("mmi", "felt", "tsunami")
    ],
)
def alerts(feature, _root):
    """Only the events that have an alert level."""
    if feature["properties"]["alert"] is not None:
        yield feature["id"], *values(feature["properties"], "alert mag title")


WIKIDATA = Source("wikidata", "wikidata/entities.json", JsonDump)


@WIKIDATA.table("id type label description label_de")
def entities(entity, _root):
    """One row per entity, with a few languages picked from hundreds."""
    yield values(entity, "id type labels.en.value descriptions.en.value labels.de.value")


@WIKIDATA.table("entity_id language label")
def labels(entity, _root):
    """The label in each language."""
    for language, label in entity["labels"].items():
        yield entity["id"], language, label["value"]


@WIKIDATA.table("entity_id language position alias")
def aliases(entity, _root):
    """A map of arrays: the aliases in each language, in order."""
    for language, names in entity["aliases"].items():
        for position, alias in enumerate(names, 1):
            yield entity["id"], language, position, alias["value"]


@WIKIDATA.table("entity_id site title")
def sitelinks(entity, _root):
    """The page on each site."""
    for site, link in entity["sitelinks"].items():
        yield entity["id"], site, link["title"]


@WIKIDATA.table("entity_id property statement_id rank datatype target_id")
def statements(entity, _root):
    """Every statement, with the entity that it points to if there is one."""
    for name, claims in entity["claims"].items():
        for claim in claims:
            target = value(claim, "mainsnak.datavalue.value")
            target_id = target.get("id") if isinstance(target, dict) else None
            cells = values(claim, "id rank mainsnak.datatype")
            yield entity["id"], name, *cells, target_id


@WIKIDATA.table("statement_id property qualifier hash")
def qualifiers(entity, _root):
    """Keys as data at two levels: the qualifiers of every statement."""
    for name, claims in entity["claims"].items():
        for claim in claims:
            for qualifier, snaks in claim.get("qualifiers", {}).items():
                for snak in snaks:
                    yield claim["id"], name, qualifier, snak["hash"]


SOURCES = [NVD, QUAKES, WIKIDATA]
