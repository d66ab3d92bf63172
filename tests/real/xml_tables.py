"""The tables wanted from the XML files."""

import re
from functools import cache, partial

from lxml import etree

from dumps import XmlDump
from model import Source

XML_SPACE = " \t\r\n"
XML_LANG = "@{http://www.w3.org/XML/1998/namespace}lang"


def source(name, file, tags, **options):
    return Source(name, file, partial(XmlDump, tags=tags.split()), **options)


def value(element, path="."):
    """The trimmed text at `a/b`, `@c` or `a/b@c`, or None."""
    steps, _, attribute = path.partition("@")
    node = None if element is None else element.find(steps or ".")
    if node is None:
        return None
    text = node.get(attribute) if attribute else "".join(node.itertext())
    return text and text.strip(XML_SPACE)


def values(element, paths):
    return [value(element, path) for path in paths.split()]


def numbered(element, path):
    return enumerate(element.iterfind(path), 1)


def repeats(*paths):
    """The example must show each of these paths absent, once and repeated."""
    return lambda record: [(p, min(len(record.findall(p)), 2)) for p in paths]


@cache
def by_attribute(root, tag, name):
    return {element.get(name): element for element in root.iterfind(tag)}


ARTISTS = source("discogs", "discogs/artists.xml", "artist")
LABELS = source("discogs", "discogs/labels.xml", "label")
RELEASES = source("discogs", "discogs/releases.xml.gz", "release")


@ARTISTS.table("id name real_name profile data_quality")
def artists(artist, _root):
    """One row per artist."""
    yield values(artist, "id name realname profile data_quality")


@ARTISTS.table("artist_id alias_id alias")
def artist_aliases(artist, _root):
    """The aliases of each artist, among other lists of names."""
    for alias in artist.iterfind("aliases/name"):
        yield value(artist, "id"), *values(alias, "@id .")


@ARTISTS.table("group_id position member_id member")
def group_members(artist, _root):
    """The members of each group, in order."""
    for position, member in numbered(artist, "members/name"):
        yield value(artist, "id"), position, *values(member, "@id .")


@ARTISTS.table("artist_id url")
def artist_urls(artist, _root):
    """The links of each artist."""
    for url in artist.iterfind("urls/url"):
        yield value(artist, "id"), value(url)


@ARTISTS.table("artist_id position type width height")
def artist_images(artist, _root):
    """The images of each artist, in order."""
    for position, image in numbered(artist, "images/image"):
        yield value(artist, "id"), position, *values(image, "@type @width @height")


@LABELS.table("id name contact profile parent_id parent", cases=repeats("sublabels"))
def labels(label, _root):
    """One row per label; the labels inside a label are not records."""
    yield values(label, "id name contactinfo profile parentLabel@id parentLabel")


@LABELS.table("id name sublabels", cases=repeats("sublabels/label"))
def sublabel_counts(label, _root):
    """Each label with its number of sublabels."""
    yield *values(label, "id name"), len(label.findall("sublabels/label"))


@LABELS.table("label_id position url")
def label_urls(label, _root):
    """The links of each label, in order."""
    for position, url in numbered(label, "urls/url"):
        yield value(label, "id"), position, value(url)


@RELEASES.table("id status title country released notes master_id is_main_release")
def releases(release, _root):
    """One row per release."""
    paths = "@id @status title country released notes"
    yield values(release, f"{paths} master_id master_id@is_main_release")


@RELEASES.table(
    "release_id sequence position title duration",
    cases=repeats("tracklist/track/sub_tracks"),
)
def tracks(release, _root):
    """The top-level tracks of each release, in order."""
    for sequence, track in numbered(release, "tracklist/track"):
        yield value(release, "@id"), sequence, *values(track, "position title duration")


@RELEASES.table("release_id position title parent_title")
def tracks_at_any_depth(release, _root):
    """Tracks and sub-tracks, with the title of the enclosing track."""
    for track in release.iter("track"):
        parent = value(next(track.iterancestors("track"), None), "title")
        yield value(release, "@id"), *values(track, "position title"), parent


