//! `dblp.xml`, in ISO-8859-1, and the `dblp.dtd` that declares its entities.

use std::fmt::{self, Display, Formatter};
use std::{fs, io};

use crate::Request;
use crate::counts::{Counts, Pool};
use crate::invent::{Dice, MONTHS, Name, person, scramble};
use crate::output::Output;

const TABLES: &str = "publication person venue publisher school authorship editorship \
    publication_school electronic_edition url isbn note crossref citation";
const BYTES_PER_RECORD: u64 = 375;
/// Records come in runs of this length. The last of each is the proceedings for the papers in it.
const RUN: u64 = 40;
/// Records of the rare kinds have fixed places in a cycle, so that a small sample has them all.
const CYCLE: u64 = 4 * RUN;
const BOOK_PLACE: u64 = 10;
const ENTITIES: [(char, &str); 5] =
    [('á', "aacute"), ('ï', "iuml"), ('ö', "ouml"), ('ø', "oslash"), ('ü', "uuml")];

#[rustfmt::skip]
const TITLE_WORDS: &[&str] = &[
    "for", "of", "and", "in", "with", "Learning", "Networks", "Data", "Systems", "Efficient",
    "Analysis", "Graphs", "Distributed", "Queries", "Adaptive", "Models", "Streams", "Trees",
    "Parallel", "Synthesis", "Bounds", "Robust", "Verification", "Indexing", "Sparse", "Protocols",
    "Scheduling", "Approximate", "Semantics", "Caches", "Naïve", "Gödel", "Bézier", "λ-Terms",
];
const TITLE_MARKUP: &[&str] = &[
    " in <i>k</i> Rounds",
    " in O(n<sup>2</sup>) Time",
    " under L<sub><i>p</i></sub> Norms",
    " with <tt>goto</tt> &amp; Friends",
];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Article,
    Inproceedings,
    Proceedings,
    Book,
    Incollection,
    PhdThesis,
    MastersThesis,
    Www,
}

impl Kind {
    fn of(index: u64) -> Self {
        match (index % CYCLE, scramble(index) % 10) {
            (place, _) if place % RUN == RUN - 1 => Self::Proceedings,
            (BOOK_PLACE, _) => Self::Book,
            (11..=13, _) => Self::Incollection,
            (20 | 60, _) => Self::PhdThesis,
            (30, _) => Self::MastersThesis,
            (_, 0..=3) => Self::Inproceedings,
            (_, 4..=6) => Self::Article,
            _ => Self::Www,
        }
    }

    fn tag_and_key_prefix(self) -> (&'static str, &'static str) {
        match self {
            Self::Article => ("article", "journals"),
            Self::Inproceedings => ("inproceedings", "conf"),
            Self::Proceedings => ("proceedings", "conf"),
            Self::Book => ("book", "books"),
            Self::Incollection => ("incollection", "books"),
            Self::PhdThesis => ("phdthesis", "phd"),
            Self::MastersThesis => ("mastersthesis", "ms"),
            Self::Www => ("www", "homepages"),
        }
    }
}

/// The key of the record with this index.
struct Key(u64);

impl Display for Key {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (_, prefix) = Kind::of(self.0).tag_and_key_prefix();
        write!(f, "{prefix}/s{}/R{}", self.0 / RUN, self.0)
    }
}

/// Uses every way that dblp has: named entities, plain bytes (é) and character references.
fn encode_latin1(mut text: &str, bytes: &mut Vec<u8>) {
    while let Some(at) = text.bytes().position(|byte| !byte.is_ascii()) {
        let (ascii, rest) = text.split_at(at);
        let letter = rest.chars().next().expect("a letter starts here");
        bytes.extend_from_slice(ascii.as_bytes());
        match (ENTITIES.iter().find(|(known, _)| *known == letter), u8::try_from(letter)) {
            (Some((_, name)), _) => {
                bytes.extend([b"&", name.as_bytes(), b";"].into_iter().flatten())
            }
            (None, Ok(byte)) => bytes.push(byte),
            (None, Err(_)) => bytes.extend(format!("&#{};", u32::from(letter)).bytes()),
        }
        text = &rest[letter.len_utf8()..];
    }
    bytes.extend_from_slice(text.as_bytes());
}

