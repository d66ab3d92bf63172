//! `titles.jsonl` and `names.jsonl`, shaped as imdb2json writes them.

use std::fmt::{self, Display, Formatter};
use std::io;

use crate::Request;
use crate::counts::{Counts, Pool};
use crate::invent::{Dice, MONTHS, Name, person, scramble};
use crate::output::{Output, json_lines};

const TABLES: &str = "title genre keyword country language company title_genre title_keyword \
    title_country title_language title_company title_release title_link person person_alias \
    credit credit_rank";
const BYTES_PER_TITLE: u64 = 460;
/// Titles come in runs of this length: a series, its episodes, then films.
const RUN: u64 = 16;

#[rustfmt::skip]
const GENRES: &[&str] = &[
    "Drama", "Comedy", "Short", "Documentary", "Action", "Romance", "Thriller", "Animation",
    "Family", "Crime", "Horror", "Music", "Adventure", "Fantasy", "Sci-Fi", "Mystery", "Western",
];
const NOUNS: &[&str] = &["Night", "Road", "House", "Summer", "Canción", "Straße", "Море", "物語"];
const RELATIONS: &[&str] = &["references", "follows", "followed by", "remake of", "spoofs"];
const ROLES: &[&str] = &["actor", "actress", "producer", "writer", "director", "editor"];

/// What other records must know of the title with this index, in order to name it.
#[derive(Clone, Copy)]
struct Title(u64);

impl Title {
    fn kind(self) -> &'static str {
        match self.0 % RUN {
            0 => "series",
            1..=8 => "episode",
            9 => "video",
            _ => "movie",
        }
    }

    /// An episode goes by the name and year of its series.
    fn namesake(self) -> u64 {
        if self.kind() == "episode" { self.0 / RUN * RUN } else { self.0 }
    }

    fn name(self) -> impl Display {
        let noun = NOUNS[(scramble(self.namesake()) % NOUNS.len() as u64) as usize];
        fmt::from_fn(move |f| write!(f, "{} {noun}", Name(self.namesake())))
    }

    fn year(self) -> u64 {
        2017 - (scramble(self.namesake()) % 1000).pow(2) / 10_000
    }

    fn season_and_episode(self) -> (u64, u64) {
        let earlier = self.0 % RUN - 1;
        (earlier / 4 + 1, earlier % 4 + 1)
    }
}

