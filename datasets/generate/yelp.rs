//! The five JSON Lines files of the Yelp Open Dataset.

use std::fmt::{self, Display, Formatter};
use std::io;

use crate::Request;
use crate::counts::{Counts, Pool};
use crate::invent::{Dice, Name, scramble};
use crate::output::{Output, json_lines};

const TABLES: &str = "business category business_category business_attribute business_hours \
    yelp_user elite_year friend review checkin tip";
const BYTES_PER_USER: u64 = 1250;

#[rustfmt::skip]
const DAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
#[rustfmt::skip]
const COMPLIMENTS: [&str; 11] = [
    "hot", "more", "profile", "cute", "list", "note", "plain", "cool", "funny", "writer", "photos",
];
const FLAGS: &[&str] = &["True", "False", "None"];
const ATTRIBUTES: &[(&str, &[&str])] = &[
    ("BusinessAcceptsCreditCards", FLAGS),
    ("BikeParking", FLAGS),
    ("RestaurantsPriceRange2", &["2", "1", "3", "4"]),
    ("WiFi", &["u'free'", "u'no'", "'paid'"]),
    ("BusinessParking", &["{'garage': False, 'street': True, 'lot': False}", "None"]),
    ("OutdoorSeating", FLAGS),
    ("GoodForKids", FLAGS),
    ("NoiseLevel", &["u'average'", "u'quiet'", "u'very_loud'"]),
    ("RestaurantsDelivery", FLAGS),
    ("ByAppointmentOnly", FLAGS),
    ("DogsAllowed", FLAGS),
];
/// Already escaped for JSON.
#[rustfmt::skip]
const WORDS: &[&str] = &[
    "the", "and", "was", "really", "food", "place", "with", "great", "service", "but", "very",
    "ordered", "friendly", "again.", "because", "delicious", "staff", "little", "waited", "minutes",
    "definitely", "chicken", "recommend", "table", "fresh,", "amazing!", "everything", "didn't",
    "portions", "atmosphere", "overpriced", "breakfast", "parking", "experience", "neighbourhood",
    r"back.\n\nThe", r#"\"special\""#, "jalapeño", r"caf\u00e9", r"5\/5", "拉麺", "👍",
];

/// The 22 characters that identify the record with some index in some file.
struct Id {
    file_salt: u64,
    index: u64,
}

impl Display for Id {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
        // The first 11 characters hold all the bits of one half, so ids in a file never collide.
        let unique = scramble(self.index ^ self.file_salt);
        let halves = [unique, scramble(unique)];
        let id: [u8; 22] =
            std::array::from_fn(|at| ALPHABET[(halves[at / 11] >> (at % 11 * 6)) as usize % 64]);
        f.write_str(str::from_utf8(&id).expect("the alphabet is ASCII"))
    }
}

pub fn generate(request: &Request) -> io::Result<Counts> {
    // The shares are near those of the real files. In a small sample the small files get a tenth
    // each, or they would hold one or two records.
    let small = (request.bytes / 40).max((request.bytes / 10).min(10_000));
    let large = request.bytes - 3 * small;
    let (user_bytes, review_bytes) = (large * 2 / 5, large * 3 / 5);
    let path = |source| request.out.join(format!("{source}.json"));
    let mut yelp = Yelp {
        dice: Dice::new(request.seed),
        counts: Counts::new(TABLES),
        salt: scramble(request.seed),
        businesses: 0,
        users: user_bytes / BYTES_PER_USER + 1,
        categories: Pool::new((small / 1000 + 10).min(1300)),
    };
    yelp.businesses = json_lines(&path("business"), small, |out, at| yelp.business(out, at))?;
    yelp.users = json_lines(&path("user"), user_bytes, |out, at| yelp.user(out, at))?;
    let reviews = json_lines(&path("review"), review_bytes, |out, at| yelp.review(out, at))?;
    let tips = json_lines(&path("tip"), small, |out, _| yelp.tip(out))?;
    json_lines(&path("checkin"), small, |out, at| yelp.checkins(out, at))?;

    let mut counts = yelp.counts;
    counts.add("business", yelp.businesses);
    counts.add("category", yelp.categories.distinct());
    counts.add("yelp_user", yelp.users);
    counts.add("review", reviews);
    counts.add("tip", tips);
    Ok(counts)
}

struct Yelp {
    dice: Dice,
    counts: Counts,
    salt: u64,
    businesses: u64,
    /// An estimate until all users are written.
    users: u64,
    categories: Pool,
}

impl Yelp {
    fn business_id(&self, index: u64) -> Id {
        Id { file_salt: self.salt, index }
    }

    fn user_id(&self, index: u64) -> Id {
        Id { file_salt: self.salt ^ (1 << 62), index }
    }

    fn review_id(&self, index: u64) -> Id {
        Id { file_salt: self.salt ^ (1 << 63), index }
    }