pub fn generate(request: &Request) -> io::Result<Counts> {
    let dtd = ENTITIES.map(|(letter, name)| format!("<!ENTITY {name} \"&#{};\">\n", letter as u32));
    fs::write(request.out.join("dblp.dtd"), dtd.concat())?;

    let expected_records = request.bytes / BYTES_PER_RECORD + 1;
    let mut dblp = Dblp {
        dice: Dice::new(request.seed),
        counts: Counts::new(TABLES),
        expected_records,
        people: Pool::new(expected_records / 2 + 20),
        journals: Pool::new(expected_records / 2000 + 8),
        conferences: Pool::new(expected_records / 400 + 8),
        publishers: Pool::new(expected_records / 4000 + 4),
        schools: Pool::new(expected_records / 2000 + 4),
    };
    let mut out = Output::encoded(&request.out.join("dblp.xml"), encode_latin1)?;
    out.push("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n");
    out.push("<!DOCTYPE dblp SYSTEM \"dblp.dtd\">\n<dblp>\n");
    let records = out.fill(request.bytes, |out, index| dblp.record(out, index))?;
    out.push("</dblp>");
    out.end_record()?;
    out.finish()?;

    let mut counts = dblp.counts;
    counts.add("publication", records);
    counts.add("person", dblp.people.distinct());
    counts.add("venue", dblp.journals.distinct() + dblp.conferences.distinct());
    counts.add("publisher", dblp.publishers.distinct());
    counts.add("school", dblp.schools.distinct());
    Ok(counts)
}

struct Dblp {
    dice: Dice,
    counts: Counts,
    expected_records: u64,
    people: Pool,
    journals: Pool,
    conferences: Pool,
    publishers: Pool,
    schools: Pool,
}

impl Dblp {
    fn record(&mut self, out: &mut Output, index: u64) {
        let kind = Kind::of(index);
        let (tag, _) = kind.tag_and_key_prefix();
        let modified = self.dice.date(2002..=2024);
        write!(out, "<{tag} mdate=\"{modified}\" key=\"{}\"", Key(index));
        out.push(if self.dice.percent(6) { " publtype=\"informal\">\n" } else { ">\n" });
        match kind {
            Kind::Article => self.article(out, index),
            Kind::Inproceedings => self.paper_in(out, index, index / RUN * RUN + RUN - 1),
            Kind::Incollection => {
                self.paper_in(out, index, index / CYCLE * CYCLE + BOOK_PLACE);
                writeln!(out, "<chapter>{}</chapter>", self.dice.within(1..=30));
            }
            Kind::Proceedings | Kind::Book => self.volume(out, index, kind),
            Kind::PhdThesis | Kind::MastersThesis => self.thesis(out, index),
            Kind::Www => self.home_page(out, index),
        }
        write!(out, "</{tag}>");
    }

    fn article(&mut self, out: &mut Output, index: u64) {
        self.paper(out, index);
        let journal = Name(self.journals.draw(&mut self.dice));
        writeln!(out, "<journal>J. {journal} Comput.</journal>");
        writeln!(out, "<volume>{}</volume>", 1 + self.dice.skewed(120));
        if self.dice.percent(75) {
            writeln!(out, "<number>{}</number>", self.dice.within(1..=12));
        }
        if self.dice.percent(4) {
            writeln!(out, "<month>{}</month>", self.dice.pick(&MONTHS));
        }
    }

    fn paper_in(&mut self, out: &mut Output, index: u64, container: u64) {
        self.paper(out, index);
        self.booktitle(out, container);
        let crossrefs = u64::from(self.dice.percent(97));
        if crossrefs > 0 && self.dice.percent(2) {
            writeln!(out, "<crossref>conf/lost/{container}</crossref>");
        } else if crossrefs > 0 {
            writeln!(out, "<crossref>{}</crossref>", Key(container));
        }
        self.counts.add("crossref", crossrefs);
    }

    /// The fields that papers have wherever they appear.
    fn paper(&mut self, out: &mut Output, index: u64) {
        let authors = self.dice.sometimes(99, 4) + self.dice.amount(1);
        self.people(out, "author", "authorship", authors);
        self.title_and_year(out);
        if self.dice.percent(88) {
            let first = 1 + self.dice.skewed(900);
            writeln!(out, "<pages>{first}-{}</pages>", first + self.dice.within(1..=24));
        }
        self.links(out, index);
        let citations = self.dice.sometimes(3, 40);
        for place in 0..citations {
            // Any record may be cited, a later one too. Those past the end dangle.
            let cited = Key(self.dice.below(self.expected_records + self.expected_records / 20));
            match self.dice.below(10) {
                0..=2 => out.push("<cite>...</cite>\n"),
                3..=5 => writeln!(out, "<cite label=\"Ref{place}\">{cited}</cite>"),
                _ => writeln!(out, "<cite>{cited}</cite>"),
            }
        }
        self.counts.add("citation", citations);
    }

