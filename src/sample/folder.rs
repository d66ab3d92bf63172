//! Writes the files of a drafted migration: all of them, or none.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::Request;
use super::gather::Sample;
use super::naming::{Taken, snake_case};
use super::tables::Tables;
use crate::draft::{TEMPORARY_PREFIX, folder_of};
use crate::error::{Error, ErrorKind, Result};
use crate::lang::eval::{Repeats, evaluate};
use crate::lang::{Printer, Program, Source};
use crate::migration::CONFIG_FILE;
use crate::migration::writing::{
    example_document, example_entry, example_table, setting, toml_key, toml_string,
};
use crate::read::read_example;
use crate::schema::Schema;
use crate::tree::Tree;

const SCHEMA_FILE: &str = "schema.sql";
const DRAFT_FILE: &str = "draft.saw";
const DRAFT_HEAD: &str = "# What `sawmill init` made of the dump. It needs no edits: `sawmill learn` keeps the tables\n\
                          # that still give the examples, and learns the others.\n";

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

/// An example document, as it was written and read again.
struct Written {
    source: usize,
    folder: String,
    file: String,
    tree: Tree,
}

fn write_documents(
    staging: &Staging,
    request: &Request,
    samples: &[Sample],
    examples: &[String],
) -> Result<Vec<Written>> {
    let mut options = request.flags.options()?;
    options.limits.example = options.limits.record;
    let write = |(source, text): (usize, &String)| {
        let Sample { name, format, .. } = &samples[source];
        let folder =
            if examples.len() > 1 { format!("examples/{name}") } else { "examples".into() };
        let file = format!("{folder}/{name}.{}", format.name());
        let path = staging.put(&file, &example_document(text, request.flags.encoding.is_some()))?;
        let (_, tree) = read_example(&path, source as u32, &options, &[], &Arc::default())?;
        Ok(Written { source, folder, file, tree })
    };
    examples.iter().enumerate().map(write).collect()
}

/// Writes the tables of each document, and gives the entries of the config. A table of the schema
/// that the program does not have gets only its header.
fn write_tables(staging: &Staging, program: &Program, documents: &[Written]) -> Result<String> {
    let mut trees = vec![Vec::new(); program.sources.len()];
    documents.iter().for_each(|document| trees[document.source].push(&document.tree));
    let rows = evaluate(&program.tables, &trees, Repeats::WithinDocument)
        .map_err(|cause| Error::new(ErrorKind::Input, cause))?;
    let entry = |Written { source, folder, file: document, .. }: &Written| {
        let (mut names, mut files) = (Taken::default(), Vec::new());
        for (index, table) in program.schema.tables.iter().enumerate() {
            if program.tables.get(index).is_some_and(|it| it.branches[0].source != *source) {
                continue;
            }
            let own = rows.get(index).into_iter().flatten().map(|(_, row)| row);
            let name = table.full_name();
            let file = format!("{folder}/{}.csv", names.claim(&snake_case(&name)));
            staging.put(&file, &example_table(&table.column_names().collect::<Vec<_>>(), own))?;
            files.push((name, file));
        }
        Ok(example_entry(Some(&program.sources[*source].name), document, &files))
    };
    documents.iter().map(entry).collect()
}

/// Gives the schema that it wrote. `is_one_kind` says that all of the input is one source.
pub(super) fn write(
    request: &Request,
    is_one_kind: bool,
    samples: &[Sample],
    tables: &Tables,
    examples: &[String],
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
    staging.put(SCHEMA_FILE, &sql)?;
    let source = |sample: &Sample| Source {
        name: sample.name.clone(),
        format: sample.format,
        nulls: Vec::new(),
        ignored: Vec::new(),
    };
    let mut program =
        Program { sources: samples.iter().map(source).collect(), tables: Vec::new(), schema };
    let mut config = setting("schema", SCHEMA_FILE);
    if request.schema.is_none() {
        program.tables = tables.list.iter().enumerate().map(|(at, it)| it.program(at)).collect();
        let text = Printer::new(&program).program(&|_, _, _| None);
        staging.put(DRAFT_FILE, &format!("{DRAFT_HEAD}{text}"))?;
        config += &setting("draft", DRAFT_FILE);
    }
    config.extend(samples.iter().map(|sample| source_config(request, sample, is_one_kind)));
    let documents = write_documents(&staging, request, samples, examples)?;
    config += &write_tables(&staging, &program, &documents)?;
    let written = staging.put(CONFIG_FILE, &config)?;
    move_into_place(folder_of(&written), &target).map_err(failed)?;
    Ok(program.schema)
}
