//! Random programs that use every construct, over documents with the names `a`, `b` and `c`.
//! A field named `j` holds JSON text, and one named `x` holds XML.

use fastrand::Rng;

use crate::lang::Function;
use crate::tree::Format;

pub(crate) fn one_of<T: Copy>(random: &mut Rng, options: &[T]) -> T {
    options[random.usize(..options.len())]
}

pub(super) struct Writer<'r> {
    pub random: &'r mut Rng,
    formats: &'r [Format],
    pub version: u32,
    /// A function to call in many places.
    pub featured: Option<Function>,
    tables: Vec<Outline>,
    /// How likely the rarer constructs are. Plain programs make failures easy to read.
    richness: f32,
    source: usize,
    /// How many variables of loops, named values and variables of lists there are here.
    pub variables: usize,
    pub named: usize,
    pub locals: usize,
    pub depth: usize,
    pub filters: usize,
    pub must_not_fail: bool,
}

/// What other tables must know of a table.
#[derive(Clone)]
struct Outline {
    /// How many columns it has after `id` and `c0`.
    extra: usize,
    distinct: String,
    is_found_by_c0: bool,
}

/// The text of a program over sources of these formats.
pub(crate) fn random_program(random: &mut Rng, formats: &[Format]) -> String {
    program_featuring(random, formats, None)
}

/// The same, with many calls of a function if one is given.
pub(crate) fn program_featuring(
    random: &mut Rng,
    formats: &[Format],
    featured: Option<Function>,
) -> String {
    let richness = one_of(random, &[0.3, 0.6, 1.0]);
    let version = one_of(random, &[1, 2, 2]).max(featured.map_or(1, |it| it.since));
    let count = one_of(random, &[1, 1, 2, 3]);
    let tables = (0..count).map(|index| outline(random, index, version)).collect();
    let writer = Writer {
        random,
        formats,
        version,
        featured,
        tables,
        richness,
        source: 0,
        variables: 0,
        named: 0,
        locals: 0,
        depth: 0,
        filters: 0,
        must_not_fail: false,
    };
    writer.program()
}

fn outline(random: &mut Rng, index: usize, version: u32) -> Outline {
    let extra = random.usize(..2) + usize::from(index > 0);
    let on = one_of(random, &["c0", "c0", "c1", "c1, c0"][..if extra == 0 { 1 } else { 4 }]);
    let winner = one_of(random, &["", " first", " last", " last"]);
    let distinct = match random.u8(..6) {
        0 => " distinct".to_owned(),
        1 | 2 if version > 1 => format!(" distinct on ({on}){winner}"),
        _ => String::new(),
    };
    Outline { extra, is_found_by_c0: on == "c0" || !distinct.ends_with("last"), distinct }
}

