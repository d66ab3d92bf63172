//! Schemas as people and tools write them, in both databases.

use std::process::Command;

use super::*;

on_both!(schemas_run_and_read_back);

const SQLITE_STYLE: &str = r#"
    PRAGMA foreign_keys = ON;
    BEGIN;
    CREATE TABLE IF NOT EXISTS [Album Art] (
        [Id] INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, -- it's the key; really
        `title` NVARCHAR(160) NOT NULL COLLATE NOCASE,
        anything,
        shown BOOLEAN NOT NULL DEFAULT 1 CHECK (shown IN (0, 1)),
        added DATETIME DEFAULT (datetime('now')),
        state TEXT DEFAULT "new",
        price NUMERIC(10,2) DEFAULT -1,
        UNIQUE (title) ON CONFLICT IGNORE
    );
    CREATE TABLE sqlite_sequence(name,seq);
    CREATE TABLE 'track' (
        album INT REFERENCES [Album Art] ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
        n UNSIGNED BIG INT, twice INT AS (n * 2), note VARYING CHARACTER(20), PRIMARY KEY (album, n DESC)
    ) WITHOUT ROWID;
    CREATE TABLE strictly (a INTEGER PRIMARY KEY ASC, b ANY) STRICT, WITHOUT ROWID;
    CREATE UNIQUE INDEX IF NOT EXISTS by_title ON [Album Art] (lower(title), state COLLATE NOCASE DESC) WHERE shown = 1;
    CREATE VIEW v AS SELECT * FROM track
    /* v(album,n) */;
    CREATE TRIGGER g AFTER INSERT ON track BEGIN UPDATE strictly SET b = 1; SELECT 1; END;
    COMMIT;"#;

const POSTGRES_STYLE: &str = r#"
    CREATE SCHEMA shop;
    CREATE TYPE shop.state AS ENUM ('new', 'it''s done');
    CREATE DOMAIN shop.mail AS varchar(80);
    CREATE TABLE shop."Order" (
        id bigint GENERATED ALWAYS AS IDENTITY (START WITH 5) PRIMARY KEY,
        state shop.state NOT NULL DEFAULT 'new',
        mail shop.mail UNIQUE,
        kind varchar(8) DEFAULT 'a' CHECK (kind IN ('a', 'b')),
        total numeric(12, 2) DEFAULT 0 CHECK (total >= 0 AND total < 1e9),
        twice numeric GENERATED ALWAYS AS (total * 2) STORED,
        "user" text COLLATE "C" CHECK (char_length("user") > 0 AND "user" NOT LIKE '% %'),
        placed timestamp(3) with time zone DEFAULT now(),
        day date DEFAULT CURRENT_DATE,
        token uuid DEFAULT gen_random_uuid(),
        tags text[] DEFAULT '{}',
        extra jsonb DEFAULT '{}'::jsonb,
        paid boolean DEFAULT false
    );
    CREATE UNLOGGED TABLE item (
        id serial PRIMARY KEY,
        order_id bigint CONSTRAINT of_order REFERENCES shop."Order" ON UPDATE CASCADE,
        n smallint DEFAULT -1 CHECK (n BETWEEN -1 AND 9)
    );
    CREATE INDEX ON shop."Order" USING gin (extra);
    CREATE UNIQUE INDEX by_user ON shop."Order" (lower("user") text_pattern_ops, day DESC NULLS LAST) WHERE NOT paid;
    CREATE VIEW v AS SELECT * FROM item;
    ALTER VIEW v ALTER COLUMN n SET DEFAULT 1;
    CREATE MATERIALIZED VIEW m AS SELECT * FROM item;
    CREATE INDEX ON m (id);
    CREATE FUNCTION f() RETURNS void LANGUAGE plpgsql AS $$ BEGIN NULL; CREATE TABLE no (a int); END $$;
    COMMENT ON TABLE item IS 'a; b';"#;

fn parse(ddl: &str) -> Schema {
    let schema = Schema::parse(ddl).unwrap_or_else(|error| panic!("{error}"));
    let printed = schema.to_string();
    let again = Schema::parse(&printed).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(again.to_string(), printed);
    again
}

/// Creates the tables in an empty database, and reads them back.
fn create(site: &Site, schema: &Schema) -> Schema {
    let target = match &site.server {
        Some(server) => Target::Postgres(server.new_database()),
        None => Target::Sqlite(site.folder.path().join(format!("{}.db", fastrand::u64(..)))),
    };
    let layout = Layout { schema: schema.clone(), tables: Vec::new() };
    load(&target, &layout, Mode::Create, &[""; 0]).unwrap_or_else(|error| panic!("{error}"));
    let found = describe(&target).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(outline(&found), outline(schema));
    found
}

fn outline(schema: &Schema) -> Vec<(String, [usize; 3])> {
    let mut tables = Vec::new();
    for table in &schema.tables {
        let sizes = [table.columns.len(), table.constraints.len(), table.indexes.len()];
        tables.push((table.name.text.to_lowercase(), sizes));
    }
    tables.sort();
    tables
}

fn schemas_run_and_read_back(site: &Site) {
    let shipped = ["dblp", "imdb", "mondial", "yelp"].map(|name| {
        let root = env!("CARGO_MANIFEST_DIR");
        std::fs::read_to_string(format!("{root}/schemas/{name}/schema.sql")).unwrap()
    });
    for ddl in shipped.iter().map(String::as_str).chain([SQLITE_STYLE, POSTGRES_STYLE]) {
        create(site, &parse(&create(site, &parse(ddl)).to_string()));
    }
}

#[test]
fn sqlites_own_schema_is_read() {
    let site = Site::sqlite();
    let ddl = SQLITE_STYLE.replace("CREATE TABLE sqlite_sequence(name,seq);", "");
    let own = rusqlite::Connection::open(site.folder.path().join("x.db")).unwrap();
    own.execute_batch(&ddl).unwrap();
    assert_eq!(describe(&site.target).unwrap(), Schema::parse(SQLITE_STYLE).unwrap());
}

#[test]
#[ignore = "needs PostgreSQL"]
fn the_output_of_pg_dump_serves_both_databases() {
    let site = Site::postgres();
    site.run(POSTGRES_STYLE);
    let server = site.server.as_ref().unwrap();
    let dump =
        Command::new(server.program("pg_dump")).args(["--schema-only", &server.url()]).output();
    let schema = parse(&String::from_utf8(dump.unwrap().stdout).unwrap());
    assert_eq!(outline(&schema), outline(&parse(POSTGRES_STYLE)));
    assert!(schema.tables.iter().all(|table| table.columns[0].is_generated_key()));
    for schema in [schema, describe(&site.target).unwrap()] {
        create(&site, &schema);
        create(&Site::sqlite(), &schema);
    }
}
