//! Writes the files of a drafted migration: all of them, or none.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::Request;
use super::choose::Example;
use super::gather::Sample;
use super::naming::{Taken, snake_case};
use super::tables::{DraftTable, Tables};
use crate::draft::{TEMPORARY_PREFIX, folder_of};
use crate::error::{Error, ErrorKind, Result};
use crate::lang::eval::{Repeats, Row, evaluate};
use crate::lang::{Cell, Printer, Program, Source};
use crate::migration::{CONFIG_FILE, PROGRAM_FILE};
use crate::number::Number;
use crate::read::read_example;
use crate::schema::Schema;
use crate::tree::Tree;

pub(crate) fn toml_string(text: &str) -> String {
    toml::Value::from(text).to_string()
}

/// An example table. Text that a spreadsheet would take for a formula gets an apostrophe.
pub(crate) fn csv_text<'a>(header: &[&str], rows: impl Iterator<Item = &'a Row>) -> String {
    let cell = |text: &str| {
        let is_formula = text.starts_with(['=', '+', '-', '@']) && Number::parse(text).is_none();
        let text = format!("{}{text}", if is_formula { "'" } else { "" });
        let is_bare = !text.contains([',', ';', '\t', '|', '"', '\r', '\n']) && text.trim() == text;
        if is_bare { text } else { format!("\"{}\"", text.replace('"', "\"\"")) }
    };
    let line = |cells: Vec<String>| match cells.join(",") {
        line if line.is_empty() => "\"\"\n".to_owned(),
        line => line + "\n",
    };
    let rows =
        rows.map(|row| row.iter().map(|it| cell(it.as_deref().unwrap_or_default())).collect());
    std::iter::once(header.iter().map(|name| cell(name)).collect()).chain(rows).map(line).collect()
}

/// `path` as the config in `folder` must spell it.
fn seen_from(folder: &Path, path: &Path) -> String {
    let descends = folder.components().all(|part| matches!(part, Component::Normal(_)));
    let seen: PathBuf = match descends && !folder.is_symlink() {
        true => folder.components().map(|_| Path::new("..")).chain([path]).collect(),
        false => std::path::absolute(path).unwrap_or_else(|_| path.to_owned()),
    };
    toml_string(&seen.to_string_lossy())
}

fn source_config(request: &Request, sample: &Sample, is_only: bool) -> String {
    let (flags, list) = (request.flags, |texts: Vec<String>| format!("[{}]", texts.join(", ")));
    let (files, members) =
        if is_only { (request.inputs, &flags.members) } else { (&*sample.files, &sample.members) };
    let files = files.iter().filter(|_| request.inputs != [Path::new("-")]);
    let files = list(files.map(|file| seen_from(request.folder, file)).collect());
    let members: Vec<String> = members.iter().map(|member| toml_string(member)).collect();
    let settings = [
        ("input", Some(files)),
        ("members", (!members.is_empty()).then(|| list(members))),
        ("encoding", flags.encoding.as_deref().map(toml_string)),
        ("dtd", flags.dtd.as_deref().map(|dtd| seen_from(request.folder, dtd))),
        ("date_order", flags.date_order.map(|it| toml_string(&format!("{it:?}").to_lowercase()))),
        ("decimal_comma", flags.decimal_comma.map(|it| it.to_string())),
    ];
    let lines = settings.iter().filter_map(|(key, it)| Some(format!("{key} = {}\n", it.as_ref()?)));
    format!("\n[sources.{}]\n{}", toml_key(&sample.name), lines.collect::<String>())
}

fn toml_key(name: &str) -> String {
    let is_bare = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_bare { name.to_owned() } else { toml_string(name) }
}

/// A hidden folder that holds the migration until all of it is written.
struct Staging(tempfile::TempDir);

impl Staging {
    fn put(&self, name: &str, content: &str) -> Result<PathBuf> {
        let path = self.0.path().join("migration").join(name);
        let written = std::fs::create_dir_all(folder_of(&path));
        let written = written.and_then(|()| std::fs::write(&path, content));
        written.map(|()| path).map_err(|error| Error::io("write", Path::new(name), &error))
    }
}