@RELEASES.table(
    "release_id artist_id name role",
    cases=repeats("tracklist/track/extraartists"),
)
def release_credits(release, _root):
    """The credits of the release itself, without those of its tracks."""
    for artist in release.iterfind("extraartists/artist"):
        yield value(release, "@id"), *values(artist, "id name role")


@RELEASES.table("release_id format quantity description", cases=repeats("formats/*"))
def format_descriptions(release, _root):
    """The descriptions of each format of each release."""
    for medium in release.iterfind("formats/format"):
        for text in medium.iterfind("descriptions/description"):
            yield value(release, "@id"), *values(medium, "@name @qty"), value(text)


@RELEASES.table(
    "id title first_label genres track_count",
    cases=lambda release: [
        ("labels", len({label.get("name") for label in release.find("labels")}) > 1),
        ("long", len(release.find("tracklist")) > 8),
        *repeats("genres/genre", "tracklist/track/sub_tracks")(release),
    ],
)
def release_summary(release, _root):
    """Each release with its first label, its genres in one cell and its number of tracks."""
    genres = "; ".join(map(value, release.iterfind("genres/genre")))
    count = len(release.findall("tracklist/track"))
    yield *values(release, "@id title labels/label@name"), genres, count


OSM = source("osm", "osm/map.osm", "node way relation")


def kind(element):
    return [(element.tag, element.find("tag") is not None)]


def pivot(element, keys):
    pairs = {tag.get("k"): value(tag, "@v") for tag in element.iterfind("tag")}
    return [pairs.get(key) for key in keys.split()]


def nodes_of(way, root):
    nodes = by_attribute(root, "node", "id")
    return [nodes[nd.get("ref")] for nd in way.iterfind("nd")]


@OSM.table("id lat lon version user timestamp", cases=kind)
def nodes(node, _root):
    """One row per node."""
    if node.tag == "node":
        yield values(node, "@id @lat @lon @version @user @timestamp")


@OSM.table("way_id position node_id", cases=kind)
def way_nodes(way, _root):
    """The nodes of each way, numbered from 0."""
    for position, nd in enumerate(way.iterfind("nd")):
        yield value(way, "@id"), position, value(nd, "@ref")


@OSM.table("element_type element_id key value", cases=kind)
def tags(element, _root):
    """The tags of nodes, ways and relations in one table."""
    for tag in element.iterfind("tag"):
        yield element.tag, value(element, "@id"), *values(tag, "@k @v")


@OSM.table("relation_id position type ref role")
def relation_members(relation, _root):
    """The members of each relation, in order."""
    for position, member in numbered(relation, "member"):
        yield value(relation, "@id"), position, *values(member, "@type @ref @role")


@OSM.table("id name highway building surface", cases=lambda e: [e.tag])
def ways_pivoted(way, _root):
    """One row per way, with four of its tags as columns."""
    if way.tag == "way":
        yield value(way, "@id"), *pivot(way, "name highway building surface")


@OSM.table("way_id position lat lon", needs=nodes_of)
def way_points(way, root):
    """The coordinates along each way, joined from the nodes."""
    for position, node in enumerate(nodes_of(way, root), 1):
        yield value(way, "@id"), position, *values(node, "@lat @lon")


POSTS = source("stackexchange", "stackexchange/Posts.xml", "row")


def post_type(post):
    return [min(int(post.get("PostTypeId")), 3)]


def question_of(post, root):
    question = by_attribute(root, "row", "Id").get(post.get("ParentId"))
    return [] if question is None else [question]


@POSTS.table("id type parent_id accepted_id created score views owner_id title closed")
def posts(post, _root):
    """One row per post."""
    yield values(
        post,
        "@Id @PostTypeId @ParentId @AcceptedAnswerId @CreationDate @Score @ViewCount"
        " @OwnerUserId @Title @ClosedDate",
    )