    fn business(&mut self, out: &mut Output, index: u64) {
        write!(out, r#"{{"business_id":"{}","#, self.business_id(index));
        let dice = &mut self.dice;
        let trade = dice.pick(&["'s Grill", " Café", " & Co.", " Auto Repair", " 食堂"]);
        write!(out, r#""name":"{}{trade}","address":""#, Name(dice.skewed(200_000)));
        if dice.percent(96) {
            write!(out, "{} {} St", 1 + dice.skewed(9000), Name(dice.below(3000)));
        }
        let (city, state) = (dice.skewed(1400), dice.pick(&["PA", "FL", "TN", "NJ", "AZ", "AB"]));
        write!(out, r#"","city":"{}ville","state":"{state}","#, Name(city));
        write!(out, r#""postal_code":"{:05}","#, 7000 + city * 61);
        let (latitude, longitude) = (dice.decimal(27, 54, 7), dice.decimal(-120, -74, 7));
        write!(out, r#""latitude":{latitude},"longitude":{longitude},"#);
        let (half_stars, reviews) = (10 - dice.skewed(9), 5 + dice.amount(40));
        write!(out, r#""stars":{}.{},"#, half_stars / 2, half_stars % 2 * 5);
        write!(out, r#""review_count":{reviews},"is_open":{}"#, u8::from(dice.percent(80)));

        self.map(
            out,
            "attributes",
            "business_attribute",
            ATTRIBUTES,
            |dice, out, (name, values)| {
                write!(out, r#""{name}":"{}""#, dice.pick(values));
            },
        );
        self.categories(out);
        self.map(out, "hours", "business_hours", &DAYS, |dice, out, day| {
            let (opens, closes) = (dice.within(6..=12), dice.within(15..=23));
            write!(out, r#""{day}":"{opens}:{}-{closes}:0""#, dice.pick(&[0, 30]));
        });
        out.push("}");
    }

    /// Null, or an object with most of `entries`. Each one is a row of `table`.
    fn map<T: Copy>(
        &mut self,
        out: &mut Output,
        key: &str,
        table: &str,
        entries: &[T],
        entry: impl Fn(&mut Dice, &mut Output, T),
    ) {
        if self.dice.percent(13) {
            return write!(out, r#","{key}":null"#);
        }
        let chosen: Vec<T> = entries.iter().copied().filter(|_| self.dice.percent(80)).collect();
        write!(out, r#","{key}":{{"#);
        out.join(chosen.len() as u64, ",", |out, at| {
            entry(&mut self.dice, out, chosen[at as usize])
        });
        out.push("}");
        self.counts.add(table, chosen.len() as u64);
    }

    fn categories(&mut self, out: &mut Output) {
        let length = self.dice.sometimes(97, 10);
        if length == 0 {
            return out.push(r#","categories":null"#);
        }
        out.push(r#","categories":""#);
        out.join(length, ", ", |out, _| {
            let category = self.categories.draw(&mut self.dice);
            let trade = [" Food", " Bars & Pubs", " Repair/Care"][category as usize % 3];
            write!(out, "{}{trade}", Name(category));
        });
        out.push("\"");
        self.counts.add("business_category", length);
    }

    fn user(&mut self, out: &mut Output, index: u64) {
        let (id, name) = (self.user_id(index), Name(self.dice.skewed(60_000)));
        let (reviews, since) = (self.dice.amount(24), self.dice.timestamp(2005..=2021));
        write!(out, r#"{{"user_id":"{id}","name":"{name}","review_count":{reviews},"#);
        write!(out, r#""yelping_since":"{since}","#);
        self.votes(out, 30);

        let (elite_years, first_year) = (self.dice.sometimes(8, 8), self.dice.within(2006..=2014));
        out.push(r#""elite":""#);
        out.join(elite_years, ",", |out, later| write!(out, "{}", first_year + later));
        self.counts.add("elite_year", elite_years);

        let friends =
            if self.dice.percent(56) { 1 + self.dice.amount(self.users.min(64)) } else { 0 };
        out.push(if friends == 0 { r#"","friends":"None"# } else { r#"","friends":""# });
        out.join(friends, ", ", |out, _| {
            // Half of the draws are past the last user: those friends are not in the file.
            let friend = self.dice.skewed(4 * self.users);
            write!(out, "{}", self.user_id(friend));
        });
        self.counts.add("friend", friends);

        let (fans, stars) = (self.dice.amount(2), self.dice.decimal(1, 5, 2));
        write!(out, r#"","fans":{fans},"average_stars":{stars}"#);
        for kind in COMPLIMENTS {
            write!(out, r#","compliment_{kind}":{}"#, self.dice.amount(1));
        }
        out.push("}");
    }

    fn review(&mut self, out: &mut Output, index: u64) {
        write!(out, r#"{{"review_id":"{}","#, self.review_id(index));
        self.references(out);
        write!(out, r#""stars":{}.0,"#, 5 - self.dice.skewed(5));
        self.votes(out, 1);
        let length = 20 + self.dice.amount(70);
        self.text_and_date(out, length);
        out.push("}");
    }

    fn tip(&mut self, out: &mut Output) {
        out.push("{");
        self.references(out);
        let length = 3 + self.dice.amount(8);
        self.text_and_date(out, length);
        write!(out, r#","compliment_count":{}}}"#, self.dice.sometimes(2, 4));
    }

    fn checkins(&mut self, out: &mut Output, business: u64) {
        let visits = 1 + self.dice.amount(40);
        write!(out, r#"{{"business_id":"{}","date":""#, self.business_id(business));
        out.join(visits, ", ", |out, _| write!(out, "{}", self.dice.timestamp(2010..=2022)));
        out.push("\"}");
        self.counts.add("checkin", visits);
    }

    /// A user and a business. A few are past the last one, and so dangle.
    fn references(&mut self, out: &mut Output) {
        let user = self.dice.skewed(self.users + self.users / 100 + 1);
        let business = self.dice.skewed(self.businesses + self.businesses / 1000 + 1);
        let (user, business) = (self.user_id(user), self.business_id(business));
        write!(out, r#""user_id":"{user}","business_id":"{business}","#);
    }

    fn votes(&mut self, out: &mut Output, mean: u64) {
        let [useful, funny, cool] = [2 * mean, mean, mean].map(|mean| self.dice.amount(mean));
        write!(out, r#""useful":{useful},"funny":{funny},"cool":{cool},"#);
    }

    fn text_and_date(&mut self, out: &mut Output, words: u64) {
        out.push(r#""text":""#);
        self.dice.words(out, words, WORDS);
        write!(out, r#"","date":"{}""#, self.dice.timestamp(2005..=2022));
    }
}
