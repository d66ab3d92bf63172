//! `sawmill init`.

use crate::harness::{Folder, sorted_rows};
use crate::postgres_server::{Server, connect};

const ORDERS: &str = r#"{"id":"A1","total":5,"customer":{"fullName":"Ada"},"tags":["gift","rush"],"lines":[{"sku":"007","qty":2},{"sku":"x","qty":1}]}
{"id":"A2","total":7,"note":"=1+1","customer":{"fullName":"Bo, Jr."},"tags":[],"lines":[{"sku":"y","qty":3}]}
{"id":"A3","total":9,"note":"ring","customer":{"fullName":"Cy"},"tags":["slow"],"lines":[]}
"#;

fn drafted(name: &str, dump: &str) -> Folder {
    let folder = Folder::with(&[(name, dump)]);
    folder.sawmill(&["init", name, "--dir", "m"]).ends_with(0, &["read all of the input"]);
    folder
}

/// The table as the draft gives it. The examples must be enough to learn the same.
fn table(folder: &Folder, name: &str) -> String {
    let run = || folder.sawmill(&["run", "m", "--to", "-", "--table", name, "--strict"]).succeeds();
    let drafted = run().stdout;
    std::fs::rename(folder.path("m/draft.saw"), folder.path("aside")).unwrap();
    assert_eq!(run().stdout, drafted);
    std::fs::rename(folder.path("aside"), folder.path("m/draft.saw")).unwrap();
    drafted.replace('\r', "")
}

#[test]
fn each_repeated_thing_becomes_a_table() {
    let folder = drafted("orders.jsonl", ORDERS);
    assert_eq!(
        table(&folder, "order_"),
        "row_id,id,total,customer_full_name,note\n1,A1,5,Ada,\n2,A2,7,\"Bo, Jr.\",=1+1\n3,A3,9,Cy,ring\n"
    );
    assert_eq!(table(&folder, "line"), "id,order_row_id,sku,qty\n1,1,007,2\n2,1,x,1\n3,2,y,3\n");
    assert_eq!(table(&folder, "order_tag"), "id,order_row_id,tag\n1,1,gift\n2,1,rush\n3,3,slow\n");
    assert!(folder.read("m/examples/order_.csv").contains("'=1+1"));
    assert!(folder.read("m/schema.sql").contains("sku TEXT,\n  qty BIGINT"));
    folder.sawmill(&["run", "m", "--to", "x.db", "--strict"]).succeeds();
}

#[test]
fn an_xml_example_stands_without_its_dtd() {
    let dump = r#"<!DOCTYPE books [<!ENTITY u "ü">]><books xmlns="urn:b" xmlns:x="urn:x">
        <book x:no="4"><title>M&u;ller &amp; <i>Sons</i> Ltd</title><rare/></book>
        <book x:no="9"><title>Plain</title></book></books>"#;
    assert_eq!(
        table(&drafted("b.xml", dump), "book"),
        "id,no,title,rare_count\n1,4,Müller & Sons Ltd,1\n2,9,Plain,0\n"
    );
}

#[test]
fn keys_that_are_data_become_rows() {
    let dump = r#"[{"n":"a","claims":{"P31":"x","P7":"y"}},{"n":"b","claims":{"P569":"z"}}]"#;
    assert_eq!(
        table(&drafted("things.json", dump), "thing_claim"),
        "id,thing_id,name,value\n1,1,P31,x\n2,1,P7,y\n3,2,P569,z\n"
    );
}

#[test]
fn a_few_records_of_a_large_dump_show_its_rare_field_and_its_twins() {
    let record = |n: usize| {
        let rare = if n == 9000 { "<rare>yes</rare>" } else { "" };
        format!("<r><a>v{n}</a><b>v{}</b>{rare}</r>\n", if n == 7000 { 0 } else { n })
    };
    let dump = format!("<all>{}</all>", (1..20_000).map(record).collect::<String>());
    let folder = drafted("all.xml", &dump);
    let example = folder.read("m/examples/r.csv");
    assert!(example.contains("v9000,v9000,yes") && example.contains("v7000,v0"), "{example}");
    assert!(sorted_rows(&example).len() <= 5, "{example}");
    folder.sawmill(&["init", "all.xml", "--sample", "1k"]).ends_with(0, &["read the first"]);
    assert!(!folder.read("all-migration/schema.sql").contains("rare"));
}

