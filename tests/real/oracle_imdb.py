"""The rows of schemas/imdb, read with json. Usage: oracle_imdb.py OUT_DIR [SOURCE=]INPUT..."""

from oracle_tables import Entities, files_by_source, json_records, main

SOURCES = ("titles", "names")
COLUMNS = {
    table: columns.split()
    for table, columns in {
        "title": "id imdb_id title kind start_year end_year rating votes episode_title season"
        " episode",
        "genre": "id name",
        "keyword": "id name",
        "country": "id name",
        "language": "id name",
        "company": "id name",
        "title_genre": "title_id position genre_id",
        "title_keyword": "title_id position keyword_id",
        "title_country": "title_id position country_id",
        "title_language": "title_id position language_id note",
        "title_company": "title_id position company_id type",
        "title_release": "title_id position country_id date",
        "title_link": "title_id position relation target_imdb_id target_id",
        "person": "id imdb_id real_name date_of_birth",
        "person_alias": "person_id position name",
        "credit": "id person_id position role character_name title_imdb_id title_id",
        "credit_rank": "credit_id position rank",
    }.items()
}


def cells(record, keys):
    return tuple((record or {}).get(key) for key in keys.split())


def numbered(items):
    return enumerate(items or [], 1)


def read_titles(paths, tables):
    """Fills the tables of titles, and returns the generated key of each IMDB id."""
    entities = {t: Entities() for t in ("genre", "keyword", "country", "language", "company")}
    genre, keyword, country, language, company = (e.key for e in entities.values())
    # For each list: its table, and the cells after title_id and position.
    lists = {
        "genres": ("title_genre", lambda v: (genre(v),)),
        "keywords": ("title_keyword", lambda v: (keyword(v),)),
        "countries": ("title_country", lambda v: (country(v),)),
        "languages": ("title_language", lambda v: (language(v.get("name")), v.get("note"))),
        "companies": ("title_company", lambda v: (company(v.get("name")), v.get("type"))),
        "release_dates": ("title_release", lambda v: (country(v.get("country")), v.get("date"))),
        "links": ("title_link", lambda v: cells(v, "rel title")),
    }
    title_ids = {}
    for number, title in enumerate(json_records(paths), 1):
        title_ids.setdefault(title["id"], number)
        years = [*(title.get("year") or []), None, None][:2]
        rating = cells(title.get("rating"), "rank votes")
        episode = cells(title.get("episode"), "title season episode")
        tables["title"].append((number, *cells(title, "id title kind"), *years, *rating, *episode))
        # In the record's own order, which decides the numbering of countries.
        for key in filter(lists.__contains__, title):
            table, rest = lists[key]
            tables[table] += [(number, at, *rest(item)) for at, item in numbered(title[key])]
    tables["title_link"] = [(*row, title_ids.get(row[-1])) for row in tables["title_link"]]
    tables |= {table: distinct.rows() for table, distinct in entities.items()}
    return title_ids


def read_names(paths, tables, title_ids):
    for number, person in enumerate(json_records(paths), 1):
        tables["person"].append((number, *cells(person, "id real_name date_of_birth")))
        tables["person_alias"] += [(number, *alias) for alias in numbered(person.get("aka"))]
        for position, role in numbered(person.get("roles")):
            credit = len(tables["credit"]) + 1
            title_id = title_ids.get(role.get("title"))
            tables["credit"].append(
                (credit, number, position, *cells(role, "role character title"), title_id)
            )
            tables["credit_rank"] += [(credit, *rank) for rank in numbered(role.get("ranks"))]


def read(inputs):
    files = files_by_source(inputs, SOURCES)
    tables = {table: [] for table in COLUMNS}
    read_names(files["names"], tables, read_titles(files["titles"], tables))
    return tables


if __name__ == "__main__":
    main(COLUMNS, read)