@POSTS.table("id title body answers favorites", cases=post_type)
def questions(post, _root):
    """The questions, with their HTML bodies."""
    if post.get("PostTypeId") == "1":
        yield values(post, "@Id @Title @Body @AnswerCount @FavoriteCount")


@POSTS.table("post_id tag")
def post_tags(post, _root):
    """The packed tags of each question, one to a row."""
    for tag in re.findall("<([^>]+)>", post.get("Tags", "")):
        yield value(post, "@Id"), tag


@POSTS.table("answer_id score question_title", cases=post_type, needs=question_of)
def answers_with_question(post, root):
    """Each answer with the title of its question."""
    for question in question_of(post, root):
        yield *values(post, "@Id @Score"), value(question, "@Title")


WAYPOINTS = source("gpx", "gpx/cerknicko-jezero.gpx", "wpt trk")
TRACKS = source("gpx", "gpx/korita-zbevnica.gpx", "wpt trk", examples_from=WAYPOINTS.file)


@WAYPOINTS.table("name lat lon elevation symbol time")
def waypoints(point, _root):
    """One row per waypoint."""
    if etree.QName(point).localname == "wpt":
        yield values(point, "{*}name @lat @lon {*}ele {*}sym {*}time")


@TRACKS.table("track position lat lon elevation time")
def track_points(track, _root):
    """The points of each track, in order."""
    for position, point in numbered(track, "{*}trkseg/{*}trkpt"):
        cells = values(point, "@lat @lon {*}ele {*}time")
        yield value(track, "{*}name"), position, *cells


@TRACKS.table("file_time name number points")
def track_summary(track, root):
    """Each track with its number of points and the time in the file's header."""
    if etree.QName(track).localname == "trk":
        count = len(track.findall("{*}trkseg/{*}trkpt"))
        yield value(root, "{*}time"), *values(track, "{*}name {*}number"), count


WORDS = source("jmdict", "jmdict/JMdict_mini.xml", "entry")
KANJI = source("jmdict", "jmdict/kanjidic2_mini.xml", "character")


@WORDS.table(
    "id kanji reading senses",
    cases=lambda entry: [
        *repeats("k_ele", "r_ele", "sense")(entry),
        *(
            (p, len(entry.findall(p)) == len(entry.findall("sense")))
            for p in ("sense/gloss", "sense/pos")
        ),
    ],
)
def entries(entry, _root):
    """Each entry with its first spelling, first reading and number of senses."""
    yield *values(entry, "ent_seq k_ele/keb r_ele/reb"), len(entry.findall("sense"))


@WORDS.table("entry_id sense language gloss")
def glosses(entry, _root):
    """The glosses of each numbered sense; the language is a default from the DTD."""
    for number, sense in numbered(entry, "sense"):
        for gloss in sense.iterfind("gloss"):
            yield value(entry, "ent_seq"), number, value(gloss, XML_LANG), value(gloss)


@WORDS.table("entry_id sense part_of_speech")
def parts_of_speech(entry, _root):
    """The parts of speech of each numbered sense, which are entities from the DTD."""
    for number, sense in numbered(entry, "sense"):
        for part in sense.iterfind("pos"):
            yield value(entry, "ent_seq"), number, value(part)


@KANJI.table("literal unicode grade strokes frequency jlpt")
def kanji(character, _root):
    """One row per character, with one of its code points picked by type."""
    codes = {c.get("cp_type"): value(c) for c in character.iterfind("codepoint/*")}
    cells = values(character, "misc/grade misc/stroke_count misc/freq misc/jlpt")
    yield value(character, "literal"), codes.get("ucs"), *cells


@KANJI.table("literal meaning")
def english_meanings(character, _root):
    """The meanings that have no language attribute."""
    for meaning in character.iterfind("reading_meaning/rmgroup/meaning"):
        if meaning.get("m_lang") is None:
            yield value(character, "literal"), value(meaning)


SOURCES = [ARTISTS, LABELS, RELEASES, OSM, POSTS, WAYPOINTS, TRACKS, WORDS, KANJI]
