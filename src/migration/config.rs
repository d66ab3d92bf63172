//! `sawmill.toml`.

use std::path::PathBuf;

use indexmap::IndexMap;
use serde::{Deserialize, Deserializer};

use super::flags::{LoadTable, ReadFlags};
use crate::error::{Error, ErrorKind, Result};
use crate::schema::DateOrder;
use crate::tree::Format;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(crate) struct Config {
    pub schema: Option<PathBuf>,
    /// The program that `init` drafted.
    pub draft: Option<PathBuf>,
    pub sources: IndexMap<String, SourceConfig>,
    pub examples: Vec<ExampleConfig>,
    pub load: LoadTable,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(crate) struct SourceConfig {
    #[serde(deserialize_with = "one_or_many")]
    pub input: Vec<String>,
    pub format: Option<Format>,
    pub encoding: Option<String>,
    pub dtd: Option<PathBuf>,
    #[serde(deserialize_with = "one_or_many")]
    pub nulls: Vec<String>,
    #[serde(deserialize_with = "one_or_many")]
    pub members: Vec<String>,
    #[serde(alias = "date-order")]
    pub date_order: Option<DateOrder>,
    #[serde(alias = "decimal-comma")]
    pub decimal_comma: Option<bool>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ExampleConfig {
    pub source: Option<String>,
    pub document: PathBuf,
    pub tables: IndexMap<String, PathBuf>,
    /// The tables hold only some of the rows, and a cell `?` is not given.
    #[serde(default)]
    pub partial: bool,
}

pub(super) fn one_or_many<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Vec<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected a text in quotes, or a list of them")]
    enum Texts {
        One(String),
        Many(Vec<String>),
    }
    Ok(match Texts::deserialize(deserializer)? {
        Texts::One(text) => vec![text],
        Texts::Many(texts) => texts,
    })
}

impl Config {
    /// The name of the source when the config declares none.
    pub const ONLY_SOURCE: &str = "input";

    pub fn parse(text: &str) -> Result<Self> {
        let mut config: Self = toml::from_str(text).map_err(|error| explain(&error, text))?;
        config.name_sources();
        for example in &config.examples {
            let known = config.sources.keys().map(String::as_str);
            let mistake = |message: String, shown: &str| {
                Error::new(ErrorKind::Config, message)
                    .pointing_at(text, text.find(&format!("\"{shown}\"")).unwrap_or(0))
            };
            match &example.source {
                Some(name) if !config.sources.contains_key(name) => {
                    return Err(
                        mistake(format!("there is no source `{name}`"), name).suggest(name, known)
                    );
                }
                None if config.sources.len() > 1 => {
                    let error = mistake(
                        "with several sources, an example must name its own".to_owned(),
                        &example.document.to_string_lossy(),
                    );
                    return Err(error.help(format!(
                        "add `source = \"NAME\"`, with one of: {}",
                        known.collect::<Vec<_>>().join(", ")
                    )));
                }
                _ => {}
            }
        }
        Ok(config)
    }

    /// Without `[sources]`, the examples name them.
    pub fn name_sources(&mut self) {
        if self.sources.is_empty() {
            self.sources = self
                .examples
                .iter()
                .filter_map(|example| Some((example.source.clone()?, SourceConfig::default())))
                .collect();
        }
        if self.sources.is_empty() {
            self.sources.insert(Self::ONLY_SOURCE.to_owned(), SourceConfig::default());
        }
    }
}

impl SourceConfig {
    pub fn flags(&self) -> ReadFlags {
        let Self { encoding, dtd, members, date_order, decimal_comma, .. } = self.clone();
        ReadFlags { encoding, dtd, members, date_order, decimal_comma, ..ReadFlags::default() }
    }
}

/// serde lists the known keys after an unknown one, each in backticks.
fn explain(error: &toml::de::Error, text: &str) -> Error {
    let place = |message: String| {
        Error::new(ErrorKind::Config, message)
            .pointing_at(text, error.span().map_or(0, |span| span.start))
    };
    let mut names = error.message().split('`').skip(1).step_by(2);
    match names.next().filter(|_| error.message().starts_with("unknown field")) {
        Some(key) => place(format!("unknown key `{key}`"))
            .suggest(key, names.filter(|name| !name.contains('-'))),
        None => place(error.message().trim().to_owned()),
    }
}