#[test]
fn what_lies_past_the_sample_fits_the_types_or_is_pointed_out() {
    let record = |n: usize| format!("{{\"id\":{n},\"area\":{n}}}\n");
    let dump = (1..30_000).map(record).collect::<String>() + r#"{"id":0,"area":1.5,"late":"x"}"#;
    let folder = Folder::with(&[("d.jsonl", &dump)]);
    folder.sawmill(&["init", "d.jsonl", "--dir", "m", "--sample", "1k"]).succeeds();
    assert!(folder.read("m/schema.sql").contains("id BIGINT,\n  area NUMERIC"));
    let checked = folder.sawmill(&["check", "m"]).ends_with(0, &["a larger --sample"]);
    assert!(checked.stdout.contains("/*/late"), "{}", checked.stdout);
}

#[test]
fn many_xml_files_give_one_example_to_edit() {
    let folder = Folder::with(&[
        ("d/1.xml", "<memo><to>Al</to><cc>Bo</cc></memo>"),
        ("d/2.xml", "<memo><to>Cy</to><re>tea</re></memo>"),
    ]);
    folder.sawmill(&["init", "d", "--dir", "m"]).succeeds();
    let expected = "id,to_,cc,re\n1,Al,Bo,\n2,Cy,,tea\n";
    assert_eq!(folder.read("m/examples/memo.csv"), expected);
    assert_eq!(table(&folder, "memo"), expected);
}

#[test]
fn a_source_without_values_does_not_spoil_the_draft() {
    let folder = Folder::with(&[("d/a.json", ORDERS), ("d/b.xml", "<none/>")]);
    folder.sawmill(&["init", "d", "--dir", "m"]).ends_with(0, &["d/b.xml holds no values"]);
    folder.sawmill(&["run", "m", "--to", "x.db"]).succeeds();
}

