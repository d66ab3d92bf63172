//! What is known before any program is tried: the examples, the schema, the names, and a sample of
//! the dump. It proposes nothing and weighs nothing.

pub(super) mod checks;
pub(super) mod column;
pub(super) mod corpus;
pub(super) mod lesson;
pub(super) mod limits;
pub(super) mod maps;
pub(super) mod names;
pub(super) mod outline;
pub(super) mod roles;
pub(super) mod spelling;
pub(super) mod task;

use lesson::Lesson;
use outline::Outline;

use crate::tree::Tree;

/// All that a program is judged by. Every table and every thread shares it.
pub(crate) struct Evidence<'t> {
    pub lesson: &'t Lesson,
    /// By source.
    pub examples: Vec<Vec<&'t Tree>>,
    /// By source, if any has a sample. One that has none has its examples.
    pub sample: Option<Vec<Vec<&'t Tree>>>,
    pub outline: Outline<'t>,
}

impl<'t> Evidence<'t> {
    pub fn new(lesson: &'t Lesson) -> Self {
        let examples = lesson.trees();
        let sampled = |source: usize| -> Vec<&Tree> {
            let own = lesson.sample.trees.iter().filter(|(own, _)| *own == source);
            own.map(|(_, tree)| tree).collect()
        };
        let or_examples = |source: usize| {
            Some(sampled(source)).filter(|it| !it.is_empty()).unwrap_or(examples[source].clone())
        };
        let sample = (!lesson.sample.trees.is_empty())
            .then(|| (0..lesson.sources.len()).map(or_examples).collect());
        let all_sampled = lesson.sample.trees.iter().map(|(_, tree)| tree);
        let outline = Outline::of(examples.iter().flatten().copied(), all_sampled);
        Self { lesson, examples, sample, outline }
    }
}