/// The title's id, escaped for JSON.
impl Display for Title {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (name, year) = (self.name(), self.year());
        match self.kind() {
            "series" => write!(f, r#"\"{name}\" ({year})"#),
            "episode" => {
                let (season, episode) = self.season_and_episode();
                write!(f, r#"\"{name}\" ({year}) {{{} (#{season}.{episode})}}"#, Name(self.0))
            }
            "video" => write!(f, "{name} ({year}) (V)"),
            _ if self.0.is_multiple_of(11) => write!(f, "{name} ({year}/II)"),
            _ => write!(f, "{name} ({year})"),
        }
    }
}

pub fn generate(request: &Request) -> io::Result<Counts> {
    let half = request.bytes / 2;
    let expected_titles = half / BYTES_PER_TITLE + 1;
    let mut imdb = Imdb {
        dice: Dice::new(request.seed),
        counts: Counts::new(TABLES),
        titles: expected_titles,
        genres: Pool::new(GENRES.len() as u64),
        keywords: Pool::new(expected_titles / 20 + 40),
        countries: Pool::new((expected_titles / 10 + 5).min(230)),
        languages: Pool::new((expected_titles / 10 + 5).min(340)),
        companies: Pool::new(expected_titles / 12 + 10),
    };
    let (titles, names) = (request.out.join("titles.jsonl"), request.out.join("names.jsonl"));
    imdb.titles = json_lines(&titles, half, |out, index| imdb.title(out, Title(index)))?;
    let people = json_lines(&names, half, |out, index| imdb.person(out, index))?;

    let mut counts = imdb.counts;
    counts.add("title", imdb.titles);
    counts.add("person", people);
    counts.add("genre", imdb.genres.distinct());
    counts.add("keyword", imdb.keywords.distinct());
    counts.add("country", imdb.countries.distinct());
    counts.add("language", imdb.languages.distinct());
    counts.add("company", imdb.companies.distinct());
    Ok(counts)
}

struct Imdb {
    dice: Dice,
    counts: Counts,
    /// An estimate until all titles are written.
    titles: u64,
    genres: Pool,
    keywords: Pool,
    countries: Pool,
    languages: Pool,
    companies: Pool,
}

impl Imdb {
    fn title(&mut self, out: &mut Output, title: Title) {
        let (name, kind, year) = (title.name(), title.kind(), title.year());
        write!(out, r#"{{"id":"{title}","title":"{name}","kind":"{kind}""#);
        if kind == "series" && self.dice.percent(60) {
            write!(out, r#","year":[{year},{}]"#, year + self.dice.skewed(9));
        } else if self.dice.percent(96) {
            write!(out, r#","year":[{year}]"#);
        }
        if self.dice.percent(35) {
            let (rank, votes) = (self.dice.decimal(1, 10, 1), 5 + self.dice.amount(900));
            write!(out, r#","rating":{{"rank":{rank},"votes":{votes}}}"#);
        }
        if kind == "episode" {
            let (season, episode) = title.season_and_episode();
            write!(out, r#","episode":{{"title":"{}","#, Name(title.0));
            write!(out, r#""season":{season},"episode":{episode}}}"#);
        }
        self.descriptions(out);
        self.distribution(out, year);
        let links = self.dice.sometimes(15, 8);
        self.list(out, "links", "title_link", links, |imdb, out| {
            let (target, relation) = (imdb.any_title(), imdb.dice.pick(RELATIONS));
            write!(out, r#"{{"title":"{target}","rel":"{relation}"}}"#);
        });
        out.push("}");
    }

    fn descriptions(&mut self, out: &mut Output) {
        let genres = self.dice.sometimes(70, 4);
        self.list(out, "genres", "title_genre", genres, |imdb, out| {
            write!(out, r#""{}""#, GENRES[imdb.genres.draw(&mut imdb.dice) as usize]);
        });
        let keywords = if self.dice.percent(35) { self.dice.amount(9) } else { 0 };
        self.list(out, "keywords", "title_keyword", keywords, |imdb, out| {
            write!(out, r#""about-{}""#, Name(imdb.keywords.draw(&mut imdb.dice)));
        });
        let countries = self.dice.sometimes(75, 3);
        self.list(out, "countries", "title_country", countries, |imdb, out| {
            write!(out, r#""{}land""#, Name(imdb.countries.draw(&mut imdb.dice)));
        });
        let languages = self.dice.sometimes(70, 3);
        self.list(out, "languages", "title_language", languages, |imdb, out| {
            write!(out, r#"{{"name":"{}nese""#, Name(imdb.languages.draw(&mut imdb.dice)));
            out.push(if imdb.dice.percent(8) { r#","note":"a few words"}"# } else { "}" });
        });
    }

    fn distribution(&mut self, out: &mut Output, year: u64) {
        let companies = self.dice.sometimes(60, 5);
        self.list(out, "companies", "title_company", companies, |imdb, out| {
            let name = Name(imdb.companies.draw(&mut imdb.dice));
            let kind = imdb.dice.pick(&["production", "distribution", "special effects"]);
            write!(out, r#"{{"name":"{name} Pictures","type":"{kind}"}}"#);
        });
        let releases = self.dice.sometimes(80, 6);
        self.list(out, "release_dates", "title_release", releases, |imdb, out| {
            let country = Name(imdb.countries.draw(&mut imdb.dice));
            write!(out, r#"{{"country":"{country}land","date":"#);
            imdb.date(out, year);
            out.push("}");
        });
    }

    fn person(&mut self, out: &mut Output, index: u64) {
        let (given, family) = person(index);
        write!(out, r#"{{"id":"{family}, {given}""#);
        if self.dice.percent(12) {
            let middle = Name(self.dice.skewed(4000));
            write!(out, r#","real_name":"{given} {middle} {family}""#);
        }
        if self.dice.percent(25) {
            out.push(r#","date_of_birth":"#);
            let year = self.dice.within(1890..=2005);
            self.date(out, year);
        }
        let aliases = self.dice.sometimes(20, 4);
        self.list(out, "aka", "person_alias", aliases, |imdb, out| {
            write!(out, r#""{family}, {}""#, Name(imdb.dice.skewed(4000)));
        });
        let roles = self.dice.amount(8);
        self.list(out, "roles", "credit", roles, Self::role);
        out.push("}");
    }

    fn role(&mut self, out: &mut Output) {
        let (title, role) = (self.any_title(), self.dice.pick(ROLES));
        write!(out, r#"{{"title":"{title}","role":"{role}""#);
        let acts = role.starts_with("act");
        if acts && self.dice.percent(85) {
            write!(out, r#","character":"{}""#, Name(self.dice.skewed(100_000)));
        }
        let ranks = match role {
            "writer" => 3 * self.dice.sometimes(50, 1),
            _ => u64::from(acts && self.dice.percent(55)),
        };
        self.list(out, "ranks", "credit_rank", ranks, |imdb, out| {
            write!(out, "{}", 1 + imdb.dice.skewed(40));
        });
        out.push("}");
    }

    /// About one in a hundred is past the last title, and so dangles.
    fn any_title(&mut self) -> Title {
        Title(self.dice.skewed(self.titles + self.titles / 50 + 1))
    }

    /// A JSON string with a whole date, or with only its month or year.
    fn date(&mut self, out: &mut Output, year: u64) {
        let (day, month) = (self.dice.within(1..=28), self.dice.pick(&MONTHS));
        match self.dice.below(10) {
            0 => write!(out, r#""{year}""#),
            1 => write!(out, r#""{month} {year}""#),
            _ => write!(out, r#""{day} {month} {year}""#),
        }
    }

    /// An array whose items are the rows of `table`. imdb2json leaves an empty one out.
    fn list(
        &mut self,
        out: &mut Output,
        key: &str,
        table: &str,
        length: u64,
        mut item: impl FnMut(&mut Self, &mut Output),
    ) {
        if length > 0 {
            write!(out, r#","{key}":["#);
            out.join(length, ",", |out, _| item(self, out));
            out.push("]");
            self.counts.add(table, length);
        }
    }
}