#[test]
fn files_of_different_kinds_become_sources() {
    let folder = Folder::with(&[
        ("d/cats1.json", r#"{"cat":"a","age":1}"#),
        ("d/cats2.json", r#"{"cat":"b","age":2}"#),
        ("d/dogs.xml", "<dogs><dog>x</dog><dog>y</dog></dogs>"),
    ]);
    folder.sawmill(&["init", "d", "--dir", "m"]).succeeds();
    assert_eq!(table(&folder, "cat"), "id,cat,age\n1,a,1\n2,b,2\n");
    assert_eq!(table(&folder, "dog"), "id,dog\n1,x\n2,y\n");
}

#[test]
fn a_hierarchy_is_one_table_at_any_depth() {
    let tree = |more: &str| {
        format!(
            "<t><n v='a'><in><n v='b'><in><n v='c'>{more}</n></in></n><n v='d'/></in></n><n v='e'/></t>"
        )
    };
    let folder = drafted("t.xml", &tree(""));
    folder.write("t.xml", tree("<in><n v='deeper'/></in>"));
    let ended = folder.sawmill(&["run", "m", "--to", "-", "--strict"]).succeeds();
    let expected = "id,parent_id,v\n1,,a\n2,1,b\n3,2,c\n4,3,deeper\n5,1,d\n6,,e\n";
    assert_eq!(ended.stdout.replace('\r', ""), expected);
}

#[test]
fn kinds_of_record_with_the_same_fields_share_a_table() {
    let record = |tag: &str, n: u8| format!("<{tag}><title>t{n}</title><by>b{n}</by></{tag}>");
    let records = record("book", 1) + &record("thesis", 2) + &record("map", 3);
    assert_eq!(
        table(&drafted("l.xml", &format!("<library>{records}</library>")), "record"),
        "id,kind,title,by\n1,book,t1,b1\n2,thesis,t2,b2\n3,map,t3,b3\n"
    );
}

#[test]
fn arrays_of_one_length_are_rows() {
    let dump = r#"{"rows":[[7,"x",true],[8,null,false],[9,"z",true]]}"#;
    assert_eq!(
        table(&drafted("d.json", dump), "row"),
        "id,item_1,item_2,item_3\n1,7,x,true\n2,8,,false\n3,9,z,true\n"
    );
}

#[test]
fn objects_that_are_alike_under_free_names_are_rows() {
    let dump = r#"{"":{"needs":"b"},"lib/a":{"size":4},"lib/b":{"size":5}}"#;
    let folder = drafted("lock.json", &format!(r#"{{"packages":{dump}}}"#));
    assert_eq!(table(&folder, "package"), "id,name,needs,size\n1,,b,\n2,lib/a,,4\n3,lib/b,,5\n");
    let folder = drafted("users.json", r#"{"al":{"age":7},"bo":{"age":8},"cy":{"age":9}}"#);
    assert_eq!(table(&folder, "user_"), "id,name,age\n1,al,7\n2,bo,8\n3,cy,9\n");
}

#[test]
fn attributes_within_a_text_and_schema_types_are_kept() {
    let dump = r#"<d xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
        <p i:type="tip">see <a href="x">this</a></p><p i:type="aside">plain</p></d>"#;
    assert_eq!(
        table(&drafted("d.xml", dump), "p"),
        "id,p,p_xml,type\n1,see this,\"see <a href=\"\"x\"\">this</a>\",tip\n2,plain,plain,aside\n"
    );
}

#[test]
fn a_type_is_given_only_where_it_alters_no_value() {
    let dump = r#"{"day":"2024-02-29","about":"2024-02-00","at":"2024-01-02T03:04:05+02:00","tiny":1e-7}
        {"day":"2023-01-01","about":"2023-01-01","at":"2023-01-02T03:04:05Z","tiny":2}"#;
    let schema = drafted("d.json", dump).read("m/schema.sql");
    let expected = "day DATE,\n  about TEXT,\n  at TEXT /* or TIMESTAMPTZ */,\n  tiny NUMERIC\n";
    assert!(schema.contains(expected), "{schema}");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn the_tables_of_a_postgres_database_are_filled() {
    let server = Server::start();
    let (url, folder) = (server.new_database(), Folder::with(&[("orders.jsonl", ORDERS)]));
    let mut client = connect(&url);
    let tables = r#"CREATE TABLE "Sale" (id SERIAL PRIMARY KEY, code VARCHAR(8) NOT NULL UNIQUE);
        CREATE TABLE part (sale INT NOT NULL REFERENCES "Sale", "order" TEXT, n NUMERIC(4, 1));"#;
    client.batch_execute(tables).unwrap();
    folder.sawmill(&["init", "orders.jsonl", "--dir", "m", "--from-db", &url]).succeeds();
    assert_eq!(folder.read("m/examples/part.csv"), "sale,order,n\n");
    folder.write("m/examples/sale.csv", "id,code\na,A1\nb,A2\nc,A3\n");
    folder.write("m/examples/part.csv", "sale,order,n\na,007,2\na,x,1\nb,y,3\n");
    folder.sawmill(&["run", "m", "--to", &url, "--mode", "append"]).succeeds();
    let query = r#"SELECT string_agg(code || "order" || n, ' ' ORDER BY "order")
        FROM part JOIN "Sale" ON id = sale"#;
    assert_eq!(client.query_one(query, &[]).unwrap().get::<_, &str>(0), "A10072.0 A1x1.0 A2y3.0");
}

#[test]
fn existing_tables_get_empty_examples() {
    let folder =
        Folder::with(&[("orders.jsonl", ORDERS), ("s.sql", "CREATE TABLE t (a TEXT, b INT);")]);
    let db = rusqlite::Connection::open(folder.path("x.db")).unwrap();
    db.execute_batch(&folder.read("s.sql")).unwrap();
    for (dir, flag, from) in [("m", "--schema", "s.sql"), ("n", "--from-db", "x.db")] {
        folder.sawmill(&["init", "orders.jsonl", "--dir", dir, flag, from]).succeeds();
        let example = format!("{dir}/examples/t.csv");
        assert_eq!(folder.read(&example), "a,b\n");
        folder.write(&example, "a,b\nA1,5\nA2,7\nA3,9\n");
        folder.sawmill(&["learn", dir]).succeeds();
    }
}

#[test]
fn a_failure_leaves_nothing_and_overwrites_nothing() {
    let folder = Folder::with(&[("a.json", ORDERS), ("bad.xml", "<a><b>"), ("m/mine", "")]);
    folder.sawmill(&["init", "a.json", "--dir", "m"]).ends_with(1, &["m is not empty"]);
    folder.sawmill(&["init", "bad.xml", "--dir", "n"]).ends_with(1, &["bad.xml"]);
    assert!(!folder.path("n").exists());
}

#[test]
fn an_empty_folder_is_filled_and_not_replaced() {
    use std::os::unix::fs::MetadataExt;
    let folder = Folder::with(&[("a.json", ORDERS)]);
    std::fs::create_dir(folder.path("m")).unwrap();
    let inode = || folder.path("m").metadata().unwrap().ino();
    let before = inode();
    folder.sawmill(&["init", "a.json", "--dir", "m"]).succeeds();
    assert_eq!(inode(), before);
    folder.sawmill(&["run", "m", "--to", "x.db"]).succeeds();
}

#[test]
fn stray_text_among_the_fields_of_a_record_is_shown_and_kept() {
    let plain: String = (1..6).map(|n| format!("<r><a>v{n}</a></r>")).collect();
    let folder = drafted("all.xml", &format!("<all>{plain}<r><a>w</a>stray words</r></all>"));
    assert!(table(&folder, "r").ends_with("5,,v5\n6,stray words,w\n"));
}
