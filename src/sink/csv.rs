//! CSV targets: a folder, one file, or standard output.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempDir};

use super::write_behind::WriteBehind;
use super::*;
use crate::draft::{TEMPORARY_PREFIX, draft_of, folder_of, sync_name};
use crate::error::{Error, ErrorKind};
use crate::number::Number;
use crate::rows::Field;

const BUFFER_BYTES: usize = 128 << 10;

pub(super) struct CsvSink {
    target: Target,
    layout: Layout,
    options: SinkOptions,
    outputs: Vec<Output>,
    /// Stands in for a target folder that does not exist yet.
    new_folder: Option<TempDir>,
    write_behind: Option<WriteBehind>,
}

struct Output {
    writer: ::csv::Writer<Box<dyn Write>>,
    /// Held back until there is a row or a commit, so that an early failure prints nothing.
    header: Option<Vec<String>>,
    delivery: Delivery,
}

/// What a commit still has to do.
enum Delivery {
    Nothing,
    Rename(NamedTempFile, PathBuf),
    Print(File),
}

impl CsvSink {
    pub fn open(target: &Target, layout: Layout, options: SinkOptions) -> Result<Self> {
        if matches!(options.mode, Mode::Append | Mode::Upsert) {
            return Err(Error::new(ErrorKind::Usage, "append and upsert need a database")
                .help("load into SQLite or PostgreSQL, or leave out --mode to write CSV anew"));
        }
        if target.takes_one_table() && layout.tables.len() != 1 {
            return Err(Error::new(ErrorKind::Usage, format!("{target} takes one table"))
                .help("pick one with --table, or write to a folder such as out/"));
        }
        Ok(Self {
            target: target.clone(),
            layout,
            options,
            outputs: Vec::new(),
            new_folder: None,
            write_behind: None,
        })
    }

    fn output(&self, table: &LoadedTable) -> Result<Output> {
        let schema = &self.layout.schema.tables[table.declared];
        let path = match &self.target {
            Target::CsvFolder(folder) => {
                let folder = self.new_folder.as_ref().map_or(folder.as_path(), TempDir::path);
                Some(folder.join(file_name(&schema.full_name())?))
            }
            Target::CsvFile(path) => Some(path.clone()),
            _ => None,
        };
        let handle = |file: &File| file.try_clone().map_err(|cause| failed(&self.target, &cause));
        let (stream, delivery): (Box<dyn Write>, _) = match path {
            _ if self.options.dry_run => (Box::new(io::sink()), Delivery::Nothing),
            Some(path) => {
                let path = replaceable(path)?;
                let draft = draft_of(&path)?;
                (Box::new(handle(draft.as_file())?), Delivery::Rename(draft, path))
            }
            None if self.options.may_retry => {
                let spool = tempfile::tempfile()
                    .map_err(|cause| Error::io("write in", &std::env::temp_dir(), &cause))?;
                (Box::new(handle(&spool)?), Delivery::Print(spool))
            }
            None => (Box::new(io::stdout()), Delivery::Nothing),
        };
        let names = table.fields.iter().map(|field| schema.columns[field.column].name.text.clone());
        let writer = ::csv::WriterBuilder::new().buffer_capacity(BUFFER_BYTES).from_writer(stream);
        Ok(Output { writer, header: Some(names.collect()), delivery })
    }

    fn deliver(&mut self) -> io::Result<()> {
        for output in &mut self.outputs {
            output.write(&Rows::default(), self.options.spreadsheet_safe)?;
            output.writer.flush()?;
            if let Delivery::Rename(draft, _) = &output.delivery {
                draft.as_file().sync_all()?;
            }
        }
        for output in self.outputs.drain(..) {
            match output.delivery {
                Delivery::Nothing => {}
                Delivery::Rename(draft, path) => {
                    draft.persist(&path)?;
                    sync_name(&path);
                }
                Delivery::Print(mut spool) => {
                    spool.rewind()?;
                    io::copy(&mut spool, &mut io::stdout().lock())?;
                    io::stdout().flush()?;
                }
            }
        }
        if let (Some(draft), Target::CsvFolder(folder)) = (&mut self.new_folder, &self.target) {
            fs::create_dir_all(folder_of(folder))?;
            fs::rename(draft.path(), folder)?;
            draft.disable_cleanup(true);
            sync_name(folder);
        }
        Ok(())
    }
}

