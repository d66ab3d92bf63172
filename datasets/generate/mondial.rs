//! `mondial.xml`: a chain of countries, each with its own sea, rivers, lake and so on.
//!
//! Unlike the other dumps, Mondial has no dangling references. So the number of countries is fixed
//! before writing starts, and the size of the file is only near the one asked for.

use std::fmt::{self, Display, Formatter};
use std::io;

use crate::Request;
use crate::counts::Counts;
use crate::invent::{Dice, Name, scramble};
use crate::output::Output;

const TABLES: &str = "continent country countrypops countrylocalname population economy politics \
    ethnicgroup religion language encompasses borders province provpops provinceothername \
    provincelocalname city citypops cityothername citylocalname organization ismember sea \
    mergeswith river lake riverthrough island mountain desert islandin mountainonisland \
    lakeonisland riveronisland located locatedon geo_sea geo_river geo_source geo_estuary geo_lake \
    geo_island geo_mountain geo_desert airport";
const BYTES_PER_COUNTRY: u64 = 9000;
const CONTINENTS: u64 = 5;
const MOST_PROVINCES: u64 = 8;
const MOST_CITIES: u64 = 8;

/// What other elements must know of the country with this index. It displays as its code.
#[derive(Clone, Copy)]
struct Country(u64);

impl Country {
    /// A third of the countries have none, and hold their cities themselves.
    fn provinces(self) -> u64 {
        if self.0 % 3 == 1 { 0 } else { 2 + scramble(self.0) % (MOST_PROVINCES - 1) }
    }

    fn province(self, number: u64) -> u64 {
        self.0 * MOST_PROVINCES + number
    }

    /// Every province has city 0, and so has a country without provinces.
    fn city(self, province: u64, number: u64) -> u64 {
        self.province(province) * MOST_CITIES + number
    }
}

impl Display for Country {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        Letters(self.0).fmt(f)
    }
}

/// A code of capital letters. Different numbers give different codes.
struct Letters(u64);

impl Display for Letters {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if self.0 >= 26 {
            Letters(self.0 / 26 - 1).fmt(f)?;
        }
        char::from(b'A' + (self.0 % 26) as u8).fmt(f)
    }
}

pub fn generate(request: &Request) -> io::Result<Counts> {
    let countries = (request.bytes / BYTES_PER_COUNTRY).max(2);
    let mut world = World {
        dice: Dice::new(request.seed),
        counts: Counts::new(TABLES),
        out: Output::utf8(&request.out.join("mondial.xml"))?,
        countries,
    };
    world.out.push("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<mondial>\n");
    world.for_each_country(World::country)?;
    world.continents();
    for section in [
        World::organization,
        World::sea,
        World::main_river,
        World::tributary,
        World::lake,
        World::island,
        World::mountain,
        World::desert,
        World::airport,
    ] {
        world.for_each_country(section)?;
    }
    world.out.push("</mondial>");
    world.out.end_record()?;
    world.out.finish()?;
    Ok(world.counts)
}

struct World {
    dice: Dice,
    counts: Counts,
    out: Output,
    countries: u64,
}

impl World {
    fn for_each_country(&mut self, element: fn(&mut Self, Country)) -> io::Result<()> {
        (0..self.countries).try_for_each(|index| {
            element(self, Country(index));
            self.out.end_record()
        })
    }

    fn neighbours(&self, country: Country) -> Vec<Country> {
        let before = country.0.checked_sub(1);
        let after = Some(country.0 + 1).filter(|&index| index < self.countries);
        before.into_iter().chain(after).map(Country).collect()
    }