impl Writer<'_> {
    pub fn maybe(&mut self, chance: f32) -> bool {
        self.depth < 3 && self.random.f32() < chance * self.richness
    }

    pub fn pick(&mut self, options: &[&str]) -> String {
        one_of(self.random, options).to_owned()
    }

    pub fn nested(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        self.depth += 1;
        let text = write(self);
        self.depth -= 1;
        text
    }

    fn program(mut self) -> String {
        let mut text = format!("sawmill {}\nnamespace n = \"urn:n\"\n", self.version);
        for (index, format) in self.formats.iter().enumerate() {
            text += &format!("source s{index} {}\n", format.name());
            text += if self.maybe(0.2) { "  nulls \"2\", \"\"\n" } else { "" };
            text += if self.maybe(0.2) { "  ignore /*/b\n  ignore //c\n" } else { "" };
            text +=
                if self.version > 1 && self.maybe(0.1) { "  ignore /*/a/words()\n" } else { "" };
        }
        for (index, Outline { extra, distinct, .. }) in self.tables.clone().into_iter().enumerate()
        {
            let hides = self.maybe(0.3);
            let count = 1 + usize::from(self.maybe(0.25));
            let branches: Vec<String> = (0..count).map(|_| self.branch(hides, extra)).collect();
            text += &format!("table t{index}{distinct}\n{}", branches.join("  union\n"));
        }
        text
    }

    fn branch(&mut self, hides: bool, extra: usize) -> String {
        (self.source, self.variables) = (self.random.usize(..self.formats.len()), 0);
        self.named = 0;
        let mut text = if self.maybe(0.15) { self.product() } else { self.loops() };
        let hidden = if hides { "hidden " } else { "" };
        text += &format!("  select id = key\n    {hidden}c0 = {}\n", self.value());
        for column in 1..=extra {
            text += &format!("    c{column} = {}\n", self.cell());
        }
        text
    }

    fn loops(&mut self) -> String {
        let top = self.pick(&["/*", "/*", "/*", "/*/*", "//a"]);
        let mut path = format!("s{}:{top}", self.source);
        for _ in 0..self.random.usize(..3) {
            path += &self.step_down();
        }
        let mut text = format!("  for v0 in {path}\n");
        self.variables = 1;
        text += &self.named_value();
        while self.variables < 3 && self.maybe(0.55) {
            let (next, last) = (self.variables, self.variables - 1);
            text += &match self.random.u8(..6) {
                0 | 1 => format!("  for v{next} in v{last}{}\n", self.step_down()),
                2 | 3 => format!("  for v{next} in {}\n", self.path()),
                4 => format!("  for v{next} in {} optional\n", self.path()),
                _ => format!("  let v{next} = {}\n", self.path()),
            };
            self.variables += 1;
        }
        text += &self.named_value();
        if self.maybe(0.3) {
            text += &format!("  where {}\n", self.condition());
        }
        text
    }

    /// It may come to be used in a filter.
    fn named_value(&mut self) -> String {
        if self.version == 1 || !self.maybe(0.3) {
            return String::new();
        }
        self.must_not_fail = true;
        let value = self.nested(Self::computed);
        (self.must_not_fail, self.named) = (false, self.named + 1);
        format!("  let n{} = {value}\n", self.named - 1)
    }

    /// Columns from the root, tied by the identity of their ancestors, as in the paper.
    fn product(&mut self) -> String {
        let shared = self.pick(&["/*", "/*/*", "/*/a", "//a", "/*//*", "/*/*/*"]);
        let [first, second] = [(); 2].map(|()| format!("{shared}{}", self.step_down()));
        let [left, right] = [(); 2].map(|()| self.pick(&["/..", "/..", "/..", "/../..", ""]));
        self.variables = 2;
        let source = self.source;
        format!("  for v0 in s{source}:{first}\n  for v1 in {second}\n")
            + &format!("  where v0{left} is v1{right}\n")
    }

    fn cell(&mut self) -> String {
        let table = self.random.usize(..self.tables.len());
        match self.random.u8(..4) {
            0 if self.tables[table].distinct.is_empty() => {
                let climb = self.pick(&["", "", "/..", "/../..", "/ancestor(*)[last]"]);
                let node = if self.maybe(0.4) { self.path() } else { self.variable() + &climb };
                format!("key of t{table}({node})")
            }
            1 if self.tables[table].is_found_by_c0 => {
                format!("key of t{table}(c0 = {})", self.value())
            }
            _ => self.value(),
        }
    }

    pub fn variable(&mut self) -> String {
        match self.locals > 0 && (self.variables == 0 || self.random.u8(..4) > 0) {
            true => format!("e{}", self.random.usize(..self.locals)),
            false => format!("v{}", self.random.usize(..self.variables)),
        }
    }

    fn test(&mut self) -> String {
        match self.maybe(0.2) {
            true => self.pick(&["@a", "@b", "@*", "c", "n:a", "\"odd name\""]),
            false => self.pick(&["a", "a", "b", "*", "*", "(a|b)"]),
        }
    }

    fn narrowing(&mut self, filter_chance: f32) -> String {
        let mut text = String::new();
        if self.maybe(filter_chance) {
            self.filters += 1;
            text = format!("[{}]", self.nested(Self::condition));
            self.filters -= 1;
        }
        if self.maybe(0.15) { text + &self.pick(&["[1]", "[1]", "[2]", "[last]"]) } else { text }
    }

    fn step_down(&mut self) -> String {
        let step = match self.random.u8(..10) {
            0 => format!("//{}", self.test()),
            1 => "/keys()".to_owned(),
            _ => format!("/{}", self.test()),
        };
        step + &self.narrowing(0.15)
    }

    fn step(&mut self) -> String {
        let step = match self.random.u8(..20) {
            0..3 => "/..".to_owned(),
            3 => format!("/ancestor({})", self.test()),
            4 => format!("/preceding({})", self.test()),
            5 => format!("/following({})", self.test()),
            6 => self.pick(&["/values()", "/keys()/values()"]),
            7 => self.pick(&["/split(\",\")", "/words()", "/split_any(\", \")"]),
            8 => self.pick(&["/j/json()", "/j/json()", "/@j/json()"]),
            9 | 10 if self.version > 1 => self.pick(&["/x/xml()", "//x/xml()", "/@x/xml()"]),
            _ => return self.step_down(),
        };
        step + &self.narrowing(0.1)
    }

    pub fn path(&mut self) -> String {
        let mut path = match self.random.u8(..10) {
            0..7 if self.filters > 0 => ".".to_owned(),
            _ if self.variables > 0 && self.maybe(0.25) => self.join(),
            _ if self.variables == 0 || self.maybe(0.15) => self.top(),
            _ => self.variable(),
        };
        for _ in 0..one_of(self.random, &[0, 0, 1, 1, 1, 2, 3]) {
            path += &self.step();
        }
        path
    }

    fn top(&mut self) -> String {
        let source = format!("s{}:", self.random.usize(..self.formats.len()));
        self.pick(&["", &source]) + &self.pick(&["/*", "/*/*", "/*/a", "//b"])
    }

    fn join(&mut self) -> String {
        let near = self.variable() + &self.pick(&["/../*", "/*", "/../../*/*"]);
        let side = if self.random.u8(..3) == 0 { near } else { self.top() };
        let keys = ["#", "#/a", "#/*", "#/@a", "name(#)", "position(#)", "count(#/*)", "#/../b"];
        let key = match self.version > 1 && self.maybe(0.2) {
            true => self.pick(&["try(# * 2)", "file_name(#)", "untrimmed(#)", "list(#/*)"]),
            false => self.pick(&keys),
        };
        let probe = if self.random.bool() { key.clone() } else { self.pick(&keys) };
        let (key, probe) = (key.replace('#', "."), probe.replace('#', &self.variable()));
        self.filters += 1;
        let more = self.maybe(0.3).then(|| format!(" and ({})", self.nested(Self::condition)));
        self.filters -= 1;
        format!("{side}[{key} = {probe}{}]", more.unwrap_or_default())
    }
}
