//! Which nodes a row may come from: those that have all its cells around them, or refer to them.
//!
//! It looks at texts and not at paths, so it is quick, and it is only a hint at what to try first.

use std::cell::RefCell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use crate::lang::{Item, ItemIdentity};
use crate::learn::evidence::column::ANY;
use crate::learn::evidence::corpus::{EMPTY, Text};
use crate::learn::evidence::maps::{HashMap, HashSet, IndexMap};
use crate::learn::evidence::task::Task;
use crate::tree::{Identity, Node};

const SEPARATORS: [char; 4] = [' ', ',', ';', '|'];

/// The rows that may come from one node.
pub(crate) struct Rows {
    pub all: FixedBitSet,
    /// Those that need no reference to be followed.
    pub direct: FixedBitSet,
    /// The row that it fits best, with its copies. Empty if several different rows fit as well.
    pub best: FixedBitSet,
}

pub(crate) struct Origins<'a, 'c, 't> {
    task: &'a Task<'c, 't>,
    /// The columns whose cells all stand in the documents, each with the bit of its cell 0.
    columns: Vec<(usize, usize)>,
    bits: usize,
    /// The things that have a text as their key.
    things: HashMap<Text, Vec<Node<'t>>>,
    cells: RefCell<HashMap<Identity, Rc<FixedBitSet>>>,
    rows: RefCell<HashMap<ItemIdentity, Rc<Rows>>>,
}

fn fields(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    node.children().filter(|child| child.is_leaf() && !child.is_annotation())
}

/// A key is a field whose values all differ. Of several fields with one text, those that hold lists
/// or are fewer only refer to it.
fn things<'t>(task: &Task<'_, 't>) -> HashMap<Text, Vec<Node<'t>>> {
    let mut by_name: IndexMap<_, Vec<(Text, Node)>> = IndexMap::default();
    for thing in task.corpus.trees.iter().flatten().flat_map(|tree| tree.nodes()) {
        for field in fields(thing) {
            let text = task.corpus.value(field.into());
            by_name.entry((thing.name(), field.name())).or_default().push((text, thing));
        }
    }
    let is_key = |values: &Vec<(Text, Node)>| {
        let texts: HashSet<Text> = values.iter().map(|(text, _)| *text).collect();
        values.len() > 1 && texts.len() == values.len() && !texts.contains(&EMPTY)
    };
    let mut things: HashMap<Text, ((bool, usize), Vec<Node>)> = HashMap::new();
    for values in by_name.into_values().filter(is_key) {
        let has_list = values.iter().any(|(text, _)| task.corpus.text(*text).contains(SEPARATORS));
        let rank = (!has_list, values.len());
        for (text, thing) in values {
            let (best, known) = things.entry(text).or_default();
            if rank > *best {
                (*best, *known) = (rank, Vec::new());
            }
            known.extend((rank == *best).then_some(thing));
        }
    }
    things.into_iter().map(|(text, (_, things))| (text, things)).collect()
}

impl<'a, 'c, 't> Origins<'a, 'c, 't> {
    pub fn new(task: &'a Task<'c, 't>) -> Self {
        let (mut columns, mut bits) = (Vec::new(), 0);
        for (index, column) in task.columns.iter().enumerate() {
            if !column.is_reference && column.readings[0].missing(task.corpus).is_empty() {
                columns.push((index, bits));
                bits += column.readings[0].texts.len();
            }
        }
        let (cells, rows) = Default::default();
        Self { task, columns, bits, things: things(task), cells, rows }
    }

    fn mark(&self, text: Text, cells: &mut FixedBitSet) {
        for &(column, first) in &self.columns {
            let reading = &self.task.columns[column].readings[0];
            if reading.is_cell(text, self.task.corpus) {
                cells.insert(first + reading.cell(text, self.task.corpus) as usize);
            }
        }
    }

    /// The cells among the name of a node and its fields.
    fn cells(&self, node: Node) -> Rc<FixedBitSet> {
        let find = || {
            let mut cells = FixedBitSet::with_capacity(self.bits);
            self.mark(self.task.corpus.name(node.into()), &mut cells);
            fields(node).for_each(|it| self.mark(self.task.corpus.value(it.into()), &mut cells));
            Rc::new(cells)
        };
        self.cells.borrow_mut().entry(node.identity()).or_insert_with(find).clone()
    }

    /// Adds the cells of the things that a value names, whole or as a list, and of their parents.
    fn follow(&self, item: Item, cells: &mut FixedBitSet) {
        let corpus = self.task.corpus;
        let text = item.value().unwrap_or_default();
        let pieces = text.split(SEPARATORS).filter(|piece| piece.len() < text.len());
        let keys =
            pieces.take(20).filter_map(|piece| corpus.known(piece)).chain([corpus.value(item)]);
        let things = keys.filter_map(|key| self.things.get(&key)).flatten();
        for &thing in things.filter(|&&thing| Some(thing) != item.node.parent()) {
            thing
                .parent()
                .into_iter()
                .chain([thing])
                .for_each(|it| cells.union_with(&self.cells(it)));
        }
    }

    pub fn rows(&self, item: Item) -> Rc<Rows> {
        let find = || Rc::new(self.find_rows(item));
        self.rows.borrow_mut().entry(item.identity()).or_insert_with(find).clone()
    }

    fn find_rows(&self, item: Item) -> Rows {
        let task = self.task;
        let none = FixedBitSet::with_capacity(self.bits);
        let (mut above, mut own, mut referred) = (none.clone(), none.clone(), none);
        item.ancestors().for_each(|node| above.union_with(&self.cells(node)));
        self.mark(task.corpus.value(item), &mut own);
        if item.node.is_leaf() {
            self.follow(item, &mut referred);
        }
        for node in item.whole().into_iter().flat_map(|node| node.children().chain([node])) {
            task.corpus.spend(2);
            own.union_with(&self.cells(node));
            fields(node).for_each(|field| self.follow(field.into(), &mut referred));
        }
        referred.union_with(&own);
        task.corpus.spend(10 + task.row_documents.len() / 2);
        let bits = |row: usize| {
            self.columns.iter().filter_map(move |&(column, first)| {
                let cell = task.columns[column].cells[row] as usize;
                (cell != 0 && cell != ANY as usize).then_some(first + cell)
            })
        };
        // A node that adds nothing to what is above it is not what the row is about.
        let gives = |row: usize, own: &FixedBitSet| {
            task.row_documents[row] == item.node.tree().document()
                && bits(row).all(|bit| own[bit] || above[bit])
                && bits(row).any(|bit| own[bit])
        };
        let all: FixedBitSet =
            (0..task.row_documents.len()).filter(|&row| gives(row, &referred)).collect();
        let nearness = |row: usize| {
            (bits(row).filter(|&bit| own[bit] || above[bit]).count(), bits(row).count())
        };
        let most = all.ones().map(nearness).max();
        let mut best: FixedBitSet = all.ones().filter(|&row| Some(nearness(row)) == most).collect();
        if best.ones().zip(best.ones().skip(1)).any(|(row, next)| bits(row).ne(bits(next))) {
            best.clear();
        }
        Rows { direct: all.ones().filter(|&row| gives(row, &own)).collect(), all, best }
    }
}
