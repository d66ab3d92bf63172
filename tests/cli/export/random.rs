//! Random documents and programs over a few names and values, so that paths and joins often hit.

use fastrand::Rng;

use super::calls::calls;

const NAMES: &[&str] = &["a", "b", "c"];
const TEXTS: &[&str] = &[
    "1",
    "2",
    "1.0",
    "-3e1",
    "x",
    " x ",
    "x y",
    "",
    "n/a",
    "2, x,,1",
    "Éß😀",
    "\u{ff5e}",
    "9223372036854775807",
];

pub struct Random {
    pub rng: Rng,
    pub is_xml: bool,
}

impl Random {
    fn one(&mut self, options: &[&'static str]) -> &'static str {
        options[self.rng.usize(..options.len())]
    }

    fn some(
        &mut self,
        count: std::ops::Range<usize>,
        each: impl Fn(&mut Self) -> String,
    ) -> Vec<String> {
        (0..self.rng.usize(count)).map(|_| each(self)).collect()
    }

    pub fn document(&mut self) -> String {
        match self.is_xml {
            true => format!(
                "<r xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>{}</r>",
                self.some(35..40, |random| random.element(3)).join("\n")
            ),
            false => self.some(35..40, |random| random.object(3)).join("\n"),
        }
    }

    fn element(&mut self, depth: usize) -> String {
        let name = self.one(NAMES);
        let attributes = match self.rng.u8(..8) {
            0 => " xsi:nil='true'".to_owned(),
            1..4 => format!(" k=\"{}\"", self.one(TEXTS)),
            4 => format!(" m='{}'  k='{}'", self.one(TEXTS), self.one(TEXTS)),
            _ => String::new(),
        };
        let children = self.some(0..depth + 1, |random| random.element(depth - 1)).concat();
        format!("<{name}{attributes}>{}{children}</{name}>", self.one(TEXTS))
    }

    fn object(&mut self, depth: usize) -> String {
        let member = |random: &mut Self| format!("{:?}: {}", random.one(NAMES), random.json(depth));
        format!("{{{}}}", self.some(0..5, member).join(", "))
    }

    fn json(&mut self, depth: usize) -> String {
        match self.rng.u8(..if depth == 0 { 3 } else { 7 }) {
            0 => self.one(&["1", "2", "1.0", "-3e1", "true", "null", "[]"]).to_owned(),
            1 | 2 => format!("\"{}\"", self.one(TEXTS)),
            3 | 4 => self.object(depth - 1),
            _ => format!("[{}]", self.some(1..4, |random| random.json(depth - 1)).join(",")),
        }
    }

    pub fn program(&mut self, tables: usize) -> String {
        let format = if self.is_xml { "xml" } else { "json" };
        let tables: String = (0..tables).map(|index| self.table(index)).collect();
        format!("sawmill 2\nsource input {format}\n  nulls \"n/a\"\n{tables}")
    }

    fn table(&mut self, index: usize) -> String {
        let distinct = match index % 3 {
            2 => self.one(&[" distinct", " distinct on (v, p)", " distinct on (u) last"]),
            _ => "",
        };
        let branches = self.some(1..3, |random| random.branch(index));
        format!("table t{index}{distinct}\n{}", branches.join("  union\n"))
    }

    fn root(&mut self) -> String {
        let top = if self.is_xml { "/r" } else { "" };
        format!("{top}{}", self.one(&["/*", "/*", "/*/a", "//b", "/*/*", "/*//c", "//a/b"]))
    }

    fn branch(&mut self, table: usize) -> String {
        let mut text = format!("  for x in {}\n", self.root());
        let starts = &["x", "y"];
        text += &match self.rng.u8(..6) {
            0 => format!("  let y = {}\n", self.path(&["x"], 1)),
            1 => format!("  for y in x{} optional\n", self.step(&["x"], 1)),
            2 => format!("  for y in {}\n  where {}\n", self.root(), self.equality("y", &["x"])),
            3 => format!("  for y in x/*\n  where {}\n", self.condition(starts, 1)),
            _ => format!("  for y in x{}\n", self.step(&["x"], 1)),
        };
        text += "  select\n    id = key\n";
        for column in ["u", "v", "w"] {
            text += &format!("    {column} = {}\n", self.value(starts, 2));
        }
        let parent = self.rng.usize(..=table);
        text + &match self.rng.u8(..4) {
            0 if parent % 3 != 2 => format!("    p = key of t{parent}({})\n", self.path(starts, 0)),
            1 => format!("    p = key of t{parent}(u = {})\n", self.value(starts, 0)),
            _ => format!("    p = {}\n", self.value(starts, 2)),
        }
    }

    fn test(&mut self) -> &'static str {
        let attribute = if self.is_xml { self.one(&["@k", "@*"]) } else { "*" };
        self.one(&["a", "b", "c", "*", "*", "(a|b)", attribute])
    }

    fn step(&mut self, starts: &[&'static str], depth: usize) -> String {
        let axis = match self.rng.u8(..14) {
            0 | 1 => "..".to_owned(),
            2 => format!("/{}", self.test()),
            3 | 4 => {
                format!("{}({})", self.one(&["ancestor", "preceding", "following"]), self.test())
            }
            5 => self.one(&["keys()", "values()", "keys()/values()"]).to_owned(),
            6 => self
                .one(&["words()", "split(\",\")", "split(\", \")", "split_any(\" ,\")"])
                .to_owned(),
            _ => self.test().to_owned(),
        };
        let variables: Vec<_> = starts.iter().copied().filter(|start| *start != ".").collect();
        let filter = match self.rng.u8(..6) {
            0 if depth > 0 => format!("[{}]", self.equality(".", &variables)),
            1 if depth > 0 => {
                format!("[{}]", self.condition(&[&variables[..], &[".", "."]].concat(), 0))
            }
            _ => String::new(),
        };
        format!("/{axis}{filter}{}", self.one(&["", "", "", "", "", "", "[1]", "[2]", "[last]"]))
    }

    fn path(&mut self, starts: &[&'static str], depth: usize) -> String {
        let start = match self.rng.u8(..10) {
            0 => self.root(),
            1 => format!("{}/..", self.one(starts)),
            _ => self.one(starts).to_owned(),
        };
        start + &self.some(0..3, |random| random.step(starts, depth)).concat()
    }

    fn equality(&mut self, own: &str, starts: &[&'static str]) -> String {
        let each = |random: &mut Self| {
            format!("{own}/{} = {}/{}", random.test(), random.one(starts), random.test())
        };
        self.some(1..3, each).join(" and ")
    }

    fn value(&mut self, starts: &[&'static str], depth: usize) -> String {
        let path = self.path(starts, depth);
        let inner = |random: &mut Self| random.value(starts, depth - 1);
        match self.rng.u8(..if depth == 0 { 8 } else { 20 }) {
            0 => format!("{}({path})", self.one(&["name", "position", "count", "own_text"])),
            1 => format!("{}({path})", self.one(&["json", "spaced_json", "xml", "inner_xml"])),
            2 => format!("position({path}, {})", self.test()),
            3 => format!("join({path}, \"|\")"),
            4 => format!("\"{}\"", self.one(TEXTS)),
            5..8 => path,
            8 => format!("{}({})", self.one(&["lower", "upper", "trim"]), inner(self)),
            9 => format!("part({}, \",\", {})", inner(self), self.one(&["1", "2, -1", "-2"])),
            10 => format!("substring({}, {})", inner(self), self.one(&["1, 1", "2, -1", "-9, -2"])),
            11 => format!("without_{}({}, \"x\")", self.one(&["prefix", "suffix"]), inner(self)),
            12 => format!(
                "{}({})",
                self.one(&["concat", "coalesce"]),
                self.some(2..6, inner).join(", ")
            ),
            13 => format!("add_integer({path}, {})", self.one(&["1", "-2"])),
            14..17 => self.call(starts, depth),
            17 | 18 => self.fold(&path, starts, depth),
            _ => format!("(if {} then {} else null)", self.condition(starts, 1), inner(self)),
        }
    }

    /// One from calls.txt, with random values in the place of its fields.
    fn call(&mut self, starts: &[&'static str], depth: usize) -> String {
        let fields = regex::Regex::new(r"x/(text|other|left|right)([^/])").unwrap();
        let takes_values = |call: &&str| {
            let reads_nodes =
                ["position(", "own_text(", "untrimmed(", "xml(", "inner_xml(", "file_"];
            !fields.replace_all(call, "").contains("x/")
                && fields.is_match(call)
                && !reads_nodes.iter().any(|name| call.starts_with(name))
        };
        let options = Vec::from_iter(calls().map(|(call, _)| call).filter(takes_values));
        let call = format!("try({})", self.one(&options));
        let value =
            |found: &regex::Captures| format!("({}){}", self.value(starts, depth - 1), &found[2]);
        fields.replace_all(&call, value).into_owned()
    }

    fn fold(&mut self, path: &str, starts: &[&'static str], depth: usize) -> String {
        let local = ["", "inner", "outer"][depth];
        let starts = [starts, &[local, local, local]].concat();
        let value = self.value(&starts, depth - 1);
        let order = match self.one(&["", "ascending", "descending"]) {
            "" => String::new(),
            direction => format!(" order by {} {direction}", self.value(&starts, 0)),
        };
        let function = self.one(&["list", "list", "list", "sum", "min", "max"]);
        format!("try({function}({value} for {local} in {path}{order}))")
    }

    fn condition(&mut self, starts: &[&'static str], depth: usize) -> String {
        let inner = |random: &mut Self| random.condition(starts, depth - 1);
        match self.rng.u8(..if depth == 0 { 6 } else { 8 }) {
            0 => format!("exists({})", self.path(starts, depth)),
            1 => format!("{} is {}", self.path(starts, 0), self.path(starts, 0)),
            2..6 => {
                let signs =
                    ["=", "=", "!=", "<", "<=", ">", ">=", "starts with", "ends with", "contains"];
                format!("{} {} {}", self.path(starts, 0), self.one(&signs), self.value(starts, 0))
            }
            6 => format!("not {}", inner(self)),
            _ => format!("({} {} {})", inner(self), self.one(&["and", "or"]), inner(self)),
        }
    }
}
