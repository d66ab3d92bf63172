//! Says in words how a plan will run.

use super::{Plan, SourcePlan};
use crate::lang::{Branch, Path, Printer, Start};
use crate::tree::Needs;

impl Plan {
    /// The paths of the states with these needs, without those that lie below another.
    pub fn outermost_paths(&self, source: usize, needs: Needs) -> Vec<String> {
        let SourcePlan { shape, paths, .. } = &self.sources[source];
        let printer = Printer::new(&self.program);
        let marked = shape
            .states
            .iter()
            .zip(paths)
            .filter(|(state, _)| state.needs.contains(needs))
            .map(|(_, path)| path);
        let is_outermost = |path: &&Path| {
            !marked.clone().any(|other| other != *path && path.steps.starts_with(&other.steps))
        };
        let texts =
            marked.clone().filter(is_outermost).map(|path| printer.path(&Branch::default(), path));
        texts.collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }

    /// Where from the root the rows of a table come from.
    pub fn row_paths(&self, table: usize) -> String {
        let path = |branch: &Branch| {
            let axes = super::absolute::absolute(
                branch,
                &branch.bindings[branch.driving_loops().pop()?].path,
            )?;
            Some(
                Printer::new(&self.program)
                    .path(branch, &axes.into_iter().fold(Path::at(Start::Root), Path::then)),
            )
        };
        self.program.tables[table].branches.iter().filter_map(path).collect::<Vec<_>>().join(" or ")
    }

    pub fn explain(&self) -> String {
        let mut text = String::new();
        for (index, (source, declared)) in
            self.sources.iter().zip(&self.program.sources).enumerate()
        {
            let reads = |table: &&super::TablePlan| {
                table.branches.iter().any(|branch| branch.source == index)
            };
            let (tables, passes) =
                (self.tables.iter().filter(reads).count(), 1 + usize::from(source.is_indexed()));
            let plural = |count: usize, ending: &'static str| if count == 1 { "" } else { ending };
            text += &format!(
                "source {}: {passes} pass{} for {tables} table{}\n",
                declared.name,
                plural(passes, "es"),
                plural(tables, "s")
            );
            text +=
                &format!("  records: {}\n", self.outermost_paths(index, Needs::RECORD).join(", "));
            if source.is_indexed() {
                text += "  the first pass builds the index of a hash join, which spills to disk past --memory\n";
            }
            let surveyed = self.outermost_paths(index, Needs::SURVEY);
            if !surveyed.is_empty() {
                let nodes = surveyed
                    .iter()
                    .map(|path| if path.is_empty() { "the document" } else { path })
                    .collect::<Vec<_>>()
                    .join(", ");
                text += &format!(
                    "  one more pass over a file in which one node of {nodes} is larger than 4 MiB\n"
                );
            }
        }
        let names =
            self.tables.iter().zip(&self.program.tables).filter(|(plan, _)| plan.has_dictionary());
        let names: Vec<&str> = names.map(|(_, table)| table.name.as_str()).collect();
        text += "in memory: a few chunks of records for each thread\n";
        if !names.is_empty() {
            text += &format!(
                "  and a dictionary of the keys of {}, which spills to disk past --memory\n",
                names.join(", ")
            );
        }
        let late = self.tables.iter().zip(&self.program.tables).filter(|(it, _)| it.last_wins());
        for (_, table) in late {
            text += &format!(
                "  and all rows of {} until the end, which spill to disk past --memory\n",
                table.name
            );
        }
        text
    }
}
