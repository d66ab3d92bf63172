//! A scratch folder with a database of either kind, and a small shop to load into it.

use std::process::Command;

use crate::harness::{Ended, Folder};
use crate::postgres_server::{Server, connect};

/// Runs each of these functions of a [`Site`] on SQLite, and then all of them on one server.
macro_rules! on_both_databases {
    ($($test:ident),* $(,)?) => {
        mod on_sqlite {
            $(#[test]
            fn $test() {
                super::$test(&crate::databases::Site::new(None));
            })*
        }

        #[test]
        #[ignore = "needs PostgreSQL"]
        fn on_postgres() {
            let server = crate::postgres_server::Server::start();
            std::thread::scope(|tests| {
                $(tests.spawn(|| $test(&crate::databases::Site::new(Some(&server))));)*
            });
        }
    };
}
pub(crate) use on_both_databases;

/// Orders own their items by node, and their labels by natural key. Customers are entities.
pub const SHOP: &str = "sawmill 1
source shop json
table customer distinct
  for o in /* where exists(o/who)
  select id = key  name = o/who
table orders
  for o in /*
  select id = key  code = o/code  customer = key of customer(name = o/who)  note = o/note
table item
  for o in /* for i in o/items
  select orders = key of orders(o)  place = position(i)  amount = i/n
table label
  for o in /* for l in o/labels
  select code = o/code  label = l
schema
CREATE TABLE customer (id SERIAL PRIMARY KEY, name TEXT NOT NULL UNIQUE);
CREATE TABLE orders (id SERIAL PRIMARY KEY, code VARCHAR(8) NOT NULL UNIQUE,
  customer INTEGER REFERENCES customer (id), note TEXT);
CREATE TABLE item (orders INTEGER NOT NULL REFERENCES orders (id), place INTEGER NOT NULL,
  amount INTEGER NOT NULL CHECK (amount > 0), PRIMARY KEY (orders, place));
CREATE TABLE label (code VARCHAR(8) NOT NULL REFERENCES orders (code), label TEXT NOT NULL);
";

pub const MONDAY: &str = r#"{"code":"A","who":"ann","note":"-","items":[{"n":1},{"n":2}],"labels":["x","y"]}
{"code":"B","who":"bob","items":[{"n":3}],"labels":["z"]}
"#;

/// What [`Site::shop`] gives after [`MONDAY`].
pub const AFTER_MONDAY: &str = "1 ann, 2 bob; 1 A 1, 2 B 2; 1 1 1, 1 2 2, 2 1 3; A x, A y, B z";

pub struct Site {
    pub folder: Folder,
    pub target: String,
}

impl Site {
    pub fn new(server: Option<&Server>) -> Self {
        let folder = Folder::with(&[("p.saw", SHOP), ("in.json", ""), ("tmp/.keep", "")]);
        Self { folder, target: server.map_or("x.db".to_owned(), Server::new_database) }
    }

    pub fn is_postgres(&self) -> bool {
        self.target.contains("://")
    }

    /// Runs `p.saw` into the database, with arguments that spaces separate.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.folder.command(&["run", "p.saw", "--to", &self.target]);
        command.args(arguments.split_whitespace()).env("TMPDIR", self.folder.path("tmp"));
        command
    }

    pub fn load(&self, input: &str, flags: &str) -> Ended {
        self.folder.write("in.json", input);
        Ended::of(&mut self.command(&format!("in.json {flags}")))
    }

    pub fn sqlite(&self) -> rusqlite::Connection {
        rusqlite::Connection::open(self.folder.path(&self.target)).unwrap()
    }

    pub fn execute(&self, sql: &str) {
        match self.is_postgres() {
            true => connect(&self.target).batch_execute(sql).unwrap(),
            false => self.sqlite().execute_batch(sql).unwrap(),
        }
    }

    /// The rows as text: spaces between values, commas between rows, and `-` for NULL.
    pub fn query(&self, sql: &str) -> String {
        let rows = if self.is_postgres() { self.postgres_rows(sql) } else { self.sqlite_rows(sql) };
        rows.iter().map(|row| row.join(" ")).collect::<Vec<_>>().join(", ")
    }

    fn postgres_rows(&self, sql: &str) -> Vec<Vec<String>> {
        let row = |message| match message {
            postgres::SimpleQueryMessage::Row(row) => {
                Some((0..row.len()).map(|index| row.get(index).unwrap_or("-").into()).collect())
            }
            _ => None,
        };
        connect(&self.target).simple_query(sql).unwrap().into_iter().filter_map(row).collect()
    }

    fn sqlite_rows(&self, sql: &str) -> Vec<Vec<String>> {
        use rusqlite::types::Value;
        let text = |value| match value {
            Value::Integer(integer) => integer.to_string(),
            Value::Real(float) => float.to_string(),
            Value::Text(text) => text,
            Value::Null | Value::Blob(_) => "-".to_owned(),
        };
        let connection = self.sqlite();
        let mut statement = connection.prepare(sql).unwrap();
        let width = statement.column_count();
        let row = |row: &rusqlite::Row| (0..width).map(|index| row.get(index).map(text)).collect();
        statement.query_map([], row).unwrap().map(Result::unwrap).collect()
    }

    /// All four tables of the shop.
    pub fn shop(&self) -> String {
        ["* FROM customer", "id, code, customer FROM orders", "* FROM item", "* FROM label"]
            .map(|rows| self.query(&format!("SELECT {rows} ORDER BY 1, 2")))
            .join("; ")
    }

    /// The files in the folder and in `TMPDIR` that a run should have removed.
    pub fn litter(&self) -> Vec<String> {
        let entries = ["", "tmp"].map(|name| std::fs::read_dir(self.folder.path(name)).unwrap());
        let names = entries.into_iter().flatten().map(|entry| entry.unwrap().file_name());
        let is_litter = |name: &String| name.ends_with("journal") || name.starts_with('.');
        let names = names.map(|name| name.into_string().unwrap());
        names.filter(|name| is_litter(name) && name != ".keep").collect()
    }
}
