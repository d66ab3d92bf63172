//! Random programs that use every construct, over documents with the names `a`, `b` and `c`.
//! A field named `j` holds JSON text.

use fastrand::Rng;

use crate::tree::Format;

pub(crate) fn one_of<T: Copy>(random: &mut Rng, options: &[T]) -> T {
    options[random.usize(..options.len())]
}

struct Writer<'r> {
    random: &'r mut Rng,
    formats: &'r [Format],
    /// Whether each table is distinct.
    tables: Vec<bool>,
    /// How likely the rarer constructs are. Plain programs make failures easy to read.
    richness: f32,
    source: usize,
    variables: usize,
    depth: usize,
    filters: usize,
}

/// The text of a program over sources of these formats.
pub(crate) fn random_program(random: &mut Rng, formats: &[Format]) -> String {
    let richness = one_of(random, &[0.3, 0.6, 1.0]);
    let tables = (0..one_of(random, &[1, 1, 2, 3])).map(|_| random.u8(..4) == 0).collect();
    let (source, variables, depth, filters) = (0, 0, 0, 0);
    Writer { random, formats, tables, richness, source, variables, depth, filters }.program()
}

impl Writer<'_> {
    fn maybe(&mut self, chance: f32) -> bool {
        self.depth < 3 && self.random.f32() < chance * self.richness
    }

    fn pick(&mut self, options: &[&str]) -> String {
        one_of(self.random, options).to_owned()
    }

    fn nested(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        self.depth += 1;
        let text = write(self);
        self.depth -= 1;
        text
    }

    fn program(mut self) -> String {
        let mut text = "sawmill 1\nnamespace n = \"urn:n\"\n".to_owned();
        for (index, format) in self.formats.iter().enumerate() {
            text += &format!("source s{index} {}\n", format.name());
            text += if self.maybe(0.2) { "  nulls \"2\", \"\"\n" } else { "" };
            text += if self.maybe(0.2) { "  ignore /*/b\n  ignore //c\n" } else { "" };
        }
        for (index, is_distinct) in self.tables.clone().into_iter().enumerate() {
            let (hides, extra) = (self.maybe(0.3), self.random.usize(..2) + usize::from(index > 0));
            let count = 1 + usize::from(self.maybe(0.25));
            let branches: Vec<String> = (0..count).map(|_| self.branch(hides, extra)).collect();
            let distinct = if is_distinct { " distinct" } else { "" };
            text += &format!("table t{index}{distinct}\n{}", branches.join("  union\n"));
        }
        text
    }

    fn branch(&mut self, hides: bool, extra: usize) -> String {
        (self.source, self.variables) = (self.random.usize(..self.formats.len()), 0);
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
        if self.maybe(0.3) {
            text += &format!("  where {}\n", self.condition());
        }
        text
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
            0 if !self.tables[table] => {
                let climb = self.pick(&["", "", "/..", "/../..", "/ancestor(*)[last]"]);
                let node = if self.maybe(0.4) { self.path() } else { self.variable() + &climb };
                format!("key of t{table}({node})")
            }
            1 => format!("key of t{table}(c0 = {})", self.value()),
            _ => self.value(),
        }
    }

    fn variable(&mut self) -> String {
        format!("v{}", self.random.usize(..self.variables))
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
            _ => return self.step_down(),
        };
        step + &self.narrowing(0.1)
    }

    fn path(&mut self) -> String {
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
        let key = self.pick(&keys);
        let probe = if self.random.bool() { key.clone() } else { self.pick(&keys) };
        let (key, probe) = (key.replace('#', "."), probe.replace('#', &self.variable()));
        self.filters += 1;
        let more = self.maybe(0.3).then(|| format!(" and ({})", self.nested(Self::condition)));
        self.filters -= 1;
        format!("{side}[{key} = {probe}{}]", more.unwrap_or_default())
    }

    fn value(&mut self) -> String {
        if self.maybe(0.2) {
            return self.nested(Self::computed);
        }
        let forms = match self.random.u8(..10) {
            0..5 => &["#"][..],
            5 => &["json(#)", "spaced_json(#)", "xml(#)", "inner_xml(#)", "own_text(#)"],
            6 => &["position(#)", "position(#)", "position(#, *)", "position(#, (a|b))"],
            _ => &["name(#)", "count(#)", "join(#, \"|\")"],
        };
        self.pick(forms).replace('#', &self.path())
    }

    fn computed(&mut self) -> String {
        let form = self.pick(&[
            "concat(#, \"-\", #)",
            "coalesce(#, #, null)",
            "(if ? then # else #)",
            "(# + 1)",
            "(# - 2)",
            "part(#, \",\", -1)",
            "substring(#, 1, 2)",
            "upper(trim(#))",
            "lower(without_prefix(without_suffix(#, \"y\"), \"x\"))",
        ]);
        let fill = |letter| match letter {
            '#' => self.value(),
            '?' => self.condition(),
            other => other.to_string(),
        };
        form.chars().map(fill).collect()
    }

    fn condition(&mut self) -> String {
        if self.maybe(0.25) {
            let [left, right] = [(); 2].map(|()| self.nested(Self::condition));
            return match self.random.u8(..3) {
                0 => format!("not {left}"),
                1 => format!("({left} and {right})"),
                _ => format!("({left} or {right})"),
            };
        }
        let sign =
            self.pick(&["=", "=", "=", "!=", "!=", "<", ">=", "starts with", "contains", "<="]);
        match self.random.u8(..8) {
            0 | 1 => format!("exists({})", self.path()),
            2 => format!("{} is {}", self.path(), self.path()),
            3..6 => format!("{} {sign} {}", self.value(), self.pick(&["1", "2", "\"a\"", "\"x\""])),
            _ => format!("{} {sign} {}", self.value(), self.value()),
        }
    }
}
