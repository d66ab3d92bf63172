//! Generated keys, labels and references.

use crate::harness::Folder;

/// Learns from one document, runs on another, and gives each table as CSV.
#[track_caller]
fn migrate(schema: &str, example: &str, tables: &[(&str, &str)], full: &str) -> Vec<String> {
    let listed: String =
        tables.iter().map(|(name, _)| format!("{name} = '{name}.csv'\n")).collect();
    let config = format!(
        "schema = 'schema.sql'\n[[examples]]\ndocument = 'example'\n[examples.tables]\n{listed}"
    );
    let folder = Folder::with(&[
        ("sawmill.toml", &config),
        ("schema.sql", schema),
        ("example", example),
        ("full", full),
    ]);
    tables.iter().for_each(|(name, rows)| folder.write(&format!("{name}.csv"), rows));
    folder.sawmill(&["learn", "."]).succeeds();
    folder.sawmill(&["run", ".", "full", "--to", "out/"]).succeeds();
    tables.iter().map(|(name, _)| folder.read(&format!("out/{name}.csv"))).collect()
}

#[test]
fn an_integer_key_that_the_document_lacks_is_generated() {
    let tables = migrate(
        "CREATE TABLE orders (id INTEGER PRIMARY KEY, buyer TEXT);
         CREATE TABLE item (order_id INTEGER REFERENCES orders, sku TEXT, qty INTEGER);",
        r#"{"buyer":"Ann","items":[{"sku":"a","qty":1},{"sku":"b","qty":2}]} {"buyer":"Bo","items":[{"sku":"a","qty":5}]}"#,
        &[
            ("orders", "id,buyer\n1,Ann\n2,Bo\n"),
            ("item", "order_id,sku,qty\n1,a,1\n1,b,2\n2,a,5\n"),
        ],
        r#"{"buyer":"Cy","items":[]} {"buyer":"Cy","items":[{"sku":"z","qty":9}]}"#,
    );
    assert_eq!(tables, ["id,buyer\n1,Cy\n2,Cy\n", "order_id,sku,qty\n2,z,9\n"]);
}

#[test]
fn a_tree_refers_to_its_own_rows() {
    let tables = migrate(
        "CREATE TABLE node (id SERIAL PRIMARY KEY, parent INTEGER REFERENCES node, name TEXT);",
        "<r><n name='a'><n name='b'><n name='c'/></n><n name='d'/></n><n name='e'/></r>",
        &[("node", "id,parent,name\nA,,a\nB,A,b\nC,B,c\nD,A,d\nE,,e\n")],
        "<r><n name='x'/><n name='x'><n name='y'><n name='x'><n name='z'/></n></n></n></r>",
    );
    assert_eq!(tables, ["id,parent,name\n1,,x\n2,,x\n3,2,y\n4,3,x\n5,4,z\n"]);
}

#[test]
fn a_reference_goes_by_an_id_that_no_column_shows() {
    let tables = migrate(
        "CREATE TABLE team (id SERIAL PRIMARY KEY, name TEXT, captain INTEGER REFERENCES player);
         CREATE TABLE player (id SERIAL PRIMARY KEY, name TEXT, team INTEGER REFERENCES team);",
        "<l><team name='Foxes' captain='p2'><player id='p1'>Ann</player><player id='p2'>Bo</player></team>
            <team name='Owls' captain='p3'><player id='p3'>Cy</player><player id='p4'>Di</player></team></l>",
        &[("team", "id,name,captain\nf,Foxes,b\no,Owls,c\n"), ("player", "id,name,team\na,Ann,f\nb,Bo,f\nc,Cy,o\nd,Di,o\n")],
        "<l><team name='Elks' captain='q9'><player id='q1'>Ed</player><player id='q5'>Ed</player><player id='q9'>Flo</player></team></l>",
    );
    assert_eq!(tables, ["id,name,captain\n1,Elks,3\n", "id,name,team\n1,Ed,1\n2,Ed,1\n3,Flo,1\n"]);
}

#[test]
fn an_entity_of_two_columns_is_found_by_both() {
    let tables = migrate(
        "CREATE TABLE place (id SERIAL PRIMARY KEY, city TEXT, land TEXT, UNIQUE (city, land));
         CREATE TABLE shop (name TEXT, place INTEGER REFERENCES place);",
        r#"{"name":"A","at":{"city":"York","land":"GB"}} {"name":"B","at":{"city":"Bern","land":"CH"}}"#,
        &[("place", "id,city,land\ny,York,GB\nb,Bern,CH\n"), ("shop", "name,place\nA,y\nB,b\n")],
        r#"{"name":"C","at":{"city":"York","land":"US"}} {"name":"D"} {"name":"E","at":{"city":"York","land":"GB"}} {"name":"F","at":{"city":"York","land":"US"}}"#,
    );
    assert_eq!(tables, ["id,city,land\n1,York,US\n2,York,GB\n", "name,place\nC,1\nD,\nE,2\nF,1\n"]);
}