/// An empty folder that is there is filled and not replaced: a shell may be in it.
fn move_into_place(written: &Path, target: &Path) -> std::io::Result<()> {
    if !target.is_dir() {
        return std::fs::rename(written, target);
    }
    let entries: Vec<_> = written.read_dir()?.collect::<Result<_, _>>()?;
    entries
        .iter()
        .try_for_each(|entry| std::fs::rename(entry.path(), target.join(entry.file_name())))
}

/// Gives the schema that it wrote.
pub(super) fn write(
    request: &Request,
    samples: &[Sample],
    tables: &Tables,
    examples: &[Example],
) -> Result<Schema> {
    let failed = |error| Error::io("create", request.folder, &error);
    let target = std::path::absolute(request.folder).map_err(failed)?;
    let near = if target.is_dir() { &target } else { folder_of(&target) };
    std::fs::create_dir_all(near).map_err(failed)?;
    let staging = tempfile::Builder::new().prefix(TEMPORARY_PREFIX).tempdir_in(near);
    let staging = Staging(staging.map_err(failed)?);
    let (schema, sql) = match &request.schema {
        Some(own) => own.clone(),
        None => (Schema::parse(&tables.sql())?, tables.sql()),
    };
    staging.put("schema.sql", &sql)?;

    let (mut names, mut options) = (Taken::default(), request.flags.options()?);
    options.limits.example = options.limits.record;
    let mut documents: Vec<(String, String, Tree)> = Vec::new();
    for (number, Example { source, text }) in (0..).zip(examples) {
        let Sample { name, format, .. } = &samples[*source];
        let name = names.claim(name);
        let folder =
            if examples.len() > 1 { format!("examples/{name}") } else { "examples".into() };
        let file = format!("{folder}/{name}.{}", format.name());
        // The mark overrides the encoding that the source declares for its dump.
        let mark = if request.flags.encoding.is_some() { "\u{feff}" } else { "" };
        let path = staging.put(&file, &format!("{mark}{text}"))?;
        documents.push((
            folder,
            file,
            read_example(&path, number, &options, &[], &Arc::default())?.1,
        ));
    }
    let source = |sample: &Sample| Source {
        name: sample.name.clone(),
        format: sample.format,
        nulls: Vec::new(),
        ignored: Vec::new(),
    };
    let program = Program {
        sources: samples.iter().map(source).collect(),
        tables: tables.list.iter().map(DraftTable::program).collect(),
        schema,
    };
    let mut trees = vec![Vec::new(); samples.len()];
    examples.iter().zip(&documents).for_each(|(example, it)| trees[example.source].push(&it.2));
    let rows = evaluate(&program.tables, &trees, Repeats::WithinDocument)
        .map_err(|cause| Error::new(ErrorKind::Input, cause))?;

    let mut config = "schema = \"schema.sql\"\n".to_owned();
    config.extend(samples.iter().map(|sample| source_config(request, sample, samples.len() == 1)));
    for (example, (folder, file, tree)) in examples.iter().zip(&documents) {
        let (source, file) = (toml_string(&samples[example.source].name), toml_string(file));
        config +=
            &format!("\n[[examples]]\nsource = {source}\ndocument = {file}\n\n[examples.tables]\n");
        let mut files = Taken::default();
        for (index, table) in program.schema.tables.iter().enumerate() {
            let is_drafted = request.schema.is_none();
            if is_drafted && tables.list[index].source != example.source {
                continue;
            }
            let own = rows.get(index).filter(|_| is_drafted).into_iter().flatten();
            let own = own.filter(|(document, _)| *document == tree.document()).map(|(_, row)| row);
            let name = table.full_name();
            let file = format!("{folder}/{}.csv", files.claim(&snake_case(&name)));
            staging.put(&file, &csv_text(&table.column_names().collect::<Vec<_>>(), own))?;
            config += &format!("{} = {}\n", toml_key(&name), toml_string(&file));
        }
    }
    if request.schema.is_none() {
        let sample = |table: usize, _, column: usize| {
            let is_value =
                matches!(program.tables[table].branches[0].cells[column], Cell::Value(_));
            rows[table].iter().find_map(|(_, row)| row[column].clone()).filter(|_| is_value)
        };
        staging.put(PROGRAM_FILE, &Printer::new(&program).program(&sample))?;
    }
    let written = staging.put(CONFIG_FILE, &config)?;
    move_into_place(folder_of(&written), &target).map_err(failed)?;
    Ok(program.schema)
}
