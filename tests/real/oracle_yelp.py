"""The rows of schemas/yelp, read with json. Usage: oracle_yelp.py OUT_DIR [SOURCE=]INPUT..."""

from oracle_tables import Entities, files_by_source, json_records, main

SOURCES = ("business", "review", "user", "checkin", "tip")
BUSINESS_FIELDS = (
    "name address city state postal_code latitude longitude stars review_count is_open"
)
USER_FIELDS = (
    "name review_count yelping_since useful funny cool fans average_stars compliment_hot"
    " compliment_more compliment_profile compliment_cute compliment_list compliment_note"
    " compliment_plain compliment_cool compliment_funny compliment_writer compliment_photos"
)
REVIEW_FIELDS = "stars useful funny cool text date"
TIP_FIELDS = "text date compliment_count"
REFERENCES = "business_yelp_id business_id user_yelp_id user_id"
COLUMNS = {
    table: columns.split()
    for table, columns in {
        "business": f"id yelp_id {BUSINESS_FIELDS}",
        "category": "id name",
        "business_category": "business_id position category_id",
        "business_attribute": "business_id name value",
        "business_hours": "business_id day opens closes",
        "review": f"yelp_id {REFERENCES} {REVIEW_FIELDS}",
        "yelp_user": f"id yelp_id {USER_FIELDS}",
        "elite_year": "user_id position year",
        "friend": "user_id position friend_yelp_id",
        "checkin": "business_yelp_id business_id date",
        "tip": f"id {REFERENCES} {TIP_FIELDS}",
    }.items()
}


def cells(record, keys):
    return tuple(record.get(key) for key in keys.split())


def pieces(text, separator):
    """The parts of a packed list, each with its position."""
    return enumerate(text.split(separator) if text else [], 1)


def read_businesses(paths, tables):
    categories = Entities()
    for number, business in enumerate(json_records(paths), 1):
        tables["business"].append((number, *cells(business, f"business_id {BUSINESS_FIELDS}")))
        for position, category in pieces(business.get("categories"), ", "):
            tables["business_category"].append((number, position, categories.key(category)))
        for name, value in (business.get("attributes") or {}).items():
            tables["business_attribute"].append((number, name, value))
        for day, span in (business.get("hours") or {}).items():
            tables["business_hours"].append((number, day, *span.split("-")))
    tables["category"] = categories.rows()


def read_users(paths, tables):
    for number, record in enumerate(json_records(paths), 1):
        user = {key: value for key, value in record.items() if value != "None"}
        tables["yelp_user"].append((number, *cells(user, f"user_id {USER_FIELDS}")))
        tables["elite_year"] += [(number, *year) for year in pieces(user.get("elite"), ",")]
        tables["friend"] += [(number, *friend) for friend in pieces(user.get("friends"), ", ")]


def read(inputs):
    files = files_by_source(inputs, SOURCES)
    tables = {table: [] for table in COLUMNS}
    read_businesses(files["business"], tables)
    read_users(files["user"], tables)
    business_ids = {row[1]: row[0] for row in reversed(tables["business"])}
    user_ids = {row[1]: row[0] for row in reversed(tables["yelp_user"])}

    def references(record):
        business, user = cells(record, "business_id user_id")
        return business, business_ids.get(business), user, user_ids.get(user)

    for review in json_records(files["review"]):
        row = (review["review_id"], *references(review), *cells(review, REVIEW_FIELDS))
        tables["review"].append(row)
    for visits in json_records(files["checkin"]):
        business = references(visits)[:2]
        tables["checkin"] += [(*business, date) for _, date in pieces(visits.get("date"), ", ")]
    for number, tip in enumerate(json_records(files["tip"]), 1):
        tables["tip"].append((number, *references(tip), *cells(tip, TIP_FIELDS)))
    return tables


if __name__ == "__main__":
    main(COLUMNS, read)