    fn country(&mut self, country: Country) {
        let (area, capital) = (300 + self.dice.amount(400_000), country.city(0, 0));
        writeln!(
            self.out,
            r#"<country car_code="{country}" area="{area}" capital="cty-{capital}">"#
        );
        writeln!(self.out, "<name>{}nia</name>", Name(country.0));
        self.local_name("countrylocalname", 70);
        self.populations("countrypops", 20_000_000);
        for tag in ["population_growth", "infant_mortality"] {
            self.measure(tag, 0, 9);
        }
        self.measure("gdp_total", 100, 900_000);
        for tag in ["gdp_agri", "gdp_ind", "gdp_serv", "inflation", "unemployment"] {
            self.measure(tag, 1, 33);
        }
        self.politics(country);
        let continent = self.dice.below(CONTINENTS);
        writeln!(self.out, r#"<encompassed continent="continent-{continent}" percentage="100"/>"#);
        for tag in ["ethnicgroup", "religion", "language"] {
            let (groups, first) = (self.dice.sometimes(85, 5), self.dice.skewed(200));
            for group in first..first + groups {
                let (share, name) = (self.dice.decimal(1, 20, 1), Name(group));
                writeln!(self.out, r#"<{tag} percentage="{share}">{name}ic</{tag}>"#);
            }
            self.counts.add(tag, groups);
        }
        for other in self.neighbours(country) {
            let length = 1 + scramble(country.0 + other.0) % 2000;
            writeln!(self.out, r#"<border country="{other}" length="{length}"/>"#);
            self.counts.add("borders", u64::from(country.0 < other.0));
        }
        for number in 0..country.provinces() {
            self.province(country, number);
        }
        if country.provinces() == 0 {
            self.cities(country, 0);
        }
        self.out.push("</country>");
        for table in ["country", "population", "economy", "politics", "encompasses"] {
            self.counts.add(table, 1);
        }
        self.counts.add("province", country.provinces().max(1));
    }

    fn politics(&mut self, country: Country) {
        let (ruler, date) = (self.neighbours(country)[0], self.dice.date(1800..=1995));
        match self.dice.below(5) {
            0 => writeln!(self.out, r#"<dependent country="{ruler}"/>"#),
            1 => writeln!(self.out, "<indep_date>{date}</indep_date>"),
            _ => writeln!(self.out, r#"<indep_date from="{ruler}">{date}</indep_date>"#),
        }
        let government = self.dice.pick(&["republic", "federal republic", "monarchy"]);
        writeln!(self.out, "<government>{government}</government>");
    }

    fn province(&mut self, country: Country, number: u64) {
        let id = country.province(number);
        // Now and then a province is governed from the country's capital.
        let capital = country.city(if self.dice.percent(5) { 0 } else { number }, 0);
        writeln!(
            self.out,
            r#"<province id="prov-{id}" country="{country}" capital="cty-{capital}">"#
        );
        self.names("provinceothername", id, "shire");
        self.local_name("provincelocalname", 20);
        self.measure("area", 50, 90_000);
        self.populations("provpops", 2_000_000);
        self.cities(country, number);
        self.out.push("</province>\n");
    }

    fn cities(&mut self, country: Country, province: u64) {
        let cities = 1 + self.dice.skewed(MOST_CITIES);
        for id in (0..cities).map(|number| country.city(province, number)) {
            write!(self.out, r#"<city id="cty-{id}" country="{country}""#);
            if country.provinces() > 0 {
                write!(self.out, r#" province="prov-{}""#, country.province(province));
            }
            self.out.push(">\n");
            self.names("cityothername", id, "ton");
            self.local_name("citylocalname", 15);
            self.coordinates();
            self.measure("elevation", -20, 2500);
            self.populations("citypops", 300_000);
            let waters = ["river", "lake", "sea"].map(|kind| (kind, self.dice.percent(18)));
            for (kind, _) in waters.iter().filter(|(_, near)| *near) {
                writeln!(self.out, r#"<located_at watertype="{kind}" {kind}="{kind}-{country}"/>"#);
            }
            // A city has one water of each kind at most, and those share a row.
            self.counts.add("located", u64::from(waters.iter().any(|(_, near)| *near)));
            if self.dice.percent(12) {
                writeln!(self.out, r#"<located_on island="island-{country}"/>"#);
                self.counts.add("locatedon", 1);
            }
            self.out.push("</city>\n");
        }
        self.counts.add("city", cities);
    }

    fn continents(&mut self) {
        for id in 0..CONTINENTS {
            let (name, area) = (Name(id), self.dice.within(8_000_000..=45_000_000));
            writeln!(self.out, r#"<continent id="continent-{id}">"#);
            writeln!(self.out, "<name>{name}rica</name>\n<area>{area}</area>\n</continent>");
        }
        self.counts.add("continent", CONTINENTS);
    }

    fn organization(&mut self, host: Country) {
        write!(self.out, r#"<organization id="org-{host}""#);
        if self.dice.percent(75) {
            write!(self.out, r#" headq="cty-{}""#, host.city(0, 0));
        }
        writeln!(self.out, ">\n<name>{} Union</name>\n<abbrev>{host}U</abbrev>", Name(host.0));
        if self.dice.percent(90) {
            writeln!(self.out, "<established>{}</established>", self.dice.date(1900..=2015));
        }
        let members = (1 + self.dice.amount(30)).min(self.countries - 1);
        self.out.push(r#"<members type="member" country=""#);
        self.out.join(members, " ", |out, later| {
            write!(out, "{}", Country((host.0 + 1 + later) % self.countries));
        });
        write!(self.out, "\"/>\n<members type=\"host\" country=\"{host}\"/>\n</organization>");
        self.counts.add("organization", 1);
        self.counts.add("ismember", members + 1);
    }

    fn sea(&mut self, country: Country) {
        let neighbours = self.neighbours(country);
        write!(self.out, r#"<sea id="sea-{country}" bordering=""#);
        self.out.join(neighbours.len() as u64, " ", |out, at| {
            write!(out, "sea-{}", neighbours[at as usize]);
        });
        self.out.push("\"");
        self.open_feature("sea", country, "Sea");
        self.measure("area", 9000, 3_000_000);
        self.measure("depth", 40, 9000);
        self.out.push("</sea>");
        self.counts.add("mergeswith", u64::from(country.0 > 0));
    }

    fn main_river(&mut self, country: Country) {
        write!(self.out, r#"<river id="river-{country}""#);
        self.open_feature("river", country, "River");
        if self.dice.percent(30) {
            writeln!(self.out, r#"<through lake="lake-{country}"/>"#);
            self.counts.add("riverthrough", 1);
        }
        self.close_river(country, "sea");
    }

    fn tributary(&mut self, country: Country) {
        write!(self.out, r#"<river id="brook-{country}""#);
        self.on_island("riveronisland", country);
        self.open_feature("river", country, "Brook");
        let mouth = self.dice.pick(&["river", "lake"]);
        self.close_river(country, mouth);
    }

    fn close_river(&mut self, country: Country, mouth: &str) {
        writeln!(self.out, r#"<to watertype="{mouth}" water="{mouth}-{country}"/>"#);
        self.measure("area", 100, 800_000);
        self.measure("length", 10, 4000);
        for (tag, table) in [("source", "geo_source"), ("estuary", "geo_estuary")] {
            writeln!(self.out, r#"<{tag} country="{country}">"#);
            if tag == "source" {
                self.group("mountains", "Range");
            }
            self.located(table, country);
            self.coordinates();
            self.measure("elevation", 0, 3000);
            writeln!(self.out, "</{tag}>");
        }
        self.out.push("</river>");
    }

    fn lake(&mut self, country: Country) {
        write!(self.out, r#"<lake id="lake-{country}""#);
        self.on_island("lakeonisland", country);
        self.feature_type(&["saline", "dam", "crater"]);
        self.open_feature("lake", country, "Lake");
        if self.dice.percent(60) {
            writeln!(self.out, r#"<to watertype="river" water="river-{country}"/>"#);
        }
        self.measure("area", 1, 30_000);
        self.coordinates();
        self.measure("elevation", -30, 3000);
        self.measure("depth", 2, 700);
        self.out.push("</lake>");
    }

    fn island(&mut self, country: Country) {
        let water = self.dice.pick(&["sea", "river", "lake"]);
        write!(self.out, r#"<island id="island-{country}" {water}="{water}-{country}""#);
        self.feature_type(&["volcanic", "coral", "atoll"]);
        self.open_feature("island", country, "Island");
        self.group("islands", "Isles");
        self.measure("area", 1, 90_000);
        self.coordinates();
        self.measure("elevation", 2, 3000);
        self.out.push("</island>");
        self.counts.add("islandin", 1);
    }

    fn mountain(&mut self, country: Country) {
        write!(self.out, r#"<mountain id="mount-{country}""#);
        self.on_island("mountainonisland", country);
        self.feature_type(&["volcano", "volcanic", "granite"]);
        self.open_feature("mountain", country, "Peak");
        self.group("mountains", "Range");
        self.coordinates();
        self.measure("elevation", 300, 8000);
        self.out.push("</mountain>");
    }

    fn desert(&mut self, country: Country) {
        write!(self.out, r#"<desert id="desert-{country}""#);
        self.open_feature("desert", country, "Desert");
        self.measure("area", 500, 900_000);
        self.coordinates();
        self.out.push("</desert>");
    }

    fn airport(&mut self, country: Country) {
        let code = Letters(country.0 + 26 + 26 * 26); // Skips the codes of one and two letters.
        write!(self.out, r#"<airport iatacode="{code}" country="{country}""#);
        if self.dice.percent(85) {
            write!(self.out, r#" city="cty-{}""#, country.city(0, 0));
        }
        writeln!(self.out, ">\n<name>{} Intl</name>", Name(country.0));
        self.coordinates();
        self.measure("elevation", 0, 2500);
        writeln!(self.out, "<gmtOffset>{}</gmtOffset>", self.dice.below(24) as i64 - 11);
        if self.dice.percent(20) {
            writeln!(self.out, r#"<located_on island="island-{country}"/>"#);
        }
        self.out.push("</airport>");
        self.counts.add("airport", 1);
    }

    /// Ends the start tag of a sea, river or the like, then names it and says where it lies.
    fn open_feature(&mut self, table: &str, home: Country, noun: &str) {
        let shared_with = self.dice.percent(30).then(|| self.neighbours(home)[0]);
        write!(self.out, r#" country="{home}"#);
        if let Some(other) = shared_with {
            write!(self.out, " {other}");
        }
        writeln!(self.out, "\">\n<name>{} {noun}</name>", Name(home.0));
        for country in [home].into_iter().chain(shared_with) {
            self.located(&format!("geo_{table}"), country);
        }
        self.counts.add(table, 1);
    }

    fn located(&mut self, table: &str, country: Country) {
        if country.provinces() == 0 {
            return self.counts.add(table, 1);
        }
        let provinces = 1 + self.dice.skewed(country.provinces());
        write!(self.out, r#"<located country="{country}" province=""#);
        self.out.join(provinces, " ", |out, at| write!(out, "prov-{}", country.province(at)));
        self.out.push("\"/>\n");
        self.counts.add(table, provinces);
    }

    fn on_island(&mut self, table: &str, country: Country) {
        if self.dice.percent(30) {
            write!(self.out, r#" island="island-{country}""#);
            self.counts.add(table, 1);
        }
    }

    fn feature_type(&mut self, types: &[&str]) {
        if self.dice.percent(45) {
            write!(self.out, r#" type="{}""#, self.dice.pick(types));
        }
    }

    /// The mountain range or group of islands that a feature may belong to.
    fn group(&mut self, tag: &str, noun: &str) {
        if self.dice.percent(60) {
            writeln!(self.out, "<{tag}>{} {noun}</{tag}>", Name(self.dice.skewed(500)));
        }
    }

    fn names(&mut self, other_names_table: &str, id: u64, ending: &str) {
        writeln!(self.out, "<name>{}{ending}</name>", Name(id));
        let others = self.dice.sometimes(15, 2);
        for prefix in &["Old", "Great"][..others as usize] {
            writeln!(self.out, "<name>{prefix} {}</name>", Name(id));
        }
        self.counts.add(other_names_table, others);
    }

    fn local_name(&mut self, table: &str, chance: u64) {
        if self.dice.percent(chance) {
            let name = self.dice.pick(&["Белоград", "Λευκόπολη", "白川", "الواحة"]);
            writeln!(self.out, "<localname>{name}</localname>");
            self.counts.add(table, 1);
        }
    }

    fn populations(&mut self, table: &str, mean: u64) {
        let (censuses, size) = (self.dice.sometimes(92, 6), 1000 + self.dice.amount(mean));
        for year in (0..censuses).map(|census| 1961 + 10 * census) {
            let people = size + self.dice.below(size / 4);
            writeln!(
                self.out,
                r#"<population year="{year}" measured="census">{people}</population>"#
            );
        }
        self.counts.add(table, censuses);
    }

    fn coordinates(&mut self) {
        let (latitude, longitude) =
            (self.dice.decimal(-70, 80, 2), self.dice.decimal(-179, 180, 2));
        writeln!(self.out, "<latitude>{latitude}</latitude>\n<longitude>{longitude}</longitude>");
    }

    /// A number that is missing now and then.
    fn measure(&mut self, tag: &str, low: i64, high: i64) {
        if self.dice.percent(88) {
            writeln!(self.out, "<{tag}>{}</{tag}>", self.dice.decimal(low, high, 1));
        }
    }
}