    fn volume(&mut self, out: &mut Output, index: u64, kind: Kind) {
        let people = self.dice.within(1..=4);
        if kind == Kind::Book && self.dice.percent(70) {
            self.people(out, "author", "authorship", people);
        } else {
            self.people(out, "editor", "editorship", people);
        }
        self.title_and_year(out);
        self.booktitle(out, index);
        let publisher = Name(self.publishers.draw(&mut self.dice));
        writeln!(out, "<publisher>{publisher} &amp; Sons</publisher>");
        if self.dice.percent(50) {
            let (series, volume) = (self.dice.skewed(60), self.dice.within(1..=9000));
            writeln!(
                out,
                "<series href=\"db/series/{series}.html\">{} Notes</series>",
                Name(series)
            );
            writeln!(out, "<volume>{volume}</volume>");
        }
        let isbns = self.dice.sometimes(85, 2);
        for _ in 0..isbns {
            let (item, check) = (self.dice.within(10_000..=99_999), self.dice.below(10));
            writeln!(out, "<isbn>978-0-555-{item}-{check}</isbn>");
        }
        self.counts.add("isbn", isbns);
        self.links(out, index);
    }

    fn thesis(&mut self, out: &mut Output, index: u64) {
        self.people(out, "author", "authorship", 1);
        self.title_and_year(out);
        let schools = 1 + u64::from(self.dice.percent(5));
        for _ in 0..schools {
            let school = Name(self.schools.draw(&mut self.dice));
            writeln!(out, "<school>University of {school}</school>");
        }
        self.counts.add("publication_school", schools);
        self.links(out, index);
    }

    fn home_page(&mut self, out: &mut Output, index: u64) {
        let names = 1 + u64::from(self.dice.percent(4));
        self.people(out, "author", "authorship", names);
        out.push("<title>Home Page</title>\n");
        let (urls, notes) = (self.dice.sometimes(12, 4), self.dice.sometimes(10, 3));
        for site in 0..urls {
            writeln!(out, "<url>https://site{site}.example.org/~{index}</url>");
        }
        for _ in 0..notes {
            let kind = self.dice.pick(&[" type=\"affiliation\"", ""]);
            writeln!(out, "<note{kind}>{} Institute</note>", Name(self.dice.skewed(9000)));
        }
        self.counts.add("url", urls);
        self.counts.add("note", notes);
    }

    fn people(&mut self, out: &mut Output, tag: &str, table: &str, length: u64) {
        for _ in 0..length {
            let number = self.people.draw(&mut self.dice);
            let (given, family) = person(number);
            write!(out, "<{tag}");
            if scramble(number).is_multiple_of(7) {
                let (high, low) = (number / 10_000, number % 10_000);
                write!(out, " orcid=\"0000-0009-{high:04}-{low:04}\"");
            }
            writeln!(out, ">{given} {family}</{tag}>");
        }
        self.counts.add(table, length);
    }

    fn title_and_year(&mut self, out: &mut Output) {
        write!(out, "<title>{}: ", Name(self.dice.below(200_000)));
        let length = self.dice.within(4..=12);
        self.dice.words(out, length, TITLE_WORDS);
        if self.dice.percent(5) {
            out.push(self.dice.pick(TITLE_MARKUP));
        }
        writeln!(out, ".</title>\n<year>{}</year>", 2024 - self.dice.skewed(55));
    }

    fn booktitle(&mut self, out: &mut Output, container: u64) {
        let venue = Name(self.conferences.take(scramble(container)));
        writeln!(out, "<booktitle>{venue} Symposium</booktitle>");
    }

    fn links(&mut self, out: &mut Output, index: u64) {
        let editions = self.dice.sometimes(92, 2);
        for edition in 0..editions {
            let access = if self.dice.percent(15) { " type=\"oa\"" } else { "" };
            writeln!(out, "<ee{access}>https://doi.example.org/10.555{edition}/{index}</ee>");
        }
        writeln!(out, "<url>db/s{}.html#R{index}</url>", index / RUN);
        self.counts.add("electronic_edition", editions);
        self.counts.add("url", 1);
    }
}