impl Sink for CsvSink {
    fn begin(&mut self, _: Care) -> Result<Vec<Prepared>> {
        let has_printed = self.outputs.iter().any(|output| output.header.is_none());
        let SinkOptions { may_retry, dry_run, .. } = self.options;
        if self.target == Target::Stdout && has_printed && !may_retry && !dry_run {
            return Err(Error::new(ErrorKind::Target, "printed rows cannot be taken back")
                .help("write to a file"));
        }
        self.outputs.clear();
        if let Target::CsvFolder(folder) = &self.target
            && !folder.is_dir()
            && !dry_run
        {
            self.new_folder = Some(draft_folder(folder)?);
        }
        let tables = &self.layout.tables;
        self.outputs = tables.iter().map(|table| self.output(table)).collect::<Result<_>>()?;
        let drafts = self.outputs.iter().filter_map(|output| match &output.delivery {
            Delivery::Rename(draft, _) => Some(draft.path()),
            _ => None,
        });
        self.write_behind = WriteBehind::start(drafts).ok();
        let prepared = |table| self.layout.spelled(table);
        Ok(tables.iter().map(prepared).collect())
    }

    fn scan(&mut self, _: usize, _: &[usize], _: &mut Visit) -> Result<()> {
        Ok(())
    }

    fn declare(&mut self, table: usize, _: &[ColumnType]) -> Result<Vec<Fit>> {
        Ok(self.layout.spelled(&self.layout.tables[table]).fits)
    }

    fn write(&mut self, table: usize, rows: &Rows) -> Result<Verdict> {
        let written = self.outputs[table].write(rows, self.options.spreadsheet_safe);
        written.map(|()| Verdict::Taken).map_err(|cause| failed(&self.target, &cause))
    }

    fn finish(&mut self) -> Result<Verdict> {
        Ok(Verdict::Taken)
    }

    fn commit(mut self: Box<Self>, _: &[LedgerEntry]) -> Result<()> {
        self.deliver().map_err(|cause| failed(&self.target, &cause))
    }
}

impl Output {
    fn write(&mut self, rows: &Rows, spreadsheet_safe: bool) -> io::Result<()> {
        if let Some(names) = self.header.take() {
            self.record(names.iter().map(|name| Field::Text(name)), spreadsheet_safe)?;
        }
        (0..rows.len()).try_for_each(|row| self.record(rows.row(row), spreadsheet_safe))
    }

    fn record<'a>(
        &mut self,
        mut fields: impl Iterator<Item = Field<'a>>,
        spreadsheet_safe: bool,
    ) -> io::Result<()> {
        let writer = &mut self.writer;
        let written = fields.try_for_each(|field| match field {
            Field::Null => writer.write_field(""),
            Field::Integer(integer) => writer.write_field(itoa::Buffer::new().format(integer)),
            Field::Float(float) => writer.write_field(float.to_string()),
            Field::Boolean(boolean) => writer.write_field(boolean.to_string()),
            Field::Text(text) if spreadsheet_safe && is_like_formula(text) => {
                writer.write_field(format!("'{text}"))
            }
            Field::Text(text) => writer.write_field(text),
        });
        written.and_then(|()| writer.write_record(None::<&[u8]>)).map_err(|error| {
            match error.into_kind() {
                ::csv::ErrorKind::Io(cause) => cause,
                other => io::Error::other(format!("{other:?}")),
            }
        })
    }
}

/// Text that is guarded already is guarded again, so that the guard can be taken off.
fn is_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
        && Number::parse(text).is_none()
}

fn file_name(table: &str) -> Result<String> {
    let is_unsafe = |c: char| c.is_control() || matches!(c, '/' | '\\' | ':');
    if table.is_empty() || table.contains(is_unsafe) {
        return Err(Error::new(ErrorKind::Target, format!("`{table}` cannot name a file"))
            .help("rename the table, or write it alone with --table and --to x.csv"));
    }
    Ok(format!("{table}.csv"))
}

/// Follows links, as a rename would replace the link and not the file.
fn replaceable(path: PathBuf) -> Result<PathBuf> {
    match path.canonicalize() {
        Ok(real) if real.is_file() => Ok(real),
        Ok(_) => Err(Error::new(ErrorKind::Target, format!("{} is not a file", path.display()))
            .help("choose another name, or use --to - to write to a pipe")),
        Err(_) => Ok(path),
    }
}

fn draft_folder(folder: &Path) -> Result<TempDir> {
    let create = || {
        if folder.components().as_path().exists() {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        let nearest = folder.ancestors().find(|above| above.is_dir()).unwrap_or(Path::new("."));
        TempDir::with_prefix_in(TEMPORARY_PREFIX, nearest)
    };
    create().map_err(|cause| Error::io("create", folder, &cause))
}

fn failed(target: &Target, cause: &io::Error) -> Error {
    match cause.kind() {
        io::ErrorKind::BrokenPipe => Error::closed_pipe(),
        _ => Error::new(ErrorKind::Io, format!("cannot write to {target}: {cause}")),
    }
}
