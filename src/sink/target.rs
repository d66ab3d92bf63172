//! Reads and shows the name of a target.

use std::fmt;
use std::path::{Path, is_separator};

use super::Target;
use super::postgres::Url;
use crate::error::{Error, ErrorKind, Result};

impl Target {
    pub fn parse(text: &str) -> Result<Self> {
        let path = Path::new(text);
        let extension = path.extension().map(|end| end.to_string_lossy().to_lowercase());
        // What is not understood may hold a password, so it is not repeated.
        match (text.split_once("://"), extension.as_deref()) {
            (Some(("postgresql" | "postgres", _)), _) => Ok(Self::Postgres(text.to_owned())),
            (Some(_), _) => Err(unknown("a URL of this kind")),
            _ if text == "-" => Ok(Self::Stdout),
            _ if text.ends_with(is_separator) || path.is_dir() => Ok(Self::CsvFolder(path.into())),
            (_, Some("db" | "sqlite" | "sqlite3")) => Ok(Self::Sqlite(path.into())),
            (_, Some("csv")) => Ok(Self::CsvFile(path.into())),
            _ if text.contains(['=', '@']) => Err(unknown("a connection string of this kind")),
            _ => Err(unknown(&format!("`{text}`"))),
        }
    }

    pub fn is_database(&self) -> bool {
        matches!(self, Self::Sqlite(_) | Self::Postgres(_))
    }

    pub fn takes_one_table(&self) -> bool {
        matches!(self, Self::CsvFile(_) | Self::Stdout)
    }
}

fn unknown(what: &str) -> Error {
    Error::new(ErrorKind::Usage, format!("{what} is not a target")).help(
        "use x.db, x.sqlite, x.sqlite3, postgresql://…, a folder such as out/, x.csv, or - for \
         standard output",
    )
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqlite(path) | Self::CsvFolder(path) | Self::CsvFile(path) => {
                path.display().fmt(f)
            }
            Self::Postgres(url) => match Url::split(url) {
                Some(url) => url.fmt(f),
                None => f.write_str("postgresql://…"),
            },
            Self::Stdout => f.write_str("standard output"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_target_is_known_by_its_shape() {
        assert!(matches!(Target::parse("a/x.SQLite3"), Ok(Target::Sqlite(_))));
        assert!(matches!(Target::parse("x.db/"), Ok(Target::CsvFolder(_))));
        assert!(matches!(Target::parse("src"), Ok(Target::CsvFolder(_))));
        assert!(matches!(Target::parse("x.csv"), Ok(Target::CsvFile(_))));
        assert_eq!(Target::parse("x.xls").unwrap_err().kind(), ErrorKind::Usage);
    }

    #[test]
    fn a_password_never_shows() {
        for text in [
            "postgres://ann:secret@host/shop",
            "postgres://ann:x@secret@host/shop",
            "postgres://ann:secret/secret?secret@host/shop",
            "postgresql://host/shop?password=x@secret",
            "postgresql:///shop?pass%77ord=secret",
            "mysql://ann:secret@host/x.db",
            "host=x password=secret",
        ] {
            let shown = Target::parse(text).map_or_else(|e| e.to_string(), |to| to.to_string());
            assert!(!shown.contains("secret"), "{shown}");
        }
        let target = Target::parse("postgres://ann:secret@host:5/shop?sslmode=require").unwrap();
        assert_eq!(target.to_string(), "postgresql://ann@host:5/shop");
    }
}
